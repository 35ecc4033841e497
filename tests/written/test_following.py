"""Scripts are followed move for move, and what they leave out is filled in."""

import itertools
import json
import random

import pytest

import solver
from solver.methods.refutation import refutation
from solver.methods.search.replay.writing import written_out
from tests.support.by_hand import Person, spoilt, written
from tests.support.check_run import check_run
from tests.support.runs import WRITTEN_RUNS, brief, dimacs, oracle, random_3sat, run_json
from tests.support.seeded_runs import SEARCHES, seeded_runs

CHAIN = "(¬a ∨ b) ∧ (¬b ∨ c) ∧ (¬a ∨ d) ∧ (¬c ∨ e) ∧ (¬c ∨ ¬e) ∧ (f ∨ g)"


def briefs(text, script, **options):
    run = run_json(text, script=script, **options)
    check_run(run)
    return [brief(run, step).rpartition(" @")[0] for step in run["steps"]]


def plain(step):
    return {name: value for name, value in step.items() if name not in ("lbd", "chosen")}


def people(count, **manner):
    for seed in range(count):
        rng = random.Random(seed)
        algorithm = SEARCHES[seed % 4 % 3]
        clauses = random_3sat(
            seed, rng.randint(4, 6 if algorithm == "backtracking" else 12), rng.choice([3, 5])
        )
        yield rng, clauses, algorithm, Person(rng, clauses, algorithm, **manner)


@pytest.mark.parametrize("case", WRITTEN_RUNS, ids=lambda case: case["name"])
def test_a_published_run_is_replayed_move_for_move(case):
    run = run_json(case["formula"], **case["options"], script="\n".join(case["script"]))
    check_run(run)
    assert run["result"] == case["result"]
    lines = run["legend"]["script"]["lines"]
    assert [line for line in lines if line] == list(range(1, len(case["script"]) + 1))
    for step, line in zip(run["steps"], lines, strict=False):
        said, made = (
            set(text.replace("{", " ").replace("}", " ").split())
            for text in (case["script"][line - 1], brief(run, step))
        )
        assert said <= made or not line


@pytest.mark.parametrize("algorithm", SEARCHES)
def test_a_recorded_run_written_out_and_read_back_gives_the_same_steps(algorithm):
    for run in seeded_runs(algorithm):
        if run.steps:
            text = dimacs([*run.clauses]).replace(
                f"cnf {max(map(abs, sum(run.clauses, (0,))))}", f"cnf {len(run.variables)}"
            )
            renamed = solver.Run(**{name: getattr(run, name) for name in run.__struct_fields__})
            renamed.variables = [f"x{number}" for number in range(1, len(run.variables) + 1)]
            script = written_out(renamed, len(run.steps))
            options = {"prune": run.options.prune} if algorithm == "backtracking" else {}
            again = run_json(text, algorithm=algorithm, script=script, **options)
            steps = json.loads(run.to_json())["steps"]
            recorded = list(map(plain, itertools.takewhile(lambda step: step["kind"] != "model", steps)))
            assert [plain(step) for step in again["steps"][: len(recorded)]] == recorded


@pytest.mark.parametrize(
    "text",
    [
        "(c1 ∨ c2) ∧ (¬c1 ∨ c3) ∧ (¬c1 ∨ ¬c3) ∧ (c1 ∨ ¬c2)",
        "(on ↔ unit) ∧ (level ⊕ on) ∧ (sat ↔ ¬unit) ∧ (sat ⊕ level)",
        "(x_{1,2} ⊕ é) ∧ (é ⊕ φ) ∧ (φ ⊕ x_{1,2})",
        "(a ⊕ A) ∧ (A ⊕ t) ∧ (t ⊕ a)",
        "(雨 ⊕ 湿) ∧ (湿 ⊕ door_open) ∧ (door_open ⊕ 雨)",
    ],
)
@pytest.mark.parametrize("cnf", ["distribute", "tseitin"])
def test_awkward_names_are_read_back(text, cnf):
    run = solver.solve(text, cnf=cnf)
    assert run.stats["learned"]
    assert solver.solve(text, cnf=cnf, script=written_out(run, len(run.steps))).steps == run.steps


def test_random_legal_runs_are_followed_in_any_notation():
    for rng, clauses, algorithm, person in people(300, is_lecturer=True):
        steps = person.run(givens=rng.choice([0, 0, 2]))
        run = run_json(dimacs(clauses), algorithm=algorithm, script=[written(step, rng) for step in steps])
        assert [plain(step) for step in run["steps"][: len(steps)]] == steps
        check_run(run)


def test_a_spoilt_line_is_refused_at_that_line():
    for rng, clauses, algorithm, person in people(400, is_lecturer=True):
        lines = [written(step) for step in person.run()]
        index = rng.randrange(len(lines))
        if step := spoilt(person, index, rng):
            lines[index] = written(step)
            with pytest.raises(solver.InputError) as refusal:
                solver.solve(dimacs(clauses), algorithm=algorithm, script=["# a comment", *lines])
            assert refusal.value.line == index + 2, (lines[index], refusal.value.message)


def test_the_solver_goes_on_from_anywhere_under_any_options_and_is_never_wrong():
    unknown = 0
    for rng, clauses, algorithm, person in people(500, is_lecturer=True):
        steps = person.run(givens=rng.choice([0, 1, 3]))
        options = {
            "algorithm": algorithm,
            "propagation": rng.choice(["textbook", "fifo", "by-variable", "watched"]),
            "heuristic": rng.choice(["ordered", "vsids", "dlis", "vsids-literals"]),
            "learning": rng.choice(["first-uip", "last-uip", "decisions"]),
            "minimize": rng.random() < 0.3,
            "pure_literals": rng.random() < 0.3,
            "pure_in_cdcl": rng.random() < 0.3,
            "script": [written(step) for step in steps[: rng.randint(1, len(steps))]],
        }
        run = run_json(dimacs(clauses), **options)
        check_run(run)
        if run["result"] == "unknown":
            unknown += 1
            givens = {step["literal"] for step in steps if step["kind"] == "given"}
            assert set() < set(run["legend"]["script"]["rests_on"]) <= givens
            assert "rests on the given" in run["answer"]
        else:
            assert run["result"] == oracle(clauses)
        if run["result"] == "unsat":
            proof = refutation(solver.solve(dimacs(clauses), **options))
            assert proof[-1].literals == ()
            assert all(node.parents or 0 < node.clause <= len(clauses) for node in proof)
    assert 20 < unknown < 300


@pytest.mark.parametrize(
    "kept", [("decide", "backtrack"), ("decide", "conflict", "learn", "backtrack", "sat", "unsat")]
)
@pytest.mark.parametrize("propagation", ["textbook", "fifo"])
def test_a_run_without_its_propagations_and_resolutions_is_filled_in_again(kept, propagation):
    for seed in range(40):
        algorithm = "cdcl" if "learn" in kept and seed % 2 else "dpll"
        text, options = dimacs(random_3sat(seed, 12)), {"algorithm": algorithm, "propagation": propagation}
        steps = run_json(text, **options)["steps"]
        script = [written(step) for step in steps if step["kind"] in kept]
        assert run_json(text, **options, script=script)["steps"] == steps


def test_only_the_propagations_that_a_move_needs_are_filled_in():
    assert briefs(CHAIN, "decide a; propagate e c4; conflict c5")[:5] == [
        "decide a", "propagate b c1", "propagate c c2", "propagate e c4", "conflict c5",
    ]  # fmt: skip
    assert briefs(CHAIN, "decide a; propagate ¬e")[:4] == [
        "decide a",
        "propagate b c1",
        "propagate c c2",
        "propagate -e c5",
    ]


def test_a_propagation_is_found_where_the_solver_would_take_the_other_value():
    text = "(¬a ∨ b) ∧ (¬a ∨ ¬b) ∧ (b ∨ c)"
    assert briefs(text, "decide a; propagate c")[:3] == ["decide a", "propagate -b c2", "propagate c c3"]


def test_resolutions_are_filled_in_before_a_resolve():
    assert briefs(CHAIN, "decide a; conflict c5; resolve b")[6:9] == [
        "resolve e c4 {-c}", "resolve c c2 {-b}", "resolve b c1 {-a}",
    ]  # fmt: skip


def test_a_log_may_restart_before_it_propagates_the_learned_clause():
    steps = briefs(CHAIN, "decide a; learn {¬c}; backjump 0; restart; propagate ¬c c7; propagate ¬b")
    assert steps[-1] == "sat"
    assert steps[8:12] == ["backjump", "propagate -c c7", "restart", "propagate -b c2"]


@pytest.mark.parametrize("algorithm", ["cdcl", "dpll"])
def test_a_verdict_stands_only_if_it_needs_no_given(algorithm):
    needed = solver.solve("(¬a ∨ b) ∧ (¬a ∨ ¬b) ∧ (c ∨ a)", algorithm=algorithm, script="given c; given a")
    assert (needed.result, needed.model) == ("unknown", None)
    assert needed.answer == (
        "Unknown: the conflict rests on the given a, so it does not show that the formula is unsatisfiable."
    )
    idle = solver.solve("(a ⊕ b) ∧ (a ↔ b) ∧ (c ∨ d)", algorithm=algorithm, script="given c")
    assert idle.result == "unsat"


def test_a_decided_variable_need_occur_in_no_clause():
    run = run_json("(a ∧ c) ∨ ¬(a ∨ c)", cnf="tseitin", script="decide ¬b")
    assert run["variables"][:3] == ["a", "b", "c"]
    assert "b occurs in no clause, only in the written run." in run["notes"]
    assert (run["result"], -2 in run["model"]) == ("sat", True)
    assert run_json("p cnf 2 1\n1 2 0", script="decide 5")["variables"] == ["x1", "x2", "x3", "x4", "x5"]


def test_a_run_that_names_no_clause_is_followed_whichever_it_meant():
    for _, clauses, algorithm, person in people(200):
        steps = [step for step in person.run() if step["kind"] != "resolve"]
        script = [
            written({name: value for name, value in step.items() if name != "clause"}) for step in steps
        ]
        run = run_json(dimacs(clauses), algorithm=algorithm, script=script)
        check_run(run)
        assert [line for line in run["legend"]["script"]["lines"] if line] == list(range(1, len(steps) + 1))


def test_what_marking_accepts_a_script_accepts():
    put_off = 0
    for rng, clauses, algorithm, person in people(200, puts_off_assertions=True):
        work = [written(step, rng) for step in person.run()]
        assert solver.check(dimacs(clauses), work, algorithm=algorithm).ok
        run = run_json(dimacs(clauses), algorithm=algorithm, script=work)
        check_run(run)
        assert run["result"] == person.steps[-1]["kind"]
        kinds = [step["kind"] for step in run["steps"]]
        put_off += ("backjump", "pure") in itertools.pairwise(kinds)
    assert put_off


def test_a_pure_literal_may_come_before_the_asserted_one():
    script = "decide a; propagate b; conflict c2; learn {¬a}; backjump; pure c; propagate ¬a; sat"
    assert briefs("(¬a ∨ b) ∧ (¬a ∨ ¬b) ∧ (c ∨ d)", script)[-4:] == [
        "backjump",
        "pure c",
        "propagate -a c4",
        "sat",
    ]


def test_the_last_clause_of_the_formula_cannot_be_forgotten():
    with pytest.raises(solver.InputError, match="c6 is part of the formula"):
        solver.solve(CHAIN, script="forget c6")
