"""Text or the bytes of a file, in any notation, to a problem."""

import contextlib
import gc
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from ..basics.errors import InputError, TooLargeError
from ..logic.problem import Problem
from .decoding import decode
from .dimacs import read_dimacs
from .encodings.recognising import read_encoding, read_instead
from .families import families_by_name, picture_in
from .lists import read_lists
from .pasted import read_pasted
from .prose.markup import undo_copying
from .source import ReadingOptions, Source
from .strict import read_strictly, strict_text
from .theories.recognising import read_theory, theories_for

# The notations that have a grammar of their own. Each gives None for a text that is not in it.
NOTATIONS: tuple[Callable[[Source], Problem | None], ...] = (read_dimacs, read_encoding, read_theory)
READ_DIFFERENTLY = (
    "When this was saved, its text was read in another way than it would be now. That reading is used. "
    "Edit the text to have it read anew."
)

Formula = str | bytes | Iterable[Iterable[int]]


def read(formula: Formula, understood: str | None = None, **options: Any) -> Problem:
    """`options` are the fields of ReadingOptions.

    `understood` is the text in the strict notation, as a link or a task stores it. It overrides the text.
    Pass "" to have the strict notation worked out and stored in `problem.understood`.
    """
    wanted = ReadingOptions(**options)
    if not isinstance(formula, str | bytes | bytearray | memoryview):
        return _with_clauses(read_lists(formula), wanted)
    source = Source(*decode(formula if isinstance(formula, str) else bytes(formula)), options=wanted)
    try:
        with _collector_paused():
            return read_source(source, understood)
    except InputError as error:
        if theories := theories_for(source):
            advice = f"To solve it in a theory, set the option theory to {' or '.join(theories)}."
            if source.options.theory == "none":
                error.message = f"{advice} As a Boolean formula it has a fault. {error.message}"
            else:
                error.message += (
                    f" It can be read under the theory {' or '.join(theories)}, if that is meant."
                )
            error.suggestion = {"theory": theories[0]} if len(theories) == 1 else None
        raise


def read_source(source: Source, understood: str | None = None) -> Problem:
    try:
        problem = _as_written(source)
    except InputError:
        if understood and source.options.theory == "none":
            return _as_understood(understood, source.options)
        raise
    understood = None if problem.abstraction and source.options.theory != "none" else understood
    if understood is not None and not problem.is_strict:
        problem.understood, problem.theories = strict_text(problem), theories_for(source)
    if understood and understood != problem.understood:
        problem = _as_understood(understood, source.options)
    else:
        problem = _with_clauses(problem, source.options)
    if not problem.is_strict and (picture := picture_in(source.text)):
        problem.families = families_by_name(problem, picture)
    return problem


def _as_written(source: Source) -> Problem:
    problem = _in_a_notation(source)
    if not problem and undo_copying(source):
        problem = _in_a_notation(source)
    if problem:
        return problem
    try:
        problem = read_pasted(source, source.options.question == "valid")
    except InputError as refusal:
        if isinstance(refusal, TooLargeError) or not (problem := read_instead(source, is_refused=True)):
            raise
    return (read_instead(source, is_refused=False) if problem.warning else None) or problem


def _in_a_notation(source: Source) -> Problem | None:
    return next(filter(None, (read_notation(source) for read_notation in NOTATIONS)), None)


def _as_understood(understood: str, options: ReadingOptions) -> Problem:
    source = Source(decode(understood)[0], [])
    problem = read_dimacs(source) or read_strictly(source)
    problem.understood, problem.notes = understood, [READ_DIFFERENTLY]
    return _with_clauses(problem, options)


def _with_clauses(problem: Problem, options: ReadingOptions) -> Problem:
    if not problem.is_strict:
        problem.convert(options.question, options.cnf)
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
