"""Seeded runs of every method under every option, and what the page's own code makes of them."""

import json
import random
import subprocess
from functools import cache

import solver
from solver.basics.limits import Clock
from solver.methods.registry import METHODS
from solver.methods.resolving import SPECS
from solver.page.boot import boot_data
from solver.work.checking import progress_on, task_and_terms
from tests.support import formulas
from tests.support.by_hand import Person, written
from tests.support.commands import ROOT
from tests.support.runs import dimacs, random_3sat, replays
from tests.support.theories import EXERCISES, THEORIES, seeded_cases

SEARCHES = ("cdcl", "dpll", "backtracking")
RUNS_OF_A_METHOD = {"cdcl": 240}
RARE_SHAPES = ["{{}}", "{}", "⊤", "⊥", "a ∨ ¬a", "a ∨ b ∨ c ∨ d ∨ e ∨ f, ¬a, ¬b, ¬c, ¬d, ¬e", "a, a, a ∨ ¬a"]


def _tree(rng, depth):
    if not depth:
        return rng.choice([*formulas.NAMES * 4, ("true",), ("false",)])
    operator = rng.choice(["not", *formulas.BINDING])
    operands = [_tree(rng, depth - 1), _tree(rng, rng.randrange(depth))]
    return (operator, *operands[: 1 if operator == "not" else 2])


def _text(rng, algorithm):
    shape = rng.random()
    if shape > 0.85 and algorithm in SEARCHES:
        return _encoding(rng)
    if shape < 0.1:
        return f"{formulas.infix(_tree(rng, 2))} ⊨ {formulas.infix(_tree(rng, 1))}"
    if shape < 0.25 or not METHODS[algorithm].uses_clauses:
        return formulas.infix(_tree(rng, 3))
    size = rng.randint(4, 16 if algorithm in ("cdcl", "dpll") else 6)
    return dimacs(random_3sat(rng.random(), size, rng.choice([2, 4.3, 6])))


def _encoding(rng):
    size, bound = rng.randint(3, 5), rng.randint(1, 2)
    lines = [
        f"count: exactly({bound}, x[i] for i in 1..{size})",
        f"for i in 1..{size - 1}: x[i] -> x[i+1] | y",
    ]
    return "\n".join([*lines, rng.choice(["~y", "~y & ~x[3]", "y | x[1]"])])


OF_THEORIES = ("theory", "theory_check", "lemma", "theory_propagation", "after_lemma")


def _options(rng, algorithm):
    options = {"max_steps": rng.choice([400] * 9 + [7]), "algorithm": algorithm}
    for name in set(METHODS[algorithm].options.__struct_fields__) - {
        *options,
        "choices",
        "script",
        "question",
        *OF_THEORIES,
    }:
        spec = SPECS[name]
        options[name] = (
            spec.values or (spec.span and (1, 2, 3)) or (((), (-2, 1)) if spec.example else (True, False))
        )
    picked = {
        name: rng.choice(each) if isinstance(each, tuple) else each for name, each in sorted(options.items())
    }
    if picked.get("all_models"):  # which rules out other options, so it should be rarer than they are
        picked["all_models"] = rng.random() < 0.4
    return picked | {"question": rng.choice(["satisfiable"] * 2 + ["valid"])}


def _with_a_choice(rng, text, options, run):
    moves = []
    for number, (step, state) in enumerate(replays(json.loads(run.to_json())), 1):
        left = state.open_clauses()
        if step["kind"] == "decide":
            moves.append({"step": number, "literal": -step["literal"]})
        elif step["kind"] == "propagate":
            moves.append({"step": number, "clause": max(n for n in left if len(left[n]) == 1)})
        elif step["kind"] == "conflict" and run.options.propagation == "manual":
            moves.append({"step": number, "clause": max(n for n in left if not left[n])})
    return solver.solve(text, **options, choices=[rng.choice(moves)]) if moves else run


def _written(rng, algorithm):
    """By a lecturer who takes every liberty, and stops anywhere."""
    clauses = random_3sat(rng.random(), rng.randint(4, 6 if algorithm == "backtracking" else 12), 4.5)
    steps = Person(rng, clauses, algorithm, is_lecturer=True).run(givens=rng.choice([0, 0, 1, 3]))[:150]
    script = [written(step) for step in steps[: rng.randint(1, 2 * len(steps))]]
    options = _options(rng, algorithm) | {"question": "satisfiable", "decisions": (), "order": ()}
    return solver.solve(dimacs(clauses), **options, script=script)


def _by_a_student(rng):
    """Who may make other moves between a backjump and the literal that it asserts."""
    clauses = random_3sat(rng.random(), rng.randint(5, 9), rng.choice([2.5, 4.5]))
    work = list(map(written, Person(rng, clauses, "cdcl", puts_off_assertions=True).run()))
    return progress_on(*task_and_terms(dimacs(clauses), {}, Clock()), work)["run"]


@cache
def seeded_lessons(algorithm):
    rng, lessons = random.Random(algorithm), []
    for _ in range(RUNS_OF_A_METHOD.get(algorithm, 90)):
        text, options = _text(rng, algorithm), _options(rng, algorithm)
        if text.startswith("p cnf"):  # whose negation would blow up
            options["question"] = "satisfiable"
        if len(solver.solve(text, max_steps=1).variables) < 6 or (
            not text.startswith("p cnf") and options.get("all_models")
        ):
            options |= {name: () for name in options if SPECS[name].example}
        lessons.append((text, options))
    return lessons


def _under_theories():
    runs = [
        solver.solve(typed, **options) for name in THEORIES for typed, _, options in seeded_cases(name, 60)
    ]
    runs += [solver.solve(each["text"], theory=each["theory"]) for each in EXERCISES]
    chain = " ∧ ".join(f"x{at} = x{at + 1}" for at in range(40))
    return [
        *runs,
        solver.solve(f"{chain} ∧ x0 ≠ x40", theory="euf"),
        solver.solve("a = b ∧ P(a) ∧ ¬P(b)", theory="euf"),
        solver.solve("x = y ∧ x - y = 1", theory="lra", script="lemma {x ≠ y, x - y ≠ 1}"),
        solver.solve("f(c) ≠ f(a) ∧ c = d ∧ a = d ∧ a = c", theory="euf", lemma="core"),
        solver.solve("f(c) ≠ f(a) ∧ c = d ∧ d = d ∧ c ≠ g(a, f(d)) ∧ a = c", theory="euf", lemma="core"),
    ]


@cache
def seeded_runs(algorithm):
    """Also for "theories": all three searches, under each theory."""
    if algorithm == "theories":
        return _under_theories()
    rng, runs = random.Random(algorithm), []
    for text, options in seeded_lessons(algorithm):
        run = solver.solve(text, **options)
        runs.append(
            _with_a_choice(rng, text, options, run) if algorithm in SEARCHES and rng.random() < 0.3 else run
        )
    runs += [_written(rng, algorithm) for _ in range(60 if algorithm in SEARCHES else 0)]
    runs += [_by_a_student(rng) for _ in range(40 if algorithm == "cdcl" else 0)]
    if algorithm == "cdcl":  # which learns the clause of a UIP that is neither the first nor the last
        runs.append(solver.solve("a → b, b → c, c → d, ¬c ∨ ¬d", script="decide a\nconflict\nlearn {¬b}"))
    if algorithm == "resolution":
        runs.append(solver.solve("a ⊕ b", algorithm=algorithm, script="resolve c1 c2 {b ¬b}"))
    return runs + [solver.solve(text, algorithm=algorithm) for text in RARE_SHAPES]


@cache
def in_the_page(algorithm):
    """For each of the seeded runs, the output of tests/parity/describe.js."""
    runs = [json.loads(run.to_json()) for run in seeded_runs(algorithm)]
    sentences = boot_data()["methods"][runs[0]["options"]["algorithm"]]["sentences"]
    request = json.dumps({"runs": runs, "sentences": sentences})
    script = ROOT / "tests" / "parity" / "describe.js"
    done = subprocess.run(
        ["node", script], input=request, stdout=subprocess.PIPE, encoding="utf-8", check=True
    )
    return json.loads(done.stdout)
