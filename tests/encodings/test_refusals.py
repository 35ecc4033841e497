"""Errors, warnings and limits of encodings, and the texts that are none."""

import random
import re

import pytest

import solver
from solver.basics.errors import TooLargeError
from tests.encodings.test_meaning import CASES
from tests.support.runs import named_clauses, run_json


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("for i in 1..n: x[i]", (1, 13), "“n” is not defined. Add a line such as “let n = 8”"),
        ("for i in N: x[i]", (1, 10), "“let N = 1..8”"),
        ("a\nfor i in 1..3 x[i]", (2, 15), "Put a colon after the ranges"),
        ("for i in 1..3: x[i] y[i]", (1, 21), "A connective is missing"),
        ("for i in 1..3: (x[i] | y[i]", (1, 16), "not closed"),
        ("for i in 1..3: x[i] ->", (1, 23), "The line ends here"),
        ("for i in 1..3: i | x[i]", (1, 16), "“i” is an index or a set here"),
        ("for i in 1..3: for i in 1..2: x[i]", (1, 20), "has a meaning here already"),
        ("for i in 1..3:\n  x[i]\n  y[i]", (3, 3), "reaches to the end of its line"),
        ("for (u,v) in 1..3: x[u,v]", (1, 5), "takes tuples of 2, and the set has 1"),
        ("for v in {a, b}: x[v+1]", (1, 20), "must be a number, and it is a"),
        ("for i in 0..2: x[2/i]", (1, 18), "divides by zero"),
        ("for i in 1..2: x[i] = x[i+1]", (1, 16), "write <-> or xor"),
        ("for i in 1..2: x[i] + y[i]", (1, 16), "Write ∨ as |"),
        ("for i in 1..2, j in 1..2: p_{ij}", (1, 30), "Put a comma between indices, as in i,j"),
        ("⋀_{i<j} (x_i ∨ x_j)", (1, 4), "Give each index its range"),
        ("exactly(x[i] for i in 1..3)", (1, 1), "Give the bound first"),
        ("let n = 3\nlet n = 4\nx[n]", (2, 1), "has a meaning already"),
        ("let n = 3\nlet N = 1..n", (2, 13), "no formula yet"),
        ("c[A1,2] | c[A,1,2]", (1, 11), "would both be called c_A1_2"),
        ("for i in 1..2: Majority(a, b) | a | x[i]", (1, 16), "“Majority” is not known"),
    ],
)
def test_an_error_gives_the_place_and_what_to_do(text, place, words):
    with pytest.raises(solver.InputError, match=re.escape(words)) as refusal:
        solver.solve(text)
    assert (refusal.value.line, refusal.value.column) == place


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("a\nfor i in 3..1: x[i]", "Line 2: i takes no value, since its range is empty."),
        ("a\nfor i in 1..3 if i > 3: x[i]", "Line 2: i takes no value, since no value meets the condition."),
        ("for i in 1..2, j in 1..2: x[i]", "Line 1: the index j is never used"),
        (
            "let n = 3\nfor i in 1..n: x[i] -> x[i+1]",
            "Line 2: x[4] lies just outside its family, where that index is in 1..3.",
        ),
        ("let N = 1..3\nfor i in N: x[i-1] -> x[i]", "Line 2: x[0] lies just outside"),
        ("some i in 1..3: x[i]\nfor i in 1..3: ~x[i] | ~x[i+1]", "Line 2: x[4] lies just outside"),
        ("for i in 1..2: q[i,j]", "Line 1: nothing binds j here"),
        ("for i in 1..2: q[i,1] | q[i]", "Line 1: q is used with 1 and 2 indices."),
        ("let n = 3\nfor i in 1..n-1: x[i] -> x[i+1]", None),
        ("let T = 3\nat[0]\nfor t in 0..T-1: at[t] -> at[t+1]", None),
        ("for i in 1..3, j in i+1..3: e[i,j]", None),
        ("for i in 1..3, j in 1..3 if j < i: x[i]", None),
    ],
)
def test_the_usual_slips_get_a_warning(text, warning):
    assert [note[: len(warning or "")] for note in solver.solve(text).notes] == ([warning] if warning else [])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("for i in 1..1000000000: x[i]", "5,000,000 operations"),
        ("for i in 1..999, j in 1..999, k in 1..999 if i + j + k < 0: x[i]", "5,000,000 operations"),
        ("let S = {1..999999999, 0}", "5,000,000 operations"),
        ("for i in 1..30000: x[i]", "20,000 variables"),
        ("for i in 1..400, j in 1..400: x[i] | y[j]", "100,000 clauses"),
        ("atmost(500, x[i] for i in 1..1000)", "100,000 clauses"),
        ("atmost(2, x[i] for i in 1..9000)", "20,000 variables"),
        ("x[1000000 * 1000000 * 2]", "Numbers go up to"),
        (f"for i in 1..2: {'(' * 70}x[i]{')' * 70}", "60 levels"),
        ("for i in 1..2: a" + " | a" * 50_000, "100,000 names and signs"),
    ],
    ids=range(10),
)
def test_a_text_past_the_limits_is_refused_with_its_line(line, words):
    with pytest.raises(TooLargeError, match=words) as refusal:
        solver.solve(f"let n = 1\n{line}\na")
    assert refusal.value.line == 2


@pytest.mark.parametrize(
    ("text", "clauses"),
    [
        ("let F = (a ∨ b) ∧ ¬a", [["a", "b"], ["-a"]]),
        ("And(Or(a, b), Not(a))", [["a", "b"], ["-a"]]),
        ("x_i ∨ ¬x_max", [["x_i", "-x_max"]]),
        ("a ⋁ b", [["a", "b"]]),
        ("some clauses in the formula: a ∨ b", [["a", "b"]]),
    ],
)
def test_a_text_that_is_no_encoding_is_read_as_before(text, clauses):
    run = run_json(text)
    assert (named_clauses(run), "encoding" in run["legend"]) == (clauses, False)


def test_mangled_encodings_give_only_runs_and_refusals():
    rng = random.Random(1)
    texts = [re.findall(r"\w+|\\\w+|\.\.|.|\n", case["text"]) for case in CASES if case["models"] < 90]
    pieces = [
        *{piece for text in texts for piece in text},
        *"{}^_⊨⊤'…*/%",
        " if ",
        " xor ",
        "<->",
        "min(",
        "\\frac",
    ]
    pieces.sort()
    runs = 0
    for _ in range(2500):
        text = rng.choice(texts).copy()
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text))
            text[at : at + rng.randint(0, 2)] = rng.choices(pieces, k=rng.randint(0, 2))
        try:
            runs += bool(solver.solve("".join(text), max_steps=20).steps)
        except solver.InputError as refusal:
            assert refusal.line, text  # noqa: PT017 (either outcome is right)
    assert runs > 200


def test_a_bracket_that_is_left_open_is_blamed_and_not_the_next_line():
    with pytest.raises(solver.InputError, match="This bracket is not closed") as refusal:
        solver.solve("for s in 1..2: ~(x[1,s] & x[2,s]\nfor s in 1..2: ~(x[2,s] & x[3,s])")
    assert (refusal.value.line, refusal.value.column) == (1, 17)
