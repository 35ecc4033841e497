"""Follows a written run move by move, exactly as it is written. Only resolutions may be left out."""

from collections.abc import Callable

from ....reading.moves.move import Move
from ..steps import Backtrack, SearchStep
from .meaning import is_said_again, spelt_out
from .position import Position
from .rules import require_its_method
from .unnamed_clauses import steps_in_any_reading


class Follower:
    def __init__(self, position: Position) -> None:
        self.position = position
        self.lines: list[int | None] = []  # for each step, its line in the script; None if it is filled in

    def follow(self, move: Move) -> None:
        require_its_method(self.position, move)
        if not self.position.verdict and not is_said_again(self.position, move):  # or it is only repeated
            for each in spelt_out(self.position, move):
                self.make(each)

    def make(self, move: Move, require: Callable[[list[SearchStep]], None] = lambda _steps: None) -> None:
        """`require` can refuse steps that are legal, by raising IllegalMoveError."""
        made = steps_in_any_reading(self.position, move, require)
        for step in made:
            is_its_own = step is made[-1] and step.kind == move.kind
            self.take(step, move.line if is_its_own else None, is_named=bool(move.clauses))
            if isinstance(step, Backtrack) and move.literal != step.literal:
                self.position.implied = step.literal

    def take(self, step: SearchStep, line: int | None = None, *, is_named: bool = False) -> None:
        self.position.take(step, is_named=is_named)
        self.lines.append(line)
