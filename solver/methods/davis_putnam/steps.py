"""The steps of Davis–Putnam. New clauses continue the numbering."""

from msgspec import Struct

from ...logic.clauses import Clause
from ...runs.steps import Sat, Step, Unsat


class Tidy(Step):
    removed: tuple[int, ...]  # given clauses that are tautologies or repeats


class Shortened(Struct, gc=False):
    parent: int
    literals: Clause
    clause: int  # the shortened clause's number; 0 if it repeats another clause


class UnitRule(Step, tag="unit-rule"):
    literal: int
    clause: int
    removed: tuple[int, ...]
    shortened: tuple[Shortened, ...]


class PureRule(Step, tag="pure-rule"):
    literal: int
    removed: tuple[int, ...]


class Eliminate(Step):
    variable: int
    positive: tuple[int, ...]
    negative: tuple[int, ...]


class Resolvent(Step):
    variable: int
    parents: tuple[int, int]
    literals: Clause
    clause: int  # the resolvent's number; 0 if it is dropped
    dropped: str = ""  # "tautology" or "repeat"


class Replace(Step):
    variable: int
    removed: tuple[int, ...]


class Rebuild(Step):
    literal: int
    reason: str  # "unit-rule", "pure-rule", "needed" (by `clause`), "not-needed" or "free"
    clause: int = 0


DavisPutnamStep = Tidy | UnitRule | PureRule | Eliminate | Resolvent | Replace | Rebuild | Sat | Unsat
