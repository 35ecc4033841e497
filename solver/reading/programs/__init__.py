"""A text in the language of a tool says itself where its formula is, so that need not be guessed.

Each language's `read` gives the questions that a program asks, as places in its text.
"""

from ..source import Source
from . import clause_lists, isabelle, lean, prolog, python, smtlib, tptp
from .excerpt import Excerpt
from .program import Program

# The first that finds a question reads the text.
LANGUAGES = (
    smtlib.read,
    tptp.read,
    lean.read,
    isabelle.read,
    clause_lists.read,
    prolog.read,
    python.read,
)


def quote_from_a_program(source: Source) -> Excerpt | None:
    if source.has('"satstep"'):
        source.refuse('"satstep" *+:', "This is a saved run. Drop the file on the page to open it.")
    for read in LANGUAGES:
        program = Program(source)
        if (questions := read(program)) and (excerpt := program.excerpt(questions)):
            return excerpt
    return None
