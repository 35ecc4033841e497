"""CNF by distribution. Its size is counted first, so that a blow-up is never built.

Negations are pushed inward on the fly: the unit of work is a formula together with the value it must have.
"""

import itertools
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from solver.formula.syntax import Formula, Op, bottom_up, join, negation
from solver.steps import Clause

Signed = tuple[Formula, bool]
TOO_MANY = 10**12  # counts stop here, or a chain of ↔ would make them astronomical


class Size(NamedTuple):
    clauses: int
    literals: int


class Distribution:
    def __init__(self, roots: Sequence[Formula], numbers: Mapping[str, int]) -> None:
        self._numbers = numbers
        self._expansions: dict[Signed, list[Signed]] = {}
        self._sizes: dict[Formula, tuple[int, int, int, int]] = {}  # the size when false, then when true
        for node in bottom_up(*roots):
            self._measure(node)
        self.size = _size_of_all([self._size(root, True) for root in roots])

    def _size(self, node: Formula, value: bool) -> Size:
        return Size(*self._sizes[node][2 * value : 2 * value + 2])

    def _measure(self, node: Formula) -> None:
        self._sizes[node] = (*self._count(node, False), *self._count(node, True))

    def _count(self, node: Formula, value: bool) -> Size:
        if node.op is Op.VARIABLE:
            return Size(1, 1)
        if node.op is Op.IFF or node.op is Op.XOR:
            (left, right), agree = node.args, (node.op is Op.IFF) == value
            halves = ([self._size(left, side), self._size(right, side != agree)] for side in (False, True))
            return _size_of_all(list(map(_size_of_any, halves)))
        is_conjunction, parts = self._split(node, value)
        sizes = [self._size(*part) for part in parts]
        return _size_of_all(sizes) if is_conjunction else _size_of_any(sizes)

    def _split(self, node: Formula, value: bool) -> tuple[bool, list[Signed]]:
        """Whether the node has this value when all of some parts hold, or any; and those parts."""
        match node.op:
            case Op.NOT:
                return True, [(node.args[0], not value)]
            case Op.AND | Op.OR:
                return (node.op is Op.AND) == value, [(operand, value) for operand in node.args]
            case Op.IMPLIES:
                return not value, [(node.args[0], not value), (node.args[1], value)]
        if (node, value) not in self._expansions:
            halves = equivalence_clauses(*node.args, agree=(node.op is Op.IFF) == value)
            for half in halves:
                for fresh in (*half.args, half):
                    self._measure(fresh)
            self._expansions[node, value] = [(half, True) for half in halves]
        return True, self._expansions[node, value]

    def clauses(self, root: Formula) -> list[Clause]:
        """Keeps its own stack: `waiting` holds work, and `done` the clauses of finished parts."""
        waiting: list[Signed | tuple[int, bool]] = [(root, True)]
        done: list[list[Clause]] = []
        while waiting:
            item, flag = waiting.pop()
            if isinstance(item, int):
                parts = done[len(done) - item :]
                del done[len(done) - item :]
                done.append(_all_of(parts) if flag else _any_of(parts))
            elif item.op is Op.VARIABLE:
                done.append([(self._numbers[item.name] * (1 if flag else -1),)])
            elif not self._size(item, flag).clauses:
                done.append([])
            else:
                is_conjunction, signed = self._chain(item, flag)
                waiting += [(len(signed), is_conjunction), *reversed(signed)]
        return done[0]

    def _chain(self, node: Formula, value: bool) -> tuple[bool, list[Signed]]:
        """Like `_split`, but through every part of the same sort, so that a long chain is joined once."""
        is_conjunction, first = self._split(node, value)
        found, waiting = [], first[::-1]
        while waiting:
            node, value = waiting.pop()
            if node.op is not Op.VARIABLE:
                sort, parts = self._split(node, value)
                if sort == is_conjunction or node.op is Op.NOT:
                    waiting.extend(reversed(parts))
                    continue
            found.append((node, value))
        return is_conjunction, found


def equivalence_clauses(left: Formula, right: Formula, *, agree: bool) -> list[Formula]:
    """The two disjunctions that say that two formulas agree, or that they differ."""
    if agree:
        return [join(Op.OR, [negation(left), right]), join(Op.OR, [negation(right), left])]
    return [join(Op.OR, [left, right]), join(Op.OR, [negation(left), negation(right)])]


def _all_of(parts: list[list[Clause]]) -> list[Clause]:
    return list(itertools.chain.from_iterable(parts))


def _any_of(parts: list[list[Clause]]) -> list[Clause]:
    return [tuple(dict.fromkeys(itertools.chain.from_iterable(pick))) for pick in itertools.product(*parts)]


def _size_of_all(sizes: list[Size]) -> Size:
    clauses, literals = sum(size.clauses for size in sizes), sum(size.literals for size in sizes)
    return Size(min(clauses, TOO_MANY), min(literals, TOO_MANY))


def _size_of_any(sizes: list[Size]) -> Size:
    clauses, literals = 1, 0
    for size in sizes:
        literals = min(literals * size.clauses + size.literals * clauses, TOO_MANY)
        clauses = min(clauses * size.clauses, TOO_MANY)
    return Size(clauses, literals)
