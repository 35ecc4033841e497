"""How large a formula may be, and how far a run may go."""

import math
import time
from collections.abc import Callable

from .errors import TooLargeError

MAX_TEXT_BYTES = 2 * 1024 * 1024
MAX_VARIABLES = 20_000
MAX_CLAUSES = 100_000
MAX_DEPTH = 200
MAX_NAME_LENGTH = 100
MAX_DISTRIBUTED_LITERALS = 2_000_000
# Steps that list literals can outgrow memory long before max_steps is reached.
MAX_RECORDED_LITERALS = 16_000_000
MAX_SCRIPT_BYTES = 10 * 1024 * 1024
MAX_MOVES = 250_000
MAX_SKIPPED_LEVELS = 1000
MAX_SLIDES = 120
MAX_TITLE_LENGTH = 100
INSPECTED_STEPS = 200  # the steps whose scores and watches the Solver tab gets from one request


def too_much_text() -> TooLargeError:
    return TooLargeError("The formula is over the limit of 2 MB of text. Try a smaller one.")


def too_many_variables() -> TooLargeError:
    return TooLargeError(f"The formula is over the limit of {MAX_VARIABLES:,} variables. Try a smaller one.")


def too_many_clauses() -> TooLargeError:
    return TooLargeError(f"The formula is over the limit of {MAX_CLAUSES:,} clauses. Try a smaller one.")


def too_many_moves() -> TooLargeError:
    return TooLargeError(
        f"The written run is over the limit of {MAX_MOVES:,} moves or lines, or 10 MB. "
        "Use its beginning, or a smaller formula."
    )


def too_deep() -> TooLargeError:
    return TooLargeError(
        f"The brackets are nested over the limit of {MAX_DEPTH} levels. Flatten the formula."
    )


class BudgetSpentError(Exception):
    """Ends a run as unknown. The message says which budget ran out."""


class Clock:
    """A time allowance, which remembers whether it cut a run short."""

    def __init__(self, seconds: float = math.inf, now: Callable[[], float] = time.monotonic) -> None:
        self.seconds = seconds
        self.ran_out = False
        self._now = now
        self._deadline = now() + seconds

    def extend(self, share: float) -> None:
        self._deadline += share * self.seconds

    def check(self) -> None:
        if self._now() > self._deadline:
            self.ran_out = True
            raise BudgetSpentError(f"Stopped at the time limit of {self.seconds:g} s.")


class Budget:
    """The steps, the memory and the time that one run may use."""

    def __init__(self, max_steps: int, clock: Clock) -> None:
        self.max_steps = max_steps
        self.literals_left = MAX_RECORDED_LITERALS
        self.clock = clock

    def check(self, step_count: int) -> None:
        """Raise unless one more step may be recorded."""
        if step_count >= self.max_steps:
            raise self.out_of_steps()
        if self.literals_left < 0:
            raise BudgetSpentError("Stopped at the memory limit: the recorded steps grew too large.")
        self.clock.check()

    def out_of_steps(self) -> BudgetSpentError:
        return BudgetSpentError(
            f"Stopped at the limit of {self.max_steps:,} steps (the option max_steps, or “Most steps”)."
        )
