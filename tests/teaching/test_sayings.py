"""What the examples and the tour say of their runs."""

import json
from importlib import resources

import pytest

from solver import teaching
from tests.support.runs import run_json

MATERIAL = resources.files(teaching)
EXAMPLES = {each["name"]: each for each in json.loads((MATERIAL / "examples.json").read_text("utf-8"))}
TOUR = json.loads((MATERIAL / "tour.json").read_text("utf-8"))


def of_kind(run, kind, field):
    return [step[field] for step in run["steps"] if step["kind"] == kind]


def named(run, literals):
    return ["¬" * (literal < 0) + run["variables"][abs(literal) - 1] for literal in literals]


def before_first(run, kind):
    kinds = [step["kind"] for step in run["steps"]]
    return {**run, "steps": run["steps"][: kinds.index(kind)]}


def variables_of_conflicts(run):
    found = []
    for step in run["steps"]:
        if step["kind"] == "conflict":
            found.append(set())
        elif step["kind"] == "resolve":
            found[-1].update(map(abs, [step["literal"], *step["literals"]]))
    return found


def test_every_card_of_the_tour_is_short():
    assert max(len(stop["text"]) for lesson in TOUR for stop in lesson["stops"]) <= 170


@pytest.mark.parametrize(
    ("name", "words", "holds"),
    [
        ("Five clauses, satisfiable", "After four conflicts in all", lambda r: r["stats"]["conflicts"] == 4),
        ("Six clauses, with unit propagation", "down to 6", lambda r: r["stats"]["conflicts"] == 6),
        ("Six clauses, with unit propagation", "all 32 assignments", lambda r: len(r["variables"]) == 5),
        ("Six clauses, with unit propagation", "c1 has only one", lambda r: r["steps"][1]["clause"] == 1),
        ("Six clauses, plain backtracking", "again and again", lambda r: r["stats"]["conflicts"] == 19),
        ("Unit propagation alone refutes it", "No decision", lambda r: not r["stats"]["decisions"]),
        (
            "Pure literals alone satisfy it",
            "two pure literals",
            lambda r: len(of_kind(r, "pure", "level")) == 2,
        ),
        ("Knights and knaves", "One decision", lambda r: r["stats"]["decisions"] == 1),
        (
            "Horn clauses",
            "with no decision",
            lambda r: (r["stats"]["decisions"], r["result"]) == (0, "unsat"),
        ),
        (
            "Branching on Q",
            "P occurs with one sign",
            lambda r: named(r, of_kind(r, "pure", "literal")) in (["P"], ["¬P"]),
        ),
        (
            "Abstract DPLL with backtracking",
            "joins level 0",
            lambda r: of_kind(r, "backtrack", "level")[0] == 0,
        ),
        (
            "CDCL down to the empty clause",
            "second conflict is at level 0",
            lambda r: of_kind(r, "conflict", "level")[1] == 0,
        ),
        (
            "The chain that learning shortens, n = 4",
            "back to level 0",
            lambda r: set(of_kind(r, "backjump", "level")) == {0},
        ),
        (
            "The same conflict, first UIP",
            "Three guesses lead to a conflict. The second is not to blame",
            lambda r: (of_kind(r, "conflict", "level"), of_kind(r, "backjump", "level")) == ([3], [1]),
        ),
        (
            "A backjump over an unrelated decision",
            "The decision x3 plays no part",
            lambda r: (
                named(r, of_kind(r, "decide", "literal"))[1] == "x3"
                and of_kind(r, "backjump", "level")[0] < 2
            ),
        ),
        (
            "A first UIP that is not the decision",
            "a clause with two literals",
            lambda r: sorted(named(r, of_kind(r, "learn", "literals")[0])) == ["x21", "¬x4"],
        ),
        (
            "A modern solver in small",
            "A restart undoes every decision",
            lambda r: before_first(r, "restart")["steps"][-1]["level"] > 0,
        ),
        (
            "A modern solver in small",
            "here c37 and c38",
            lambda r: of_kind(r, "forget", "clauses")[0] == [37, 38],
        ),
        (
            "A modern solver in small",
            "Only x6 took part in all three",
            lambda r: (
                named(r, set.intersection(*variables_of_conflicts(r))) == ["x6"]
                and r["stats"]["conflicts"] == 3
            ),
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_saying_is_true_of_its_run(name, words, holds):
    example = EXAMPLES[name]
    stops = [stop["text"] for lesson in TOUR if lesson["example"] == name for stop in lesson["stops"]]
    assert any(words in text for text in [example["watch"], *stops])
    assert holds(run_json(example["formula"], **example["options"]))
