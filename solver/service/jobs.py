"""The work behind each POST /api/<job>. Each is a pure function of its request."""

import contextlib
import dataclasses
from collections.abc import Callable
from typing import Any

import msgspec
from msgspec import Struct

from ..basics.checks import one_of, whole_number
from ..basics.errors import InputError, TooLargeError
from ..basics.limits import BudgetSpentError, Clock
from ..basics.wording import digits_of
from ..logic.conversion import FORMS, convert
from ..methods.interface import ExportRequest
from ..methods.refutation import refutation
from ..methods.registry import METHODS
from ..methods.resolving import resolve_options
from ..pipeline import complete, counted, prepare, reading_options
from ..reading.decoding import OF_MOVES, decode
from ..reading.summary import account_of
from ..runs.options import Options
from ..runs.task import Task
from ..teaching.exercises import exercise
from ..teaching.generators import generate
from ..teaching.growth import chain_conflicts
from .messages import Lesson, Reply, Request, json_reply, refusal

CLOCKED_JOBS = ("run", "read", "decode", "detail", "equivalent", "proof", "hand")  # see is_brief
COURSE_JOBS = (
    "check",
    "hand",
    "drill",
    "variant",
    "hand-out",
    "encode",
    "unpack",
    "grade",
    "summary",
    "exam",
)
LONGEST_BRIEF_REQUEST = 8_000
# An export solves the formula again. This much extra time lets it reach the end of a run that timed out.
EXPORT_EXTRA_TIME_SHARE = 0.6


def perform(request: Request, clock: Clock) -> Reply:
    return dataclasses.replace(reply_to(request, clock).gzipped(), is_cut_short=clock.ran_out)


def reply_to(request: Request, clock: Clock) -> Reply:
    try:
        return JOBS[request.job](request, clock)
    except InputError as error:
        return refusal(error)
    except BudgetSpentError as spent:  # before any step was made
        return refusal(TooLargeError(f"{spent} Try a smaller formula."))


def is_brief(request: Request) -> bool:
    """Whether the request may run on the server's own thread: all its work is small, or obeys the clock."""
    if request.job not in CLOCKED_JOBS or len(request.body) > LONGEST_BRIEF_REQUEST:
        return False
    if not request.is_json and (not request.json.isascii() or request.body.startswith(b"BZh")):
        return False  # perhaps compressed (BZh starts bzip2), and so of any size
    try:
        return bool(msgspec.json.decode(request.json)["options"]["cnf"] != "distribute")
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError, KeyError, TypeError):
        return True


def _task(lesson: Lesson, clock: Clock) -> Task[Options]:
    task = prepare(lesson.formula, lesson.options or {}, clock, lesson.understood)
    task.stops_at_a_fault = lesson.partial
    return task


class RunRequest(Lesson):
    up_to: int | None = None  # the page first asks for the start of a run, to have something to show


def _run(request: Request, clock: Clock) -> Reply:
    if not request.is_json:
        return json_reply(complete(prepare(request.body, {}, clock)))
    asked = request.parse(RunRequest)
    task = _task(asked, clock)
    if asked.up_to is not None:
        task.budget.max_steps = min(task.options.max_steps, whole_number("up_to", asked.up_to, 1, 1_000_000))
    run = complete(task)
    if run.result == "unknown" and len(run.steps) == task.budget.max_steps < task.options.max_steps:
        run.legend["unfinished"] = True
        run.notes = [note for note in run.notes if not note.startswith("Stopped at")]
    return json_reply(run)


def _count(request: Request, clock: Clock) -> Reply:
    lesson = request.parse(Lesson) if request.is_json else None
    count = counted(lesson.formula if lesson else request.body, (lesson and lesson.options) or {}, clock)
    return json_reply({"count": msgspec.Raw(digits_of(count).encode())})


def _read(request: Request, clock: Clock) -> Reply:
    """Half-typed text is to be expected here, so a fault in it is an answer and not a refusal."""
    lesson = request.parse(Lesson)
    try:
        options, _ = resolve_options(lesson.options or {})
        return json_reply(account_of(lesson.formula, reading_options(options, clock)))
    except InputError as error:
        return json_reply({"error": error.as_json()})


class ConversionRequest(Lesson):
    form: str = "cnf"


def _conversion(request: Request, clock: Clock) -> Reply:
    asked = request.parse(ConversionRequest)
    return json_reply(convert(_task(asked, clock).problem, one_of("form", asked.form, FORMS)))


class DetailRequest(Lesson):
    first: int = 0


def _detail(request: Request, clock: Clock) -> Reply:
    asked = request.parse(DetailRequest)
    task = _task(asked, clock)
    if (inspect := METHODS[task.options.algorithm].inspect) is None:
        raise InputError(f"The method {task.options.algorithm} has no inner state to show.")
    details = inspect(task, whole_number("first", asked.first, 0, task.options.max_steps))
    if clock.ran_out:
        raise TooLargeError(
            "This step is too far into the run for its details to be found in the time limit."
        )
    return json_reply(details)


def _equivalent(request: Request, clock: Clock) -> Reply:
    task = _task(request.parse(Lesson), clock)
    find = METHODS[task.options.algorithm].options_for_script
    return json_reply({"options": find(task) if find else None})


def _proof(request: Request, clock: Clock) -> Reply:
    return json_reply(refutation(complete(_task(request.parse(Lesson), clock))))


def _implications(request: Request, clock: Clock) -> Reply:
    from ..logic.two_sat import implications  # imported late: NetworkX is slow to load

    return json_reply(implications(_task(request.parse(Lesson), clock).problem.clauses))


class ExportFields(Lesson):
    what: str = ""
    format: str = ""
    step: int | None = None
    first: int | None = None
    title: str = ""
    colour: bool = True
    view: dict[str, str | bool | int | None] = {}


def _export(request: Request, clock: Clock) -> Reply:
    # Imported late: the drawing libraries are slow to load, and only exports need them.
    from ..export.files import MEDIA_TYPES, export, file_name

    asked = request.parse(ExportFields)
    clock.extend(EXPORT_EXTRA_TIME_SHARE)
    task = _task(asked, clock)
    wanted = ExportRequest(
        asked.formula,
        task.problem,
        complete(task),
        asked.format,
        asked.step,
        asked.colour,
        asked.view,
        asked.first,
        asked.title,
    )
    content = export(asked.what, wanted)
    headers = {"Content-Disposition": f'attachment; filename="{file_name(asked.what, wanted)}"'}
    return Reply(content, 200, MEDIA_TYPES.get(asked.format, "text/plain; charset=utf-8"), headers)


class GenerateRequest(Struct, forbid_unknown_fields=True):
    family: str = ""
    parameters: dict[str, Any] = {}


def _generate(request: Request, _clock: Clock) -> Reply:
    asked = request.parse(GenerateRequest)
    return json_reply({"formula": generate(asked.family, **asked.parameters)})


def _exercise(request: Request, _clock: Clock) -> Reply:
    return json_reply({"formula": exercise(**request.parse(GenerateRequest).parameters)})


def _decode(request: Request, _clock: Clock) -> Reply:
    """A file that was opened in the page: a formula, or a written run, which may be longer."""
    from ..reading.moves.lines import looks_like_moves  # imported late: its patterns are slow to compile

    with contextlib.suppress(TooLargeError):
        text, notes = decode(request.body, OF_MOVES)
        if looks_like_moves(text):
            return json_reply({"text": text, "notes": notes, "isScript": True})
    text, notes = decode(request.body)
    return json_reply({"text": text, "notes": notes})


def _course_job(request: Request, clock: Clock) -> Reply:
    from . import course_jobs  # imported late, so that the static site's first run does not wait for it

    return course_jobs.JOBS[request.job](request, clock)


JOBS: dict[str, Callable[[Request, Clock], Reply]] = {
    "run": _run,
    "count": _count,
    "read": _read,
    "conversion": _conversion,
    "decode": _decode,
    "detail": _detail,
    "equivalent": _equivalent,
    "proof": _proof,
    "implications": _implications,
    "export": _export,
    "generate": _generate,
    "exercise": _exercise,
    "growth": lambda _request, _clock: json_reply(chain_conflicts()),
    **dict.fromkeys(COURSE_JOBS, _course_job),
}
