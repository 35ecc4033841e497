"""Which right moves earn marks. Padding does not: what is undone for nothing, or was never needed."""

import copy
from typing import Self

from ....logic.clauses import Clause
from ....runs.steps import Step
from .. import steps
from ..written.position import Position


class Credit:
    def __init__(self) -> None:
        self._kept = 0
        self._at_risk = 0  # made above level 0 since the last conflict
        self._learned: frozenset[Clause] = frozenset()
        self._is_repeating = False

    @property
    def total(self) -> int:
        return self._kept + self._at_risk

    def copy(self) -> Self:
        return copy.copy(self)

    def count(self, position: Position, step: Step) -> None:
        """Before the step is made."""
        if isinstance(step, steps.Learn):
            self._is_repeating = step.literals in self._learned
            self._learned |= {step.literals}
        if isinstance(step, steps.Restart) or (isinstance(step, steps.Backjump) and self._is_repeating):
            self._at_risk = 0
        elif isinstance(step, steps.Backjump | steps.Backtrack):
            self._kept, self._at_risk = self.total + 1, 0
        elif isinstance(step, steps.Resolve | steps.Forget) or _is_idle(position, step):
            return
        elif step.level:
            self._at_risk += 1
        else:
            self._kept += 1


def _is_idle(position: Position, step: Step) -> bool:
    return isinstance(step, steps.Decide) and not (
        position.open_with(step.literal) or position.open_with(-step.literal)
    )
