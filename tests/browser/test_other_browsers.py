"""Smoke tests in Firefox and WebKitGTK, the check against compatibility data, and odd surroundings."""

import json
import subprocess

import pytest
from playwright.sync_api import expect

from tests.support.commands import ROOT, serving
from tests.support.other_browsers import firefox, webkit
from tests.support.page import OVERLAPS, link_to

FORMULA = "(¬p1 ∨ p2) ∧ (¬p3 ∨ p4) ∧ (¬p5 ∨ ¬p6) ∧ (p6 ∨ ¬p5 ∨ ¬p2)"
SMOKE = """
const done = arguments[0];
const one = (selector) => document.querySelector(selector);
const told = async (words) => {
  for (let waited = 0; !one("#narration").textContent.includes(words); waited++) {
    if (waited > 3000) throw new Error(`No ${words} in ${document.body.innerText}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
};
(async () => {
  await told("Learn c5");
  await new Promise((resolve) => setTimeout(resolve, 300));
  const seen = {
    nodes: [...document.querySelectorAll("#graph [data-literal]")].map((node) => +node.dataset.literal),
    fill: getComputedStyle(one("#graph .conflict rect")).fill,
    overlaps: [...document.querySelectorAll("#stage svg.drawing")].flatMap(OVERLAPS),
  };
  one('[data-move="forward"]').click();
  await told("Backjump");
  one("#formula").value = "a | b | c";
  one("#editor button[type=submit]").click();
  await told("1 clause over 3 variables");
  return { ...seen, classes: document.documentElement.className };
})().then(done, (error) => done(String(error)));
""".replace("OVERLAPS", OVERLAPS)


@pytest.mark.parametrize("form", ["server", "site"])
@pytest.mark.parametrize("start", [firefox, webkit])
def test_a_link_opens_steps_and_runs(start, form, request, tmp_path):
    address = link_to(request.getfixturevalue(form), FORMULA, step=9)
    with start(tmp_path) as run:
        seen = run(address, SMOKE)
    assert isinstance(seen, dict), seen
    assert {2, 5, -6} <= set(seen.pop("nodes"))
    assert seen == {"fill": "rgb(255, 230, 220)", "overlaps": [], "classes": ""}


def test_the_check_against_compatibility_data_finds_what_is_too_new(tmp_path):
    (tmp_path / "a.js").write_text(
        "[1].toSorted(); Object.groupBy([]); [1].findLast(Boolean); URL.canParse(1);"
    )
    (tmp_path / "a.css").write_text("a:has(b) {\n  color: light-dark(red, blue);\n  & b {\n  gap: 0;\n}\n}")
    done = subprocess.run(
        ["node", "scripts/checks/browsers.js", tmp_path], cwd=ROOT, capture_output=True, text=True
    )
    found = {line.split()[1] for line in done.stdout.splitlines()}
    assert (done.returncode, found) == (
        1,
        {"toSorted", "groupBy", "canParse", ":has", "light-dark", "nesting"},
    )


def test_an_older_browser_gets_a_sentence(browser, server):
    with browser.new_page() as page:
        page.add_init_script("delete window.CompressionStream")
        page.route(
            "**/assets/*.js", lambda route: route.fulfill(content_type="text/javascript", body="class { ?")
        )
        page.goto(server)
        expect(page.get_by_text("This browser is too old for Satstep.")).to_be_visible()
        expect(page.get_by_text("Something went wrong")).to_be_hidden()


@pytest.mark.needs_flask
def test_an_unexpected_error_is_told(browser, server):
    with browser.new_page() as page:
        page.route("**/api/run", lambda route: route.fulfill(json={"options": {}}))
        page.goto(link_to(server, "a"))
        expect(page.get_by_text("Something went wrong in Satstep itself")).to_be_visible()


def test_the_page_works_in_a_sandboxed_frame(browser, server, pytestconfig):
    with browser.new_page(viewport={"width": 1366, "height": 768}) as page:
        link = link_to(server, FORMULA, step=9)
        allowed = "allow-scripts" + " allow-same-origin" * pytestconfig.getoption("site")
        frame = f'<iframe sandbox="{allowed}" width="1300" height="700" src="{link}">'
        page.route("**/course", lambda route: route.fulfill(content_type="text/html", body=frame))
        page.goto(f"{server}course")
        inside = page.frame_locator("iframe")
        expect(inside.get_by_role("status")).to_contain_text("Learn c5")
        inside.get_by_role("textbox", name="Formula").fill("a ∨ b")
        inside.get_by_role("button", name="Run", exact=True).click()
        expect(inside.get_by_role("status")).to_contain_text("1 clause")
        expect(inside.get_by_text("Something went wrong")).to_be_hidden()


@pytest.mark.parametrize("ending", [".", ").", "%3E"])
def test_punctuation_after_a_link_does_no_harm(visit, server, ending):
    expect(visit(link_to(server, FORMULA, step=9) + ending).narration).to_contain_text("Learn c5")


@pytest.mark.parametrize(
    "options", [{"constructor": 1}, {"algorithm": "constructor"}, {"__proto__": {"a": 1}}]
)
def test_an_option_named_after_javascripts_own_is_refused(visit, server, options):
    app = visit(link_to(server, "a", options))
    expect(app.page.locator("#failure")).to_contain_text(
        "There is no option" if "algorithm" not in options else "not a value"
    )
    expect(app.formula).to_be_visible()


def test_the_address_follows_again_after_the_browser_refused_a_change(visit, server):
    app = visit(link_to(server, FORMULA))
    expect(app.narration).to_contain_text("4 clauses")
    app.page.evaluate("""() => {
      history.replaceState = () => {
        delete history.replaceState;
        window.refused = true;
        throw new DOMException("");
      };
    }""")
    app.go(1)
    app.page.wait_for_function("() => window.refused")
    app.go(2)
    app.page.wait_for_url("**/#*.2")


def test_a_huge_saved_file_is_refused_by_its_size(app, tmp_path):
    (tmp_path / "big.json").write_text(json.dumps({"satstep": 1, "formula": " " * 15_000_000, "options": {}}))
    app.page.locator("#file").set_input_files(tmp_path / "big.json")
    expect(app.page.locator("#failure")).to_contain_text(
        "big.json is over the limit of 14 MB for a saved run."
    )


def test_share_warns_of_a_local_link_unless_there_is_a_public_address(app, visit):
    app.button("Share").click()
    expect(app.page.locator("#share")).to_contain_text("A link to 127.0.0.1 opens only on this computer.")
    with serving(SATSTEP_PUBLIC_URL="https://example.org/logic") as (url, _):
        hosted = visit(url)
        hosted.button("Share").click()
        assert (
            hosted.page.get_by_label("Link", exact=True)
            .input_value()
            .startswith("https://example.org/logic/#1.")
        )
        expect(hosted.page.locator("#share")).not_to_contain_text("only on this computer")
