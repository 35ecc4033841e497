"""A course's conventions as options."""

import random
from collections import Counter

import pytest

import solver
from tests.support.check_run import check_run
from tests.support.runs import WRITTEN_RUNS, brief, dimacs, oracle, random_3sat, replays, run_json

ORDERS = "(¬d ∨ c) ∧ (¬a ∨ d) ∧ (¬a ∨ e) ∧ (¬a ∨ b)"


def case(name):
    return next(each for each in WRITTEN_RUNS if each["name"].startswith(name))


@pytest.mark.parametrize(
    ("propagation", "order"), [("textbook", "dceb"), ("fifo", "debc"), ("by-variable", "bdce")]
)
def test_the_order_of_unit_clauses(propagation, order):
    run = solver.solve(ORDERS, propagation=propagation)
    assert "".join(run.variables[step.literal - 1] for step in run.steps[1:5]) == order


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("Graz 0010", {"pure_in_cdcl": True}),
        ("Graz 0023", {"propagation": "by-variable", "polarity": "false"}),
        ("Bratislava, naive", {"polarity": "false"}),
        ("Bratislava, a pure", {"pure_literals": True, "pure_first": True}),
    ],
)
def test_options_alone_give_a_published_run(name, options):
    published = case(name)
    written = run_json(published["formula"], **published["options"], script=published["script"])
    count = len(written["legend"]["script"]["lines"])
    assert (
        run_json(published["formula"], **published["options"], **options)["steps"][:count]
        == written["steps"][:count]
    )


def test_every_convention_gives_legal_runs_and_right_verdicts():
    for seed in range(300):
        rng = random.Random(seed)
        algorithm = rng.choice(["cdcl", "cdcl", "dpll", "backtracking"])
        clauses = random_3sat(seed, 6 if algorithm == "backtracking" else 14, rng.choice([2.5, 4.5]))
        switches = ("pure_literals", "pure_in_cdcl", "pure_first", "prune", "forget")
        run = run_json(
            dimacs(clauses),
            algorithm=algorithm,
            propagation=rng.choice(["textbook", "fifo", "by-variable", "watched"]),
            polarity=rng.choice(["auto", "false"]),
            restarts="luby",
            restart_interval=2,
            forget_interval=3,
            **{name: rng.random() < 0.6 for name in switches},
        )
        check_run(run)
        assert run["result"] == oracle(clauses)


def test_the_released_option_for_pure_literals_still_does_nothing_in_cdcl():
    run = solver.solve(ORDERS, pure_literals=True)
    assert run.steps == solver.solve(ORDERS).steps
    assert run.notes == ["The option pure_literals does not apply to cdcl, so its default was used."]


def test_without_pruning_every_full_assignment_is_a_leaf():
    run = solver.solve("a ∧ ¬a ∧ (b ∨ c ∨ d)", algorithm="backtracking", prune=False)
    assert (run.result, run.stats["conflicts"], run.options.stop) == ("unsat", 16, "assigned")


@pytest.mark.parametrize("heuristic", ["vsids-literals", "vsids-learned"])
def test_the_textbook_forms_of_vsids_pick_by_their_definition(heuristic):
    for seed in range(15):
        clauses = random_3sat(seed, 20)
        run = run_json(dimacs(clauses), heuristic=heuristic, halving_interval=3)
        variables = sorted({abs(literal) for clause in clauses for literal in clause})
        by_literal = heuristic == "vsids-literals"
        scores, learned = Counter(literal for clause in clauses for literal in clause if by_literal), 0
        for step, state in replays(run):
            if step["kind"] == "learn":
                learned += 1
                scores.update(step["literals"] if by_literal else [-abs(each) for each in step["literals"]])
                factor = 0.95 if not by_literal else 0.5 if learned % 3 == 0 else 1
                scores = Counter({literal: score * factor for literal, score in scores.items()})
            elif step["kind"] == "decide":
                free = [v for v in variables if v not in state.trail and -v not in state.trail]
                running = [sign * v for v in free for sign in ((1, -1) if by_literal else (-1,))]
                assert step["literal"] == max(running, key=lambda literal: round(scores[literal], 9))


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Berger", None),
        ("Kroening", None),
        ("Oxford", None),
        ("Graz 0006", {"pure_literals": True}),
        ("Graz 0010", {"pure_in_cdcl": True}),
        ("Graz 0023", {"propagation": "fifo", "polarity": "false"}),
        ("Bratislava, backtracking", {"polarity": "false"}),
        ("Wikipedia", {"decisions": ["¬x1", "x3", "¬x2"]}),
    ],
)
def test_the_options_that_would_give_a_script_are_found(client, name, expected):
    published = case(name)
    lesson = {
        "formula": published["formula"],
        "options": published["options"] | {"script": published["script"]},
    }
    found = client.post("/api/equivalent", json=lesson).json["options"]
    assert found == expected
    if found:
        written, alone = (
            run_json(lesson["formula"], **each) for each in (lesson["options"], published["options"] | found)
        )
        count = len(written["legend"]["script"]["lines"])
        assert [brief(alone, step) for step in alone["steps"][:count]] == [
            brief(written, step) for step in written["steps"][:count]
        ]
