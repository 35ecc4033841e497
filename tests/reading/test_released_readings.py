"""Texts with what commit 7e31f8d read them as. A link holds the text, so these must give the same run."""

import json

import solver
from tests.support.runs import DATA


def reading_of(text):
    run = solver.solve(text, max_steps=1)
    clauses = list(map(list, run.clauses))
    return {"text": text, "question": run.options.question, "variables": run.variables, "clauses": clauses}


def test_what_the_release_read_rightly_reads_the_same():
    released = json.loads((DATA / "released" / "readings.json").read_text(encoding="utf-8"))
    assert len(released) > 500
    assert [case for case in released if reading_of(case["text"]) != case] == []
