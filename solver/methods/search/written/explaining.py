"""Why a literal or a clause is not what a move takes it for, in terms of the position."""

from collections.abc import Sequence

from ....basics.wording import listing
from ....reading.moves.move import Reference
from ...judging import IllegalMoveError
from .position import Position


def literals(position: Position, some: Sequence[int]) -> str:
    return listing([position.names.literal(literal) for literal in some], 5)


def are(some: Sequence[int]) -> str:
    return "is" if len(some) == 1 else "are both" if len(some) == 2 else "are all"


def origin(position: Position, literal: int) -> str:
    """How a true literal came to be on the trail, to follow "p was"."""
    trail = position.trail
    if reason := trail.reason_of.get(literal):
        return f"forced by c{reason}"
    if trail.is_decision(literal):
        return f"decided at level {trail.level_of[literal]}"
    return "given" if literal in position.state.givens else f"set at level {trail.level_of[literal]}"


def require_unassigned(position: Position, literal: int) -> None:
    if (value := position.trail.value[literal]) is not None:
        names = position.names
        true_literal = literal if value else -literal
        raise IllegalMoveError(
            "assigned",
            f"{names.variable(literal)} has a value already: "
            f"{names.literal(true_literal)} was {origin(position, true_literal)}.",
        )


def numbers(position: Position, reference: Reference) -> list[int]:
    """The clauses that a move can mean. A formula may hold the same clause twice."""
    if isinstance(reference, tuple):
        if found := position.numbers_of(reference):
            return found
        raise IllegalMoveError("no-such-clause", f"{position.shown(reference)} is not one of the clauses.")
    if reference in position.database:
        return [reference]
    last = len(position.database.clauses) - 1
    why = (
        "has been forgotten"
        if 0 < reference <= last
        else f"does not exist: the last clause so far is c{last}"
    )
    raise IllegalMoveError("no-such-clause", f"c{reference} {why}.")


def why_not(position: Position, number: int, what: str) -> str:
    """Why a clause is not `what`: unit or false."""
    left, start = position.not_false(number), f"{position.named(number)} is not {what}"
    if true := [literal for literal in left if position.trail.value[literal]]:
        return f"{start}: it is true already, through {literals(position, true[:1])}."
    if not left:
        return f"{start}: all its literals are false, which is a conflict."
    unit = " So it is unit." if len(left) == 1 and position.options.algorithm != "backtracking" else ""
    return f"{start}: {literals(position, left)} {are(left)} unassigned.{unit}"


def why_not_forced(position: Position, literal: int) -> str:
    name = position.names.literal(literal)
    if opposite := position.forcing(-literal):
        return f"{position.named(opposite[0])} forces {position.names.literal(-literal)}, not {name}."
    if not (number := position.open_with(literal)):
        return f"No clause forces {name}: no clause that is not yet true has it with that sign."
    return f"No clause forces {name}. {why_not(position, number, 'unit')}"
