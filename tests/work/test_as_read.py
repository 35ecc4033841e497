"""With feedback off, the page numbers a student's own clauses as marking will."""

import pytest

FOUR = "(a ∨ b) ∧ (a ∨ ¬b) ∧ (¬a ∨ b) ∧ (¬a ∨ ¬b)"
EQUALITIES = "(a = b ∨ c = d) ∧ f(a) ≠ f(b)"


def own_clauses(client, formula, work, **options):
    asked = {"formula": formula, "options": options, "work": work, "feedback": False}
    return [
        (each["literals"], each["parents"])
        for each in client.post("/api/hand", json=asked).json["ownClauses"]
    ]


def test_each_resolvent_has_a_number_however_it_is_written(client):
    work = "c1 c2 {a}\nreslove c3 c4: ¬a\nresolve c1 c3\nresolve c5 c6 □"
    assert own_clauses(client, FOUR, work, algorithm="resolution") == [
        ([1], [1, 2]),
        ([-1], [3, 4]),
        (None, [1, 3]),
        ([], [5, 6]),
    ]


@pytest.mark.parametrize(
    ("analysis", "literals"),
    [
        ("learn -a v b; backjump", [-1, 2]),
        ("resolve b c3 {¬a}; learn; backjump", [-1]),
        ("resolve b c3 {¬a}; backjump", [-1]),
        ("backjump", None),
    ],
)
def test_each_analysis_adds_one_clause(client, analysis, literals):
    work = f"decide a; propagate b; conflict c4; {analysis}"
    assert own_clauses(client, FOUR, work) == [(literals, [])]


def test_a_backjump_straight_from_a_lemma_adds_no_second_clause(client):
    work = "propagate ¬p3; decide p1; lemma {¬p1 p3}; conflict c3; backjump; propagate ¬p1 c3"
    assert own_clauses(client, EQUALITIES, work, theory="euf") == [([-1, 3], [])]
