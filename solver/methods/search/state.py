"""What the parts of a search share."""

from collections.abc import Container
from functools import cached_property
from itertools import chain, takewhile

from ...basics.randomness import SeededRandom
from ...runs.task import Task
from .choices import Choices
from .database import Database
from .open_clauses import OpenClauses
from .options import SearchOptions
from .steps import Pure
from .trail import Trail


class State:
    def __init__(self, task: Task[SearchOptions]) -> None:
        self.task = task
        self.options = task.options
        self.steps = task.steps
        self.trail = Trail(len(task.problem.variables))
        self.database = Database(task.problem.clauses)
        self.choices = Choices(task, self.trail, self.database)
        self.givens: list[int] = []  # literals that a written run sets without a reason
        self.rng = SeededRandom(task.options.seed)
        # DIMACS can declare variables that no clause mentions; those are never decided.
        self.variables = sorted(set(map(abs, chain.from_iterable(task.problem.clauses))))
        self.own_count = len(task.problem.own_variables)
        self.atoms: Container[int] = ()  # the variables that a theory gives a meaning
        self.dormant: set[int] = set()  # atoms that are in no clause until a lemma brings them in
        if abstraction := task.problem.abstraction:
            self.atoms = abstraction.atoms
            self.dormant = {side for sides in abstraction.splits.values() for side in sides} - {
                *self.variables
            }
            self.variables = sorted({*self.variables, *self.dormant})
        self.held_back: Container[int] = self.dormant  # variables that may not be decided for now

    @cached_property
    def open_clauses(self) -> OpenClauses:
        """Built on first use, so that a search that never asks does not keep it up to date."""
        return OpenClauses(self.trail, self.database)

    def is_complete(self) -> bool:
        """Whether every variable that occurs has a value."""
        if len(self.trail.literals) < len(self.variables) - len(self.dormant):
            return False
        return all(
            self.trail.value[variable] is not None or variable in self.dormant for variable in self.variables
        )

    def assign_pure_literal(self) -> bool:
        """Assign a pure literal, if the rule is on and there is one. Returns whether it did."""
        if literal := self.options.has_pure_rule and self.open_clauses.take_pure_literal(self.atoms):
            self.steps.append(Pure(self.trail.level, literal))
            self.trail.assign(literal)
        return bool(literal)

    def candidates(self) -> list[int]:
        """The variables that could be decided now."""
        return list(filter(self.is_candidate, self.variables))

    def is_candidate(self, variable: int) -> bool:
        if self.trail.value[variable] is not None or variable in self.held_back:
            return False
        return self.options.stop == "assigned" or self.open_clauses.mention(variable)

    def hold_helpers_back(self) -> None:
        """As long as one of the user's own variables could be decided."""
        if self.variables and self.variables[-1] > self.own_count:
            own = takewhile(self.own_count.__ge__, self.variables)
            self.held_back = (
                range(self.own_count + 1, self.trail.table_size) if any(map(self.is_candidate, own)) else ()
            )

    def check_budget(self) -> None:
        self.task.budget.check(len(self.steps))
