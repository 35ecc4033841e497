"""Conflict-driven clause learning."""

from operator import neg

from ...logic.clauses import Clause
from ...runs.task import Task
from .analysis import Analysis
from .engine import Search
from .forgetting import forgetting_gaps, worse_half
from .givens import require_progress
from .options import CdclOptions
from .restarts import SCHEDULES, Countdown
from .steps import Backjump, Block, Forget, Learn, Restart


class Cdcl(Search):
    def __init__(self, task: Task[CdclOptions]) -> None:
        super().__init__(task)
        self.options = task.options
        self.restarts = Countdown(SCHEDULES[task.options.restarts](task.options.restart_interval))
        self.forgetting = Countdown(forgetting_gaps(task.options))

    def is_satisfiable(self) -> bool:
        while True:
            self.state.check_budget()
            if conflict := self.propagator.propagate():
                clause = self._analyze(conflict)
                if not clause:
                    return False
                self._learn_and_backjump(clause)
            elif self.state.assign_pure_literal():
                continue
            elif lemma := self.ask_the_theory():
                if self.options.after_lemma == "restart" and self._is_false_above_level_0(lemma.literals):
                    self._restart()
            elif self.brancher.is_finished():
                if not (decisions := self.models.record()):
                    return True
                self._block(decisions)
            elif self.restarts.is_due():
                self._restart()
                self.restarts.rewind()
            elif self.forgetting.is_due():
                self._forget()
            else:
                self.brancher.decide()

    def _analyze(self, conflict: int) -> Clause:
        analysis = Analysis(
            self.state, self.state.database.clauses[conflict], self.options, self.steps.append
        )
        clause = analysis.derive()
        self.count_conflict(clause, analysis.pivots)
        return clause

    def count_conflict(self, clause: Clause, pivots: list[int]) -> None:
        if self.state.givens:
            require_progress(self.state, clause)
        self.restarts.conflicts_left -= 1
        self.forgetting.conflicts_left -= 1
        self.brancher.heuristic.on_conflict(clause, pivots)

    def _learn_and_backjump(self, clause: Clause) -> None:
        levels = [self.trail.level_of[-literal] for literal in clause]
        number, lbd = len(self.state.database.clauses), len(set(levels))
        self.steps.append(Learn(self.trail.level, number, clause, lbd))
        self._backjump(number, clause, levels, lbd)

    def _block(self, decisions: list[int]) -> None:
        """The blocking clause says that one of a model's decisions must go the other way."""
        number, clause = len(self.state.database.clauses), tuple(sorted(map(neg, decisions), key=abs))
        self.steps.append(Block(self.trail.level, number, clause))
        self._backjump(number, clause, [self.trail.level_of[-literal] for literal in clause], lbd=None)

    def _backjump(self, number: int, clause: Clause, levels: list[int], lbd: int | None) -> None:
        """The new clause has one literal of its highest level, so at its second-highest it is unit."""
        self.trail.undo_to(sorted([0, *levels])[-2])
        self.steps.append(Backjump(self.trail.level))
        self.state.database.add(number, clause, lbd)
        self.propagator.imply(clause[levels.index(max(levels))], number)

    def _is_false_above_level_0(self, clause: Clause) -> bool:
        return all(self.trail.value[-literal] for literal in clause) and self.trail.highest_level(clause) > 0

    def _restart(self) -> None:
        self.steps.append(Restart(0))
        self.trail.undo_to(0)

    def _forget(self) -> None:
        if numbers := worse_half(self.state.database, self.trail):
            self.steps.append(Forget(self.trail.level, numbers))
            self.state.database.forget(numbers)
        self.forgetting.rewind()
