"""When "propagate q" names no clause and several force q, we take the first. Likewise for "conflict".

A later resolve or learn can show that the writer meant another. This finds that reading, and goes over to it.
"""

import contextlib
import itertools
from collections.abc import Callable, Iterator

import msgspec

from ....reading.moves.move import Move
from ...judging import IllegalMoveError
from ..steps import Resolve, SearchStep
from .position import Effect, Position
from .rules import steps_of

MOST_READINGS = 100
Reading = dict[Effect, int]  # the clause for each


def steps_in_any_reading(
    position: Position, move: Move, require: Callable[[list[SearchStep]], None] = lambda _made: None
) -> list[SearchStep]:
    """As `steps_of`. If only another reading makes the move legal, the steps so far are changed to that."""
    try:
        require(made := steps_of(position, move))
    except IllegalMoveError:
        shows_a_reason = move.kind in ("resolve", "learn", "forget") and not position.learned
        for reading in _readings(position) if shows_a_reason else ():
            if (other := _try_reading(position, reading, move, require)) is not None:
                made = other
                break
        else:
            raise
    position.resolve_moves += (move,) if move.kind == "resolve" else ()
    return made


def _readings(position: Position) -> Iterator[Reading]:
    """The fewest changes come first."""
    trail, clauses = position.trail, position.database.clauses
    others: dict[Effect, list[int]] = {}
    if position.conflict and "conflict" in position.unnamed:
        others["conflict"] = [each for each in position.queue.false_ones() if each != position.conflict]
    for literal in reversed(trail.literals):
        if literal in trail.reason_of and literal in position.unnamed:
            place, count = trail.position_of[literal], position.unnamed[literal].clause_count
            others[literal] = [
                number
                for number in position.forcing(literal)
                if trail.reason_of[literal] != number < count
                and all(each == literal or trail.position_of[-each] < place for each in clauses[number])
            ]
    open_ones = [key for key, found in others.items() if found]
    readings = (
        dict(zip(keys, numbers, strict=True))
        for count in range(1, len(open_ones) + 1)
        for keys in itertools.combinations(open_ones, count)
        for numbers in itertools.product(*map(others.__getitem__, keys))
    )
    return itertools.islice(readings, MOST_READINGS)


def _try_reading(
    position: Position, reading: Reading, move: Move, require: Callable[[list[SearchStep]], None]
) -> list[SearchStep] | None:
    """The move's steps if it is legal under the reading, which then stays. Otherwise nothing changes."""
    recorded, resolvent = position.state.steps, position.resolvent
    before = _adopt(position, reading)
    with contextlib.suppress(IllegalMoveError):
        again: list[Resolve] = []
        for earlier in position.resolve_moves if position.conflict else ():
            again += [step for step in steps_of(position, earlier) if isinstance(step, Resolve)]
            position.resolvent = again[-1].literals
        if not position.conflict or len(again) == len(position.pivots):
            require(made := steps_of(position, move))
            recorded[len(recorded) - len(again) :] = again
            position.pivots = [step.literal for step in again]
            for key, number in reading.items():
                at = position.unnamed[key].step
                recorded[at] = msgspec.structs.replace(recorded[at], clause=number)
            return made
    _adopt(position, before)
    position.resolvent = resolvent
    return None


def _adopt(position: Position, reading: Reading) -> Reading:
    """Returns the reading that it replaces."""
    reasons, before = position.trail.reason_of, Reading()
    for effect, number in reading.items():
        if effect != "conflict":
            before[effect], reasons[effect] = reasons[effect], number
        elif position.conflict:
            before[effect], position.conflict = position.conflict, number
    if position.conflict:
        position.resolvent = position.database.clauses[position.conflict]
    return before
