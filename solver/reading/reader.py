"""Text or the bytes of a file, in any notation, to a problem."""

import contextlib
import gc
from collections.abc import Callable, Iterable, Iterator

from ..basics.errors import InputError
from ..logic.cnf import to_cnf
from ..logic.problem import Problem, as_formulas
from ..logic.tseitin import helper_names
from .decoding import decode
from .dimacs import read_dimacs
from .lists import read_lists
from .pasted import read_pasted
from .prose.markup import undo_copying
from .source import Source
from .strict import read_strictly, strict_text

# The notations that have a grammar of their own. Each gives None for a text that is not in it.
NOTATIONS: tuple[Callable[[Source], Problem | None], ...] = (read_dimacs,)
READ_DIFFERENTLY = (
    "When this was saved, its text was read in another way than it would be now. That reading is used. "
    "Edit the text to have it read anew."
)

Formula = str | bytes | Iterable[Iterable[int]]


def read(
    formula: Formula, question: str = "satisfiable", cnf: str = "auto", understood: str | None = None
) -> Problem:
    """`understood` is the text in the strict notation, as a link or a task stores it. It overrides the text.

    Pass "" to have the strict notation worked out and stored in `problem.understood`.
    """
    if not isinstance(formula, str | bytes | bytearray | memoryview):
        return _with_clauses(read_lists(formula), question, cnf)
    source = Source(*decode(formula if isinstance(formula, str) else bytes(formula)))
    with _collector_paused():
        return read_source(source, question, cnf, understood)


def read_source(source: Source, question: str, cnf: str, understood: str | None = None) -> Problem:
    try:
        problem = _as_written(source, question)
    except InputError:
        if understood:
            return _as_understood(understood, question, cnf)
        raise
    if understood is not None:
        problem.understood = strict_text(problem)
    if understood and understood != problem.understood:
        return _as_understood(understood, question, cnf)
    return _with_clauses(problem, question, cnf)


def _as_written(source: Source, question: str) -> Problem:
    problem = _in_a_notation(source)
    if not problem and undo_copying(source):
        problem = _in_a_notation(source)
    return problem or read_pasted(source, question == "valid")


def _in_a_notation(source: Source) -> Problem | None:
    return next(filter(None, (read_notation(source) for read_notation in NOTATIONS)), None)


def _as_understood(understood: str, question: str, cnf: str) -> Problem:
    source = Source(decode(understood)[0], [])
    problem = _in_a_notation(source) or read_strictly(source)
    problem.understood, problem.notes = understood, [READ_DIFFERENTLY]
    return _with_clauses(problem, question, cnf)


def _with_clauses(problem: Problem, question: str, cnf: str) -> Problem:
    """Sets the question and converts to CNF. Clauses that are asked to be satisfiable stay as they are."""
    problem.question = "valid" if problem.conclusion else question
    if problem.premises is None:
        if question == "satisfiable":
            return problem
        problem.premises = as_formulas(problem.clauses, problem.variables)
    variables = problem.variables
    converted = to_cnf(problem.target, variables, cnf)
    problem.clauses, problem.conversion = converted.clauses, converted.conversion
    problem.definitions = converted.definitions
    problem.variables = variables + helper_names(variables, len(converted.definitions))
    return problem


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """Pauses the garbage collector, whose search for cycles can take half the time of a long reading."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
