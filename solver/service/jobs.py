"""The work behind each POST /api/<job>. Each is a pure function of its request."""

from collections.abc import Callable

from solver.errors import InputError
from solver.formula.conversion import FORMS, convert
from solver.formula.decoding import decode
from solver.formula.reading import reading
from solver.limits import Clock
from solver.methods.interface import Task
from solver.options import one_of
from solver.pipeline import complete, prepare
from solver.service.messages import Lesson, Reply, Request, json_reply, refusal


def perform(request: Request, clock: Clock) -> Reply:
    try:
        return JOBS[request.job](request, clock)
    except InputError as error:
        return refusal(error)


def _task(lesson: Lesson, clock: Clock) -> Task:
    return prepare(lesson.formula, lesson.options or {}, clock)


def _run(request: Request, clock: Clock) -> Reply:
    task = _task(request.parse(Lesson), clock) if request.is_json else prepare(request.body, {}, clock)
    return json_reply(complete(task))


def _read(request: Request, clock: Clock) -> Reply:
    """Half-typed text is to be expected here, so a fault in it is an answer and not a refusal."""
    lesson = request.parse(Lesson)
    try:
        return json_reply(reading(_task(lesson, clock).problem))
    except InputError as error:
        return json_reply({"error": error.as_json()})


class ConversionRequest(Lesson):
    form: str = "cnf"


def _conversion(request: Request, clock: Clock) -> Reply:
    asked = request.parse(ConversionRequest)
    return json_reply(convert(_task(asked, clock).problem, one_of("form", asked.form, FORMS)))


def _decode(request: Request, _clock: Clock) -> Reply:
    text, notes = decode(request.body)
    return json_reply({"text": text, "notes": notes})


JOBS: dict[str, Callable[[Request, Clock], Reply]] = {
    "run": _run,
    "read": _read,
    "conversion": _conversion,
    "decode": _decode,
}
