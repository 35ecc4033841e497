"""Which file counts, which version of a task it is marked against, and what the student is told."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

import solver
from solver.basics.limits import Clock
from solver.work.formats import SetTask, read_assignment
from solver.work.grading import graded, keep_the_latest
from solver.work.marks import mark_of, rounded
from solver.work.results import feedback
from solver.work.senders import Origin, Sender, origin_of
from solver.work.uploads import Unpacker
from solver.work.variants import Variants
from tests.support.assignments import ASSIGNMENT, TASKS, hand_in, marked, own_tasks, right_work, zipped
from tests.support.commands import ROOT
from tests.support.runs import DATA

PLAIN = ASSIGNMENT | {"variants": False}
RIGHT = right_work("s", PLAIN)
MENDED = TASKS[1] | {"formula": "(a ∨ b) ∧ (a ∨ ¬b) ∧ (¬a ∨ c) ∧ (¬a ∨ ¬c)"}
CORRECTED = ASSIGNMENT | {"tasks": [TASKS[0], MENDED], "earlier": [TASKS[1] | {"key": 2}]}


def variants_of(assignment):
    return Variants(read_assignment(json.dumps(assignment)), Clock())


def versions(assignment):
    return [original.version for original in variants_of(assignment).originals]


def outcome(assignment, work, **more):
    [row] = marked({"w.json": hand_in("s", work, **more)}, assignment)
    return row.status, [mark.points for mark in row.marks], row.note


@pytest.mark.parametrize(
    ("path", "origin"),
    [
        ("Zoë de Wit_12_assignsubmission_file/w.json", Origin(Sender("moodle", 12), "Zoë de Wit")),
        ("all/A B_12_assignsubmission_file_w.json", Origin(Sender("moodle", 12), "A B")),
        ("A_12_assignsubmission_file_/B_13_assignsubmission_file_w.json", Origin(Sender("moodle", 12), "A")),
        ("doej_LATE_7_900_B_13_assignsubmission_file.json", Origin(Sender("canvas", 7), "doej", 900)),
        ("doej_7_900_all.ZIP/roer_8_999_w.json", Origin(Sender("canvas", 7), "doej", 900)),
        ("logic_101_2026_week3/w.json", Origin()),
    ],
)
def test_the_platforms_own_part_of_a_path_names_the_sender(path, origin):
    assert origin_of(path) == origin


def unpacked_and_marked(path):
    unpacker = Unpacker()
    unpacker.add_path(path)
    rows = [graded(variants_of(PLAIN), upload) for upload in unpacker.uploads]
    keep_the_latest(rows)
    return [row.status for row in rows]


def test_the_name_of_the_lecturers_zip_names_no_sender(tmp_path):
    path = tmp_path / "logic_101_2026_week3.zip"
    path.write_bytes(zipped({"a.json": hand_in("a", []), "b.json": hand_in("b", [])}))
    assert unpacked_and_marked(path) == ["marked", "marked"]


@pytest.mark.parametrize(
    ("earlier", "later", "times"),
    [
        ("hand-in (1).json", "hand-in (2).json", None),
        ("hand-in.json", "hand-in(1).json", None),
        ("hand-in (9).json", "hand-in (10).json", None),
        ("s-99-hand-in.json", "s-99-hand-in-2.json", None),
        ("doej_7_999_w.json", "doej_7_1000_w.json", None),
        ("hand-in (2).json", "hand-in (1).json", ("2026-01-31T09:00:00.000Z", "2026-01-31T10:00:00.000Z")),
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_the_latest_file_counts_and_the_other_is_listed(earlier, later, times, order):
    first, second = times or ("", "")
    files = {earlier: hand_in("s", RIGHT, saved=first), later: hand_in("S", [RIGHT[0], []], saved=second)}
    rows = marked(dict(list(files.items())[::order]), PLAIN)[::order]
    assert [(row.status, row.note) for row in rows] == [
        ("duplicate", f"{later} counts in its place. This one would earn 10."),
        ("marked", "An earlier file would earn 10."),
    ]


def test_the_date_of_a_file_tells_when_nothing_else_does(tmp_path):
    (folder := tmp_path / "files").mkdir()
    with zipfile.ZipFile(tmp_path / "files.zip", "w") as archive:
        for name, day in (("a.json", 2), ("b.json", 1)):
            archive.writestr(zipfile.ZipInfo(name, (2026, 1, day, 0, 0, 0)), hand_in("s", []))
            (folder / name).write_bytes(hand_in("s", []))
            os.utime(folder / name, (day, day))
    assert (
        unpacked_and_marked(folder) == unpacked_and_marked(tmp_path / "files.zip") == ["marked", "duplicate"]
    )
    rows = marked({"a.json": hand_in("s", RIGHT), "b.json": hand_in("s", [])}, PLAIN)
    assert rows[1].note.startswith("Nothing tells whether")


def test_typing_anothers_id_changes_nothing_for_them():
    files = {
        "A_1_assignsubmission_file/w.json": hand_in("a", RIGHT),
        "B_2_assignsubmission_file/w (1).json": hand_in("b", []),
        "B_2_assignsubmission_file/w (2).json": hand_in("a", RIGHT[:1]),
        "B_2_assignsubmission_onlinetext/onlinetext.html": b"<p>Hello</p>",
    }
    rows = marked(files, PLAIN)
    assert [(row.status, row.total) for row in rows] == [
        ("marked", 10),
        ("duplicate", 0),
        ("marked", 4),
        ("foreign", 0),
    ]
    assert rows[0].note == "The same id was given by B."


def test_a_correction_keeps_the_variants_of_the_other_tasks_wherever_they_move():
    before = own_tasks("s")
    assert own_tasks("s", CORRECTED)[0] == before[0]
    assert own_tasks("s", ASSIGNMENT | {"tasks": [TASKS[1] | {"key": 2}]}) == before[1:]
    assert own_tasks("s", ASSIGNMENT | {"tasks": TASKS[1:]})[0]["formula"] != before[1]["formula"]


def test_only_what_changes_a_students_task_changes_its_version():
    [old] = versions(ASSIGNMENT | {"tasks": TASKS[:1]})
    assert old == "1-861bd978"  # hand-ins hold it, so it must never change

    def version(assignment=ASSIGNMENT, **changes):
        return versions(assignment | {"tasks": [TASKS[0] | changes]})[0]

    assert (
        version(formula=f"{TASKS[0]['formula']} ", points=9)
        == version(ASSIGNMENT | {"feedback": False})
        == old
    )
    others = version(options={}), version(formula="p"), version(formula="q"), version(PLAIN), version(key=2)
    assert len({old, *others}) == 6
    assert version(options={"algorithm": "dpll", "polarity": "true"}) == version(
        options={"polarity": "true", "algorithm": "dpll"}
    )


def test_work_is_marked_against_the_version_that_the_student_had():
    old, new, told = (
        right_work("s"),
        right_work("s", CORRECTED),
        "Task 2 is marked as it was before its correction.",
    )
    assert outcome(CORRECTED, old) == ("marked", [4, 6], told)
    assert outcome(CORRECTED, old, versions=versions(ASSIGNMENT)) == ("marked", [4, 6], told)
    assert outcome(CORRECTED, new, versions=versions(CORRECTED)) == ("marked", [4, 6], "")
    earlier = {versions(ASSIGNMENT)[1]: "\n".join(old[1])}
    for work, note in (
        ([], told),
        (new[1][:1], f"{told} The work on the corrected task earns less: 1."),
        (new[1], ""),
    ):
        found = outcome(CORRECTED, [new[0], work], versions=versions(CORRECTED), earlier=earlier)
        assert found == ("marked", [4, 6], note)


def test_work_from_before_variants_were_switched_on_counts():
    switched = ASSIGNMENT | {
        "earlier": [task | {"key": key, "variants": False} for key, task in enumerate(TASKS, 1)]
    }
    assert outcome(switched, RIGHT)[1] == [4, 6]


def test_tasks_can_be_removed_and_added_and_their_points_changed():
    tasks = [TASKS[1] | {"key": 2, "points": 8}, MENDED | {"key": 21}]
    broken = {"formula": "a ∨", "key": 2}
    changed = ASSIGNMENT | {"tasks": tasks, "earlier": [broken, TASKS[0] | {"key": 1}]}
    added = "Task 2 was not in the assignment that this student had."
    removed = "It has work on a task that was removed, which would earn 4 of 4 and is not counted."
    work = right_work("s")
    assert outcome(changed, [[], work[1]]) == ("marked", [8, 0], added)
    assert outcome(changed | {"tasks": tasks[:1]}, work) == ("marked", [8], removed)
    status, points, note = outcome(changed, work)  # as if one task replaced the other
    assert (status, points, note.startswith(f"{added} {removed}")) == ("flagged", [8, 0], True)


def test_a_version_that_the_lecturers_file_lacks_is_flagged():
    work = right_work("s", CORRECTED)
    status, points, note = outcome(ASSIGNMENT, work, versions=versions(CORRECTED))
    assert (status, points) == ("flagged", [4, 0])
    assert "Mark it against the latest file." in note
    assert outcome(ASSIGNMENT, [work[0], [" "]], versions=versions(CORRECTED)) == (status, points, note)
    assert outcome(ASSIGNMENT, [*right_work("s"), ["sat"]])[0] == "flagged"


def test_two_tasks_with_one_key_are_refused():
    with pytest.raises(solver.InputError, match="Two tasks have the same key"):
        variants_of(ASSIGNMENT | {"tasks": [TASKS[0] | {"key": 2}, TASKS[1]]})


@pytest.mark.parametrize(
    ("share", "full", "points"),
    [
        (1, 2.555, 2.555),
        (2 / 3, 5, 3.33),
        (1 / 3, 5, 1.67),
        (0.9999, 5, 4.99),
        (0, 5, 0),
        (0.5, 0, 0),
        (0.5, 0.5, 0.25),
    ],
)
def test_points_are_rounded_to_hundredths_but_never_up_to_full(share, full, points):
    assert rounded(share, full) == points


CLASS = json.loads((DATA / "class" / "assignment.json").read_text(encoding="utf-8")) | {"variants": False}


def class_row(number, work):
    [row] = marked({"w.json": hand_in("s", [[]] * (number - 1) + [work], assignment=CLASS["id"])}, CLASS)
    return row


def test_feedback_shows_where_each_share_was_won_or_lost():
    row = class_row(3, ["resolve a c5 {¬b ¬f g}", "learn {¬b d}", "backjump @2"])
    text = feedback(read_assignment(json.dumps(CLASS)), row)
    assert "s: 3.33 of 20 points" in text
    assert text[text.index("Line 3") : text.index("Task 4:")].splitlines()[2:] == [
        "✓ 2 of 2        line 2     learn (¬b ∨ d)",
        "✗ 0 of 1        line 3     backjump to level 2",
        "No share of its own: line 1. Such a move counts with others, or the task does not need it.",
        "In all, 2 of 3 shares.",
        "",
    ]
    assert class_row(1, ["decide a", "decide b"]).marks[0].account == [
        "✓ 1 of 1        line 1     decide a",
        "✓ 1 of 1        line 2     decide b",
        "✗ 0 of 19       not there  the rest of the task",
        "In all, 2 of 21 shares.",
    ]


@pytest.mark.parametrize("repeats", [[], CLASS["tasks"][2]["options"]["script"].splitlines()])
def test_work_opens_as_a_run_at_its_first_fault(client, repeats):
    run = class_row(3, [*repeats, "resolve a c5", "resolve e", "learn {¬b d}"]).marks[2].run
    assert run["note"].startswith("s, task 3. Line 12, “resolve e”: ")
    shown = client.post(
        "/api/run", json={"formula": run["formula"], "options": run["options"], "partial": True}
    ).json
    assert run["step"] == 11 == len(shown["steps"])
    assert (shown["steps"][-1]["kind"], shown["legend"]["script"]["fault"]["line"]) == ("resolve", 12)


def test_the_recipe_for_gradescope_in_the_folder_that_its_harness_makes(tmp_path):
    for name in ("source", "submission", "results", "venv/bin"):
        (tmp_path / name).mkdir(parents=True)
    shutil.copy(ROOT / "docs" / "gradescope" / "run_autograder", tmp_path)
    command = tmp_path / "venv" / "bin" / "satstep"
    command.write_text(f'#!/bin/sh\nexec "{sys.executable}" "{ROOT}/app.py" "$@"\n')
    command.chmod(0o755)
    (tmp_path / "source" / "assignment.json").write_text(json.dumps(PLAIN))
    (tmp_path / "submission" / "hand-in (1).json").write_bytes(hand_in("mistyped", []))
    (tmp_path / "submission" / "hand-in (2).json").write_bytes(hand_in("s", RIGHT[:1]))
    with (tmp_path / "results" / "stdout").open("w") as log:
        subprocess.run([tmp_path / "run_autograder"], stdout=log, stderr=log, check=True)
    results = json.loads((tmp_path / "results" / "results.json").read_text())
    assert (results["score"], [test["max_score"] for test in results["tests"]]) == (4, [4, 6])
    assert "1 marked" in (tmp_path / "results" / "stdout").read_text()


def test_feedback_names_the_lines_that_earned():
    assert (
        class_row(3, ["resolve a c5 {¬b ¬f g}"]).marks[2].account[0].endswith("line 1     right resolvents")
    )
    work = ["decide a", "propagate b", "conflict", "flip a"]
    task = SetTask("¬a ∨ b, ¬a ∨ ¬b", {"algorithm": "dpll"})
    assert mark_of(task, "\n".join(work), 1).account[3].endswith("line 4     backtrack ¬a")
