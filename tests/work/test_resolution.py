import pytest

import solver
from tests.support.runs import oracle, random_3sat, run_json


def test_every_step_is_a_resolution_and_the_verdict_is_the_oracles():
    for seed in range(120):
        clauses = random_3sat(seed, 4 + seed % 5, (3, 6)[seed % 2])
        run = run_json(clauses, algorithm="resolution")
        assert run["result"] == oracle(clauses)
        held, used = [None, *map(set, clauses)], set()
        for step in run["steps"][:-1]:
            first, second = (held[parent] for parent in step["parents"])
            assert {literal for literal in first if -literal in second} in (
                {step["variable"]},
                {-step["variable"]},
            )
            assert set(step["literals"]) == (first | second) - {step["variable"], -step["variable"]}
            held.append(set(step["literals"]))
            used.update(step["parents"])
        if run["result"] == "unsat":
            assert held[-1] == set()
            assert used >= set(range(len(clauses) + 1, len(held) - 1)), "no step is wasted"


def test_the_refutation_is_short():
    chain = [[1], *([-v, v + 1] for v in range(1, 6)), [-6], [-1, -7], [7]]
    assert solver.solve(chain, algorithm="resolution").stats["resolutions"] == 2


def test_a_script_is_followed_and_finished_or_refused_at_its_line():
    text = "(a ∨ b) ∧ (a ∨ ¬b) ∧ (¬a ∨ b) ∧ (¬a ∨ ¬b)"
    run = solver.solve(text, algorithm="resolution", script="resolve {¬a b} {¬a ¬b} {¬a}")
    assert (run.steps[0].parents, run.stats["resolutions"], run.result) == ((3, 4), 3, "unsat")
    with pytest.raises(
        solver.InputError, match=r"Line 2 of the script: .* keeps all their other literals: a is missing"
    ):
        solver.solve(text, algorithm="resolution", script="resolve c3 c4\nresolve c1 c2 {}")


def test_a_large_formula_ends_with_advice(monkeypatch):
    monkeypatch.setattr("solver.methods.resolution.procedure.EFFORT", 1000)
    run = solver.solve(random_3sat(1, 50), algorithm="resolution")
    assert run.result == "unknown"
    assert run.notes == [
        "Stopped: resolution met too many clauses. Resolution alone suits small formulas. "
        "CDCL finds resolution proofs of large ones: try it."
    ]
