"""Where each method stops, and how much of a formula or a state it shows."""

import itertools

import pytest

import solver
from solver.basics.limits import Clock
from solver.export.printed_steps import printed_steps
from solver.logic.syntax import Formula, Op, variable
from solver.methods.registry import METHODS
from solver.pipeline import complete, prepare
from solver.runs.sentences import plain
from tests.support.runs import dimacs

ALL_FALSE = "a ∨ b, a ∨ ¬b, ¬a ∨ b, ¬a ∨ ¬b"
LONG_CLAUSE = " ∨ ".join("a" * 200)


@pytest.mark.parametrize("algorithm", METHODS)
def test_every_method_stops_at_the_time_limit(algorithm):
    run = complete(prepare(ALL_FALSE, {"algorithm": algorithm}, Clock(1, itertools.count().__next__)))
    assert run.result == "unknown"
    assert "time limit of 1 s" in run.notes[-1]


@pytest.mark.parametrize("algorithm", METHODS)
def test_every_method_stops_working_at_the_limit_on_steps(algorithm):
    # Cutting a finished run short would look the same, so the time that it takes is limited too.
    clauses = dimacs([[number, -number - 1] for number in range(1, 12)] + [[-1, 12]])
    options = {"algorithm": algorithm, "max_steps": 1}
    # Resolution knows its first step only when it has found the proof; its own count of effort ends that.
    clock = Clock() if algorithm == "resolution" else Clock(1, itertools.count().__next__)
    run = complete(prepare(clauses, options, clock))
    assert (run.result, len(run.steps)) == ("unknown", 1)
    assert "limit of 1 step" in run.notes[-1]


def test_a_run_has_room_for_16_million_literals():
    assert prepare("a", {}, Clock()).budget.literals_left == 16_000_000


def test_davis_putnam_pays_eightfold_for_each_literal_that_it_keeps():
    def with_room_for(literals):
        task = prepare("a, ¬a ∨ b ∨ c", {"algorithm": "davis-putnam"}, Clock())
        task.budget.literals_left = literals
        return complete(task)

    assert with_room_for(16).result == "sat"
    assert "memory limit" in with_room_for(15).notes[-1]


def test_cdcl_stops_in_the_middle_of_an_analysis_that_outgrows_the_memory():
    task = prepare("¬a ∨ b, ¬b ∨ c, ¬b ∨ d, ¬c ∨ ¬d", {}, Clock())
    task.budget.literals_left = 0
    run = complete(task)
    assert (run.result, run.stats["conflicts"], run.stats["learned"]) == ("unknown", 1, 0)


@pytest.mark.parametrize(("arrows", "result"), [(1999, "sat"), (2000, "unknown")])
def test_a_truth_table_has_up_to_2000_columns(arrows, result):
    assert solver.solve("a → " * arrows + "a", algorithm="truth-table").result == result


def test_a_vast_number_of_rows_is_written_as_a_power():
    with pytest.raises(solver.InputError, match=r"would have 2\^65 rows"):
        solver.solve(dimacs([range(1, 66)]), algorithm="truth-table")


def test_a_heading_of_a_truth_table_is_cut_after_70_characters():
    assert solver.solve(LONG_CLAUSE, algorithm="truth-table").legend["columns"] == [LONG_CLAUSE[:72] + "…"]


def test_a_line_of_a_tableau_is_cut_after_90_characters():
    run = solver.solve(LONG_CLAUSE, algorithm="tableau")
    assert run.legend["formulas"][run.steps[0].formula] == LONG_CLAUSE[:92] + "…"


def test_a_tableau_takes_up_to_150_000_subformulas():
    task = prepare("a", {"algorithm": "tableau", "max_steps": 1}, Clock())
    # Built by hand, since reading so long a text would take most of the time.
    task.problem.premises = [Formula(Op.OR, [variable(f"x{number}") for number in range(150_000)])]
    assert "over 150,000 subformulas" in complete(task).notes[-1]


def test_a_window_of_details_has_200_steps_and_the_8_best_scores():
    task = prepare(dimacs([[v, v + 1] for v in range(1, 300, 2)]), {"heuristic": "dlis"}, Clock())
    details = METHODS["cdcl"].inspect(task, 0)
    assert (len(details), len(details[1].decision.scores)) == (200, 8)


@pytest.mark.parametrize(("causes", "are_named"), [(4, True), (5, False)])
def test_a_sentence_names_up_to_4_causes(causes, are_named):
    numbers = range(1, causes + 1)
    run = solver.solve(dimacs([*([n] for n in numbers), [*(-n for n in numbers), causes + 1]]))
    _, parts = list(printed_steps(run))[causes]
    assert ("x1 is true" in plain(parts)) == are_named
