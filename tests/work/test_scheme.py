"""The marking scheme, on a class's work and as properties over generated tasks."""

import functools
import itertools
import json
import random
import re

import pytest

import solver
from solver.teaching.drills import DIFFICULTIES, KINDS, drill
from tests.support.by_hand import Person, resolution_proof, written
from tests.support.runs import DATA, brief, run_json

ASSIGNMENT = json.loads((DATA / "class" / "assignment.json").read_text(encoding="utf-8"))
MARKS = json.loads((DATA / "marks.json").read_text(encoding="utf-8"))


def report(number, work):
    task = ASSIGNMENT["tasks"][number - 1]
    return solver.check(task["formula"], work, **task["options"])


@pytest.mark.parametrize("case", MARKS, ids=lambda case: case["kind"])
def test_work_scores_within_its_range(case):
    assert case["least"] <= report(case["task"], case["work"]).score <= case["most"]


DPLL, CDCL = (MARKS[index]["work"] for index in (0, 1))
PROOF = ["a ∨ ¬b", "a ∨ d", "d", "¬c", "b", "c ∨ ¬d", "c", "□"]
PARENTS = [(5, 6), (9, 8), (10, 4), (11, 2), (12, 1), (13, 7), (14, 11), (15, 12)]
PREMISES = [
    f"{n}. {c.strip('()')}   premise" for n, c in enumerate(ASSIGNMENT["tasks"][3]["formula"].split(" ∧ "), 1)
]


def proof(form, first=9):
    def label(number):
        return number if number < 9 else number - 9 + first

    lines = zip(PROOF, PARENTS, strict=True)
    return [form.format(label(n), clause, *map(label, pair)) for n, (clause, pair) in enumerate(lines, 9)]


NOTATIONS = [
    (1, DPLL.replace("propagate", "UnitPropag").replace("backtrack", "Backtrak").replace("flict", "filct")),
    (1, DPLL.replace("backtrack ¬", "backtrack ")),
    (1, DPLL.replace("backtrack ¬", "split ¬")),
    (1, DPLL.replace("backtrack ¬", "backtrack, try ¬")),
    (1, DPLL.replace("conflict c6", "c6 is false").replace("sat", "So the formula is satisfiable")),
    (1, DPLL.replace("sat", "model: ¬a, ¬b, c, d, ¬e")),
    (2, CDCL.replace("backjump @0\npropagate ¬a", "¬a@0").replace("¬a@0", "propagate ¬a @0")),
    (2, CDCL.replace("decide a\npropagate ¬d\npropagate ¬e", "a@1d ¬d@1 ¬e@1")),
    (2, CDCL.replace("learn {¬a}", "learn L1 = {¬a}").replace("propagate ¬a", "propagate ¬a by L1")),
    (2, CDCL.replace("learn {¬d ¬f}", "resolve e c8 {¬d}")),
    (3, "conflict c7\nfirst UIP: b\nlearned clause: ¬b ∨ d\nbackjump level: 1"),
    (3, "b is the 1-UIP\nconflict clause: (¬b ∨ d)\nassertion level = 1"),
    (3, "learn {¬b d} (UIP b)\nbacktrack to level 1"),
    (3, "learn ¬b ∨ d (first UIP)\nbackjump\npropagate ¬b @1"),
    (3, "R1 = Res(c7, c5) = {¬b ¬f g}\nR2 = Res(R1, c3) = {¬b g}\nR3 = Res(R2, c1) = {¬b d}\n"
     "learn R3\nbackjump @1"),
    (3, "c8 = Res(c7, c5) = {¬b ¬f g}\nc9 = Res(c8, c3) = {¬b g}\nc10 = Res(c9, c1) = {¬b d}\n"
     "learn c10\njump to 1"),
    (3, "8. ¬b ∨ ¬f ∨ g [7, 5]\n9. ¬b ∨ g [8, 3]\n10. ¬b ∨ d [9, 1]\nbackjump to level 1"),
    (3, "C0 = {¬a ¬b g}\nC1' = {¬b ¬f g}\n¬b ∨ g\n¬b ∨ d\nbackjump @1".replace("C1'", "D")),
    (3, "resolve c7 with c5 on a: ¬b ∨ ¬f ∨ g\nresolve with c3 on f: ¬b ∨ g\nresolve c1 {¬b d}\nbackjump 1"),
    (3, "resolve {¬a ¬b g} {a ¬f} {¬b ¬f g}\nlearn c8: ¬b ∨ d\nbackjump @1"),
    *(
        (4, "\n".join(proof(form)))
        for form in (
            "{}. {} ({}, {})",
            "({}) {}   from {} and {}",
            "{}. {}    Res {},{}",
            "{}: {}  (resolution {}, {})",
            "{}) {}  {}+{}",
            "c{} = {{{}}} from c{}, c{}",
            "{0}. {2}, {3} ⊢ {1}",
        )
    ),
    (4, "\n".join([*PREMISES, *proof("{}. {}   {}, {}")])),
    (4, "\n".join(proof("{}. {} [{}, {}]", first=21))),
    (4, "R1 = Res(C5, C6) = {a, ¬b}\nR2 = Res(R1, C8) = {a, d}\n{a, d}, {¬a, d} ⊢ {d}\n{¬c} from {d} and c2\n"
     "b (1, 12)\nc ∨ ¬d (13, 7)\nc (14, 11)\nempty clause"),
]  # fmt: skip


@pytest.mark.parametrize(("number", "work"), NOTATIONS, ids=range(len(NOTATIONS)))
def test_spelling_is_not_the_subject_in_marking_or_in_a_script(number, work):
    assert report(number, work) == {"ok": True, "score": 1, "faults": []}
    task = ASSIGNMENT["tasks"][number - 1]
    script = task["options"].get("script", "") + work.removeprefix("conflict c7\n")
    run = solver.solve(task["formula"], algorithm=task["options"]["algorithm"], script=script)
    assert run.result == ("unsat" if number == 4 else "sat")


def without(work, word):
    return "\n".join(line for line in work.split("\n") if not line.startswith(word))


@pytest.mark.parametrize(
    ("number", "work", "score", "faults"),
    [
        (1, without(DPLL, "conflict"), 18 / 19, 1),
        (1, DPLL.replace("propagate", "decide"), 20 / 21, 1),
        (1, DPLL.replace("conflict c", "conflict c1"), 20 / 21, 1),
        (1, DPLL.replace("propagate d\n", "", 1), 1, 0),  # nothing needs it before the conflict
        (1, DPLL.replace("propagate ¬e\n", "", 1), 20 / 21, 1),
        (1, DPLL.replace("propagate ¬e", "propagate e", 1), 20 / 21, 1),
        (1, DPLL.replace("propagate c", "propagate z", 1), 20 / 21, 1),
        (1, DPLL.replace("sat", "unsat"), 20 / 21, 1),
        (1, DPLL.removesuffix("sat"), 20 / 21, 1),
        (1, DPLL.replace("decide b", "decide b @7", 1).replace("c6", "c6 @1"), 0.999, 1),
        (1, f"I begin with the first variable!\n{DPLL}", 0.999, 1),
        (1, DPLL.replace("propagate d", "propagate ¬a\npropagate d", 1), 21 / 22, 1),
        (2, without(CDCL, "backjump"), 20 / 21, 1),
        (2, CDCL.replace("@0", "@1"), 21 / 22, 1),
        (2, without(CDCL, "learn"), 16 / 22, 2),
        (3, "resolve a c5 {¬b ¬f g}\nresolve f c3 {¬b g}", 2 / 9, 1),
        (3, "resolve a c5 {¬b ¬f g}\nresolve f c3 {¬b g}\nresolve g c1 {¬b d}", 2 / 3, 1),
        (3, "resolve a c5 {¬b ¬f}\nlearn {¬b d}\nbackjump @1", 2 / 3, 1),
        (3, "resolve a c5 {¬b ¬f g}\nresolve f c3 {¬b g e}\nresolve g c1 {¬b d e}\nbackjump @1", 5 / 9, 1),
        (3, "first UIP b", 1 / 6, 1),
        (3, "first UIP f\nlearn {¬b d}\nbackjump @1", 1 / 2, 1),
        (3, "learn {¬b d}\nbackjump @2", 2 / 3, 1),
        (3, "learn {¬b d}\nbackjump ¬b", 2 / 3, 1),
        (3, "learn {d e h}\nbackjump @2", 0, 1),
        (3, "learn {¬b}\nbackjump @0", 1 / 3, 1),
        (3, "learn {i}\nbackjump @1", 0, 1),
        (3, "resolve a\nresolve f\nresolve g\nlearn\nbackjump @1", 0, 1),
        (3, "backjump @1", 0, 1),
        (3, "backjump @0\nbackjump @1\nlearn {¬b d}", 0, 2),
        (4, "resolve c5 c6\nresolve c9 c8", 1 / 6, 1),
    ],
    ids=range(30),
)
def test_what_one_slip_or_one_habit_costs(number, work, score, faults):
    found = report(number, work)
    assert (found.score, len(found.faults)) == (round(score, 3), faults), found


def test_a_decision_on_a_name_that_is_not_in_the_formula_is_pointed_out():
    [fault, _] = solver.check("a ∨ b", "decide z").faults
    assert fault.message == "The formula has no variable “z”. Its variables are a and b."


def test_a_script_notes_the_verbs_that_it_corrects():
    assert solver.solve("a", script="propogate a").notes == ["“propogate” was read as propagate."]


@functools.cache
def generated(kind):
    return [drill(kind, difficulty, seed) for difficulty in DIFFICULTIES for seed in range(3)]


def solution(formula, options):
    """The solver's own moves, after those of the task."""
    run = run_json(formula, **{name: value for name, value in options.items() if name != "until"})
    steps = run["steps"][options.get("script", "").count("\n") :]
    if options.get("until"):
        steps = steps[: [step["kind"] for step in steps].index("backjump") + 1]
    return run, steps


@pytest.mark.parametrize("kind", KINDS)
def test_work_that_names_nothing_earns_nothing(kind):
    rng = random.Random(1)
    words = ["propagate", "conflict", "backtrack", "resolve", "learn", "backjump", "sat", "unsat", "restart"]
    for formula, options in generated(kind):
        in_order = [step["kind"] for step in solution(formula, options)[1]]
        for work in (in_order, [word for word in in_order if word != "decide"], rng.choices(words, k=12)):
            assert solver.check(formula, work, **options).score == 0, (formula, work)


@pytest.mark.parametrize("kind", ["backtracking", "dpll", "cdcl"])
def test_a_model_found_elsewhere_forfeits_the_conflicts(kind):
    tried = 0
    for formula, options in [*generated(kind), *(drill(kind, "hard", seed) for seed in range(3, 12))]:
        run = solution(formula, options)[0]
        if run["result"] == "sat" and run["stats"]["conflicts"] >= 3:
            model = [
                brief(run, {"kind": "", "literal": each, "level": 0})[:-3].strip() for each in run["model"]
            ]
            for order in (model, model[::-1], sorted(model, key=lambda name: name.lstrip("-"))):
                direct, steps = solution(
                    formula, {"algorithm": kind, "decisions": order, "stop": "satisfied"}
                )
                for work in (
                    [brief(direct, step) for step in steps],
                    [*(f"decide {each}" for each in order), "sat"],
                ):
                    assert solver.check(formula, work, **options).score <= 0.4, (formula, work)
            tried += 1
    assert tried >= 2


@pytest.mark.parametrize("kind", KINDS)
def test_more_right_work_never_scores_less(kind):
    for formula, options in generated(kind):
        run, steps = solution(formula, options)
        rng, clauses = random.Random(formula), run["clauses"]
        free = {"algorithm": options["algorithm"]}
        if kind == "resolution":
            works = [(resolution_proof(rng, clauses), free)]
        else:
            own = [written(step).replace("x", "") for step in Person(rng, clauses, free["algorithm"]).run()]
            works = [([brief(run, step) for step in steps], options), (own, free)]
        for work, terms in works:
            scores = [solver.check(formula, work[:count], **terms).score for count in range(len(work) + 1)]
            assert (scores[0], scores[-1]) == (0, 1)
            assert all(before <= after for before, after in itertools.pairwise(scores)), (
                formula,
                work,
                scores,
            )


def literals_of(formula):
    return [sign + name for name in sorted(set(re.findall("[a-z]", formula))) for sign in ("", "¬")]


def full_tree(literals):
    if not literals:
        return ["conflict"]
    below = full_tree(literals[2:])
    return [f"decide {literals[0]}", *below, f"backtrack {literals[1]}", *below]


@pytest.mark.parametrize("kind", ["backtracking", "dpll", "cdcl", "resolution"])
def test_work_that_takes_no_look_at_the_clauses_earns_little(kind):
    scores = []
    for formula, options in generated(kind)[3:]:
        literals = literals_of(formula)
        pairs = [f"{{{a} {b}}}" for a, b in itertools.combinations(literals, 2) if a[-1] != b[-1]]
        works = [[*literals * 3, "sat"], [*full_tree(literals[:8]), "sat"]]
        for work in (
            [[*pairs, *(f"{{{each}}}" for each in literals), "{}"]] if kind == "resolution" else works
        ):
            scores.append(solver.check(formula, work, **options).score)
    assert max(scores) <= 0.45
    assert sum(scores) / len(scores) <= 0.25


def test_a_proof_that_names_no_parents_earns_about_half():
    assert report(4, proof("{}. {}")).score == 0.5


@pytest.mark.parametrize("kind", KINDS)
def test_any_moves_at_all_get_a_mark(kind):
    rng = random.Random(kind)
    for formula, options in generated(kind)[:5]:
        literals = literals_of(formula)
        forms = "decide L;decide L;decide L;L;propagate L;propagate L C;pure L;conflict;conflict C;backtrack;"
        forms += "resolve L;resolve C C;learn {L};learn {L L};backjump @1;restart;forget C;uip L;sat;unsat"

        def operand(gap, literals=literals):
            return rng.choice(literals) if gap[0] == "L" else f"c{rng.randint(1, 12)}"

        works = [
            [re.sub("[LC]", operand, each) for each in rng.choices(forms.split(";"), k=9)] for _ in range(12)
        ]
        for work in [*works, [f"decide {each}" for each in literals[::2]]]:
            assert 0 <= solver.check(formula, work, **options).score < 1, (formula, work)


@pytest.mark.parametrize("times", [2, 3])
def test_learning_a_clause_again_earns_nothing(times):
    formula = "¬a ∨ ¬c ∨ b, ¬a ∨ ¬c ∨ ¬b, x ∨ y, x ∨ ¬y, ¬x ∨ y, ¬x ∨ ¬y"
    once = "decide c; decide a; propagate b c1; conflict c2; learn {¬a ¬c}; backjump @1; propagate ¬a"
    again = [f"restart; forget c{number}; {once}" for number in range(7, 6 + times)]
    assert solver.check(formula, "; ".join([once, *again])).score == solver.check(formula, once).score


def test_a_right_start_earns_something_even_if_no_conflict_needs_it():
    formula = "x ∨ y, a ∨ b, a ∨ ¬b, ¬a ∨ b, ¬a ∨ ¬b"
    assert 0 < solver.check(formula, "decide x").score < 0.2


def test_a_bare_conflict_earns_nothing_beside_a_wrong_line_that_names_a_literal():
    options = {"algorithm": "dpll", "script": "decide a; propagate b c1"}
    assert solver.check("¬a ∨ b, ¬a ∨ ¬b", "forget c2; conflict", **options).score == 0


def test_staying_at_the_conflicts_level_is_no_backjump():
    formula = "(¬g ∨ ¬u) ∧ (e ∨ s ∨ u) ∧ (g ∨ s ∨ ¬u)"
    task = {"until": "backjump", "script": "decide ¬e; decide ¬s; conflict"}
    scores = [solver.check(formula, f"learn {{s ¬u}}; backjump @{level}", **task).score for level in (1, 2)]
    assert scores[0] > scores[1]


def test_in_a_whole_run_a_backjump_counts_beside_the_clause_of_another_cut():
    formula = "(¬g ∨ x) ∧ (h ∨ ¬r ∨ ¬x) ∧ (¬h ∨ ¬q ∨ s) ∧ (p ∨ x ∨ ¬z) ∧ (g ∨ z) ∧ (r ∨ s)"
    work = "decide ¬p; decide q; decide ¬s; propagate r; propagate ¬h; propagate ¬x; propagate ¬g; "
    work += "propagate ¬z; conflict c5; learn {p ¬q s}; backjump @2; propagate s; "
    work += "decide x; decide h; decide z; sat"
    assert solver.check(formula, work, decisions=["¬p", "q", "¬s"]).score == round(15 / 17, 3)


def test_an_empty_clause_that_rests_on_a_slip_is_not_called_missing():
    formula = "(r ∨ ¬u ∨ ¬x) ∧ (u ∨ ¬x) ∧ (u ∨ x) ∧ (r ∨ x) ∧ (¬r ∨ ¬u)"
    work = "resolve c2 c3 {u}; resolve c5 c6 {¬r}; resolve c4 c7 {x}; resolve c1 c5 {¬x}; resolve c8 c9 {}"
    assert "only through a slip" in solver.check(formula, work, algorithm="resolution").faults[-1].message


THIRTEEN = (
    "(¬x1 ∨ x2) ∧ (¬x1 ∨ x3 ∨ x9) ∧ (¬x2 ∨ ¬x3 ∨ x4) ∧ (¬x4 ∨ x5 ∨ x10) ∧ (¬x4 ∨ x6 ∨ x11) ∧ (¬x5 ∨ ¬x6) "
    "∧ (x1 ∨ x7 ∨ ¬x12) ∧ (x1 ∨ x8) ∧ (¬x7 ∨ ¬x8 ∨ ¬x13)"
)
FIRST_DECISIONS = ["¬x9", "¬x10", "¬x11", "x12", "x13", "x1"]
TO_THE_CONFLICT = "".join(f"decide {each}; " for each in FIRST_DECISIONS)
TO_THE_CONFLICT += "propagate x2; propagate x3; propagate x4; propagate x5; propagate x6; conflict c6; "


def test_a_backjump_that_stops_short_costs_once():
    work = (
        TO_THE_CONFLICT + "learn {¬x4 x10 x11}; backjump 5; propagate ¬x4 c10; decide ¬x1; propagate x7 c7; "
    )
    work += "propagate x8 c8; conflict c9; learn {x1 ¬x12 ¬x13}; backjump 5; propagate x1 c11"
    faults = solver.check(THIRTEEN, work, decisions=FIRST_DECISIONS).faults
    assert [fault.kind for fault in faults] == ["backjump", "unfinished"]


def test_where_decisions_are_free_a_slip_costs_the_same_whatever_the_solver_would_decide():
    formula = "(¬a ∨ b) ∧ (¬b ∨ c) ∧ (¬b ∨ ¬c) ∧ (a ∨ ¬p ∨ q) ∧ (a ∨ ¬p ∨ ¬q)"  # deciding p meets a conflict
    work = "decide a; propagate b; propagate c; conflict c3; learn {¬a}; backjump 0; propagate ¬a; "
    work += "decide ¬b; decide ¬p; sat"
    other_sign = [text.replace("¬p", "p") for text in (formula, work)]
    scores = [solver.check(*task, decisions=["a"]).score for task in ((formula, work), other_sign)]
    assert scores == [round(9 / 11, 3)] * 2


def test_a_listed_decision_that_the_solver_makes_again_is_a_free_one():
    work = TO_THE_CONFLICT + "learn {¬x1 x9 x10 x11}; backjump 3; propagate ¬x1; propagate x8; decide ¬x13; "
    work += "decide x7; decide ¬x2; decide ¬x4; decide ¬x5; sat"
    for name in ("x12", "a"):  # the solver would decide a first
        formula, moves, *listed = (text.replace("x12", name) for text in (THIRTEEN, work, *FIRST_DECISIONS))
        assert solver.check(formula, moves, decisions=listed).score == round(19 / 21, 3)


@pytest.mark.parametrize("learned", ["{¬k r}", "c6", "c6 {¬k r}", "c5 {¬k r}"])
def test_an_analysis_may_number_its_resolvents_as_a_proof_does(learned):
    formula = "(¬g ∨ k) ∧ (¬k ∨ ¬p ∨ r) ∧ (p ∨ u) ∧ (¬k ∨ r ∨ ¬u)"
    start = "decide g; propagate k; decide ¬r; propagate ¬u c4; propagate ¬p c2; conflict c3; "
    work = f"resolve c3 c2 {{u ¬k r}}; resolve c5 c4 {{¬k r}}; learn {learned}; backjump 1"
    assert solver.check(formula, work, script=start, until="backjump").faults == []
    reason = "c6" if "c6" in learned else "c5"
    run = solver.solve(formula, script=f"{start}{work}; propagate r {reason}")
    assert run.steps[10].clause == 5


def test_the_lines_that_follow_a_slip_to_the_empty_clause_earn():
    formula = "(a ∨ b ∨ y) ∧ (a ∨ ¬b) ∧ (¬a ∨ c) ∧ (¬a ∨ ¬c) ∧ (a ∨ ¬y ∨ z) ∧ (a ∨ ¬y ∨ ¬z)"
    lines = ["resolve c1 c2 {a}", "resolve c7 c3 {c}", "resolve c7 c4 {¬c}", "resolve c8 c9 {}"]
    scores = [solver.check(formula, lines[:count], algorithm="resolution").score for count in (3, 4)]
    assert scores[0] < scores[1]
    padded = ["resolve c5 c6 {a ¬y}", "resolve c7 c3 {c ¬y}", "resolve c8 c1 {}"]
    assert solver.check(formula, padded, algorithm="resolution").score < scores[1]
