from playwright.sync_api import expect

EXERCISE = "Aufgabe 2\nZeigen Sie, dass (𝑘 → m) ∧ ¬m erfüllbar ist."


def marks(app, kind):
    return app.page.locator(f"#formula-marks .{kind}")


def test_the_text_shows_what_is_read_and_what_is_set_aside(app):
    app.formula.fill(EXERCISE)
    expect(marks(app, "read")).to_have_text(["(𝑘 → m) ∧ ¬m"])
    assert " ".join(marks(app, "aside").all_text_contents()) == "Aufgabe 2 Zeigen Sie, dass erfüllbar ist."
    expect(app.page.locator(".read-as")).to_have_text("Read as (k → m) ∧ ¬m")
    app.formula.fill("(k → m) ∧ ¬m")
    expect(marks(app, "read")).to_have_count(0)


def test_the_marks_wrap_and_scroll_as_the_text_does(visit):
    app = visit(size=(390, 844))
    app.formula.fill("Some words that are long enough to wrap, unsatisfiability included.\n" * 12 + "a ∨ ¬b")
    expect(marks(app, "read")).to_have_text(["a ∨ ¬b"])
    app.formula.evaluate("box => box.scrollTo(0, 50)")
    expect(app.page.locator("#formula-marks")).to_have_js_property("scrollTop", 50)
    size = "box => [box.scrollHeight, box.clientWidth, box.offsetLeft, getComputedStyle(box).font]"
    assert app.page.locator("#formula-marks").evaluate(size) == app.formula.evaluate(size)


def test_the_other_reading_is_one_click_away_and_so_is_the_way_back(app):
    app.formula.fill("Is p ^ ~q a tautology?")
    others = app.page.get_by_role("group", name="Or did you mean").get_by_role("button")
    expect(others).to_have_text(["p ⊕ ¬q", "⊨ p ∧ ¬q"])
    others.first.click()
    expect(app.page.locator(".read-as")).to_have_text("Read as p ⊕ ¬q")
    app.button("Back to your own text").click()
    expect(app.formula).to_have_value("Is p ^ ~q a tautology?")
    expect(others).to_have_count(2)


def test_a_refusal_for_two_readings_offers_them(app):
    app.run("Does p ∧ q imply p ∨ r?")
    expect(app.page.get_by_role("alert")).to_contain_text("two formulas")
    app.button("p ∧ q ⊨ p ∨ r").click()
    expect(app.formula).to_have_attribute("aria-invalid", "false")


def test_an_error_stays_marked_at_its_place_until_it_is_mended(app):
    alert = app.page.get_by_role("alert")
    app.run("a ∨ b) ∧ c")
    expect(marks(app, "fault")).to_have_text(")")
    app.press("Home", "d", "|")
    expect(alert).to_contain_text("Line 1, column 8")
    expect(marks(app, "fault")).to_have_text(")")
    app.press("Home", "(")
    expect(alert).to_have_count(0)
    expect(marks(app, "fault")).to_have_count(0)
