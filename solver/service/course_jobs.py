"""The jobs for work by hand and for assignments."""

import io
import zipfile
from collections.abc import Callable, Iterable
from typing import Any

import msgspec
from msgspec import Struct

from ..basics.errors import InputError, TooLargeError
from ..basics.limits import BudgetSpentError, Clock
from ..basics.wording import printable
from ..teaching.drills import drill
from ..work.as_read import as_read
from ..work.checking import progress_on, report_on, task_and_terms
from ..work.formats import Assignment, SetTask, read_assignment, student_id
from ..work.gradebook.filling import GRADEBOOK, Gradebook, UnclearColumnError
from ..work.grading import Row, graded, keep_the_latest
from ..work.results import GRADES, common_mistakes, result_files
from ..work.uploads import Unpacker, Upload
from ..work.variants import Variants
from .messages import Reply, Request, json_reply


class CheckRequest(Struct, forbid_unknown_fields=True):
    formula: str
    work: Any
    options: dict[str, Any] | None = None


def _check(request: Request, clock: Clock) -> Reply:
    asked = request.parse(CheckRequest)
    return json_reply(report_on(*task_and_terms(asked.formula, asked.options or {}, clock), asked.work))


class HandRequest(CheckRequest):
    feedback: bool = True
    understood: str | None = None


def _hand(request: Request, clock: Clock) -> Reply:
    """Without feedback the moves are only read, and the run stays where the task starts."""
    asked = request.parse(HandRequest)
    progress = progress_on(
        *task_and_terms(asked.formula, asked.options or {}, clock, asked.understood),
        asked.work if asked.feedback else "",
    )
    if not asked.feedback:
        task, _ = task_and_terms(asked.formula, asked.options or {}, clock, asked.understood)
        read = as_read(task, asked.work)
        report = {"ok": False, "faults": read.faults}
        progress |= {"report": report, "hints": [], "ownClauses": read.clauses, "lastLine": read.last_line}
    return json_reply(progress)


class DrillRequest(Struct, forbid_unknown_fields=True):
    kind: str
    difficulty: str
    seed: int


def _drill(request: Request, _clock: Clock) -> Reply:
    asked = request.parse(DrillRequest)
    formula, options = drill(asked.kind, asked.difficulty, asked.seed)
    return json_reply({"formula": formula, "options": options})


class CourseRequest(Struct, forbid_unknown_fields=True):
    assignment: msgspec.Raw
    student: str = ""
    count: int = 1
    uploads: list[Upload] = []
    rows: list[Row] = []
    gradebook: bytes | None = None
    column: str = ""


def _course(request: Request) -> tuple[CourseRequest, Assignment]:
    asked = request.parse(CourseRequest)
    return asked, read_assignment(bytes(asked.assignment))


def _variant(request: Request, clock: Clock) -> Reply:
    asked, assignment = _course(request)
    variants = Variants(assignment, clock)
    return json_reply(
        {
            "student": student_id(asked.student),
            "tasks": variants.of(asked.student),
            "versions": [original.version for original in variants.originals],
            "firstVersions": variants.first_versions,
        }
    )


def _hand_out(request: Request, clock: Clock) -> Reply:
    _, assignment = _course(request)
    assignment.require_the_lecturers()
    variants = Variants(assignment, clock)
    for original in variants.originals:
        original.set_task.understood = original.understood
    understood = [original.understood for original in variants.originals]
    return json_reply({"understood": understood, "forStudents": variants.for_students()})


class EncodeRequest(Struct, forbid_unknown_fields=True):
    task: SetTask
    work: str = ""
    feedback: bool = True


def _encode(request: Request, clock: Clock) -> Reply:
    """The task's variables and, if there is work, what is to be said of it."""
    from ..work.encoding_tasks import EncodingTask

    asked = request.parse(EncodeRequest)
    task = EncodingTask(asked.task, clock)
    judgement = task.judge(asked.work, clock, only_reads=not asked.feedback) if asked.work.strip() else None
    return json_reply({"variables": task.description(), "families": task.families, "judgement": judgement})


def _unpack(request: Request, _clock: Clock) -> Reply:
    """The page puts the zip's own name in front of each path."""
    unpacker = Unpacker()
    unpacker.add(".zip", io.BytesIO(request.body))
    return json_reply(
        [msgspec.structs.replace(each, path=each.path.removeprefix(".zip")) for each in unpacker.uploads]
    )


def _grade(request: Request, clock: Clock) -> Reply:
    """As many of the files as there is time for, and at least one."""
    asked, assignment = _course(request)
    assignment.require_the_lecturers()
    variants, rows = Variants(assignment, clock), []
    for upload in asked.uploads:
        rows.append(graded(variants, upload))
        try:
            clock.check()
        except BudgetSpentError:
            break
    return json_reply(rows)


def _summary(request: Request, _clock: Clock) -> Reply:
    asked, assignment = _course(request)
    keep_the_latest(asked.rows)
    files, gradebook = dict[str, bytes](), dict[str, Any]()
    if asked.gradebook is not None:
        try:
            book = Gradebook(asked.gradebook, assignment, asked.column)
            files = dict(result_files(assignment, asked.rows, book.has_decimal_commas))
            files[GRADEBOOK], remarks = book.fill(asked.rows)
            gradebook = {"content": files[GRADEBOOK], "remarks": remarks}
        except InputError as error:  # the marks are still worth having
            headings = error.headings if isinstance(error, UnclearColumnError) else []
            gradebook = {"remarks": [error.message], "headings": [printable(each) for each in headings]}
    files = files or dict(result_files(assignment, asked.rows))
    return json_reply(
        {
            "rows": [
                [row.student, row.name, row.total, row.status, row.note, row.file] for row in asked.rows
            ],
            "mistakes": common_mistakes(asked.rows),
            "grades": files[GRADES],
            "gradebook": gradebook or None,
            "zip": _zipped(files.items()),
        }
    )


def _exam(request: Request, clock: Clock) -> Reply:
    # Its libraries take a moment to load, and only exports need them.
    from ..export.exam import exam_files

    asked, assignment = _course(request)
    files = exam_files(assignment, asked.count, clock)
    if clock.ran_out:
        raise TooLargeError("That many variants take too long here. Use “satstep exam” for them.")
    headers = {"Content-Disposition": 'attachment; filename="exam.zip"'}
    return Reply(_zipped(files.items()), 200, "application/zip", headers)


def _zipped(files: Iterable[tuple[str, bytes]]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, content in files:
            archive.writestr(path, content)
    return packed.getvalue()


JOBS: dict[str, Callable[[Request, Clock], Reply]] = {
    "check": _check,
    "hand": _hand,
    "drill": _drill,
    "variant": _variant,
    "hand-out": _hand_out,
    "encode": _encode,
    "unpack": _unpack,
    "grade": _grade,
    "summary": _summary,
    "exam": _exam,
}
