"""Moves whose meaning depends on the position, such as a literal on its own."""

import dataclasses
from collections.abc import Iterator

from ....reading.moves.move import Move
from .position import Position

BARE = ("assign", "imply")


def with_its_kind(position: Position, move: Move, *, is_forced: bool = False) -> Move:
    """`is_forced` says that propagations which are left out would force it."""
    if position.conflict and not position.learned and (kind := _after_a_conflict(position, move)):
        clauses = move.clauses[-1:] if kind == "resolve" else move.clauses
        return dataclasses.replace(move, kind=kind, level=None, clauses=clauses)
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


def _after_a_conflict(position: Position, move: Move) -> str | None:
    """Textbooks "split" on a decision's other value, and call the learned clause a "conflict clause"."""
    if not position.learns:
        is_the_flip = move.literal and -move.literal == position.trail.last_decision() and not move.clauses
        return "backtrack" if move.kind in ("decide", "propagate") and is_the_flip else None
    written = move.clauses[-1] if move.clauses else None
    if move.kind != "conflict" or not isinstance(written, tuple):
        return None
    if (
        set(written) == set(position.resolvent)
        and not position.pivots
        and set(move.clauses[:-1]) <= {position.conflict}
    ):
        return "resolve"  # the analysis starts by copying out the false clause, which makes no step
    return None if position.numbers_of(written) else "learn"


def is_said_again(position: Position, move: Move) -> bool:
    """Whether it only states the literal that the move before has set, as in "backtrack; split ¬b"."""
    literal, position.implied = position.implied, None
    return literal is not None and move.literal == literal and move.kind in ("decide", "propagate", *BARE)


def spelt_out(position: Position, move: Move) -> Iterator[Move]:
    """The plain moves that one stands for. The caller must make each before it asks for the next."""
    move = with_its_kind(position, move)
    is_asserting = position.pivots and len(position.at_this_level(position.resolvent)) == 1
    if position.conflict and not position.learned and move.kind == "backjump" and is_asserting:
        yield Move("learn", move.line, move.column)  # the last resolvent is the clause
    asserted = position.at_this_level(position.resolvent)[:1] if position.learned else []
    if [move.literal] == asserted and move.kind == "propagate" and move.level is not None:
        yield Move("backjump", move.line, move.column, level=move.level)
    yield move
    if [move.literal] == asserted and move.kind == "backjump":
        yield Move("propagate", move.line, move.column, move.literal)
        position.implied = move.literal
