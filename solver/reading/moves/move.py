"""A move as it was written, before anything is known about whether it can be made."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ...logic.clauses import Clause, Names

Reference = int | Clause  # a clause by its number, or written out


@dataclass(slots=True)
class Move:
    """Its kind is that of a step, or one of these:

    `assign` is a literal on its own; `imply` is one that a trail does not mark as a decision;
    `uip` says that a literal is a UIP, and `first-uip` that it is the first; `unreadable` has a `fault`.
    """

    kind: str
    line: int = 0
    column: int = 1
    literal: int | None = None
    clauses: tuple[Reference, ...] = ()
    level: int | None = None
    fault: str = ""

    def in_words(self, names: Names) -> str:
        """As it was understood, in the standard notation."""
        parts = [
            "" if self.kind in ("assign", "imply") else self.kind.replace("-", " ").replace("uip", "UIP"),
            names.literal(self.literal) if self.literal else "",
            *(f"c{each}" if isinstance(each, int) else names.clause(each) for each in self.clauses),
            "" if self.level is None else f"{'to' if 'back' in self.kind else 'at'} level {self.level}",
        ]
        return " ".join(filter(None, parts))


def with_whether_learned(moves: Iterable[Move]) -> Iterator[tuple[Move, bool]]:
    """Each move, and whether a `learn` or a `lemma` has already added the clause for the backjump to come."""
    has_its_clause = False
    for move in moves:
        yield move, has_its_clause
        has_its_clause = move.kind in ("learn", "lemma") or (has_its_clause and move.kind == "conflict")


class UnreadableError(Exception):
    """One statement cannot be read. The message says what to write."""
