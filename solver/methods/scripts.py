"""What the methods that follow written runs have in common."""

from collections.abc import Callable
from typing import Any

from ..basics.errors import ScriptError
from ..basics.wording import listing
from ..reading.moves.move import Move
from ..runs.legend import ScriptFault
from ..runs.task import Task
from .judging import IllegalMoveError


def moves_in(text: str, task: Task[Any], *, may_add_variables: bool = True) -> list[Move]:
    """Call it before the method starts, since the text can add variables to the task's problem."""
    from ..reading.moves.reader import read_moves  # imported late: its patterns are slow to compile

    known = task.problem.numbers
    moves, task.problem, notes = read_moves(
        text,
        task.problem,
        algorithm=task.options.algorithm,
        tick=lambda: task.budget.check(0),
        may_add_variables=may_add_variables,
    )
    task.notes += notes
    if new := [name for name in task.problem.own_variables if name not in known]:
        verb = "occurs" if len(new) == 1 else "occur"
        task.notes.append(f"{listing(new, 6)} {verb} in no clause, only in the written run.")
    return moves


def follow_all(
    task: Task[Any], moves: list[Move], follow: Callable[[Move], None], lines: list[int | None]
) -> ScriptFault | None:
    """Makes moves up to the first that is illegal.

    `follow` makes one, and adds to `lines` the line of each step that it makes, or None if it fills that in.
    """
    legend = task.legend["script"] = {"lines": []}
    try:
        for move in moves:
            follow(move)
    except IllegalMoveError as error:
        fault = ScriptFault(line=move.line, column=move.column, message=error.reason)
        return fault | {"suggestion": error.suggestion} if error.suggestion else fault
    finally:
        legend["lines"] = [line or 0 for line in lines]
    return None


def report(task: Task[Any], fault: ScriptFault | None) -> None:
    """The page shows a script up to its fault. Every other caller gets a refusal."""
    if fault and not task.stops_at_a_fault:
        raise ScriptError(fault["message"], fault["line"], fault["column"], fault.get("suggestion"))
    if fault:
        task.legend["script"]["fault"] = fault
