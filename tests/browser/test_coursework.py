"""No student's work is lost, and the lecturer corrects an assignment and fills the grade book."""

import json

import pytest
from playwright.sync_api import expect

from tests.support.assignments import ASSIGNMENT, TASKS, hand_in, marked, right_work, zipped
from tests.support.page import Satstep, as_file, link_to, packed
from tests.support.runs import DATA

ON_PAPER = ASSIGNMENT | {"feedback": False}


@pytest.fixture
def student(visit, server):
    def arrive(assignment=ON_PAPER):
        app = visit(f"{server}#a1.{packed(assignment)}")
        app.start_as("s1")
        return app

    return arrive


def box(app):
    return app.page.get_by_role("textbox", name="Your moves")


def notice(app):
    return app.region("Assignment").get_by_role("alert")


def drop(app, *files):
    app.page.locator("#file").set_input_files([as_file(*each) for each in files])


def another_tab(app, server, assignment):
    return Satstep(app.page.context.new_page(), f"{server}#a1.{packed(assignment)}")


def test_tabs_share_the_text(student, server):
    old = student()
    new = another_tab(old, server, ON_PAPER)
    box(new).fill("decide a\ndecide b")
    expect(box(old)).to_have_value("decide a\ndecide b")
    box(old).press("Control+End")
    box(old).press_sequentially("\nsat")
    expect(box(new)).to_have_value("decide a\ndecide b\nsat")


def test_a_tab_that_missed_newer_work_does_not_overwrite_it(student):
    app = student(ASSIGNMENT | {"variants": False})
    app.type_move("decide p")
    # A change by the tab itself fires no event, as if another had made it while this one slept.
    app.page.evaluate("""() => localStorage.setItem("satstep.work",
        localStorage.getItem("satstep.work").replace('"decide p"', '"decide p","propagate q"'))""")
    app.type_move("propagate ¬q")
    expect(app.page.locator("#feedback")).to_contain_text("Another tab had newer work")
    assert json.loads(app.saved("Save the hand-in"))["work"][0] == "decide p\npropagate q"


def test_an_older_hand_in_replaces_nothing_unasked_and_there_is_a_way_back(student):
    app = student()
    box(app).fill("old")
    older = app.saved("Save the hand-in")
    box(app).fill("old\nnew")
    drop(app, ("w.json", older))
    expect(notice(app)).to_contain_text("other work on task 1 than the file")
    expect(box(app)).to_have_value("old\nnew")
    app.button("Take the file's").click()
    expect(box(app)).to_have_value("old")
    app.page.reload()
    app.button("Swap with the work that was replaced").click()
    expect(box(app)).to_have_value("old\nnew")

    drop(app, ("w.json", hand_in("s1", [["x"]], assignment="week2")))
    expect(app.page.locator("#failure")).to_contain_text("for another assignment")
    expect(app.page.get_by_role("dialog")).to_have_count(0)


def test_full_storage_and_unreadable_lines_are_told_at_once(student):
    app = student()
    app.page.evaluate("() => { Storage.prototype.setItem = () => { throw new DOMException('Full'); }; }")
    box(app).press_sequentially("sat\nwiggle")
    expect(app.region("Your moves").get_by_role("alert")).to_contain_text("a reload would lose")
    assert json.loads(app.saved("Save the hand-in"))["work"][0] == "sat\nwiggle"
    expect(notice(app)).to_contain_text("Task 1, line 2: “wiggle” is no move")


@pytest.mark.parametrize("variants", [True, False])
def test_a_changed_id_is_told_and_has_a_way_back(student, variants):
    app = student(ON_PAPER | {"variants": variants})
    box(app).fill("sat")
    app.button("Change the id").click()
    app.start_as("s2")
    expect(notice(app)).to_contain_text("under the id “s1”")
    expect(box(app)).to_have_value("" if variants else "sat")
    app.button("Back to “s1”").click()
    expect(box(app)).to_have_value("sat")


def test_a_correction_loses_no_work_and_no_mark(visit, server):
    lecturer = visit()
    lecturer.button("Practice").click()
    lecturer.button("Set an assignment…").click()
    drop(lecturer, ("a.json", json.dumps(ON_PAPER).encode()))
    first, second = (lecturer.page.get_by_label(f"Formula of task {number}") for number in (1, 2))
    for text in (f"{TASKS[0]['formula']} ", TASKS[0]["formula"]):
        first.fill(text)
    for text in ("a ∧", "a ∧ ¬a"):
        second.fill(text)
    lecturer.button("Hand out").click()
    corrected = json.loads(lecturer.saved("Save the assignment"))
    assert corrected["id"] == ON_PAPER["id"]
    assert [(task["key"], task["formula"]) for task in corrected["earlier"]] == [(2, TASKS[1]["formula"])]

    # The work is in storage as the release with assignments 1 wrote it.
    app, work = visit(watches_the_example=False), right_work("s1")
    kept = [
        [f'assignment ["week3","s1",{index}]', {"moves": moves, "wasUnaided": [], "isDone": False}]
        for index, moves in enumerate(work)
    ]
    storage = json.dumps({"version": 1, "work": kept, "students": {"week3": "s1"}})
    app.page.evaluate("(text) => localStorage.setItem('satstep.work', text)", storage)
    drop(app, ("a.json", json.dumps(corrected).encode()))
    expect(box(app)).to_have_value("\n".join(work[0]))
    expect(notice(app)).to_contain_text("work on another version of task 2")
    [row] = marked({"w.json": app.saved("Save the hand-in")}, corrected)
    assert (row.status, row.total) == ("marked", 10)


def test_the_dropped_table_is_filled_and_a_students_work_opens_at_its_fault(app):
    work = [["decide p", "propagate q c1", "propagate r", "conflict c2"]]
    assignment = ASSIGNMENT | {"variants": False, "title": "SAT"}
    hand_ins = zipped({"onestudent_101_9_w.json": hand_in("s", work)})
    drop(app, ("a.json", json.dumps(assignment).encode()), ("logic_1_2_all.zip", hand_ins))
    expect(app.page.get_by_role("dialog")).to_contain_text("1 of 1 file marked.")
    table = (DATA / "gradebooks" / "canvas.csv").read_bytes()
    drop(app, ("grades.csv", table))
    app.page.get_by_label("Column to fill").select_option("Week 2 (5870)")
    [row] = marked({"w.json": hand_in("s", work)}, assignment)
    assert app.saved("Save the grade book") == table.replace(b"9.00", f"{row.total:.2f}".encode())
    app.button("Open task 1 of onestudent").click()
    expect(app.page.get_by_role("list", name="Notes")).to_contain_text(
        "onestudent, task 1. Line 3, “propagate r”"
    )
    assert (app.step, app.literals("Trail")) == (2, [1, 2])


FOUR = "(a ∨ b) ∧ (a ∨ ¬b) ∧ (¬a ∨ b) ∧ (¬a ∨ ¬b)"


def on_paper(*algorithms):
    tasks = [{"formula": FOUR, "options": {"algorithm": each}, "points": 1} for each in algorithms]
    return ON_PAPER | {"variants": False, "tasks": tasks}


def test_own_clauses_are_listed_and_can_be_picked(student):
    app = student(on_paper("resolution"))
    box(app).fill("c1 c2 {a}\nreslove c3 c4: ¬a")
    own = app.page.get_by_role("list", name="Your clauses").get_by_role("listitem")
    expect(own).to_have_text(["c5ac1, c2", "c6¬ac3, c4"])
    own.first.click()
    own.last.click()
    expect(app.page.get_by_role("textbox", name="Move", exact=True)).to_have_value("resolve c5 c6 {}")
    app.button("Make the move").click()
    expect(own.last).to_have_text("c7⊥c5, c6")


def test_a_move_that_is_left_in_the_box_is_not_lost(student):
    app = student(on_paper("cdcl", "dpll"))
    move = app.page.get_by_role("textbox", name="Move", exact=True)
    app.button("Learn").click()
    app.page.get_by_role("group", name="Its literals").get_by_role("button", name="¬a").click()
    app.button("Backjump").click()
    expect(box(app)).to_have_value("learn {¬a}")
    move.fill("backjump @0")
    app.page.get_by_role("button", name="Task 2").click()
    expect(box(app)).to_have_value("")
    move.fill("decide b")
    assert json.loads(app.saved("Save the hand-in"))["work"] == ["learn {¬a}\nbackjump @0", "decide b"]
    expect(move).to_have_value("")


def test_words_that_make_no_move_are_not_taken_for_one(student):
    app = student(on_paper("dpll"))
    app.type_move("porpgate banana")
    expect(app.page.locator("#feedback")).to_contain_text("These words make no move")
    expect(box(app)).to_have_value("")


def test_a_phone_shows_the_last_move_beside_the_clauses(student):
    app = student(on_paper("dpll"))
    app.page.set_viewport_size({"width": 390, "height": 844})
    app.type_move("decide ¬a")
    expect(app.page.get_by_text("1 move, not checked. Last: decide ¬a")).to_be_visible()
    expect(app.page.get_by_text("has no value")).to_be_hidden()


def test_the_first_moves_of_a_task_can_be_corrected(visit, server):
    options = {"script": "decide a", "decisions": ["a"], "until": "backjump"}
    app = visit(link_to(server, "a"))
    for label in ("Practice", "Set an assignment…"):
        app.button(label).click()
    task = {"formula": FOUR, "options": options}
    app.page.locator("#setting-files").set_input_files(
        [as_file("a.json", json.dumps(ASSIGNMENT | {"tasks": [task]}).encode())]
    )
    app.page.get_by_label("The script").fill("decide b")
    app.page.get_by_role("dialog").get_by_label("First decisions").fill("b = 1, not a")
    app.button("Hand out").click()
    [saved] = json.loads(app.saved("Save the assignment"))["tasks"]
    assert saved["options"] == options | {"script": "decide b", "decisions": ["b = 1", "not a"]}


def test_a_reload_comes_back_to_the_open_task(student):
    app = student(on_paper("dpll", "cdcl"))
    app.type_move("decide a")
    app.page.get_by_role("button", name="Task 2").click()
    expect(box(app)).to_have_value("")
    app.page.reload()
    expect(app.page.get_by_role("button", name="Task 2")).to_have_attribute("aria-pressed", "true")


def test_work_on_a_task_before_its_correction_can_be_taken_over(student, server):
    first = on_paper("dpll")
    app = student(first)
    app.type_move("decide a")
    [task] = first["tasks"]
    corrected = first | {
        "tasks": [task | {"formula": "a ∨ b"}],
        "earlier": [task | {"key": 1, "variants": False}],
    }
    new = another_tab(app, server, corrected)
    new.button("Start from that work").click()
    expect(box(new)).to_have_value("decide a")


def test_an_assignment_that_is_in_no_file_is_not_replaced_unasked(visit, server):
    app = visit(link_to(server, FOUR))
    app.button("Practice").click()
    app.button("Set an assignment…").click()
    title = app.page.get_by_label("Title")
    title.fill("Week 5")
    app.button("Add the formula on screen").click()
    last_weeks = ("a.json", json.dumps(ASSIGNMENT).encode())
    drop(app, last_weeks)
    expect(app.page.get_by_text("This replaces “Week 5”")).to_be_in_viewport(ratio=1)
    app.button("Keep it").click()
    expect(title).to_have_value("Week 5")
    drop(app, last_weeks)
    assert json.loads(app.saved("Save it first"))["title"] == "Week 5"
    expect(title).to_have_value("Week 3")
    app.button("Start a new one").click()  # this one is in a file
    expect(title).to_have_value("")


def test_a_phone_can_go_on_from_a_hand_in(visit, server):
    app = visit(f"{server}#a1.{packed(ON_PAPER)}")
    with app.page.expect_file_chooser() as chooser:
        app.button("Go on from your hand-in…").click()
    chooser.value.set_files(as_file("w.json", hand_in("s1", [["decide a"]])))
    expect(box(app)).to_have_value("decide a")


def test_a_hand_in_says_what_is_not_done_and_takes_its_ticks_along(visit, student, server):
    tasks = [{"formula": "a", "options": {"algorithm": "dpll"}, "points": 1}] * 3
    assignment = ASSIGNMENT | {"variants": False, "tasks": tasks}
    app = student(assignment)
    app.type_move("propagate a")
    app.type_move("sat")
    app.button("Next task").click()
    app.type_move("propagate a")
    saved = app.saved("Save the hand-in")
    expect(app.page.locator("#course")).to_contain_text("Saved, with 1 task left empty and 1 task not done.")
    elsewhere = visit(f"{server}#a1.{packed(assignment)}")
    expect(elsewhere.page.get_by_label("Your student id")).to_be_visible()
    drop(elsewhere, ("w.json", saved))
    expect(elsewhere.button("Task 1, 1 point, done")).to_have_attribute("aria-pressed", "false")
