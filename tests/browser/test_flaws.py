"""The script that looks for flaws, on small pages: each with one flaw, or with its harmless look-alike."""

import pytest

from tests.support.flaws import all_flaws, described

STYLE = "<!doctype html><style>body { margin: 0; font: 16px/20px serif } p, ul { margin: 0 }</style>"
ROWS = f"<ul>{'<li>Hg row</li>' * 30}</ul>"
PROSE = "Hg one<br>Hg two<br>Hg three"
HEADING = '<p style="position: sticky; top: 0; background: white">Heading</p>'
FLOATING = "position: absolute; left: 0; top: 0; width: 90px; height: 30px; background: white"
CLAUSE = "a&nbsp;∨ b&nbsp;∨ c&nbsp;∨ d&nbsp;∨ e&nbsp;∨ f"


def box(style, content, scrolled=0):
    scroll = f"<script>document.currentScript.previousSibling.scrollTop = {scrolled}</script>"
    return f'<div style="{style}">{content}</div>{scroll}'


def svg(content, attributes=""):
    return f'<svg width="100" height="100" {attributes}>{content}</svg>'


def math(content):
    return f'<span class="math">{content}</span>'


FLAWED = {
    "clipped": {
        "by hidden overflow": box("width: 30px; overflow: hidden", "Backjumping"),
        "a whole line lost": box("height: 40px; overflow: hidden", PROSE),
        "in a panel with nothing to scroll": box(
            "overflow: auto", box("height: 30px; overflow: hidden", ROWS)
        ),
        "by containment": box("height: 30px; contain: paint", PROSE),
        "by a drawing's edge": svg('<text x="80" y="50">conflict</text>'),
        "by the window's side": box("margin-left: 380px", "Backjumping"),
        "by the window's foot": box("position: fixed; top: 290px", "Backjumping"),
        "at the top of a scrolled list": box("height: 200px; overflow: auto", ROWS, scrolled=10),
        "at the foot of a caption": box("height: 30px; overflow: auto", PROSE),
        "the end of the narration": box("height: 40px; overflow: auto", f'<p role="status">{PROSE}</p>'),
        "at the side of a sheet": box("width: 50px; overflow: auto", "Backjumping"),
        "in a field": '<input readonly size="5" value="a = true, b = false, c = true">',
    },
    "overlapping": {
        "in HTML": "<p>first</p>" + box("margin-top: -17px", "second"),
        "in a drawing": svg('<text x="9" y="50">first</text><text x="20" y="53">second</text>'),
    },
    "covered": {
        "by a control": f'<p>Clauses</p><button style="{FLOATING}">Help</button>',
        "by what ignores the pointer": "<p>Clauses</p>" + box(f"{FLOATING}; pointer-events: none", ""),
        "by a shape": svg('<text x="9" y="50">first</text><circle cx="20" cy="45" r="9"/>'),
        "half, by a sticky heading": box("height: 200px; overflow: auto", HEADING + ROWS, scrolled=10),
    },
    "small": {
        "by its font": box("font-size: 10px", "note"),
        "as a subscript": box("font-size: 14px", 'x<sub style="font-size: 0.7em">1</sub>'),
        "by a drawing's scale": svg('<text x="9" y="50">node</text>', 'viewBox="0 0 200 200"'),
        "by a transform": box("transform: scale(0.6)", "note"),
        "in a field": '<input style="font-size: 9px" value="12">',
    },
    "broken": {
        "although it would fit": box("width: 220px", f'<img width="180" height="1"> {math(CLAUSE)}'),
        "before a connective": box("width: 40px", math("alpha ∨&nbsp;beta")),
        "inside a name": box("width: 30px; overflow-wrap: anywhere", math("raining")),
        "inside a literal": box("width: 9px", '<span class="literal">¬<wbr>a</span>'),
        "a sign to a line": box("width: min-content", math('(<p class="math">a</p>∨<p class="math">b</p>)')),
    },
    "unseen": {
        "with no paint": svg('<circle cx="50" cy="50" r="9" fill="none"/>'),
        "edges with only a fill": svg('<path d="M0 0L90 90M90 0L0 90M5 5L80 20"/>'),
        "a level line": svg('<line x2="90" y1="9" y2="9"/>'),
        "pale on white": svg('<path d="M0 0L90 90" stroke="#d5dae1"/>'),
        "dark on dark": box("background: #111", svg('<path d="M0 0L90 90" stroke="#1c1c1c"/>')),
        "on another shape": svg('<rect width="90" height="90"/><circle cx="50" cy="50" r="4"/>'),
        "faded": svg('<g opacity="0.04"><circle cx="50" cy="50" r="4"/></g>'),
        "a label": svg('<text x="9" y="50" fill="white">node</text>'),
    },
}
SOUND = {
    "a list past its foot": box("height: 50px; overflow: auto", ROWS),
    "a list scrolled by whole rows": box("height: 200px; overflow: auto", HEADING + ROWS, scrolled=40),
    "a row half under the top of a heading": box(
        "height: 200px; overflow: auto", HEADING.replace("top: 0", "top: 0; height: 30px") + ROWS, scrolled=40
    ),
    "a list's spare rows": box(
        "height: 50px; overflow: auto", box("height: 50px; overflow: hidden", ROWS) + ROWS
    ),
    "a mark drawn twice": svg('<circle cx="50" cy="50" r="4"/>' * 2),
    "a page past the window's foot": box("margin-top: 10px", ROWS),
    "a page under a bar": ROWS
    + box("position: fixed; inset: auto 0 0; height: 50px; background: white", "Play"),
    "what escapes a hidden overflow": box("height: 5px; overflow: hidden", box("position: fixed", "Sheet")),
    "text for screen readers": box("width: 1px; height: 1px; overflow: hidden", "Step 3"),
    "a label that is panned away": svg('<text x="200" y="50">far</text>'),
    "a link to copy": '<input readonly size="5" value="https://example.org/a/long/link">',
    "close lines": box("line-height: 1", "gypsy<br>Hill"),
    "text under a sheet": f'Clauses <button aria-expanded="true" aria-controls="s">Share</button>'
    f'<p id="s" style="{FLOATING}">Link</p>',
    "text under a dialog": f"{ROWS}<dialog>Help</dialog>"
    "<script>document.querySelector('dialog').showModal()</script>",
    "text under the editor": f'Clauses<form style="{FLOATING}"><textarea></textarea></form>'
    "<script>document.querySelector('textarea').focus()</script>",
    "a faded control": f'Clauses<button style="{FLOATING}; opacity: 0">Play{svg("<circle r=9 />")}</button>',
    "a drawing that is scaled up": svg('<text y="20" font-size="6">node</text>', 'viewBox="0 0 50 50"'),
    "a long clause": box("width: 70px", math(CLAUSE)),
    "a subscript": math('x<sub style="font-size: 12px">1</sub> ∨ y'),
    "a wide table": box("width: 50px; overflow: auto", "<table><tr><td>Backjumping</table>"),
    "a pale line of a grid": svg('<path d="M0 9H90" stroke="#d5dae1"/>'),
    "a pale tint": svg('<rect width="90" height="90" fill="#fcf5fb"/>'),
    "a white dot on black": svg('<rect width="90" height="90"/><circle cx="50" cy="50" r="4" fill="white"/>'),
    "a target for the pointer": svg(
        '<rect width="50" height="30" fill="none" pointer-events="all"/><text y="20">c1</text>'
    ),
    "a mark that is not due yet": svg('<circle cx="50" cy="50" r="9" fill="none" visibility="hidden"/>'),
}


@pytest.fixture(scope="module")
def flaws_in(browser):
    page = browser.new_page(viewport={"width": 400, "height": 300})

    def find(html):
        page.set_content(f"{STYLE}<body>{html}")
        return all_flaws(page)

    yield find
    page.close()


@pytest.mark.parametrize(("kind", "name"), [(kind, name) for kind in FLAWED for name in FLAWED[kind]])
def test_a_flaw_is_found_and_no_other(flaws_in, kind, name):
    assert {flaw.kind for flaw in flaws_in(FLAWED[kind][name])} == {kind}


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_page_has_no_flaw(flaws_in, name):
    assert flaws_in(SOUND[name]) == []


def test_a_report_names_the_text_and_its_element_and_counts_repeats(flaws_in):
    notes = "".join(f'<p class="note" style="font-size: 9px">note {number}</p>' for number in range(5))
    assert list(described(flaws_in(f'<section id="tree">{notes}</section>'))) == [
        "small: “note 0”, “note 1”, “note 2” and 2 more in #tree p.note, at 9.0 px"
    ]
