"""Each export beside a file that has been read and looked at.

Positions are left out of the comparison, since the geometry tests judge them. After a change that
is meant, `UPDATE_GOLDEN=1 scripts/test tests/export/test_golden.py` rewrites the files: read the difference.
"""

import io
import json
import os
import re
from collections import Counter

import pypdf
import pytest
from PIL import Image

from solver.drawing.styles import NODES
from solver.export.files import NAMES
from tests.support.runs import DATA

FORMULA = "¬x1 ∨ x2, ¬x1 ∨ ¬x2, x1 ∨ y, x1 ∨ ¬y"
ORDERS = {
    **{f"tree.{ending}": {} for ending in ("dot", "tex", "svg", "png", "pdf")},
    **{f"graph.{ending}": {"step": 5} for ending in ("dot", "tex", "svg", "png", "pdf")},
    **{f"proof.{ending}": {} for ending in ("dot", "tex", "svg", "png", "pdf")},
    "both.tex": {"first": 4, "step": 6},
    "tableau.svg": {"formula": "(p ∨ q) ∧ ¬p", "options": {"algorithm": "tableau"}},
    "resolvents.svg": {"options": {"algorithm": "resolution"}},
    "table.svg": {"formula": "p → q", "options": {"algorithm": "truth-table"}},
    "tabular.tex": {"formula": "p → q", "options": {"algorithm": "truth-table"}},
    "exercise.html": {"options": {"decisions": ["-y"], "learning": "last-uip"}, "title": "Week 3"},
    "derivation.tex": {},
    "derivation-configuration.tex": {"view": {"rules": "configuration"}},
    "trail-table.tex": {"step": 3},
    "step-table.tex": {},
    "moves.txt": {},
    "solution.html": {},
    "sheet.html": {"options": {"algorithm": "dpll", "polarity": "false"}},
    "solution-tableau.html": {"formula": "(p ∨ q) ∧ ¬p", "options": {"algorithm": "tableau"}},
    "html.html": {"formula": "¬a", "options": {"algorithm": "truth-table"}, "step": 1},
    "encoding.tex": {"formula": "let n = 3\nrows: for i in 1..n: atmost(1, q[i,j] for j in 1..n)"},
    "theory.svg": {"formula": "x - y ≤ 1, y - x < -1", "options": {"theory": "idl"}, "step": 5},
    "dimacs.cnf": {},
    "drup.drup": {},
}
POSITIONS = re.compile(
    r"""(?x) \b(?:d|points|transform|viewBox|width|height|x|y)="[^"]*" | <!--.*?--> | \([-\d.]+,[-\d.]+\)
    | \ \.\.\ controls\ .*?\ \.\.\ \(.*?\) | base64,[^)]*""",
    re.DOTALL,
)


def export_of(name):
    return max((each for each in NAMES if name.startswith(each)), key=len)


def essence(name, content):
    if name.endswith(".png"):
        picture = Image.open(io.BytesIO(content)).convert("RGB")
        colours = {f"#{bytes(colour).hex()}" for count, colour in picture.getcolors(1 << 24) if count > 100}
        return colours & {look.fill for look in NODES.values()}, picture.width > picture.height
    if name.endswith(".pdf"):
        [page] = pypdf.PdfReader(io.BytesIO(content)).pages
        return Counter("".join(page.extract_text().split()))
    return POSITIONS.sub("", content.decode()).splitlines()


def what_the_page_carries(page):
    """The rest of it is the page's own code."""
    boot = json.loads(re.search(rb'id="boot">(.*?)</script>', page)[1])
    for holder in (boot["offline"]["lesson"], boot["offline"]["answers"]["run"]):
        holder["options"] = {"algorithm": holder["options"]["algorithm"]}  # each new method may add to them
    return json.dumps(boot["offline"], ensure_ascii=False, indent=1).encode()


@pytest.mark.parametrize("name", ORDERS)
def test_an_export_is_like_its_golden_file(client, name):
    what, ending = export_of(name), name.partition(".")[2]
    content = client.post(
        "/api/export", json={"formula": FORMULA, "what": what, "format": ending} | ORDERS[name]
    ).data
    if what == "html":
        name, content = "offline-page.json", what_the_page_carries(content)
    golden = DATA / "golden" / name
    if os.environ.get("UPDATE_GOLDEN"):
        golden.write_bytes(re.sub(rb"(?<=woff2;base64,)[^\"]*", b"", content))
    assert essence(name, content) == essence(name, golden.read_bytes())


def test_every_export_has_a_golden_file():
    assert set(map(export_of, ORDERS)) == set(NAMES)
