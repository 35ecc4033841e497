"""How the page shares its room, on a laptop, on a phone and when presenting."""

import re

import pytest
from playwright.sync_api import expect

from solver.page.assets import HOME
from solver.teaching.generators import generate
from tests.support.page import PANELS, link_to
from tests.support.runs import dimacs, random_3sat, run_json

END = 10**6
PHONE = (390, 844)
HOMEWORK = generate("random", size=20, ratio=43, seed=1)


def width_of(app, region):
    return app.region(region).bounding_box()["width"]


def in_view(app):
    return [name for name in PANELS if app.region(name).is_visible()]


def test_the_tree_is_the_largest_panel_and_a_graph_with_no_arrows_gives_way(visit, server):
    app = visit(link_to(server, HOMEWORK))
    assert width_of(app, "Search tree") > width_of(app, "Implication graph") > 500
    assert app.region("Search tree").bounding_box()["height"] > 0.75 * 768
    app.run("a ∨ b, c ∨ d")
    assert width_of(app, "Search tree") > 2 * width_of(app, "Implication graph")


def test_a_divider_is_dragged_or_moved_by_keys_and_a_double_click_puts_it_back(app):
    divider, before = app.page.get_by_role("separator", name="picture"), width_of(app, "Search tree")
    box = divider.bounding_box()
    divider.hover()
    app.page.mouse.down()
    app.page.mouse.move(box["x"] + 150, box["y"] + 100)
    app.page.mouse.up()
    assert width_of(app, "Search tree") == pytest.approx(before + 150, abs=6)
    divider.press("ArrowLeft")
    assert (width_of(app, "Search tree"), app.step) == (pytest.approx(before + 115, abs=10), 0)
    divider.dblclick()
    assert width_of(app, "Search tree") == before


def test_a_long_clause_list_stays_still_with_the_clause_in_use_pinned(visit, server):
    app, steps = visit(link_to(server, HOMEWORK)), run_json(HOMEWORK)["steps"]
    pinned = app.region("Clauses").locator(".pinned .clause")
    expect(app.region("Clauses").locator(".pinned")).to_be_visible()
    app.next_frames()
    rows = app.values("Clauses", "li", "data-clause")
    for number, step in list(enumerate(steps, 1))[:40]:
        app.go(number)
        assert app.values("Clauses", "li", "data-clause") == rows
        if "clause" in step:
            assert pinned.get_attribute("data-clause") == str(step["clause"])
    app.run("a ∨ b, ¬a ∨ b")
    expect(pinned).to_be_hidden()


def test_the_formula_box_shows_the_formula_and_not_its_comment(app):
    summary = app.page.locator("#formula-summary")
    app.run("c made by hand\np cnf 2 2\n1 -2 0\n2 0\n")
    expect(summary).to_have_attribute("data-text", "(x1 ∨ ¬x2) ∧ x2")
    app.run("# week 3\np → q\nq ↔ r")
    expect(summary).to_have_attribute("data-text", "p → q    q ↔ r")


@pytest.mark.parametrize("size", [(1366, 768), PHONE], ids=str)
def test_a_long_model_shows_whole(visit, server, size):
    app = visit(link_to(server, dimacs(random_3sat(1, 50 if size[0] > 400 else 20, 3)), step=END), size)
    model = app.page.get_by_role("textbox", name="Model")
    assert model.input_value().count("=") > 15
    assert model.evaluate("box => box.scrollHeight <= box.clientHeight + 1")
    expect(model).to_be_in_viewport(ratio=1)


def test_a_phone_shows_one_picture_that_follows_the_step_under_one_row(visit):
    app = visit(size=PHONE)
    assert app.page.get_by_role("banner").bounding_box()["height"] < 40
    for step, panel in [(0, "Clauses"), (5, "Search tree"), (9, "Implication graph"), (13, "Search tree")]:
        app.go(step)
        assert in_view(app) == [panel, "Trail"]
        expect(app.region(panel)).to_be_in_viewport(ratio=1)
    app.show("Clauses")
    app.go(9)
    assert in_view(app) == ["Clauses", "Trail"]
    app.page.get_by_label("Follow").check()
    assert in_view(app) == ["Implication graph", "Trail"]
    app.button("Menu").click()
    with app.new_run():
        app.button("DPLL").click()
    expect(app.button("DPLL")).to_be_hidden()


def test_presenting_shows_the_pictures_and_the_controls_only_when_pointing(visit, server):
    app = visit(link_to(server, HOMEWORK, step=END, presenting=True), (1920, 1080))
    expect(app.region("Search tree").locator(".conflict")).to_have_count(16)
    assert in_view(app) == ["Search tree", "Implication graph"]
    expect(controls := app.page.locator("#transport")).to_have_css("opacity", "0")
    app.page.mouse.move(400, 400)
    expect(controls).to_have_css("opacity", "1")
    expect(controls).to_have_css("opacity", "0")


def test_all_text_is_set_in_the_two_faces_that_ship(app):
    app.go(12)
    app.button("Help").click()
    devtools = app.page.context.new_cdp_session(app.page)
    for domain in ("DOM", "CSS"):
        devtools.send(f"{domain}.enable")
    root = devtools.send("DOM.getDocument")["root"]["nodeId"]
    nodes = devtools.send("DOM.querySelectorAll", {"nodeId": root, "selector": "body *"})["nodeIds"]
    used = (devtools.send("CSS.getPlatformFontsForNode", {"nodeId": node})["fonts"] for node in nodes)
    assert {font["familyName"] for fonts in used for font in fonts} == {"Satstep Text", "Satstep Maths"}


def test_a_literals_value_shows_in_its_shape_and_no_stroke_crosses_it(app):
    app.go(8)
    look = """(literal) => {
      const { boxShadow, backgroundImage, textDecorationLine } = getComputedStyle(literal);
      return [boxShadow, backgroundImage, textDecorationLine].map((each) => each !== "none");
    }"""
    true, false = (app.region("Clauses").locator(f"li .is-{value}").first for value in ("true", "false"))
    assert (true.evaluate(look), false.evaluate(look)) == ([True, False, False], [False, True, False])
    expect(false).to_have_css("background-position", re.compile("^100% 0"))


def test_no_view_stands_inside_another_whose_styles_would_reach_it(app):
    roots = {
        root: sheet.parent.name
        for sheet in (HOME / "static" / "js").rglob("style.css")
        for root in re.findall(r"@scope \((.*)\)", sheet.read_text())
    }
    nested = """(roots) => Object.keys(roots).flatMap((outer) => Object.keys(roots)
      .filter((inner) => roots[inner] !== roots[outer])
      .filter((inner) => document.querySelector(`:is(${outer}) :is(${inner})`))
      .map((inner) => [outer, inner]))"""
    assert len(roots) > 20
    assert app.page.evaluate(nested, roots) == []
    app.example("A truth table")
    assert app.page.evaluate(nested, roots) == []
