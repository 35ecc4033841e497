"""A run under the option `script`: its moves, and then the solver's own."""

from typing import Any

import msgspec

from ....basics.errors import TooLargeError
from ....basics.limits import Budget
from ....basics.wording import plural
from ....reading.moves.move import Move
from ....runs.steps import Unsat
from ....runs.task import NoVerdictError, Task
from ...scripts import follow_all, moves_in, report
from ..engine import Start
from ..givens import give_up
from ..replay.proof import givens_used
from ..steps import steps_in
from ..watched import ResumedWatches
from .filling_in import FillingFollower
from .follower import Follower
from .position import Position


def solve_by_script(start: Start, task: Task[Any]) -> list[int] | None:
    moves = moves_in(task.options.script, task)
    follower: Follower = FillingFollower(Position(start(task)))
    fault = follow_all(task, moves, follower.follow, follower.lines)
    # Filling in can spoil a run that is right as it stands, such as one that puts off an asserted literal.
    if is_as_written := bool(fault) and _is_legal_as_written(start, task, moves):
        task.steps.clear()
        follower = Follower(Position(start(task)))
        fault = follow_all(task, moves, follower.follow, follower.lines)
    report(task, fault)
    if fault and not follower.position.verdict:
        raise NoVerdictError
    if filled := follower.lines.count(None):
        verb = "was" if filled == 1 else "were"
        task.notes.append(f"{plural(filled, 'step')} that the written run leaves out {verb} filled in.")
    return go_on(follower.position, may_watch=not is_as_written)


def _is_legal_as_written(start: Start, task: Task[Any], moves: list[Move]) -> bool:
    trial = Task(task.problem, task.options, Budget(task.budget.max_steps, task.budget.clock))
    follower = Follower(Position(start(trial)))
    is_legal = not follow_all(trial, moves, follower.follow, follower.lines)
    return is_legal and not (follower.position.state.givens and follower.position.verdict == "unsat")


def go_on(position: Position, *, may_watch: bool) -> list[int] | None:
    """The solver's own moves, from where the written ones end.

    Watched literals can take over only if no clause was left unit below the current level.
    """
    search, state, task = position.search, position.state, position.state.task
    FillingFollower(position).finish_the_conflict()
    if position.verdict == "sat" and task.options.stop == "assigned" and not state.is_complete():
        task.options = msgspec.structs.replace(task.options, stop="satisfied")
        task.notes.append("The written run stops once all clauses are true, with variables left free.")
    if may_watch and task.options.propagation == "watched" and not (position.verdict or state.givens):
        search.propagator.detach()
        search.propagator = ResumedWatches(state)
    found = position.verdict == "sat" if position.verdict else search.is_satisfiable()
    if not found and state.givens and not position.learns and (used := givens_the_refutation_needs(position)):
        give_up(state, used)
    return search.conclude(found)


def givens_the_refutation_needs(position: Position) -> list[int]:
    """The literals that the script assumes and DPLL's refutation rests on. With any, nothing is refuted."""
    problem, steps = position.state.task.problem, [*steps_in(position.state.task), Unsat(0)]
    try:
        return givens_used(problem.clauses, steps, len(problem.variables))
    except TooLargeError:
        return position.state.givens
