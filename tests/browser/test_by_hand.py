"""Work by hand, and an assignment from setting it to its grade book."""

import csv
import io
import json

from playwright.sync_api import expect

from tests.support.access import serious_findings
from tests.support.assignments import ASSIGNMENT, zipped
from tests.support.page import as_file, link_to

FORMULA = "(¬p1 ∨ p2) ∧ (¬p3 ∨ p4) ∧ (¬p5 ∨ ¬p6) ∧ (p6 ∨ ¬p5 ∨ ¬p2)"


def by_hand(visit, server, formula=FORMULA, size=(1366, 768), **options):
    app = visit(link_to(server, formula, options), size)
    app.open_menu()
    app.button("Practice").click()
    app.button("Do this one by hand").click()
    expect(app.button("Make the move")).to_be_visible()
    return app


def move(app, *keys):
    """Presses buttons, of which the last makes the move."""
    for key in keys[:-1]:
        app.button(key).click()
    with app.new_run():
        (app.button(keys[-1]) if isinstance(keys[-1], str) else keys[-1]).click()


def feedback(app):
    return app.page.locator("#feedback")


def finish_by_hints(app):
    while app.button("Hint").count():
        for label in ("Hint", "More", "Answer"):
            app.button(label).click()
        app.type_move(feedback(app).inner_text().split("“")[1].split("”")[0])


def test_a_student_makes_every_move_and_nothing_shows_which_is_due(visit, server):
    app = by_hand(visit, server)
    expect(app.narration).to_have_text(
        "4 clauses. Run CDCL up to its verdict. Learn the clause of the first UIP."
    )
    move(app, "Decide", "p1")
    assert set(app.values("Clauses", "li", "data-state")) == {None}
    app.page.get_by_label("Mark unit and false").check()
    assert app.values("Clauses", "li", "data-state")[0] == "unit"
    move(app, "p5")
    expect(feedback(app)).to_contain_text(
        "c1 = (¬p1 ∨ p2) is unit: it forces p2. Propagate before you decide."
    )
    move(app, "Propagate", app.region("Clauses").locator('[data-literal="2"]'))
    move(app, "Decide", "p3")
    move(app, "Undo")
    app.type_move("guess p5")
    move(app, "Propagate", "¬p6")
    move(app, "Conflict", "c4")
    expect(app.region("Implication graph")).not_to_contain_text("UIP")
    move(app, "Resolve", app.region("Implication graph").locator('[data-literal="-6"]'))
    expect(app.region("Implication graph")).to_contain_text("conflict side")
    expect(app.region("Implication graph")).not_to_contain_text("UIP")

    app.address(lambda snapshot: snapshot.get("hand"))
    app.page.reload()
    expect(feedback(app)).to_have_text("5 of 6 moves right at the first try.")
    move(app, "Learn", "¬p2", "¬p5", "Make the move")
    move(app, "Backjump", "0")
    expect(feedback(app)).to_contain_text("The backjump goes to level 1")
    move(app, "1")
    assert app.literals("Trail") == [1, 2]
    finish_by_hints(app)
    expect(feedback(app)).to_contain_text("✓ Done. 6 of 12 moves right at the first try.")
    assert app.literals("Search tree")[:4] == [1, 2, 5, -6]


def test_a_proof_grows_on_a_phone_and_two_pivots_are_explained(visit, server):
    app = by_hand(
        visit, server, "(a ∨ b) ∧ (a ∨ ¬b) ∧ (¬a ∨ b) ∧ (¬a ∨ ¬b)", (390, 844), algorithm="resolution"
    )
    move(app, "c1", "c4", "Make the move")
    expect(feedback(app)).to_contain_text("a resolution removes one variable only")
    move(app, "Resolve", "c1", "c2", "a", "Make the move")
    move(app, "c3", "c4", "¬a", "Make the move")
    app.show("Picture")
    expect(app.region("Resolution").locator(".node")).to_have_count(6)
    move(app, "c5", "c6", "Make the move")
    expect(app.narration).to_contain_text("Unsatisfiable")
    expect(app.region("Resolution").locator(".conflict")).to_have_count(1)
    assert app.page.evaluate("document.documentElement.scrollWidth") <= 390
    assert serious_findings(app) == []


def test_typing_a_move_on_a_phone_leaves_the_page_where_it_is(visit, server):
    app = by_hand(visit, server, size=(390, 844))
    app.page.evaluate("scrollTo(0, 0)")
    app.page.get_by_role("textbox", name="Move", exact=True).press_sequentially("decide p1", delay=20)
    assert app.page.evaluate("scrollY") == 0


def test_a_move_that_the_task_rules_out_has_no_button(visit, server):
    app = by_hand(visit, server, algorithm="dpll")
    expect(app.button("Pure")).to_be_visible()
    app.button("Practice").click()
    app.page.get_by_label("Kind of exercise").select_option("dpll")
    move(app, "By hand")
    expect(app.narration).to_contain_text("Do not use the pure literal rule")
    expect(app.button("Pure")).to_have_count(0)


def test_each_press_gives_a_new_exercise(app):
    seen = set()
    for kind in ("conflict", "conflict", "backtracking"):
        app.button("Practice").click()
        app.page.get_by_label("Kind of exercise").select_option(kind)
        move(app, "By hand")
        seen.add(app.region("Clauses").inner_text())
        finish_by_hints(app)
        expect(feedback(app)).to_contain_text("✓ Done.")
    assert len(seen) == 3


def test_from_setting_an_assignment_through_two_hand_ins_to_the_grade_book(visit, server):
    lecturer = visit(link_to(server, FORMULA, {"algorithm": "dpll"}))
    lecturer.button("Practice").click()
    lecturer.button("Set an assignment…").click()
    dialog = lecturer.page.get_by_role("dialog")
    dialog.get_by_label("Title").fill("Week <3>")
    lecturer.button("Add the formula on screen").click()
    dialog.get_by_label("Value to try first").select_option("false")
    dialog.get_by_label("Kind of exercise").select_option("resolution")
    lecturer.button("Add a generated task").click()
    dialog.get_by_role("group", name="Task 2").get_by_label("Points").fill("3")
    lecturer.button("Hand out").click()
    link = dialog.get_by_label("Link", exact=True).input_value()
    file = lecturer.saved("Save the assignment")

    first = visit(link)
    first.start_as("Zoë")
    expect(first.narration).to_contain_text("Run DPLL up to its verdict. The value to try first is false.")
    own = first.region("Clauses").inner_text()
    finish_by_hints(first)
    move(first, "Next task")
    finish_by_hints(first)
    first.page.reload()
    expect(first.button("Task 2, 3 points, done")).to_be_visible()

    second = visit(watches_the_example=False)
    second.page.locator("#file").set_input_files(as_file("a.json", file))
    second.start_as("=s2")
    assert second.region("Clauses").inner_text() != own
    finish_by_hints(second)
    hand_ins = {
        f"Student {n}_{n}_assignsubmission_file/w.json": each.saved("Save the hand-in")
        for n, each in enumerate((first, second), 1)
    }

    marker = visit(watches_the_example=False)
    marker.page.locator("#file").set_input_files(
        [as_file("a.json", file), as_file("class.zip", zipped(hand_ins | {"notes.txt": b"hi"}))]
    )
    expect(marker.page.get_by_role("dialog")).to_contain_text("2 of 3 files marked.")
    rows = list(csv.reader(io.StringIO(marker.saved("Save the grade book").decode("utf-8-sig"))))
    assert [row[:6] for row in rows] == [
        ["id", "name", "task 1 (5)", "task 2 (3)", "total (8)", "status"],
        ["zoë", "Student 1", "5", "3", "8", "marked"],
        ["'=s2", "Student 2", "5", "0", "5", "marked"],
        ["", "", "", "", "", "foreign"],
    ]


def test_without_feedback_moves_are_read_but_not_judged(visit):
    app = visit(watches_the_example=False)
    assignment = ASSIGNMENT | {"feedback": False, "variants": False}
    app.page.locator("#file").set_input_files(as_file("a.json", json.dumps(assignment).encode()))
    app.start_as("s1")
    expect(app.button("Hint")).to_have_count(0)
    move(app, "Conflict", "c1")
    app.type_move("wiggle")
    expect(feedback(app)).to_contain_text("“wiggle” is no move")
    box = app.page.get_by_role("textbox", name="Your moves")
    expect(box).to_have_value("conflict c1")
    box.fill("decide ¬p\nunsat")
    hand_in = app.saved("Save the hand-in")
    assert json.loads(hand_in)["work"] == ["decide ¬p\nunsat", ""]
    expect(app.page.locator("#course")).to_contain_text("Saved, with 1 task left empty.")
    assert serious_findings(app) == []

    app.page.evaluate("localStorage.clear()")
    app.page.reload()
    app.page.locator("#file").set_input_files(as_file("w.json", hand_in))
    expect(box).to_have_value("decide ¬p\nunsat")
