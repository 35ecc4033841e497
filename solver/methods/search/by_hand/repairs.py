"""The legal states that lie near a wrong move."""

import contextlib
import itertools
from collections.abc import Iterator
from dataclasses import replace

from ....logic.clauses import Clause
from ....reading.moves.move import Move
from ...judging import IllegalMoveError, Repair
from ..written.meaning import with_its_kind
from ..written.position import Position
from ..written.rules import UIPS, steps_of
from .log import written_clause

MOST_OF_A_KIND = 40
MOST_IN_A_LEMMA = 12
ASSIGNING = ("decide", "given", "propagate", "pure")


def repairs(position: Position, move: Move) -> Iterator[Repair]:
    """A slip in the line, a line left out before it, a line too many, or another move in its place."""
    written, move = move, with_its_kind(position, move)
    if move.kind == "learn" and (clause := written_clause(move)):
        for literal in clause[:MOST_OF_A_KIND]:
            if position.trail.value[literal]:  # its sign is wrong
                flipped = tuple(-each if each == literal else each for each in clause)
                yield Repair((Move("learn", clauses=(flipped,)),))
    if move.kind == "lemma" and move.clauses and isinstance(stated := move.clauses[-1], tuple):
        near = (Move("lemma", clauses=(each,)) for each in _lemmas_near(position, stated))
        yield from (Repair((each,)) for each in _legal(position, near))
    yield from (Repair((each,)) for each in corrections(position, move))
    if move.kind not in ("given", "unreadable"):
        yield Repair((written,), fills_in=True)
    if _can_be_trusted(position, move):
        yield Repair((move,), trusts=True)
    yield Repair()
    for other in _legal(position, _others(position, move)):
        is_a_guess = other.kind in ("decide", "pure") and move.kind not in (other.kind, "unreadable")
        yield Repair((other,), is_a_guess=is_a_guess)
        if move.kind not in ("given", "unreadable"):
            yield Repair((other, move), is_a_guess=is_a_guess)


def _lemmas_near(position: Position, clause: Clause) -> Iterator[Clause]:
    """With one sign changed, or with one literal more."""
    atoms, clause = position.state.atoms, clause[:MOST_IN_A_LEMMA]
    left_out = [-each for each in position.trail.literals if abs(each) in atoms and -each not in clause]
    for slip in clause:
        yield tuple(-each if each == slip else each for each in clause)
    for literal in left_out[-MOST_IN_A_LEMMA:]:
        yield (*clause, literal)


def _can_be_trusted(position: Position, move: Move) -> bool:
    """Whether the search can go on if a wrong move is taken as made."""
    trail, clause = position.trail, written_clause(move)
    if move.kind == "learn":
        is_false = clause and all(trail.value[literal] is False for literal in clause)
        is_due = position.learns and position.conflict and trail.level and not position.learned
        return bool(clause and is_false and is_due and len(position.at_this_level(clause)) == 1)
    is_first_uip = getattr(position.options, "learning", "") == "first-uip"
    if move.kind == "backjump":  # one that stops short: the learned clause is unit there too
        learned = position.database.clauses[position.learned] if position.learned else ()
        levels = sorted([0, 0, *(trail.level_of[-literal] for literal in learned)])
        return is_first_uip and move.level is not None and levels[-2] < move.level < levels[-1]
    if position.conflict or position.verdict or not move.literal or trail.value[move.literal] is not None:
        return False
    if position.learns:  # analysis needs reasons, and a conflict that has a literal of the current level
        return move.kind == "decide" and is_first_uip and not position.queue.first_false()
    return move.kind in ("decide", "propagate", "pure")


def corrections(position: Position, move: Move) -> Iterator[Move]:
    """The legal moves that differ from this one in a detail, or in their verb."""
    return _legal(position, _variations(move))


def _variations(move: Move) -> Iterator[Move]:
    plain = replace(move, level=None)
    if move.kind not in ("given", "unreadable"):
        yield move
        yield plain
        yield replace(plain, clauses=tuple(each for each in move.clauses if isinstance(each, tuple)))
        yield replace(plain, clauses=())
        yield replace(move, literal=None, clauses=move.clauses[-1:])
        yield replace(plain, literal=-move.literal if move.literal and not move.clauses else None)
    if move.kind in ASSIGNING:
        yield from (Move(kind, literal=move.literal) for kind in ("propagate", "decide", "backtrack"))
    elif move.kind == "backtrack":
        yield from (Move("backtrack"), replace(move, kind="backjump"))
    elif move.kind not in ("unreadable", *UIPS):
        yield Move(move.kind)


def _others(position: Position, move: Move) -> Iterator[Move]:
    for kind in ("conflict", "backtrack", "learn", "backjump", "sat", "unsat"):
        yield Move(kind)
    if move.kind == "unreadable":
        yield Move("restart")
    if position.conflict:
        return
    for _, number, literal in position.queue.units()[:MOST_OF_A_KIND]:
        yield Move("propagate", literal=literal, clauses=(number,))
    for number in position.queue.false_ones()[1:MOST_OF_A_KIND]:
        yield Move("conflict", clauses=(number,))
    free = [variable for variable in position.state.variables if position.trail.value[variable] is None]
    for kind, variable, sign in itertools.product(("pure", "decide"), free[:MOST_OF_A_KIND], (1, -1)):
        yield Move(kind, literal=sign * variable)


def _legal(position: Position, moves: Iterator[Move]) -> Iterator[Move]:
    seen = []
    for move in moves:
        if move.literal or move.kind not in ("decide", "pure", *UIPS):
            with contextlib.suppress(IllegalMoveError):
                if (made := steps_of(position, move)) not in seen:
                    seen.append(made)
                    yield move
