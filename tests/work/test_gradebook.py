"""Filling in the tables of Moodle and Canvas. The samples are model-written, in the platforms' layouts."""

import csv
import io
import json

import pytest

from solver import InputError
from solver.work.formats import read_assignment
from solver.work.gradebook.filling import Gradebook
from solver.work.gradebook.layouts import number_in
from solver.work.grading import Row
from solver.work.marks import Mark
from solver.work.senders import Sender
from tests.support.assignments import ASSIGNMENT, hand_in, right_work, zipped
from tests.support.commands import satstep_command
from tests.support.runs import DATA

TABLES = {
    name: (DATA / "gradebooks" / f"{name}.csv").read_text(encoding="utf-8-sig")
    for name in ("moodle-worksheet", "moodle-export", "canvas")
}
WORKSHEET, EXPORT, CANVAS = TABLES.values()


def row(points, student="x", name="", sender=None, status="marked"):
    return Row(
        "w.json", status, student, name, marks=[Mark("", points, [])], sender=sender and Sender(*sender)
    )


def rows_from(platform):
    names = ("Student One", "Student Twö") if platform == "moodle" else ("onestudent", "twöstudent")
    return [row(10, "s3", names[0], (platform, 101)), row(3.33, "s1", names[1], (platform, 102))]


def filled(table, rows, heading="", **changes):
    content = table.encode() if isinstance(table, str) else table
    return Gradebook(content, read_assignment(json.dumps(ASSIGNMENT | changes)), heading).fill(rows)


def cells(content, separator=",", encoding="utf-8"):
    text = content if isinstance(content, str) else content.decode(encoding)
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))


def changes(table, rows, heading="", **more):
    """By line and column, the cells that differ."""
    before, after = cells(table), cells(filled(table, rows, heading, **more)[0])
    return {
        (line, column): new
        for line, pair in enumerate(zip(before, after, strict=True))
        for column, (old, new) in enumerate(zip(*pair, strict=True))
        if old != new
    }


def saved_as(table, separator, line_end):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=line_end).writerows(table)
    return text.getvalue()


CASES = [
    (WORKSHEET, "moodle", {(1, 4): "100.00", (2, 4): "33.30"}),
    (EXPORT, "moodle", {(1, 6): "10.00", (2, 6): "3.33"}),
    (CANVAS, "canvas", {(3, 6): "25.00", (4, 6): "8.33"}),
]


@pytest.mark.parametrize(("table", "platform", "marks"), CASES, ids=TABLES)
@pytest.mark.parametrize(
    ("separator", "encoding", "line_end"),
    [
        (",", "utf-8", "\n"),
        (";", "utf-8-sig", "\r\n"),
        (";", "cp1252", "\r\n"),
        ("\t", "utf-16", "\r\n"),
        ("\t", "utf-16-le", "\n"),
        (",", "utf-16-be", "\n"),
        (":", "utf-8", "\n"),
    ],
)
def test_only_the_marks_change_and_the_path_outranks_a_typed_id(
    table, platform, marks, separator, encoding, line_end
):
    expected = cells(table)
    for (line, column), mark in marks.items():
        expected[line][column] = mark
    content, _ = filled(saved_as(cells(table), separator, line_end).encode(encoding), rows_from(platform))
    assert content == saved_as(expected, separator, line_end).encode(encoding)


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_no_row_can_erase_a_mark(table):
    platform = "canvas" if table is CANVAS else "moodle"
    statuses = ("duplicate", "foreign", "damaged", "flagged")
    rows = [row(0, "s3", "Student Three", (platform, 103), status) for status in statuses]
    content, remarks = filled(table, rows)
    assert content == table.encode()
    assert remarks[1:] == ["Not entered: Student Three (total 0 in w.json) is flagged."]


def test_the_lecturer_is_told_what_was_entered_and_changed():
    assert filled(WORKSHEET, [*rows_from("moodle"), row(7, "s3@example.org"), row(1, "s9")])[1] == [
        "In Moodle's grading worksheet, 3 of 3 students got a mark under “Grade”, scaled to 100.",
        "Not matched: s9 (total 1 in w.json) is not in the table.",
        "Changed: Student Twö (total 3.33 in w.json) had 55.00, and now has 33.30.",
    ]
    assert filled(EXPORT, [])[1][0].endswith("under “Assignment: Week 3 (Real)”, out of 10, unscaled.")


@pytest.mark.parametrize(
    ("table", "mark"),
    [
        (
            "ID;Vollständiger Name;Matrikelnummer;Status;Gruppe;Bewertung;Bestwertung;Änderbar;"
            "Geändert (Bewertung)\n"
            "Teilnehmer/in101;Student One;77;Abgegeben;1;{};20,00;Ja;-\n"
            "Teilnehmer/in102;A B;78;Keine;1;;20,00;Ja;-",
            "15,00",
        ),
        (
            "识别码,全名,状态,成绩,最高成绩,可更改,最后修改\n参与者101,Student One,已提交,{},20,是,-\n",
            "15.00",
        ),
        (
            "Identifier,Status,Grade,Maximum,Changeable,Modified\nParticipant 101,New,{},8,Yes,-\n",
            "6.00",
        ),
        ("Prénom;Nom;Numéro;Devoir : TP (Brut);Total (Brut)\nOne;Student;1;{};2,50\n", "7,50"),
        ("Student1,Last,Id,Assignment: TP (Real)\nStudent,One,1,{}\n", "7.50"),
        ("Logic 101\n\nStudent;ID;Section;HW (1)\nPoints;;;1.000,00\nOne, Student;5;A;{}\n;;;\n", "750,00"),
        ("LastName,FirstName,ID,Section,HW (1)\nPoints Possible,,,,0\nOne,Student,5.0,A,{}\n", "7.50"),
    ],
)
def test_tables_in_other_languages_and_forms(table, mark):
    content, _ = filled(table.format(""), [row(7.5, "x", "Student One", ("moodle", 101))])
    assert content.decode() == table.format(mark)


@pytest.mark.parametrize(
    ("table", "typed", "cell"),
    [
        (WORKSHEET, "student twö", (2, 4)),
        (EXPORT, "s2", (2, 6)),
        (EXPORT, "s2@example.org", (2, 6)),
        (EXPORT, "twö student", (2, 6)),
        (CANVAS, "login2", (4, 6)),
        (CANVAS, "s2", (4, 6)),
        *(
            (table, typed, None)
            for table in TABLES.values()
            for typed in ("102", "student", "logic", "8.00", "5.50")
        ),
        (WORKSHEET, "s2", None),
    ],
)
def test_a_typed_id_must_be_the_whole_id_of_one_student(table, typed, cell):
    assert list(changes(table, [row(1, typed)])) == ([cell] if cell else [])


def test_namesakes_and_rivals_are_listed_and_never_guessed():
    table = EXPORT.replace("Twö", "One")
    first, second = (row(number, f"s{number}", "Student One", ("moodle", number)) for number in (1, 2))
    assert changes(table, [first, second]) == {(1, 6): "1.00", (2, 6): "2.00"}
    second.student = "s3"
    assert (
        filled(table, [second])[1][1]
        == "Not matched: Student One (total 2 in w.json) fits 2 lines of the table."
    )
    assert changes(table, [second]) == changes(EXPORT, [first, second]) == {}
    assert changes(EXPORT, [row(9, "s1"), first]) == {(1, 6): "1.00"}
    assert len(filled(EXPORT, [row(9, "s1"), first])[1]) == 2
    assert changes(EXPORT, [row(9, "s1", "Someone Else", ("moodle", 5))]) == {}
    assert changes(WORKSHEET, [row(9, "s1@example.org", "Student One", ("moodle", 5))]) == {}
    assert changes(EXPORT.replace("One", "O'Ne-x"), [row(1, "", "Student ONe x", ("moodle", 5))]) == {
        (1, 6): "1.00"
    }


def test_an_excused_student_stays_excused():
    assert changes(CANVAS.replace("13.75", "ex"), rows_from("canvas")) == {(3, 6): "25.00"}


@pytest.mark.parametrize(
    ("title", "heading", "column"),
    [
        ("WEEK 2", "", 5),
        ("Week 2: SAT by hand", "", 5),
        ("2", "", 5),
        ("Week 3", "week 2", 5),
        ("", "5871", 6),
    ],
)
def test_the_column_goes_by_the_title_or_is_named(title, heading, column):
    assert list(changes(CANVAS, [row(1, "s1")], heading, title=title)) == [(3, column)]


def test_a_column_with_just_that_name_outranks_those_that_hold_it():
    table = CANVAS.replace("Week 2 (5870)", "Late Week 3 (5871)")
    assert (
        list(changes(table, [row(1, "s1")]))
        == list(changes(table, [row(1, "s1")], "Week 3 (5871)"))
        == [(3, 6)]
    )


@pytest.mark.parametrize(
    ("table", "changed", "words"),
    [
        (CANVAS, {"title": "SAT"}, "not clear which column"),
        (CANVAS, {"title": ""}, "not clear which column"),
        (EXPORT, {"title": "Week"}, "not clear which column"),
        (CANVAS, {"heading": "Week 4"}, "is “Week 4”"),
        (WORKSHEET.replace("100.00", "Pass"), {}, "not on a scale"),
        ("id,name,points,status\ns1,A,4,marked\n", {}, "no table that Satstep knows"),
        ("A,B,C,Assignment: X (Buchstabe)\na,b,c,B+\n", {}, "no table that Satstep knows"),
        ("A,B,C,Assignment: X (Percentage)\na,b,c,-\n", {}, "no table that Satstep knows"),
        (CANVAS.replace("Week 3 (5871)", "Total"), {}, "not clear which column"),
        (CANVAS[: CANVAS.index('"One')], {}, "lists no students"),
        (b"", {}, "no table that Satstep knows"),
        (zipped({"xl/workbook.xml": ""}), {}, "Export it as CSV"),
        (CANVAS.encode("utf-16")[:-1], {}, "cut short"),
        (b"a," * 3_000_000, {}, "limit of 5 MB"),
        (b"a" * 200_000, {}, "Line 1 of the grade book"),
    ],
    ids=range(15),
)
def test_a_table_that_cannot_be_filled_is_refused(table, changed, words):
    with pytest.raises(InputError, match=words):
        filled(table, [], **changed)


def test_numbers_are_read_with_either_decimal_sign():
    cells = ("7", "7.50", "7,5", "1,000.25", "1.000,25", "1 000,25", "-", "", "5 %")
    assert list(map(number_in, cells)) == [7, 7.5, 7.5, 1000.25, 1000.25, 1000.25, None, None, None]


def test_the_command_writes_the_grade_book_and_lists_the_columns_to_choose_from(tmp_path):
    (tmp_path / "a.json").write_text(json.dumps(ASSIGNMENT | {"title": "SAT"}))
    (tmp_path / "c.zip").write_bytes(zipped({"onestudent_101_9_w.json": hand_in("s", right_work("s")[:1])}))
    arguments = "mark", tmp_path / "a.json", tmp_path / "c.zip", "--output", tmp_path / "marks"
    arguments += "--gradebook", DATA / "gradebooks" / "canvas.csv"
    assert "--column:\n  Week 2 (5870)\n  Week 3 (5871)" in satstep_command(*arguments).stderr
    assert "1 of 3 students got a mark" in satstep_command(*arguments, "--column", "Week 3").stdout
    assert (tmp_path / "marks" / "gradebook.csv").read_text(encoding="utf-8") == CANVAS.replace(
        "9.00,,", "9.00,10.00,"
    )


def test_with_decimal_commas_in_the_grade_book_the_other_tables_have_them_and_semicolons(tmp_path):
    assignment = ASSIGNMENT | {"tasks": [ASSIGNMENT["tasks"][0] | {"points": 1.5}]}
    (tmp_path / "a.json").write_text(json.dumps(assignment))
    work = hand_in("1", right_work("1")[:1])
    (tmp_path / "c.zip").write_bytes(zipped({"w.json": work}))
    (tmp_path / "g.csv").write_text("Prénom;Nom;Numéro;Devoir : TP (Brut);Total (Brut)\nA;B;1;;2,50\n")
    arguments = tmp_path / "a.json", tmp_path / "c.zip", "--gradebook", tmp_path / "g.csv"
    satstep_command("mark", *arguments, "--output", marks := tmp_path / "marks")
    assert '"1";"";"1,5";"1,5";"marked"' in (marks / "grades.csv").read_text()
    assert '"mistake";"students"' in (marks / "mistakes.csv").read_text()


def test_without_a_line_of_points_possible_no_students_mark_is_taken_for_the_maximum():
    header, _posting, _points, *students = CANVAS.splitlines(keepends=True)
    table = "".join([header, *students]).replace("9.00,,", "9.00,2.00,")
    assert changes(table, rows_from("canvas"))[1, 6] == "10.00"
