"""Every format of a picture says the same, in the same places; and slides keep their nodes fixed."""

import io
import re
import xml.etree.ElementTree as ET
from collections import Counter

import pypdf
import pypdfium2
import pytest
from PIL import Image, ImageChops, ImageFilter, ImageStat

from solver.basics.limits import Clock
from solver.drawing import fonts
from solver.export import files
from solver.methods.interface import ExportRequest
from solver.pipeline import complete, prepare
from tests.support.latex import compiled
from tests.support.runs import dimacs, lecture, random_3sat, replays, run_json

LESSON = {key: lecture("The same conflict, first UIP")[key] for key in ("formula", "options")}
TABLEAU = {"formula": "(p → q) ∧ p ∧ ¬(q ∨ r)", "options": {"algorithm": "tableau"}}
TABLE = {"formula": "(p → q) ∧ ¬q", "options": {"algorithm": "truth-table"}}


@pytest.fixture
def export(client):
    def exported(what, ending, lesson=LESSON, **more):
        reply = client.post("/api/export", json=lesson | {"what": what, "format": ending} | more)
        assert reply.status_code == 200, reply.json
        return reply.data

    return exported


def texts(pdf):
    return ["".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]


def letters(text):
    return Counter(re.findall("[a-zA-Z0-9¬∨∧]", text.replace("ﬂ", "fl").replace("ﬁ", "fi")))


def blurred(picture):
    return picture.convert("L").resize((300, 200), Image.Resampling.BOX).filter(ImageFilter.GaussianBlur(2))


def rendered(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return blurred(document[0].render(scale=3).to_pil())


def marks(svg, kind):
    return [mark for mark in ET.fromstring(svg).iterfind("{*}g") if kind in mark.get("class").split()]


def words(mark):
    return "".join(mark.itertext())


@pytest.mark.parametrize(
    ("what", "lesson", "step"),
    [("graph", LESSON, 12), ("tree", LESSON, 13), ("tableau", TABLEAU, 5), ("table", TABLE, 3)],
)
@pytest.mark.slow
def test_svg_pdf_png_and_tikz_are_one_picture(export, what, lesson, step):
    svg, pdf, png, tex = (export(what, ending, lesson, step=step) for ending in ("svg", "pdf", "png", "tex"))
    said = letters("".join(map(words, ET.fromstring(svg).iterfind("{*}g"))))
    tikz = compiled(tex)
    assert letters(texts(pdf)[0]) == letters(texts(tikz)[0]) == said
    for other in (blurred(Image.open(io.BytesIO(png))), rendered(tikz)):
        assert ImageStat.Stat(ImageChops.difference(rendered(pdf), other)).mean[0] < 4


def test_each_drawn_edge_is_a_cause_and_each_drawn_reason_is_complete(export):
    lesson = {"formula": dimacs(random_3sat(9, 8, 6))}
    run = run_json(lesson["formula"])
    for number, (step, state) in enumerate(replays(run), 1):
        if step["kind"] != "conflict":
            continue
        svg = export("graph", "svg", lesson, step=number)
        literal = {mark.get("data-node"): int(mark.get("data-literal", 0)) for mark in marks(svg, "node")}
        drawn = {
            (literal[edge.get("data-from")], literal[edge.get("data-to")], int(edge.get("data-clause")))
            for edge in marks(svg, "edge")
            if "aside" not in edge.get("class")
        }
        reasons = {each: entry.reason for each, entry in state.trail.items()} | {0: step["clause"]}
        effects = {0} | {effect for _, effect, _ in drawn}
        assert drawn == {
            (-other, each, reasons[each])
            for each in effects
            for other in state.clauses[reasons[each]] - {each}
        }
        for node in marks(svg, "node"):
            each = int(node.get("data-literal", 0))
            assert words(node) == (
                f"{'¬' * (each < 0)}x{abs(each)}@{state.trail[each].level}" if each else "⊥"
            )


@pytest.mark.slow
def test_slides_have_each_steps_narration_and_keep_their_nodes_in_place(export):
    beamer = export("graph", "tex", first=6, step=12)
    assert beamer.count(rb"\begin{frame}") == 1
    assert beamer.count(b"{}@2") == 2  # ¬p7: once for the slides before the conflict, and once in grey
    for pdf in (export("graph", "pdf", first=6, step=12), compiled(beamer)):
        pages = texts(pdf)
        assert len(pages) == 7
        assert ("8.Con" in pages[2], "12.Learnc9" in pages[6], "Learn" in pages[5]) == (True, True, False)
        assert ["reasonside" in page for page in pages] == [False] * 2 + [True] * 5
        with pypdfium2.PdfDocument(pdf) as document:
            found = [
                (text := page.get_textpage()).get_charbox(text.search("@2").get_next()[0])
                for page in document
            ]
        assert len(set(found)) == 1


@pytest.mark.slow
@pytest.mark.parametrize("what", ["graph", "tree", "both"])
def test_a_deck_shows_its_title_and_clauses_in_type_of_9_points(export, what):
    decks = [export(what, ending, first=6, step=12, title="Week 3: a < b") for ending in ("pdf", "tex")]
    for pdf in (decks[0], compiled(decks[1])):
        pages = texts(pdf)
        assert all("Week3:a<b" in page for page in pages)
        assert [bool(re.search(r"c9¬?p\d", page)) for page in pages] == [False] * 6 + [True]
    smallest = min(map(float, re.findall(rb"fontsize\{([\d.]+)", decks[1])))
    assert smallest * float(re.search(rb"scalebox\{([\d.]+)", decks[1])[1]) >= 9


@pytest.mark.slow
def test_a_beamer_tree_names_the_decisions_of_its_finished_branches(export):
    lesson = {"formula": "a ∨ ¬a, b ∨ ¬b, c ∨ ¬c, d ∨ ¬d, ¬e ∨ f, ¬e ∨ ¬f, e ∨ f, e ∨ ¬f, ¬d ∨ g"}
    options = {"algorithm": "dpll", "decisions": ["a", "b", "c", "d", "e"]}
    deck = export("tree", "tex", lesson | {"options": options}, first=11, step=11)
    nodes = re.findall(rb"\\node.*\{\$(.*?)\$\}", deck)
    assert {b"e", rb"\lnot e"} <= set(nodes)


def test_a_beamer_slide_says_what_its_graph_leaves_out(export):
    lesson = {"formula": dimacs(random_3sat(2, 50, 4.6))}
    assert re.search(rb"The graph leaves out \d+ literals", export("graph", "tex", lesson, first=60, step=60))


def test_a_picture_on_paper_asks_for_no_zooming(export):
    picture = export("tree", "svg", {"formula": dimacs(random_3sat(2, 30, 4.6))}).decode()
    assert ("conflicts" in picture, "Zoom" in picture) == (True, False)


def test_a_slide_says_what_the_boolean_names_of_a_theory_stand_for(export):
    lesson = {"formula": "a = b, f(a) != f(b) | c = a", "options": {"theory": "euf"}}
    [page] = texts(export("graph", "pdf", lesson, first=1, step=1))
    assert "p1:a=bp2:f(a)=f(b)p3:c=ac1p1" in page


def test_a_long_formula_in_tikz_keeps_the_spacing_of_its_operators(export):
    lesson = {"formula": "x - y <= 2, y - x < -2", "options": {"theory": "idl"}}
    assert rb"2) \lor \lnot (y" in export("theory", "tex", lesson, step=5)


def test_the_truth_table_has_its_values_as_a_picture_and_in_latex(export):
    rows = ["FFTTT", "FTTFF", "TFFTF", "TTTFF"]
    assert [words(row)[1:] for row in marks(export("table", "svg", TABLE), "row")] == rows
    latex = export("tabular", "tex", TABLE, step=3).decode()
    assert r"$p$ & $q$ & $p \to  q$ & $\lnot q$" in latex
    assert [re.sub("[^TF]", "", line) for line in latex.splitlines() if line[:1] in "TF"] == [*rows[:3], "TT"]


def test_exports_need_no_font_of_the_host(export, monkeypatch):
    monkeypatch.setattr(fonts, "_host_fonts", list)
    task = prepare(text := "дождь ∨ φ, ¬дождь ∨ 変数", {}, Clock())
    [page] = texts(files.export("graph", ExportRequest(text, task.problem, complete(task), "pdf")))
    assert "дождь@" in page
    assert "v1isU+5909U+6570" in page
    used = pypdf.PdfReader(io.BytesIO(export("graph", "pdf"))).pages[0]["/Resources"]["/Font"].values()
    assert all("/FontFile2" in font.get_object()["/FontDescriptor"] for font in used)
    assert export("graph", "svg").count(b"@font-face") >= 3


@pytest.mark.slow
def test_in_tikz_a_name_that_tex_cannot_set_has_a_stand_in(export):
    [page] = texts(compiled(export("tableau", "tex", TABLEAU | {"formula": "дом ∧ v1"})))
    assert "vv1isU+0434U+043EU+043C" in page
    assert page.count("U+0434") == 1
