"""Cardinality constraints as formulas: "at most k of these are true", in three encodings.

The sequential counter and the totalizer are one idea. Two counts in unary, whose digit i says "at least i",
are added to give a third. The counter adds one operand at a time; the totalizer adds halves.
"""

import functools
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from .syntax import FALSE, Formula, Op, join, opposite

SCHEMES = ("pairwise", "sequential", "totalizer")
MOST_PAIRWISE = 100  # clauses. Up to here the default takes the encoding that needs no helpers
TOO_MANY = 10**15
Count = TypeVar("Count")


class Size(NamedTuple):
    clauses: int
    helpers: int


class Bound(NamedTuple):
    """At most, or else at least, `k` of `n` operands."""

    n: int
    k: int
    is_upper: bool

    @property
    def negated(self) -> "Bound":
        return Bound(self.n, self.k + 1 if self.is_upper else self.k - 1, not self.is_upper)

    @property
    def width(self) -> int:
        """Of any this many operands, one must be false; or for a lower bound, true."""
        return self.k + 1 if self.is_upper else self.n - self.k + 1

    @property
    def needs_counting(self) -> bool:
        return 1 < self.width < self.n


def default_scheme(bound: Bound) -> str:
    if size_of(bound, "pairwise").clauses <= MOST_PAIRWISE:
        return "pairwise"
    return min(SCHEMES, key=lambda scheme: size_of(bound, scheme))


@functools.lru_cache(maxsize=1000)
def size_of(bound: Bound, scheme: str) -> Size:
    """Worked out without making the clauses."""
    n, k, is_upper = bound
    if scheme == "pairwise" or not bound.needs_counting:
        is_huge = min(bound.width, n - bound.width) > 60
        return Size(TOO_MANY if is_huge else min(TOO_MANY, math.comb(n, max(0, bound.width))), 0)
    clauses = helpers = 0

    def add(left: int, right: int, is_last: bool) -> int:
        nonlocal clauses, helpers
        digits, most = min(k, left + right), k + 1 if is_upper else min(k, left + right) - 1
        unneeded = _pairs(left, right, most - 1) if is_last else int(is_upper)  # that is 0 + 0
        clauses += _pairs(left, right, most) - unneeded
        helpers += 0 if is_last else digits
        return digits

    _add_up([1] * n, scheme, add)
    return Size(clauses, helpers)


def _pairs(left: int, right: int, most: int) -> int:
    """How many (i, j) there are with 0 ≤ i ≤ left, 0 ≤ j ≤ right and i + j ≤ most."""
    both, *one, none = (
        math.comb(max(0, most + 2 - cut), 2) for cut in (left + right + 2, left + 1, right + 1, 0)
    )
    return none - sum(one) + both


def _add_up(counts: Sequence[Count], scheme: str, add: Callable[[Count, Count, bool], Count]) -> Count:
    """`add` is told whether its sum is the last."""

    def total(part: Sequence[Count], is_last: bool) -> Count:
        if len(part) == 1:
            return part[0]
        if scheme == "totalizer":
            return add(total(part[: len(part) // 2], False), total(part[len(part) // 2 :], False), is_last)
        return add(
            functools.reduce(lambda left, right: add(left, right, False), part[:-1]), part[-1], is_last
        )

    return total(counts, True)


def clauses_for(
    bound: Bound, operands: Sequence[Formula], scheme: str, helper: Callable[[], Formula]
) -> list[Formula]:
    """They can be made true, by some values of the helpers, exactly when the bound holds."""
    if scheme == "pairwise" or not bound.needs_counting:
        signed = list(map(opposite, operands)) if bound.is_upper else operands
        return [join(Op.OR, each) for each in itertools.combinations(signed, max(0, bound.width))]
    clauses: list[Formula] = []

    def add(left: list[Formula], right: list[Formula], is_last: bool) -> list[Formula]:
        digits = [] if is_last else [helper() for _ in range(min(bound.k, len(left) + len(right)))]
        if (
            bound.is_upper
        ):  # at least i on the left and j on the right make at least i + j, and k + 1 is barred
            for total in [bound.k + 1] if is_last else range(1, bound.k + 2):
                for i, j in _splits(total, left, right):
                    causes = map(opposite, (*left[i - 1 : i], *right[j - 1 : j]))
                    clauses.append(join(Op.OR, [*causes, *digits[total - 1 : total]]))
        else:  # to make i + j + 1 takes more than i on the left, or more than j on the right
            for total in [bound.k - 1] if is_last else range(len(digits)):
                for i, j in _splits(total, left, right):
                    claim = map(opposite, digits[total : total + 1])
                    clauses.append(join(Op.OR, [*left[i : i + 1], *right[j : j + 1], *claim]))
        return digits

    _add_up([[operand] for operand in operands], scheme, add)
    return clauses


def circuit_for(bound: Bound, operands: Sequence[Formula], scheme: str) -> Formula:
    """The same count with no helpers, so that it can stand where it may be true or false, as under ↔."""
    if not bound.needs_counting or scheme == "pairwise":
        return join(Op.AND, clauses_for(bound, operands, "pairwise", lambda: FALSE))
    least = bound.k + 1 if bound.is_upper else bound.k

    def add(left: list[Formula], right: list[Formula], _is_last: bool) -> list[Formula]:
        return [
            join(
                Op.OR,
                [join(Op.AND, [*left[i - 1 : i], *right[j - 1 : j]]) for i, j in _splits(total, left, right)],
            )
            for total in range(1, min(least, len(left) + len(right)) + 1)
        ]

    reaches = _add_up([[operand] for operand in operands], scheme, add)[least - 1]
    return opposite(reaches) if bound.is_upper else reaches


def _splits(total: int, left: Sequence[Formula], right: Sequence[Formula]) -> Iterator[tuple[int, int]]:
    return ((i, total - i) for i in range(max(0, total - len(right)), min(total, len(left)) + 1))
