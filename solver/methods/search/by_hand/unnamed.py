"""A move that names no clause may have meant another than the first. That shows only in conflict analysis."""

import itertools
from collections.abc import Iterator

import msgspec

from ....runs.steps import Step
from ..steps import Assignment, Conflict, Propagate
from ..written.position import Position

MOST_READINGS = 100


class Unnamed:
    def __init__(self, choices: dict[int, list[int]] | None = None) -> None:
        self._choices = choices or {}  # by step, where there are several

    def copy(self) -> "Unnamed":
        return Unnamed(self._choices.copy())

    def note(self, position: Position, step: Step) -> None:
        """Before the step is made."""
        if position.learns and isinstance(step, Propagate | Conflict):
            found = (
                position.forcing(step.literal)
                if isinstance(step, Propagate)
                else position.clauses.false_ones()
            )
            if len(found) > 1:
                self._choices[len(position.state.steps)] = found

    def other_readings(self, position: Position) -> Iterator[list[Step]]:
        """The steps up to the open conflict, with other clauses. The fewest changes come first."""
        if not self._choices or position.learned:
            return
        made = list(position.state.steps)
        while position.conflict and not isinstance(made[-1], Conflict):
            made.pop()
        latest = {step.literal: at for at, step in enumerate(made) if isinstance(step, Assignment)}
        standing = {len(made) - 1, *map(latest.__getitem__, position.trail.literals)}
        others = {
            at: [clause for clause in self._choices[at] if clause != getattr(made[at], "clause", 0)]
            for at in sorted(standing & self._choices.keys(), reverse=True)
        }
        changes = (
            dict(zip(places, clauses, strict=True))
            for count in range(1, len(others) + 1)
            for places in itertools.combinations(others, count)
            for clauses in itertools.product(*map(others.__getitem__, places))
        )
        for change in itertools.islice(changes, MOST_READINGS):
            yield [
                msgspec.structs.replace(s, clause=change[at]) if at in change else s
                for at, s in enumerate(made)
            ]
