"""Under a theory, a move may have atoms as they are written, and `lemma` is a move of its own."""

import re

from ...basics.errors import InputError
from ...logic.problem import Problem
from .move import UnreadableError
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
