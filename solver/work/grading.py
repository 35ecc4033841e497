"""From the uploaded files to a row for each. No mark or task is ever taken from a hand-in."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable

from msgspec import Struct, field

from ..basics.errors import InputError
from ..basics.wording import listing
from .formats import ForeignFileError, HandIn, SetTask, read_hand_in, student_id
from .marks import Mark, mark_of
from .senders import Sender, copy_number, origin_of
from .uploads import Upload
from .variants import Variants

OF_AN_EARLIER_VERSION = "Task {} is marked as it was before its correction."
OF_BOTH_VERSIONS = "The work on the corrected task earns less: {:g}."
REMOVED = "It has work on a task that was removed, which would earn {:g} of {:g} and is not counted."
IN_ITS_PLACE = "If the new task replaces it, the lecturer has to add those points."
ADDED_LATER = "Task {} was not in the assignment that this student had."
UNKNOWN_VERSION = (
    "The student had a task that is not in this file of the assignment, or not in that version. "
    "Mark it against the latest file."
)


class Row(Struct):
    file: str
    status: str  # "marked", "flagged", "duplicate", "foreign" or "damaged"
    student: str = ""  # the id that they typed
    name: str = ""  # from the platform
    note: str = ""
    marks: list[Mark] = field(default_factory=list)
    sender: Sender | None = None
    # Later files sort later: by the time of saving, the number of the copy, that of the upload, and the date.
    age: tuple[str, int, int, float] = ("", 0, 0, 0)

    @property
    def total(self) -> float:
        return round(sum(mark.points for mark in self.marks), 2)

    @property
    def counts(self) -> bool:
        """Whether it is the hand-in of its student."""
        return self.status in ("marked", "flagged")

    def add_note(self, note: str) -> None:
        self.note = f"{self.note} {note}".strip()


def graded(variants: Variants, upload: Upload) -> Row:
    origin = origin_of(upload.path.removeprefix(upload.download))
    row = Row(upload.path, "damaged", name=origin.name, note=upload.problem, sender=origin.sender)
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
    row.status, row.age = "marked", (hand_in.saved, copy_number(upload.path), origin.upload, upload.modified)
    _mark_each_task(row, variants, _work_by_version(hand_in, variants))
    return row


def _work_by_version(hand_in: HandIn, variants: Variants) -> dict[str, str]:
    by_place = [variants.first_versions.get(key, f"{key}-") for key in range(1, len(hand_in.work) + 1)]
    return hand_in.earlier | dict(zip(hand_in.versions or by_place, hand_in.work, strict=False))


def _mark_each_task(row: Row, variants: Variants, work: dict[str, str]) -> None:
    """Of work on several versions of a task, the best counts."""
    lacks_a_task = False
    for number, current in enumerate(variants.originals, 1):
        key, full_points = current.set_task.key, current.set_task.points
        marks = _marks_by_version(row, variants, work, key, full_points) or {
            current.version: mark_of(variants.task(current, row.student), "", full_points)
        }
        if current.set_task.kind == "encoding":
            _mark_against_the_correction(marks, variants.task(current, row.student), current.version, work)
        best = max(marks, key=lambda version: (marks[version].points, version == current.version))
        row.marks.append(marks[best])
        if run := marks[best].run:
            run["note"] = f"{row.name or row.student}, task {number}. {run['note']}"
        if marks[best].is_undecided:
            row.status = "flagged"
            row.add_note(f"Task {number} could not be judged within the limits. Mark it yourself.")
        elif best != current.version:
            row.add_note(OF_AN_EARLIER_VERSION.format(number))
            if current.version in marks:
                row.add_note(OF_BOTH_VERSIONS.format(marks[current.version].points))
        elif work and not any(version.startswith(f"{key}-") for version in work):
            lacks_a_task = True
            row.add_note(ADDED_LATER.format(number))
    if _note_removed_tasks(row, variants, work) and lacks_a_task:
        row.status = "flagged"
        row.add_note(IN_ITS_PLACE)
    if work.keys() - variants.by_version.keys():
        row.status = "flagged"
        row.add_note(UNKNOWN_VERSION)


def _marks_by_version(
    row: Row, variants: Variants, work: dict[str, str], key: int, full_points: float
) -> dict[str, Mark]:
    """For each version of a task that has been worked on."""
    return {
        version: mark_of(variants.task(variants.by_version[version], row.student), text, full_points)
        for version, text in work.items()
        if version.startswith(f"{key}-") and text.strip() and version in variants.by_version
    }


def _mark_against_the_correction(
    marks: dict[str, Mark], task: SetTask, version: str, work: dict[str, str]
) -> None:
    """An earlier version may have had a mistake in the lecturer's encoding, which failed right answers."""
    for earlier in sorted(marks.keys() - {version}):
        anew = mark_of(task, work[earlier], task.points)
        if anew.points >= marks[earlier].points and (
            version not in marks or anew.points > marks[version].points
        ):
            marks[version] = anew


def _note_removed_tasks(row: Row, variants: Variants, work: dict[str, str]) -> bool:
    """Whether the student has worked on any."""
    kept = {task.key for task in variants.assignment.tasks}
    removed = {task.key: task.points for task in variants.assignment.earlier if task.key not in kept}
    notes = [
        REMOVED.format(max(mark.points for mark in marks.values()), points)
        for key, points in removed.items()
        if (marks := _marks_by_version(row, variants, work, key, points))
    ]
    row.add_note(" ".join(notes))
    return bool(notes)


def keep_the_latest(rows: list[Row], *, is_one_student: bool = False) -> None:
    """Each student's latest file counts. The lecturer sees the others, and what they would have earned."""
    for files in _grouped(rows, lambda row: is_one_student or row.sender or row.student):
        *others, latest = sorted(files, key=lambda row: row.age)
        for row in others:
            row.status = "duplicate"
            row.note = f"{latest.file} counts in its place. This one would earn {row.total:g}."
        if others and others[-1].age == latest.age and others[-1].total != latest.total:
            latest.add_note("Nothing tells whether this file or another of this student is the later one.")
        elif others and (most := max(row.total for row in others)) > latest.total:
            latest.add_note(f"An earlier file would earn {most:g}.")
    for namesakes in _grouped(rows, lambda row: row.student):
        for row in namesakes if len(namesakes) > 1 else ():
            names = [other.name or other.file for other in namesakes[:5] if other is not row]
            row.add_note(f"The same id was given by {listing(names)}.")


def _grouped(rows: list[Row], by: Callable[[Row], Hashable]) -> Iterable[list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        if row.counts:
            groups[by(row)].append(row)
    return groups.values()
