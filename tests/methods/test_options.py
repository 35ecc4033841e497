import pickle

import pytest

import solver
from solver.methods.registry import METHODS
from tests.support.runs import run_json


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"algorithm": "walksat"}, "cdcl, dpll, backtracking"),
        (
            {"heuristic": ["vsids"]},
            "ordered, most-frequent, dlis, moms, jeroslow-wang, vsids, vsids-learned, vsids-literals, random",
        ),
        ({"speed": 3}, "algorithm, question, cnf, cardinality, theory, max_steps, heuristic"),
        ({"max_steps": 0}, "from 1 to 1,000,000"),
        ({"max_steps": True}, "whole number"),
        ({"minimize": "yes"}, "false, true"),
        ({"decisions": "a"}, "must be a list"),
        ({"decisions": ["z"]}, "Its variables are a and b"),
        ({"order": [3]}, "no such variable"),
        ({"choices": [{"step": 1}]}, "one literal or one clause"),
        ({"preset": "fast"}, "textbook, modern"),
    ],
)
def test_a_bad_option_is_refused_with_what_is_allowed(options, expected):
    with pytest.raises(solver.InputError, match=expected):
        solver.solve("a ∨ ¬b", **options)


def test_an_option_that_does_not_apply_is_reset_with_a_note():
    run = run_json("a ∨ ¬b", algorithm="dpll", learning="decisions")
    assert run["options"]["learning"] == "first-uip"
    assert run["notes"] == ["The option learning does not apply to dpll, so its default was used."]


@pytest.mark.parametrize("algorithm", METHODS)
def test_resolved_options_give_the_same_run_again(algorithm):
    run = run_json("(a ∨ ¬b) ∧ (b ∨ c)", algorithm=algorithm)
    assert run_json("(a ∨ ¬b) ∧ (b ∨ c)", **run["options"]) == run


def test_a_run_reports_the_options_of_every_method():
    assert (
        run_json("a", algorithm="davis-putnam", order=["a"])["options"].items()
        >= {
            **{"algorithm": "davis-putnam", "question": "satisfiable", "cnf": "auto", "max_steps": 200_000},
            **{"heuristic": "ordered", "polarity": "auto", "order": ["a"], "decisions": [], "seed": 0},
            **{"propagation": "textbook", "stop": "satisfied", "choices": [], "pure_literals": True},
            **{"learning": "first-uip", "minimize": False, "restarts": "none", "restart_interval": 100},
            **{"forget": False, "forget_interval": 300},
        }.items()
    )


@pytest.mark.parametrize("algorithm", METHODS)
def test_a_run_can_be_sent_to_another_process(algorithm):
    run = solver.solve("(a ∨ ¬b) ∧ (b ∨ c)", algorithm=algorithm)
    assert pickle.loads(pickle.dumps(run)) == run


@pytest.mark.parametrize(
    "written", ["\\neg x_{21}", "\\lnot x_21", "not x21", "x21 = 0@1", "x21=false", "¬x21@1", "¬x21 = 1"]
)
def test_a_first_decision_may_be_written_as_on_a_sheet(written):
    assert solver.solve("x1 ∨ x21", decisions=[written]).steps[0].literal == -2
