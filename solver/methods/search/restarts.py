"""Restarts. Both schedules have gaps that grow without bound, so some round is long enough to finish."""

import itertools
import math
from collections.abc import Callable, Iterator


def luby(unit: int) -> Iterator[int]:
    """1, 1, 2, 1, 1, 2, 4, 1, … times the unit, by Knuth's reluctant doubling."""
    count, term = 1, 1
    while True:
        yield term * unit
        lowest_set_bit = count & -count
        count, term = (count + 1, 1) if term == lowest_set_bit else (count, 2 * term)


def geometric(unit: int) -> Iterator[int]:
    """Each gap is half as long again as the last, rounded up."""
    gap = unit
    while True:
        yield gap
        gap += (gap + 1) // 2


SCHEDULES: dict[str, Callable[[int], Iterator[float]]] = {
    "none": lambda _unit: itertools.repeat(math.inf),
    "luby": luby,
    "geometric": geometric,
}


class Countdown:
    """Counts conflicts down through a schedule of gaps."""

    def __init__(self, gaps: Iterator[float]) -> None:
        self._gaps = gaps
        self.conflicts_left = next(gaps)

    def is_due(self) -> bool:
        return self.conflicts_left <= 0

    def rewind(self) -> None:
        self.conflicts_left = next(self._gaps)
