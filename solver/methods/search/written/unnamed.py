"""A move that names no clause may have meant another than the first. That shows only in conflict analysis."""

import contextlib
import itertools
from collections.abc import Callable, Iterator

import msgspec

from ....reading.moves.move import Move
from ....runs.steps import Step
from ...judging import IllegalMoveError
from ..steps import Resolve
from .position import CONFLICT, Position
from .rules import steps_of

MOST_READINGS = 100
Reading = dict[int, int]  # clauses, by the literal that they force or CONFLICT


def steps_in_any_reading(
    position: Position, move: Move, require: Callable[[list[Step]], None] = lambda _made: None
) -> list[Step]:
    """As `steps_of`. If only another reading makes the move legal, the steps so far are changed to that."""
    try:
        require(made := steps_of(position, move))
    except IllegalMoveError:
        is_telling = move.kind in ("resolve", "learn", "forget") and not position.learned
        tries = (
            _under(position, each, move, require) for each in (_readings(position) if is_telling else ())
        )
        if (other := next((each for each in tries if each is not None), None)) is None:
            raise
        made = other
    position.resolve_moves += (move,) if move.kind == "resolve" else ()
    return made


def _readings(position: Position) -> Iterator[Reading]:
    """The fewest changes come first."""
    trail, clauses = position.trail, position.database.clauses
    others = {}
    if position.conflict and CONFLICT in position.unnamed:
        others[CONFLICT] = [each for each in position.clauses.false_ones() if each != position.conflict]
    for literal in reversed(trail.literals):
        if trail.reason_of[literal] and literal in position.unnamed:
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


def _under(
    position: Position, reading: Reading, move: Move, require: Callable[[list[Step]], None]
) -> list[Step] | None:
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
    reasons = position.trail.reason_of
    before = {key: position.conflict if key == CONFLICT else reasons[key] for key in reading}
    for key, number in reading.items():
        if key == CONFLICT:
            position.conflict = number
        else:
            reasons[key] = number
    position.resolvent = position.database.clauses[position.conflict]
    return before
