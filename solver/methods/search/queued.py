"""Propagation in any fixed order, from any state.

Each clause counts its literals that are not false. Nothing is assumed about the point that an undo returns
to, since a written run may have left clauses unit there. Every unit clause has an entry in the heap with its
present rank. Outdated entries stay in the heap, and are dropped when they reach the top.
"""

import heapq
from collections.abc import Sequence
from typing import NamedTuple

from ...logic.clauses import Clause
from .propagation import Propagator
from .state import State

FORGOTTEN = 2  # a forgotten clause's count in `_not_false`: with 2, it is neither unit nor false


class Unit(NamedTuple):
    rank: tuple[int, bool]  # the lowest goes first
    clause: int
    literal: int  # the literal that the clause forces


class QueuedPropagator(Propagator):
    def __init__(self, state: State) -> None:
        self.containing: list[list[int]] = [[] for _ in range(state.trail.table_size)]
        self._not_false = [0]  # by clause number, how many of its literals are not false
        self._maybe_unit: list[int] = []
        self._units: list[Unit] = []
        self._false: set[int] = set()
        self._uses_units = state.options.algorithm != "backtracking"
        super().__init__(state)

    def propagate(self) -> int | None:
        state, options = self._state, self._state.options
        while True:
            if (false := self.first_false()) and (options.prunes or state.is_complete()):
                return self._conflict(false)
            if options.takes_pure_first and state.assign_pure_literal():
                continue
            if not (unit := self.first_unit()):
                return None
            self.imply(unit.literal, unit.clause)

    def first_false(self) -> int | None:
        self._catch_up()
        return min(self._false, default=None)

    def false_ones(self) -> list[int]:
        self._catch_up()
        return sorted(self._false)

    def first_unit(self) -> Unit | None:
        self._catch_up()
        while self._units and self._as_unit(self._units[0].clause) != self._units[0]:
            heapq.heappop(self._units)
        return self._units[0] if self._units else None

    def units(self) -> list[Unit]:
        """Every unit clause, lowest rank first."""
        self._catch_up()
        self._units = sorted({unit for unit in self._units if self._as_unit(unit.clause) == unit})
        return self._units.copy()

    def ranked(self, number: int, literal: int, since: int) -> Unit:
        """`since` is the trail's length when the clause became unit. Ties go to the lowest number."""
        options = self._state.options
        if options.propagation == "by-variable":
            return Unit((abs(literal), options.polarity == "false" and literal > 0), number, literal)
        return Unit((since if options.propagation == "fifo" else 0, False), number, literal)

    def _as_unit(self, number: int) -> Unit | None:
        if self._not_false[number] != 1:
            return None
        value, position_of, forced, since = self._trail.value, self._trail.position_of, None, 0
        for literal in self._state.database.clauses[number]:
            if value[literal] is None:
                forced = literal
            elif position_of[-literal] >= since:
                since = position_of[-literal] + 1
        return self.ranked(number, forced, since) if forced else None

    def _catch_up(self) -> None:
        literals, not_false = self._trail.literals, self._not_false
        while self._visited < len(literals):
            for number in self.containing[-literals[self._visited]]:
                not_false[number] = left = not_false[number] - 1
                if left == 1:
                    self._maybe_unit.append(number)
                elif not left:
                    self._false.add(number)
            self._visited += 1
        if self._maybe_unit:
            for unit in filter(None, map(self._as_unit, self._maybe_unit if self._uses_units else ())):
                heapq.heappush(self._units, unit)
            self._maybe_unit.clear()

    def add(self, number: int, clause: Clause) -> None:
        if self._visited < len(self._trail.literals):
            self._catch_up()
        for literal in clause:
            self.containing[literal].append(number)
        self._not_false.append(left := sum(self._trail.value[literal] is not False for literal in clause))
        if left == 1:
            self._maybe_unit.append(number)
        elif not left:
            self._false.add(number)

    def remove(self, numbers: Sequence[int]) -> None:
        self._state.database.unlist(numbers, self.containing)
        self._false.difference_update(numbers)
        for number in numbers:
            self._not_false[number] = FORGOTTEN

    def _undo(self, kept: int) -> None:
        not_false, literals = self._not_false, self._trail.literals
        for literal in literals[kept : self._visited]:
            for number in self.containing[-literal]:
                not_false[number] += 1
                if not_false[number] == 1:
                    self._false.remove(number)
                    self._maybe_unit.append(number)
        for literal in literals[kept:] if self._uses_units else ():
            self._maybe_unit += [number for number in self.containing[literal] if not_false[number] == 1]
        super()._undo(kept)
