import pytest
from playwright.sync_api import expect

from tests.support.page import link_to


@pytest.mark.parametrize(
    ("example", "region", "selector", "count", "verdict"),
    [
        ("A truth table", "Truth table", "tr.satisfies", 4, "satisfiable, but not valid"),
        ("Implication is transitive", "Tableau", ".claim.close", 3, "Valid"),
        ("A tableau with an open", "Tableau", ".claim.open", 1, "Not valid"),
        ("Eliminating a variable", "Davis–Putnam", ".work tr", 5, "Satisfiable"),
        ("Davis–Putnam refutes", "Davis–Putnam", ".plot polyline", 1, "Unsatisfiable"),
    ],
)
def test_each_method_steps_both_ways(app, example, region, selector, count, verdict):
    app.example(example)
    expect(app.region("Search tree")).to_be_hidden()
    app.assert_steps_both_ways()
    app.press("End")
    expect(app.region(region).locator(selector)).to_have_count(count)
    expect(app.narration).to_contain_text(verdict)
    assert app.overlaps() == []


def test_davis_putnam_shows_its_resolvents_and_feeds_the_proof(app):
    app.example("Eliminating a variable")
    app.go(3)
    rows = app.region("Davis–Putnam").locator("tr").all_text_contents()
    assert [row.replace("\xa0", " ") for row in rows] == [
        "c1 and c2⟹ a ∨ ¬c ∨ d ∨ ¬enew: c6",
        "c1 and c3⟹ a ∨ ¬c ∨ c ∨ etautology",
    ]
    app.example("Davis–Putnam refutes")
    app.press("End")
    expect(app.tab("Proof").locator(".node.conflict")).to_contain_text("⊥")


def test_too_large_a_table_offers_dpll(app):
    app.formula.fill(" ∨ ".join(f"¬x{i}" for i in range(13)))
    app.button("More").click()
    app.button("Truth table").click()
    expect(app.page.get_by_role("alert")).to_contain_text("8,192 rows")
    with app.new_run():
        app.button("Use DPLL").click()
    expect(app.button("DPLL")).to_have_attribute("aria-pressed", "true")


def test_horn_and_two_cnf_are_explained(app):
    app.example("Horn clauses")
    expect(app.page.get_by_text("Horn clauses: propagation alone would decide them.")).to_be_visible()
    app.example("2-CNF with a cycle")
    app.button("Show why").click()
    panel = app.page.get_by_role("tabpanel")
    expect(panel).to_contain_text("the cycle a → ¬d → ¬a → b → c → a")
    expect(panel.locator(".component")).to_have_count(1)
    expect(panel.locator(".on-cycle")).to_have_count(5)


def test_compare_takes_any_method_by_its_counts(app):
    app.button("Compare").click()
    expect(app.page.locator("[data-count=decisions]")).to_be_visible()
    app.page.get_by_label("Algorithm, right").select_option("truth-table")
    expect(app.page.locator("[data-count=rows]")).to_be_visible()
    app.button("Skip to the answer").click()
    assert app.page.locator("[data-count=rows] .count").all_text_contents() == ["—", "128"]


def test_compare_plays_the_longer_run_and_recovers_from_a_refused_option(app):
    app.button("Compare").click()
    first, second = (app.page.get_by_role("slider", name=f"Step, {side}") for side in ("left", "right"))
    expect(second).to_be_visible()
    first.fill("16")
    app.button("Play").click()
    expect(first).to_have_value("19")
    expect(app.button("Play")).to_be_visible()
    assert second.input_value() == second.get_attribute("max") != "19"
    app.button("Options, right").click()
    decisions = app.page.locator("#options-right").get_by_label("First decisions")
    decisions.fill("zz")
    app.press("Enter")
    expect(app.page.locator("#compare")).to_contain_text("no such variable")
    decisions.fill("p1")
    app.press("Enter")
    expect(second).to_have_value("0")


def test_on_a_phone_a_wide_truth_table_keeps_its_result_in_view(visit, server):
    app = visit(link_to(server, "(p -> q) & (q -> r) -> (p -> r)", {"algorithm": "truth-table"}, 999))
    expect(app.page.get_by_text("Scroll sideways")).to_be_hidden()
    app.page.set_viewport_size({"width": 390, "height": 844})
    expect(app.page.locator("td.result").first).to_be_in_viewport(ratio=0.9)
    expect(app.page.get_by_text("Scroll sideways")).to_be_visible()


def test_a_warning_after_a_long_verdict_is_in_view(visit, server):
    text = "Prove that (p → q) ∧ (q → r) → (p → r) is valid."
    app = visit(link_to(server, text, {"algorithm": "resolution"}, 999))
    expect(app.button("See the readings")).to_be_in_viewport(ratio=1)
