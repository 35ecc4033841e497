import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_access import serious_findings
from tests.support.page import link_to

HOMEWORK = "Is F = (¬a ∨ ¬c ∨ d) ∧ (¬a ∨ ¬c ∨ ¬d) ∧ (c ∨ e) ∧ (b ∨ f ∨ ¬e) satisfiable?"


@pytest.fixture
def newcomer(visit):
    return visit(watches_the_example=False)


def test_a_first_visit_shows_the_box_and_the_ways_in_but_no_run(newcomer):
    box = newcomer.formula.bounding_box()
    assert box["width"] > 500
    assert box["height"] > 100
    expect(newcomer.slider).to_be_hidden()
    assert serious_findings(newcomer) == []
    newcomer.button("Take the tour", exact=False).click()
    expect(newcomer.page.get_by_text("Lesson 1 of 9")).to_be_visible()
    expect(newcomer.page).to_have_url(re.compile("#"))
    newcomer.page.go_back()
    expect(newcomer.button("Watch a short example", exact=False)).to_be_visible()


def test_a_method_can_be_picked_before_the_first_run(newcomer):
    newcomer.button("DPLL").click()
    newcomer.run("a ∨ ∨ b")
    newcomer.run(HOMEWORK)
    expect(newcomer.button("DPLL")).to_have_attribute("aria-pressed", "true")


def test_homework_is_told_with_its_terms_and_ends_on_a_model_to_copy(newcomer):
    aside = newcomer.page.locator("#aside")
    newcomer.run(HOMEWORK)
    expect(aside).to_contain_text("Literal: A variable or its negation")
    newcomer.button("Step forward").click()
    expect(aside).to_contain_text("Decision: A guess")
    newcomer.button("Step forward").click()
    expect(aside).to_be_empty()
    newcomer.button("Next conflict").click()
    newcomer.press("ArrowRight", "ArrowRight", "ArrowRight")
    expect(newcomer.narration).to_contain_text("from level 3 to level 1")
    expect(newcomer.narration).to_contain_text("earliest level at which it forces ¬c")
    expect(newcomer.narration).to_contain_text("needs nothing from level 2, so the decision b is undone")
    newcomer.button("Skip to the answer").click()
    expect(newcomer.page.get_by_role("textbox", name="Model")).to_have_value(
        re.compile("^a = true, b = true, c = false")
    )


def test_help_has_the_signs_and_examples_that_run(app):
    app.button("Help").click()
    expect(app.page.get_by_role("dialog", name="Help")).to_contain_text("Assigned at level 3")
    assert serious_findings(app) == []
    app.button("Syntax").click()
    examples = app.page.locator("[data-section=Syntax] .samples button")
    for index in range(examples.count()):
        text = examples.nth(index).text_content()
        with app.new_run():
            examples.nth(index).click()
        expect(app.formula).to_have_value(text)
        app.button("Help").click()
        app.button("Syntax").click()


def test_a_validity_run_keeps_saying_that_it_solves_the_negation(app):
    app.run("⊨ (p → q) ∨ (q → p)")
    app.press("End")
    expect(app.page.get_by_text("Solving the negation")).to_be_visible()
    expect(app.narration).to_contain_text("So the negation has no model. Valid")


def test_an_edit_marks_the_run_as_old_and_an_error_outlives_the_focus(app):
    stale = app.page.locator("#stale")
    expect(stale).to_be_hidden()
    app.run("a ∨ ∨ b")
    app.slider.focus()
    expect(stale).to_contain_text("This is the run of the old formula. Line 1, column 5")
    app.formula.fill("a ∨ b")
    app.slider.focus()
    with app.new_run():
        app.button("Run the edited one").click()
    expect(stale).to_be_hidden()


def test_options_survive_an_edit_and_what_is_dropped_is_named(app):
    app.example("Branching on Q")
    app.run(app.formula.input_value() + "\nP ∨ Q")
    expect(app.page.locator("#settings")).to_contain_text("Pure literals: on")
    notes = app.page.get_by_role("list", name="Notes")
    expect(notes).to_contain_text("“First decisions” was cleared")
    with app.new_run():
        app.button("CDCL").click()
    expect(notes).to_contain_text("Not used by CDCL, and kept for when you switch back: “Pure literals”")


def test_an_example_picked_in_a_comparison_brings_its_options(app):
    app.example("CDCL down to the empty clause")
    app.button("Compare").click()
    app.example("The same conflict")
    expect(app.page.locator(".side .scrub").first).to_contain_text("of 19")


def test_a_puzzle_explains_its_variables_and_ends_on_its_board(app):
    app.generate("N queens")
    expect(app.page.get_by_role("tabpanel")).to_contain_text("puts a queen in row i, column j")
    app.tab("Rules")
    app.press("End")
    expect(app.page.get_by_role("img", name="The variables q, of which 6 are true")).to_be_visible()
    expect(app.narration).to_contain_text("shown on the board")


def test_backtracking_has_no_implication_graph(app):
    app.example("Five clauses")
    expect(app.region("Implication graph")).to_be_hidden()


def test_the_score_of_a_practice_outlives_a_reload(app):
    app.example("Unit propagation alone")
    app.button("Practice").click()
    with app.new_run():
        app.button("Answer questions on it").click()
    panel = app.region("Your turn")
    while not panel.get_by_text("Finished").count():
        panel.get_by_role("button", name=re.compile("Hint|Show the answer|Continue")).click()
    score = panel.get_by_text("Finished").text_content()
    assert "0 of 0" not in score
    expect(app.page).to_have_url(re.compile(rf"\.{app.step}$"))
    app.page.reload()
    expect(panel.get_by_text("Finished")).to_have_text(score)


@pytest.mark.parametrize("size", [(390, 844), (844, 390), (960, 470), (683, 384)])
def test_in_a_small_window_each_panel_can_be_seen_with_the_narration_and_help(visit, size):
    app = visit(size=size)
    app.go(12)
    assert app.page.evaluate("document.documentElement.scrollWidth") == size[0]
    for name, panel in {"Clauses": "Clauses", "Implication graph": "Graph", "Search tree": "Tree"}.items():
        app.show(panel)
        expect(app.region(name)).to_be_in_viewport(ratio=1)
        assert app.region(name).bounding_box()["height"] > 170
        expect(app.narration).to_be_in_viewport()
        expect(app.button("Help")).to_be_in_viewport(ratio=1)


SPILLING = """(selector) => [...document.querySelectorAll(selector)]
  .filter((each) => each.scrollWidth > each.clientWidth + 1).map((each) => each.textContent)"""


@pytest.mark.parametrize(
    ("size", "algorithm"), [((1366, 768), "backtracking"), ((1366, 768), "dpll"), ((844, 390), "cdcl")]
)
def test_no_header_is_cut_short(visit, server, size, algorithm):
    formula = "(a → b) ∧ (b ↔ c) ∧ (c ∨ d) ∧ (¬a ∨ ¬c)"
    app = visit(link_to(server, formula, {"algorithm": algorithm}, 2, tab="moves"), size)
    expect(app.page.get_by_role("tab", name="Moves")).to_be_visible()
    # In a narrow window the tabs may scroll.
    assert app.page.evaluate(SPILLING, ".panel > header, #transport" + ", #tabs" * (size[0] > 1000)) == []


@pytest.mark.parametrize(("query", "view"), [("?embed", {}), ("", {"presenting": True})])
def test_a_narrow_frame_does_not_scroll_sideways(visit, server, query, view):
    app = visit(link_to(server + query, "¬a ∨ b, ¬a ∨ ¬b", {"algorithm": "dpll"}, 3, **view), (760, 640))
    expect(app.narration).to_contain_text("c2")
    assert app.page.evaluate("document.documentElement.scrollWidth") == 760


def test_a_small_proof_shows_whole_and_its_zoom_buttons_keep_their_size(app):
    app.example("Davis–Putnam refutes")
    app.press("End")
    expect(nodes := app.page.locator("#tab-panel .node")).to_have_count(11)
    for node in nodes.all():
        expect(node).to_be_in_viewport(ratio=0.99)
    assert app.button("Fit: proof").bounding_box()["height"] < 40


def test_each_new_exercise_is_another_also_after_a_reload(app):
    texts = set()
    for _ in range(2):
        app.button("Practice").click()
        app.page.get_by_label("Kind of exercise").select_option("resolution")
        expect(app.button("With questions")).to_be_disabled()
        app.page.get_by_label("Kind of exercise").select_option("dpll")
        app.page.get_by_label("Difficulty").select_option("medium")
        app.button("With questions").click()
        expect(app.region("Your turn")).to_be_visible()
        texts.add(app.formula.input_value())
        app.page.goto(app.page.url.partition("#")[0])
        app.button("Watch a short example", exact=False).click()
    assert len(texts) == 2


def test_the_graphs_caption_tells_of_a_flipped_decision_at_level_0(app):
    app.example("Branching on Q")
    app.button("Next conflict").click()
    app.press("ArrowRight")
    caption = "No decision is on the trail. Dashed boxes are flipped decisions."
    expect(app.region("Implication graph")).to_contain_text(caption)
