"""What must hold of the two drawings, on the page and in exports alike."""

from pathlib import Path

from tests.support.runs import replays

SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
AT_STEPS = """async (steps) => {
  const slider = document.querySelector("input[type=range]");
  const found = [];
  for (const step of steps) {
    slider.value = step;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const drawings = ["tree", "graph"].map((id) => document.querySelector(`#${id}:not([hidden]) .drawing`));
    found.push(drawings.map((svg) => svg && measureDrawing(svg)));
  }
  return found;
}"""


def measure_page(app, steps):
    """The tree and the graph at each step."""
    app.page.evaluate(f"() => {{ {SCRIPT} }}")
    return app.page.evaluate(AT_STEPS, list(steps))


def measure_svg(page, svg):
    page.set_content(svg)
    page.evaluate(f"async () => {{ {SCRIPT}; await document.fonts.ready; }}")
    return page.locator("svg").evaluate("(svg) => measureDrawing(svg)")


def homework_conflicts(run):
    """Each learn step with up to 8 literals and 10 levels, with its clause and the decisions before it."""
    for number, (step, state) in enumerate(replays(run), 1):
        if step["kind"] == "learn" and len(step["literals"]) <= 8 and step["level"] <= 10:
            yield number, step["literals"], [each for each, entry in state.trail.items() if entry.is_decision]


def assert_legible(drawing):
    assert drawing["faults"] == [], drawing["faults"]
    assert drawing["smallestText"] >= 11, drawing["smallestText"]


def assert_tells_the_conflict(tree, graph, learned, decisions):
    assert_legible(tree)
    assert_legible(graph)
    assert set(decisions) <= set(tree["literals"])
    assert graph["conflicts"] == 1
    assert sorted(graph["crossed"]) == sorted(-literal for literal in learned)
    written = ("¬" * (literal < 0) + f"x{abs(literal)}" for literal in learned)
    assert graph["learned"] == [" ∨ ".join(written)]
