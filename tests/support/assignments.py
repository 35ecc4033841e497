"""Assignments and hand-ins, written from the documented formats."""

import codecs
import csv
import io
import json
import zipfile

import msgspec

from solver.basics.limits import Clock
from solver.work.formats import read_assignment
from solver.work.grading import graded, keep_the_latest
from solver.work.uploads import Upload
from solver.work.variants import Variants
from tests.support.runs import brief, run_json

TASKS = [
    {
        "formula": "(¬p ∨ q) ∧ (¬p ∨ ¬q) ∧ (p ∨ r) ∧ (¬r ∨ q ∨ s)",
        "options": {"algorithm": "dpll"},
        "points": 4,
    },
    {
        "formula": "(a ∨ b) ∧ (a ∨ ¬b) ∧ (¬a ∨ b) ∧ (¬a ∨ ¬b)",
        "options": {"algorithm": "resolution"},
        "points": 6,
    },
]
TO_ENCODE = {
    "kind": "encoding",
    "words": "Colour a ring of five vertices with three colours. c[v,k] gives the vertex v the colour k.",
    "formula": "secret: for v in 1..5: exactly(1, c[v,k] for k in 1..3)\n"
    "for v in 1..5, k in 1..3: ~c[v,k] | ~c[v mod 5 + 1,k]",
    "points": 3,
}
ASSIGNMENT = {"satstep-assignment": 1, "id": "week3", "title": "Week 3", "tasks": TASKS}


def solution(task):
    run = run_json(task["formula"], **{k: v for k, v in task["options"].items() if k != "until"})
    if run["options"]["algorithm"] == "resolution":
        return [f"resolve c{step['parents'][0]} c{step['parents'][1]}" for step in run["steps"][:-1]]
    return [brief(run, step) for step in run["steps"]]


def tasks_of(client, student, assignment=ASSIGNMENT):
    return client.post("/api/variant", json={"assignment": assignment, "student": student}).json["tasks"]


def hand_in(student, work, **more):
    content = {
        "satstep-hand-in": 1,
        "assignment": "week3",
        "student": student,
        "work": list(map("\n".join, work)),
    }
    return json.dumps(content | more, ensure_ascii=False).encode()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for path, content in files.items():
            archive.writestr(path, content)
    return packed.getvalue()


def grade_book(folder):
    content = (folder / "grades.csv").read_bytes()
    assert content.startswith(codecs.BOM_UTF8)
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def marked(files, assignment=ASSIGNMENT, **settings):
    """The rows for files by path, with no command or server."""
    variants = Variants(read_assignment(json.dumps(assignment)), Clock())
    rows = [graded(variants, Upload(path, content)) for path, content in files.items()]
    keep_the_latest(rows, **settings)
    return rows


def own_tasks(student, assignment=ASSIGNMENT):
    return msgspec.to_builtins(Variants(read_assignment(json.dumps(assignment)), Clock()).of(student))


def right_work(student, assignment=ASSIGNMENT):
    return [solution(task) for task in own_tasks(student, assignment)]
