"""Random numbers that depend on the seed alone, so that a saved link always gives the same run."""

import random
from collections.abc import Sequence
from typing import TypeVar

T = TypeVar("T")


class SeededRandom:
    """Built on `random()` alone, the one method whose sequence Python keeps from version to version."""

    def __init__(self, seed: int) -> None:
        self._next = random.Random(seed).random

    def below(self, bound: int) -> int:
        return int(self._next() * bound)

    def sign(self) -> int:
        return 1 if self._next() < 0.5 else -1

    def sample(self, items: Sequence[T], count: int) -> list[T]:
        pool = list(items)
        return [pool.pop(self.below(len(pool))) for _ in range(count)]
