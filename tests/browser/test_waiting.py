import pytest
from playwright.sync_api import expect

from solver.teaching.generators import generate
from tests.support.page import link_to
from tests.support.runs import dimacs, random_3sat


def hold_next_run(app):
    held = []
    app.page.route("**/api/run", lambda route: held.append(route), times=1)
    app.formula.fill("slow ∨ ¬late")
    app.button("Run").click()
    expect(app.page.get_by_role("progressbar")).to_be_visible()
    return held[0]


@pytest.mark.needs_flask
def test_a_slow_run_shows_progress_and_can_be_cancelled(app):
    hold_next_run(app)
    app.button("Cancel").click()
    expect(app.page.get_by_role("progressbar")).to_have_count(0)
    expect(app.formula).to_have_value("slow ∨ ¬late")
    assert app.length == 19


@pytest.mark.needs_flask
def test_a_late_reply_never_replaces_a_newer_run(app):
    late = hold_next_run(app)
    app.run("newer")
    late.fulfill(response=late.fetch())
    app.press("ArrowRight")
    expect(app.narration).to_contain_text("newer must be true")
    expect(app.formula).to_have_value("newer")


@pytest.mark.needs_flask
def test_the_page_retries_a_busy_server(app):
    app.page.route(
        "**/api/run", lambda route: route.fulfill(status=503, headers={"Retry-After": "1"}, json={}), times=1
    )
    app.formula.fill("patient")
    app.button("Run").click()
    expect(app.page.get_by_text("The server is busy")).to_be_visible()
    expect(app.region("Clauses")).to_contain_text("patient")


def test_a_long_run_keeps_the_page_small_and_has_its_whole_shape(app):
    app.run(generate("random", size=200, seed=1))
    assert app.length > 30_000  # on a busy machine, the time limit comes before that of the steps
    for step in (1000, app.length // 3, app.length):
        app.go(step)
        assert app.page.evaluate("document.querySelectorAll('*').length") < 5000
    box = app.region("Search tree").locator(".conflicts").bounding_box()
    app.page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"])
    assert 0.4 < app.step / app.length < 0.6


def test_a_long_list_of_clauses_scrolls_to_its_end(app):
    app.generate("Sudoku 9×9")
    app.region("Clauses").locator(".body").evaluate("list => list.scrollTo(0, list.scrollHeight)")
    expect(app.region("Clauses").get_by_text("c12016")).to_be_in_viewport()


def held_at_its_last_piece(visit, server):
    app, held = visit(watches_the_example=False), []

    def hold(route):
        return route.continue_() if "up_to" in route.request.post_data_json else held.append(route)

    app.page.route("**/api/run", hold)
    app.page.goto(link_to(server, dimacs(random_3sat(1, 150)), {"max_steps": 30_000}))
    expect(app.page.locator("#step-count")).to_have_text("of 25,000+")
    return app, held


@pytest.mark.needs_flask
def test_a_long_run_can_be_stepped_while_the_rest_arrives(visit, server):
    app, held = held_at_its_last_piece(visit, server)
    app.go(700)
    told = app.narration.text_content()
    held[0].continue_()
    expect(app.page.locator("#step-count")).to_have_text("of 30,000")
    assert (app.step, app.narration.text_content()) == (700, told)


@pytest.mark.needs_flask
def test_skipping_to_the_answer_waits_for_it(visit, server):
    app, held = held_at_its_last_piece(visit, server)
    app.button("Skip to the answer").click()
    expect(app.narration).to_contain_text("More steps are on their way.")
    held[0].continue_()
    expect(app.slider).to_have_value("30000")
    expect(app.page.locator("#notes")).to_contain_text("Stopped at the limit of 30,000 steps")


@pytest.mark.needs_flask
def test_cancelling_the_rest_keeps_the_start(visit, server):
    app, _ = held_at_its_last_piece(visit, server)
    app.button("Cancel").click()
    expect(app.page.locator("#notes")).to_have_text(
        "Only the start of this run has come. Run it again for the rest."
    )
    assert app.length == 25_000
