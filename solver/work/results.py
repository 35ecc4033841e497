"""A marked class as files: the marks, feedback, runs, common mistakes, and results for Gradescope."""

import csv
import io
import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator

from ..methods.judging import MISTAKES
from .formats import Assignment
from .grading import Row
from .marks import Mark

GRADES = "grades.csv"
FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]")


def result_files(
    assignment: Assignment, rows: list[Row], has_decimal_commas: bool = False
) -> Iterator[tuple[str, bytes]]:
    """Each with its path. No path holds anything but letters and digits from a student."""
    yield GRADES, _as_csv(_list_of_marks(assignment, rows), has_decimal_commas)
    mistakes = [("mistake", "students", "times", "example"), *common_mistakes(rows)]
    yield "mistakes.csv", _as_csv(mistakes, has_decimal_commas)
    marked = [(number, row) for number, row in enumerate(rows, 1) if row.counts]
    for number, row in marked:
        stem = f"{number:03}-{re.sub(r'[^a-z0-9]+', '-', row.student)[:40].strip('-')}".rstrip("-")
        yield f"feedback/{stem}.txt", feedback(assignment, row).encode()
        for task, mark in enumerate(row.marks, 1):
            if mark.run:
                yield f"runs/{stem}-task-{task}.satstep.json", json.dumps(mark.run).encode()
        yield f"gradescope/{stem}/results.json", _for_gradescope(assignment, row)
    if len(marked) <= 1:  # as in Gradescope's autograder, which marks one submission at a time
        alone = (
            marked[0][1] if marked else rows[0] if rows else Row("", "foreign", note="No file was handed in.")
        )
        yield "results.json", _for_gradescope(assignment, alone)


def _list_of_marks(assignment: Assignment, rows: list[Row]) -> list[Iterable[object]]:
    tasks = [f"task {number} ({task.points:g})" for number, task in enumerate(assignment.tasks, 1)]
    table: list[Iterable[object]] = [
        ("id", "name", *tasks, f"total ({assignment.points:g})", "status", "note", "file")
    ]
    for row in rows:
        points = [*(mark.points for mark in row.marks), row.total] if row.counts else [""] * (len(tasks) + 1)
        table.append((row.student, row.name, *points, row.status, row.note, row.file))
    return table


def _as_csv(table: Iterable[Iterable[object]], has_decimal_commas: bool) -> bytes:
    """Excel needs the byte-order mark to read UTF-8, and the apostrophe not to run a cell as a formula."""

    def cell(value: object) -> object:
        if isinstance(value, str):
            return f"'{value}" if FORMULA_START.match(value) else value
        return f"{value:g}".replace(".", "," if has_decimal_commas else ".")

    text = io.StringIO()
    # Where decimals take a comma, a spreadsheet splits cells at a semicolon. All text is quoted for that too.
    writer = csv.writer(text, delimiter=";" if has_decimal_commas else ",", quoting=csv.QUOTE_ALL)
    writer.writerows([cell(value) for value in line] for line in table)
    return text.getvalue().encode("utf-8-sig")


def common_mistakes(rows: list[Row]) -> list[tuple[str, int, int, str]]:
    """Each kind with how many students made it, how often, and one message. The commonest comes first."""
    students, times, examples = Counter[str](), Counter[str](), dict[str, str]()
    for row in (row for row in rows if row.counts):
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
        f"{assignment.title or 'Assignment'}\n{row.student}: {row.total:g} of {assignment.points:g} points\n"
    ]
    parts += [f"{row.note}\n"] if row.note else []
    for number, (task, mark) in enumerate(zip(assignment.tasks, row.marks, strict=False), 1):
        parts.append(f"Task {number}: {mark.points:g} of {task.points:g}\n{_remarks(mark)}\n")
    return "\n".join(parts)


def _remarks(mark: Mark) -> str:
    remarks = [str(each) for each in mark.remarks] or ["There is no fault."]
    return "\n".join([mark.formula.strip(), *remarks, "", *mark.account]).strip()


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
    summary = f"Marked for the id {row.student}. {row.note}".strip() if row.counts else row.note
    results = {"score": row.total, "output": summary, "output_format": "text", "tests": tests}
    return json.dumps(results, indent=1).encode()
