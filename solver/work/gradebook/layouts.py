"""Where the students and the marks stand in each platform's table.

Moodle translates its headings, so a table is told by its shape and never by their words.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from ...basics.errors import InputError
from ..senders import Sender
from .table import SEPARATORS, Line, Table

MOST_TITLE_LINES = 10
NUMBER = re.compile(r"-?\d[\d.,'\s]{0,20}")
PARTICIPANT = re.compile(r"(\D+)(\d{1,18})")  # "Participant 1234"
CANVAS_ASSIGNMENT = re.compile(r"(.*)[(（]\d+[)）]", re.S)  # "Week 3 (5871)"
MOODLE_ITEM = re.compile(r"(?:[^:：]*[:：])?(.*)[(（].*[)）]", re.S)  # "Assignment: Week 3 (Real)"
UNKNOWN = (
    "This is no table that Satstep knows. Give it Moodle's grading worksheet or grade export, or Canvas's "
    "grade book, as CSV and with the columns as they were exported."
)


@dataclass
class Student:
    line: Line
    name: list[str]  # in one part or two
    ids: list[str]  # what they might have typed as their id
    sender: Sender | None = None


@dataclass
class Column:
    index: int
    heading: str
    name: str = ""  # of its assignment
    maximum: str = ""
    is_an_assignment: bool = True  # and not perhaps a total


@dataclass
class Layout:
    kind: str
    students: list[Student]
    columns: list[Column] = field(default_factory=list)


def read_table(content: bytes) -> tuple[Table, Layout]:
    for separator in SEPARATORS:
        table = Table(content, separator)
        lines = [line for line in table.lines if sum(bool(cell.strip()) for cell in line.cells) > 1]
        for start, header in enumerate(lines[:MOST_TITLE_LINES]):
            if len(header.cells) < 4:
                continue
            if layout := next(filter(None, (read(header, lines[start + 1 :]) for read in LAYOUTS)), None):
                if not layout.students:
                    raise InputError("The grade book lists no students. Export it again, with all of them.")
                return table, layout
    raise InputError(UNKNOWN)


def number_in(cell: str) -> float | None:
    """The last point or comma is the decimal one, as in 1.000,50."""
    if not NUMBER.fullmatch(cell):
        return None
    *whole, last = re.split("[.,]", re.sub(r"['\s]", "", cell))
    return float(f"{''.join(whole)}.{last}" if whole else last)


def _canvas(header: Line, lines: list[Line]) -> Layout | None:
    """Student (or LastName and FirstName), ID, other ids, Section; then a line of the points possible."""
    id_column = next((index for index in (1, 2) if header[index].upper() == "ID"), None)
    matches = {index: CANVAS_ASSIGNMENT.fullmatch(header[index]) for index in range(len(header.cells))}
    names = {index: match[1] for index, match in matches.items() if match}
    if not id_column or not names:
        return None
    students = [
        Student(
            line,
            [part for index in range(id_column) for part in line[index].split(", ", 1)],
            [line[index] for index in range(min(names)) if index != id_column],
            Sender("canvas", int(found[1])),
        )
        for line in lines
        if (found := re.fullmatch(r"(\d{1,18})(?:\.0)?", line[id_column]))
    ]
    columns = []
    for index, name in names.items():
        maxima = [line[index] for line in lines[:3] if not line[id_column] and number_in(line[index])]
        columns.append(Column(index, header[index], name, "".join(maxima[:1])))
    return Layout("Canvas's grade book", students, columns)


def _moodle_worksheet(header: Line, lines: list[Line]) -> Layout | None:
    """The participant comes first. The grade stands left of the maximum, which every line repeats."""
    numbered = [(line, found) for line in lines if (found := PARTICIPANT.fullmatch(line[0]))]
    is_an_export = any(re.search("[:：]", heading) for heading in header.cells)
    if (
        is_an_export
        or len(header.cells) < 6
        or len({found[1] for _, found in numbered}) != 1
        or 2 * len(numbered) <= len(lines)
    ):
        return None
    if numbered[0][0] is not lines[0]:  # the header is yet to come
        return None
    lines = [line for line, _ in numbered]

    def is_the_grade(index: int) -> bool:
        maxima = {number_in(line[index + 1]) for line in lines}
        has_grades = all(line[index] in ("", "-") or number_in(line[index]) is not None for line in lines)
        return has_grades and len(maxima) == 1 and all(maxima)

    if not (grade := max(filter(is_the_grade, range(1, len(header.cells) - 1)), default=0)):
        raise InputError(
            "This worksheet has no column of grades in points, followed by the same maximum on each line. "
            "Download it again, from an assignment that is graded in points and not on a scale."
        )
    students = [
        Student(line, [line[1]], [line[index] for index in range(1, grade)], Sender("moodle", int(found[2])))
        for line, found in numbered
    ]
    return Layout(
        "Moodle's grading worksheet", students, [Column(grade, header[grade], "", lines[0][grade + 1])]
    )


def _moodle_export(header: Line, lines: list[Line]) -> Layout | None:
    """The two names, other ids, and then a column for each item and each way of showing it."""
    columns = [
        Column(index, header[index], found[1], is_an_assignment=found.start(1) > 0)
        for index in range(3, len(header.cells))
        if (found := MOODLE_ITEM.fullmatch(header[index]))
    ]
    in_points = [
        column
        for column in columns
        if all(line[column.index] in ("", "-") or number_in(line[column.index]) is not None for line in lines)
        and not column.heading.endswith(("(Percentage)", "(Letter)", "(Feedback)"))
    ]
    if not in_points:
        return None
    students = [
        Student(line, [line[0], line[1]], [line[index] for index in range(2, columns[0].index)])
        for line in lines
    ]
    return Layout("Moodle's grade export", students, in_points)


LAYOUTS: tuple[Callable[[Line, list[Line]], Layout | None], ...] = (
    _canvas,
    _moodle_worksheet,
    _moodle_export,
)
