"""Conflict analysis: resolve the false clause with reasons, latest first, until the scheme is content."""

from ...logic.clauses import Clause
from ...runs.steps import Step
from .minimization import redundant_literals
from .options import CdclOptions
from .state import State
from .steps import Resolve


class Analysis:
    """One derivation. Throughout, every literal of the resolvent is false under the trail."""

    def __init__(self, state: State, false_clause: Clause, options: CdclOptions, record: list[Step]) -> None:
        self._options = options
        self._state = state
        self._record = record
        self._resolvent = set(false_clause)
        self.pivots: list[int] = []

    def derive(self) -> Clause:
        """The clause to learn; at level 0, the empty clause."""
        state, options = self._state, self._options
        if state.trail.level == 0 or options.learning == "decisions":
            self._resolve_to_decisions()
        else:
            self._resolve_to_uip(stop_at_first=options.learning == "first-uip")
            if options.minimize:
                for literal in redundant_literals(self._resolvent, state.trail, state.database):
                    self._resolve(literal)
        return tuple(sorted(self._resolvent, key=abs))

    def _resolve_to_decisions(self) -> None:
        trail = self._state.trail
        for literal in reversed(trail.literals):
            if -literal in self._resolvent and trail.reason_of[literal]:
                self._resolve(literal)

    def _resolve_to_uip(self, *, stop_at_first: bool) -> None:
        trail, resolvent, clauses = self._state.trail, self._resolvent, self._state.database.clauses
        level, level_of, reason_of = trail.level, trail.level_of, trail.reason_of
        at_this_level = sum(level_of[-literal] == level for literal in resolvent)
        for literal in reversed(trail.literals):
            if -literal not in resolvent:
                continue
            if not reason_of[literal] or (stop_at_first and at_this_level == 1):
                return
            at_this_level -= 1
            for other in clauses[reason_of[literal]]:
                if other not in resolvent and other != literal and level_of[-other] == level:
                    at_this_level += 1
            self._resolve(literal)

    def _resolve(self, literal: int) -> None:
        """Replace the negation of a trail literal by the rest of its reason."""
        state, resolvent = self._state, self._resolvent
        reason = state.trail.reason_of[literal]
        resolvent.update(state.database.clauses[reason])
        resolvent.remove(literal)
        resolvent.remove(-literal)
        self.pivots.append(literal)
        self._record.append(Resolve(state.trail.level, literal, reason, tuple(sorted(resolvent, key=abs))))
        budget = state.task.budget
        budget.literals_left -= len(resolvent)
        if budget.literals_left < 0:
            state.check_budget()
