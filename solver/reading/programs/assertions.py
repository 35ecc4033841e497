"""A solver that is used step by step, so that each check asks a question of its own."""

from .excerpt import Question, Quote


class Assertions:
    def __init__(self, asked: list[Question]) -> None:
        self._asked = asked  # shared by all solvers of a program, to keep the questions in order
        self._has_asked = False
        self._held: Quote = []  # nested as [earlier, ",", last], so that a check need not copy it
        self._pushed: list[Quote] = []
        self._unchecked: Quote = []

    def _with(self, formulas: list[Quote]) -> Quote:
        held = self._held
        for formula in filter(None, formulas):
            held = [held, ",", formula] if held else formula
        return held

    def add(self, formulas: list[Quote]) -> None:
        self._held = self._unchecked = self._with(formulas)

    def check(self, assumptions: list[Quote], conclusions: list[Quote] | None = None) -> None:
        if held := self._with(assumptions):
            self._asked.append(Question([held], conclusions or []))
        self._has_asked, self._unchecked = True, []

    def push(self, count: int = 1) -> None:
        self._pushed += [self._held] * count

    def pop(self, count: int = 1) -> None:
        for _ in range(count):
            self._held = self._pushed.pop() if self._pushed else []
        if self._unchecked and (self._held or self._has_asked):
            self._unchecked = self._held

    def reset(self) -> None:
        self._held, self._pushed = [], []

    def finish(self) -> None:
        """What was added after the last check is asked too."""
        if self._unchecked:
            self._asked.append(Question([self._unchecked]))
