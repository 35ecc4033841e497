"""What the search loops ask of unit propagation."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from ...logic.clauses import Clause
from .state import State
from .steps import Conflict, Propagate


class Propagator(ABC):
    def __init__(self, state: State) -> None:
        self._state = state
        self._trail = state.trail
        self._visited = 0  # how much of the trail has had its clauses looked at
        for number, clause in state.database:
            self.add(number, clause)
        state.database.indexes.append(self)
        state.trail.undo_listeners.append(self._undo)

    def detach(self) -> None:
        """Stop following the search, so that another propagator can take over."""
        self._state.database.indexes.remove(self)
        self._trail.undo_listeners.remove(self._undo)

    @abstractmethod
    def propagate(self) -> int | None:
        """Propagate until a clause is false, and return its number; or None once no clause is unit."""

    @abstractmethod
    def add(self, number: int, clause: Clause) -> None: ...

    @abstractmethod
    def remove(self, numbers: Sequence[int]) -> None: ...

    def _undo(self, kept: int) -> None:
        self._visited = min(self._visited, kept)

    def imply(self, literal: int, number: int) -> None:
        """Assign the literal that a unit clause forces, unless the user chose another for this step."""
        choices, steps, trail = self._state.choices, self._state.steps, self._trail
        if choices.pending and (chosen := choices.unit()):
            number, literal = chosen
            steps.append(Propagate(trail.level, literal, number, chosen=True))
        else:
            steps.append(Propagate(trail.level, literal, number))
        trail.assign(literal, number)

    def _conflict(self, number: int) -> int:
        chosen = self._state.choices.conflict()
        self._state.steps.append(Conflict(self._trail.level, chosen or number, bool(chosen)))
        return chosen or number
