"""Resolutions that are only worked out, not made: those that a written run leaves out."""

import heapq

import msgspec

from ....logic.clauses import Clause
from ..analysis import Analysis
from ..options import CdclOptions
from ..steps import Resolve, SearchStep
from .position import Position


class TrialAnalysis:
    """Goes on from the position's resolvent."""

    def __init__(self, position: Position) -> None:
        self._position, self._trail = position, position.trail
        self.clause = position.resolvent
        self.steps: list[SearchStep] = []

    def resolve(self, literal: int) -> "TrialAnalysis":
        reason = self._trail.reason_of[literal]
        literals = {*self.clause, *self._position.database.clauses[reason]} - {literal, -literal}
        self.clause = tuple(sorted(literals, key=abs))
        self.steps.append(Resolve(self._trail.level, literal, reason, self.clause))
        return self

    def by_the_scheme(self, **changes: object) -> "TrialAnalysis":
        """As the solver would, under its options with these changes."""
        options = self._position.options
        assert isinstance(options, CdclOptions)
        options = msgspec.structs.replace(options, **changes) if changes else options
        budget = self._position.state.task.budget
        left = budget.literals_left
        self.clause = Analysis(self._position.state, self.clause, options, self.steps.append).derive()
        budget.literals_left = left  # they count once they are made
        return self

    def towards(self, target: Clause, *, after: int = -1) -> "TrialAnalysis":
        """Resolve on all that the target does not hold, latest first, down to a place on the trail."""
        trail, clauses = self._trail, self._position.database.clauses
        seen = {*target, *self.clause}
        waiting = sorted(-trail.position_of[-literal] for literal in set(self.clause).difference(target))
        while waiting and -waiting[0] > after:
            literal = trail.literals[-heapq.heappop(waiting)]
            if reason := trail.reason_of.get(literal):
                self._position.state.check_budget()
                self.resolve(literal)
                for other in set(clauses[reason]) - seen - {literal}:
                    seen.add(other)
                    heapq.heappush(waiting, -trail.position_of[-other])
        return self

    def back_to(self, cause: int) -> "TrialAnalysis":
        """Resolve on what follows from a trail literal, latest first, until its negation is in the clause."""
        if -cause in self.clause:
            return self
        trail, clauses = self._trail, self._position.database.clauses
        effects = {cause: True}
        for literal in trail.literals[trail.position_of[cause] + 1 :]:
            if literal in trail.reason_of and any(
                -other in effects for other in clauses[trail.reason_of[literal]]
            ):
                effects[literal] = True
        for literal in reversed(effects):
            if -literal in self.clause and -cause not in self.clause:
                self.resolve(literal)
        return self
