"""What moves on a step, and when the page is drawn."""

import pytest

# Each animation as it stands right after the key has been handled, by its mark and what it changes.
PRESS = """async (keys) => {
  for (const key of keys)
    document.body.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, ...key }));
  await null;
  if (keys.some((key) => key.repeat)) await new Promise(requestAnimationFrame);
  return document.getAnimations().map(({ effect }) => ({
    mark: effect.target.closest("g").getAttribute("class"),
    changes: Object.keys(effect.getKeyframes()[0]).find((name) => /Dashoffset|transform|opacity/.test(name)),
    ends: effect.getComputedTiming().endTime,
    isBackwards: effect.getTiming().direction === "reverse",
  }));
}"""
COUNT_REDRAWS = """async ([selector, count, repeat]) => {
  let redraws = 0;
  const changes = { subtree: true, childList: true, characterData: true, attributes: true };
  new MutationObserver(() => redraws++).observe(document.querySelector(selector), changes);
  for (let done = 0; done < count; done++) {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true, repeat }));
    for (let turn = 0; turn < 3; turn++) await null;
  }
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return redraws;
}"""
FORWARD = {"key": "ArrowRight"}


@pytest.fixture
def app(visit):
    return visit(reduced_motion="no-preference")


def moving(app, step, *keys):
    app.go(0)
    app.go(step)
    return app.page.evaluate(PRESS, keys or [FORWARD])


def having(animations, mark, changes):
    return [each for each in animations if mark in each["mark"].split() and each["changes"] == changes]


def test_an_edge_grows_and_the_cut_slides_within_200_ms(app):
    propagation, resolution = moving(app, 4), moving(app, 8)
    assert having(propagation, "path", "strokeDashoffset")
    assert having(propagation, "edge", "strokeDashoffset")
    assert having(resolution, "cut", "transform")
    assert {round(each["ends"]) for each in propagation + resolution} == {200}


def test_a_backjump_draws_back_along_the_path_from_its_end(app):
    path = app.region("Search tree").locator(".path")
    animations = moving(app, 12)
    undone = [each for each in having(animations, "path", "strokeDashoffset") if each["isBackwards"]]
    assert len({each["ends"] for each in undone}) == 6
    assert having(animations, "backjump", "strokeDashoffset")
    app.page.wait_for_function("() => !document.getAnimations().length")
    app.next_frames()
    assert path.count() == 2


def test_the_next_key_does_not_wait_for_the_motion(app):
    moving(app, 12)
    assert not any(each["isBackwards"] for each in app.page.evaluate(PRESS, [FORWARD]))
    assert (app.step, app.region("Search tree").locator(".path").count()) == (14, 3)


def test_nothing_moves_on_a_jump_or_a_held_key_or_under_reduced_motion(app):
    assert moving(app, 4, {"key": "c"}) == []
    assert moving(app, 4, FORWARD | {"repeat": True}) == []
    app.page.emulate_media(reduced_motion="reduce")
    assert moving(app, 4) == []
    assert app.step == 5


def test_a_held_key_draws_once_a_frame(app):
    assert app.page.evaluate(COUNT_REDRAWS, ["#tree", 6, True]) == 1
    assert app.literals("Trail") == [-6, -5, -7, 1, 2, 3]


def test_a_hidden_panel_is_not_drawn_until_it_shows(app):
    app.button("Maximise search tree").click()
    assert app.page.evaluate(COUNT_REDRAWS, ["#graph", 3, False]) == 0
    app.button("Restore search tree").click()
    app.next_frames()
    assert app.literals("Implication graph") == [-6, -5, -7]
