"""The solver's inner state over a window of steps, for the Solver tab: scores, watches and countdowns.

A search is deterministic, so it is simply run again, and its list of steps notes the state at each append.
The search itself knows nothing of this, and an ordinary run pays nothing for it.
"""

import contextlib
import heapq
import math
from collections.abc import Callable
from typing import Any

from msgspec import Struct

from ...basics.limits import INSPECTED_STEPS, BudgetSpentError
from ...runs.steps import Step
from ...runs.task import NoVerdictError, Task
from .cdcl import Cdcl
from .engine import Search, Start
from .steps import Decide
from .watched import WatchedPropagator

MOST_SCORES = 8


class Decision(Struct):
    source: str  # "heuristic", "decisions", "choice" or "script"
    scores: list[tuple[int, float]]  # the best literals first
    is_phase_saved: bool


class Detail(Struct, omit_defaults=True):
    """The state after one step, at the moment when the next is recorded."""

    watches: dict[int, list[int]] = {}  # by clause number, the watched literals that changed in this step
    restart_in: int | None = None
    forget_in: int | None = None
    decision: Decision | None = None


class InspectedSteps(list[Step]):
    """A list of steps that notes a Detail at each append from step `first` on, until the window is full."""

    search: Search

    def __init__(self, first: int) -> None:
        super().__init__()
        self.details: list[Detail] = []
        self._first = first
        self._watches: list[list[int]] = []
        self._decision: Decision | None = None

    def append(self, step: Step) -> None:
        if len(self) >= self._first:
            self.note_detail()
        if len(self.details) == INSPECTED_STEPS:
            raise BudgetSpentError  # stops the search; `inspect` catches it
        is_wanted = len(self) + 1 >= self._first
        self._decision = self._explain(step) if is_wanted and isinstance(step, Decide) else None
        super().append(step)

    def clear(self) -> None:
        super().clear()
        self.details.clear()
        self._watches = []

    def note_detail(self) -> None:
        search, detail = self.search, Detail(decision=self._decision)
        if isinstance(search.propagator, WatchedPropagator):
            old, new = self._watches, [sorted(clause[:2]) for clause in search.propagator.arranged]
            detail.watches = {
                n: pair for n, pair in enumerate(new) if pair != (old[n] if n < len(old) else [])
            }
            self._watches = new
        if isinstance(search, Cdcl):
            left = (search.restarts.conflicts_left, search.forgetting.conflicts_left)
            detail.restart_in, detail.forget_in = (None if math.isinf(n) else max(0, int(n)) for n in left)
        self.details.append(detail)

    def _explain(self, step: Decide) -> Decision:
        brancher = self.search.brancher
        best = heapq.nlargest(MOST_SCORES, brancher.heuristic.scores().items(), key=lambda item: item[1])
        return Decision(brancher.source, best, abs(step.literal) in brancher.saved_phase)


def inspect(
    start: Start, solve: Callable[[Start, Task[Any]], object], task: Task[Any], first: int
) -> list[Detail]:
    """The details after step `first` and the steps that follow it, up to a window's worth."""
    task.steps = inspected = InspectedSteps(first)

    def start_and_keep(task: Task[Any]) -> Search:
        inspected.search = start(task)
        return inspected.search

    with contextlib.suppress(BudgetSpentError, NoVerdictError):
        solve(start_and_keep, task)
    if hasattr(inspected, "search") and len(inspected) >= first and len(inspected.details) < INSPECTED_STEPS:
        inspected.note_detail()
    return inspected.details
