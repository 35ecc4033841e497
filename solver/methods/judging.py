"""How a method judges written moves."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Self

from ..reading.moves.move import Move
from ..runs.task import Task

# By key, what a lecturer would call each kind of mistake.
MISTAKES = {
    "unreadable": "A line that cannot be read",
    "method": "A move of another method",
    "order": "A move out of turn",
    "assigned": "Assigning a variable twice",
    "no-such-clause": "Naming a clause that is not there",
    "not-unit": "Propagating from a clause that is not unit",
    "sign": "Propagating the wrong sign",
    "not-pure": "Taking a literal for pure",
    "not-false": "A conflict in a clause that is not false",
    "missed-unit": "Deciding while a clause is unit",
    "missed-conflict": "Overlooking a false clause",
    "backtrack": "Flipping the wrong decision",
    "pivot": "Resolving on the wrong literal or reason",
    "two-pivots": "Resolving on two variables at once",
    "resolvent": "A wrong resolvent",
    "not-derived": "Learning a clause that resolution does not give",
    "not-asserting": "Stopping before a UIP",
    "scheme": "Learning the clause of another cut",
    "level": "A wrong level",
    "backjump": "Backjumping to the wrong level",
    "forget": "Forgetting a clause that is needed",
    "given": "A literal with no reason",
    "convention": "Not following the conventions",
    "verdict": "A verdict that has not been shown",
    "unfinished": "Unfinished work",
}


class IllegalMoveError(Exception):
    def __init__(self, mistake: str, reason: str, suggestion: dict[str, Any] | None = None) -> None:
        super().__init__(reason)
        self.mistake = mistake  # a key of MISTAKES
        self.reason = reason
        self.suggestion = suggestion  # options under which the move would exist


@dataclass(frozen=True)
class Terms:
    """What a task asks, besides legal moves."""

    named: Mapping[str, Any]  # the options that it names: only those bind
    until: str = "verdict"  # or "backjump"


@dataclass(frozen=True)
class Repair:
    """Moves to make in place of a wrong one, whatever the conventions say."""

    moves: tuple[Move, ...] = ()
    fills_in: bool = False  # what they need, as a script would
    trusts: bool = False  # the student's clause, so that what they build on it can be marked
    is_a_guess: bool = False  # and so tried only if nothing nearer lets the work go on


class Referee(ABC):
    """Follows a student's work on one task. solver/work/marking.py does the rest."""

    task: Task[Any]  # its steps are those made so far
    earned = 0  # the moves that were right, and were no padding

    @abstractmethod
    def accept(self, move: Move) -> None:
        """Make a move, or raise IllegalMoveError and stay as before."""

    @abstractmethod
    def repairs(self, move: Move) -> Iterator[Repair]:
        """For a move that was not accepted, the likeliest first."""

    @abstractmethod
    def repair(self, move: Move, repair: Repair) -> int:
        """Returns how many moves that costs. May raise IllegalMoveError halfway, so call it on a copy."""

    def could_end_here(self) -> bool:
        """For work that needs no line for its verdict, so that nothing else shows a repair to be wrong."""
        return True

    @abstractmethod
    def copy(self) -> Self: ...

    @abstractmethod
    def remaining(self) -> int:
        """How many moves the solver would still need; 0 if the task is done. It also settles `earned`."""

    @abstractmethod
    def hints(self) -> list[str]:
        """On the next move, each giving more away. The last names it."""

    @abstractmethod
    def conclude(self) -> list[int] | None:
        """As `Method.solve`, with no further move: raises NoVerdictError if the work has reached none."""
