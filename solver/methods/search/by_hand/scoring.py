"""The points for a student's search so far. The solver finishes the task, to find how many there are."""

import contextlib
from typing import Any

from ....basics.limits import Budget, BudgetSpentError
from ....logic.clauses import Names
from ....runs.task import NoVerdictError, Task
from ...judging import Point, Terms
from .. import steps
from ..engine import Start
from ..written.position import Position
from ..written.running import go_on
from .log import Entry, Standing
from .padding import padding_in
from .points import Scheme

MOST_STEPS_AHEAD = 20_000
AVOIDED = "steps that the task needs, and that your shorter path avoids"


def position_after(start: Start, task: Task[Any], made: list[steps.SearchStep]) -> Position:
    """A position of its own, reached by making the steps again."""
    budget = Budget(task.budget.max_steps, task.budget.clock)
    position = Position(start(Task(task.problem, task.options, budget, notes=task.notes.copy())))
    if position.search.lemmas:
        position.search.lemmas.keep_quiet()
    for step in made:
        position.take(step)
    return position


class Scoring:
    def __init__(
        self, start: Start, task: Task[Any], terms: Terms, set_count: int, is_guesswork: bool
    ) -> None:
        """The task's script has made the first `set_count` steps."""
        self._start, self._task, self._terms, self._set_count = start, task, terms, set_count
        self._is_guesswork = is_guesswork

    def to_the_end(
        self, made: list[steps.SearchStep], most: int = MOST_STEPS_AHEAD
    ) -> list[steps.SearchStep]:
        """Those steps, and then the solver's own up to the end of the task."""
        if (end := self._end_of(made)) is not None:
            return made[:end]
        position = position_after(self._start, self._task, made)
        position.state.task.budget.max_steps = len(made) + most
        with contextlib.suppress(BudgetSpentError, NoVerdictError):
            go_on(position, may_watch=False)
        self._task.budget.clock.check()
        run = steps.steps_in(position.state.task)
        return run[: self._end_of(run)]

    def _end_of(self, run: list[steps.SearchStep]) -> int | None:
        endings = ("sat", "unsat", self._terms.until)
        return next((at + 1 for at in range(self._set_count, len(run)) if run[at].kind in endings), None)

    def points(
        self, made: list[steps.SearchStep], log: list[Entry], breach: int | None, *, is_sound: bool
    ) -> tuple[list[Point], bool]:
        """And whether the task is done. `breach` is the entry at which the work left the task's own path."""
        run = self.to_the_end(made)
        by_entry = self._by_entry(made, run, log)
        if breach is not None and breach < len(log):
            before = made[: next((each.step for each in log[breach:] if each.step is not None), len(made))]
            intended = self.to_the_end(before)
            if is_sound or (run and run[-1].kind == "sat"):  # a model is right, however it was found
                intended = intended[: self._first_free_decision(intended, len(before))]
            asked = self._by_entry(before, intended, log[:breach])
            conflicts = [
                sum(step.kind == "conflict" for step in each[len(before) :]) for each in (run, intended)
            ]
            by_entry = asked[:breach] + _after_a_breach(by_entry[breach:], asked[breach:], *conflicts)
        return [point for point in by_entry if point.worth], len(run) <= len(made)

    @property
    def _are_decisions_free(self) -> bool:
        return not self._terms.named.keys() & {"heuristic", "order"}

    def _first_free_decision(self, run: list[steps.SearchStep], start: int) -> int | None:
        """From there on the solver's path is only one of many, and no measure of what the task needs."""
        listed = [abs(self._task.literal("decisions", each)) for each in self._task.options.decisions]
        for at, step in enumerate(run if self._are_decisions_free else ()):
            if isinstance(step, steps.Decide) and abs(step.literal) in listed:
                del listed[: listed.index(abs(step.literal)) + 1]  # each has one turn
            elif isinstance(step, steps.Decide) and at >= start:
                return at
        return None

    def _by_entry(
        self, made: list[steps.SearchStep], run: list[steps.SearchStep], log: list[Entry]
    ) -> list[Point]:
        """A point for each entry of the log, and then for each step that the work does not reach."""
        whole = max(made, run, key=len)  # the work may go on past the end of the task
        log = log + [Entry(index, Standing.NOT_REACHED) for index in range(len(made), len(run))]
        padding = padding_in(whole, self._task.problem, are_decisions_free=self._are_decisions_free)
        names = Names(self._task.problem.variables)
        is_one_conflict = self._terms.until == "backjump"
        scheme = Scheme(
            whole, log, names, asks_for_the_level=is_one_conflict, is_guesswork=self._is_guesswork
        )
        points = [scheme.point(index) for index in range(len(log))]
        is_no_fault = (Standing.RIGHT, Standing.NOT_REACHED)
        idle = [
            index
            for index, (step, standing, *_) in enumerate(log)
            if step is not None and (step >= len(run) or (step in padding and standing in is_no_fault))
        ]
        earning = {index for index, point in enumerate(points) if point.earned}
        is_all_idle = earning and earning <= set(idle)  # then the first counts: a right start earns something
        for index in idle[1:] if is_all_idle else idle:
            points[index] = points[index]._replace(worth=0, earned=0)
        return points


def _after_a_breach(
    own: list[Point], asked: list[Point], conflicts: int, conflicts_asked: int
) -> list[Point]:
    """A path with fewer moves or fewer conflicts than the task's own earns that much less."""
    worth, worth_asked = (sum(point.worth for point in each) for each in (own, asked))
    share = (conflicts + 0.5) / (conflicts_asked + 0.5)  # so that a path with no conflict earns a little
    scale = min(1, share * worth_asked / worth) if share < 1 and worth else 1
    scaled = [point._replace(worth=point.worth * scale, earned=point.earned * scale) for point in own]
    return [*scaled, Point(AVOIDED, max(0, worth_asked - worth * scale), 0, None)]
