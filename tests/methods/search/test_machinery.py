"""Heuristics, watches, restarts and forgetting, each against its definition."""

import itertools
from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import solver
from solver.basics.limits import INSPECTED_STEPS, Clock
from solver.methods.registry import METHODS
from solver.methods.search.watched import WatchedPropagator
from solver.pipeline import prepare
from tests.support.check_run import check_run
from tests.support.commands import solve_command
from tests.support.runs import dimacs, oracle, random_3sat, replays, run_json
from tests.support.strategies import clause_sets, search_options

HARD = dimacs(random_3sat(5, 40, 4.6))


def candidates(run, state):
    clauses = state.open_clauses().values() if run["options"]["stop"] == "satisfied" else run["clauses"]
    return sorted({abs(literal) for clause in clauses for literal in clause} - set(map(abs, state.trail)))


def by_definition(heuristic, variables, clauses):
    if heuristic == "moms":
        clauses = [clause for clause in clauses if len(clause) == min(map(len, clauses))]
    count = Counter(literal for clause in clauses for literal in clause)
    score = {
        "ordered": lambda lit: 0,
        "most-frequent": lambda lit: count[lit] + count[-lit],
        "moms": lambda lit: (count[lit] + count[-lit]) * 1024 + count[lit] * count[-lit],
        "dlis": lambda lit: count[lit],
        "jeroslow-wang": lambda lit: sum(
            Fraction(1, 2 ** len(clause)) for clause in clauses if lit in clause
        ),
    }[heuristic]
    best = min((lit for v in variables for lit in (v, -v)), key=lambda lit: (-score(lit), abs(lit), -lit))
    return -best if heuristic in ("most-frequent", "moms") and count[-best] > count[best] else best


@settings(max_examples=500)
@given(
    clause_sets,
    search_options,
    st.sampled_from(["ordered", "most-frequent", "dlis", "moms", "jeroslow-wang"]),
)
def test_counting_heuristics_pick_what_their_definitions_say(clauses, options, heuristic):
    run = run_json(dimacs(clauses), **options | {"heuristic": heuristic, "polarity": "auto"})
    for step, state in replays(run):
        if step["kind"] == "decide":
            expected = by_definition(heuristic, candidates(run, state), list(state.open_clauses().values()))
            assert step["literal"] == expected


@settings(max_examples=300)
@given(clause_sets, search_options)
def test_vsids_picks_the_most_active_variable_with_its_saved_phase(clauses, options):
    run = run_json(dimacs(clauses), **options | {"heuristic": "vsids", "polarity": "saved"})
    activity, phase, involved = Counter(), {}, set()
    for step, state in replays(run):
        phase |= {abs(literal): literal for literal in state.trail}
        if step["kind"] in ("conflict", "resolve"):
            involved |= set(map(abs, state.clauses[step["clause"]]))
        elif step["kind"] in ("learn", "backtrack"):
            activity = Counter(
                {v: (activity[v] + (v in involved)) * Fraction(95, 100) for v in {*activity, *involved}}
            )
            involved = set()
        elif step["kind"] == "decide":
            best = max(candidates(run, state), key=lambda variable: activity[variable])
            assert step["literal"] == phase.get(best, -best)


def test_vsids_survives_rescaling(monkeypatch):
    expected = run_json(HARD, heuristic="vsids")
    monkeypatch.setattr("solver.methods.search.heuristics.vsids.RESCALE_ABOVE", 2.0)
    assert run_json(HARD, heuristic="vsids") == expected


def test_the_random_heuristic_is_uniform_over_literals():
    firsts = Counter(
        solver.solve("a ∨ ¬b", heuristic="random", seed=seed).steps[0].literal for seed in range(400)
    )
    assert set(firsts) == {1, -1, 2, -2}
    assert min(firsts.values()) > 70


@settings(max_examples=400)
@given(clause_sets, search_options)
def test_the_watch_invariant_holds_after_every_propagation(clauses, options):
    propagate, rounds = WatchedPropagator.propagate, []

    def checked(self):
        conflict, value = propagate(self), self._trail.value
        watchable = {number: self.arranged[number] for number, c in self._state.database if len(c) > 1}
        listed = sorted((number, lit % len(value)) for number, c in watchable.items() for lit in c[:2])
        assert listed == sorted((n, lit) for lit, numbers in enumerate(self._watching) for n in numbers)
        for first, second, *_ in () if conflict else watchable.values():
            assert value[first] or value[second] or (value[first], value[second]) == (None, None)
        rounds.append(conflict)
        return conflict

    algorithm = "dpll" if options["algorithm"] == "backtracking" else options["algorithm"]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(WatchedPropagator, "propagate", checked)
        solver.solve(dimacs(clauses), **options | {"algorithm": algorithm, "propagation": "watched"})
    assert rounds


@pytest.mark.parametrize(
    ("restarts", "gaps"), [("luby", [2, 2, 4, 2, 2, 4, 8, 2]), ("geometric", [2, 3, 5, 8, 12])]
)
def test_a_restart_comes_at_the_first_quiet_point_after_its_gap(restarts, gaps):
    run, conflicts, pending = run_json(HARD, restarts=restarts, restart_interval=2), 0, list(gaps)
    for step in run["steps"]:
        conflicts += step["kind"] == "conflict"
        if pending and step["kind"] in ("restart", "decide"):
            assert (step["kind"] == "restart") == (conflicts >= pending[0])
            if step["kind"] == "restart":
                conflicts, pending = 0, pending[1:]
    assert not pending


def test_forgetting_drops_the_half_with_the_highest_lbd():
    run, lbd = run_json(HARD, forget=True, forget_interval=5), {}
    assert sum(step["kind"] == "forget" for step in run["steps"]) > 2
    for step, state in replays(run):
        if step["kind"] == "learn":
            lbd[step["clause"]] = len({state.trail[-literal].level for literal in step["literals"]})
            assert step["lbd"] == lbd[step["clause"]]
        elif step["kind"] == "forget":
            kept = lbd.keys() - {entry.reason for entry in state.trail.values()} - set(step["clauses"])
            assert len(kept) == (len(step["clauses"]) + len(kept)) // 2
            assert min(map(lbd.pop, step["clauses"])) >= max((lbd[number] for number in kept), default=0)


@pytest.mark.parametrize("restarts", ["luby", "geometric"])
def test_the_search_ends_with_the_smallest_intervals(restarts):
    run = run_json(HARD, restarts=restarts, restart_interval=1, forget=True, forget_interval=1)
    assert run["result"] == oracle(run["clauses"])


def test_minimisation_leaves_no_redundant_literal():
    def is_implied(literal, clause, state):
        entry = state.trail[literal]
        causes = [-other for other in state.clauses[entry.reason] - {literal}] if entry.reason else None
        return causes is not None and all(
            -cause in clause or is_implied(cause, clause, state) for cause in causes
        )

    shortened = 0
    for step, state in replays(run_json(HARD, minimize=True)):
        if step["kind"] == "learn":
            assert not any(is_implied(-literal, step["literals"], state) for literal in step["literals"])
            shortened += len(step["literals"]) < len(state.expected_clause)
    assert shortened > 3


@settings(max_examples=300)
@given(clause_sets, search_options, st.randoms(use_true_random=False))
def test_any_legal_choice_is_taken_and_the_run_stays_legal(clauses, options, rng):
    text, choices = dimacs(clauses), []
    run = run_json(text, **options)
    for _ in range(3):
        moves = []
        for number, (step, state) in enumerate(replays(run), 1):
            if number <= (choices[-1]["step"] if choices else 0):
                continue
            if step["kind"] == "decide":
                moves += [
                    {"step": number, "literal": v * rng.choice([1, -1])} for v in candidates(run, state)
                ]
            elif step["kind"] == "propagate":
                moves += [
                    {"step": number, "clause": n}
                    for n, left in state.open_clauses().items()
                    if len(left) == 1
                ]
        if moves:
            choices.append(choice := rng.choice(moves[:20]))
            before, run = run, run_json(text, **options, choices=choices)
            at = choice["step"] - 1
            assert run["steps"][:at] == before["steps"][:at]
            assert (run["steps"][at] | {"step": at + 1}).items() >= (choice | {"chosen": True}).items()
    check_run(run)
    assert run["result"] == oracle(clauses)


@pytest.mark.parametrize(
    "choice",
    [
        {"step": 1, "literal": 2},
        {"step": 1, "clause": 2},
        {"step": 2, "literal": 1},
        {"step": 9, "clause": 1},
    ],
)
def test_an_illegal_choice_is_refused(choice):
    with pytest.raises(solver.InputError, match=f"choice at step {choice['step']} does not fit"):
        solver.solve("a ∧ (b ∨ ¬c)", choices=[choice])


def test_picking_the_false_clause_needs_manual_propagation():
    text, choices = "a, ¬a ∨ b, ¬a ∨ ¬b, ¬b ∨ ¬a", [{"step": 3, "clause": 4}]
    with pytest.raises(solver.InputError, match="propagation: manual"):
        solver.solve(text, choices=choices)
    check_run(run := run_json(text, choices=choices, propagation="manual"))
    assert run["steps"][2] == {"kind": "conflict", "level": 0, "clause": 4, "chosen": True}


def test_the_same_input_gives_the_same_run_in_every_process():
    text = "(α ↔ β ⊕ c) ∧ (d → ¬α ∨ e_1) ∧ (c ⊕ d ⊕ e_1 ⊕ f ⊕ g)"
    flags = ["--json", "--preset", "modern", "--heuristic", "random", "--polarity", "random"]
    outputs = {solve_command(*flags, stdin=text, PYTHONHASHSEED=str(seed)).stdout for seed in range(3)}
    assert len(outputs) == 1
    assert '"sat"' in outputs.pop()


def test_the_details_match_the_run_in_every_window():
    options = {"preset": "modern", "restart_interval": 4}
    run = run_json(HARD, **options)
    states = [(step, set(state.trail), dict(state.clauses)) for step, state in replays(run)]
    for first in (0, 199, len(states) - 50):
        details, watches = METHODS["cdcl"].inspect(prepare(HARD, options, Clock()), first), {}
        assert len(details) == min(INSPECTED_STEPS, len(states) + 1 - first)
        for number, detail in zip(itertools.count(first), details[: len(states) - first], strict=False):
            watches |= detail.watches
            following, trail, clauses = states[number]
            if number and (made := run["steps"][number - 1])["kind"] == "decide":
                assert abs(detail.decision.scores[0][0]) == abs(made["literal"])
            if following["kind"] in ("decide", "restart"):
                assert (detail.restart_in == 0) == (following["kind"] == "restart")
                assert all(set(watches[n]) <= clause for n, clause in clauses.items())
                assert all(
                    trail & set(pair) or not trail & {-lit for lit in pair} for pair in watches.values()
                )
