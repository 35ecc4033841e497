"""Any candidate and either sign, with equal chances, from the seed."""

from .base import Heuristic


class Uniform(Heuristic):
    def pick(self) -> int:
        candidates, rng = self._state.candidates(), self._state.rng
        return candidates[rng.below(len(candidates))] * rng.sign()
