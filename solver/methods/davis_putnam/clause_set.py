"""A set of numbered clauses without tautologies or repeats, which clauses can join and leave."""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Sequence

from ...logic.clauses import Clause


class ClauseSet:
    def __init__(self, given: Sequence[Clause]) -> None:
        self._clauses: list[Clause] = [()]  # by number, kept after a clause has left
        self._number_of: dict[Clause, int] = {}
        self._containing: defaultdict[int, set[int]] = defaultdict(set)
        self._units: list[int] = []
        left_out = []
        for clause in (tuple(sorted(clause, key=abs)) for clause in given):
            if len(set(map(abs, clause))) < len(clause) or not self.add(clause):
                left_out.append(len(self._clauses))
                self._clauses.append(clause)
        self.left_out = tuple(left_out)  # the numbers of given clauses that are tautologies or repeats
        self._maybe_pure = sorted(set(map(abs, self._containing)))

    def __bool__(self) -> bool:
        return bool(self._number_of)

    def __getitem__(self, number: int) -> Clause:
        return self._clauses[number]

    def add(self, clause: Clause) -> int:
        """Returns the clause's new number, or 0 for a repeat. The literals must be sorted by variable."""
        if clause in self._number_of:
            return 0
        number = self._number_of[clause] = len(self._clauses)
        self._clauses.append(clause)
        for literal in clause:
            self._containing[literal].add(number)
        if len(clause) == 1:
            heapq.heappush(self._units, number)
        return number

    def remove(self, numbers: Iterable[int]) -> None:
        for number in numbers:
            del self._number_of[self._clauses[number]]
            for literal in self._clauses[number]:
                self._containing[literal].remove(number)
                if not self._containing[literal]:
                    heapq.heappush(self._maybe_pure, abs(literal))

    def containing(self, literal: int) -> tuple[int, ...]:
        return tuple(sorted(self._containing[literal]))

    def mentions(self, variable: int) -> bool:
        return bool(self._containing[variable] or self._containing[-variable])

    def has_empty_clause(self) -> bool:
        return () in self._number_of

    def first_unit(self) -> int:
        while self._units and self._clauses[self._units[0]] not in self._number_of:
            heapq.heappop(self._units)
        return self._units[0] if self._units else 0

    def take_pure_literal(self) -> int:
        """The pure literal of the lowest variable, or 0. The caller removes its clauses."""
        while self._maybe_pure:
            variable = heapq.heappop(self._maybe_pure)
            if bool(self._containing[variable]) != bool(self._containing[-variable]):
                return variable if self._containing[variable] else -variable
        return 0
