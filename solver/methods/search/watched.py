"""Propagation with two watched literals: the first two of each clause's own list.

Invariant, whenever propagation ends without a conflict: if a watched literal is false, the clause's
other watched literal is true. So a clause needs a look only when a watch becomes false, and an undo,
which unassigns the false watch no later than the true one, needs no work at all.
"""

from collections.abc import Sequence

from ...logic.clauses import Clause
from .propagation import Propagator
from .state import State
from .steps import Propagate


class Watches(Propagator):
    def __init__(self, state: State) -> None:
        self.arranged: list[list[int]] = [[]]  # by clause number, the watches first
        self._watching: list[list[int]] = [[] for _ in range(state.trail.table_size)]
        super().__init__(state)

    def add(self, number: int, clause: Clause) -> None:
        trail, arranged = self._trail, list(clause)
        if number > self._state.database.given_count:
            # Watch the asserting literal and the latest false one: an undo frees those first.
            arranged.sort(key=lambda literal: -trail.position_of[-literal])
        self.arranged.append(arranged)
        if len(clause) >= 2:
            self._watching[arranged[0]].append(number)
            self._watching[arranged[1]].append(number)

    def remove(self, numbers: Sequence[int]) -> None:
        self._state.database.unlist(numbers, self._watching)
        for number in numbers:
            self.arranged[number] = []


class WatchedPropagator(Watches):
    def __init__(self, state: State) -> None:
        self._too_short: list[int] = []  # given clauses without two literals to watch
        super().__init__(state)

    def propagate(self) -> int | None:
        if self._too_short and (false := self._settle_short_clauses()):
            return self._conflict(false)
        literals, value, level, assign = (
            self._trail.literals,
            self._trail.value,
            self._trail.level,
            self._trail.assign,
        )
        watching, arranged, record = self._watching, self.arranged, self._state.steps.append
        is_steered = bool(self._state.choices.pending)
        while self._visited < len(literals):
            false = -literals[self._visited]
            self._visited += 1
            waiting = iter(watching[false])
            staying = watching[false] = []
            for number in waiting:
                clause = arranged[number]
                other = clause[0]
                if other == false:
                    other = clause[1]
                if value[other]:
                    staying.append(number)
                    continue
                place, size = 2, len(clause)
                while place < size and value[clause[place]] is False:
                    place += 1
                if place < size:
                    literal = clause[place]
                    clause[0], clause[1], clause[place] = other, literal, false
                    watching[literal].append(number)
                    continue
                staying.append(number)
                while is_steered and value[other] is None:  # the user may put other clauses first
                    self.imply(other, number)
                if value[other] is None:
                    record(Propagate(level, other, number))
                    assign(other, number)
                elif not value[other]:
                    staying.extend(waiting)
                    return self._conflict(number)
        return None

    def _settle_short_clauses(self) -> int | None:
        """Assign the given unit clauses, and return the first short clause that is false."""
        value = self._trail.value
        numbers, self._too_short = self._too_short, []
        for number in sorted(numbers, key=lambda number: len(self.arranged[number])):
            clause = self.arranged[number]
            while clause and value[clause[0]] is None:
                self.imply(clause[0], number)
            if not clause or not value[clause[0]]:
                return number
        return None

    def add(self, number: int, clause: Clause) -> None:
        super().add(number, clause)
        if len(clause) < 2 and number <= self._state.database.given_count:
            self._too_short.append(number)


class ResumedWatches(WatchedPropagator):
    """Takes over from a written run, in which every level below the current one was propagated to its end.

    The watches are placed as those levels left them, and then the current level is visited.
    """

    def __init__(self, state: State) -> None:
        super().__init__(state)
        trail, settled = state.trail, state.trail.start_of_level()

        def false_since(literal: int) -> int:
            return min(trail.position_of[-literal], settled) if trail.value[literal] is False else settled

        self.arranged = [[] for _ in state.database.clauses]
        self._watching = [[] for _ in self._watching]
        for number, clause in state.database:
            self.arranged[number] = arranged = sorted(clause, key=false_since, reverse=True)
            for literal in arranged[:2] if len(clause) >= 2 else ():
                self._watching[literal].append(number)
        self._visited = settled
