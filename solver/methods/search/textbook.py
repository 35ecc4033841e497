"""Propagation in the order of a student on paper: the first false clause, else the first unit clause.

Each new literal's watches are visited at once, as in `watched.py`, but only to find the clauses that are unit
or false. The units wait in a heap. An undo empties it, since no clause was unit before a decision.
"""

import heapq

from ...logic.clauses import Clause
from .state import State
from .watched import Watches


class TextbookPropagator(Watches):
    def __init__(self, state: State) -> None:
        self._units: list[int] = []  # a heap of clause numbers. A clause's first watch is the forced literal
        self._false: list[int] = []
        super().__init__(state)

    def propagate(self) -> int | None:
        literals, value, units = self._trail.literals, self._trail.value, self._units
        uses_units = self._state.options.algorithm != "backtracking"
        while True:
            while self._visited < len(literals):
                self._visit(-literals[self._visited])
                self._visited += 1
            if self._false:
                return self._conflict(min(self._false))
            if not (units and uses_units):
                return None
            if value[literal := self.arranged[units[0]][0]] is None:
                self.imply(literal, units[0])
            else:
                heapq.heappop(units)

    def _visit(self, false: int) -> None:
        value, watching, arranged = self._trail.value, self._watching, self.arranged
        waiting, staying = watching[false], list[int]()
        watching[false] = staying
        for number in waiting:
            clause = arranged[number]
            if (other := clause[0]) == false:
                other = clause[0] = clause[1]
                clause[1] = false
            if not value[other]:
                place, size = 2, len(clause)
                while place < size and value[clause[place]] is False:
                    place += 1
                if place < size:
                    clause[1] = literal = clause[place]
                    clause[place] = false
                    watching[literal].append(number)
                    continue
                heapq.heappush(self._units if value[other] is None else self._false, number)
            staying.append(number)

    def add(self, number: int, clause: Clause) -> None:
        super().add(number, clause)
        if len(clause) == 1:  # its one literal serves as both watches
            self.arranged[number] *= 2
            self._watching[clause[0]].append(number)
        if len(clause) < 2 or number > self._state.database.given_count:
            heapq.heappush(self._units if clause else self._false, number)

    def _undo(self, kept: int) -> None:
        self._units.clear()
        self._false.clear()
        super()._undo(kept)
