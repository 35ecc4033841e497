import pytest
from playwright.sync_api import expect

from tests.support.page import link_to, packed, snapshot_in


def test_the_reading_follows_the_typing(app):
    reading = app.page.locator("#reading")
    app.formula.fill("(a v ~b) ^ c_1")
    expect(reading).to_contain_text("Read as (a ∨ ¬b) ∧ c1")
    expect(reading).to_contain_text("3 variables, 2 clauses")
    expect(reading).to_contain_text("“v” between two formulas was read as ∨")
    expect(reading.locator(".read-as sub")).to_have_text("1")
    app.button("→").click()
    expect(app.formula).to_have_value("(a v ~b) ^ c_1 → ")
    expect(reading).to_contain_text("Nothing follows")
    app.button("Syntax help").click()
    expect(app.page.get_by_text("Connectives, tightest first")).to_be_visible()


def test_conversion_steps_through_each_form(app):
    app.run("P ∨ Q → P ∧ ¬R")
    panel = app.tab("Conversion")
    expect(panel).to_contain_text("0 of")
    app.button("Next rule ›").click()
    app.press("ArrowRight")
    assert app.step == 0
    assert panel.locator("mark").all_text_contents() == ["¬(P ∨ Q)", "¬P ∧ ¬Q"]
    expect(panel).to_contain_text("De Morgan")
    for form, outcome in [
        ("NNF", "in NNF"),
        ("DNF", "in DNF"),
        ("Tseitin", "4 helper variables and 12 clauses"),
    ]:
        app.button(form).click()
        expect(panel).to_contain_text("0 of")
        app.button("All rules").click()
        expect(panel).to_contain_text(outcome)


def test_validity_is_answered_without_helpers(app):
    app.run("p ↔ q, q ↔ (r ⊕ s ⊕ u ⊕ w ⊕ y) ⊨ p")
    expect(app.region("Clauses")).to_contain_text("t1")
    app.press("End")
    expect(app.narration).to_contain_text("Not valid")
    expect(app.narration).not_to_contain_text("t1")


@pytest.mark.parametrize("algorithm", ["cdcl", "truth-table"])
def test_a_doubt_stands_in_the_verdict_and_leads_to_the_other_readings(visit, server, algorithm):
    app = visit(link_to(server, "p → q\np\nDoes q follow?", {"algorithm": algorithm}))
    expect(app.narration).not_to_contain_text("Check the reading")
    app.press("End")
    expect(app.narration).to_contain_text("Check the reading. The words seem to ask")
    app.button("See the readings").click()
    app.page.get_by_role("group", name="Or did you mean").get_by_role("button").click()
    expect(app.formula).to_have_value("p → q, p ⊨ q")


def test_the_method_that_the_words_name_is_offered(app):
    app.run("Run DPLL on (a ∨ b) ∧ ¬a.")
    with app.new_run():
        app.button("Use DPLL").click()
    expect(app.button("DPLL")).to_have_attribute("aria-pressed", "true")
    app.run("resolution ∨ tableau")
    expect(app.page.get_by_text("names another method")).to_have_count(0)


def test_a_link_stores_the_reading_and_opens_by_it(app, visit, server):
    app.run("Windy\na v b")
    stored = snapshot_in(app.address(lambda snapshot: snapshot["formula"] == "Windy\na v b"))
    assert stored["understood"] == "Windy, a ∨ b"
    other = visit(f"{server}#1.{packed(stored | {'understood': 'a ∨ b'})}.0")
    expect(other.page.get_by_role("list", name="Notes")).to_contain_text("read in another way")
    with other.new_run():
        other.button("DPLL").click()
    expect(other.narration).to_contain_text("1 clause")
    other.run("Windy\na v b ")
    expect(other.narration).to_contain_text("2 clauses")
