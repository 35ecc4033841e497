"""The tour, the generators and practice: what they say is true, and they leave the user's settings alone."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_by_hand import by_hand, move
from tests.browser.test_practice import answer, practise
from tests.support.access import serious_findings
from tests.support.page import link_to
from tests.support.runs import DATA

HOMEWORK = "(¬a ∨ b) ∧ (¬a ∨ ¬b)"
OWN_OPTIONS = {"algorithm": "dpll", "heuristic": "dlis"}
TIED = "(a ∨ b) ∧ (¬a ∨ ¬b)"


def notes(app):
    return app.page.locator("#notes")


def options_on_show(app):
    """As a link to the formula in the box has them."""
    formula, seen = app.formula.input_value(), []
    app.address(lambda snapshot: seen.append(snapshot) or snapshot["formula"] == formula)
    return seen[-1]["options"]


def start_lesson(app, name):
    app.button("Help").click()
    app.button("Tour").click()
    with app.new_run():
        app.page.get_by_role("dialog").get_by_role("button", name=name).click()
    expect(app.page.locator("#tour")).to_contain_text(name)


@pytest.mark.parametrize(
    ("options", "told"),
    [
        ({}, r"a: .* first in order .*\. True is tried first\.$"),
        ({"heuristic": "vsids"}, r"¬a: every candidate scores 0, .*clause\. False is tried first\.$"),
        ({"heuristic": "vsids", "polarity": "saved"}, r"¬a: .* no saved value yet\. False is tried first\.$"),
        (
            {"heuristic": "moms", "polarity": "false"},
            r"¬a: .* lowest variable\. The polarity option .* false\.$",
        ),
        ({"heuristic": "most-frequent"}, r"a: .* lowest variable\. Its commoner sign .* or true if"),
        ({"heuristic": "dlis", "polarity": "false"}, r"¬a: a occurs .* its positive literal\. The polarity"),
        (
            {"heuristic": "random", "polarity": "true"},
            r"[ab]: its variable was drawn at random\. The polarity",
        ),
    ],
)
def test_the_solver_tab_gives_the_rule_that_chose_the_value(visit, server, options, told):
    app = visit(link_to(server, TIED, options, 1, tab="solver"))
    expect(app.page.get_by_text("Decision", exact=True).locator("..")).to_have_text(
        re.compile(f"^Decision {told}")
    )


def test_the_solver_tab_calls_no_false_clause_true(visit, server):
    options = {"algorithm": "backtracking", "prune": False, "heuristic": "dlis", "decisions": ["-a"]}
    app = visit(link_to(server, "a ∧ (¬a ∨ b)", options, 2, tab="solver"))
    expect(app.page.get_by_role("tabpanel")).to_contain_text("Decision b: every candidate scores 0")


def test_the_lesson_on_heuristics_tells_of_countdowns_and_activity_where_they_show(app):
    start_lesson(app, "Heuristics and restarts")
    card, tab = app.page.locator("#tour"), app.page.get_by_role("tabpanel")
    expect(card).to_contain_text("two countdowns: 2 conflicts to a restart, and 3 to forgetting")
    expect(tab).to_contain_text("conflicts to a restart 2conflicts to forgetting 3")
    for next_stop in ("first countdown ran out", "second countdown ran out", "Each conflict"):
        expect(card).not_to_contain_text(re.compile("activity|bars|score"))
        expect(tab.locator(".bar")).to_have_count(0)
        app.button("Next").click()
        expect(card).to_contain_text(next_stop)
    expect(card).to_contain_text("activity")
    expect(tab.locator(".won")).to_have_text("2.71x6")


@pytest.mark.parametrize("leaving", ["typing", "End tour", "reload", "practice", "typo", "generator"])
def test_the_formula_after_the_tour_runs_under_the_users_own_options(visit, server, leaving):
    app = visit(link_to(server, TIED, OWN_OPTIONS))
    start_lesson(app, "Proofs")
    start_lesson(app, "Heuristics and restarts")
    if leaving == "End tour":
        app.button("End tour").click()
    elif leaving == "reload":
        assert options_on_show(app)["heuristic"] == "vsids"
        app.page.reload()
        expect(app.formula).to_have_value(re.compile("x10"))
    elif leaving == "practice":
        practise(app)
    elif leaving == "typo":
        app.run("a ∨ ∨ b")
    app.generate("Pigeonhole") if leaving == "generator" else app.run(HOMEWORK)
    assert options_on_show(app) == OWN_OPTIONS
    expect(notes(app)).to_contain_text("your own are back")
    app.run(TIED)
    expect(notes(app)).to_be_empty()


def test_a_method_or_an_example_picked_during_the_tour_is_the_users_own(visit):
    app = visit(watches_the_example=False)
    start_lesson(app, "Heuristics and restarts")
    with app.new_run():
        app.button("DPLL").click()
    app.run(HOMEWORK)
    assert options_on_show(app) == {"algorithm": "dpll"}
    start_lesson(app, "Heuristics and restarts")
    app.example("A modern solver")
    expect(app.page.locator("#tour")).to_be_empty()
    app.run(TIED)
    assert options_on_show(app)["heuristic"] == "vsids"


@pytest.mark.parametrize(
    ("before", "generator", "after", "note"),
    [
        (OWN_OPTIONS, "N queens", OWN_OPTIONS, None),
        ({}, "An exercise for CDCL", {}, None),
        ({"algorithm": "resolution"}, "The chain", {"algorithm": "resolution"}, None),
        (
            {"algorithm": "resolution"},
            "N queens",
            {"algorithm": "cdcl"},
            "picture, so the method is now CDCL",
        ),
        ({"algorithm": "tableau"}, "The chain", {"algorithm": "cdcl"}, "picture, so the method is now CDCL"),
        (
            {"algorithm": "truth-table"},
            "Random k-SAT",
            {"algorithm": "dpll"},
            "size, so the method is now DPLL",
        ),
        (OWN_OPTIONS, "An exercise for CDCL", {}, "made for CDCL with its default options"),
        ({"heuristic": "vsids"}, "An exercise for CDCL", {}, "made for CDCL with its default options"),
        ({"question": "valid"}, "N queens", {}, "the question is now"),
        ({"decisions": ["a"]}, "N queens", {}, "“First decisions” was cleared"),
    ],
)
def test_a_generator_keeps_the_method_and_options_or_says_why_not(
    visit, server, before, generator, after, note
):
    app = visit(link_to(server, TIED, before))
    app.generate(generator)
    expect(app.formula).not_to_have_value(TIED)
    assert options_on_show(app) == after
    expect(notes(app)).to_contain_text(note) if note else expect(notes(app)).to_be_empty()
    expect(app.page.get_by_role("alert")).to_have_count(0)


def test_both_clauses_of_a_resolution_stay_marked_until_the_move_is_made(visit, server):
    app = by_hand(visit, server, "(a ∨ b) ∧ (a ∨ ¬b) ∧ (¬a ∨ b) ∧ (¬a ∨ ¬b)", algorithm="resolution")

    def assert_marked(*clauses):
        keys = app.page.get_by_role("button", name=re.compile(r"^c\d"), pressed=True)
        expect(keys).to_have_text([f"c{clause}" for clause in clauses])
        assert app.values("Clauses", "li[data-picked]", "data-clause") == list(map(str, clauses))

    for key, marked in [("c1", [1]), ("c4", [1, 4]), ("b", [1, 4]), ("c4", [1]), ("c2", [1, 2])]:
        app.button(key).click()
        assert_marked(*marked)
    move(app, "Make the move")  # refused: the resolvent is not empty
    assert_marked(1, 2)
    move(app, "a", "Make the move")
    assert_marked()
    app.region("Clauses").locator("li").nth(2).click()
    app.button("c5").click()
    assert_marked(3, 5)
    app.page.get_by_role("textbox", name="Move", exact=True).fill("resolve c5")
    assert_marked(5)
    move(app, "Undo")
    assert_marked()


def test_the_summary_lists_each_missed_question_and_goes_to_its_step(app):
    app.run("¬a ∨ b, ¬a ∨ ¬b, ¬b ∨ ¬a", "DPLL")
    panel = practise(app)
    app.button("Continue").click()
    answer(app, Clause="c1", Forces="¬b")
    answer(app, Clause="c1", Forces="b")
    answer(app, Clause="c2")
    for label in ("Hint", "Show the answer", "Continue", "Continue"):
        app.button(label).click()
    missed = panel.get_by_role("list", name="Missed questions").get_by_role("listitem")
    listed = [
        re.compile(r"^Step 1 Which clause is unit.*\?You answered c1, ¬b\.Answer: c1 .* forces b\.$"),
        re.compile(r"^Step 3 Where .*\.You took a hint\. You asked for the answer\.Answer: .* is a\.$"),
    ]
    expect(missed).to_have_text(listed)
    assert serious_findings(app) == []
    app.button("Step 1").click()
    assert app.literals("Trail") == [1]
    expect(missed).to_have_text(listed)
    app.address(lambda snapshot: snapshot["step"] == 1 and snapshot.get("practice"))
    app.page.reload()
    expect(missed).to_have_text(listed)
    app.button("Step 3").click()
    expect(app.narration).to_contain_text("Conflict")


def test_a_released_score_opens_whole(visit, server):
    released = json.loads((DATA / "released" / "score-1.json").read_text(encoding="utf-8"))
    app = visit(watches_the_example=False)
    app.page.evaluate("(score) => sessionStorage.setItem('satstep.score', score)", released["satstep.score"])
    app.page.goto(f"{server}#{released['fragment']}")
    panel = app.region("Your turn")
    for text in (
        "2 of 3 questions",
        "✓ Unit clauses: 1 of 1",
        "✓ False clauses: 1 of 1",
        "✗ Backtracking: 0 of 1",
    ):
        expect(panel).to_contain_text(text)
    expect(panel.get_by_role("list", name="Missed questions")).to_have_text("Backtracking")
