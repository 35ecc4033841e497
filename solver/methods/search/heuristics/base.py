"""What the search asks of a heuristic."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence

from ..state import State


class Heuristic(ABC):
    def __init__(self, state: State) -> None:
        self._state = state

    @abstractmethod
    def pick(self) -> int:
        """The literal to decide. Called only while some variable is a candidate."""

    def scores(self) -> Mapping[int, float]:
        """The score of each candidate literal, in the order that breaks ties. Changes nothing."""
        return {}

    def on_conflict(self, clause: Sequence[int], pivots: Sequence[int] = ()) -> None:  # noqa: B027 (few need it)
        """Called before a conflict is undone, with its last resolvent and the literals resolved on."""
