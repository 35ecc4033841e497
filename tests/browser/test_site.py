"""The static site, from an installed package, on plain web space. A request to another host fails a test."""

import gzip
import io
import json
import shutil
import subprocess

import pypdf
import pytest
from PIL import Image
from playwright.sync_api import expect

from solver.basics.folders import fill
from solver.methods.registry import METHODS
from solver.site.build import Site
from solver.site.parts import cache_folder
from tests.browser import test_by_hand, test_written_runs
from tests.support.assignments import ASSIGNMENT, hand_in, solution, tasks_of, zipped
from tests.support.commands import plain_web_space
from tests.support.page import Satstep, link_to
from tests.support.runs import dimacs, random_3sat
from tests.support.seeded_runs import seeded_lessons

FORMULA = test_by_hand.FORMULA
PATIENCE = {"timeout": 120_000}
ASK_A_WORKER = """async (jobs) => {
  const { site } = JSON.parse(document.getElementById("boot").textContent);
  const worker = new Worker(site.worker, { type: "module" });
  const ask = (message) => new Promise((resolve) => {
    worker.onmessage = ({ data }) => data.loaded === undefined && resolve(data);
    worker.postMessage(message);
  });
  await ask({ site });
  const replies = [];
  for (const [job, body] of jobs) {
    const reply = await ask({ job, body: JSON.stringify(body) });
    replies.push([reply.status, reply.failure ?? new TextDecoder().decode(reply.body)]);
  }
  worker.terminate();
  return replies;
}"""


@pytest.fixture(scope="module")
def loaded(browser, site):
    """One page for several tests, since Python takes seconds to start."""
    with browser.new_context(viewport={"width": 1366, "height": 768}, reduced_motion="reduce") as context:
        context.set_default_timeout(PATIENCE["timeout"])
        app = Satstep(context.new_page(), link_to(site, FORMULA))
        expect(app.narration).to_contain_text("4 clauses", **PATIENCE)
        yield app
        assert app.problems == []


@pytest.fixture
def visit_the_site(loaded):
    def go_to(url, _size=None):
        loaded.page.evaluate("localStorage.clear()")
        loaded.page.keyboard.press("Escape")
        with loaded.new_run():
            loaded.page.goto(url)
        return loaded

    return go_to


def test_every_job_gives_what_flask_gives(loaded, client):
    lessons = [
        {"formula": text, "options": options}
        for name in METHODS
        for text, options in seeded_lessons(name)[:40]
    ]
    lesson = {"formula": "(a ↔ ¬b) ∧ (a ↔ b)"}
    exports = [
        ("tree", "tex"),
        ("graph", "dot"),
        ("proof", "tex"),
        ("step-table", "tex"),
        ("solution", "html"),
        ("drup", "drup"),
    ]
    jobs = [
        *(("run", each) for each in lessons),
        *((job, lesson) for job in ("read", "conversion", "detail", "proof", "implications")),
        *(("export", lesson | {"what": what, "format": ending, "step": 3}) for what, ending in exports),
        ("run", {"formula": "a ∨"}),
        ("run", lesson | {"options": {"script": "decide a; decide b"}}),
        ("check", lesson | {"work": "decide a; conflict; unsat"}),
        ("drill", {"kind": "cdcl", "difficulty": "easy", "seed": 5}),
        ("generate", {"family": "queens"}),
        ("variant", {"assignment": ASSIGNMENT, "student": "Zoë"}),
    ]
    for (job, body), theirs in zip(
        jobs, loaded.page.evaluate(ASK_A_WORKER, json.loads(json.dumps(jobs))), strict=True
    ):
        reply = client.post(f"/api/{job}", data=json.dumps(body), content_type="application/json")
        assert theirs == [reply.status_code, reply.text], (job, body)


@pytest.mark.parametrize(
    "test",
    [
        test_written_runs.test_any_run_is_seen_as_text_edited_and_run_again,
        test_written_runs.test_clicks_and_the_text_stay_in_agreement,
        test_written_runs.test_the_trail_table_and_the_step_table,
    ],
)
def test_the_servers_own_tests_pass(visit_the_site, site, test):
    test(visit_the_site, site)


@pytest.mark.parametrize("algorithm", METHODS)
def test_each_method_steps_both_ways(visit_the_site, site, algorithm):
    visit_the_site(
        link_to(site, "(a ∨ b) ∧ (¬a ∨ b) ∧ ¬b", {"algorithm": algorithm})
    ).assert_steps_both_ways()


def test_a_link_made_on_the_site_opens_on_the_server(visit_the_site, site, visit, server):
    app = visit_the_site(link_to(site, FORMULA, {"polarity": "false"}, 2))
    app.button("Share").click()
    link = app.page.get_by_label("Link", exact=True).input_value()
    expect(visit(link.replace(site, server)).narration).to_have_text(app.narration.text_content())


def test_pictures_are_exported_in_every_format(visit_the_site, site):
    app = visit_the_site(link_to(site, FORMULA, step=9))
    app.button("Share").click()
    files = {}
    for ending in ("svg", "png", "pdf"):
        app.page.get_by_label("Format", exact=True).select_option(ending)
        files[ending] = app.saved("Graph")
    assert b"1st UIP" in files["svg"]
    assert "1st UIP" in pypdf.PdfReader(io.BytesIO(files["pdf"])).pages[0].extract_text()
    assert (255, 230, 220) in {
        colour for _, colour in Image.open(io.BytesIO(files["png"])).convert("RGB").getcolors(1 << 24)
    }
    assert b"Learn" in app.saved("Page that works offline")


def test_work_is_done_by_hand_and_a_class_is_marked(visit_the_site, site, client):
    app = visit_the_site(link_to(site, FORMULA, {"algorithm": "dpll"}))
    app.button("Practice").click()
    test_by_hand.move(app, "Do this one by hand")
    test_by_hand.finish_by_hints(app)
    expect(test_by_hand.feedback(app)).to_contain_text("✓ Done.")
    work = hand_in("s1", list(map(solution, tasks_of(client, "s1"))))
    files = {"a.json": json.dumps(ASSIGNMENT).encode(), "class.zip": zipped({"w.json": work})}
    app.page.locator("#file").set_input_files([test_by_hand.as_file(*each) for each in files.items()])
    assert b'"s1","","4","6","10","marked"' in app.saved("Save the grade book")


def test_cancel_stops_a_long_search_and_the_next_one_runs(visit_the_site, site):
    app = visit_the_site(link_to(site, "a", {"max_steps": 1_000_000, "heuristic": "moms"}))
    app.formula.fill(dimacs(random_3sat(1, 200)).replace("0\n", "0 "))
    app.button("Run").click()
    app.button("Cancel").click()
    app.run("a ∨ b ∨ c")
    expect(app.narration).to_contain_text("1 clause over 3 variables")


def test_examples_show_while_python_is_still_loading(browser, site):
    with browser.new_context(service_workers="block") as context:
        held = []
        context.route("**/*.bin", lambda route: held.append(route))
        app = Satstep(context.new_page(), site)
        expect(app.narration).to_contain_text("8 clauses")
        expect(app.page.locator("#progress")).to_contain_text("Loading the solver… 0%")
        app.example("Pure literals alone")
        app.formula.fill("a ∨ b")
        app.button("Run").click()
        expect(app.button("Cancel")).to_be_visible()
        for route in held:
            route.abort()
        expect(app.page.locator("#failure")).to_contain_text("The solver could not be loaded.")


def test_it_works_offline_after_one_visit_and_a_rebuilt_site_replaces_it(
    browser, site_folder, commands, tmp_path
):
    shutil.copytree(site_folder, folder := tmp_path / "s")
    (folder / "CNAME").write_text("mine")
    stored = "async () => navigator.serviceWorker.controller && (await caches.keys()).join()"
    with browser.new_context() as context:
        context.set_default_timeout(PATIENCE["timeout"])
        page = context.new_page()

        def cache_other_than(name):
            while (found := page.evaluate(stored)) in (None, name) or "," in found:
                page.wait_for_timeout(200)
            return found

        with plain_web_space(tmp_path) as url:
            page.goto(f"{url}s/")
            first = cache_other_than("")
            command = [commands / "satstep", "site", folder, "--public-url", "https://example.org/new/"]
            subprocess.run(command, cwd=tmp_path, check=True)
            page.reload()
            cache_other_than(first)
        page.close()
        app = Satstep(context.new_page(), link_to(f"{url}s/", FORMULA, step=9))
        expect(app.narration).to_contain_text("Learn c5", **PATIENCE)
        app.button("Share").click()
        assert app.page.get_by_label("Link", exact=True).input_value().startswith("https://example.org/new/#")
        assert b"1st UIP" in app.saved("Graph")
    assert (folder / "CNAME").read_text() == "mine"


def test_the_snapshot_has_the_solver_and_no_path_of_the_computer_that_made_it(site_folder):
    memory = gzip.decompress(next(site_folder.glob("assets/python_memory.*")).read_bytes())
    assert b"/satstep/solver/pipeline.py" in memory
    assert str(cache_folder()).encode() not in memory


def test_a_site_still_runs_if_node_could_make_no_snapshot(browser, monkeypatch, tmp_path):
    for module in ("bytecode", "snapshot"):
        monkeypatch.setattr(f"solver.site.{module}.made_by", lambda *_: {})
    told = []
    fill(tmp_path / "s", Site("", told.append).files)
    assert "some seconds longer to start" in told[-1]
    with plain_web_space(tmp_path) as url, browser.new_context(service_workers="block") as context:
        app = Satstep(context.new_page(), link_to(f"{url}s/", FORMULA, step=9))
        expect(app.narration).to_contain_text("Learn c5", **PATIENCE)


def test_the_site_has_the_licences_of_its_parts(site_folder):
    assert "Mozilla Public License" in (site_folder / "licences" / "MPL-2.0.txt").read_text()
    for name in (
        "msgspec",
        "jinja2",
        "markupsafe",
        "graphviz",
        "reportlab",
        "fonttools",
        "pypdfium2",
        "networkx",
    ):
        assert any((site_folder / "licences" / name).iterdir())


def test_encodings_and_theories_run_in_the_page(visit_the_site, site):
    app = visit_the_site(link_to(site, "exactly(2, x[i] for i in 1..4)", {"all_models": True}, 999))
    expect(app.narration).to_contain_text("the formula has 6 models")
    app.formula.fill("(declare-const x Real)(assert (= (* 3 x) 1))")
    app.page.keyboard.press("Control+Enter")
    expect(app.narration).to_contain_text("gets a Boolean name")
    app.press("End")
    expect(app.narration).to_contain_text("true under x = 1/3")
