"""Propositional formulas. A flat chain can be deeper than Python's stack, so nothing here recurses."""

from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum


class Op(StrEnum):
    VARIABLE = "variable"
    NOT = "¬"
    AND = "∧"
    XOR = "⊕"
    OR = "∨"
    IMPLIES = "→"
    IFF = "↔"


class Formula:
    """∧ and ∨ take any number of operands: with none they are ⊤ and ⊥. Formulas compare by identity."""

    __slots__ = ("args", "name", "op")

    def __init__(self, op: Op, args: Sequence["Formula"] = (), name: str = "") -> None:
        self.op = op
        self.args = args
        self.name = name

    @property
    def is_literal(self) -> bool:
        return self.op is Op.VARIABLE or (self.op is Op.NOT and self.args[0].op is Op.VARIABLE)


TRUE = Formula(Op.AND)
FALSE = Formula(Op.OR)


def variable(name: str) -> Formula:
    return Formula(Op.VARIABLE, (), name)


def negation(formula: Formula) -> Formula:
    return Formula(Op.NOT, (formula,))


def opposite(formula: Formula) -> Formula:
    """The negation, with no double one."""
    return formula.args[0] if formula.op is Op.NOT else negation(formula)


def join(op: Op, operands: Iterable[Formula]) -> Formula:
    """Connect operands in a chain. → groups to the right; ⊕ and ↔ to the left."""
    args = tuple(operands)
    if len(args) == 1:
        return args[0]
    if op is Op.AND or op is Op.OR:
        return Formula(op, args)
    groups_right = op is Op.IMPLIES
    first, *rest = args[::-1] if groups_right else args
    for operand in rest:
        first = Formula(op, (operand, first) if groups_right else (first, operand))
    return first


def operands(op: Op, formula: Formula) -> list[Formula]:
    """The operands of a chain of ∧ or of ∨, whatever its brackets."""
    found, waiting = [], [formula]
    while waiting:
        node = waiting.pop()
        if node.op is op:
            waiting.extend(reversed(node.args))
        else:
            found.append(node)
    return found


def bottom_up(*roots: Formula) -> Iterator[Formula]:
    """Every node once, left to right, after its operands."""
    seen: set[Formula] = set()
    path: list[tuple[Formula | None, Iterator[Formula]]] = [(None, iter(roots))]
    while path:
        for operand in path[-1][1]:
            if operand not in seen:
                seen.add(operand)
                path.append((operand, iter(operand.args)))
                break
        else:
            if (node := path.pop()[0]) is not None:
                yield node
