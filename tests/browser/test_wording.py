"""Sentences that are true under some options only appear only under those."""

from playwright.sync_api import expect


def choose(app, value):
    app.button("Options").click()
    with app.new_run():
        app.page.locator(f"#options select:has([value={value}])").select_option(value)
    app.press("Escape")


def test_a_puzzle_asked_for_validity_claims_no_solution(app):
    app.generate("N queens")
    choose(app, "valid")
    app.go(app.length)
    expect(app.narration).to_contain_text("Not valid")


def test_a_decision_among_true_clauses_is_not_said_to_win_by_its_count(app):
    app.run("(a ∨ b) ∧ (a ∨ c)")
    choose(app, "dlis")
    app.go(1)
    expect(app.tab("Solver")).to_contain_text("occurs in the most clauses not yet true")
    app.go(2)
    expect(app.tab("Solver")).to_contain_text("every clause is true already")


def test_the_rules_tab_calls_no_state_final_in_which_a_decision_is_possible(app):
    app.run("(a ∨ b) ∧ (c ∨ d)", "DPLL")
    app.go(app.length)
    expect(app.tab("Rules")).to_contain_text("The trail satisfies every clause, so the search stops.")
