"""The steps of a search."""

from ...logic.clauses import Clause
from ...runs.steps import Step


class Decide(Step):
    literal: int
    chosen: bool = False


class Given(Step):
    literal: int


class Propagate(Step):
    literal: int
    clause: int
    chosen: bool = False


class Pure(Step):
    literal: int


class Conflict(Step):
    clause: int
    chosen: bool = False


class Backtrack(Step):
    literal: int


class Resolve(Step):
    literal: int
    clause: int
    literals: Clause


class Learn(Step):
    clause: int
    literals: Clause
    lbd: int


class Backjump(Step):
    pass


class Restart(Step):
    pass


class Forget(Step):
    clauses: tuple[int, ...]


Assignment = Decide | Given | Propagate | Pure | Backtrack
Undo = Backtrack | Backjump | Restart
STEPS = (Decide, Given, Propagate, Pure, Conflict, Backtrack, Resolve, Learn, Backjump, Restart, Forget)
