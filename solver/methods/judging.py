"""How a method judges written moves."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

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
    "lemma": "A lemma that is not valid in the theory",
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
    "unstated": "Leaving out what the task asks for",
    "allowed": "An encoding that allows too much",
    "forbidden": "An encoding that forbids too much",
    "undecided": "An encoding too large to judge",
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
    """How marking gets past a wrong move: the moves that it makes in its place. With none, it skips it."""

    moves: tuple[Move, ...] = ()
    fills_in: bool = False  # first make the steps that those moves need, as a script would
    trusts: bool = False  # take the wrong move as made, so that what the student builds on it can be marked
    is_a_guess: bool = False  # try this only if nothing likelier lets the work go on


class Point(NamedTuple):
    """One thing that a task asks for, such as a propagation; or a wrong line that stands for none."""

    what: str
    worth: float
    earned: float
    line: int | None  # None if the work does not have it
    unstated: str = ""  # for a legal line that earns nothing, what it should have said


class Referee(ABC):
    """Follows a student's work on one task, and keeps a log of how each step came about.

    solver/work/marking.py drives it.
    """

    task: Task[Any]  # its steps are those made so far
    log: list[Any]

    @abstractmethod
    def accept(self, move: Move) -> None:
        """Make a move, or raise IllegalMoveError."""

    @abstractmethod
    def repairs(self, move: Move) -> Iterator[Repair]:
        """The ways to get past a move that was not accepted, the likeliest first."""

    @abstractmethod
    def repair(self, move: Move, error: IllegalMoveError, repair: Repair) -> bool:
        """Whether the fault is a new one, and not a habit that was faulted before.

        It may raise IllegalMoveError halfway, so try it on a copy first.
        """

    def could_end_here(self) -> bool:
        """Whether the work is whole. For a method with no line for its verdict, this tests a repair."""
        return True

    def why_unfinished(self) -> str:
        return "The work stops before the task is done."

    @abstractmethod
    def copy(self) -> Self: ...

    @abstractmethod
    def points(self, entry_count: int) -> tuple[list[Point], bool]:
        """The points, if the work had stopped after that many entries of the log; and whether it is done."""

    @abstractmethod
    def hints(self) -> list[str]:
        """Hints on the next move, each giving more away. The last names it."""

    @abstractmethod
    def conclude(self) -> list[int] | None:
        """As `Method.solve`, with no further move: raises NoVerdictError if the work has reached none."""
