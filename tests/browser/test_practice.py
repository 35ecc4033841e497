import re

import pytest
from playwright.sync_api import expect

from tests.support.page import link_to
from tests.support.runs import run_json


def practise(app):
    app.button("Practice").click()
    with app.new_run():
        app.button("Answer questions on it").click()
    return app.region("Your turn")


def answer(app, **values):
    panel = app.region("Your turn")
    for label, value in values.items():
        field = panel.get_by_label(re.compile(f"^{label}"))
        field.fill(value) if field.get_attribute("type") == "text" else field.select_option(label=value)
    app.button("Check").click()
    expect(app.page.locator("body")).not_to_have_attribute("data-busy", "")
    return panel.locator(".feedback")


def test_an_exercise_with_right_other_but_legal_and_wrong_answers(app):
    panel = practise(app)
    app.press("ArrowRight", "ArrowRight", "End")
    assert app.step == 1
    expect(answer(app, Clause="c3", Forces="p4")).to_have_text(
        "✗ c3 is not unit: p2 and p4 are both unassigned."
    )
    expect(answer(app, Clause="c8", Forces="p5")).to_contain_text("would make its last literal false.Hint: ")
    expect(answer(app, Clause="c8", Forces="p6")).to_contain_text("Answer: c8")
    for _ in range(3):
        app.button("Continue").click()
    # The solver would take c1 first.
    expect(answer(app, Clause="c2", Forces="p3")).to_contain_text("was right")
    expect(app.narration).to_contain_text("Your choice: c2")
    app.region("Clauses").locator("li").nth(3).locator("[data-literal='-4']").click()
    expect(answer(app)).to_contain_text("was right")
    answer(app, Clause="c1", Forces="p2")
    assert app.literals("Trail")[3:] == [1, 3, -4, 2]
    expect(answer(app, Clause="c1")).to_contain_text("c1 is not false: it is true already")
    answer(app, Clause="c3")

    expect(app.region("Implication graph")).not_to_contain_text("UIP")
    expect(answer(app, Node="p3")).to_contain_text("the path p1 → p2 → ⊥ goes round it")
    answer(app, Node="p1")
    expect(app.region("Implication graph").locator(".cut")).to_have_count(0)
    for unreadable, words in {
        "-p1 zz": "“zz” is not a variable",
        "¬(p1 ∨ p5)": "no “(” inside",
        "(¬p1) ∧ (p5)": "no “)” inside",
        "p1 -> p5": "no “->” inside",
        "¬ ∨ p1 p5": "missing after a negation",
        "¬p1 p5 ¬": "missing after a negation",
    }.items():
        expect(answer(app, Clause=unreadable)).to_contain_text(words)
    expect(answer(app, Clause="~p1")).to_contain_text("one literal is missing")
    expect(panel).not_to_contain_text("Hint:")
    answer(app, Clause="(p5 v ¬p_1)")
    expect(answer(app, Level="2")).to_contain_text("at a lower level too")
    answer(app, Level="1")
    expect(app.narration).to_have_text("Backjump to level 1.")

    while not panel.locator(".summary").count():
        panel.get_by_role("button", name=re.compile("Continue|Hint|Show the answer")).click()
    expect(panel).to_contain_text("✗ The backjump level: 0 of 1")
    expect(panel).to_contain_text("✗ Unit clauses: 3 of")


def test_any_false_clause_counts_and_dpll_asks_where_to_backtrack(app):
    app.run("¬a ∨ b, ¬a ∨ ¬b, ¬b ∨ ¬a", "DPLL")
    practise(app)
    app.button("Continue").click()
    answer(app, Clause="c1", Forces="b")
    answer(app, Clause="c3")
    expect(app.narration).to_contain_text("Conflict: c3")
    expect(answer(app, Flip="b")).to_contain_text("was forced, not decided")
    answer(app, Flip="a")
    app.button("Continue").click()
    expect(app.region("Your turn")).to_contain_text("2 of 3 questions right")


def test_nothing_gives_the_answer_away(app):
    practise(app)
    app.press("ArrowRight")
    assert app.length == 1
    assert app.values("Clauses", "li", "data-state") == [None] * 8
    expect(app.page.locator("#marks > *")).to_have_count(0)
    expect(app.page.get_by_role("tab")).to_have_count(0)
    assert not re.search(r"of 19|UIP|Compare", app.page.locator("body").inner_text())
    app.region("Clauses").locator("[data-literal='4']").click()
    assert app.step == 1
    app.button("Share").click()
    expect(app.button("Tree")).to_be_visible()
    for export in (
        "Graph",
        "Tree and graph",
        "Tree as slides",
        "Proof",
        "Worked solution",
        "Page that works offline",
    ):
        expect(app.button(export)).to_have_count(0)


def test_practice_ends_at_a_run_that_is_not_done_by_hand(app):
    panel = practise(app)
    app.example("A modern solver")
    expect(panel).to_be_hidden()


def test_a_new_exercise_has_a_link_and_a_sheet(app, visit):
    app.generate("An exercise for CDCL", conflicts=1)
    practise(app)
    assert run_json(app.formula.input_value())["stats"]["conflicts"] == 1
    app.button("Practice").click()
    student = visit(app.page.get_by_role("textbox", name="Link to hand out").input_value())
    expect(student.region("Your turn")).to_be_visible()
    assert (student.step, student.formula.input_value()) == (0, app.formula.input_value())
    app.button("Share").click()
    with app.page.expect_download() as download:
        app.button("Exercise sheet").click()
    sheet = download.value.path().read_text()
    assert "Write down each assignment" in sheet
    assert "DPLL" not in sheet


@pytest.mark.parametrize("steering", [{"choices": [{"step": 1, "literal": -2}]}, {"script": "decide ¬b"}])
def test_practice_and_its_link_keep_the_lecturers_decisions(visit, server, steering):
    app = visit(link_to(server, "(a ∨ b) ∧ (¬a ∨ c) ∧ (¬c ∨ ¬b ∨ d)", steering))
    practise(app)
    app.button("Practice").click()
    student = visit(app.page.get_by_role("textbox", name="Link to hand out").input_value())
    student.button("Continue").click()
    assert student.literals("Trail") == [-2]
    feedback = answer(student, Clause="c1", Forces="a").get_by_text("was right")
    assert feedback.bounding_box()["y"] < student.page.get_by_text("Which clause is unit").bounding_box()["y"]


def test_practice_keeps_listed_decisions_that_come_after_a_chosen_one(visit, server):
    options = {"decisions": ["d", "-a"], "choices": [{"step": 1, "literal": 3}]}
    app = visit(link_to(server, "a ∨ b ∨ c ∨ d", options))
    practise(app)
    for _ in range(3):
        app.button("Continue").click()
    assert app.literals("Trail") == [3, 4, -1]


def test_the_kind_of_exercise_is_the_one_that_its_own_form_shows(app):
    app.button("Practice").click()
    app.page.get_by_label("Kind of exercise").select_option("cdcl")
    app.button("Set an assignment…").click()
    app.page.get_by_role("dialog").get_by_label("Kind of exercise").select_option("resolution")
    app.press("Escape")
    app.button("Practice").click()
    app.button("By hand").click()
    expect(app.button("Backjump")).to_be_visible()
    expect(app.narration).to_contain_text("Do not use the pure literal rule")
    expect(app.button("Pure")).to_have_count(0)


def test_the_tour_runs_from_backtracking_to_theories(app):
    app.button("Help").click()
    app.button("Tour").click()
    app.page.locator(".lessons button").first.click()
    card, seen = app.page.locator("#tour"), []
    expect(card).to_contain_text("Lesson 1 of 9: Backtracking")
    while app.button("Next").count():
        seen.append(card.locator("p").text_content())
        app.button("Next").click()
        expect(card.locator("p")).not_to_have_text(seen[-1])
    expect(card).to_contain_text("Lesson 9 of 9: Theories")
    assert len(seen) == 28


def test_a_term_in_the_narration_opens_the_glossary(app):
    app.go(12)
    app.narration.get_by_role("button", name="first UIP").click()
    expect(app.page.get_by_role("dialog").locator(".current")).to_contain_text("Unique implication point")


def test_a_learned_clause_may_leave_out_level_zero(app):
    app.run("z, ¬a ∨ ¬z ∨ b, ¬a ∨ ¬b")
    panel = practise(app)
    while "Which clause is learned" not in panel.inner_text():
        panel.get_by_role("button", name=re.compile("Continue|Hint|Show the answer")).click()
    expect(answer(app, Clause="¬a")).to_contain_text("was right")
