"""A marked class as files: the grade book, feedback, common mistakes, and results for Gradescope."""

import csv
import io
import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator

from ..methods.judging import MISTAKES
from .formats import Assignment
from .grading import Mark, Row

GRADES = "grades.csv"
FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]")


def result_files(assignment: Assignment, rows: list[Row]) -> Iterator[tuple[str, bytes]]:
    """Each with its path. No path holds anything but letters and digits from a student."""
    yield GRADES, grade_book(assignment, rows)
    yield "mistakes.csv", _as_csv([("mistake", "students", "times", "example"), *common_mistakes(rows)])
    marked = [(number, row) for number, row in enumerate(rows, 1) if row.status == "marked"]
    for number, row in marked:
        stem = f"{number:03}-{re.sub(r'[^a-z0-9]+', '-', row.student)[:40].strip('-')}".rstrip("-")
        yield f"feedback/{stem}.txt", feedback(assignment, row).encode()
        yield f"gradescope/{stem}/results.json", _for_gradescope(assignment, row)
    if len(marked) <= 1:  # as in Gradescope's autograder, which marks one submission at a time
        alone = (
            marked[0][1] if marked else rows[0] if rows else Row("", "foreign", note="No file was handed in.")
        )
        yield "results.json", _for_gradescope(assignment, alone)


def grade_book(assignment: Assignment, rows: list[Row]) -> bytes:
    tasks = [f"task {number} ({task.points:g})" for number, task in enumerate(assignment.tasks, 1)]
    table: list[Iterable[object]] = [
        ("id", "name", *tasks, f"total ({_full(assignment):g})", "status", "note", "file")
    ]
    for row in rows:
        points = (
            [*(mark.points for mark in row.marks), row.total]
            if row.status == "marked"
            else [""] * (len(tasks) + 1)
        )
        table.append((row.student, row.name, *points, row.status, row.note, row.file))
    return _as_csv(table)


def _as_csv(table: Iterable[Iterable[object]]) -> bytes:
    """Excel needs the byte-order mark to read UTF-8, and the apostrophe not to run a cell as a formula."""

    def cell(value: object) -> object:
        if isinstance(value, str):
            return f"'{value}" if FORMULA_START.match(value) else value
        return f"{value:g}"

    text = io.StringIO()
    # All text is quoted, since in many countries a spreadsheet also splits cells at a semicolon.
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    writer.writerows([cell(value) for value in line] for line in table)
    return text.getvalue().encode("utf-8-sig")


def common_mistakes(rows: list[Row]) -> list[tuple[str, int, int, str]]:
    """Each kind with how many students made it, how often, and one message. The commonest comes first."""
    students, times, examples = Counter[str](), Counter[str](), dict[str, str]()
    for row in (row for row in rows if row.status == "marked"):
        remarks = [remark for mark in row.marks for remark in mark.remarks]
        students.update(list(dict.fromkeys(remark.kind for remark in remarks)))
        times.update(remark.kind for remark in remarks)
        examples = {remark.kind: remark.message for remark in remarks} | examples
    return [
        (MISTAKES.get(kind, kind), count, times[kind], examples[kind])
        for kind, count in students.most_common()
    ]


def feedback(assignment: Assignment, row: Row) -> str:
    parts = [
        f"{assignment.title or 'Assignment'}\n{row.student}: {row.total:g} of {_full(assignment):g} points\n"
    ]
    for number, (task, mark) in enumerate(zip(assignment.tasks, row.marks, strict=False), 1):
        parts.append(f"Task {number}: {mark.points:g} of {task.points:g}\n{_remarks(mark)}\n")
    return "\n".join(parts)


def _remarks(mark: Mark) -> str:
    lines = [
        f"Line {each.line}, “{each.written}”: {each.message}"
        if each.written and each.kind != "unfinished"
        else each.message
        for each in mark.remarks
    ]
    return "\n".join([mark.formula.strip(), *(lines or ["Every move is right."])])


def _for_gradescope(assignment: Assignment, row: Row) -> bytes:
    tests = [
        {
            "name": f"Task {number}",
            "score": mark.points,
            "max_score": task.points,
            "status": "failed" if mark.remarks else "passed",
            "output": _remarks(mark),
            "output_format": "text",
        }
        for number, (task, mark) in enumerate(zip(assignment.tasks, row.marks, strict=False), 1)
    ]
    summary = row.note or f"Marked for the id {row.student}."
    results = {"score": row.total, "output": summary, "output_format": "text", "tests": tests}
    return json.dumps(results, indent=1).encode()


def _full(assignment: Assignment) -> float:
    return sum(task.points for task in assignment.tasks)
