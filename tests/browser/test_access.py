import pytest
from playwright.sync_api import expect

from tests.support.access import serious_findings


def visit_every_mode(app):
    app.go(12)
    yield "analysis"
    for menu in ("Examples", "Options", "Choose a move", "Practice", "Share", "Present"):
        app.button(menu).click()
        app.page.locator(".sheet:visible > *").first.wait_for()
        yield menu
        app.press("Escape")
    app.example("A modern solver")
    app.go(30)
    for tab in ("Rules", "Pseudocode", "Solver"):
        expect(app.tab(tab)).not_to_contain_text("Working")
        yield tab
    app.narration.get_by_role("button").first.click()
    yield "glossary"
    app.press("Escape")
    for example in ("A truth table", "Implication is transitive", "Davis–Putnam refutes"):
        app.example(example)
        app.press("End")
        yield example
    app.run("a ∨ ∨ b", "CDCL")
    yield "error"
    app.button("Syntax help").click()
    yield "syntax"
    app.press("Escape")
    app.run("P ∨ Q → P ∧ ¬R")
    app.tab("Conversion")
    yield "conversion"
    app.generate("N queens")
    yield "board"
    app.button("Compare").click()
    expect(app.page.locator(".side .scrub input")).to_have_count(2)
    yield "compare"
    app.button("Close").click()
    app.button("Practice").click()
    with app.new_run():
        app.button("Answer questions on it").click()
    app.press("ArrowRight")
    yield "practice"
    app.button("Present").click()
    app.button("Start presenting").click()
    yield "presenting"


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_no_mode_has_a_serious_axe_finding(visit, theme):
    app = visit(color_scheme=theme)
    assert {mode: found for mode in visit_every_mode(app) if (found := serious_findings(app))} == {}


def test_a_formula_can_be_run_and_steered_by_keyboard_alone(app):
    def tab_to(locator):
        for _ in range(80):
            app.press("Tab")
            if locator.evaluate("element => element === document.activeElement"):
                return
        pytest.fail(f"Tab never reaches {locator}")

    tab_to(app.formula)
    app.press("Control+a")
    app.page.keyboard.type("a | b | ~c")
    with app.new_run():
        app.press("Control+Enter")
    app.press("ArrowRight")
    tab_to(app.button("Choose a move"))
    app.press("Enter", "Tab")
    with app.new_run():
        app.press("b")
    expect(app.narration).to_contain_text("Your choice: decide that b is true")


def test_presenting_shows_the_picked_panels_in_large_type(visit):
    app = visit(size=(1280, 720))
    app.go(11)
    app.button("Present").click()
    app.page.locator("#present").get_by_label("Clauses").check()
    app.button("Start presenting").click()
    assert [
        app.region(name).is_visible() for name in ("Search tree", "Implication graph", "Clauses", "Trail")
    ] == [True, True, True, False]
    assert app.page.evaluate("Boolean(document.fullscreenElement)")
    assert app.narration.evaluate("p => parseFloat(getComputedStyle(p).fontSize)") >= 24
    app.press("PageDown")
    assert app.step == 12
    app.button("Maximise implication graph").click()
    expect(app.region("Search tree")).to_be_hidden()
    app.press("Escape")
    expect(app.region("Search tree")).to_be_visible()


@pytest.mark.parametrize(
    ("example", "region"),
    [("A truth table", "Truth table"), ("Implication is", "Tableau"), ("Eliminating", "Davis–Putnam")],
)
def test_every_method_fills_the_screen_when_presented_or_maximised(app, example, region):
    app.example(example)
    app.button("Present").click()
    app.button("Start presenting").click()
    assert app.region(region).bounding_box()["height"] > 450
    app.button("Maximise picture").click()
    box = app.region(region).bounding_box()
    assert (box["height"] > 450, box["width"] > 1200) == (True, True)


def test_the_theme_is_remembered(app):
    app.button("Present").click()
    app.button("Dark").click()
    app.page.reload()
    expect(app.page.locator("html")).to_have_css("background-color", "rgb(15, 19, 24)")


def test_the_policy_is_strict_and_allows_framing(client):
    headers = client.get("/").headers
    assert "default-src 'none'" in headers["Content-Security-Policy"]
    assert not any(word in str(headers) for word in ("unsafe", "frame-ancestors", "X-Frame-Options"))


def test_presenting_at_720_lines_shows_the_tree_from_its_start(visit):
    app = visit(size=(1280, 720))
    app.example("A first UIP that is not")
    app.go(11)
    app.button("Present").click()
    app.button("Start presenting").click()
    expect(app.region("Search tree").get_by_text("start")).to_be_in_viewport(ratio=1)


def test_every_tab_is_in_sight_beside_a_backtracking_tree(app):
    app.example("Six clauses, plain")
    for tab in app.page.get_by_role("tab").all():
        expect(tab).to_be_in_viewport(ratio=1)
