from playwright.sync_api import expect

from solver.teaching.generators import generate


def hold_next_run(app):
    held = []
    app.page.route("**/api/run", lambda route: held.append(route), times=1)
    app.formula.fill("slow ∨ ¬late")
    app.button("Run").click()
    expect(app.page.get_by_role("progressbar")).to_be_visible()
    return held[0]


def test_a_slow_run_shows_progress_and_can_be_cancelled(app):
    hold_next_run(app)
    app.button("Cancel").click()
    expect(app.page.get_by_role("progressbar")).to_have_count(0)
    expect(app.formula).to_have_value("slow ∨ ¬late")
    assert app.length == 19


def test_a_late_reply_never_replaces_a_newer_run(app):
    late = hold_next_run(app)
    app.run("newer")
    late.fulfill(response=late.fetch())
    app.press("ArrowRight")
    expect(app.narration).to_contain_text("newer must be true")
    expect(app.formula).to_have_value("newer")


def test_the_page_retries_a_busy_server(app):
    app.page.route(
        "**/api/run", lambda route: route.fulfill(status=503, headers={"Retry-After": "1"}, json={}), times=1
    )
    app.formula.fill("patient")
    app.button("Run").click()
    expect(app.page.get_by_text("The server is busy")).to_be_visible()
    expect(app.region("Clauses")).to_contain_text("patient")


def test_a_long_run_keeps_the_page_small_and_has_an_overview(app):
    app.run(generate("random", size=200, seed=1))
    assert app.length > 30_000  # on a busy machine, the time limit comes before that of the steps
    for step in (1000, app.length // 3, app.length):
        app.go(step)
        assert app.page.evaluate("document.querySelectorAll('*').length") < 5000
    expect(app.region("Search tree")).to_contain_text("earlier conflicts")
    app.page.get_by_role("img", name="Depth of the search").click()
    assert 0.475 < app.step / app.length < 0.525


def test_a_long_list_of_clauses_scrolls_to_its_end(app):
    app.generate("Sudoku 9×9")
    app.region("Clauses").locator(".body").evaluate("list => list.scrollTo(0, list.scrollHeight)")
    expect(app.region("Clauses").get_by_text("c12016")).to_be_in_viewport()
