"""Assignments and hand-ins, written from the documented formats."""

import io
import json
import zipfile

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
