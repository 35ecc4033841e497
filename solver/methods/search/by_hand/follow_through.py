"""One slip costs once: a move that is right for the student's own wrong clause is no further fault."""

from ....logic.clauses import Clause
from ....reading.moves.move import Move
from ..steps import Backjump
from ..written.position import Position
from .log import written_clause


def in_its_place(position: Position, move: Move, believed: Clause) -> Move | None:
    """The legal move that this one stands for, if it follows from the clause that the student believes in."""
    trail, steps, written = position.trail, position.state.steps, written_clause(move)
    if move.kind == "resolve" and position.conflict:
        for pivot in (-each for each in believed if trail.value[-each] and -each in trail.reason_of):
            reason = position.database.clauses[trail.reason_of[pivot]]
            if set(written or ()) == {*believed, *reason} - {pivot, -pivot}:
                return Move("resolve", literal=pivot)
    if move.kind == "learn" and written in (believed, None):
        return Move("learn")
    if move.kind == "backjump" and position.conflict:
        levels = [trail.level_of[each if trail.value[each] else -each] for each in believed]
        lower = [level for level in levels if level < max(levels)]  # staying at the same level is no jump
        is_its_level = move.level in (None, max(lower, default=0))
        return Move("backjump") if is_its_level and move.literal in (None, *believed) else None
    if move.kind == "propagate" and move.literal in believed and steps and isinstance(steps[-1], Backjump):
        return Move("propagate")
    return None
