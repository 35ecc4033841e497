"""What the Share sheet offers, and that its pictures are those on the screen."""

import pypdf
import pytest
from playwright.sync_api import expect

from solver.teaching.generators import generate
from tests.support.commands import serving
from tests.support.page import link_to
from tests.support.runs import dimacs, random_3sat, run_json

SHAPES = """(svg) => {
  const marks = [...svg.querySelectorAll(":scope > g:not(.caption)")];
  const origin = marks.find((mark) => mark.matches(".node")).querySelector("rect").getBBox();
  return marks.flatMap((mark) => [...mark.querySelectorAll("rect, path, text")].map((shape) => {
    const { x, y, width, height } = shape.getBBox();
    const { fill, stroke } = getComputedStyle(shape);
    const place = shape.matches("text")
      ? [shape.getAttribute("x") - origin.x, shape.getAttribute("y") - origin.y]
      : [x - origin.x, y - origin.y, width, height];
    return [[mark.getAttribute("class"), shape.textContent, fill, stroke], place];
  }));
}"""


def downloaded(app, name):
    with app.page.expect_download() as download:
        app.button(name).click()
    return download.value


@pytest.mark.parametrize("size", [(1366, 768), (1920, 1080)], ids=str)
def test_an_exported_picture_has_the_shapes_and_colours_of_the_screen(visit, browser, size):
    app, text = visit(size=size), dimacs(random_3sat(1, 50, 4.4))
    app.run(text)
    app.go([number for number, step in enumerate(run_json(text)["steps"], 1) if step["kind"] == "learn"][3])
    app.page.get_by_label("x and ¬x").check()
    app.button("Share").click()
    with browser.new_page() as page:
        for name, region in {"Tree": "Search tree", "Graph": "Implication graph"}.items():
            page.set_content(downloaded(app, name).path().read_text())
            exported = page.locator("svg").evaluate(SHAPES)
            shown = app.region(region).locator(".drawing").evaluate(SHAPES)
            assert [look for look, _ in exported] == [look for look, _ in shown]
            for (_, there), (_, here) in zip(exported, shown, strict=True):
                assert there == pytest.approx(here, abs=0.3)


def test_files_are_named_after_what_they_hold(app):
    app.go(11)
    app.button("Share").click()
    app.page.get_by_label("Format", exact=True).select_option("dot")
    graph = downloaded(app, "Graph")
    assert "cluster_cut" in graph.path().read_text()
    others = [downloaded(app, name) for name in ("Page that works offline", "Clauses in DIMACS")]
    assert [each.suggested_filename for each in (graph, *others)] == [
        "satstep-cdcl-graph-step-11.dot",
        "satstep-cdcl-page.html",
        "satstep-clauses.cnf",
    ]


def test_slides_have_a_page_for_each_chosen_step(app):
    app.button("Share").click()
    app.page.get_by_label("Slides from step").fill("30")
    expect(app.page.get_by_text("Choose up to 120 steps between 1 and 19")).to_be_visible()
    app.page.get_by_label("Slides from step").fill("8")
    app.page.get_by_label("Slides to step").fill("12")
    pages = pypdf.PdfReader(downloaded(app, "Graph as slides").path()).pages
    assert len(pages) == 5
    assert "12. Learn c9" in pages[4].extract_text()


def test_what_cannot_work_is_not_offered(app):
    app.button("Share").click()
    expect(app.button("Tree")).to_be_visible()
    expect(app.button("Graph")).to_have_count(0)
    app.press("Escape")
    app.go(app.length)
    app.button("Share").click()
    expect(app.button("Graph")).to_be_visible()
    expect(app.button("Proof")).to_have_count(0)
    app.press("Escape")
    app.example("CDCL down to the empty clause")
    app.go(app.length)
    app.button("Share").click()
    assert "resolutions from a core" in downloaded(app, "Proof").path().read_text()


@pytest.mark.needs_flask
def test_a_run_that_the_clock_stopped_is_exported_as_far_as_it_went(visit):
    with serving(SATSTEP_SECONDS="2") as (url, _):
        app = visit(
            link_to(url, generate("pigeonhole", size=10), {"heuristic": "moms", "max_steps": 1_000_000})
        )
        expect(app.page.locator("#notes")).to_contain_text("Stopped at the time limit")
        app.go(app.length)
        app.button("Share").click()
        with app.page.expect_request("**/api/export") as asked:
            app.button("Trail table in LaTeX").click()
        assert asked.value.post_data_json["options"]["max_steps"] == app.length
