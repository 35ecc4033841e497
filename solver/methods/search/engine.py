"""What the two search loops have in common."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

from ...runs.steps import Sat, Unsat
from ...runs.task import Task
from .branching import Brancher
from .lemmas import Lemmas
from .models import Models
from .options import SearchOptions
from .propagation import Propagator
from .queued import QueuedPropagator
from .state import State
from .steps import Count, Lemma
from .textbook import TextbookPropagator
from .watched import WatchedPropagator

PROPAGATORS: dict[str, type[Propagator]] = {
    "textbook": TextbookPropagator,
    "manual": TextbookPropagator,
    "watched": WatchedPropagator,
    "fifo": QueuedPropagator,
    "by-variable": QueuedPropagator,
}


class Search(ABC):
    def __init__(self, task: Task[SearchOptions]) -> None:
        self.state = State(task)
        self.trail = self.state.trail
        self.steps = task.steps
        abstraction = task.problem.abstraction
        # Only the queued propagator can put off conflicts, take pure literals before unit clauses, or take in
        # a lemma at any moment.
        needs_queue = not task.options.prunes or task.options.takes_pure_first or abstraction
        propagator_class = QueuedPropagator if needs_queue else PROPAGATORS[task.options.propagation]
        self.propagator = propagator_class(self.state)
        self.brancher = Brancher(self.state)
        self.models = Models(self.state)
        self.lemmas = Lemmas(self.state, abstraction) if abstraction else None

    @abstractmethod
    def is_satisfiable(self) -> bool:
        """Search until the answer is known. If it is yes, the trail is a model."""

    def ask_the_theory(self) -> Lemma | None:
        """Any lemma that it has added."""
        return self.lemmas.add_one(is_finished=self.brancher.is_finished()) if self.lemmas else None

    def solve(self) -> list[int] | None:
        try:
            found = self.is_satisfiable()
        finally:
            self.models.report()
        if not self.models.count:
            return self.conclude(found)
        self.steps.append(Count(self.trail.level))
        return self.models.first

    def conclude(self, found: bool) -> list[int] | None:
        if found and self.lemmas:
            self.lemmas.report_values()
        self.steps.append(Sat(self.trail.level) if found else Unsat(self.trail.level))
        self.state.choices.require_all_used()
        return self.trail.literals if found else None


Start = Callable[[Task[Any]], Search]  # makes the search for a task: the class Dpll or Cdcl
