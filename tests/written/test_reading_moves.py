"""Moves are read as people write them, and refused with a reason that teaches."""

import random

import pytest

import solver
from solver.basics import limits
from solver.basics.errors import TooLargeError
from solver.reading.moves.lines import looks_like_moves
from tests.support.check_run import check_run
from tests.support.runs import NOTATIONS, WRITTEN_RUNS, brief, run_json

FORMULA = "(¬p1 ∨ p2) ∧ (¬p3 ∨ p4) ∧ (¬p5 ∨ ¬p6) ∧ (p6 ∨ ¬p5 ∨ ¬p2)"
START = "decide p1; propagate p2; decide p3; propagate p4; decide p5; propagate ¬p6; "
RUN = [
    "decide p1 @1",
    "propagate p2 c1 @1",
    "decide p3 @2",
    "propagate p4 c2 @2",
    "decide p5 @3",
    "propagate -p6 c3 @3",
    "conflict c4 @3",
    "resolve -p6 c3 {-p2 -p5} @3",
    "learn c5 {-p2 -p5} @3",
    "backjump @1",
    "propagate -p5 c5 @1",
]


def followed(script, text=FORMULA, **options):
    """Only the script's own steps. The solver would go another way, false first."""
    run = run_json(text, script=script, polarity="false", **options)
    check_run(run)
    return [brief(run, step) for step in run["steps"][: len(run["legend"]["script"]["lines"])]]


@pytest.mark.parametrize(
    "script",
    [
        "1. Decide p1\n2. UP p2 (c1)\n3) GUESS p3\n"
        "(4) unit: p4 by C_2\nStep 5: decision p5\n6 BCP ~p6 [c3]\n"
        "- Conflict in clause 4\n* Explain !p6\n• Learn c5: ¬p2 ∨ ¬p5\nBackjump to level 1\nassert -p5",
        "decide p1 = 1; p2=1@1; p3=1@2; p4=1@2; p5=1@3; p6=0@3; "
        "conflict; resolve on p6; learn (p2 → ¬p5); p5=0@1",
        "p1ᵈ p2 p3ᵈ p4 p5ᵈ ¬p6\nconflict\nlearn {p2', p5'}\nbackjump",
        "•p1 p2 •p3 p4 •p5 p̄6 ¬p5",
        "M = [p1^d, p2, p3^d, p4, p5^d, -p6]\n⊥\nlearn -2 -5 0\nbacktrack to level 1",
        "∅ ∥ F\n⟹ Decide 1ᵈ ∥ F\n1ᵈ 2 ∥ F\n1ᵈ 2 3ᵈ 4 5ᵈ ∥ F ⟹ (UnitPropagate)\n"
        "1ᵈ 2 3ᵈ 4 5ᵈ -6 ∥ F\n1ᵈ 2 -5 ∥ F",
        r"$p_1^{d}\ p_2\ p_3^{\mathrm{d}}\ p_4\ p_{5}^d\ \overline{p_6}$"
        "\n"
        r"learn $\{\neg p_2, \lnot p_5\}$; backjump",
        "c my solver\ndecide 1 // first\npropagate 2 1\ndecide 3\npropagate(4, c2)\n"
        "decide(5)\npropagate -6 3\n"
        "conflict 4\nlearn Or(Not(p2), Not(p5))\nbacktrack 1 % done",
        "p1 (decision)\np2 (UP, c1)\nLevel 2:\np₃ := true\npropagate p4 because (¬p3 ∨ p4)\nset P5 to true\n"
        "propagate c3 → not p6\n"
        "conflict {p6, ¬p5, ¬p2}\nresolve c4 with c3 giving (¬p2 ∨ ¬p5)\nlearn; jump back",
        "\ufeffdecide p1\r\ndecide p3\r\ndecide p5\r\nbackjump @1\r\n",
    ],
)
def test_one_run_in_many_hands(script):
    assert followed(script) == RUN


def test_a_trail_shows_dplls_backtrack_by_its_flipped_literal():
    assert followed("p1ᵈ p2 p5ᵈ ¬p6\np1ᵈ p2 ¬p5", algorithm="dpll")[-2:] == [
        "conflict c4 @2",
        "backtrack -p5 @1",
    ]


def test_an_assignment_so_far_is_put_in_the_order_of_its_levels():
    assert followed("given p3=0@3, p1=0@1; given p6 p4 @4") == [
        "given -p1 @1", "given -p3 @3", "given p6 @4", "given p4 @4",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("script", "options", "reason"),
    [
        ("propagate p2 c1", {}, "c1 = (¬p1 ∨ p2) is not unit: ¬p1 and p2 are both unassigned."),
        ("decide p1\npropagate ¬p2 c1", {}, "c1 = (¬p1 ∨ p2) forces p2, not ¬p2."),
        ("decide ¬p1\npropagate p2 c1", {}, "is not unit: it is true already, through ¬p1."),
        ("propagate p4", {}, "No clause forces p4. c2 = (¬p3 ∨ p4) is not unit"),
        ("decide p1\ndecide ¬p1", {}, "p1 has a value already: p1 was decided at level 1."),
        (
            "decide p1\ndecide ¬p2",
            {},
            "p2 was forced by c1. The propagations before a decision are filled in.",
        ),
        ("decide p1; decide p5\ndecide p3", {}, "c4 = (p6 ∨ ¬p5 ∨ ¬p2) is false. That conflict comes before"),
        ("decide p1 @2\ndecide p3 @2", {}, "The level after this move is at least 3, not 2."),
        ("decide p1 @1002", {}, "A move can skip up to 1,000 levels."),
        ("pure p2", {}, "p2 is not pure: ¬p2 occurs in c4 = (p6 ∨ ¬p5 ∨ ¬p2), which is not yet true."),
        ("conflict c2", {}, "c2 = (¬p3 ∨ p4) is not false: ¬p3 and p4 are both unassigned."),
        ("conflict c9", {}, "c9 does not exist: the last clause so far is c4."),
        ("conflict {p1 p2}", {}, "(p1 ∨ p2) is not one of the clauses."),
        ("backtrack", {"algorithm": "dpll"}, "The move backtrack needs a conflict. No clause is false."),
        (
            START + "\nbacktrack ¬p3",
            {"algorithm": "dpll"},
            "that has not been flipped is p5, so backtracking sets ¬p5.",
        ),
        (START + "\nbacktrack ¬p5", {}, "CDCL does not flip a decision"),
        (START + "\nlearn {¬p2 ¬p5}", {"algorithm": "dpll"}, "The move learn belongs to CDCL."),
        (
            "decide p1\npropagate p2",
            {"algorithm": "backtracking"},
            "Plain backtracking only decides and backtracks.",
        ),
        (START + "conflict\ndecide p7", {}, "The conflict in c4 comes first: learn a clause and backjump."),
        (START + "\nresolve p5", {}, "p5 was decided at level 3. Only a propagated literal has a reason"),
        (START + "\nresolve p4", {}, "¬p4 is not in the conflict clause (p6 ∨ ¬p5 ∨ ¬p2)"),
        (START + "\nresolve ¬p6 c1", {}, "The reason for ¬p6 is c3 = (¬p5 ∨ ¬p6), not c1."),
        (START + "\nresolve ¬p6 {¬p5}", {}, "on p6 gives (¬p2 ∨ ¬p5), not (¬p5)."),
        (
            START + "\nlearn {p6 ¬p5 ¬p2}",
            {},
            "In (p6 ∨ ¬p5 ∨ ¬p2), p6 and ¬p5 are both from level 3. Resolve further.",
        ),
        (
            START + "\nlearn {¬p5}",
            {},
            "does not give (¬p5): the conflict also needs p1, which no clause forced.",
        ),
        (START + "\nlearn {p2 p5}", {}, "every literal of a learned clause is false, and p2 is true."),
        (START + "\nlearn {¬p2 ¬p3 ¬p5}", {}, "it leads to (¬p2 ∨ ¬p5), without ¬p3."),
        (
            START + "learn\nbackjump @2",
            {},
            "goes to level 1, the second-highest level in c5 = (¬p2 ∨ ¬p5), not to level 2.",
        ),
        (START + "backjump\nforget c5", {}, "c5 is the reason for ¬p5, so it is still needed."),
        (START + "backjump\ngiven p3", {}, "A literal can be given only before the first conflict."),
        ("forget c1", {}, "c1 is part of the formula."),
        (START + "\nunsat", {}, "The decision p5 is on the trail."),
        ("decide p1\nsat", {}, "c2 = (¬p3 ∨ p4) is not true: ¬p3 and p4 may still make it so."),
        ("decide ¬p1 ¬p3 ¬p5\nsat 1 -3 -5 0", {}, "This model is not the trail's, which makes p1 false."),
        ("decide ¬p1 ¬p3 ¬p5; sat\ndecide p2", {}, "The run has ended with sat, so no move can follow."),
        ("decide p1\nwiggle p2", {}, "“wiggle” is no move and no variable. A move looks like decide p,"),
        ("decide p1\npropagate q", {}, "The formula has no variable “q”. Its variables are p1, p2,"),
        ("decide a\npropagate q", {}, "The formula has no variable “q”. Its variables are p1, p2,"),
        ("decide", {}, "Say which literal, as in “decide ¬p”."),
        ("decide p1 c1", {}, "The formula has no variable “c1”."),
        ("learn {p1 ∧ p2}", {}, "is not one clause."),
        ("learn {p1 p2", {}, "The bracket { is not closed on this line."),
        ("decide p1?", {}, "“?” has no meaning in a move."),
    ],
)
def test_a_refusal_names_its_line_and_teaches(script, options, reason):
    with pytest.raises(solver.InputError) as refusal:
        solver.solve(FORMULA, script=script + "\nnonsense", **options)
    assert refusal.value.line == script.count("\n") + 1
    assert reason in refusal.value.message


def test_the_api_refuses_a_script_or_shows_it_up_to_its_fault(client):
    lesson = {"formula": FORMULA, "options": {"script": "decide p1;  propagate p4"}}
    reply = client.post("/api/run", json=lesson)
    error = reply.json["error"]
    assert (reply.status_code, error["option"], error["line"], error["column"]) == (400, "script", 1, 13)
    run = client.post("/api/run", json=lesson | {"partial": True}).json
    assert (run["result"], len(run["steps"])) == ("unknown", 1)
    assert run["answer"].startswith("Line 1 of the written run cannot be followed. No clause forces p4.")


@pytest.mark.parametrize(
    "script",
    ["#\n" * (limits.MAX_MOVES + 1), "#" * (limits.MAX_SCRIPT_BYTES + 1), "p1 " * (limits.MAX_MOVES + 2)],
    ids=["lines", "bytes", "moves"],
)
def test_a_script_over_a_limit_is_refused(script):
    with pytest.raises(TooLargeError, match="over the limit of 250,000 moves or lines, or 10 MB"):
        solver.solve(FORMULA, script=script)


@pytest.mark.parametrize("script", [7, [1], {"a": 1}, None])
def test_a_script_is_text(script):
    with pytest.raises(solver.InputError, match="script must be a text"):
        solver.solve(FORMULA, script=script)


def test_fuzzing_gives_only_runs_and_refusals_at_a_line():
    rng = random.Random(14)
    scraps = [
        *"{}()[]@;#=¬-~'^•ᵈ□⊥∥→∨∧,.:_\\ \n\t\0²٣",
        "c0",
        "c99999999999",
        "0",
        "@0",
        "not",
        "on",
        "x_{",
        "level",
        "\ud800",
    ]
    outcomes = set()
    for _ in range(1500):
        case = rng.choice(WRITTEN_RUNS)
        words = "\n ".join(case["script"]).split(" ")
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(words))
            words[at] = rng.choice(
                ["", rng.choice(words), words[at] + rng.choice(scraps), rng.choice(scraps) + words[at]]
            )
        script = " ".join(words)
        try:
            run = run_json(case["formula"], **case["options"], script=script)
        except solver.InputError as refusal:
            outcomes.add("refused" if 1 <= refusal.line <= script.count("\n") + 1 else refusal)
        else:
            outcomes.add(run["result"])
            check_run(run)
            assert run["result"] in (case["result"], "unknown")
    assert outcomes - {"unknown"} == {"refused", "sat", "unsat"}


def test_a_dropped_file_is_told_from_a_formula():
    assert all(looks_like_moves("\n".join(case["script"])) for case in WRITTEN_RUNS)
    formulas = [case["text"] for case in NOTATIONS] + [
        "unit | up\nsat & res",
        "p cnf 1 1\n1 0",
        "sat",
        "guess -> fail",
    ]
    assert not any(map(looks_like_moves, formulas))


@pytest.mark.parametrize(
    "script",
    [
        "decide p1 false",
        "decide p1 0",
        "decide p1: 0",
        "decide p1 (false)",
        "set p1 False",
        "p1: F",
        "Trying p1 -> 0",
    ],
)
def test_a_value_after_a_name_is_its_value(script):
    assert followed(script) == ["decide -p1 @1"]
    assert followed(script.replace("0", "1").replace("alse", "").replace("f", "true").replace("F", "T")) == [
        "decide p1 @1"
    ]


@pytest.mark.parametrize(
    "script",
    [
        "decide p1\np2 (¬p1 ∨ p2)",
        "decide p1\np2 because of ¬p1 ∨ p2",
        "decide p1\np2, reason: ¬p1 p2",
        "decide p1\npropagate p2 by ¬p1 | p2",
        "c decide 3\ndecide 1 0\nPROPAGATE 2 reason=1 level=1",
        "Level 1: decide p1, propagate p2 antecedent c1",
    ],
)
def test_a_reason_is_no_further_move(script):
    assert followed(script) == RUN[:2]


@pytest.mark.parametrize(
    "line",
    [
        "conflict p6 ∨ ¬p5 ∨ ¬p2",
        "conflict 6 -5 -2 0",
        "conflict ¬p2 p6 ¬p5",
        "Conflict found!",
        "κ (ω4)",
        "[DL 3] conflict detected in clause 4",
    ],
)
def test_a_conflict_in_many_hands(line):
    assert followed(START + line) == RUN[:7]


def test_a_state_keeps_its_rule_and_marks_its_own_decisions():
    assert followed("-1 ∥ F (PureLiteral)\n-1 -3 ∥ F ⟹ (Decide)\n-1 -3 5ᵈ ∥ F") == [
        "pure -p1 @0",
        "pure -p3 @0",
        "decide p5 @1",
    ]
    with pytest.raises(solver.InputError, match="No clause forces ¬p1"):
        followed("-1 ∥ F (UnitPropagate)")


def test_a_line_that_begins_with_c_is_a_comment_unless_it_goes_on_as_a_move():
    assert followed("c my solver\nc decide 1\nc ¬a", "(a ∨ b) ∧ (¬a ∨ c) ∧ (¬c ∨ b ∨ a ∨ d)") == [
        "decide c @1",
        "decide -a @2",
    ]


def test_assignments_on_lines_of_their_own_are_put_in_the_order_of_their_levels():
    assert followed("p1=0@1\np3=0@3\np5=0@2") == ["decide -p1 @1", "decide -p5 @2", "decide -p3 @3"]


@pytest.mark.parametrize(
    "script",
    [
        "c5: resolve c1 c2",
        "5. {q} from 1, 2",
        "c5 = {q} (c1, c2)",
        "resolve 1 and 2",
        "Res(1, 2)",
        "resolve c2 c1 on p gives q",
        "resolve p ∨ q with ¬p ∨ q",
    ],
)
def test_a_resolution_in_many_hands(script):
    run = run_json("(p ∨ q) ∧ (¬p ∨ q) ∧ (p ∨ ¬q) ∧ (¬p ∨ ¬q)", algorithm="resolution", script=script)
    assert (
        sorted(run["steps"][0]["parents"]),
        run["steps"][0]["literals"],
        run["legend"]["script"]["lines"],
    ) == ([1, 2], [2], [1])
