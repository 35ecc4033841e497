"""Marking, against runs from a generator that shares no code with the checker."""

import itertools
import json
import random

import pytest

import solver
from tests.support.by_hand import Person, resolution_proof, spoilt, written
from tests.support.commands import satstep_command
from tests.support.runs import WRITTEN_RUNS, dimacs, oracle, random_3sat, run_json

FORMULA = "(¬p1 ∨ p2) ∧ (¬p3 ∨ p4) ∧ (¬p5 ∨ ¬p6) ∧ (p6 ∨ ¬p5 ∨ ¬p2)"
START = "decide p1; propagate p2; decide p3; propagate p4; decide p5; propagate ¬p6; conflict c4"
END = "learn {¬p2 ¬p5}; backjump @1; propagate ¬p5; decide p4; sat"
FOUR = "(a ∨ b) ∧ (a ∨ ¬b) ∧ (¬a ∨ b) ∧ (¬a ∨ ¬b)"


def lines(*texts):
    return "; ".join(texts).split("; ")


def students(count):
    for seed in range(count):
        rng = random.Random(seed)
        algorithm = ("cdcl", "dpll", "cdcl", "dpll", "backtracking")[seed % 5]
        clauses = random_3sat(
            seed, rng.randint(4, 5) if algorithm == "backtracking" else rng.randint(6, 11), 4.6
        )
        options = {"algorithm": algorithm}
        if algorithm == "cdcl":
            options["learning"] = rng.choice(["first-uip", "first-uip", "last-uip", "decisions"])
        person = Person(rng, clauses, **options)
        person.run()
        yield rng, dimacs(clauses), options, person


def proofs(count):
    unsatisfiable = (each for seed in itertools.count() if oracle(each := random_3sat(seed, 5, 6)) == "unsat")
    for seed, clauses in enumerate(itertools.islice(unsatisfiable, count)):
        rng = random.Random(seed)
        yield rng, dimacs(clauses), resolution_proof(rng, clauses)


def test_every_legal_search_gets_full_marks_however_much_it_names():
    for rng, text, options, person in students(300):
        leaves_out = rng.choice([(), ("clause",), ("resolve",), ("clause", "resolve")])
        steps = [step for step in person.steps if step["kind"] not in leaves_out]
        work = [written({k: v for k, v in step.items() if k not in leaves_out}, rng) for step in steps]
        assert solver.check(text, work, **options) == {"ok": True, "score": 1, "faults": []}


def test_one_spoilt_line_is_faulted_at_that_line_and_costs_once():
    counts = []
    for rng, text, options, person in students(300):
        index = rng.randrange(len(person.steps))
        if step := spoilt(person, index, rng):
            work = [written(each) for each in person.steps]
            work[index] = written(step)
            report = solver.check(text, "\n".join(work), **options)
            assert (report.ok, report.faults[0].line) == (False, index + 1)
            assert 0.5 < report.score < 1 or len(work) < 8
            counts.append(len(report.faults))
    assert counts.count(1) > 0.98 * len(counts) > 250


def test_a_conflict_or_a_backtrack_left_out_is_one_fault():
    counts = []
    for rng, text, options, person in students(100):
        needed = [at for at, step in enumerate(person.steps) if step["kind"] in ("conflict", "backtrack")]
        if needed:
            index = rng.choice(needed)
            report = solver.check(
                text, [written(s) for at, s in enumerate(person.steps) if at != index], **options
            )
            assert report.faults[0].line == index + 1
            counts.append(len(report.faults))
    assert counts.count(1) > 0.95 * len(counts)


def test_half_the_work_earns_a_share_and_a_bare_verdict_nothing():
    halves = []
    for _, text, options, person in students(150):
        work = [written(step) for step in person.steps]
        half, bare = (solver.check(text, part, **options) for part in (work[: len(work) // 2], work[-1:]))
        assert [fault.kind for fault in half.faults] == ["unfinished"]
        assert 0 < half.score < 1
        assert (bare.ok, bare.score, len(bare.faults)) == (False, 0, 1)
        halves.append(half.score)
    assert 0.4 < sum(halves) / len(halves) < 0.6


def test_resolution_proofs_whole_spoilt_and_halved():
    for rng, text, work in proofs(120):
        assert solver.check(text, work, algorithm="resolution").score == 1
        assert solver.check(text, work[: len(work) // 2], algorithm="resolution").score < 1
        assert solver.check(text, "unsat", algorithm="resolution").score == 0
        index = rng.randrange(len(work))
        first, second = work[index].split()[1:3]
        wrong = [
            f"resolve {first} {first}",
            f"resolve {first} c999",
            f"resolve {first} {second} {{x1 -x1 x2 -x2}}",
        ]
        work[index] = rng.choice(wrong)
        report = solver.check(text, work, algorithm="resolution")
        assert report.faults[0].line == index + 1
        assert len(report.faults) == 1 or index == len(work) - 1


@pytest.mark.parametrize(
    "padding",
    [
        "decide p3; propagate p4; restart",
        "restart; restart",
        "decide p5; propagate ¬p6; propagate ¬p2; propagate ¬p1; restart",
    ],
)
@pytest.mark.parametrize(
    "work", [START, f"{START}; learn {{¬p5}}; {END.partition('; ')[2]}"], ids=["unfinished", "wrong"]
)
def test_padding_earns_nothing(padding, work):
    plain = solver.check(FORMULA, lines(work))
    assert solver.check(FORMULA, lines(*[padding] * 10, work)).score == plain.score < 1


def test_idle_decisions_and_repeated_resolutions_earn_nothing():
    assert solver.check(FORMULA, "decide q1; decide q2; decide q3").score == 0
    once, often = (
        solver.check(FOUR, ["resolve c1 c2 {a}"] * n, algorithm="resolution").score for n in (1, 20)
    )
    assert once == often == 0.333


@pytest.mark.parametrize(
    ("work", "options", "line", "words"),
    [
        (
            "decide p1; decide p3",
            {},
            2,
            "c1 = (¬p1 ∨ p2) is unit: it forces p2. Propagate before you decide.",
        ),
        ("decide p1; decide ¬p2; decide p3", {"algorithm": "backtracking"}, 3, "c1 = (¬p1 ∨ p2) is false."),
        ("given p1", {}, 1, "A literal can be given only by the task."),
        ("decide p1; propagate", {}, 2, "Say what is propagated"),
        (f"{START}; learn", {}, 8, "Write the clause that is learned"),
        (f"{START}; learn {{¬p1 ¬p5}}", {}, 8, "it is not the clause that this task learns (first UIP)"),
        (f"{START}; {END}", {"learning": "decisions"}, 8, "(only decisions)"),
        (f"{START}; backjump", {}, 8, "A backjump needs a learned clause"),
        ("decide p3", {"heuristic": "ordered"}, 1, "(first in order), which points to p1."),
        ("decide p1", {"order": ["p4"]}, 1, "which points to p4."),
        ("decide p5", {"heuristic": "dlis"}, 1, "(DLIS), which points to ¬p5."),
        ("decide p3", {"polarity": "false"}, 1, "the value to try for p3 is false."),
        ("decide p3", {"decisions": ["-p2"]}, 1, "the next decision is ¬p2."),
        ("decide p2", {"algorithm": "dpll", "pure_literals": True}, 1, "¬p1 is pure."),
        ("decide p2", {"pure_literals": True}, 1, "¬p1 is pure."),
        ("pure ¬p1", {"algorithm": "dpll", "pure_literals": False}, 1, "does not use the pure literal rule"),
        (
            "decide p1; propagate p2",
            {"pure_in_cdcl": True, "pure_first": True, "script": "decide p1"},
            2,
            "¬p3 is pure",
        ),
        (
            "decide p1; propagate p2; decide p5; propagate p6",
            {"propagation": "textbook"},
            4,
            "c3 = (¬p5 ∨ ¬p6) is next",
        ),
        (f"{START}; {END}", {"stop": "assigned"}, 12, "every variable gets a value, and p3 has none yet."),
        ("pure ¬p1; pure ¬p3; pure ¬p5; decide p2", {"stop": "satisfied"}, 4, "Every clause is true already"),
        (
            "decide p1; decide ¬p2; conflict",
            {"algorithm": "backtracking", "prune": False},
            3,
            "only full assignments",
        ),
    ],
)
def test_a_fault_and_a_convention_that_is_named(work, options, line, words):
    fault = solver.check(FORMULA, lines(work), **options).faults[0]
    assert fault.line == line
    assert words in fault.message


def test_the_solvers_own_run_meets_any_conventions_that_it_was_made_under(client):
    for seed in range(80):
        rng, algorithm = random.Random(seed), ("cdcl", "dpll")[seed % 2]
        options = {
            "algorithm": algorithm,
            "heuristic": rng.choice(["ordered", "dlis", "moms", "vsids", "vsids-literals", "most-frequent"]),
            "polarity": rng.choice(["auto", "true", "false", "saved"]),
            "propagation": rng.choice(["textbook", "fifo", "by-variable", "watched"]),
            "stop": rng.choice(["assigned", "satisfied"]),
            "decisions": rng.choice([[], [-2, 1]]),
            "pure_in_cdcl" if algorithm == "cdcl" else "pure_literals": rng.random() < 0.5,
            "minimize": rng.random() < 0.3,
        }
        text = dimacs(random_3sat(seed, 12))
        assert solver.check(
            text, [written(step) for step in run_json(text, **options)["steps"]], **options
        ).ok


def test_a_learned_clause_may_leave_out_level_0():
    text = "z ∧ (¬z ∨ ¬a ∨ b) ∧ (¬a ∨ ¬b)"
    for clause in ("{¬a}", "{¬a ¬z}"):
        assert solver.check(
            text, f"propagate z; decide a; propagate b; conflict; learn {clause}; backjump; propagate ¬a; sat"
        ).ok


def test_what_follows_from_a_wrong_clause_is_no_further_fault():
    report = solver.check(
        FORMULA, lines(START, "resolve ¬p6 {¬p5}; learn {¬p5}; backjump @0; propagate ¬p5; decide p4; sat")
    )
    assert [fault.line for fault in report.faults] == [8]
    wrong = "resolve c1 c2 {a c}; resolve c3 c4 {¬a}; resolve c6 c7 {c}; resolve c8 c5 {}"
    assert [
        fault.line for fault in solver.check(f"{FOUR} ∧ ¬c", lines(wrong), algorithm="resolution").faults
    ] == [1, 4]


def test_the_tasks_script_may_be_repeated_or_taken_as_done():
    case = WRITTEN_RUNS[0]
    options = {"script": case["script"][:3], "until": "backjump"}
    for work in (case["script"], case["script"][3:]):
        assert solver.check(case["formula"], [*work, "backjump @3"], **options).ok
        assert [fault.kind for fault in solver.check(case["formula"], work, **options).faults] == [
            "unfinished"
        ]
    rests = solver.check("(¬a ∨ b) ∧ (¬a ∨ ¬b)", "propagate b; conflict\nunsat", script="given a")
    assert rests.faults[0] == {
        "line": 2,
        "kind": "verdict",
        "message": "The conflict rests on a given literal, so it gives no verdict.",
    }


def test_resolving_on_two_variables_is_explained():
    [fault, _] = solver.check(FOUR, "resolve c1 c4 {}", algorithm="resolution").faults
    assert fault.kind == "two-pivots"
    assert (
        "clash on a and b, but a resolution removes one variable only. On a it gives (b ∨ ¬b), a tautology."
        in fault.message
    )


def test_a_satisfiable_set_is_done_when_it_is_saturated():
    text = "(a ∨ b) ∧ (¬a ∨ c) ∧ (¬b ∨ c)"
    work = ["resolve c1 c2 {b c}", "resolve c4 c3 {c}", "sat"]
    assert solver.check(text, work, algorithm="resolution").ok
    assert solver.check(text, work[::2], algorithm="resolution").faults[0].kind == "verdict"


def test_any_text_gets_a_report():
    for rng, text, options, person in students(60):
        work = [written(step) for step in person.steps] + [
            "given x1",
            "x2",
            "x1ᵈ x3",
            "what?",
            "learn {}",
            "forget c99",
        ]
        rng.shuffle(work)
        report = solver.check(text, work[:25], **options)
        assert not report.ok
        assert 0 <= report.score < 1


def test_the_library_the_api_and_the_command_line_agree(client, tmp_path):
    work, options = "decide p1\npropagate p4 c2", {"algorithm": "dpll"}
    report = solver.check(FORMULA, work, **options)
    assert report.faults[0].message == "c2 = (¬p3 ∨ p4) is not unit: ¬p3 and p4 are both unassigned."
    reply = client.post("/api/check", json={"formula": FORMULA, "options": options, "work": work})
    (tmp_path / "f.txt").write_text(FORMULA, encoding="utf-8")
    (tmp_path / "w.txt").write_text(work, encoding="utf-16")
    done = satstep_command("check", tmp_path / "f.txt", tmp_path / "w.txt", "--algorithm", "dpll")
    assert (reply.status_code, done.returncode) == (200, 0)
    assert reply.json == json.loads(done.stdout) == json.loads(report.to_json())


@pytest.mark.parametrize(
    ("changes", "status", "words"),
    [
        ({"formula": "a |"}, 400, ""),
        ({"work": 7}, 400, "work must be a text"),
        ({"work": "#\n" * 250_001}, 413, "over the limit"),
        ({"options": {"algorithm": "tableau"}}, 400, "Use one of: cdcl, dpll, backtracking, resolution."),
        ({"options": {"algorithm": "dpll", "until": "backjump"}}, 400, "Only CDCL backjumps"),
        ({"options": {"script": "propagate p2"}}, 400, "Line 1 of the script"),
        ({"options": {"script": f"{START}; {END}"}}, 400, "no work is left to check"),
        ({"options": {"max_steps": 3}}, 413, "Stopped at the limit of 3 steps"),
    ],
)
def test_a_task_that_cannot_be_used_is_refused(client, changes, status, words):
    reply = client.post("/api/check", json={"formula": FORMULA, "work": START} | changes)
    assert reply.status_code == status
    assert words in reply.json["error"]["message"]


def test_moves_that_lead_to_no_conflict_earn_next_to_nothing():
    text = FOUR + "".join(f" ∧ (x{n} ∨ y{n})" for n in range(20))
    idle = [f"decide ¬x{n}; propagate y{n}" for n in range(20)]
    useful = ["decide a; propagate b; conflict; learn {¬a}; backjump @0"]
    assert solver.check(text, idle).score < 0.15
    assert solver.check(text, idle + useful).score == solver.check(text, useful).score > 0.5


@pytest.mark.parametrize(
    ("text", "work", "algorithm", "line"),
    [
        (
            "(¬a ∨ ¬b ∨ c) ∧ (¬c ∨ d) ∧ (¬c ∨ ¬d ∨ ¬a) ∧ (¬c ∨ ¬d ∨ ¬b)",
            "decide a; decide b; propagate c; propagate d; conflict; "
            "learn {a ¬b}; backjump; propagate ¬b c5; decide ¬c; sat",
            "cdcl",
            6,
        ),
        (
            "(a ∨ b) ∧ (¬a ∨ c) ∧ (¬b ∨ c) ∧ (¬c ∨ d) ∧ ¬d",
            "resolve c3 c6 {c}; resolve c4 c7 {d}; resolve c5 c8 {}",
            "resolution",
            1,
        ),
        (
            "(¬e ∨ ¬x ∨ y) ∧ (s ∨ ¬u ∨ ¬x) ∧ (e ∨ u ∨ y) ∧ (¬e ∨ ¬s) ∧ (¬b ∨ ¬e ∨ u) ∧ (¬e ∨ x)",
            "decide b; decide e; propagate ¬s c4; propagate u c5; propagate x c6; conflict c2; learn {¬e}; "
            "backjump @0; propagate ¬e c7; decide b; decide s; decide u; sat",
            "cdcl",
            7,
        ),
        ("(a ∨ b ∨ c) ∧ (¬a ∨ b)", "resolve c1 c2 {b}", "resolution", 1),
        (FOUR, "aᵈ; aᵈ b; ¬a; ¬a b; conflict; fail", "dpll", 3),
    ],
    ids=["sign", "missing resolvent", "too short", "saturation", "missing conflict"],
)
def test_one_slip_is_one_fault(text, work, algorithm, line):
    assert [fault.line for fault in solver.check(text, lines(work), algorithm=algorithm).faults] == [line]
