"""Going on past a model, to find them all.

The user's own variables are decided before any helper. So their decisions alone tell one leaf from another,
and however many ways there are to set the helpers, they add nothing to the count.
"""

from ...basics.wording import digits_of, in_words
from .state import State
from .steps import Model


class Models:
    def __init__(self, state: State) -> None:
        self._state = state
        self.count = 0
        self.first: list[int] | None = None

    def record(self) -> list[int]:
        """If all models are wanted, records this one, and returns the user's variables' decisions."""
        state, trail = self._state, self._state.trail
        if not state.options.all_models:
            return []
        state.check_budget()
        own = [literal for literal in trail.literals if abs(literal) <= state.own_count]
        free = state.own_count - len(own)
        state.steps.append(Model(trail.level, free))
        self.count += 2**free
        self.first = trail.literals.copy() if self.first is None else self.first
        return list(filter(trail.is_decision, own))

    def report(self) -> None:
        task = self._state.task
        if task.options.all_models:
            noun = "counterexample" if task.options.question == "valid" else "model"
            task.legend["count"] = {"models": digits_of(self.count), "in_words": in_words(self.count, noun)}
