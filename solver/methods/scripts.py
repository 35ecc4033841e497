"""What the methods that follow written runs have in common."""

from collections.abc import Callable
from typing import Any

from ..basics.errors import ScriptError
from ..basics.wording import listing
from ..reading.moves.move import Move
from ..reading.moves.reader import read_moves
from ..runs.task import Task
from .judging import IllegalMoveError

FILLED_IN = 0  # in place of a step's line


def moves_in(text: str, task: Task[Any]) -> list[Move]:
    """Call it before the method starts, since the text can add variables to the task's problem."""
    known = task.problem.numbers
    moves, task.problem = read_moves(
        text, task.problem, algorithm=task.options.algorithm, tick=lambda: task.budget.check(0)
    )
    if new := [name for name in task.problem.own_variables if name not in known]:
        verb = "occurs" if len(new) == 1 else "occur"
        task.notes.append(f"{listing(new, 6)} {verb} in no clause, only in the written run.")
    return moves


def follow_all(task: Task[Any], moves: list[Move], follow: Callable[[Move], None], lines: list[int]) -> bool:
    """Whether all could be made. `follow` adds to `lines` the line of each step that it makes."""
    task.legend["script"] = legend = dict[str, Any](lines=lines)
    for move in moves:
        try:
            follow(move)
        except IllegalMoveError as error:
            if not task.stops_at_a_fault:
                raise ScriptError(error.reason, move.line, move.column, error.suggestion) from None
            legend["fault"] = {"line": move.line, "column": move.column, "message": error.reason}
            legend["fault"] |= {"suggestion": error.suggestion} if error.suggestion else {}
            return False
    return True
