"""Options under which the solver makes a written run's moves by itself."""

import contextlib
import itertools
from collections.abc import Iterator
from typing import Any

import msgspec

from ....basics.limits import Budget, BudgetSpentError
from ....logic.clauses import Names
from ....runs.options import specs_of
from ....runs.task import NoVerdictError, Task
from ..engine import Start
from ..steps import Decide, Given
from .running import solve_by_script

MOST_STEPS = 500
Changes = dict[str, Any]
RULES = (
    "propagation",
    "pure_literals",
    "pure_in_cdcl",
    "pure_first",
    "learning",
    "minimize",
    "stop",
    "prune",
)


def equivalent_options(start: Start, task: Task[Any]) -> Changes | None:
    """The fewest changes found that give the script's steps; None if none was found."""
    problem, task_options, clock = task.problem, task.options, task.budget.clock
    task.budget.max_steps = min(task.budget.max_steps, MOST_STEPS + 1)
    with contextlib.suppress(BudgetSpentError, NoVerdictError):
        solve_by_script(start, task)
    script = task.legend.get("script", {})
    wanted = task.steps[: len(script.get("lines", ()))]
    # A script that adds variables replaces task.problem.
    is_beyond_options = task.problem is not problem or any(isinstance(step, Given) for step in wanted)
    if is_beyond_options or "fault" in script or not 0 < len(wanted) <= MOST_STEPS:
        return None

    def gives_the_run(changes: Changes) -> bool:
        options = msgspec.structs.replace(task_options, script="", choices=(), **changes).settled()
        if any(options.obstacle(name) for name, value in changes.items() if value):
            return False
        trial = Task(problem, options, Budget(len(wanted) + 1, clock))
        with contextlib.suppress(BudgetSpentError):
            start(trial).solve()
        return trial.steps[: len(wanted)] == wanted

    names = Names(problem.variables)
    decisions = [names.literal(step.literal) for step in wanted if isinstance(step, Decide)]
    # First find the rules with every decision listed. Then try a heuristic, or a shorter list.
    for rules in _variations(task_options, RULES):
        listed = ({"decisions": decisions[:count]} for count in range(1, len(decisions) + 1))
        simpler = itertools.chain(_variations(task_options, ("polarity", "heuristic")), listed)
        for signs in ({}, {"polarity": "false"}):
            if gives_the_run(rules | signs | {"decisions": decisions}):
                found = (rules | signs | each for each in simpler)
                return next(filter(gives_the_run, found), rules | signs | {"decisions": decisions})
    return None


def _variations(options: Any, names: tuple[str, ...]) -> Iterator[Changes]:
    """Of those of the options that the method has, fewest changes first."""
    specs = specs_of(type(options))
    others = {
        name: [
            value
            for value in specs[name].values or (True, False)
            if value not in (getattr(options, name), "random", *specs[name].unlisted)
        ]
        for name in names
        if name in specs
    }
    for count in range(len(others) + 1):
        for changed in itertools.combinations(others, count):
            for values in itertools.product(*(others[name] for name in changed)):
                yield dict(zip(changed, values, strict=True))
