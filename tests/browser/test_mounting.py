from playwright.sync_api import expect

from tests.support.page import Satstep

LOOP = "for (const mount of mounts)"
ORDERS = {
    "reversed": "mounts.toReversed()",
    "interleaved": "[2, 0, 1].flatMap((rest) => mounts.filter((_, index) => index % 3 === rest))",
}


def walk(browser, server, order):
    """What is on show after each of a series of moves that touch every feature."""

    def reorder(route):
        script = route.fetch().text()
        assert script.count(LOOP) == 1
        route.fulfill(
            body=script.replace(LOOP, f"for (const mount of {order})"), content_type="text/javascript"
        )

    def look():
        app.page.mouse.move(0, 0)
        app.page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")
        seen.append((app.snapshot(), app.page.locator("body").inner_text()))

    with browser.new_page(viewport={"width": 1366, "height": 768}) as page:
        page.route("**/assets/satstep*.js", reorder)
        app, seen = Satstep(page, server), []
        app.go(12)
        look()
        app.formula.fill("never ∨ run")
        app.example("Davis–Putnam refutes")
        app.go(5)
        look()
        app.generate("N queens")
        app.go(60)
        look()
        app.button("Maximise search tree").click()
        app.button("Options").click()
        app.press("Escape")
        look()
        app.press("Escape")
        app.button("Compare").click()
        expect(page.locator(".side .scrub input")).to_have_count(2)
        app.press("End")
        look()
        app.button("Close").click()
        app.button("Practice").click()
        with app.new_run():
            app.button("Answer questions on it").click()
        app.press("ArrowRight", "ArrowRight")
        look()
        assert app.problems == []
        return seen


def test_the_features_may_be_mounted_in_any_order(browser, server):
    usual = walk(browser, server, "mounts")
    for name, order in ORDERS.items():
        assert walk(browser, server, order) == usual, name
