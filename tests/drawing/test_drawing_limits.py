"""How large a picture may get, and that text in it stays text."""

import io
import re
import struct
import xml.etree.ElementTree as ET
from pathlib import Path

import pygraphviz
import pypdf
import pytest
from fontTools.ttLib import TTFont

from solver.drawing import fonts
from solver.drawing.colours import COLOURS
from solver.drawing.dot import as_dot
from solver.drawing.pdf import as_pdf, as_png
from solver.drawing.picture import Drawing, Edge, Node
from solver.drawing.sheet import Mark, Piece, Sheet, Text
from solver.drawing.svg import as_svg
from solver.drawing.tikz import as_tikz
from solver.drawing.typesetting import as_html, as_latex, latex_text

STATIC = Path(__file__).parents[2] / "static"


def sheet_with(text, width=200):
    """With the text in each of the five styles."""
    shapes = tuple(Text(0, 20, "start", (Piece(text, style),), "ink", 90) for style in fonts.FACES)
    return Sheet(width, 40, text, [Mark("node", shapes)])


def through_graphviz(drawing):
    return list(
        ET.fromstring(
            pygraphviz.AGraph(string=as_dot(drawing, True)).draw(format="svg", prog="dot")
        ).itertext()
    )


def test_a_png_has_up_to_5000_pixels_a_side():
    [width] = struct.unpack_from(">I", as_png(sheet_with("a", 3600), COLOURS), 16)
    assert 4990 < width <= 5000


def test_markup_stays_text_in_svg_pdf_and_dot():
    text = '<1>&"(\\)'
    assert list(ET.fromstring(as_svg(sheet_with(text), COLOURS)).itertext()).count(text) == 5
    assert (
        pypdf.PdfReader(io.BytesIO(as_pdf([sheet_with(text)], COLOURS))).pages[0].extract_text().count(text)
        == 5
    )
    nodes = [Node("plain", '<1>&"'), Node("plain", note='<1>&"'), Node("plain", "a", mark='<1>&"')]
    drawing = Drawing("TB", caption='<1>&"', nodes=nodes, edges=[Edge(0, 1, label='<1>&"')])
    assert through_graphviz(drawing).count('<1>&"') == 5


def test_a_backslash_is_no_command_in_a_caption_or_on_an_edge():
    nodes = [Node("plain", "a"), Node("plain", "b")]
    drawing = Drawing(
        "LR", caption=r"\G", nodes=nodes, edges=[Edge(0, 1, label=r"\G")]
    )  # the name of the graph
    assert through_graphviz(drawing).count(r"\G") == 2


def test_commands_stay_text_in_latex():
    assert as_tikz(sheet_with("$#%"), COLOURS).count(r"\$\#\%") == 5
    assert latex_text(r"\{}&") == r"\ensuremath{\backslash}\{\}\&"
    assert as_latex("^") == r"\text{\^{}}"
    assert as_latex("to_do ∨ x_a_b") == r"\textit{to\_do} \lor  x_{\text{a,b}}"


@pytest.mark.parametrize(
    ("letter", "latex"),
    [
        ("φ", r"\ensuremath{\varphi}"),
        ("ϕ", r"\ensuremath{\phi}"),
        ("ε", r"\ensuremath{\varepsilon}"),
        ("ğ", r"\u{g}"),
        ("ı", r"\i{}"),
        ("ő", r"\H{o}"),
    ],
    ids=ascii,
)
def test_latex_has_the_letter_that_was_typed(letter, latex):
    assert latex_text(letter) == latex


def test_markup_stays_text_in_html():
    assert as_html('<a href="b">&') == "&lt;<i>a</i> <i>href</i>=&quot;<i>b</i>&quot;&gt;&amp;"


def test_the_colours_are_those_of_the_page():
    theme = dict(re.findall(r"--([\w-]+): var\(--light, (#\w+)", (STATIC / "css/theme.css").read_text()))
    assert COLOURS.items() <= theme.items()


@pytest.mark.parametrize("face", ["roman", "italic", "sans"])
def test_the_page_lays_out_with_the_widths_of_the_fonts_that_exports_carry(face):
    table = re.search(rf"{face.upper()} = \[([^]]*)", (STATIC / "js/lib/widths.js").read_text())[1]
    real = [fonts.own_font(face).stringWidth(chr(code), 100) for code in range(32, 127)]
    assert list(map(int, re.findall(r"\d+", table))) == pytest.approx(real, abs=0.51)


@pytest.mark.parametrize("face", ["roman", "italic", "sans", "bold"])
def test_the_page_and_the_exports_have_the_same_glyphs(face):
    def glyphs(font):
        return {
            code: (font["hmtx"][name], list(font["glyf"][name].getCoordinates(font["glyf"])[0]))
            for code, name in font.getBestCmap().items()
        }

    with TTFont(STATIC / f"fonts/{face}.woff2") as page, TTFont(fonts.OWN / f"{face}.ttf") as exports:
        assert set(map(ord, "aZéβд¬")) <= glyphs(page).keys()
        assert glyphs(page).items() <= glyphs(exports).items()
