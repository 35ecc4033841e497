"""From an uploaded file to its row. Only the student's id and moves are taken from it."""

from msgspec import Struct, field

from ..basics.errors import InputError
from ..basics.limits import Clock
from ..methods.shared_options import as_moves_text
from .checking import report_on, task_and_terms
from .formats import ForeignFileError, SetTask, read_hand_in, student_id
from .uploads import Upload, sender
from .variants import Variants

SECONDS_A_TASK = 5
MOST_STEPS = 20_000
LONGEST_QUOTE = 100


class Remark(Struct):
    line: int
    written: str
    message: str
    kind: str


class Mark(Struct):
    formula: str
    points: float
    remarks: list[Remark]


class Row(Struct):
    file: str
    status: str  # "marked", "duplicate", "foreign" or "damaged"
    student: str = ""
    name: str = ""  # from the platform
    note: str = ""
    marks: list[Mark] = field(default_factory=list)

    @property
    def total(self) -> float:
        return round(sum(mark.points for mark in self.marks), 2)


def graded(variants: Variants, upload: Upload) -> Row:
    row = Row(upload.path, "damaged", name=sender(upload.path), note=upload.problem)
    if upload.problem:
        return row
    try:
        hand_in = read_hand_in(upload.content)
        row.student = student_id(hand_in.student)
        if hand_in.assignment != variants.assignment.id:
            raise ForeignFileError("This hand-in is for another assignment.")
    except InputError as error:
        row.status, row.note = "foreign" if isinstance(error, ForeignFileError) else "damaged", error.message
        return row
    texts = iter(hand_in.work)
    row.status, row.marks = "marked", [_mark(task, next(texts, "")) for task in variants.of(row.student)]
    return row


def _mark(task: SetTask, work: str) -> Mark:
    try:
        options = task.options | {"max_steps": MOST_STEPS}
        report = report_on(
            *task_and_terms(task.formula, options, Clock(SECONDS_A_TASK), task.understood), work
        )
    except InputError as error:
        return Mark(task.formula, 0, [Remark(1, "", error.message, "unreadable")])
    lines = ["", *as_moves_text(work, "work").split("\n"), ""]  # as the marking counted them
    remarks = [
        Remark(
            each.line, lines[min(each.line, len(lines) - 1)].strip()[:LONGEST_QUOTE], each.message, each.kind
        )
        for each in report.faults
    ]
    # Rounded down, so that only faultless work gets full points.
    return Mark(
        task.formula,
        task.points if report.ok else int(100 * task.points * report.score + 1e-9) / 100,
        remarks,
    )


def note_duplicates(rows: list[Row]) -> None:
    """The first file with an id counts. The lecturer sees the others, and what they would have earned."""
    first: dict[str, Row] = {}
    for row in (row for row in rows if row.status == "marked"):
        if (earlier := first.setdefault(row.student, row)) is not row:
            row.status = "duplicate"
            row.note = f"{earlier.file} has the same id. This one would earn {row.total:g}."
            earlier.note = "Another file has the same id."
