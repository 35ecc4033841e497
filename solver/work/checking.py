"""From a task and a student's text to its marking."""

import contextlib
from collections.abc import Iterator, Mapping
from typing import Any

from ..basics.checks import one_of
from ..basics.errors import InputError, TooLargeError
from ..basics.limits import BudgetSpentError, Clock
from ..methods.judging import Terms
from ..methods.registry import METHODS
from ..methods.resolving import PRESETS
from ..methods.scripts import moves_in
from ..methods.shared_options import as_moves_text
from ..pipeline import complete, prepare
from ..reading.reader import Formula
from ..runs.options import Options
from ..runs.task import Task
from .marking import Marking
from .report import Fault, Report
from .statement import statement

UNTIL = ("verdict", "backjump")
BY_HAND = [name for name, method in METHODS.items() if method.referee]


def check(formula: Formula, work: str | bytes | list[str], /, **options: Any) -> Report:
    """Judge a written run of a formula. Wrong work is an answer, with `ok`, `score` and `faults`.

    Raises InputError for a formula or an option that cannot be used.
    """
    return report_on(*task_and_terms(formula, options, Clock()), work)


def task_and_terms(
    formula: Formula, options: Mapping[str, Any], clock: Clock, understood: str | None = None
) -> tuple[Task[Options], Terms]:
    options = dict(options)
    until = one_of("until", options.pop("until", "verdict"), UNTIL)
    # A task for CDCL that names pure literals means them, though a run does not.
    if options.get("algorithm", "cdcl") == "cdcl" and "pure_literals" in options:
        options.setdefault("pure_in_cdcl", options.pop("pure_literals"))
    task = prepare(formula, options, clock, understood)
    algorithm = task.options.algorithm
    if algorithm not in BY_HAND:
        raise InputError(f"Work with {algorithm} cannot be checked. Use one of: {', '.join(BY_HAND)}.")
    if until == "backjump" and algorithm != "cdcl":
        raise InputError(f"Only CDCL backjumps, so a task for {algorithm} goes on until its verdict.")
    if getattr(task.options, "choices", ()):
        raise InputError(
            "A task takes no choices. Write its first moves as its script.", suggestion={"choices": []}
        )
    names = {*options, *PRESETS[options.get("preset", "textbook")]}.intersection(
        task.options.__struct_fields__
    )
    return task, Terms({name: getattr(task.options, name) for name in sorted(names)}, until)


def report_on(task: Task[Options], terms: Terms, work: object) -> Report:
    with _within_the_budget():
        return _marked(task, terms, work).report()


def progress_on(task: Task[Options], terms: Terms, work: object) -> dict[str, Any]:
    """For the page: the task in words, the report, the run as far as the work goes, and hints."""
    with _within_the_budget():
        marking = _marked(task, terms, work)
        report, referee = marking.report(), marking.referee
        hints = [] if report.ok else referee.hints()
        asked = statement(task.options.algorithm, terms, has_script=bool(getattr(task.options, "script", "")))
        run = complete(referee.task, referee.conclude)
        return {"statement": asked, "report": report, "hints": hints, "run": run}


def unreadable_in(task: Task[Options], work: object) -> list[Fault]:
    with _within_the_budget():
        moves = moves_in(as_moves_text(work, "work"), task)
    return [Fault(line=move.line, message=move.fault, kind=move.kind) for move in moves if move.fault]


def _marked(task: Task[Options], terms: Terms, work: object) -> Marking:
    script = getattr(task.options, "script", "")
    moves_in(script, task)  # either text can add variables, which renumbers those of the other
    moves = moves_in(as_moves_text(work, "work"), task)
    start = METHODS[task.options.algorithm].referee
    assert start is not None
    return Marking(start(task, terms, moves_in(script, task)), moves)


@contextlib.contextmanager
def _within_the_budget() -> Iterator[None]:
    try:
        yield
    except BudgetSpentError as spent:
        raise TooLargeError(f"The work could not be checked to its end. {spent}") from None
