"""A move as it was written, before anything is known about whether it can be made."""

from dataclasses import dataclass

from ...logic.clauses import Clause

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


class UnreadableError(Exception):
    """One statement cannot be read. The message says what to write."""
