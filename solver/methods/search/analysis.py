"""Conflict analysis: resolve the false clause with reasons, latest first, until the learning scheme's cut."""

from collections.abc import Callable, Iterable, Iterator

from ...logic.clauses import Clause
from .minimization import redundant_literals
from .options import CdclOptions
from .state import State
from .steps import Resolve


class Analysis:
    """One derivation. Throughout, every literal of the resolvent is false under the trail."""

    def __init__(
        self, state: State, false_clause: Clause, options: CdclOptions, record: Callable[[Resolve], None]
    ) -> None:
        self._options = options
        self._state = state
        self._record = record
        self._resolvent = set(false_clause)
        self.pivots: list[int] = []
        self._level = state.trail.highest_level(false_clause)

    def derive(self) -> Clause:
        """The clause to learn; at level 0, the empty clause."""
        state, options = self._state, self._options
        if self._level == 0 or options.learning == "decisions":
            self._resolve_on(self._down_to_decisions())
        else:
            self._resolve_on(self._down_to_uip(stop_at_first=options.learning == "first-uip"))
            if options.minimize:
                self._resolve_on(
                    redundant_literals(self._resolvent, self._level, state.trail, state.database)
                )
        return tuple(sorted(self._resolvent, key=abs))

    def _down_to_decisions(self) -> Iterator[int]:
        trail = self._state.trail
        return (
            each for each in reversed(trail.literals) if -each in self._resolvent and each in trail.reason_of
        )

    def _down_to_uip(self, *, stop_at_first: bool) -> Iterator[int]:
        trail, resolvent = self._state.trail, self._resolvent
        # The negations of the conflict level's literals, visited from the end. A literal of the resolvent
        # is a UIP if the resolvent has none of those still ahead.
        ahead = [-literal for literal in trail.at_level(self._level)]
        while ahead:
            if (false := ahead.pop()) in resolvent:
                if -false not in trail.reason_of:
                    return
                if (stop_at_first or self._was_forced_late(-false)) and resolvent.isdisjoint(reversed(ahead)):
                    return
                yield -false

    def _was_forced_late(self, literal: int) -> bool:
        """Whether lower levels alone force it. That can be, where its reason is a lemma."""
        trail, reason = self._state.trail, self._state.database.clauses[self._state.trail.reason_of[literal]]
        return all(trail.level_of[-other] < self._level for other in reason if other != literal)

    def _resolve_on(self, literals: Iterable[int]) -> None:
        """Replace the negation of each trail literal by the rest of its reason."""
        state, resolvent, budget = self._state, self._resolvent, self._state.task.budget
        level, reason_of, clauses = state.trail.level, state.trail.reason_of, state.database.clauses
        record, pivots = self._record, self.pivots
        for literal in literals:
            reason = reason_of[literal]
            resolvent.update(clauses[reason])
            resolvent.remove(literal)
            resolvent.remove(-literal)
            pivots.append(literal)
            record(Resolve(level, literal, reason, tuple(sorted(resolvent, key=abs))))
            budget.literals_left -= len(resolvent)
            if budget.literals_left < 0:
                state.check_budget()
