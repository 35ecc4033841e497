"""VSIDS: the variable most active in recent conflicts, false first.

A conflict adds 1 to the activity of each variable that took part, and then every activity decays.
Growing the increment has the same effect as decaying them all, in constant time.
"""

import heapq
from collections.abc import Sequence

from ..state import State
from .base import Heuristic

DECAY = 0.95
RESCALE_ABOVE = 1e100


class Vsids(Heuristic):
    """Every unassigned variable has a heap entry with its present activity; other entries are skipped."""

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self._activity = dict.fromkeys(state.variables, 0.0)
        self._increment = 1.0
        self._rebuild_heap()
        state.trail.undo_listeners.append(self._undo)

    def pick(self) -> int:
        heap, activity, state = self._heap, self._activity, self._state
        value, passed_over = state.trail.value, []
        while True:
            key, variable = heap[0]
            if -key != activity[variable]:
                heapq.heappop(heap)
            elif value[variable] is not None:
                heapq.heappop(heap)
                self._missing.add(variable)
            elif not state.is_candidate(variable):
                passed_over.append(heapq.heappop(heap))
            else:
                for entry in passed_over:
                    heapq.heappush(heap, entry)
                return -variable

    def scores(self) -> dict[int, float]:
        return {-v: self._activity[v] / self._increment for v in self._state.candidates()}

    def on_conflict(self, clause: Sequence[int], pivots: Sequence[int] = ()) -> None:
        activity, increment, variables = self._activity, self._increment, set(map(abs, (*clause, *pivots)))
        for variable in variables:
            activity[variable] += increment
        self._missing |= variables
        self._increment /= DECAY
        if self._increment > RESCALE_ABOVE:
            self._activity = {variable: score / RESCALE_ABOVE for variable, score in activity.items()}
            self._increment /= RESCALE_ABOVE
            self._rebuild_heap()
        elif len(self._heap) > 4 * len(activity):
            self._rebuild_heap()

    def _undo(self, kept: int) -> None:
        heap, activity, missing = self._heap, self._activity, self._missing
        for variable in missing.intersection(map(abs, self._state.trail.literals[kept:])):
            missing.remove(variable)
            heapq.heappush(heap, (-activity[variable], variable))

    def _rebuild_heap(self) -> None:
        self._heap = [(-score, variable) for variable, score in self._activity.items()]
        heapq.heapify(self._heap)
        self._missing: set[int] = set()  # variables with no up-to-date entry; an undo pushes one for each


class VsidsOfTheLearnedClause(Vsids):
    def on_conflict(self, clause: Sequence[int], pivots: Sequence[int] = ()) -> None:
        super().on_conflict(clause)
