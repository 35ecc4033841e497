"""Which right moves earn marks. Padding does not: what leads to no conflict or model, or is done twice."""

from collections.abc import Iterable

from ....logic.clauses import Clause
from ....runs.steps import Sat
from .. import steps
from ..steps import SearchStep
from ..written.position import Position


class Credit:
    """Its fields are replaced and never changed, so a shallow copy will do."""

    def __init__(self) -> None:
        self._kept = 0
        self._at_stake = 0  # for the open conflict
        self._uncounted: frozenset[int] = frozenset()  # the student's literals that nothing has needed yet
        self._learned: frozenset[Clause] = frozenset()

    def count(self, position: Position, step: SearchStep) -> None:
        """Before the step is made."""
        match step:
            case steps.Decide() if not (
                position.open_with(step.literal) or position.open_with(-step.literal)
            ):
                pass
            case steps.Decide() | steps.Propagate() | steps.Pure() if step.level:
                self._uncounted |= {step.literal}
            case steps.Conflict():
                needed = self._needed_for(position, position.database.clauses[step.clause])
                self._at_stake, self._uncounted = len(needed) + 1, self._uncounted - needed
            case steps.Learn():
                self._at_stake = 0 if step.literals in self._learned else self._at_stake + 1
                self._learned |= {step.literals}
            case steps.Backjump() | steps.Backtrack() | steps.Restart():
                self._kept, self._at_stake = self._kept + self._at_stake + bool(self._at_stake), 0
                level_of = position.trail.level_of
                self._uncounted = frozenset(each for each in self._uncounted if level_of[each] <= step.level)
            case steps.Resolve() | steps.Forget():
                pass
            case _:
                self._kept += 1

    def total(self, position: Position, ahead: list[SearchStep]) -> int:
        """`ahead` is how the solver would go on, which shows what the latest moves are good for."""
        kinds = [step.kind for step in ahead]
        if position.verdict == "sat" or (ahead and isinstance(ahead[-1], Sat) and "conflict" not in kinds):
            return self._kept + self._at_stake + len(self._uncounted)
        first = ahead[: kinds.index("conflict") + 1] if "conflict" in kinds and not position.conflict else []
        used = [step.clause for step in first if isinstance(step, steps.Propagate | steps.Conflict)]
        clauses = position.database.clauses
        needed = self._needed_for(position, (each for n in used if n < len(clauses) for each in clauses[n]))
        return self._kept + self._at_stake + max(len(needed), bool(self._uncounted and ahead))

    def _needed_for(self, position: Position, literals: Iterable[int]) -> frozenset[int]:
        """The uncounted literals that make those false, directly or through others."""
        causes = position.trail.ancestors((-literal for literal in literals), position.database.clauses)
        return self._uncounted.intersection(each for each in causes if position.trail.value[each])
