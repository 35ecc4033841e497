"""Z3 agrees with each verdict, lemma and model, and the replay checker with each step."""

import json
from collections import Counter

import pytest

import solver
from solver.methods.refutation import refutation
from tests.support.runs import run_json
from tests.support.theories import EXERCISES, THEORIES, Oracle, check_with_z3, seeded_cases

WAYS = [
    {},
    {"preset": "modern"},
    {"algorithm": "dpll", "theory_propagation": True},
    {"theory_check": "full", "lemma": "assignment", "after_lemma": "restart"},
    {"theory_check": "full", "lemma": "core"},
]


@pytest.mark.parametrize("exercise", EXERCISES, ids=lambda exercise: exercise["text"][:30])
def test_a_published_exercise_gets_its_verdict(exercise):
    for options in WAYS:
        run = run_json(exercise["text"], theory=exercise["theory"], **options)
        assert run["result"] == exercise["result"]
        check_with_z3(run, exercise["smtlib"])
    from_the_script = run_json(exercise["smtlib"])
    assert from_the_script["options"]["theory"] == exercise["theory"]
    check_with_z3(from_the_script, exercise["smtlib"])


@pytest.mark.parametrize("theory", THEORIES)
def test_seeded_formulas_under_every_option(theory):
    seen = Counter()
    for number, (typed, script, options) in enumerate(seeded_cases(theory, 250)):
        run = run_json(script if number % 3 == 0 else typed, **options)
        check_with_z3(run, script)
        seen.update([run["result"], *(step["role"] for step in run["steps"] if step["kind"] == "lemma")])
    assert min(seen[each] for each in ("sat", "unsat", "conflict", "assignment", "propagation")) > 2
    assert bool(seen["split"]) == (theory != "euf")


@pytest.mark.parametrize("theory", THEORIES)
def test_a_proof_rests_on_the_clauses_and_on_valid_lemmas(theory):
    runs = [solver.solve(typed, **options) for typed, _, options in seeded_cases(theory, 60)]
    lemmas = 0
    for run in (run for run in runs if run.result == "unsat" and "theory" in run.legend):
        proof, oracle = refutation(run), Oracle(json.loads(run.to_json()))
        for node in proof:
            if node.parents:
                first, second = (set(proof[each].literals) for each in node.parents)
                assert {node.pivot, -node.pivot} <= first | second
                assert set(node.literals) == (first | second) - {node.pivot, -node.pivot}
            elif node.literals not in run.clauses:
                lemmas += 1
                assert not oracle.can_hold([-literal for literal in node.literals])
        assert proof[-1].literals == ()
    assert lemmas > 3
