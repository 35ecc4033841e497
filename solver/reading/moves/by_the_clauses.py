"""Lines that can be read in two ways, where the formula's clauses show which is meant."""

import re
from collections.abc import Sequence

from ...logic.clauses import Clause
from .move import Move
from .vocabulary import Vocabulary

ROW_AND_CLAUSE = re.compile(r"(?i)((?>(?:[-¬~!]?\w++\s++){2,}))[(\[]c([0-9]{1,9})[)\]]")  # "¬b d (c1)"


def is_a_resolvent(text: str, before: list[Move], clauses: Sequence[Clause], vocabulary: Vocabulary) -> bool:
    """In an analysis, "¬b d (c1)" is one if it has all of c1 but a pivot. Elsewhere it propagates d.

    If the moves `before` turn out to be the false clause, copied out as a first line, they are removed.
    """
    if not (row := ROW_AND_CLAUSE.fullmatch(text)) or not 0 < int(row[2]) <= len(clauses):
        return False
    written = set(vocabulary.clause(row[1]))
    pivots = set(clauses[int(row[2]) - 1]) - written
    if len(pivots) != 1 or (clashing := -pivots.pop()) in written:
        return False
    if before and before[0].line == before[-1].line and all(move.kind == "assign" for move in before):
        first_line = {move.literal or 0 for move in before}
        if len(first_line) > 1 and first_line - written == {clashing} and first_line in map(set, clauses):
            before.clear()
    return not before or before[-1].kind in ("conflict", "resolve")


def assignment_in(move: Move, clauses: Sequence[Clause]) -> list[Move]:
    """Takes the set out of "{a, b} conflict c1", if it makes c1 false and so cannot be c1."""
    match move.kind, move.clauses:
        case "conflict", (tuple(literals), int(number)) if 0 < number <= len(clauses):
            if literals and all(-literal in literals for literal in clauses[number - 1]):
                move.clauses = (number,)
                return [Move("assign", move.line, move.column, literal) for literal in literals]
    return []
