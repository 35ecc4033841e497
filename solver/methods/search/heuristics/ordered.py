"""The first candidate in the user's order, then in natural order."""

from ..state import State
from .base import Heuristic


class Ordered(Heuristic):
    def __init__(self, state: State) -> None:
        super().__init__(state)
        self._order = state.task.ordering(state.options.order, state.variables)
        # (trail length, index): while that much of the trail stands, no candidate comes before the index.
        self._bookmarks = [(0, 0)]
        state.trail.undo_listeners.append(self._undo)

    def pick(self) -> int:
        index = self._bookmarks[-1][1]
        while not self._state.is_candidate(self._order[index]):
            index = (index + 1) % len(self._order)  # a new clause can make an earlier one a candidate
        self._bookmarks.append((len(self._state.trail.literals), index))
        return self._order[index]

    def _undo(self, kept: int) -> None:
        while self._bookmarks[-1][0] > kept:
            self._bookmarks.pop()
