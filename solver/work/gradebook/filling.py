"""Finds each hand-in's student in the table, and writes their mark. What is uncertain is only listed."""

import re
from collections import defaultdict
from collections.abc import Iterator

from ...basics.errors import InputError, quote
from ...basics.wording import plural, printable
from ..formats import Assignment, one_spelling
from ..grading import Row
from ..marks import rounded
from .layouts import Column, Layout, Student, number_in, read_table

GRADEBOOK = "gradebook.csv"
EXCUSED = "EX"  # in Canvas


class UnclearColumnError(InputError):
    def __init__(self, message: str, columns: list[Column]) -> None:
        self.headings = [column.heading for column in columns]
        super().__init__(message)


class Gradebook:
    def __init__(self, content: bytes, assignment: Assignment, heading: str = "") -> None:
        """`heading` is that of the column to fill, or a part of it. By default the title tells."""
        self._table, self._layout = read_table(content)
        self._column, self._full_points = (
            _column_for(self._layout, assignment.title, heading),
            assignment.points,
        )
        self._maximum = number_in(self._column.maximum)
        numbers = [self._column.maximum]
        numbers += [
            each.line[column.index] for each in self._layout.students for column in self._layout.columns
        ]
        self.has_decimal_commas = any(re.fullmatch(r"[\d.]+,\d+", cell) for cell in numbers)
        self._roll = Roll(self._layout.students)

    def fill(self, rows: list[Row]) -> tuple[bytes, list[str]]:
        """The file, and what the lecturer must know of it: a summary, and then a line for each exception."""
        remarks: list[str] = []
        count = 0
        for student, row in self._roll.matches([row for row in rows if row.counts], remarks):
            before, mark = student.line[self._column.index], self._scaled(row.total)
            if row.status == "flagged":
                remarks.append(f"Not entered: {_who(row)} is flagged.")
            elif before.upper() == EXCUSED:
                remarks.append(f"Not entered: {_who(row)} is excused.")
            else:
                text = f"{mark:.2f}".replace(".", "," if self.has_decimal_commas else ".")
                self._table.put(student.line, self._column.index, text)
                count += 1
                if number_in(before) not in (None, mark):
                    remarks.append(f"Changed: {_who(row)} had {before}, and now has {text}.")
        scale = f"scaled to {self._maximum:g}" if self._maximum else f"out of {self._full_points:g}, unscaled"
        summary = (
            f"In {self._layout.kind}, {count} of {plural(len(self._layout.students), 'student')} got a mark "
            f"under “{self._column.heading}”, {scale}."
        )
        return self._table.content(), [printable(line) for line in (summary, *remarks)]

    def _scaled(self, total: float) -> float:
        if not self._maximum or not self._full_points:
            return total
        return rounded(total / round(self._full_points, 2), self._maximum)


class Roll:
    """The students of the table, to look up."""

    def __init__(self, students: list[Student]) -> None:
        self._students = students
        self._platforms = {student.sender.platform for student in students if student.sender}
        self._places: dict[object, set[int]] = defaultdict(set)
        for place, student in enumerate(students):
            names = [" ".join(student.name), " ".join(reversed(student.name))]
            by_name = [("name", _letters(name)) for name in names]
            by_id = [("id", one_spelling(each)) for each in (*student.ids, *names)]
            for key in (student.sender, *by_name, *by_id):
                self._places[key].add(place)

    def matches(self, rows: list[Row], remarks: list[str]) -> Iterator[tuple[Student, Row]]:
        claims = defaultdict(list)
        for row in rows:
            if len(places := self._candidates(row)) == 1:
                claims[min(places)].append(row)
            else:
                found = f"fits {len(places)} lines of the table" if places else "is not in the table"
                remarks.append(f"Not matched: {_who(row)} {found}.")
        for place, rivals in claims.items():
            best = [row for row in rivals if row.sender] or rivals  # the platform outranks a typed id
            winner = best[0] if len(best) == 1 else None
            for row in (row for row in rivals if row is not winner):
                remarks.append(f"Not matched: {_who(row)} fits the same line as another hand-in.")
            if winner:
                yield self._students[place], winner

    def _candidates(self, row: Row) -> set[int]:
        """Where the platform names the sender, a typed id can only tell namesakes apart."""
        by_id = self._places["id", row.student]
        if not row.sender:
            return by_id
        if row.sender.platform in self._platforms:
            return self._places[row.sender]
        by_name = self._places["name", _letters(row.name)]
        return by_name & by_id or by_name


def _column_for(layout: Layout, title: str, heading: str) -> Column:
    columns = layout.columns
    if heading:
        exact = [each for each in columns if one_spelling(each.heading) == one_spelling(heading)]
        choices = [exact, [each for each in columns if _words(heading) in _words(each.heading)]]
    else:
        assignments = [each for each in columns if each.is_an_assignment]
        named = [each for each in columns if _words(each.name).strip() and _words(title).strip()]
        choices = [
            [each for each in named if _words(each.name) == _words(title)],
            [
                each
                for each in named
                if _words(title) in _words(each.name) or _words(each.name) in _words(title)
            ],
            assignments if len(assignments) == 1 and not _numbers_differ(assignments[0].name, title) else [],
        ]
    if len(fitting := next(filter(None, choices), [])) == 1:
        return fitting[0]
    wanted = quote(heading) if heading else "this assignment's"
    raise UnclearColumnError(f"It is not clear which column of the grade book is {wanted}.", columns)


def _numbers_differ(name: str, title: str) -> bool:
    """As those of "Week 2" and "Week 3" do."""
    theirs, ours = ({number.lstrip("0") for number in re.findall(r"\d+", text)} for text in (name, title))
    return bool(theirs and ours and theirs.isdisjoint(ours))


def _words(text: str) -> str:
    """With a space at each end, so that " week 1 " is no part of " week 10 "."""
    return " ".join(["", *re.findall(r"[^\W_]+", one_spelling(text)), ""])


def _letters(name: str) -> str:
    """Platforms drop the punctuation of a name from a path."""
    return _words(name).replace(" ", "")


def _who(row: Row) -> str:
    return f"{row.name or row.student} (total {row.total:g} in {row.file})"
