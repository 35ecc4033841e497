"""How a student's work is read, with nothing judged. It is all that they see of it while feedback is off."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec import Struct

from ..logic.clauses import Clause
from ..methods.scripts import moves_in
from ..methods.shared_options import as_moves_text
from ..reading.moves.move import Move, with_whether_learned
from ..runs.options import Options
from ..runs.task import Task
from .checking import within_the_budget
from .report import Fault


class OwnClause(Struct):
    """A clause that the work adds, and that later lines can name by the next number."""

    literals: Clause | None  # None if the work does not write it out
    parents: list[int]


class AsRead(NamedTuple):
    faults: list[Fault]  # the lines that cannot be read
    clauses: list[OwnClause]
    last_line: int  # the last that has a move, or 0


def as_read(task: Task[Options], work: object) -> AsRead:
    with within_the_budget():
        moves_in(getattr(task.options, "script", ""), task)  # it can add variables
        moves = moves_in(as_moves_text(work, "work"), task, may_add_variables=False)
    return AsRead(
        [Fault(line=move.line, message=move.fault, kind=move.kind) for move in moves if move.fault],
        list((_resolvents if task.options.algorithm == "resolution" else _learned)(moves)),
        max((move.line for move in moves), default=0),
    )


def _resolvents(moves: list[Move]) -> Iterator[OwnClause]:
    for move in moves:
        if move.kind == "resolve":
            parents = move.clauses[:2] if len(move.clauses) > 1 else ()
            written = _last_written(move) if len(move.clauses) != 2 else None
            yield OwnClause(written, [each for each in parents if isinstance(each, int)])


def _learned(moves: list[Move]) -> Iterator[OwnClause]:
    """A backjump with no `learn` before it learns the last resolvent."""
    resolvent, later = None, [*moves[1:], Move("")]
    for (move, has_its_clause), following in zip(with_whether_learned(moves), later, strict=False):
        is_put_in = has_its_clause and (move.line, move.column) == (following.line, following.column)
        is_learning = move.kind in ("learn", "lemma") and not is_put_in  # see `with_lemmas_learned`
        if is_learning or (move.kind == "backjump" and not has_its_clause):
            yield OwnClause(_last_written(move) if move.clauses and is_learning else resolvent, [])
        if "uip" not in move.kind:
            resolvent = _last_written(move) if move.kind == "resolve" else None


def _last_written(move: Move) -> Clause | None:
    return next((each for each in reversed(move.clauses) if isinstance(each, tuple)), None)
