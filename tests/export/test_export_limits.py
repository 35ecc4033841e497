"""Where each export of a long run stops, and that the user's text in a page stays text."""

import json
import re

import pytest

import solver
from solver.basics.limits import Clock
from solver.export import standalone, worksheet
from solver.export.files import export
from solver.export.proof_picture import draw_proof
from solver.methods.interface import ExportRequest
from solver.methods.search.replay.graph_picture import draw_graph
from solver.methods.search.replay.tree_picture import draw_tree
from solver.pipeline import complete, prepare
from solver.teaching.generators import generate
from tests.support.runs import dimacs


def order_for(text, ending="html", **options):
    task = prepare(text, options, Clock())
    return ExportRequest(text, task.problem, complete(task), ending)


def exported(what, text, ending="html", **options):
    return export(what, order_for(text, ending, **options)).decode()


def units(count):
    """Each clause is one step, and one node in the tree and in the graph."""
    return dimacs([[number] for number in range(1, count + 1)])


def offline_data(page):
    return json.loads(re.search(r'id="boot">(.*?)</script>', page, re.DOTALL)[1])["offline"]


@pytest.mark.parametrize(("count", "shown"), [(120, 120), (121, 60)])
def test_a_graph_of_over_120_nodes_keeps_the_last_60(count, shown):
    drawing = draw_graph(solver.solve(units(count)), count)
    assert (len(drawing.nodes), bool(drawing.caption)) == (shown, shown < count)


@pytest.mark.parametrize(("count", "shown"), [(120, 120), (121, 2)])
def test_a_tree_of_over_120_nodes_is_folded(count, shown):
    drawing = draw_tree(solver.solve(units(count)), count - 1)  # the root is a node too
    assert (len(drawing.nodes), bool(drawing.caption)) == (shown, shown < count)


def test_a_folded_tree_keeps_the_last_30_decisions():
    run = solver.solve(dimacs([range(1, 201)]))
    assert sum(node.style == "decide" for node in draw_tree(run, 200).nodes) == 30


@pytest.mark.parametrize(("links", "shown"), [(58, 119), (59, 41)])
def test_a_proof_of_over_120_clauses_keeps_about_the_last_40(links, shown):
    run = solver.solve(dimacs([[1], *([-v, v + 1] for v in range(1, links + 1)), [-links - 1]]))
    assert len(draw_proof(run, len(run.steps)).nodes) == shown


def test_a_clause_in_a_proof_shows_8_literals():
    run = solver.solve(dimacs([range(1, 10), *([-v] for v in range(1, 10))]))
    assert draw_proof(run, len(run.steps)).nodes[0].formula.endswith("x7 ∨ x8 ∨ …")


def test_a_derivation_has_up_to_600_steps_and_40_literals_of_a_clause_or_a_trail():
    latex = exported("derivation", dimacs([range(1, 701)]), "tex")
    rows = [line for line in latex.splitlines() if line.startswith(r"$\Longrightarrow$")]
    assert (len(rows), rows[-1].count("x_")) == (600, 40)
    assert r"x_{\text{40}} \lor  \dots" in latex
    assert "Only the first 600" in latex


@pytest.mark.parametrize("count", [600, 601])
def test_a_derivation_lists_up_to_600_clauses(count):
    latex = exported("derivation", "a\n" * count, "tex")
    assert (latex.count("$ & $a$"), "Only the first 600" in latex) == (600, count > 600)


def test_a_worked_solution_has_up_to_2000_steps_and_500_clauses():
    page = exported("solution", units(2000))
    assert (page.count("<li>"), page.count('<li class="math">')) == (2000, 500)
    assert "The run goes on to step 2001." in page
    assert "Only the first 500 clauses" in page


def test_a_worked_solution_shows_1500_characters_of_the_formula():
    page = exported("solution", " ∨ ".join("a" * 1000), algorithm="truth-table")
    shown = re.search('<p class="math">(.*?)</p>', page)[1]
    assert re.sub("</?i>", "", shown) == "a ∨ " * 375 + "a…"


def test_a_worked_solution_has_up_to_8_graphs():
    assert exported("solution", generate("chain", size=12)).count("The implication graph and its cut") == 8


def test_a_worked_tableau_is_indented_up_to_12_levels():
    page = exported("solution", dimacs([[v, v + 1] for v in range(1, 30, 2)]), algorithm="tableau")
    assert max(map(int, re.findall(r"--depth: (\d+)", page))) == 12


@pytest.mark.parametrize(("clauses", "windows"), [(1000, 20), (1001, 1)])
def test_an_offline_page_has_details_of_about_4000_steps_or_200_for_a_large_formula(
    monkeypatch, clauses, windows
):
    monkeypatch.setattr(standalone, "convert", lambda *_: None)  # slow, and beside the point
    page = exported("html", dimacs([range(1, 4301), *[[1]] * (clauses - 1)]))
    details = [key for key in offline_data(page)["answers"] if key.startswith("detail")]
    assert details == [f"detail {199 * window}" for window in range(windows)]


def test_a_comment_cannot_end_the_data_of_an_offline_page():
    text = "# </script><b>\na"
    assert offline_data(exported("html", text))["lesson"]["formula"] == text


@pytest.mark.parametrize("algorithm", ["cdcl", "tableau"])
def test_markup_stays_text_in_a_worked_solution(monkeypatch, algorithm):
    # The reader lets no such name through, but the page must not depend on that.
    order = order_for("a ∨ b", algorithm=algorithm)
    order.run.variables[0] = order.run.answer = order.problem.formula.args[0].name = "<1>"
    order.run.result = "unknown"  # so that the answer is printed
    order.title = "<1>"
    monkeypatch.setattr(worksheet, "conventions_of", lambda _: [["<1>"]])
    page = export("sheet", order).decode()
    assert ("<1>" in page, "&lt;1&gt;" in page) == (False, True)
    assert "content=\"default-src 'none'; style-src 'unsafe-inline'; font-src data:\"" in page


def test_the_words_of_a_sentence_stay_text_in_a_worked_solution():
    assert worksheet._typeset("<1>") == "&lt;1&gt;"
