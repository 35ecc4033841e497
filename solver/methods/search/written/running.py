"""A run under the option `script`: its moves, and then the solver's own."""

from typing import Any

import msgspec

from ....basics.errors import ScriptError, TooLargeError
from ....basics.wording import listing, plural
from ....reading.moves.move import Move
from ....reading.moves.reader import read_moves
from ....runs.steps import Unsat
from ....runs.task import NoVerdictError, Task
from ...judging import IllegalMoveError
from ..engine import Start
from ..givens import give_up
from ..replay.proof import givens_used
from ..watched import ResumedWatches
from .follower import FILLED_IN, Follower
from .position import Position


def moves_in(text: str, task: Task[Any]) -> list[Move]:
    """Call it before the search starts, since the text can add variables to the task's problem."""
    known = task.problem.numbers
    learns = task.options.algorithm == "cdcl"
    moves, task.problem = read_moves(text, task.problem, learns=learns, tick=lambda: task.budget.check(0))
    if new := [name for name in task.problem.own_variables if name not in known]:
        verb = "occurs" if len(new) == 1 else "occur"
        task.notes.append(f"{listing(new, 6)} {verb} in no clause, only in the written run.")
    return moves


def solve_by_script(start: Start, task: Task[Any]) -> list[int] | None:
    moves = moves_in(task.options.script, task)
    search = start(task)
    follower = Follower(Position(search))
    follow_all(follower, moves)
    if filled := follower.lines.count(FILLED_IN):
        verb = "was" if filled == 1 else "were"
        task.notes.append(f"{plural(filled, 'step')} that the written run leaves out {verb} filled in.")
    return _go_on(follower)


def follow_all(follower: Follower, moves: list[Move]) -> None:
    task = follower.position.state.task
    task.legend["script"] = legend = dict[str, Any](lines=follower.lines)
    for move in moves:
        try:
            follower.follow(move)
        except IllegalMoveError as error:
            if not task.stops_at_a_fault:
                raise ScriptError(error.reason, move.line, move.column, error.suggestion) from None
            legend["fault"] = {"line": move.line, "column": move.column, "message": error.reason}
            legend["fault"] |= {"suggestion": error.suggestion} if error.suggestion else {}
            if follower.position.verdict:
                return
            raise NoVerdictError from None


def _go_on(follower: Follower) -> list[int] | None:
    position, search = follower.position, follower.position.search
    state, task = position.state, position.state.task
    written = len(follower.lines)
    try:
        if not position.verdict:
            follower.finish_the_conflict()
    finally:
        del follower.lines[written:]
    if position.verdict == "sat" and task.options.stop == "assigned" and not state.is_complete():
        task.options = msgspec.structs.replace(task.options, stop="satisfied")
        task.notes.append("The written run stops once all clauses are true, with variables left free.")
    if not position.verdict and task.options.propagation == "watched" and not state.givens:
        search.propagator.detach()
        search.propagator = ResumedWatches(state)
    found = position.verdict == "sat" if position.verdict else search.is_satisfiable()
    if not found and state.givens and not position.learns and (used := givens_in_the_tree(position)):
        give_up(state, used)
    return search.conclude(found)


def givens_in_the_tree(position: Position) -> list[int]:
    problem, steps = position.state.task.problem, [*position.state.steps, Unsat(0)]
    try:
        return givens_used(problem.clauses, steps, len(problem.variables))
    except TooLargeError:
        return position.state.givens
