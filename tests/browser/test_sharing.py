import json
import random
import re

import pytest
from playwright.sync_api import expect

from tests.support.commands import solve_command
from tests.support.runs import DATA, dimacs, lecture

RELEASED = json.loads((DATA / "released" / "links.json").read_text(encoding="utf-8"))


def address_at(app, step):
    return app.address(lambda snapshot: snapshot["step"] == step)


def test_a_link_reopens_the_step_the_view_and_the_choices_in_a_fresh_browser(app, visit):
    app.go(3)
    with app.new_run():
        app.region("Clauses").locator("[data-literal='-4']").click()
    app.tab("Rules")
    app.page.get_by_label("Ruled out").check()
    app.go(6)
    app.page.mouse.move(0, 0)
    other = visit(address_at(app, 6))
    assert (other.step, other.snapshot()) == (6, app.snapshot())
    app.button("Share").click()
    expect(app.page.get_by_role("textbox", name="Link")).to_have_value(app.page.url)


def test_back_returns_to_the_last_run_and_stepping_adds_no_history(app):
    app.go(5)
    address_at(app, 5)
    entries = app.page.evaluate("history.length")
    app.run("a ∨ ¬b")
    app.press("ArrowRight", "ArrowRight")
    address_at(app, 2)
    assert app.page.evaluate("history.length") == entries + 1
    app.page.reload()
    expect(app.slider).to_have_value("2")
    app.page.go_back()
    expect(app.slider).to_have_value("5")
    expect(app.formula).to_have_value(lecture("The same conflict, first UIP")["formula"])


def test_a_comparison_is_in_the_link(app, visit):
    app.button("Compare").click()
    expect(app.page.locator("[data-count=decisions] .count")).to_have_text(["0", "0"])
    app.page.get_by_role("slider", name="Step, left").fill("4")
    other = visit(app.address(lambda snapshot: snapshot.get("comparison", {}).get("steps") == [4, 4]))
    expect(other.page.get_by_role("slider", name="Step, right")).to_have_value("4")


def reworded(released):
    """The same facts, in today's words."""
    text = re.sub(r"^No clause is unit, so", "No clause forced a value, so guess:", released)
    text = re.sub(r"^Resolve with", "Trace the conflict back to its causes: resolve with", text)
    if unit := re.fullmatch(r"(.*) is unit: (.*), so (\w+) must be (\w+)\.", text):
        clause, why, name, value = unit.groups()
        left = name if value == "true" else f"¬{name}"
        return f"{clause} had only {left} left, as {why}. It was a unit clause, so {name} must be {value}."
    return text


@pytest.mark.parametrize("case", RELEASED, ids=lambda case: case["name"])
def test_released_links_show_what_they_showed(visit, server, case):
    app = visit(f"{server}#{case['fragment']}")
    assert (app.step, app.narration.text_content()) == (case["step"], reworded(case["narration"]))


def test_a_released_file_shows_what_it_showed(app):
    with app.new_run():
        app.page.locator("#file").set_input_files(DATA / "released" / "v1.satstep.json")
    assert (app.step, app.narration.text_content()) == (
        RELEASED[1]["step"],
        reworded(RELEASED[1]["narration"]),
    )


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda good: good[:-12], "damaged"),
        (lambda good: good[:30] + good[31:], "damaged"),
        (lambda good: good[:40] + good[40:44].swapcase() + good[44:], "damaged"),
        (lambda good: "2" + good[1:], "newer Satstep"),
        (lambda good: "too-long-for-a-link", "saved file"),
    ],
)
def test_a_damaged_link_says_so(visit, server, damage, words):
    app = visit(f"{server}#{damage(RELEASED[0]['fragment'])}")
    expect(app.page.get_by_role("alert")).to_contain_text(words)


def test_a_formula_too_long_for_a_link_is_offered_as_a_file_and_survives_reload(app, visit):
    rng = random.Random(1)
    text = dimacs([rng.sample(range(1, 3000), 3) for _ in range(7000)])
    with app.new_run():
        app.page.locator("#file").set_input_files(
            {"name": "f.cnf", "mimeType": "text/plain", "buffer": text.encode()}
        )
    app.go(40)
    assert "too-long" in address_at(app, 40)
    app.button("Share").click()
    expect(app.page.get_by_text("too long for a link")).to_be_visible()
    with app.page.expect_download() as download:
        app.button("Save as a file").click()
    other = visit()
    with other.new_run():
        other.page.locator("#file").set_input_files(download.value.path())
    app.page.reload()
    for each in (app, other):
        expect(each.slider).to_have_value("40")
        assert each.formula.input_value() == text


def test_the_page_can_be_embedded_by_another_origin(app, tmp_path):
    app.go(8)
    app.button("Share").click()
    code = app.page.get_by_role("textbox", name="Embed code").input_value()
    (tmp_path / "course.html").write_text(code)
    course = app.page.context.new_page()
    course.goto((tmp_path / "course.html").as_uri())
    frame = course.frame_locator("iframe")
    expect(frame.get_by_role("status")).to_contain_text("Conflict")
    expect(frame.get_by_role("button", name="Examples")).to_be_hidden()
    frame.get_by_role("button", name="Step forward").click()
    expect(frame.get_by_role("status")).to_contain_text("resolve with c3")


def test_the_downloaded_page_steps_offline(app, visit, tmp_path):
    hostile = "# </script><script>throw 1</script> <!--\n"
    app.run(hostile + lecture("CDCL down to the empty clause")["formula"])
    app.go(5)
    app.button("Share").click()
    with app.page.expect_download() as download:
        app.button("Page that works offline").click()
    download.value.save_as(tmp_path / "run.html")
    offline = visit((tmp_path / "run.html").as_uri(), offline=True)
    assert (offline.step, offline.narration.text_content()) == (5, app.narration.text_content())
    assert offline.formula.input_value().startswith(hostile)
    offline.button("Help").click()
    offline.button("Glossary").click()
    expect(offline.page.get_by_role("dialog")).to_contain_text("Unique implication point")
    offline.press("Escape")
    offline.slider.focus()
    offline.assert_steps_both_ways()
    offline.press("End")
    expect(offline.tab("Proof").locator(".node.conflict")).to_be_visible()
    expect(offline.tab("Solver")).to_contain_text("first in order")


@pytest.mark.parametrize("algorithm", ["tableau", "truth-table", "davis-putnam"])
def test_the_command_line_exports_a_page_of_any_method(visit, tmp_path, algorithm):
    solve_command(
        "--algorithm", algorithm, "--export", "html", "--output", tmp_path / "run.html", stdin="a ↔ ¬a"
    )
    offline = visit((tmp_path / "run.html").as_uri(), offline=True)
    offline.press("End")
    expect(offline.narration).to_contain_text("nsatisfiable")


def test_a_frame_shows_the_formula_behind_converted_clauses(app, visit):
    app.run("p → q, q ⊨ p")
    app.button("Share").click()
    code = app.page.get_by_role("textbox", name="Embed code").input_value()
    expect(visit(code.split('"')[1]).page.get_by_text("p → q, q ⊨ p", exact=True)).to_be_visible()


def test_a_formula_file_over_the_limit_is_not_uploaded(app):
    content = {"name": "big.cnf", "mimeType": "text/plain", "buffer": b" " * (2 * 1024**2 + 1)}
    app.page.locator("#file").set_input_files(content)
    expect(app.page.get_by_role("alert")).to_contain_text("big.cnf is over the limit of 2 MB")
