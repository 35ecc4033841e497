"""The clauses that are not yet true, and how often each literal occurs in them.

The counts follow the trail lazily: each query first applies the assignments made since the last.
"""

import heapq
from collections.abc import Container, Iterator, Sequence

from ...logic.clauses import Clause
from .database import Database
from .trail import Trail


class OpenClauses:
    def __init__(self, trail: Trail, database: Database) -> None:
        self._trail = trail
        self._database = database
        self._containing: list[list[int]] = [[] for _ in range(trail.table_size)]
        self._true_count: dict[int, int] = {}
        self._occurrences = [0] * trail.table_size
        self._open_count = 0
        self._applied = 0  # how many of the trail's literals the counts include
        # A variable becomes pure only when a count falls to zero or rises from it, or by an undo.
        self._maybe_pure = list(range(1, trail.table_size // 2 + 1))
        self._is_queued = [True] * trail.table_size
        for number, clause in database:
            self.add(number, clause)
        database.indexes.append(self)
        trail.undo_listeners.append(self._undo)

    def __bool__(self) -> bool:
        self._catch_up()
        return self._open_count > 0

    def occurrences(self) -> list[int]:
        """By literal, the number of open clauses that hold it."""
        self._catch_up()
        return self._occurrences

    def mention(self, variable: int) -> bool:
        occurrences = self.occurrences()
        return occurrences[variable] + occurrences[-variable] > 0

    def remainders(self) -> Iterator[list[int]]:
        """The unassigned literals of each open clause."""
        self._catch_up()
        value, clauses = self._trail.value, self._database.clauses
        for number, true_count in self._true_count.items():
            if not true_count:
                yield [literal for literal in clauses[number] if value[literal] is None]

    def take_pure_literal(self, atoms: Container[int]) -> int | None:
        """The pure literal of the lowest variable. The caller assigns it.

        An atom is never pure, since a lemma may yet need its negation.
        """
        occurrences = self.occurrences()
        while self._maybe_pure:
            variable = heapq.heappop(self._maybe_pure)
            self._is_queued[variable] = False
            is_one_sided = bool(occurrences[variable]) != bool(occurrences[-variable])
            if is_one_sided and self._trail.value[variable] is None and variable not in atoms:
                return variable if occurrences[variable] else -variable
        return None

    def add(self, number: int, clause: Clause) -> None:
        trail = self._trail
        for literal in clause:
            self._containing[literal].append(number)
        true_count = sum(1 for lit in clause if trail.value[lit] and trail.position_of[lit] < self._applied)
        self._true_count[number] = true_count
        if not true_count:
            self._open(number)

    def remove(self, numbers: Sequence[int]) -> None:
        self._database.unlist(numbers, self._containing)
        for number in numbers:
            if not self._true_count.pop(number):
                self._close(number)

    def _catch_up(self) -> None:
        literals, true_count = self._trail.literals, self._true_count
        while self._applied < len(literals):
            for number in self._containing[literals[self._applied]]:
                true_count[number] += 1
                if true_count[number] == 1:
                    self._close(number)
            self._applied += 1

    def _undo(self, kept: int) -> None:
        true_count = self._true_count
        for literal in self._trail.literals[kept : self._applied]:
            for number in self._containing[literal]:
                true_count[number] -= 1
                if not true_count[number]:
                    self._open(number)
        self._applied = min(self._applied, kept)
        for literal in self._trail.literals[kept:]:
            self._queue(abs(literal))

    def _open(self, number: int) -> None:
        self._open_count += 1
        for literal in self._database.clauses[number]:
            if not self._occurrences[literal]:
                self._queue(abs(literal))
            self._occurrences[literal] += 1

    def _close(self, number: int) -> None:
        self._open_count -= 1
        for literal in self._database.clauses[number]:
            self._occurrences[literal] -= 1
            if not self._occurrences[literal]:
                self._queue(abs(literal))

    def _queue(self, variable: int) -> None:
        if not self._is_queued[variable]:
            self._is_queued[variable] = True
            heapq.heappush(self._maybe_pure, variable)
