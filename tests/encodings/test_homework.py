"""Tasks that ask for an encoding, and the export of one."""

import json
import random

import pytest

from tests.encodings.test_meaning import CASES, projected_models
from tests.support.assignments import ASSIGNMENT, TO_ENCODE, hand_in, marked
from tests.support.latex import compiled, text_of
from tests.support.runs import random_3sat, run_json

ONE_EACH = "for v in 1..5: exactly(1, c[v,k] for k in 1..3)"
APART = "for (u,v) in {(1,2), (2,3), (3,4), (4,5), (5,1)}, k in 1..3: ~(c[u,k] & c[v,k])"
WITH_HELPERS = f"{ONE_EACH}\nfor v in 1..5, k in 1..3: c[v,k] -> near[v mod 5 + 1,k]\n"
WITH_HELPERS += "for v in 1..5, k in 1..3: ~(near[v,k] & c[v,k])"
HOMEWORK = ASSIGNMENT | {"tasks": [TO_ENCODE]}


def judged(client, work, task=TO_ENCODE):
    return client.post("/api/encode", json={"task": task, "work": work}).json["judgement"]


def students_copy(client, assignment):
    return client.post("/api/hand-out", json={"assignment": assignment}).json["forStudents"]


@pytest.mark.parametrize(
    ("work", "verdict"),
    [
        (f"{ONE_EACH}\n{APART}", "right"),
        (WITH_HELPERS, "right"),
        (ONE_EACH, "allowed"),
        (APART, "allowed"),
        (f"{WITH_HELPERS}\n~near[1,1]", "forbidden"),
        ("false", "forbidden"),
    ],
)
def test_an_encoding_is_right_if_it_has_the_same_models(client, work, verdict):
    for task in (TO_ENCODE, students_copy(client, HOMEWORK)["tasks"][0]):
        assert judged(client, work, task)["verdict"] == verdict
    [row] = marked({"w.json": hand_in("s", [[work]])}, HOMEWORK)
    assert (row.status, row.total) == ("marked", 3 * (verdict == "right"))


def test_with_helpers_on_either_side_the_counter_example_is_one(client):
    rng, verdicts = random.Random(1), set()
    for seed in range(60):
        texts = [
            "\n".join(
                " | ".join("~" * (each < 0) + names[abs(each) - 1] for each in clause)
                for clause in random_3sat(seed + at, 5, 2.6)
            )
            + "\nfor i in 1..3: x[i] | ~x[i]"
            for at, names in (
                (0, ["x1", "x2", "x3", "g", "h"]),
                (
                    rng.choice([0, 1000]),
                    ["x1", "x2", "x3", rng.choice(["u", "x1"]), "x2" if seed % 3 == 0 else "w"],
                ),
            )
        ]
        ours, theirs = (
            {frozenset(int(n[1]) for n in model if n[0] == "x") for model in projected_models(run_json(text))}
            for text in texts
        )
        found = judged(client, texts[1], TO_ENCODE | {"formula": texts[0], "variables": "x"})
        differing = {"allowed": theirs - ours, "forbidden": ours - theirs}.get(found["verdict"])
        assert frozenset(found["true"]) in differing if differing is not None else ours == theirs
        verdicts.add(found["verdict"])
    assert verdicts == {"right", "allowed", "forbidden"}


def test_eight_queens_with_a_students_own_helpers_are_judged(client):
    [queens] = (case["text"] for case in CASES if case["models"] == 92)
    work = f"{queens}\nfor i in N, j in N: q[i,j] -> taken[j]"
    assert judged(client, work, TO_ENCODE | {"formula": queens})["verdict"] == "right"


def test_what_cannot_be_compared_is_flagged_and_not_marked(monkeypatch):
    monkeypatch.setattr("solver.work.equivalence.MOST_MODELS", 5)
    [row] = marked({"w.json": hand_in("s", [[WITH_HELPERS]])}, HOMEWORK)
    assert (row.status, row.note) == (
        "flagged",
        "Task 1 could not be judged within the limits. Mark it yourself.",
    )


@pytest.mark.parametrize("feedback", [True, False])
def test_the_students_copy_does_not_hold_the_lecturers_text(client, feedback):
    assignment = HOMEWORK | {"feedback": feedback, "earlier": [TO_ENCODE | {"key": 1, "words": "Old words"}]}
    copy = students_copy(client, assignment)
    assert not [word for word in ("secret", "mod", "exactly", "1..3") if word in json.dumps(copy)]
    assert (bool(copy["tasks"][0]["formula"]), copy["earlier"][0]["formula"]) == (feedback, "")
    replies = [
        client.post("/api/variant", json={"assignment": each, "student": "s"}).json
        for each in (assignment, copy)
    ]
    assert replies[0]["versions"] == replies[1]["versions"]
    assert (
        client.post("/api/encode", json={"task": copy["tasks"][0]}).json["variables"]
        == "c[i,j] for i in 1..5, j in 1..3"
    )
    assert "students' copy" in client.post("/api/grade", json={"assignment": copy}).json["error"]["message"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"words": ""}, "Say in words"),
        ({"formula": ""}, "Give your own"),
        ({"variables": "z"}, "no variable or family “z”"),
    ],
)
def test_a_task_that_lacks_a_part_is_refused(client, changes, words):
    reply = client.post("/api/hand-out", json={"assignment": ASSIGNMENT | {"tasks": [TO_ENCODE | changes]}})
    assert words in reply.json["error"]["message"]


@pytest.mark.slow
def test_the_export_sets_each_line_as_mathematics(client, tmp_path):
    text = (
        "let n = 3\nrow_1: for i in 1..n: some j in {a, b} if i != 2: ~p[i+1,j]\n"
        "atmost(1, x[i] for i in 1..n) -> y"
    )
    latex = client.post("/api/export", json={"formula": text, "what": "encoding", "format": "tex"}).text
    plain = "".join(latex.replace("\\allowbreak", "").split())
    assert (
        r"\item[row\_1]$\displaystyle\bigwedge_{\substack{i=1}}^{n}"
        r"\bigvee_{\substack{j\in\{a,b\}\\i\neq2}}\lnotp{}_{i+1,j}$" in plain
    )
    assert r"\text{atmost}1\text{of}\{x{}_{i}:i\in\{1,\dots,n\}\}\toy$" in plain
    assert "at most" in text_of(compiled(latex.encode()))


def test_an_answer_that_only_a_corrected_encoding_accepts_counts_also_when_the_words_changed():
    mistaken = TO_ENCODE | {"formula": ONE_EACH, "words": "Colour it.", "key": 1}
    corrected = HOMEWORK | {"earlier": [mistaken]}
    for work, points in ((f"{ONE_EACH}\n{APART}", 3), (ONE_EACH, 3), (APART, 0)):
        [row] = marked({"w.json": hand_in("s", [[work]])}, corrected)
        assert (row.total, "before its correction" in row.note) == (points, work == ONE_EACH)


@pytest.mark.parametrize("feedback", [True, False])
def test_a_correction_to_the_encoding_alone_is_a_new_version(client, feedback):
    def versions_in_the_link(assignment):
        copy = client.post("/api/hand-out", json={"assignment": assignment}).json["forStudents"]
        return client.post("/api/variant", json={"assignment": copy, "student": "s"}).json["versions"]

    mistaken = TO_ENCODE | {"formula": ONE_EACH, "key": 1}
    before = HOMEWORK | {"tasks": [mistaken], "feedback": feedback}
    corrected = HOMEWORK | {"earlier": [mistaken], "feedback": feedback}
    old, new = map(versions_in_the_link, (before, corrected))
    right = f"{ONE_EACH}\n{APART}"
    for versions, work, points in ((old, ONE_EACH, 3), (old, right, 3), (new, ONE_EACH, 0), (new, right, 3)):
        [row] = marked({"w.json": hand_in("s", [[work]], versions=versions)}, corrected)
        assert (row.status, row.total) == ("marked", points)
    [row] = marked({"w.json": hand_in("s", [[right]], versions=new)}, before)
    assert row.status == "flagged"
