"""One slip costs once: a move that is right for the student's own wrong clause is no further fault."""

from ....logic.clauses import Clause
from ....reading.moves.move import Move
from ..steps import Backjump
from ..written.position import Position


def written_clause(move: Move) -> Clause | None:
    last = move.clauses[-1] if move.clauses and move.kind in ("resolve", "learn") else None
    return last if isinstance(last, tuple) else None


def in_its_place(position: Position, move: Move, believed: Clause) -> Move | None:
    """The legal move that this one stands for, if it follows from the clause that the student believes in."""
    trail, steps = position.trail, position.state.steps
    if (
        move.kind == "resolve"
        and move.literal in trail.reason_of
        and trail.value[move.literal]
        and -move.literal in believed
    ):
        reason = position.database.clauses[trail.reason_of[move.literal]]
        follows = set(written_clause(move) or ()) == {*believed, *reason} - {move.literal, -move.literal}
        return Move("resolve", literal=move.literal) if follows else None
    if move.kind == "learn" and written_clause(move) == believed:
        return Move("learn")
    if move.kind == "backjump" and position.learned:
        levels = [trail.level_of[each if trail.value[each] else -each] for each in believed]
        return Move("backjump") if move.level == sorted([0, 0, *levels])[-2] else None
    if move.kind == "propagate" and move.literal in believed and steps and isinstance(steps[-1], Backjump):
        return Move("propagate")
    return None
