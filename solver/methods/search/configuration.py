"""A search between two steps: the trail, the clauses, and any open conflict.

`Configuration.apply` is the one place where a given step changes a state. Replay, scripts and marking all go
through it. Only the solver's own loops change the trail directly, since they record each step as they go.
"""

from typing import assert_never

from ...logic.clauses import Clause
from ...runs.steps import Sat, Unsat
from . import steps
from .database import Database
from .trail import Trail


class Configuration:
    def __init__(self, trail: Trail, database: Database, *, learns: bool) -> None:
        self.trail, self.database = trail, database
        self.learns = learns  # whether the method is CDCL
        self.assigned_by: dict[int, steps.Assignment] = {}  # for each true literal, the step that set it
        self.conflict: int | None = None  # the false clause, until the next undo
        self.resolvent: Clause = ()  # the latest clause in the analysis of that conflict
        self.pivots: list[int] = []  # the trail literals that the analysis has resolved on
        self.learned: int | None = None  # the new clause, from its learning until the backjump
        self.verdict = ""

    def apply(self, step: steps.SearchStep) -> None:
        """Make the step's change. Nothing is checked: the caller must know that the step is legal."""
        trail = self.trail
        match step:
            case steps.Propagate():
                trail.assign(step.literal, step.clause)
            case steps.Decide():
                trail.skip_to(step.level - 1)
                trail.decide(step.literal)
            case steps.Given() | steps.Pure():
                trail.skip_to(step.level)
                trail.assign(step.literal)
            case steps.Conflict():
                self.conflict, self.resolvent = step.clause, self.database.clauses[step.clause]
            case steps.Backtrack():
                self._undo_to(step.level)
                trail.assign(step.literal)
            case steps.Resolve():
                self.resolvent = step.literals
                self.pivots.append(step.literal)
            case steps.Learn():
                self.database.add(step.clause, step.literals, step.lbd)
                self.learned = step.clause
            case steps.Block():
                self.database.add(step.clause, step.literals)
                self.learned = step.clause
            case steps.Lemma():
                self.database.add(step.clause, step.literals)
            case steps.Model() | steps.Theory():
                pass
            case steps.Backjump() | steps.Restart():
                self._undo_to(step.level)
            case steps.Forget():
                self.database.forget(step.clauses)
            case Sat() | Unsat() | steps.Count():
                self.verdict = step.kind
            case _:
                assert_never(step)
        if isinstance(step, steps.Assignment):
            self.assigned_by[step.literal] = step

    def _undo_to(self, level: int) -> None:
        self.trail.undo_to(level)
        self.conflict, self.learned, self.pivots = None, None, []

    def causes(self, clause: int) -> list[int]:
        """The trail literals that make literals of a clause false."""
        return [-literal for literal in self.database.clauses[clause] if self.trail.value[-literal]]

    def not_false(self, clause: int) -> list[int]:
        value = self.trail.value
        return [literal for literal in self.database.clauses[clause] if value[literal] is not False]

    def at_this_level(self, false_clause: Clause) -> list[int]:
        """The clause's literals of the conflict's level."""
        return [literal for literal in false_clause if self.trail.level_of[-literal] == self.conflict_level]

    @property
    def conflict_level(self) -> int:
        """The current level, unless the clause that stops the search there was false before it."""
        stopping = self.learned or self.conflict
        return self.trail.highest_level(self.database.clauses[stopping]) if stopping else self.trail.level
