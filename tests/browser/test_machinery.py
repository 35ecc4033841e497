from playwright.sync_api import expect

from tests.support.proofs import drup_is_accepted
from tests.support.runs import lecture, run_json


def test_presets_switch_between_textbook_and_modern(app):
    app.button("Options").click()
    app.page.get_by_text("More options").click()
    for preset, heuristic in [("Modern", "vsids"), ("Textbook", "ordered")]:
        with app.new_run():
            app.button(preset).click()
        expect(app.page.get_by_label("Variable to decide")).to_have_value(heuristic)
        expect(app.button(preset)).to_have_attribute("aria-pressed", "true")


def test_the_solver_tab_shows_the_machinery(app):
    app.example("A modern solver in small")
    panel = app.tab("Solver")
    app.go(30)
    for text in ("most active", "conflicts to a restart 2", "c1 from x6 to x2", "c39:\xa02", "restarts 1"):
        expect(panel).to_contain_text(text)
    expect(panel.locator(".won .literal")).to_have_text("x6")
    expect(app.region("Clauses").locator("li").first.locator(".watched")).to_have_count(2)


def test_a_literal_can_be_decided_instead_and_the_choice_undone(app):
    app.go(3)
    with app.new_run():
        app.region("Clauses").locator("[data-literal='-4']").click()
    assert (app.step, app.literals("Trail")) == (3, [-6, -5, -4])
    with app.new_run():
        app.button("Undo").click()
    assert (app.step, app.literals("Trail")) == (3, [-6, -5, -7])


def test_a_unit_clause_can_go_next(app):
    app.go(4)
    with app.new_run():
        app.region("Clauses").locator("li").nth(1).click()
    assert app.step == 4
    app.press("ArrowRight")
    expect(app.narration).to_contain_text("Your choice: c2")


def test_playing_stops_at_a_breakpoint(app):
    app.button("Choose a move").click()
    app.page.get_by_label("Stop playing at").select_option(label="p3")
    app.button("Play").click()
    app.page.get_by_label("Speed").select_option("200")
    expect(app.slider).to_have_value("6")
    expect(app.button("Play")).to_be_visible()


def test_each_uip_shows_its_own_cut(app):
    app.example("A first UIP that is not")
    app.go(9)
    graph = app.region("Implication graph")
    for uip, clause, level in [
        ("-1", "x1 ∨ x21 ∨ x31", 2),
        ("4", "¬x4 ∨ x21", 1),
    ]:
        graph.locator(f"[data-uip='{uip}']").click()
        expect(graph.locator(".learned-clause")).to_have_text(clause)
        expect(graph).to_contain_text(f"backjump to level {level}")
    assert app.step == 9


def test_rules_in_both_notations(app):
    panel = app.tab("Rules")
    app.go(13)
    expect(panel.locator("tr").last).to_have_text("⟹ Backjump¬p6d ¬p5 ¬p1 ∥ F, c9")
    app.button("⟨M, F, C⟩").click()
    app.go(9)
    expect(panel.locator("tr").last).to_have_text("⟹ Explain⟨□ ¬p6 ¬p5 □ ¬p7 □ p1 p2 p3 p4, F, (¬p2 ∨ ¬p3)⟩")
    expect(panel.locator(".conditions")).to_contain_text("¬p4 is in C")


def test_every_kind_of_step_has_a_rule_text_and_a_line_of_pseudocode(app):
    for example in ("A modern solver in small", "Branching on Q", "CDCL down to", "Unit propagation alone"):
        app.example(example)
        for tab, selector in [("Rules", ".conditions"), ("Pseudocode", "[aria-current=step]")]:
            panel = app.tab(tab)
            for step in range(app.length + 1):
                app.go(step)
                assert len(panel.locator(selector).text_content()) > 3
    expect(panel.locator("[aria-current=step]")).to_contain_text("return unsatisfiable")


def test_forks_turn_propagations_into_failed_branches(app):
    app.example("Six clauses, with unit")
    app.press("End")
    app.page.get_by_label("Ruled out").check()
    app.button("Fit: tree").click()
    case = lecture("Six clauses, with unit propagation")
    stats = run_json(case["formula"], **case["options"])["stats"]
    expect(app.region("Search tree").locator(".leaf")).to_have_count(
        stats["conflicts"] + stats["propagations"]
    )
    assert app.overlaps() == []


def test_the_proof_waits_for_the_end_and_marks_the_core(app):
    text = "a ∨ b, x ∨ y, ¬a ∨ b, a ∨ ¬b, ¬a ∨ ¬b"
    app.run(text, "DPLL")
    panel = app.tab("Proof")
    expect(panel.locator("svg")).to_have_count(0)
    app.button("Go to the end").click()
    expect(panel.locator(".node")).to_have_count(7)
    assert app.values("Clauses", "li.core", "data-clause") == ["1", "3", "4", "5"]
    app.button("Share").click()
    with app.page.expect_download() as download:
        app.button("Proof in DRUP").click()
    assert drup_is_accepted(run_json(text)["clauses"], download.value.path().read_text())


def test_the_chain_is_compared_and_plotted(app):
    app.generate("The chain")
    expect(app.page.get_by_role("tabpanel")).to_contain_text("DPLL 2,048")
    app.button("Compare").click()
    first, second = (app.page.get_by_role("slider", name=f"Step, {side}") for side in ("left", "right"))
    expect(second).to_have_attribute("max", "16382")
    expect(first).to_have_attribute("max", "241")
    app.press("End")
    assert app.page.locator("[data-count=conflicts] .count").all_text_contents() == ["12", "2,048"]
    assert app.page.locator("[data-count=propagations]").count() == 1
    app.page.get_by_label("Step together").uncheck()
    first.fill("7")
    app.press("ArrowRight")
    assert (first.input_value(), second.input_value()) == ("8", "16382")
    expect(app.page.get_by_role("img", name="3 decisions and 0 conflicts so far")).to_be_visible()


def test_boards_fill_in_with_the_trail(app):
    for name, parameters, filled in [
        ("N queens", {"queens": 5}, 5),
        ("Sudoku 4×4", {}, 16),
        ("Graph colouring", {}, 7),
    ]:
        app.generate(name, **parameters)
        expect(app.page.locator(".board .filled")).to_have_count(0)
        app.press("End")
        expect(app.page.locator(".board .filled")).to_have_count(filled)


def test_a_cause_of_the_conflict_is_not_greyed_when_its_path_is_folded(app):
    app.generate("N queens")
    app.go(60)
    graph = app.region("Implication graph")
    expect(graph).to_contain_text("left out")
    expect(graph.locator(".node.aside")).to_have_count(0)


def test_the_solver_tab_names_the_literal_that_scored(app):
    app.run("a ∨ b, a ∨ c, a ∨ d, b ∨ ¬c", "DPLL")
    app.button("Options").click()
    for label, value in (("Variable to decide", "dlis"), ("Value to try first", "false")):
        with app.new_run():
            app.page.locator("#options").get_by_label(label).select_option(value)
    app.press("Escape")
    app.go(1)
    expect(app.tab("Solver")).to_contain_text("Decision ¬a: a occurs in the most clauses")


def test_the_list_of_lbds_tells_which_clauses_are_forgotten(app):
    app.example("A modern solver")
    app.go(40)
    panel = app.tab("Solver")
    expect(panel).to_contain_text("c37:\u00a02 (forgotten), c38:\u00a03 (forgotten), c39:\u00a02.")
