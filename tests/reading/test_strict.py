"""Links and tasks store the formula as it was understood, and open by that."""

import base64
import contextlib
import json
import random

import pytest

import solver
from solver.logic.printing import show
from solver.reading.reader import READ_DIFFERENTLY, read
from tests.reading.test_pastes import PASTES
from tests.support.runs import DATA, NOTATIONS

RELEASED = json.loads((DATA / "released" / "readings.json").read_text(encoding="utf-8"))
RARE = [
    "{}",
    "{{}}",
    "{1, -5}",
    "1 -2\n2",
    "question: valid\na ∨ b\nb",
    "{a, b} ⊨ a",
    "v ∧ y ∧ neg",
    "ite(a, b, c)",
]


def essence(problem):
    return problem.variables, problem.clauses, problem.question, problem.is_entailment, show(problem.formula)


def test_the_strict_text_gives_the_same_problem_when_its_own_text_can_no_longer_be_read():
    compared = 0
    for text in [*RARE, *(case["text"] for case in (*PASTES, *NOTATIONS, *RELEASED))]:
        first = None
        with contextlib.suppress(solver.InputError):
            first = read(text, cnf="tseitin", understood="")
        if first and first.understood:
            assert essence(read("∧ ∧", cnf="tseitin", understood=first.understood)) == essence(first), text
            compared += 1
    assert compared > 1100


@pytest.mark.parametrize(
    ("text", "understood"),
    [
        ("Solve this: (a v ~b) ^ c", "(a ∨ ¬b) ∧ c"),
        ("p -> q\np\nTherefore q", "p → q, p ⊨ q"),
        ("[[1, -3]]", "1 ∨ ¬3"),
        ("1 -2\n2", "p cnf 2 2\n1 -2 0\n2 0"),
        ("p cnf 2 1\n1 -2 0", None),
    ],
)
def test_the_page_is_told_how_a_text_was_understood(client, text, understood):
    def legend(**fields):
        return client.post("/api/run", json={"formula": text, **fields}).json["legend"]

    assert (legend(understood="").get("understood"), legend()) == (understood, {})


def test_a_stored_reading_overrides_the_text_and_says_so(client):
    def run(understood):
        return client.post("/api/run", json={"formula": "Windy\na v b", "understood": understood}).json

    assert (run("a ∨ b")["variables"], run("a ∨ b")["notes"]) == (["a", "b"], [READ_DIFFERENTLY])
    assert run("Windy, a ∨ b")["notes"] == solver.solve("Windy\na v b").notes


def test_a_task_is_set_and_marked_by_its_stored_reading(client):
    task = {"formula": "Windy\na", "understood": "a", "options": {"algorithm": "dpll"}}
    assignment = {"satstep-assignment": 1, "id": "x", "tasks": [task]}
    hand_in = json.dumps(
        {"satstep-hand-in": 1, "assignment": "x", "student": "s", "work": ["propagate a; sat"]}
    )
    [variant] = client.post("/api/variant", json={"assignment": assignment, "student": "s"}).json["tasks"]
    assert len(solver.solve(variant["formula"]).variables) == 1
    uploads = [{"path": "f", "content": base64.b64encode(hand_in.encode()).decode()}]
    request = {"assignment": assignment | {"variants": False}, "uploads": uploads}
    assert client.post("/api/grade", json=request).json[0]["marks"][0]["points"] == 1


def test_any_stored_reading_gives_a_problem_or_a_refusal():
    rng, read_ones = random.Random(1), 0
    for _ in range(3000):
        text = "".join(rng.choices([*"ab12()[]{},∧∨¬→⊨=.•:'\n ", "And", " v "], k=rng.randint(1, 6)))
        with contextlib.suppress(solver.InputError):
            read_ones += bool(read("c", understood=text))
    assert 50 < read_ones < 1000
