"""DPLL, and plain backtracking, which is DPLL with a propagator that only looks for false clauses."""

from .engine import Search
from .steps import Backtrack


class Dpll(Search):
    def is_satisfiable(self) -> bool:
        while True:
            self.state.check_budget()
            if conflict := self.propagator.propagate():
                if not (decision := self.trail.last_decision()):
                    return False
                self.brancher.heuristic.on_conflict(self.state.database.clauses[conflict])
                self._flip(decision)
            elif self.state.assign_pure_literal() or self.ask_the_theory():
                continue
            elif not self.brancher.is_finished():
                self.brancher.decide()
            elif decisions := self.models.record():
                self._flip(decisions[-1])
            else:
                return True

    def _flip(self, decision: int) -> None:
        """The flipped literal joins the level below, so each decision left has a value still to try."""
        self.trail.undo_to(self.trail.level_of[decision] - 1)
        self.steps.append(Backtrack(self.trail.level, -decision))
        self.trail.assign(-decision)
