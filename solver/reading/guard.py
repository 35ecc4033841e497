"""The one guard against a misreading. Guesses can be wrong, so it looks at what they left out or joined.

If any of that looks like formula, the verdict carries a warning.
"""

import re

from ..logic.problem import Problem
from ..logic.syntax import Op
from .grammar.kinds import Kind
from .grammar.lexer import tokenize
from .grammar.shapes import Shapes
from .grammar.tokens import Token
from .names import SHORT
from .source import LOOSE, Source

LONGEST_SEARCHED = 50_000  # characters
# In these shapes (see grammar/shapes.py) a `name` is a variable of the formula, a `doubtful` one is any other
# short name, and `call` is a bracket that touches the name before it. They find "a ∨ b", "¬a" and "f(a)".
OPERAND = "[not open]{0,9} [name doubtful]"
A_CONNECTIVE = f"{OPERAND} [prime close]{{0,9}} [connective turnstile] {OPERAND} .* | open? not {OPERAND} .*"
A_NAMING = ". call name (?: comma name )* close [equals colon]"  # F(a, b) =
A_CALL = f"""(?!{A_NAMING}) (?: [name doubtful] call [name doubtful]
    | word call (?=[^close square junk prime]{{0,40}} comma) [^close]{{0,40}} name ) .*"""
VALIDITY = "v[aá]lid|tautolog|gültig|тавтолог|общезначим|永真|重言"
A_GOAL = re.compile(
    rf"(?i){VALIDITY}|entail|consequence|conclu|counter-?(?:model|example)|falsif|gegenbeispiel"
    r"|\b(?:prove|theorem|lemma|(?<!as )follows?|folgt|deduce|infer|show that|implies|imply)\b"
)
ASKED_ABOUT = re.compile(r"(?i)\b(?:show|derive|get) (\w++)|\b(?:is|does) (\w++)[\w ]{0,20}\?")
AN_EQUIVALENCE = re.compile("(?i)[eéä]quivalen|эквивалент|равносильн|等价")
A_CONVERSION = re.compile("(?i)[ckd]nf|normal|convert|transform|claus|klausel|an equivalent")
NO_GOAL = re.compile(
    r"(?i)satisf|\bsat\b|unsat|erfüllbar|выполним|满足|consisten|contradict|refut|empty clause"
)
NOT_VALIDITY = (
    "This asks whether the formula is satisfiable. To ask whether it is valid, put ⊨ just before it."
)
NOT_EQUIVALENCE = "To ask whether two formulas are equivalent, write ⊨ (one) ↔ (other)."
EQUIVALENCE_LEFT_OUT = "The words seem to ask whether formulas are equivalent, which this does not answer."
GOAL_LEFT_OUT = "The words seem to ask whether something follows or is valid, which this does not answer."


def warning(source: Source, problem: Problem, asks_validity: bool) -> str:
    """The warning for the verdict, or "" if nothing is in doubt."""
    left_out = "\n".join(source.left_out)[:LONGEST_SEARCHED]
    doubts = [*source.doubts, _note_on_formula_in(left_out, set(problem.variables))]
    is_answered = source.options.tells_validity and re.search(VALIDITY, left_out, re.IGNORECASE)
    if not problem.conclusion and _asks_for_equivalence(left_out) and not _is_one_iff(problem):
        source.notes.insert(0, NOT_EQUIVALENCE)  # first, since a phone shows only the first notes
        doubts.insert(0, EQUIVALENCE_LEFT_OUT)
    elif not (asks_validity or problem.conclusion or is_answered) and _has_a_goal(
        left_out, set(problem.variables)
    ):
        source.notes.insert(0, NOT_VALIDITY)
        doubts.append(GOAL_LEFT_OUT)
    doubt = next(filter(None, doubts), "")
    if doubt and not source.notes:
        source.note(doubt)
    return f"Check the reading. {doubt}" if doubt else ""


def _has_a_goal(left_out: str, variables: set[str]) -> bool:
    # as in "Is a …?"
    asked_about = {name for names in ASKED_ABOUT.findall(left_out) for name in names} - {"a"}
    has_a_goal = A_GOAL.search(left_out) or asked_about & variables or _asks_for_equivalence(left_out)
    return bool(has_a_goal) and not NO_GOAL.search(left_out)


def _asks_for_equivalence(left_out: str) -> bool:
    return bool(AN_EQUIVALENCE.search(left_out)) and not (
        A_CONVERSION.search(left_out) or NO_GOAL.search(left_out)
    )


def _is_one_iff(problem: Problem) -> bool:
    return [premise.op for premise in problem.premises or []] == [Op.IFF]


def _note_on_formula_in(left_out: str, variables: set[str]) -> str:
    def role(token: Token) -> str:
        if token.kind == Kind.NAME:
            if token.value in variables:
                return Kind.NAME
            return Kind.DOUBTFUL if SHORT.fullmatch(token.value) else Kind.WORD
        if token.kind == "(" and token.touches:
            return Kind.CALL
        is_also_prose = token.text.isalpha() or token.text in ("-", "!", "*", *LOOSE.values())
        return Kind.WORD if is_also_prose else token.kind

    if not left_out.strip():
        return ""
    tokens = tokenize(Source(left_out, []))
    view = tokens.view(role)
    found = view.first(A_CALL) or Shapes(view.replace(Kind.CALL, "(")).first(A_CONNECTIVE)
    return f"{tokens.quoted(*found.span())} was left out." if found else ""
