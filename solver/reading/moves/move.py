"""A move as it was written, before anything is known about whether it can be made."""

from dataclasses import dataclass

from ...logic.clauses import Clause

Reference = int | Clause  # a clause by its number, or written out


@dataclass(slots=True)
class Move:
    """Its kind is that of a step, or one of three more.

    `assign` is a literal on its own; `imply` is one that a trail does not mark as a decision;
    `unreadable` has a `fault`.
    """

    kind: str
    line: int = 0
    column: int = 1
    literal: int | None = None
    clauses: tuple[Reference, ...] = ()
    level: int | None = None
    has_either_sign: bool = False  # "resolve on p" names a variable
    fault: str = ""


class UnreadableError(Exception):
    """One statement cannot be read. The message says what to write."""
