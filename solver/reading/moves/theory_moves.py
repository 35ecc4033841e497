"""Under a theory, a move may have atoms as they are written, and `lemma` is a move of its own."""

import itertools
import re

from ...basics.errors import InputError
from ...logic.problem import Problem
from .move import Move, Reference, UnreadableError
from .verbs import WORD

LEMMA = r"(?:(?:t|theory)[\s_-]*+)?lemma|(?:t|theory)[\s_-]*+learn"
NUMBER_AND_VERB = re.compile(rf"(?i)\s*+(?:\d++[.)]\s*+)?(?:(?P<lemma>{LEMMA})|{WORD})(?![\w'])[\s:]*+")


class TheoryMoves:
    def __init__(self, problem: Problem) -> None:
        from ..theories.literals import AtomNames  # imported late: most runs have no theory

        self._atoms = AtomNames(problem)

    def in_boolean_names(self, statement: str) -> tuple[str, bool]:
        """And whether it is a lemma, which comes back as a `learn`, since the two are written alike."""
        if not (verb := NUMBER_AND_VERB.match(statement)):
            return statement, False
        is_a_clause = verb.lastgroup in ("lemma", "learn", "conflict")
        try:
            rest = self._atoms.in_place_of_atoms(statement[verb.end() :], is_a_clause=is_a_clause)
        except InputError as error:
            raise UnreadableError(error.message) from None
        return (f"learn {rest}", True) if verb["lemma"] else (verb[0] + rest, False)


def with_lemmas_learned(moves: list[Move], given_count: int, *, is_marked: bool) -> list[Move]:
    """Courses backjump straight from a false lemma. A run first learns it again, under a new number.

    This puts that `learn` in, and moves the writer's later numbers up. A script that names no reason after
    its backjump is left alone, since it may be leaving out a whole analysis.
    """
    found: list[Move] = []
    count, lemma = given_count, None  # clauses so far, as the run numbers them; the lemma just stated
    put_in: list[int] = []  # the numbers of the clauses that were put in
    asserted_by = 0

    def renumbered(reference: Reference) -> Reference:
        if isinstance(reference, int):
            for number in put_in:
                reference += reference >= number
        return reference

    for move, following in itertools.pairwise([*moves, Move("")]):
        move.clauses = (asserted_by,) if asserted_by else tuple(map(renumbered, move.clauses))
        asserted_by = 0
        if move.kind == "backjump" and lemma:
            reasons = [renumbered(each) for each in following.clauses if isinstance(each, int)]
            is_the_reason = following.kind == "propagate" and reasons == [count]
            if is_the_reason or (is_marked and count + 1 not in reasons):
                found.append(Move("learn", move.line, move.column, clauses=lemma.clauses[-1:]))
                put_in.append(count := count + 1)
                asserted_by = count if is_the_reason else 0
            else:
                count += 1
        count += move.kind in ("lemma", "learn")
        lemma = move if move.kind == "lemma" and move.clauses else lemma if move.kind == "conflict" else None
        found.append(move)
    return found
