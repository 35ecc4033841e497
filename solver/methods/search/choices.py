"""The user's own moves. Each names a step, and is refused unless it is legal there."""

from ...basics.errors import InputError
from ...runs.task import Task
from .database import Database
from .options import SearchOptions
from .trail import Trail


class Choices:
    def __init__(self, task: Task[SearchOptions], trail: Trail, database: Database) -> None:
        self.pending = {choice.step: choice for choice in task.options.choices}
        self._task = task
        self._trail = trail
        self._database = database

    def decision(self) -> int | None:
        """The literal chosen for the coming step."""
        if not (choice := self.pending.pop(self._coming_step(), None)):
            return None
        variable = abs(choice.literal)
        if not 1 <= variable <= len(self._task.problem.variables) or self._trail.value[variable] is not None:
            raise _refusal(choice.step, "that step decides, so it needs an unassigned literal")
        return choice.literal

    def unit(self) -> tuple[int, int] | None:
        """The unit clause chosen for the coming step, and the literal that it forces."""
        if not (choice := self.pending.pop(self._coming_step(), None)):
            return None
        left = self._not_false(choice.clause)
        if left is None or len(left) != 1 or self._trail.value[left[0]]:
            raise _refusal(choice.step, "that step propagates, so it needs a unit clause")
        return choice.clause, left[0]

    def conflict(self) -> int | None:
        """The false clause chosen for the coming step."""
        if not (choice := self.pending.pop(self._coming_step(), None)):
            return None
        if self._task.options.propagation != "manual":
            raise _refusal(choice.step, "picking the false clause needs the option propagation: manual")
        if self._not_false(choice.clause) != []:
            raise _refusal(choice.step, "that step is a conflict, so it needs a false clause")
        return choice.clause

    def require_all_used(self) -> None:
        if self.pending:
            raise _refusal(min(self.pending), "the run has nothing to choose there")

    def _coming_step(self) -> int:
        return len(self._task.steps) + 1

    def _not_false(self, number: int) -> list[int] | None:
        if number not in self._database:
            return None
        return [lit for lit in self._database.clauses[number] if self._trail.value[lit] is not False]


def _refusal(step: int, reason: str) -> InputError:
    return InputError(f"The choice at step {step} does not fit: {reason}.", suggestion={"choices": []})
