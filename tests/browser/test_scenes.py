"""Every view can be read, at every size and in both themes. `scripts/gallery NAME` shows a scene."""

import pytest

from tests.support.commands import serving
from tests.support.flaws import all_flaws, described, flaws_of_colour
from tests.support.scenes import SCENES
from tests.support.stage import SIZES, Stage

ADD_RULE = """(rule) => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rule);
  document.adoptedStyleSheets.push(sheet);
}"""


@pytest.fixture(scope="module")
def stage(browser):
    """Never on the static site, which looks the same and would start Python for each scene."""
    with serving() as (url, _):
        shared = Stage(browser, url)
        yield shared
        shared.page.close()


@pytest.mark.parametrize("name", SCENES)
def test_the_scene_can_be_read(stage, name):
    report = []
    for size in stage.play(SCENES[name]):
        window = "{}×{}".format(*SIZES[size])
        stage.set_theme("light")
        report += [f"{name}, {window}, light, {line}" for line in described(all_flaws(stage.page))]
        stage.set_theme("dark")
        report += [f"{name}, {window}, dark, {line}" for line in described(flaws_of_colour(stage.page))]
    if report or stage.errors:
        pytest.fail("\n".join(report + stage.errors), pytrace=False)


def flaws_under(stage, name, rule):
    next(stage.play(SCENES[name], ["laptop"]))
    stage.page.evaluate(ADD_RULE, rule)
    stage.settle()
    return all_flaws(stage.page)


def test_a_truth_table_with_a_line_for_each_sign_of_its_header_is_caught(stage):
    # The rule was meant for the whole heading, and also reached each literal in it.
    rule = "thead .math { display: block !important; width: max-content; max-width: 24rem; margin: auto }"
    flaws = flaws_under(stage, "method-truth-table", rule)
    broken = {"".join(flaw.text.split()) for flaw in flaws if flaw.kind == "broken"}
    assert broken >= {"a∨b", "¬a", "¬a∨c", "(a∨b)∧(¬a∨c)"}


def test_a_colouring_board_without_its_edges_is_caught(stage):
    # The edges lost their rule, which left them with SVG's defaults.
    rule = "[role=tabpanel] svg :is(path, line) { stroke: none !important; fill: black !important }"
    flaws = flaws_under(stage, "board-colouring", rule)
    unseen = {(flaw.element.split()[-1][:4], flaw.detail) for flaw in flaws if flaw.kind == "unseen"}
    assert unseen & {(tag, "has no stroke and no fill that shows") for tag in ("path", "line")}
