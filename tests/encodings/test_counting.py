"""The search for all models, and the count by every interface."""

import random

import pytest

import solver
from tests.encodings.test_meaning import projected_models
from tests.support.check_run import check_run
from tests.support.commands import satstep_command
from tests.support.runs import dimacs, random_3sat, run_json

OPTIONS = {
    "heuristic": ["ordered", "dlis", "moms", "vsids", "vsids-literals", "random"],
    "polarity": ["auto", "false", "saved"],
    "stop": ["assigned", "satisfied"],
    "propagation": ["textbook", "watched", "fifo"],
    "cardinality": ["sequential", "totalizer"],
    "cnf": ["auto", "tseitin"],
    "restarts": ["none", "luby"],
    "restart_interval": [1],
    "forget": [False, True],
    "forget_interval": [1],
    "minimize": [False, True],
    "pure_literals": [False, True],
    "pure_in_cdcl": [False, True],
}


@pytest.mark.parametrize("algorithm", ["cdcl", "dpll", "backtracking"])
def test_under_any_options_each_model_is_counted_once_and_helpers_change_nothing(algorithm):
    rng = random.Random(algorithm)
    for seed in range(90):
        clauses = random_3sat(seed, rng.randint(3, 6), rng.choice([0.5, 2, 4]))
        text = " & ".join(
            f"({' | '.join(f'x[{each}]'.replace('x[-', '~x[') for each in clause)})" for clause in clauses
        )
        text = rng.choice(
            [
                dimacs(clauses),
                f"{text}\natmost(2, x[i] for i in 1..4) | (a xor b)",
                f"{text}\natleast(2, x[i] for i in 1..4)",
            ]
        )
        options = {name: rng.choice(values) for name, values in OPTIONS.items()}
        options["cnf"] = "auto" if algorithm == "backtracking" else options["cnf"]
        run = run_json(text, algorithm=algorithm, all_models=True, **options)
        check_run(run)
        assert int(run["legend"]["count"]["models"]) == len(projected_models(run)), (text, options)


def test_free_variables_are_counted_without_a_leaf_for_each():
    run = solver.solve("a ∨ b ∨ c", algorithm="dpll", all_models=True)
    assert [step.free for step in run.steps if step.kind == "model"] == [2, 1, 0]
    assert (run.result, run.model, run.answer) == ("sat", [1], "Satisfiable: the formula has 7 models.")
    assert solver.count("p cnf 20000 1\n1 0") == 2**19999
    assert solver.solve("p cnf 100 0", all_models=True).answer.endswith("about 1.27 × 10^30 models.")
    assert [solver.count(text) for text in ("a ∧ ¬a", "⊤", [[1, 2], [-1]])] == [0, 1, 1]


def test_a_count_that_is_cut_short_says_how_many_it_had_found():
    with pytest.raises(solver.InputError, match=r"not complete: it had found [1-9]\d* models"):
        solver.count("exactly(5, x[i] for i in 1..10)", max_steps=200)
    with pytest.raises(solver.InputError, match="Only dpll, cdcl and backtracking count"):
        solver.count("a", algorithm="tableau")
    with pytest.raises(solver.InputError, match="helper variables are decided last"):
        solver.count("atmost(1, a, b, c, d)", cardinality="sequential", decisions=["s1"])


def test_the_flag_and_the_route_give_the_same(client, tmp_path):
    (tmp_path / "f.txt").write_text(text := "exactly(2, x[i] for i in 1..5)")
    assert satstep_command("solve", tmp_path / "f.txt", "--count").stdout == "10\n"
    assert client.post("/api/count", json={"formula": text}).json == {"count": 10}
    assert client.post("/api/count", data=b"p cnf 80 0").json == {"count": 2**80}
