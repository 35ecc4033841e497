"""A run under the option `script`: its moves, and then the solver's own."""

from typing import Any

import msgspec

from ....basics.errors import TooLargeError
from ....basics.wording import plural
from ....runs.steps import Unsat
from ....runs.task import NoVerdictError, Task
from ...scripts import FILLED_IN, follow_all, moves_in
from ..engine import Start
from ..givens import give_up
from ..replay.proof import givens_used
from ..watched import ResumedWatches
from .follower import Follower
from .position import Position


def solve_by_script(start: Start, task: Task[Any]) -> list[int] | None:
    moves = moves_in(task.options.script, task)
    search = start(task)
    follower = Follower(Position(search))
    if not follow_all(task, moves, follower.follow, follower.lines) and not follower.position.verdict:
        raise NoVerdictError
    if filled := follower.lines.count(FILLED_IN):
        verb = "was" if filled == 1 else "were"
        task.notes.append(f"{plural(filled, 'step')} that the written run leaves out {verb} filled in.")
    return go_on(follower)


def go_on(follower: Follower, *, keeps_scanning: bool = False) -> list[int] | None:
    """The solver's own moves, from where the written ones end."""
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
    if (
        not position.verdict
        and task.options.propagation == "watched"
        and not (state.givens or keeps_scanning)
    ):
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
