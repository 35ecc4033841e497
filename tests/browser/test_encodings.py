"""Encodings in the page: the editor, the tabs, all models, and a problem to encode."""

import json

from playwright.sync_api import expect

from tests.support.access import serious_findings
from tests.support.assignments import TO_ENCODE, marked
from tests.support.page import as_file, link_to

TEXT = "let N = 1..3\nrows: for i in N: exactly(1, q[i,j] for j in N)\n"
TEXT += "columns: for j in N: atmost(1, q[i,j] for i in N)"


def test_the_editor_grows_matches_brackets_and_typesets(app):
    app.formula.fill(TEXT)
    expect(app.page.locator("#reading li").last).to_contain_text("at most 1 of {qi,j : i ∈ N}")
    expect(app.page.locator("#formula-marks .bracket")).to_have_text(["(", ")"])
    height = app.formula.bounding_box()["height"]
    app.formula.fill(TEXT + "\na" * 8)
    app.next_frames()
    assert height < app.formula.bounding_box()["height"]
    assert app.formula.evaluate("box => box.scrollHeight <= box.clientHeight")


def test_a_line_marks_its_clauses_and_the_board_fills_in(app):
    app.run(TEXT)
    app.go(2)
    expect(app.narration).to_contain_text("(from “rows”, for i = 1)")
    expect(app.page.locator(".board .filled")).to_have_count(1)
    panel = app.tab("Encoding")
    panel.get_by_text("columns").hover()
    assert app.values("Clauses", "li[data-lit]", "data-clause") == [str(n) for n in range(13, 22)]
    with app.new_run():
        panel.get_by_role("button", name="sequential counter").click()
    expect(app.region("Clauses")).to_contain_text("s1")
    assert serious_findings(app) == []


def test_all_models_are_counted_and_can_be_leafed_through(visit, server):
    app = visit(link_to(server, TEXT, {"all_models": True}, 999, tab="board"))
    expect(app.narration).to_contain_text("the formula has 6 models")
    expect(app.region("Search tree").locator(".model")).to_have_count(6)
    app.button("Leaf through the models").click()
    seen = set()
    for _ in range(6):
        expect(app.page.locator(".board .filled")).to_have_count(3)
        seen.add(app.page.get_by_role("textbox", name="Model").input_value())
        app.button("Next model").click()
        app.next_frames()
    assert (len(seen), app.step) == (6, app.length)


def test_a_problem_to_encode_from_setting_it_to_its_mark(visit, server):
    lecturer = visit(link_to(server, TO_ENCODE["formula"]))
    for label in ("Practice", "Set an assignment…", "Add a problem to encode"):
        lecturer.button(label).click()
    lecturer.page.get_by_label("The problem in words").fill("Colour a <ring>.")
    lecturer.button("Hand out").click()
    link = lecturer.page.get_by_role("dialog").get_by_label("Link", exact=True).input_value()
    assert b"secret" not in lecturer.saved("Save the students' file")
    assignment = json.loads(lecturer.saved("Save the assignment"))

    student = visit(link)
    student.page.get_by_label("Your student id").fill("s1")
    student.button("Start").click()
    task, box = student.region("Assignment"), student.page.get_by_label("Your encoding")
    expect(task).to_contain_text("Colour a <ring>.")
    box.fill(TO_ENCODE["formula"] + "\nc[1,1]")
    student.button("Check").click()
    expect(task).to_contain_text("wrongly forbids")
    expect(task.locator(".board .vertex .filled")).to_have_count(5)
    box.fill(TO_ENCODE["formula"])
    student.button("Check").click()
    expect(student.button("Task 1, 5 points, done")).to_be_visible()
    [row] = marked({"w.json": student.saved("Save the hand-in")}, assignment)
    assert row.total == 5

    longer = json.loads(student.saved("Save the hand-in"))
    longer["work"][0] += "\nelsewhere: c[1,1]"
    student.page.locator("#file").set_input_files(as_file("w.json", json.dumps(longer).encode()))
    expect(task.locator("[aria-live]").last).to_contain_text("elsewhere")


def test_the_model_of_a_puzzle_lists_what_is_true(visit, server):
    app = visit(link_to(server, "for i in 1..4: exactly(1, q[i,j] for j in 1..4) & q[i,i]", {}, 999))
    expect(app.page.get_by_role("textbox", name="Model")).to_have_value(
        "q1_1 = true, q2_2 = true, q3_3 = true, q4_4 = true, all others false"
    )
