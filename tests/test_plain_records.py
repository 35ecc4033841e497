"""Where msgspec cannot be installed, every job must get the reply that it gets with it."""

import base64
import json
import os
import pickle
import subprocess
import sys

import pytest
from packaging.requirements import Requirement

from solver.basics.limits import Clock
from solver.methods.registry import METHODS
from solver.service.jobs import perform
from solver.service.messages import Request
from tests.support.assignments import ASSIGNMENT, TASKS, hand_in, solution, tasks_of
from tests.support.commands import ROOT
from tests.support.seeded_runs import seeded_lessons

LESSON = {"formula": "(ä ↔ ¬b) ∧ (ä ↔ b)"}
ANSWER = """
import pickle, sys
sys.modules["msgspec"] = None
from solver.basics.limits import Clock
from solver.service.jobs import perform
pickle.dump([perform(request, Clock()) for request in pickle.load(sys.stdin.buffer)], sys.stdout.buffer)
"""


def replies_without_msgspec(requests):
    done = subprocess.run(
        [sys.executable, "-c", ANSWER],
        input=pickle.dumps(requests),
        stdout=subprocess.PIPE,
        cwd=ROOT,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        check=True,
    )
    return pickle.loads(done.stdout)


def assert_same_replies(jobs, status):
    requests = [Request(job, json.dumps(body).encode(), True) for job, body in jobs]
    for request, reply in zip(requests, replies_without_msgspec(requests), strict=True):
        assert (reply.status, reply) == (status, perform(request, Clock())), request


def test_good_requests_get_the_same_bytes(client):
    work = hand_in("s1", list(map(solution, tasks_of(client, "s1"))))
    course = {
        "assignment": ASSIGNMENT,
        "uploads": [{"path": "w.json", "content": base64.b64encode(work).decode()}],
    }
    jobs = [
        *(
            ("run", {"formula": text, "options": options})
            for name in METHODS
            for text, options in seeded_lessons(name)[:25]
        ),
        *((job, LESSON) for job in ("read", "conversion", "detail", "proof", "implications")),
        ("run", LESSON | {"options": {"choices": [{"step": 1, "literal": -2}]}}),
        ("export", LESSON | {"what": "graph", "format": "svg", "step": 3}),
        ("export", LESSON | {"what": "solution", "format": "html", "step": 3}),
        ("check", LESSON | {"work": "decide b; conflict; unsat"}),
        ("grade", course),
    ]
    assert_same_replies(jobs, 200)


def test_bad_requests_get_the_same_words():
    changes = [{"id": ""}, {"title": "x" * 201}, {"tasks": []}, {"feedback": 1}, {"tasks": [{"formula": 3}]}]
    changes.append({"tasks": [TASKS[0] | {"points": 1001}]})
    jobs = [
        *(("run", body) for body in ({}, [], {"formula": None}, LESSON | {"x": 1}, LESSON | {"options": []})),
        ("run", LESSON | {"options": {"choices": [{"step": True, "literal": 1}]}}),
        ("drill", {"kind": "cdcl", "difficulty": "easy", "seed": 1.5}),
        *(("variant", {"assignment": ASSIGNMENT | each, "student": "s"}) for each in changes),
    ]
    assert_same_replies(jobs, 400)


def test_malformed_json_is_refused():
    bodies = [
        b"{",
        b"\xff",
        b'{"formula": "\\ud800"}',
        b'{"formula": "a", "options": {"seed": NaN}}',
        b"[" * 9999,
    ]
    replies = replies_without_msgspec([Request("run", body, True) for body in bodies])
    assert [(reply.status, b"must be a JSON object" in reply.body) for reply in replies] == [(400, True)] * 5


@pytest.mark.parametrize(
    ("machine", "left_out"), [("x86", ["msgspec"]), ("ARM64", ["quickjs-ng"]), ("AMD64", [])]
)
def test_windows_is_not_asked_for_what_has_no_wheel_there(machine, left_out):
    host = {"sys_platform": "win32", "platform_machine": machine}
    wanted = map(Requirement, (ROOT / "requirements.txt").read_text().splitlines())
    assert [each.name for each in wanted if each.marker and not each.marker.evaluate(host)] == left_out
