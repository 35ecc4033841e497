"""A formula in a theory, from the offer to its pictures."""

from playwright.sync_api import expect

from tests.support.page import link_to

CYCLE = "x - y <= 2, y - x < -2"


def test_a_refused_text_is_solved_in_one_click(app):
    app.formula.fill(CYCLE)
    app.page.keyboard.press("Control+Enter")
    expect(app.button("real differences")).to_be_visible()
    app.button("integer differences").click()
    expect(app.page.get_by_role("list", name="Atoms")).to_have_text("p1x − y ≤ 2p2y − x < −2")
    app.go(5)
    expect(app.narration).to_contain_text("x − y ≤ 2 and y − x ≤ −3 add up to 0 ≤ −1")
    expect(app.page.get_by_role("tabpanel")).to_contain_text("The lemma is false under the trail")
    panel = app.page.get_by_role("region", name="Theory: integer differences")
    expect(panel).to_contain_text("The cycle weighs 2 + (−3) = −1")
    panel.get_by_label("Reverse edges").check()
    expect(panel).to_contain_text("is an edge x → y")


def test_a_text_with_a_boolean_reading_gets_the_offer_too(app):
    app.run("a ≠ b, b ≠ c, a ≠ c")
    expect(app.page.locator("#theory")).to_be_hidden()
    app.page.locator("#notes").get_by_role("button", name="equality and functions").click()
    expect(app.page.locator("#theory")).to_be_visible()
    app.press("End")
    expect(app.page.get_by_role("textbox", name="Model")).to_have_value("a = 0, b = 1, c = 2")


def test_compare_shows_what_the_lazy_way_costs(visit, server):
    text = "(a = b ∨ c = d) ∧ (d = e ∨ e = g) ∧ f(a) ≠ f(b) ∧ f(c) ≠ f(d)"
    app = visit(link_to(server, text, {"theory": "euf"}, 0))
    app.button("Compare").click()
    expect(app.page.locator("[data-count=lemmas] .count")).to_have_text(["0", "0"])
    app.page.locator("#compare-bar").get_by_role("button", name="Skip to the answer").click()
    expect(app.page.locator("[data-count=lemmas] .count")).to_have_text(["2", "9"])


def test_the_offer_takes_the_place_of_a_boolean_error(app):
    app.formula.fill("Exercise 6. Use DPLL(T) to decide this:\ng(a) = c ∧ f(g(a)) ≠ f(c)")
    app.page.keyboard.press("Control+Enter")
    expect(app.page.locator("#reading")).to_contain_text("This is no Boolean formula.")
    expect(app.page.get_by_text("names this line")).to_have_count(0)


def test_a_theory_does_not_stay_on_unnoticed(visit, server):
    app = visit(link_to(server, "f(a) = b", {"theory": "euf"}, 0))
    app.formula.fill("C1 = a ∨ b\nC2 = ¬a")
    app.page.keyboard.press("Control+Enter")
    app.button("Run it with no theory").click()
    expect(app.narration).to_contain_text("2 clauses")
    app = visit(link_to(server, "f(a) = b", {"theory": "euf"}, 0))
    app.run("p ∨ q")
    expect(app.page.locator("#notes")).to_contain_text("The theory was switched off")
    expect(app.page.locator("#settings")).to_be_empty()


def test_a_lemma_that_is_learned_as_it_is_says_so(visit, server):
    app = visit(link_to(server, "(a = b ∨ c = d) ∧ f(a) ≠ f(b)", {"theory": "euf"}, 999))
    expect(app.region("Clauses").locator("li .lbd")).to_have_text(["lemma", "as c3"])
