"""From the text of an encoding to its clauses, each with the line and the indices that it came from."""

import bisect
import itertools
import re
from collections import Counter

from ...basics.errors import TooLargeError, quote
from ...logic.cardinality import SCHEMES, TOO_MANY, Bound, size_of
from ...logic.encoding import Encoding, Family, Line, Origin
from ...logic.problem import Problem
from ...logic.syntax import Op, join, negation
from ..expressions.parser import Node
from ..families import Indices, families, picture_in
from ..names import natural_order
from ..source import Source
from .expansion import Conjunct, Expansion
from .loops import Loops
from .parser import KEYWORDS, EncodingParser, Statement
from .slips import slips
from .typesetting import typeset
from .values import Values
from .variables import Variables

MOST_LINES_TYPESET = 100
MOST_WARNINGS = 8


def read(source: Source) -> Problem:
    source.respell(r"(?m)(?:^|(?<=:)) *+(?:Let|For|Some) (?=[\w(])", lambda word: word[0].lower())
    return Reader(source).problem()


class Reader:
    def __init__(self, source: Source) -> None:
        self._source, self._values = source, Values(source)
        self._loops = Loops(self._values)
        self._variables = Variables(self._loops)
        self._expansion = Expansion(self._loops, self._variables)
        self._statements = EncodingParser(source).statements()
        self._line_starts = [0, *(each.end() for each in re.finditer("\n", source.clean))]
        self._constants: dict[str, object] = {}
        self._conjuncts: list[tuple[int, Conjunct]] = []  # each with the place of its statement

    def problem(self) -> Problem:
        problem = self._expanded()
        try:
            counts = problem.convert(self._source.options.question, self._source.options.cnf)
        except TooLargeError as error:
            [(longest, _)] = Counter(place for place, _ in self._conjuncts).most_common(1)
            raise self._source.locate(error, self._statements[longest].at) from None
        problem.encoding = self._encoding(counts)
        problem.families = self._families(problem)
        problem.notes = [*self._source.notes, *self._warnings()]
        return problem

    def _expanded(self) -> Problem:
        formulas = [(place, each) for place, each in enumerate(self._statements) if each.role != "let"]
        if not formulas:
            raise self._source.error(len(self._source.text), "There is no formula yet, only definitions.")
        is_all_negated = self._source.options.question == "valid" and formulas[-1][1].role != "conclusion"
        for place, statement in enumerate(self._statements):
            self._variables.statement = place
            if statement.role == "let":
                self._define(statement)
            elif statement.role == "premise" and not is_all_negated:
                self._conjuncts += [(place, each) for each in self._expansion.conjuncts(statement.node)]
        premises, conclusion = [each.formula for _, each in self._conjuncts], None
        if is_all_negated or formulas[-1][1].role == "conclusion":
            # It is written out negated, as it is solved. Helpers of a count must not come under a negation.
            nodes = tuple(each.node for _, each in (formulas if is_all_negated else formulas[-1:]))
            whole = Node("∧", nodes[0].at, nodes) if len(nodes) > 1 else nodes[0]
            negated = self._expansion.conjuncts(whole, is_negated=True)
            self._conjuncts += [(formulas[-1][0], each) for each in negated]
            conclusion = negation(join(Op.AND, [each.formula for each in negated]))
        own = sorted(self._variables.formulas, key=natural_order)
        problem = Problem(own, premises=premises, conclusion=conclusion, is_strict=True)
        problem.add_auxiliaries(self._variables.helpers)
        return problem

    def _define(self, statement: Statement) -> None:
        name, values = statement.name, self._values
        if name in values.scope or name in KEYWORDS:
            raise self._source.error(statement.at, f"{quote(name)} has a meaning already. Pick another name.")
        value = values.value(statement.node)()
        if isinstance(value, str | tuple):
            raise values.error(statement.node, "“let” names a number or a set, such as 8, 1..n or {a, b}.")
        values.scope.add(name)
        values.bound[name] = self._constants[name] = value

    def _line_at(self, offset: int) -> int:
        return bisect.bisect(self._line_starts, offset)

    def _encoding(self, counts: list[int]) -> Encoding:
        """`counts` has the number of clauses of each conjunct."""
        indices = {*self._constants, *(name for each in self._loops.ranges for name in each.names)}
        lines = [
            Line(
                self._line_at(each.at),
                "" if each.role == "let" else each.name,
                typeset(each, indices) if place < MOST_LINES_TYPESET else [],
                is_a_definition=each.role == "let",
            )
            for place, each in enumerate(self._statements)
        ]
        origins: list[Origin] = []
        starts = itertools.accumulate(counts, initial=1)
        for (place, conjunct), count, start in zip(self._conjuncts, counts, starts, strict=False):
            lines[place].clauses += count
            if count and (
                not origins or (origins[-1].line, origins[-1].indices) != (place, conjunct.indices)
            ):
                origins.append(Origin(start, place, conjunct.indices))
        return Encoding(lines, origins, _sizes(self._expansion.bounds))

    def _families(self, problem: Problem) -> list[Family]:
        groups: dict[tuple[str, int], dict[Indices, str]] = {}
        vertices: dict[tuple[str, int], set[str]] = {}  # by stem and range: its names that are a first index
        pairs: dict[str, list[Indices]] = {}
        for use in self._variables.uses:
            stem, first = use.node.text, use.node.parts[0].text
            for indices, name in use.seen.items():
                groups.setdefault((stem, len(indices)), {})[indices] = name
            for each in (each for each in use.ranges if len(each.names) == 2 and first in each.names):
                ends = vertices.setdefault((stem, id(each)), set())
                if first not in ends and ends:
                    pairs.setdefault(stem, []).extend(each.tuples)  # type: ignore[arg-type]
                ends.add(first)
        return families(problem, groups, pairs, picture_in(self._source.text))

    def _warnings(self) -> list[str]:
        variables = self._variables
        for use in (use for use in variables.uses if use.node.kind == "call"):
            for part in use.node.parts:
                is_bound = part.text in self._constants or any(part.text in each.names for each in use.ranges)
                if part.kind == "name" and not is_bound and part.text in variables.plain:
                    raise self._values.error(
                        use.node,
                        f"{quote(use.node.text)} is not known, and {part.text} is a variable and no index. "
                        "The constraints are exactly(k, …), atmost(k, …) and atleast(k, …).",
                    )
        found = sorted(set(slips(self._loops, variables, self._constants)))[:MOST_WARNINGS]
        notes = [f"Line {self._line_at(at)}: {message}" for at, message in found]
        calls = [name for use in variables.uses if use.node.kind == "call" for name in use.seen.values()]
        if calls and not self._loops.ranges:
            notes.append(f"A name with its arguments is read as one variable, such as {calls[0]}.")
        return list(dict.fromkeys(notes))


def _sizes(bounds: Counter[Bound]) -> dict[str, tuple[int, int]]:
    def total(scheme: str) -> tuple[int, int]:
        sizes = [(size_of(bound, scheme), times) for bound, times in bounds.items()]
        clauses = sum(size.clauses * times for size, times in sizes)
        return min(TOO_MANY, clauses), sum(size.helpers * times for size, times in sizes)

    return (
        {scheme: total(scheme) for scheme in SCHEMES} if any(each.needs_counting for each in bounds) else {}
    )
