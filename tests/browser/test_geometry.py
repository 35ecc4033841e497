"""The drawings at homework size: whole, legible, and with nothing on top of anything else."""

import itertools

import pytest
from playwright.sync_api import expect

from tests.support.geometry import (
    assert_legible,
    assert_tells_the_conflict,
    homework_conflicts,
    measure_page,
    measure_svg,
)
from tests.support.page import link_to
from tests.support.runs import dimacs, lecture, random_3sat, replays, run_json


@pytest.fixture
def open_run(visit, server):
    def opened(text, options=None, step=0, size=(1366, 768), **view):
        app = visit(link_to(server, text, options, step, **view), size)
        expect(app.narration).not_to_be_empty()
        return app, run_json(text, **options or {})

    return opened


def steps_of(run, *kinds):
    return [number for number, step in enumerate(run["steps"], 1) if step["kind"] in kinds]


@pytest.mark.parametrize(("seed", "variables"), [(3, 10), (2, 15), (3, 20), (4, 30), (5, 40), (1, 50)])
def test_every_homework_conflict_is_told_by_one_picture(open_run, seed, variables):
    app, run = open_run(dimacs(random_3sat(seed, variables, 4.6)))
    conflicts = list(homework_conflicts(run))
    assert conflicts
    drawn = measure_page(app, [step for step, _, _ in conflicts])
    for (tree, graph), (_, learned, decisions) in zip(drawn, conflicts, strict=True):
        assert_tells_the_conflict(tree, graph, learned, decisions)


@pytest.mark.parametrize("variables", [12, 40])
def test_the_command_lines_pictures_meet_the_same_tests(client, browser, variables):
    text = dimacs(random_3sat(1, variables, 4.6))
    conflicts = list(homework_conflicts(run_json(text)))[:6]
    assert conflicts
    with browser.new_page() as page:
        for step, learned, decisions in conflicts:
            order = {"formula": text, "format": "svg", "step": step}
            files = (
                client.post("/api/export", json=order | {"what": what}).text for what in ("tree", "graph")
            )
            assert_tells_the_conflict(*(measure_svg(page, svg) for svg in files), learned, decisions)


@pytest.mark.parametrize(
    ("options", "view"),
    [
        ({}, {}),
        ({}, {"conflictAsPair": True}),
        ({"learning": "decisions"}, {}),
        ({"preset": "modern", "restart_interval": 2}, {}),
    ],
    ids=str,
)
def test_at_each_resolution_the_cut_crosses_the_edges_of_just_that_clause(open_run, options, view):
    app, run = open_run(dimacs(random_3sat(2, 24, 4.6)), options, **view)
    steps = range(1, min(130, len(run["steps"])))
    for number, (tree, graph) in zip(steps, measure_page(app, steps), strict=True):
        assert_legible(tree)
        assert_legible(graph)
        if (step := run["steps"][number - 1])["kind"] == "resolve":
            assert sorted(graph["crossed"]) == sorted(-literal for literal in step["literals"])


def test_nodes_stay_put_from_the_first_decision_to_the_backjump(open_run):
    case = lecture("The same conflict, first UIP")
    app, run = open_run(case["formula"], case["options"])
    for before, after in itertools.pairwise(measure_page(app, range(1, steps_of(run, "backjump")[0] + 1))):
        for old, new in zip(before, after, strict=True):
            assert old["centres"].items() <= new["centres"].items()


def test_a_backjump_names_its_ends_and_what_it_skips_and_the_conflict_stays_on_show(open_run):
    case = lecture("The same conflict, first UIP")
    app, _ = open_run(case["formula"], case["options"], 13)
    labels = app.region("Search tree").locator(".jump-labels text")
    expect(labels).to_have_text(["to level 1", "skipped", "from level 3"])
    assert app.literals("Search tree", ".skipped") == [-7]
    assert app.literals("Implication graph") == [-6, -5]
    expect(app.region("Implication graph").locator(".undone")).to_have_count(6)


def test_the_conflict_as_a_pair_is_part_of_the_link(open_run, visit):
    case = lecture("The same conflict, first UIP")
    app, _ = open_run(case["formula"], case["options"], 8)
    app.page.get_by_label("x and ¬x").check()
    other = visit(app.address(lambda snapshot: snapshot["view"].get("conflictAsPair")))
    expect(other.region("Implication graph").locator(".conflict")).to_have_text("¬p4@3")
    assert {4, -4} <= set(other.literals("Implication graph"))


@pytest.mark.parametrize("size", [(1366, 768), (1920, 1080), (390, 844)], ids=str)
def test_a_deep_path_keeps_every_decision_in_view(open_run, size):
    app, run = open_run(dimacs(random_3sat(1, 150, 3.6)), {"max_steps": 400}, size=size)
    step = steps_of(run, "learn")[0]
    decisions = [each["literal"] for each in run["steps"][:step] if each["kind"] == "decide"]
    app.go(step)
    app.show("Tree")
    [(tree, _)] = measure_page(app, [step])
    app.show("Graph")
    [(_, graph)] = measure_page(app, [step])
    assert len(decisions) == 15
    assert set(decisions) <= set(tree["literals"])
    assert_legible(tree)
    assert_legible(graph)
    expect(app.region("Implication graph")).to_contain_text("left out")


def test_folds_say_what_they_hold_and_open_on_a_click(open_run):
    app, run = open_run(dimacs(random_3sat(1, 50, 4.4)))
    graph = app.region("Implication graph")
    step = steps_of(run, "learn")[3]
    conflict = max(each for each in steps_of(run, "conflict") if each < step)
    pivots = {each["literal"] for each in run["steps"][conflict : step - 1]}
    app.go(step)
    hidden = len(pivots - set(app.literals("Implication graph")))
    expect(graph.locator(".folded text")).to_have_text(f"{hidden} resolved")
    graph.locator(".folded").click()
    assert pivots <= set(app.literals("Implication graph"))
    graph.get_by_role("button", name="left out").click()
    trail = next(list(state.trail) for number, (_, state) in enumerate(replays(run), 1) if number == step)
    assert app.literals("Implication graph") == trail
    assert app.step == step


def test_pointing_at_a_variable_marks_it_in_a_tableau_and_in_a_truth_table(open_run):
    app, _ = open_run("(p ∨ q) ∧ ¬p", {"algorithm": "tableau"}, 5)
    app.narration.locator("[data-literal='1']").first.hover()
    expect(app.page.locator(".claim[data-lit]")).to_have_count(3)
    app, _ = open_run("(p ∨ q) ∧ ¬p", {"algorithm": "truth-table"}, 2)
    app.narration.locator("[data-literal='2']").first.hover()
    expect(app.page.locator(".truth-table [data-lit]")).to_have_text(["q"] * 3)
