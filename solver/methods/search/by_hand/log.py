"""The referee's log: how each step of a student's search came about."""

from enum import Enum, auto
from typing import NamedTuple

from ....logic.clauses import Clause
from ....reading.moves.move import Move


class Standing(Enum):
    RIGHT = auto()  # the student stated it
    WRONG = auto()  # their line for it was wrong
    FOLLOWS = auto()  # their clause is wrong, but follows rightly from an earlier slip
    LEFT_OUT = auto()  # the referee filled it in
    WAIVED = auto()  # left out by a habit that has cost its point already
    NOT_REACHED = auto()  # the work stops before it


class Entry(NamedTuple):
    step: int | None  # its index in the run. None for a line that makes no step
    standing: Standing
    move: Move | None = None
    asked: Clause = ()  # for a learned clause, the one that the task asks for


def written_clause(move: Move | None) -> Clause | None:
    """The resolvent or the learned clause that a move writes out."""
    last = move.clauses[-1] if move and move.clauses and move.kind in ("resolve", "learn") else None
    return last if isinstance(last, tuple) else None
