"""What the page shows of something too large to show whole, and that it says so."""

from playwright.sync_api import expect


def chain(length, sign=", "):
    return sign.join(f"¬a{index}" for index in range(1, length + 1))


def test_a_long_trail_and_a_long_clause_are_cut_short(app):
    app.run(f"{chain(45, ' ∨ ')}, {chain(35)}")
    expect(app.region("Clauses").locator("li").first).to_contain_text("¬a39 ∨ 6 more")
    app.go(35)
    assert app.literals("Trail") == list(range(-6, -36, -1))
    in_view = app.literals("Trail", ".entry:not(.for-screen-readers) [data-literal]")
    assert 10 < len(in_view) < 30
    expect(app.region("Trail")).to_contain_text(f"{35 - len(in_view)} earlier")


def test_a_wide_and_tall_table_is_shown_in_part(app):
    app.example("A truth table")
    app.run("a ∧ b ∧ c ∧ d" + " → e" * 29)
    table = app.region("Truth table")
    expect(table).to_contain_text("Showing rows 1 to 16 of 32. The first 6 subformulas are left out.")
    assert table.locator("thead th").count() == 5 + 24


def test_a_large_two_cnf_has_no_picture(app):
    app.run(", ".join(f"a{index} ∨ ¬a{index + 1}" for index in range(20)))
    app.button("Show why").click()
    expect(app.page.get_by_role("tabpanel")).to_contain_text("With 42 literals, the whole graph is too large")


def test_a_far_index_does_not_blow_a_board_up(app):
    app.run("# picture: queens\nq1_1 ∨ ¬q2_2 ∨ q26_1")
    expect(app.tab("Board").locator(".square")).to_have_count(3)


def test_many_notes_are_cut_down_to_the_first_twenty_and_the_last(app):
    app.run(f"{chain(30)}, y ∨ z")
    app.button("Options").click()
    app.page.get_by_label("First decisions").fill(chain(30))
    with app.new_run():
        app.press("Enter")
    notes = app.page.get_by_role("list", name="Notes").locator("li")
    expect(notes).to_have_count(21)
    expect(notes.last).to_contain_text("a30")


def test_the_page_works_where_storage_is_refused(app):
    app.page.add_init_script(
        "for (const area of ['localStorage', 'sessionStorage'])"
        "  Object.defineProperty(window, area, { get() { throw new DOMException('', 'SecurityError'); } });"
    )
    app.page.wait_for_url("**/#1.*")
    app.page.reload()
    expect(app.narration).to_contain_text("8 clauses")
    app.run("a ∨ ¬b")
    expect(app.narration).to_contain_text("1 clause")
