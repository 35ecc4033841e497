import networkx as nx
import pytest
from playwright.sync_api import expect

from tests.support.runs import LECTURES, dimacs, lecture, random_3sat, replays, run_json

ALGORITHMS = {"cdcl": "CDCL", "dpll": "DPLL", "backtracking": "Backtracking"}


def clause_state(clause, trail):
    if not clause.isdisjoint(trail):
        return "true"
    return {0: "false", 1: "unit"}.get(sum(-literal not in trail for literal in clause), "open")


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_view_agrees_with_the_independent_replay(app, algorithm):
    text = dimacs(random_3sat(4, 5, 5))
    app.run(text, ALGORITHMS[algorithm])
    run = run_json(text, algorithm=algorithm)
    assert app.length == len(run["steps"])
    for number, (_, state) in enumerate(replays(run)):
        trail = list(state.trail)
        assert app.step == number
        assert app.literals("Trail") == trail
        assert app.literals("Implication graph") == ([] if algorithm == "backtracking" else trail)
        assert app.literals("Search tree", ".node[data-literal]:not(.left-behind)") == trail
        assert app.values("Clauses", "li", "data-state") == [
            clause_state(c, trail) for c in state.clauses.values()
        ]
        conflicts = sum(step["kind"] == "conflict" for step in run["steps"][:number])
        assert app.region("Search tree").locator(".node.conflict").count() == conflicts
        assert app.region("Implication graph").locator(".node.conflict").count() == (
            state.conflict is not None and algorithm != "backtracking"
        )
        assert "atisfiable" not in app.narration.text_content()
        app.press("ArrowRight")
    expect(app.narration).to_contain_text("Satisfiable" if run["result"] == "sat" else "Unsatisfiable")
    app.assert_steps_both_ways()


def dominators(state, conflict):
    graph = nx.DiGraph((-literal, "⊥") for literal in conflict)
    for literal, entry in state.trail.items():
        if entry.reason:
            graph.add_edges_from((-other, literal) for other in state.clauses[entry.reason] - {literal})
    decision = [literal for literal, entry in state.trail.items() if entry.is_decision][-1]
    nearest, chain = nx.immediate_dominators(graph, decision), ["⊥"]
    while chain[-1] != decision:
        chain.append(nearest[chain[-1]])
    return chain[1:]


@pytest.mark.parametrize("seed", range(3))
def test_marked_uips_are_the_dominators_and_agree_with_the_learned_clause(app, seed):
    text = dimacs(random_3sat(seed, 16, 4.6))
    app.run(text)
    run = run_json(text)
    assert run["stats"]["learned"] > 2
    for number, (step, state) in enumerate(replays(run), 1):
        if step["kind"] == "conflict":
            conflict = state.clauses[step["clause"]]
        if step["kind"] == "learn":
            app.go(number)
            marked = app.literals("Implication graph", "[data-uip]")[::-1]
            # Where the way from the decision is left out, so are the UIPs on it.
            drawn = app.literals("Implication graph")
            assert marked == [uip for uip in dominators(state, conflict) if uip in drawn]
            assert -marked[0] in step["literals"]


def test_lecture_pictures_are_whole_and_free_of_overlaps(app):
    for case in LECTURES:
        app.example(case["name"])
        for step in [*range(4, app.length, 4), app.length]:
            app.go(step)
            assert app.overlaps() == [], (case["name"], step)


def test_analysis_shows_the_derivation_and_the_backjump(app):
    app.go(12)
    analysis = app.tab("Analysis")
    assert analysis.locator("td:last-child").all_text_contents()[-1] == "¬p1@3\xa0∨ p5@1"
    expect(analysis).to_contain_text("backjump to level 1, the level of p5")
    expect(app.region("Implication graph").locator(".cut")).to_have_count(1)
    expect(app.region("Search tree").locator(".backjump")).to_have_count(0)
    app.press("ArrowRight")
    expect(app.region("Search tree").locator(".backjump")).to_have_count(1)


def test_keys_and_buttons_move_through_the_run(app):
    app.run(lecture("CDCL down to the empty clause")["formula"])
    steps = run_json(lecture("CDCL down to the empty clause")["formula"])["steps"]
    conflicts = [number for number, step in enumerate(steps, 1) if step["kind"] == "conflict"]
    moves = [("PageDown", 1), ("PageDown", 2), ("PageUp", 1), ("End", len(steps)), ("Shift+C", conflicts[-1])]
    for key, step in [*moves, ("Home", 0), ("d", 2), ("c", conflicts[0])]:
        app.press(key)
        assert app.step == step
    app.go(2)
    for name, step in [("Step back", 1), ("Step forward", 2), ("Next conflict", conflicts[0])]:
        app.button(name).click()
        assert app.step == step
    app.page.get_by_label("Go to step").fill("3")
    app.press("Enter")
    assert app.step == 3
    app.slider.press("Space")
    app.page.get_by_label("Speed").select_option("20")
    expect(app.slider).to_have_value(str(len(steps)))
    expect(app.button("Play")).to_be_visible()


def test_pointing_lights_every_view_and_goes_to_the_step(app):
    app.go(7)
    literal = app.region("Trail").locator("[data-literal='-5']")
    literal.hover()
    for region in ("Clauses", "Search tree", "Implication graph"):
        assert app.region(region).locator("[data-lit]").count() > 0
    literal.click()
    assert app.step == 2


def test_the_simplified_formula_strikes_out(app):
    app.go(2)
    app.page.get_by_label("Strike true ones").check()
    expect(app.region("Clauses").locator("li").nth(7).locator(".is-true")).to_have_css(
        "text-decoration-line", "line-through"
    )


def test_drawings_zoom_and_fit_again(app):
    drawing = app.region("Search tree").locator("svg")
    fitted = drawing.get_attribute("viewBox")
    app.button("Zoom in: tree").click()
    assert drawing.get_attribute("viewBox") != fitted
    app.button("Fit: tree").click()
    assert drawing.get_attribute("viewBox") == fitted


@pytest.mark.parametrize("size", [(1366, 768), (1920, 1080), (390, 844)])
def test_the_page_fits_its_window(visit, size):
    app = visit(size=size, has_touch=True)
    app.button("Skip to the answer").tap()
    assert app.step == app.length
    width, height = app.page.evaluate(
        "[document.documentElement.scrollWidth, document.documentElement.scrollHeight]"
    )
    assert width == size[0]
    assert height == size[1] or size[0] < 900


def test_two_fingers_zoom_a_drawing(visit):
    app = visit(has_touch=True)
    app.go(8)
    drawing = app.region("Implication graph").locator("svg.drawing")
    box, touch = drawing.bounding_box(), app.page.context.new_cdp_session(app.page)
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    before = drawing.evaluate("svg => svg.viewBox.baseVal.width")
    for kind, apart in [("touchStart", 50), ("touchMove", 75), ("touchMove", 100), ("touchEnd", 0)]:
        fingers = [{"x": x + side * apart, "y": y, "id": side + 1} for side in (-1, 1) if apart]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    assert before / drawing.evaluate("svg => svg.viewBox.baseVal.width") == pytest.approx(2, rel=0.02)
