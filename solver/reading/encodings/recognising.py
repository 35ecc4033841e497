"""Whether a text is an encoding. The rest of this folder is loaded only for one that may be."""

import contextlib
import re

from ...basics.errors import InputError, TooLargeError
from ...logic.problem import Problem
from ..source import Source

LONGEST_SEARCHED = 500_000  # characters
BINDER = r"\b(?:for|some) ++[\w(), ]{1,60}?(?: in\b|∈| =|<|≤)[^\n]{0,200}?(?:\.\.|\w\[|\w_|\w\()"
BIG_OPERATOR = r"(?:[∧∨]|\\big(?:wedge|vee)(?:\\limits)?|(?:and|or)\.big) ?_"
CARDINALITY = r"\b(?i:exactly|at_?most|at_?least)_?(?i:one|two|three|\d++)?\("
LINE_START = r"(?m:^) *+(?:\w++: *+)?[$\\\[(¬~ ]*+"
CONSTRUCT = re.compile(rf"{BINDER}|{BIG_OPERATOR}|{CARDINALITY}|(?m:^) *+let ++\w++ *+=")
STARTS_A_LINE = re.compile(rf"{LINE_START}(?:{BINDER}|{BIG_OPERATOR}|{CARDINALITY})")
A_PROGRAM = re.compile(
    r"(?m)^ *+(?:import|from|def) \w|\b(?:range|print|add_clause|append)\(|\.add\(|= *+\[\["
)


def read_encoding(source: Source) -> Problem | None:
    """For a text that has a range, a `let` or a cardinality constraint."""
    text = source.clean[:LONGEST_SEARCHED]
    if not CONSTRUCT.search(text) or A_PROGRAM.search(text):
        return None
    try:
        return _read(source)
    except InputError as error:
        if isinstance(error, TooLargeError) or STARTS_A_LINE.search(text):
            raise
        return None  # it may be prose, such as "let F = a ∨ b"


def read_instead(source: Source, *, is_refused: bool) -> Problem | None:
    """For a text that the search in prose refused or doubts. It may have atoms such as On(A,B) or q[1,2]."""
    fresh = Source(source.text, [], options=source.options)
    if len(fresh.clean) > LONGEST_SEARCHED or A_PROGRAM.search(fresh.clean):
        return None
    if is_refused and (CONSTRUCT.search(fresh.clean) or re.search(r"\w\[\w", fresh.clean)):
        return _read(fresh)
    with contextlib.suppress(InputError):
        return _read(fresh) if re.search(r"\w[(\[]", fresh.clean) else None
    return None


def _read(source: Source) -> Problem:
    from .reader import read

    return read(source)
