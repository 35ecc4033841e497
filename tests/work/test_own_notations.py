"""Notation costs nothing, and reading it generously makes no move that was not written."""

import json
from pathlib import Path

import pytest

import solver

CASES = json.loads((Path(__file__).parents[1] / "data/own-notations.json").read_text("utf-8"))["cases"]
RIGHT = [case for case in CASES if case["fair"] == 1]
FORMULA = "(a ∨ b ∨ c) ∧ (¬a ∨ d) ∧ (¬b ∨ ¬d ∨ e) ∧ (¬e ∨ ¬b)"


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_a_hand_in_gets_a_fair_mark(case):
    result = solver.check(case["formula"], case["work"], **case["options"])
    assert abs(result.score - case["fair"]) < 0.1
    assert case["fair"] < 1 or not result.faults


@pytest.mark.parametrize("case", RIGHT, ids=lambda case: case["name"])
def test_right_work_is_a_script_too(case):
    options = {name: value for name, value in case["options"].items() if name != "until"}
    before_the_conflict = options.get("script", "").partition("conflict")[0]  # which the work may state
    solver.solve(case["formula"], **options | {"script": before_the_conflict + case["work"]})


@pytest.mark.parametrize(
    "script",
    [
        "decide a negatively",
        "decide a x9",
        "decide a, then q",
        "this is a good choice",
        "pick a variable",
        "decide a; propagate a unit clause",
        "decide a, b; conflict avoided",
        "decide a, b; maybe conflict",
        "decide a, b; conflict; learn something useful",
    ],
)
def test_a_word_that_may_matter_is_refused(script):
    with pytest.raises(solver.InputError):
        solver.solve(FORMULA, script=script)


def test_among_long_names_an_unknown_word_is_a_misspelt_variable():
    with pytest.raises(solver.InputError, match="no variable “wte”"):
        solver.solve("(rain ∨ wet) ∧ (snow ∨ wet)", script="decide rain wte")


@pytest.mark.parametrize(
    ("script", "plain"),
    [
        ("decide a. false", "decide ¬a"),
        ("decide a; there is no conflict", "decide a"),
        ("decide a b; e; ¬e, ¬b, conflict", "decide a b; e; conflict c4"),
        ("decide a; a -> d (c2)", "decide a; propagate d"),
    ],
)
def test_words_and_repeats_add_no_move(script, plain):
    assert solver.solve(FORMULA, script=script).steps == solver.solve(FORMULA, script=plain).steps


@pytest.mark.parametrize("form", ["resolve {} {}: {}", "{} {} = {}", "res {}, {}: {}", "{} + {} = {}"])
@pytest.mark.parametrize("order", [1, -1])
def test_a_derived_parent_before_a_colon_is_no_label(form, order):
    formula = "(g ∨ m ∨ u) ∧ (¬g ∨ ¬u) ∧ (¬g ∨ u) ∧ (g ∨ ¬m ∨ u) ∧ (g ∨ ¬u)"
    proof = [("c1 c4", "g ∨ u"), ("c2 c3", "¬g"), ("c6 c5", "g"), ("c7 c8", "□")]
    work = [form.format(*parents.split()[::order], resolvent) for parents, resolvent in proof]
    report = solver.check(formula, work, algorithm="resolution")
    assert (report.score, report.faults) == (1, [])


@pytest.mark.parametrize("lead", ["{¬a b}", "b", "on b {¬a b}"])
def test_a_learned_reason_before_a_colon_is_no_label(lead):
    formula = "(¬a ∨ ¬b ∨ c) ∧ (¬a ∨ ¬b ∨ ¬c) ∧ (¬a ∨ b ∨ d) ∧ (¬a ∨ b ∨ ¬d)"
    start = "decide a; decide b; propagate c c1; conflict c2; learn {¬a ¬b}; backjump 1; propagate ¬b c5; "
    start += "propagate ¬d c4; conflict c3; resolve d c4 {¬a b}; "
    script = f"{start}resolve {lead} c5: {{¬a}}; learn {{¬a}}; backjump 0; propagate ¬a c6; forget c5"
    assert [step.clauses for step in solver.solve(formula, script=script).steps if step.kind == "forget"] == [
        (5,)
    ]
