"""Written runs, marks and variants under a theory."""

import json

import pytest

import solver
from solver.basics.limits import Clock
from solver.methods.search.replay.writing import written_out
from solver.work.formats import Assignment, SetTask
from solver.work.variants import Variants
from tests.support.theories import EXERCISES, THEORIES, check_with_z3, seeded_cases

FORMULA = EXERCISES[0]["text"]  # g(a) = c ∧ (f(g(a)) ≠ f(c) ∨ g(a) = d) ∧ c ≠ d
WORK = """propagate g(a) = c by c1
propagate c ≠ d by c3
lemma {g(a) ≠ c, f(g(a)) = f(c)}
propagate f(c) = f(g(a)) by c4
propagate p3 c2
T-lemma: ¬p1 ∨ ¬p3 ∨ p4
conflict c5
unsat"""


def test_atoms_may_be_written_out_or_named():
    report = solver.check(FORMULA, WORK, theory="euf")
    assert (report["ok"], report["score"], report["faults"]) == (True, 1, [])
    run = solver.solve(FORMULA, theory="euf", script=WORK)
    assert [step.literals for step in run.steps if step.kind == "lemma"] == [(-1, 2), (-1, -3, 4)]


def fault_of(formula, work, theory):
    return solver.check(formula, work, theory=theory)["faults"][0]["message"]


def test_an_invalid_lemma_gets_a_counterexample():
    assert (
        fault_of("x ≤ 1 ∨ x ≥ 2", "lemma {x ≤ 1, x ≥ 2}", "rdl")
        == "This is no lemma: x ≤ 1 ∨ x ≥ 2 is false for x = 3/2."
    )
    assert solver.solve("x ≤ 1 ∨ x ≥ 2", theory="idl", script="lemma {x ≤ 1, x ≥ 2}").steps[0].kind == "lemma"
    assert fault_of("a = b ∨ f(a) = f(b)", "lemma {a = b, f(a) ≠ f(b)}", "euf").endswith(
        "is false for a = 0, b = 1, f(0) = 2 and f(1) = 2."
    )


def test_a_lemma_may_need_a_disequality():
    formula = "x = y ∨ x ≤ y ∨ x ≥ y"
    assert solver.solve(formula, theory="lra", script="lemma {x = y, x > y, x < y}").steps[0].kind == "lemma"
    assert "no lemma" in fault_of(formula, "lemma {x = y, ¬(x ≤ y)}", "lra")


@pytest.mark.parametrize(
    ("work", "words"),
    [
        ("lemma {a = d}", "“a = d” is no atom of the formula"),
        ("lemma", "Write the lemma"),
        ("pure p3", "it is an atom"),
        ("propagate p1; propagate ¬p4; decide ¬p2; sat", "the atoms on the trail cannot hold together"),
    ],
)
def test_a_fault_is_explained(work, words):
    assert words in fault_of(FORMULA, work, "euf")


def test_lemmas_earn_only_where_they_are_stated_and_used():
    def score(work):
        return solver.check(FORMULA, work, theory="euf")["score"]

    assert score("lemma; lemma; conflict; unsat") == 0
    assert score("lemma {p1 ¬p1}\n" * 5) <= score("lemma {p1 ¬p1}") < 0.1
    assert (
        score(WORK.replace("¬p1 ∨ ¬p3", "¬p3"))
        < score(WORK)
        == score(WORK.replace("conflict", "lemma {p1 ¬p1}\nconflict"))
    )
    scores = [score("\n".join(WORK.split("\n")[:count])) for count in range(9)]
    assert scores == sorted(scores)


@pytest.mark.parametrize("theory", THEORIES)
def test_the_solvers_own_run_is_a_legal_script_and_full_marks(theory):
    for typed, script, options in seeded_cases(theory, 70):
        run = solver.solve(typed, **options)
        plain = {name: options[name] for name in ("theory", "algorithm", "cnf", "prune")}
        again = solver.solve(typed, **plain, script=written_out(run, len(run.steps)))
        check_with_z3(json.loads(again.to_json()), script)
        kinds = [[step.kind for step in each.steps if step.kind != "theory"] for each in (run, again)]
        assert kinds[0] == kinds[1]
        half = solver.solve(typed, **options, script=written_out(run, len(run.steps) // 2))
        check_with_z3(json.loads(half.to_json()), script)
        own = solver.solve(typed, theory=theory, theory_check=options["theory_check"])
        assert solver.check(typed, written_out(own, len(own.steps)), theory=theory)["score"] == 1, typed


@pytest.mark.parametrize("exercise", EXERCISES[::3], ids=lambda exercise: exercise["text"][:30])
def test_variants_keep_the_atoms_meaning(exercise):
    task = SetTask(exercise["text"], {"theory": exercise["theory"]}, key=1)
    variants = Variants(Assignment(version=1, id="week-9", tasks=[task], variants=True), Clock())
    tasks = [variants.of(str(student))[0] for student in range(6)]
    assert len({each.formula for each in tasks}) > 2
    for each in tasks:
        check_with_z3(json.loads(solver.solve(each.formula, **each.options).to_json()), exercise["smtlib"])


@pytest.mark.parametrize(
    ("lemma", "score"),
    [
        ("lemma g(a) = c → f(g(a)) = f(c)", 1),
        ("lemma ¬(g(a) = c ∧ f(g(a)) ≠ f(c))", 1),
        ("lemma {g(a) = c, f(g(a)) = f(c)}", 7 / 8),
        ("lemma {f(g(a)) = f(c)}", 7 / 8),
    ],
)
def test_the_form_of_a_lemma_costs_nothing_and_a_slip_costs_once(lemma, score):
    work = WORK.replace("lemma {g(a) ≠ c, f(g(a)) = f(c)}", lemma)
    assert solver.check(FORMULA, work, theory="euf")["score"] == score


@pytest.mark.parametrize("lemma", ["{¬p1, ¬p2}", "{x - y > 2, y - x >= -2}"])
@pytest.mark.parametrize(
    "jump",
    ["backjump @0; propagate ¬p2 c4; LAST c5", "learn {¬p1 ¬p2}; backjump @0; propagate ¬p2 c5; LAST c6"],
)
def test_a_backjump_may_follow_a_lemma_at_once(lemma, jump):
    formula = "x - y <= 2 ∧ (y - x < -2 ∨ y - z <= 1) ∧ z - x <= -4"
    rest = jump.replace("LAST", "propagate p3 c2; lemma {¬p1, ¬p3, ¬p4}; conflict")
    work = f"propagate p1 c1; propagate p4 c3; decide p2; lemma {lemma}; conflict c4; {rest}; unsat"
    assert solver.check(formula, work, theory="idl")["score"] == 1
    assert solver.solve(formula, theory="idl", script=work).result == "unsat"


@pytest.mark.parametrize(
    "fixed",
    [{"decisions": ["p2"]}, {"script": "propagate p1"}, {"heuristic": "ordered"}, {"propagation": "fifo"}],
)
def test_a_task_that_fixes_an_order_has_no_variants(fixed):
    task = SetTask(FORMULA, {"theory": "euf"} | fixed, key=1)
    variants = Variants(Assignment(version=1, id="week-9", tasks=[task]), Clock())
    assert {variants.of(str(student))[0].formula for student in range(4)} == {FORMULA}


def test_a_variant_keeps_the_tasks_method_and_needs_atoms_that_can_be_typed():
    def variant(formula, **options):
        task = SetTask(formula, options, key=1)
        return Variants(Assignment(version=1, id="week-9", tasks=[task]), Clock()).of("s1")[0]

    negated = variant("a = b → f(a) = f(b)", theory="euf", algorithm="dpll", question="valid")
    assert negated.options == {"theory": "euf", "algorithm": "dpll"}
    script = "(declare-const x-y Int)(assert (> x-y 0))(assert (< x-y 1))"
    assert variant(script).formula == script
