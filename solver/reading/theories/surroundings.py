"""The words of an exercise around its formula. Only what cannot be part of a formula is set aside."""

import re

from ...basics.errors import quote
from ...basics.wording import listing
from ...logic.atoms import NUMBERS
from ...logic.problem import Problem
from ..questions import A_GOAL, GOAL_LEFT_OUT, NO_GOAL, NOT_VALIDITY
from ..source import Source

CONNECTIVE = r"(?i:and|or|not|xor|implies|iff|mod)\b"
WORD = rf"\b(?!{CONNECTIVE})[^\W\d_]{{2,}}+"
PLAIN = r"[\w .,;?'\-]"  # no bracket, comparison or sign of a connective
NAMING_NUMBERS = {"integers": r"(?i)\binteger|ℤ", "reals": r"(?i)\b(?:real|rational)|[ℝℚ]"}
SURROUNDINGS = re.compile(
    "|".join(
        [
            # A line of words, or a lead-in up to a colon.
            rf"(?m:^)(?={PLAIN}{{0,300}}?{WORD} +{WORD}){PLAIN}{{1,400}}+(?::(?!=)|(?m:$))",
            rf"(?m:^)(?={PLAIN}{{0,300}}?{WORD} +{WORD}){PLAIN}{{1,400}}\?(?= )",  # a question before it
            # A lead-in may have words in brackets, as in "Use DPLL(T):".
            rf"(?m:^)(?=.{{0,300}}?{WORD} +{WORD})(?:{PLAIN}|\({PLAIN}{{1,40}}+\)){{1,400}}:(?!=)",
            rf"(?m:^){PLAIN}{{0,200}}?{WORD} (?:whether|that) (?=.{{1,2000}} is (?:un)?satisfiable)",
            rf" is (?:un)?satisfiable{PLAIN}{{0,200}}+(?m:$)",
            rf"(?m:^)(?: *+Is|{WORD} +{WORD}{PLAIN}{{0,100}}?, is) (?=.{{1,2000}}satisfiable)",
            rf" (?:un)?satisfiable{PLAIN}{{0,200}}\?",
            r"(?:[φϕψΦΨ]|\\(?:(?:var)?phi|psi|Phi|Psi)) *+=(?= *+(?:[(¬]|\\(?:left|neg|lnot)))",  # φ = (…
        ]
    )
)


def set_words_aside(source: Source) -> str:
    """Notes what it blanks, and returns those words."""
    found = [each[0].strip() for each in SURROUNDINGS.finditer(source.clean)]
    if found:
        source.respell(SURROUNDINGS.pattern)
        source.note(f"Set aside as not part of the formula: {listing(list(map(quote, found)), 4)}.")
    return " ".join(found)


def warn_of_another_question(words: str, problem: Problem) -> None:
    """The words may name other numbers than the theory has, or ask for validity."""
    theory = problem.abstraction.theory if problem.abstraction else "none"
    if theory in NUMBERS:
        named = [name for name, pattern in NAMING_NUMBERS.items() if re.search(pattern, words)]
        if named and NUMBERS[theory] not in named:
            doubt = f"The words speak of the {named[0]}, but this is solved over the {NUMBERS[theory]}."
            problem.warning = f"Check the reading. {doubt}"
            problem.theories = ["rdl" if theory == "idl" else "idl"]
    if problem.question != "valid" and A_GOAL.search(words) and not NO_GOAL.search(words):
        problem.warning = f"Check the reading. {GOAL_LEFT_OUT} {NOT_VALIDITY}"
