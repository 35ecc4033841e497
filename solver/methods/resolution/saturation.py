"""The search behind the steps that are shown: each clause in turn is resolved with all that came before it.

A set of literals is a number with two bits for each variable, so that subsumption is one operation.
"""

import heapq
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...logic.clauses import Clause


class Derived(NamedTuple):
    bits: int
    number: int  # among all that the search has met, from 0; the given ones come first
    parents: tuple[int, ...] = ()
    ancestors: frozenset[int] = frozenset()  # the new clauses that its derivation needs, itself included


class Saturation:
    def __init__(self, clauses: Sequence[Clause], check: Callable[[], None]) -> None:
        self._variables = sorted({abs(literal) for clause in clauses for literal in clause})
        places = {variable: 2 * index for index, variable in enumerate(self._variables)}
        self._positive = sum(1 << place for place in places.values())
        self._given = [sum(1 << places[abs(each)] + (each < 0) for each in clause) for clause in clauses]
        self._check = check
        self.met: list[Derived] = []

    def literals(self, bits: int) -> Clause:
        places = (place for place in range(bits.bit_length()) if bits >> place & 1)
        return tuple(self._variables[place // 2] * (-1 if place % 2 else 1) for place in places)

    def _negated(self, bits: int) -> int:
        return (bits & self._positive) << 1 | bits >> 1 & self._positive

    def run(self, *, weighs_proofs: bool, effort: int) -> list[Derived] | None:
        """The clauses kept, in order, up to the empty one if that comes. None if the effort is spent first.

        Short clauses go first. If it weighs proofs, their derivations count too, which finds shorter ones.
        """
        self.met = met = [Derived(bits, number) for number, bits in enumerate(self._given)]
        waiting = sorted(
            (each.bits.bit_count() if weighs_proofs else -1, 0, each.number)
            for each in met
            if not each.bits & self._negated(each.bits)
        )
        cheapest = dict.fromkeys(self._given, 0)
        kept: list[Derived] = []
        while waiting:
            clause = met[heapq.heappop(waiting)[2]]
            bits, cost = clause.bits, len(clause.ancestors)
            if (effort := effort - len(kept)) < 0:
                return None
            self._check()
            if any(
                not old.bits & ~bits and not (weighs_proofs and len(old.ancestors) > cost) for old in kept
            ):
                continue
            kept.append(clause)
            if not bits:
                break
            negated = self._negated(bits)
            for other in kept:
                if (clash := other.bits & negated).bit_count() != 1:
                    continue
                resolvent = (bits | other.bits) & ~(clash | self._negated(clash))
                ancestors = clause.ancestors | other.ancestors | {len(met)}
                effort -= 10
                if len(ancestors) < cheapest.get(resolvent, len(met) + 1):
                    cheapest[resolvent] = len(ancestors)
                    size = resolvent.bit_count()
                    rank = (size + len(ancestors), size) if weighs_proofs else (size, len(ancestors))
                    heapq.heappush(waiting, (*rank, len(met)))
                    met.append(Derived(resolvent, len(met), (other.number, clause.number), ancestors))
        return kept
