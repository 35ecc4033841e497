import pytest
from playwright.sync_api import expect

from tests.support.page import link_to
from tests.support.runs import WRITTEN_RUNS

FORMULA = "(¬p1 ∨ p2) ∧ (¬p3 ∨ p4) ∧ (¬p5 ∨ ¬p6) ∧ (p6 ∨ ¬p5 ∨ ¬p2)"


def opened(visit, server, formula=FORMULA, step=0, view=None, **options):
    app = visit(link_to(server, formula, options, step, **(view or {})))
    expect(app.narration).not_to_be_empty()
    return app


def editor(app):
    app.button("Edit the moves").click()
    return app.page.get_by_role("textbox", name="Moves")


def cells(table):
    return table.locator("tr").evaluate_all(
        "rows => rows.map((row) => [...row.cells].map((cell) => cell.textContent.replaceAll(/\\s/g, '')))"
    )


def test_any_run_is_seen_as_text_edited_and_run_again(visit, server):
    app = opened(visit, server)
    expect(app.page.get_by_role("tab", name="Moves")).to_have_count(0)
    app.button("Choose a move").click()
    app.button("See or edit all the moves as text").click()
    box = editor(app)
    assert box.input_value().startswith("decide p1\npropagate p2 c1\ndecide p3\n")

    box.fill(typed := "# mine\ndecide p5\npropagate p2 c1\ndecide p3")
    with app.new_run():
        app.button("Run the moves").click()
    expect(app.page.get_by_role("alert").filter(has_text="Line 3")).to_contain_text(
        "c1 = (¬p1 ∨ p2) is not unit"
    )
    expect(box).to_have_value(typed)
    assert app.literals("Trail") == [5]

    box.fill("# mine\ndecide p5\ndecide ¬p3")
    with app.new_run():
        app.press("Control+Enter")
    expect(app.page.get_by_role("tabpanel")).to_contain_text(
        "Options alone give these moves. First decisions: p5, ¬p3."
    )
    assert cells(app.page.get_by_role("table", name="Moves by line"))[:2] == [
        ["2", "decidep5", ""],
        ["", "propagate¬p6c3", "filledin"],
    ]
    with app.new_run():
        app.button("Use the options").click()
    expect(app.page.locator("#settings")).to_contain_text("First decisions: p5, ¬p3.")


def test_clicks_and_the_text_stay_in_agreement(visit, server):
    app = opened(
        visit, server, step=3, view={"tab": "moves"}, script="decide p1 # first\npropagate p2\ndecide p3\n"
    )
    with app.new_run():
        app.region("Clauses").locator('[data-literal="-5"]').first.click()
    assert app.literals("Trail") == [1, 2, -5]
    expect(editor(app)).to_have_value("decide p1 # first\npropagate p2\ndecide ¬p5\n")
    app.button("Cancel").click()
    with app.new_run():
        app.button("Undo").click()
    assert app.literals("Trail") == [1, 2, 3]


def test_another_formula_sets_the_script_aside_and_undo_brings_it_back(visit, server):
    app = opened(visit, server, view={"tab": "moves"}, script="decide ¬p5")
    app.run(f"{FORMULA} ∧ (p1 ∨ p3)")
    expect(app.page.locator("#notes")).to_contain_text("The written run was set aside")
    with app.new_run():
        app.button("Undo the last change to the moves").click()
    app.go(1)
    assert app.literals("Trail") == [-5]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_solvers_log_is_opened_with_its_formula_and_shows_its_first_illegal_step(visit, encoding):
    app = visit(watches_the_example=False)
    files = {
        "log.txt": "decide 1\npropagate 2\nconflict 3\nbacktrack -1\npropagate 2\n",
        "f.cnf": "p cnf 2 3\n1 -2 0\n-1 2 0\n-1 -2 0\n",
    }
    files = [
        {"name": name, "mimeType": "text/plain", "buffer": text.encode(encoding)}
        for name, text in files.items()
    ]
    app.page.locator("#file").set_input_files(files[0])
    expect(app.page.locator("#failure")).to_contain_text("log.txt is a written run. Enter its formula first")
    with app.new_run():
        app.page.locator("#file").set_input_files(files)
    expect(app.narration).to_contain_text("Line 4 of the written run cannot be followed.")
    with app.new_run():
        app.button("Use DPLL").click()
    expect(app.narration).to_contain_text(
        "Line 5 of the written run cannot be followed. c1 = (x1 ∨ ¬x2) forces ¬x2, not x2."
    )
    with app.new_run():
        app.button("Let the solver go on from here").click()
    app.go(app.length)
    expect(app.narration).to_contain_text("Satisfiable")


@pytest.mark.parametrize("name", ["Kroening", "Oxford", "Graz 0010", "Berger", "Bratislava, naive"])
def test_every_view_shows_every_step_of_a_published_run(visit, server, name):
    case = next(each for each in WRITTEN_RUNS if each["name"].startswith(name))
    app = opened(visit, server, case["formula"], script="\n".join(case["script"]), **case["options"])
    for tab in ("Analysis", "Rules", "Pseudocode", "Solver", "Moves"):
        panel = app.tab(tab)
        app.slider.focus()
        app.press("Home")
        for _ in range(len(case["script"]) + 3):
            app.press("ArrowRight")
            assert tab != "Analysis" or app.overlaps() == []
        expect(panel).not_to_contain_text("undefined.")


def test_the_trail_table_and_the_step_table(visit, server):
    app = opened(visit, server, step=7, view={"tab": "rules"})
    app.button("Trail table").click()
    rows = cells(app.page.get_by_role("tabpanel"))
    assert rows[:3] == [["level", "literal", "reason"], ["1", "p1", "decision"], ["1", "p2", "c1=(¬p1∨p2)"]]
    assert rows[-1] == ["3", "⊥", "c4=(p6∨¬p5∨¬p2)"]
    app.button("Step table").click()
    columns = list(zip(*cells(app.page.get_by_role("tabpanel")), strict=True))
    assert columns[0] == ("step", "rule", "level", "assignment", "c1", "c2", "c3", "c4")
    assert columns[3] == ("2", "propagatep2c1", "1", "p1,p2", "✓", "¬p3,p4", "¬p5,¬p6", "p6,¬p5")
    assert columns[-1][-1] == "⊥"
