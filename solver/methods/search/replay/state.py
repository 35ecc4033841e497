"""The state of a recorded search after any step, rebuilt from the steps alone."""

from dataclasses import dataclass

from ....logic.clauses import Clause
from ....runs.run import Run
from ....runs.steps import Step
from ..steps import Assignment, Conflict, Forget, Learn, Propagate, Resolve, Undo


@dataclass(frozen=True)
class Entry:
    kind: str  # of the step that put the literal on the trail
    level: int
    reason: int = 0


class Replay:
    def __init__(self, run: Run, steps: int = 0) -> None:
        self.run = run
        self.clauses: list[Clause] = [(), *run.clauses]
        self.forgotten: set[int] = set()
        self.trail: dict[int, Entry] = {}
        self.level = 0
        self.steps_left_to_script = len(run.legend.get("script", {}).get("lines", ()))
        self.conflict = 0  # the false clause, until the next undo
        self.resolvent: Clause = ()
        self.pivots: list[int] = []
        for step in run.steps[:steps]:
            self.apply(step)

    def apply(self, step: Step) -> None:
        self.level = step.level
        self.steps_left_to_script -= 1
        if isinstance(step, Undo):
            while self.trail and next(reversed(self.trail.values())).level > step.level:
                self.trail.popitem()
            self.conflict, self.pivots = 0, []
        if isinstance(step, Assignment):
            reason = step.clause if isinstance(step, Propagate) else 0
            self.trail[step.literal] = Entry(step.kind, step.level, reason)
        match step:
            case Conflict():
                self.conflict, self.resolvent = step.clause, self.clauses[step.clause]
            case Resolve():
                self.resolvent = step.literals
                self.pivots.append(step.literal)
            case Learn():
                self.clauses.append(step.literals)
            case Forget():
                self.forgotten.update(step.clauses)

    def causes(self, clause: int) -> list[int]:
        """The trail literals that make literals of a clause false."""
        return [-literal for literal in self.clauses[clause] if -literal in self.trail]

    def learned(self) -> list[int]:
        """The numbers of the learned clauses that are not forgotten."""
        return [n for n in range(len(self.run.clauses) + 1, len(self.clauses)) if n not in self.forgotten]
