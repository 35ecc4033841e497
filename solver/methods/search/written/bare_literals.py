"""What a literal means when it stands on its own, as in a trail."""

import dataclasses

from ....reading.moves.move import Move
from .position import Position

BARE = ("assign", "imply")


def with_its_kind(position: Position, move: Move, *, is_forced: bool = False) -> Move:
    """`is_forced` says that propagations which are left out would force it."""
    if move.kind not in BARE or not move.literal:
        return move
    literal, trail = move.literal, position.trail
    opens_a_level = move.level is not None and move.level > trail.level
    propagates = position.options.algorithm != "backtracking"
    if position.conflict or (trail.value[literal] is False and position.queue.first_false()):
        kind = "backjump" if position.learns else "backtrack"
    elif move.kind == "assign" and opens_a_level:
        kind = "decide"
    elif (
        move.clauses
        or is_forced
        or (propagates and trail.value[literal] is None and position.forcing(literal))
    ):
        kind = "propagate"
    elif move.kind == "assign" and move.level is None:
        kind = "decide"
    elif propagates and position.open_with(literal) and not position.open_with(-literal):
        kind = "pure"
    else:
        kind = "given" if move.kind == "assign" and not position.has_had_a_conflict else "propagate"
    return dataclasses.replace(move, kind=kind)
