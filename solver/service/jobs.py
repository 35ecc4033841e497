"""The work behind each POST /api/<job>. Each is a pure function of its request."""

from collections.abc import Callable

from solver.errors import InputError
from solver.formula.decoding import decode
from solver.limits import Clock
from solver.methods.interface import Task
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


def _decode(request: Request, _clock: Clock) -> Reply:
    text, notes = decode(request.body)
    return json_reply({"text": text, "notes": notes})


JOBS: dict[str, Callable[[Request, Clock], Reply]] = {
    "run": _run,
    "decode": _decode,
}
