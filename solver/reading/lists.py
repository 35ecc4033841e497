"""Clauses as lists of integers, as PySAT and pycosat take them."""

import itertools
import operator
from collections.abc import Iterable
from typing import Any

from ..basics.errors import InputError, quote
from ..basics.limits import (
    MAX_CLAUSES,
    MAX_TEXT_BYTES,
    MAX_VARIABLES,
    too_many_clauses,
    too_many_variables,
    too_much_text,
)
from ..logic.problem import Problem
from .names import numbered

ADVICE = "A formula is a text, or clauses as lists of integers other than 0, such as [[1, -2], [2]]."


def read_lists(given: Any) -> Problem:
    if not isinstance(given, Iterable):
        raise InputError(f"{quote(given)} is no formula. {ADVICE}")
    clauses, room = [], MAX_TEXT_BYTES
    for number, clause in enumerate(given, 1):
        try:
            literals = list(itertools.islice(clause, room + 1))
            clauses.append(tuple(dict.fromkeys(map(operator.index, literals))))
        except TypeError:
            raise InputError(f"Clause {number} is {quote(clause)}. {ADVICE}") from None
        if 0 in clauses[-1] or bool in map(type, literals):
            raise InputError(f"Clause {number} is {quote(literals[:20])}. {ADVICE}")
        if number > MAX_CLAUSES:
            raise too_many_clauses()
        if (room := room - len(literals)) < 0:
            raise too_much_text()
    if (highest := max(map(abs, itertools.chain(*clauses)), default=0)) > MAX_VARIABLES:
        raise too_many_variables()
    return Problem(numbered(highest), clauses)
