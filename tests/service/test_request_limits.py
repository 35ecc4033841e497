"""What each route answers to a request that is too large or malformed, and the headers on every answer."""

import base64
import hashlib
import itertools
import json

import pytest

from solver.basics.limits import Clock
from solver.service import course_jobs
from solver.service.jobs import COURSE_JOBS, JOBS, perform
from solver.service.messages import Reply, Request
from tests.support.commands import ROOT

GUARD = base64.b64encode(hashlib.sha256((ROOT / "static" / "guard.js").read_bytes()).digest()).decode()
MEGABYTE = 1024**2
BODIES = {
    "long": {"formula": "a" * 3 * MEGABYTE},
    "unfinished": {"formula": "a ∨"},
    "negative": {"formula": "a", "first": -1},
    "foreign": {"parameters": {"self": []}},
}
# The status, and words from the reply.
TOO_LONG = (413, "limit of 2 MB")
FAULT = (400, '"line":1')
WRONG_FIELDS = (400, "must be a JSON object with the fields")
OF_A_LESSON = {"long": TOO_LONG, "unfinished": FAULT, "negative": WRONG_FIELDS, "foreign": WRONG_FIELDS}
OUTCOMES = {
    "run": OF_A_LESSON,
    "count": OF_A_LESSON,
    "conversion": OF_A_LESSON,
    "proof": OF_A_LESSON,
    "equivalent": OF_A_LESSON,
    **dict.fromkeys(
        ("check", "hand", "drill", "variant", "grade", "summary", "exam", "hand-out", "encode"),
        dict.fromkeys(BODIES, WRONG_FIELDS),
    ),
    # What is wrong with a file is its answer.
    "unpack": dict.fromkeys(BODIES, (200, '"content":')) | {"long": (200, "over the limit of 1 MB")},
    "implications": OF_A_LESSON,
    "export": OF_A_LESSON | {"negative": (400, "is not a value of export")},
    "detail": OF_A_LESSON | {"negative": (400, "first must be a whole number from 0 to 200,000")},
    # It is asked while the user types, so a fault in the text is its answer.
    "read": OF_A_LESSON | {"long": (200, "limit of 2 MB"), "unfinished": (200, '"line":1')},
    # To it, any body is a file.
    "decode": dict.fromkeys(BODIES, (200, '"text":')) | {"long": TOO_LONG},
    "generate": dict.fromkeys(BODIES, WRONG_FIELDS) | {"foreign": (400, "is not a value of family")},
    "exercise": dict.fromkeys(BODIES, WRONG_FIELDS) | {"foreign": (400, "There is no parameter “self”")},
    # It takes no input.
    "growth": dict.fromkeys(BODIES, (200, '"dpll":[1,2,4')),
}


def test_the_jobs_that_load_late_are_all_listed():
    assert set(COURSE_JOBS) == set(course_jobs.JOBS)


@pytest.mark.parametrize("body", BODIES)
@pytest.mark.parametrize("job", JOBS)
def test_each_route_has_one_answer_to_each_bad_body(client, job, body):
    status, words = OUTCOMES[job][body]
    reply = client.post(f"/api/{job}", json=BODIES[body])
    assert reply.status_code == status
    assert words in reply.text


@pytest.mark.parametrize("job", JOBS)
def test_no_route_takes_a_body_over_14_mb(client, job):
    reply = client.post(
        f"/api/{job}", data=b'{"formula": "a"}'.ljust(14 * MEGABYTE + 1), content_type="application/json"
    )
    assert reply.status_code == 413
    assert "limit of 2 MB" in reply.json["error"]["message"]


def test_a_body_of_14_mb_is_read(client):
    body = b'{"formula": "a"}'.ljust(14 * MEGABYTE)
    assert client.post("/api/run", data=body, content_type="application/json").json["result"] == "sat"


@pytest.mark.parametrize(
    ("job", "body", "words"),
    [
        ("conversion", {"formula": "a", "form": "anf"}, "Use one of: nnf, cnf, dnf, tseitin."),
        ("detail", {"formula": "a", "first": 200_001}, "from 0 to 200,000"),
        ("detail", {"formula": "a", "options": {"algorithm": "tableau"}}, "has no inner state"),
        ("proof", {"formula": "a, ¬a", "options": {"algorithm": "tableau"}}, "gives no resolution proof"),
        ("implications", {"formula": "a ∨ b ∨ c"}, "one or two literals"),
        # The first two would end up in the header that names the file.
        ("export", {"formula": "a", "what": 'tree"\r\nX: y', "format": "dot"}, "is not a value of export"),
        ("export", {"formula": "a", "what": "dimacs", "format": 'cnf"\r\nX: y'}, "cannot be written as"),
        ("export", {"formula": "a", "what": "tree", "format": "dot", "step": -1}, "from 0 to 2"),
        (
            "export",
            {"formula": "a", "what": "derivation", "format": "tex", "view": {"rules": "x"}},
            "is not a value of rules",
        ),
    ],
)
def test_a_bad_field_is_refused_with_its_reason(client, job, body, words):
    reply = client.post(f"/api/{job}", json=body)
    assert reply.status_code == 400
    assert words in reply.json["error"]["message"]


def test_a_refusal_repeats_only_the_start_of_a_long_field_name(client):
    message = client.post("/api/run", json={"z" * 5000: 1}).json["error"]["message"]
    assert len(message.partition(". ")[2]) == 201


def test_details_that_the_clock_cuts_short_are_refused():
    request = Request("detail", json.dumps({"formula": "a ∨ b"}).encode(), True)
    reply = perform(request, Clock(0, itertools.count().__next__))
    assert (reply.status, b"too far into the run" in reply.body) == (413, True)


def test_a_packed_reply_is_unpacked_in_pieces():
    chunks = Reply(b" " * MEGABYTE).gzipped().plain_chunks()
    assert list(map(len, chunks)) == [256 * 1024] * 4


@pytest.mark.parametrize(
    ("method", "path", "status"),
    [
        ("GET", "/", 200),
        ("GET", "/assets/none.js", 404),
        ("POST", "/api/none", 404),
        ("POST", "/api/run", 400),
        ("GET", "/api/run", 405),
    ],
)
def test_every_answer_has_the_security_headers(client, method, path, status):
    reply = client.open(path, method=method)
    assert reply.status_code == status
    assert set(reply.headers["Content-Security-Policy"].split("; ")) == {
        "default-src 'none'",
        f"script-src 'self' 'sha256-{GUARD}'",
        "style-src 'self'",
        "img-src data:",
        "font-src data:",
        "connect-src 'self'",
        "base-uri 'none'",
        "form-action 'none'",
    }
    assert reply.headers["X-Content-Type-Options"] == "nosniff"
    assert reply.headers["Referrer-Policy"] == "no-referrer"
