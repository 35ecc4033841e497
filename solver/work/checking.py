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
from .report import Report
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
    if getattr(task.options, "all_models", False):
        raise InputError("A task ends at its first model.", suggestion={"all_models": False})
    names = {*options, *PRESETS[options.get("preset", "textbook")]}.intersection(
        task.options.__struct_fields__
    )
    return task, Terms({name: getattr(task.options, name) for name in sorted(names)}, until)


def report_on(task: Task[Options], terms: Terms, work: object) -> Report:
    with within_the_budget():
        return marked(task, terms, work).report()


def progress_on(task: Task[Options], terms: Terms, work: object) -> dict[str, Any]:
    """For the page: the task in words, the report, the run as far as the work goes, and hints."""
    with within_the_budget():
        marking = marked(task, terms, work)
        faults, referee = marking.faults(), marking.referee
        report = {"ok": not faults, "faults": faults}
        hints = referee.hints() if faults else []
        has_script = bool(getattr(task.options, "script", ""))
        theory = task.options.theory if task.problem.abstraction else "none"
        asked = statement(task.options.algorithm, terms, has_script=has_script, theory=theory)
        run = complete(referee.task, referee.conclude)
        return {
            "statement": asked,
            "report": report,
            "hints": hints,
            "run": run,
            "lastLine": marking.last_move_line,
        }


def marked(task: Task[Options], terms: Terms, work: object) -> Marking:
    script = moves_in(getattr(task.options, "script", ""), task)  # first, since it can add variables
    moves = moves_in(as_moves_text(work, "work"), task, may_add_variables=False)
    start = METHODS[task.options.algorithm].referee
    assert start is not None
    return Marking(start(task, terms, script), moves)


@contextlib.contextmanager
def within_the_budget() -> Iterator[None]:
    try:
        yield
    except BudgetSpentError as spent:
        raise TooLargeError(f"The work could not be checked to its end. {spent}") from None
