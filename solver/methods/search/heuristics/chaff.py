"""VSIDS as Chaff had it: a counter for each literal, and all are halved now and then."""

from collections import Counter
from collections.abc import Sequence

from ..state import State
from .counting import Counting


class LiteralCounters(Counting):
    """A counter starts at the literal's occurrences, and each learned clause adds 1 for its literals."""

    def __init__(self, state: State) -> None:
        super().__init__(state)
        occurrences = Counter(literal for clause in state.task.problem.clauses for literal in clause)
        self._counters = {sign * v: float(occurrences[sign * v]) for v in state.variables for sign in (1, -1)}
        self._conflicts = 0

    def scores(self) -> dict[int, float]:
        return {literal: self._counters[literal] for literal in self._literals()}

    def on_conflict(self, clause: Sequence[int], pivots: Sequence[int] = ()) -> None:
        for literal in clause:
            self._counters[literal] += 1
        self._conflicts += 1
        if self._conflicts % self._state.options.halving_interval == 0:
            self._counters = {literal: count / 2 for literal, count in self._counters.items()}
