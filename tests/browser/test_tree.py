"""The search tree in the page. tests/js/tree.test.js has the properties of its shapes."""

import pytest
from playwright.sync_api import expect

from solver.teaching.generators import generate
from tests.support.geometry import assert_legible, measure_page
from tests.support.page import link_to
from tests.support.runs import dimacs, random_3sat, run_json

END = 10**6
TWENTY_LEAVES = generate("random", size=20, ratio=43, seed=1)


@pytest.mark.parametrize("algorithm", ["dpll", "cdcl"])
def test_a_tree_of_up_to_40_conflicts_shows_whole(app, algorithm):
    texts = (dimacs(random_3sat(seed, size, 4.6)) for seed in range(3) for size in range(10, 42, 5))
    counted = {run_json(text, algorithm=algorithm)["stats"]["conflicts"]: text for text in texts}
    sizes = sorted(count for count in counted if 5 <= count <= 40)
    assert sizes[-1] > 30
    for count in sizes[::-2]:
        app.run(counted[count], algorithm.upper())
        [(tree, _)] = measure_page(app, [app.length])
        assert_legible(tree)
        assert tree["conflicts"] == count


def test_opening_the_propagations_hides_no_leaf(visit, server):
    app = visit(link_to(server, TWENTY_LEAVES, {"algorithm": "dpll"}, END))
    tree = app.region("Search tree")
    tree.get_by_role("button", name="propagations").click()
    expect(tree.locator(".node.propagate")).to_have_count(137)
    [(drawn, _)] = measure_page(app, [app.length])
    assert_legible(drawn)
    assert drawn["conflicts"] == 20


def test_a_large_tree_is_zoomed_to_its_labels_and_a_click_goes_to_that_conflict(visit, server):
    text, options = generate("chain", size=12), {"algorithm": "dpll"}
    app = visit(link_to(server, text, options, END))
    tree = app.region("Search tree")
    expect(tree).to_contain_text("2,048 conflicts")
    expect(tree.locator(".here")).to_be_in_viewport()
    box = tree.locator(".conflicts").bounding_box()
    app.page.mouse.click(box["x"] + box["width"] / 4, box["y"] + box["height"] + 3)
    steps = run_json(text, **options)["steps"][: app.step]
    assert steps[-1]["kind"] == "conflict"
    assert sum(step["kind"] == "conflict" for step in steps) == pytest.approx(512, abs=12)
    for _ in range(8):
        app.button("Zoom in: tree").click()
    expect(tree.locator(".leaf.current")).to_be_in_viewport()
    assert tree.locator(".node:not(.leaf)").count() == tree.locator(".node:has(text)").count() > 5
    expect(tree.locator(".conflicts")).to_have_count(0)
    app.button("Fit: tree").click()
    expect(tree.locator(".conflicts")).to_have_count(1)


def test_compare_draws_both_trees_on_one_scale(visit, server):
    app = visit(link_to(server, TWENTY_LEAVES))
    app.button("Compare").click()
    expect(app.page.locator(".side .scrub input")).to_have_count(2)
    app.press("End")
    places = "(leaves) => leaves.map((leaf) => leaf.getBoundingClientRect()).map((box) => box.x)"
    cdcl, dpll = (side.locator(".conflict").evaluate_all(places) for side in app.page.locator(".side").all())
    assert (len(cdcl), len(dpll)) == (16, 20)
    assert (cdcl[-1] - cdcl[0]) / (dpll[-1] - dpll[0]) == pytest.approx(15 / 19, abs=0.01)
