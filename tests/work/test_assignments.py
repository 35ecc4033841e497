"""Variants, marking a class, and exams."""

import base64
import io
import json
import re
import zipfile
import zlib
from collections import Counter

import pytest

import solver
from solver.basics.errors import TooLargeError
from solver.teaching.drills import DIFFICULTIES, KINDS, drill
from solver.work import uploads
from tests.support.assignments import ASSIGNMENT, grade_book, hand_in, solution, tasks_of, zipped
from tests.support.commands import satstep_command
from tests.support.latex import compiled, text_of
from tests.support.runs import DATA, dimacs, random_3sat, run_json


@pytest.fixture
def mark(tmp_path):
    (tmp_path / "assignment.json").write_text(json.dumps(ASSIGNMENT), encoding="utf-16")

    def run(source, assignment=tmp_path / "assignment.json"):
        return satstep_command("mark", assignment, source, "--output", tmp_path / "marks")

    return run


@pytest.mark.parametrize("kind", KINDS)
def test_generated_exercises_are_seeded_solvable_and_grow_with_their_difficulty(kind):
    lengths = []
    for difficulty in DIFFICULTIES:
        made = [drill(kind, difficulty, seed) for seed in (1, 2)]
        assert made[0] == drill(kind, difficulty, 1) != made[1]
        for formula, options in made:
            work = solution({"formula": formula, "options": options})
            assert solver.check(formula, work, **options).ok
            assert not solver.check(formula, "", **options).ok
        lengths.append(len(work))
    assert lengths[0] < min(lengths[1:])


@pytest.mark.parametrize(
    "options",
    [
        {"heuristic": "ordered", "polarity": "false", "propagation": "textbook"},
        {
            "algorithm": "dpll",
            "heuristic": "dlis",
            "polarity": "auto",
            "propagation": "fifo",
            "decisions": ["-x3"],
        },
        {"order": [5, 2], "polarity": "true", "propagation": "by-variable", "script": "decide x7; decide x1"},
    ],
)
def test_under_full_conventions_every_variant_has_the_same_run(client, options):
    task = {"formula": dimacs(random_3sat(4, 12)), "options": options}
    variants = [tasks_of(client, f"s{n}", ASSIGNMENT | {"tasks": [task]})[0] for n in range(12)]
    assert len({each["formula"] for each in variants}) == 12
    for each in variants:
        assert (
            run_json(each["formula"], **each["options"])["steps"]
            == run_json(task["formula"], **options)["steps"]
        )


def test_with_free_choices_variants_are_the_same_clauses_in_disguise(client):
    clauses = random_3sat(2, 7, 3)

    def shape(clauses):
        counts = Counter(literal for clause in clauses for literal in clause)
        return sorted(sorted((counts[each], counts[-each]) for each in clause) for clause in clauses)

    assignment = ASSIGNMENT | {"tasks": [{"formula": dimacs(clauses)}]}
    runs = [run_json(tasks_of(client, str(n), assignment)[0]["formula"]) for n in range(20)]
    assert all(shape(run["clauses"]) == shape(clauses) for run in runs)
    assert len({str(run["clauses"]) for run in runs}) == 20


def test_a_conflicts_variant_starts_at_the_same_conflict(client):
    formula, options = drill("conflict", "hard", 3)
    assignment = ASSIGNMENT | {"tasks": [{"formula": formula, "options": options}]}
    for student in "abcdef":
        [task] = tasks_of(client, student, assignment)
        kinds = [line.split()[0] for line in solution(task)]
        assert kinds.index("learn") - kinds.index("conflict") - 1 == 5
        assert solver.check(
            task["formula"], solution(task)[: kinds.index("backjump") + 1], **task["options"]
        ).ok


@pytest.mark.parametrize("first", ["# a\x1cb\n", "# a\r\r\n", "# a\u2028"])
def test_a_remark_quotes_the_line_that_it_is_about(client, first):
    upload = {"path": "w.json", "content": base64.b64encode(hand_in("s", [[f"{first}backtrack"]])).decode()}
    [row] = client.post("/api/grade", json={"assignment": ASSIGNMENT, "uploads": [upload]}).json
    assert row["marks"][0]["remarks"][0]["written"] == "backtrack"


def test_an_id_is_the_same_in_any_case_and_spacing(client):
    assert tasks_of(client, " Ｓ12  é ") == tasks_of(client, "s12 e\u0301") != tasks_of(client, "s13 é")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"satstep-assignment": 2}, "made by a newer Satstep"),
        ({"tasks": []}, "This assignment is damaged"),
        ({"tasks": [{"formula": "a"}, {"formula": "a ∨"}]}, "Task 2: line 1, column"),
        (
            {"tasks": [{"formula": "a", "options": {"algorithm": "tableau"}}]},
            "Task 1: Work with tableau cannot",
        ),
        ({"tasks": [{"formula": "a\n" * 201}]}, "Task 1: A task to do by hand has up to 200 clauses."),
    ],
)
def test_a_bad_assignment_is_refused_with_its_task(client, changes, words):
    reply = client.post("/api/variant", json={"assignment": ASSIGNMENT | changes, "student": "s"})
    assert words in reply.json["error"]["message"]


def test_a_class_is_marked_from_a_zip_and_no_file_stops_it(client, mark, tmp_path):
    right = {name: list(map(solution, tasks_of(client, name))) for name in ("s1", "zoë", "=1+1", "s4")}
    slipped = [right["zoë"][0], ["resolve c1 c1", *right["zoë"][1]]]
    files = {
        "Student Één_101_assignsubmission_file_/work.json": hand_in("S1", right["s1"]),
        "Студент Два_102_assignsubmission_file/inner.zip": zipped({"w.json": hand_in("Zoë", slipped)}),
        "studentthree_LATE_103_9001_work.json": hand_in("=1+1", right["=1+1"]).decode().encode("utf-16"),
        "studentfour_104_9002_work.json": hand_in("s4", right["s1"], score=10, tasks=[{"formula": "a"}]),
        "studentfive_105_9003_work.json": hand_in("s1", []),
        "x/cut.json": hand_in("s6", right["s1"])[:70],
        "x/other.json": hand_in("s7", [], assignment="week2"),
        "x/essay.pdf": b"%PDF-1.7",
        "x/broken.zip": b"PK\x03\x04 and no more",
        "x/large.json": b" " * (2 * 1024**2),
        "x/deep.zip": zipped({"a.zip": zipped({"b.zip": zipped({"w.json": b""})})}),
        "../../escape.json": hand_in("../../escape", []),
        "__MACOSX/x/._cut.json": b"",
    }
    (tmp_path / "class.zip").write_bytes(zipped(files))
    done = mark(tmp_path / "class.zip")
    assert (done.returncode, done.stdout.splitlines()[0]) == (
        0,
        "12 files, 6 marked, 4 damaged, 2 foreign.",
    )
    rows = {row["file"].removeprefix("class.zip/"): row for row in grade_book(tmp_path / "marks")}
    first, second, third, copied, same_id = (
        next(row for path, row in rows.items() if path.startswith(name)) for name in list(files)[:5]
    )
    assert list(first.values())[:6] == ["s1", "Student Één", "4", "6", "10", "marked"]
    assert list(second.values())[:6] == ["zoë", "Студент Два", "4", "4.5", "8.5", "marked"]
    assert list(third.values())[:5] == ["'=1+1", "studentthree", "4", "6", "10"]
    assert float(copied["total (10)"]) < 8
    assert (same_id["total (10)"], same_id["note"]) == ("0", "The same id was given by Student Één.")
    assert rows["x/other.json"]["note"] == "This hand-in is for another assignment."
    assert rows["x/deep.zip/a.zip/b.zip"]["note"] == "Zips are opened up to 3 deep."
    assert {path.name for path in tmp_path.iterdir()} == {"assignment.json", "class.zip", "marks"}

    [feedback] = (tmp_path / "marks" / "feedback").glob("*-zo.txt")
    assert "Task 2: 4.5 of 6" in (text := feedback.read_text(encoding="utf-8"))
    assert re.search(r"Line 1, “resolve c1 c1”: c1 = .* have no variable with opposite signs", text)
    results = json.loads((tmp_path / "marks" / "gradescope" / feedback.stem / "results.json").read_text())
    assert [(test["score"], test["max_score"], test["status"]) for test in results["tests"]] == [
        (4, 4, "passed"),
        (4.5, 6, "failed"),
    ]
    assert "Resolving on the wrong literal or reason" in (tmp_path / "marks" / "mistakes.csv").read_text(
        encoding="utf-8"
    )


def test_a_folder_with_one_hand_in_gives_results_json_and_follows_no_link(client, mark, tmp_path):
    (folder := tmp_path / "submission").mkdir()
    (folder / "w.json").write_bytes(hand_in("s1", list(map(solution, tasks_of(client, "s1")))))
    (tmp_path / "secret.json").write_bytes(hand_in("s2", []))
    (folder / "link.json").symlink_to(tmp_path / "secret.json")
    packed = base64.urlsafe_b64encode(zlib.compress(json.dumps(ASSIGNMENT).encode())).decode().rstrip("=")
    assert mark(folder, f"https://example.org/satstep/#a1.{packed}").returncode == 0
    assert json.loads((tmp_path / "marks" / "results.json").read_text())["score"] == 10
    assert [row["status"] for row in grade_book(tmp_path / "marks")] == ["damaged", "marked"]


def test_the_class_of_three_gets_what_a_marker_would_give(tmp_path):
    assert satstep_command(
        "mark", DATA / "class" / "assignment.json", DATA / "class", "--output", tmp_path
    ).stdout
    totals = {row["file"]: row["total (20)"] for row in grade_book(tmp_path)}
    assert totals == {
        "assignment.json": "",
        "careful.json": "20",
        "lazy.json": "1.46",
        "sloppy.json": "17.86",
    }


def test_the_order_of_variables_is_kept_when_only_that_is_named(client):
    task = {"formula": dimacs(random_3sat(4, 12)), "options": {"order": [5, 2]}}
    for student in "abcd":
        [own] = tasks_of(client, student, ASSIGNMENT | {"tasks": [task]})
        names = run_json(own["formula"])["variables"]
        assert own["options"]["order"] == [names[4], names[1]]


def test_a_folder_of_other_files_is_not_written_to(mark, tmp_path):
    (tmp_path / "marks").mkdir()
    (tmp_path / "marks" / "grades.csv").write_text("mine")
    done = mark(tmp_path)
    assert (done.returncode, (tmp_path / "marks" / "grades.csv").read_text()) == (1, "mine")
    assert "holds files that Satstep did not write" in done.stderr


@pytest.mark.parametrize(
    ("limit", "value", "words"), [("MOST_FILES", 3, "over 3 files"), ("MOST_BYTES", 3000, "unpacked")]
)
def test_a_zip_has_limits(monkeypatch, limit, value, words):
    monkeypatch.setattr(uploads, limit, value)
    with pytest.raises(TooLargeError, match=words):
        uploads.Unpacker().add("a.zip", io.BytesIO(zipped({f"{n}.json": b" " * 1000 for n in range(4)})))


def test_a_zips_names_are_read_as_utf_8_even_unmarked_and_odd_packing_gets_a_row():
    unpacker = uploads.Unpacker()
    unpacker.add("a.zip", io.BytesIO(zipped({"Zo__.json": b"1"}).replace(b"Zo__", "Zoë".encode())))
    unpacker.add("b.zip", io.BytesIO(zipped({"w.json": b"1"}, zipfile.ZIP_BZIP2)))
    assert [(each.path, bool(each.problem)) for each in unpacker.uploads] == [
        ("a.zip/Zoë.json", False),
        ("b.zip/w.json", True),
    ]


@pytest.mark.slow
def test_an_exam_has_the_variants_and_its_solutions_earn_full_marks(client, tmp_path):
    tasks = [dict(zip(("formula", "options"), drill(kind, "easy", 1), strict=True)) for kind in KINDS]
    assignment = ASSIGNMENT | {"title": "50% <b> & \\input{x}", "tasks": tasks}
    (tmp_path / "a.json").write_text(json.dumps(assignment))
    assert (
        satstep_command(
            "exam", tmp_path / "a.json", "--variants", 3, "--output", tmp_path / "exam"
        ).returncode
        == 0
    )
    exam, solutions = (
        (tmp_path / "exam" / f"{name}.html").read_text(encoding="utf-8") for name in ("exam", "solutions")
    )
    assert "right solution" not in exam
    assert "50% &lt;b&gt;" in exam
    for task, section in zip(
        tasks_of(client, "3", assignment), solutions.split("<section>")[-5:], strict=True
    ):
        clauses, *_, work = (
            [re.sub("<[^>]*>", "", item) for item in re.findall("<li>(.*?)</li>", listed)]
            for listed in section.split("<ol")[1:]
        )
        assert " ∧ ".join(f"({clause})" for clause in clauses) == task["formula"]
        assert solver.check(task["formula"], work, **task["options"]).ok
    for name in ("exam", "solutions"):
        text = "".join(text_of(compiled((tmp_path / "exam" / f"{name}.tex").read_bytes())).split())
        assert ("Onerightsolution" in text) == (name == "solutions")
        assert "50%<b>" in text
        assert ("Studentnumber" in text) == (name == "exam")
        assert ("backjumptolevel" in text) == (name == "solutions")
        for clause in tasks_of(client, "2", assignment)[1]["formula"][1:-1].split(") ∧ ("):
            assert clause.replace(" ", "") in text


def test_a_released_assignment_gives_the_same_variants_and_marks(tmp_path):
    released = DATA / "released" / "assignment-1"
    assert (
        satstep_command(
            "mark", released / "assignment.json", released / "hand-ins", "--output", tmp_path
        ).returncode
        == 0
    )
    assert [(row["id"], row["total (25)"]) for row in grade_book(tmp_path)] == [("s1", "25"), ("s2", "5")]


@pytest.mark.parametrize(("count", "names"), [(14, "[a-z]"), (15, r"x\d+")])
def test_a_variant_has_letters_for_up_to_14_variables(client, count, names):
    task = {"formula": " ∨ ".join(f"v{number}" for number in range(count))}
    [variant] = tasks_of(client, "s1", ASSIGNMENT | {"tasks": [task]})
    assert all(re.fullmatch(names, name) for name in solver.solve(variant["formula"]).variables)


def test_a_variant_with_many_variables_is_that_of_the_release(client):
    task = {"formula": " ∨ ".join(f"v{number}" for number in range(15))}
    [variant] = tasks_of(client, "s1", ASSIGNMENT | {"tasks": [task]})
    assert variant["formula"] == (
        "(¬x2 ∨ ¬x4 ∨ ¬x6 ∨ x8 ∨ ¬x11 ∨ ¬x12 ∨ ¬x13 ∨ ¬x17 ∨ ¬x19 ∨ x20 ∨ x23 ∨ x25 ∨ ¬x27 ∨ ¬x29 ∨ x30)"
    )


def test_a_task_may_have_200_clauses(client):
    task = {"formula": " ∧ ".join(f"(a ∨ x{number})" for number in range(200))}
    assert len(tasks_of(client, "s1", ASSIGNMENT | {"tasks": [task]})) == 1
