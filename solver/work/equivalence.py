"""Whether two formulas have the same models over some variables. Each may have helpers of its own."""

import itertools
from collections.abc import Iterator

from ..basics.limits import Budget, Clock
from ..logic.clauses import Clause
from ..logic.problem import Problem
from ..methods.resolving import resolve_options
from ..methods.search.replay.state import Replay
from ..methods.search.steps import Model, steps_in
from ..pipeline import FOR_COUNTING, complete
from ..reading.names import numbered
from ..runs.run import Run
from ..runs.task import Task

MOST_STEPS = 300_000
MOST_MODELS = 100_000
MOST_CANDIDATES = 20
Assignment = frozenset[int]  # the shared variables that are true


class UndecidedError(Exception):
    """The limits were reached first."""


class Projection:
    """A formula's clauses, with the shared variables numbered first and all others as helpers."""

    def __init__(self, problem: Problem, shared: list[str], clock: Clock) -> None:
        own = set(problem.own_variables)
        numbers = {name: number for number, name in enumerate(shared, 1) if name in own}
        fresh = itertools.count(len(shared) + 1)
        new = [0, *(numbers.get(name) or next(fresh) for name in problem.variables)]
        new += [-number for number in reversed(new[1:])]
        self.clauses = [tuple(new[literal] for literal in clause) for clause in problem.clauses]
        self.shared_count, self.variable_count, self._clock = len(shared), next(fresh) - 1, clock

    def _run(self, more: list[Clause], variable_count: int, **options: object) -> Run:
        problem = Problem(
            numbered(variable_count), self.clauses + more, auxiliaries=variable_count - self.shared_count
        )
        return complete(Task(problem, resolve_options(options)[0], Budget(MOST_STEPS, self._clock)))

    def model_with(self, more: list[Clause], new_variables: int = 0) -> Assignment | None:
        run = self._run(more, self.variable_count + new_variables, preset="modern")
        if run.result == "unknown":
            raise UndecidedError
        return (
            None
            if run.model is None
            else frozenset(each for each in run.model if 0 < each <= self.shared_count)
        )

    def allows(self, true: Assignment) -> bool:
        units: list[Clause] = [(each if each in true else -each,) for each in range(1, self.shared_count + 1)]
        return self.model_with(units) is not None

    def models(self) -> tuple[list[Assignment], bool]:
        """As many as the limits allow, and whether those are all."""
        run = self._run([], self.variable_count, **FOR_COUNTING, all_models=True)
        found = list(itertools.islice(self._models_in(run), MOST_MODELS + 1))
        return found, run.result != "unknown" and len(found) <= MOST_MODELS

    def _models_in(self, run: Run) -> Iterator[Assignment]:
        shared, state = range(1, self.shared_count + 1), Replay(run)
        for step in steps_in(run):
            state.apply(step)
            if isinstance(step, Model):
                values = state.trail.value
                choices = [
                    (each, 0) if values[each] is None else (each if values[each] else 0,) for each in shared
                ]
                yield from (frozenset(filter(None, picked)) for picked in itertools.product(*choices))


def model_of_only(first: Projection, second: Projection) -> Assignment | None:
    """A model of the first formula that is none of the second."""
    if second.variable_count == second.shared_count:
        return _breaking_a_clause(first, second.clauses)
    # Negating clauses with helpers would ask for all their values, so the models are listed.
    (ours, is_complete), theirs = first.models(), set(second.models()[0])
    candidates = [each for each in ours if each not in theirs]
    if found := [each for each in candidates[:MOST_CANDIDATES] if not second.allows(each)]:
        return found[0]
    if not is_complete or len(candidates) > MOST_CANDIDATES:
        raise UndecidedError
    return None


def _breaking_a_clause(formula: Projection, clauses: list[Clause]) -> Assignment | None:
    """A selector for each clause makes that clause false, and one selector must be true."""
    own = set(map(frozenset, formula.clauses))
    selected = dict(
        enumerate((each for each in clauses if frozenset(each) not in own), formula.variable_count + 1)
    )
    falsifying: list[Clause] = [
        (-selector, -literal) for selector, clause in selected.items() for literal in clause
    ]
    return formula.model_with([*falsifying, tuple(selected)], len(selected))
