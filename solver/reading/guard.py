"""The one guard against a misreading. Guesses can be wrong, so it looks at what they left out or joined.

If any of that looks like formula, the verdict carries a warning.
"""

from ..logic.problem import Problem
from .grammar.kinds import Kind
from .grammar.lexer import tokenize
from .grammar.shapes import Shapes
from .grammar.tokens import Token
from .names import SHORT
from .questions import doubt_on_the_question
from .source import LOOSE, Source

LONGEST_SEARCHED = 50_000  # characters
# In these shapes (see grammar/shapes.py) a `name` is a variable of the formula, a `doubtful` one is any other
# short name, and `call` is a bracket that touches the name before it. They find "a ∨ b", "¬a" and "f(a)".
OPERAND = "[not open]{0,9} [name doubtful]"
A_CONNECTIVE = f"{OPERAND} [prime close]{{0,9}} [connective turnstile] {OPERAND} .* | open? not {OPERAND} .*"
A_NAMING = ". call name (?: comma name )* close [equals colon]"  # F(a, b) =
A_CALL = f"""(?!{A_NAMING}) (?: [name doubtful] call [name doubtful]
    | word call (?=[^close square junk prime]{{0,40}} comma) [^close]{{0,40}} name ) .*"""


def warning(source: Source, problem: Problem, asks_validity: bool) -> str:
    """The warning for the verdict, or "" if nothing is in doubt."""
    left_out = "\n".join(source.left_out)[:LONGEST_SEARCHED]
    question = doubt_on_the_question(source, problem, left_out, asks_validity)
    doubts = [*source.doubts, _note_on_formula_in(left_out, set(problem.variables)), question]
    doubt = next(filter(None, doubts), "")
    if doubt and not source.notes:
        source.note(doubt)
    return f"Check the reading. {doubt}" if doubt else ""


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
