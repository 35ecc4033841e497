"""Writes an encoding's formulas out. Negations are pushed inward, so that most come out as clauses."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ...basics.errors import TooLargeError
from ...basics.limits import MAX_CLAUSES, too_many_clauses
from ...logic.cardinality import SCHEMES, Bound, circuit_for, clauses_for, default_scheme, size_of
from ...logic.syntax import FALSE, TRUE, Formula, Op, join, operands, opposite
from ..expressions.parser import Node
from .loops import Loops
from .values import written
from .variables import Variables

CARDINALITY = re.compile(r"(?i)(exactly|at_?most|at_?least)_?(one|two|three|[0-9]{1,5})?")
NUMBERS = {"one": "1", "two": "2", "three": "3"}
Expand = Callable[[], Formula]


class Conjunct(NamedTuple):
    formula: Formula
    indices: str  # the values for which it was made: "i = 3, j = 1"


class Constraint(NamedTuple):
    word: str  # "exactly", "atmost" or "atleast"
    bound: Node
    items: tuple[Node, ...]


def as_a_constraint(node: Node) -> Constraint | None:
    """The bound comes first, or in the name as in AtMostOne, or last as in Z3's AtMost(a, b, 1)."""
    if node.kind != "call" or not (name := CARDINALITY.fullmatch(node.text)):
        return None
    word, parts = name[1].lower().replace("_", ""), node.parts
    if name[2]:
        return Constraint(word, Node("number", node.at, text=NUMBERS.get(name[2].lower(), name[2])), parts)
    if len(parts) > 1 and parts[-1].kind == "number":
        return Constraint(word, parts[-1], parts[:-1])
    return Constraint(word, parts[0] if parts else node, parts[1:])


class Expansion:
    def __init__(self, loops: Loops, variables: Variables) -> None:
        self._loops, self._values, self._variables = loops, loops.values, variables
        self._scheme = loops.values.source.options.cardinality
        self._clauses_left = MAX_CLAUSES
        self._conjuncts: list[Conjunct] = []
        self.bounds: Counter[Bound] = Counter()  # of the cardinality constraints

    def conjuncts(self, node: Node, *, is_negated: bool = False) -> list[Conjunct]:
        self._conjuncts = []
        self._assertion(node, is_negated)()
        return self._conjuncts

    def _assertion(self, node: Node, is_negated: bool) -> Callable[[], object]:
        """Follows the conjunctions at the top of a line, so that each conjunct knows its indices."""
        if node.kind == "¬":
            return self._assertion(node.parts[0], not is_negated)
        if node.kind == ("some" if is_negated else "for"):
            return self._loops.over(node, lambda body: self._assertion(body, is_negated))
        if node.kind == ("∨" if is_negated else "∧"):
            parts = [self._assertion(part, is_negated) for part in node.parts]
            return lambda: [part() for part in parts]
        expand, bound = self._formula(node, is_negated, is_two_sided=False), self._values.bound
        names = [name for each in self._loops.open for name in each.names]

        def state() -> None:
            formula = expand()
            parts = operands(Op.AND, formula) if formula.op is Op.AND else [formula]
            self._clauses_left -= len(parts)
            if self._clauses_left < 0:
                raise self._values.source.locate(too_many_clauses(), node.at)
            indices = ", ".join([f"{name} = {written(bound[name])}" for name in names])
            self._conjuncts += [Conjunct(part, indices) for part in parts]

        return state

    def _formula(self, node: Node, is_negated: bool, *, is_two_sided: bool) -> Expand:
        """Under ↔, ⊕ or a count, a formula `is_two_sided`: both its truth and its falsity matter."""

        def inner(part: Node, negate: bool = is_negated) -> Expand:
            return self._formula(part, negate, is_two_sided=is_two_sided)

        both, either = (Op.OR, Op.AND) if is_negated else (Op.AND, Op.OR)
        match node.kind:
            case "¬" | "minus":
                return inner(node.parts[0], not is_negated)
            case "braces" if len(node.parts) == 1:  # LaTeX's grouping
                return inner(node.parts[0])
            case "∧" | "∨" | "→":
                op = both if node.kind == "∧" else either
                premises = [inner(part, is_negated != (node.kind == "→")) for part in node.parts[:-1]]
                parts = [*premises, inner(node.parts[-1])]
                return lambda: _simplified(op, [part() for part in parts])
            case "for" | "some":
                op, each = both if node.kind == "for" else either, self._loops.over(node, inner)
                return lambda: _simplified(op, each())
            case "↔" | "⊕":
                sides = [self._formula(part, False, is_two_sided=True) for part in node.parts]
                sign = opposite if is_negated else lambda formula: formula
                return lambda: sign(join(Op(node.kind), [side() for side in sides]))
            case "⊤" | "⊥":
                return lambda: TRUE if (node.kind == "⊤") != is_negated else FALSE
            case "comparison":
                return self._condition(node, is_negated)
            case "call" if constraint := as_a_constraint(node):
                return self._constraint(node, constraint, is_negated, is_two_sided)
            case "name" | "indexed" | "call" if node.kind == "name" or node.parts:
                return self._variables.literal(node, is_negated)
        raise self._values.error(
            node, "A formula is needed here, such as x[i] | ~y. Write ∨ as |, and ∧ as &."
        )

    def _condition(self, node: Node, is_negated: bool) -> Expand:
        if any(part.kind == "indexed" for part in node.parts):
            raise self._values.error(
                node, "Only indices can be compared. Between formulas, write <-> or xor."
            )
        holds = self._values.condition(node)
        return lambda: TRUE if holds() != is_negated else FALSE

    def _constraint(self, node: Node, constraint: Constraint, is_negated: bool, is_two_sided: bool) -> Expand:
        def operand(item: Node) -> Expand:
            return self._formula(item, False, is_two_sided=True)

        def group(item: Node) -> Callable[[], list[Formula]]:
            if item.kind == "each":
                return self._loops.over(item, operand)
            only = operand(item)
            return lambda: [only()]

        first, items = constraint.bound, constraint.items
        if first.kind in ("each", "indexed", "call") and first.text not in ("abs", "min", "max"):
            raise self._values.error(node, f"Give the bound first, as in “{constraint.word}(1, a, b, c)”.")
        items = items[0].parts if len(items) == 1 and items[0].kind in ("braces", "tuple") else items
        find_k, groups = self._values.integer(first), list(map(group, items))
        sides = {"exactly": (False, True), "atmost": (True,), "atleast": (False,)}[constraint.word]

        def expand() -> Formula:
            formulas = [formula for each in groups for formula in each()]
            bounds = [Bound(len(formulas), find_k(), is_upper) for is_upper in sides]
            halves = [
                self._encoded(node, each.negated if is_negated else each, formulas, is_two_sided)
                for each in bounds
            ]
            return _simplified(Op.OR if is_negated else Op.AND, halves)

        return expand

    def _encoded(self, node: Node, bound: Bound, formulas: list[Formula], is_two_sided: bool) -> Formula:
        if not 0 < bound.width <= bound.n:
            return TRUE if bound.width > 0 else FALSE
        self.bounds[bound] += 1
        self._loops.spend(4 * bound.n, node)
        scheme = self._scheme if self._scheme in SCHEMES else default_scheme(bound)
        size = size_of(bound, scheme)
        if size.clauses > self._clauses_left:
            advice = (
                "Try another encoding of cardinalities." if self._scheme in SCHEMES else "Try a smaller one."
            )
            limit = f"This constraint takes the formula over the limit of {MAX_CLAUSES:,} clauses. {advice}"
            suggestion = {"cardinality": "auto"} if self._scheme in SCHEMES else None
            raise self._values.source.locate(TooLargeError(limit, suggestion=suggestion), node.at)
        self._variables.require_room(size.helpers, node)
        self._loops.spend(size.clauses * (24 if size.helpers else 8 + bound.width), node)
        if is_two_sided:
            return circuit_for(bound, formulas, scheme)
        return join(Op.AND, clauses_for(bound, formulas, scheme, self._variables.helper))


def _simplified(op: Op, parts: Iterable[Formula]) -> Formula:
    """A conjunction or a disjunction without ⊤ and ⊥ in it."""
    kept = []
    for part in parts:
        if part.args or part.name:
            kept.append(part)
        elif part.op is not op:
            return part
    return join(op, kept)
