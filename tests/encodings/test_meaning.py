"""What encodings mean: published counts, and random texts against brute force."""

import itertools
import json
import random

import pytest
from pysat.solvers import Minisat22

import solver
from solver.logic.cardinality import SCHEMES
from tests.support.runs import DATA, named_clauses, run_json

CASES = json.loads((DATA / "encodings.json").read_text(encoding="utf-8"))
NAMES = ["a", "b", "x1", "x2", "x3", "x4"]
ALL_NAMES = "(a | ~a) & (b | ~b) & (for i in 1..4: x[i] | ~x[i])"


def projected_models(run):
    """By MiniSat, with blocking clauses over the user's variables."""
    own = run["variables"][: len(run["variables"]) - run["helpers"]]
    found = set()
    with Minisat22() as minisat:
        for clause in [*run["clauses"], *([v, -v] for v in range(1, len(own) + 1))]:
            minisat.add_clause(clause)
        while minisat.solve():
            model = minisat.get_model()[: len(own)]
            found.add(frozenset(own[each - 1] for each in model if each > 0))
            minisat.add_clause([-each for each in model])
    return found


@pytest.mark.parametrize("cardinality", ["auto", *SCHEMES])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_each_published_problem_has_its_count_and_no_warning(case, cardinality):
    run = run_json(case["text"], cardinality=cardinality, max_steps=1)
    assert solver.count(case["text"], cardinality=cardinality) == len(projected_models(run)) == case["models"]
    assert not [note for note in run["notes"] if note.startswith("Line")]


def random_formula(rng, depth, indices=()):
    """Its text, and a Python expression over the set `true` that means the same."""
    kind = rng.choice(
        ["atom"] if not depth else ["~", "&", "|", "->", "<->", "xor", "for", "some", *["count"] * 4]
    )
    if kind == "atom":
        index = rng.choice([*indices, *indices, "1", "4"])
        index = rng.choice([index, f"5-{index}", f"{index} mod 4 + 1"])
        return rng.choice(
            [
                ("a", "('a' in true)"),
                ("b", "('b' in true)"),
                *[(f"x[{index}]", f"(f'x{{{index.replace('mod', '%')}}}' in true)")] * 3,
            ]
        )
    name, low = "ijkl"[len(indices)], rng.randint(1, 3)
    condition = rng.choice(["", f" if {name} != {rng.choice([*indices, 2])}"])
    header, loop = f"{name} in {low}..4{condition}", f"for {name} in range({low}, 5){condition}"
    (first, one), (second, other) = (random_formula(rng, depth - 1, indices) for _ in "ab")
    body, each = random_formula(rng, rng.randrange(depth), (*indices, name))
    if kind == "count":
        word, sign = rng.choice([("exactly", "=="), ("atmost", "<="), ("atleast", ">=")])
        bound = rng.randint(-1, 5)
        return (
            f"{word}({bound}, {first}, b, {body} for {header})",
            f"({one} + ('b' in true) + sum({each} {loop}) {sign} {bound})",
        )
    if kind in ("for", "some"):
        return f"({kind} {header}: {body})", f"{'all' if kind == 'for' else 'any'}({each} {loop})"
    if kind == "~":
        return f"~{first}", f"(not {one})"
    python = {"&": "and", "|": "or", "->": "<=", "<->": "==", "xor": "!="}[kind]
    return f"({first} {kind} {second})", f"({one} {python} {other})"


@pytest.mark.parametrize("cardinality", SCHEMES)
def test_random_texts_agree_with_brute_force(cardinality):
    rng = random.Random(1)
    everything = {frozenset(each) for size in range(7) for each in itertools.combinations(NAMES, size)}
    for _ in range(120):
        text, meaning = random_formula(rng, rng.randint(1, 3))
        code = compile(meaning, "meaning", "eval")
        models = {true for true in everything if eval(code, {"true": true})}
        text = f"{ALL_NAMES}\n{text}"
        assert projected_models(run_json(text, cardinality=cardinality, max_steps=1)) == models, text
        options = {"cardinality": cardinality, "algorithm": rng.choice(["dpll", "cdcl"])}
        assert solver.count(text, **options) == len(models), text
        assert solver.count(text, question="valid", **options) == 64 - len(models), text


@pytest.mark.parametrize("cardinality", SCHEMES)
def test_every_bound_has_its_models_and_the_size_that_is_shown(cardinality):
    for count, bound, word in itertools.product(range(1, 8), range(8), ("atmost", "atleast")):
        run = run_json(f"{word}({bound}, x[i] for i in 1..{count})", cardinality=cardinality, max_steps=1)
        sizes = [size for size in range(count + 1) if (size <= bound if word == "atmost" else size >= bound)]
        expected = {
            frozenset(each)
            for size in sizes
            for each in itertools.combinations(run["variables"][:count], size)
        }
        assert projected_models(run) == expected
        if shown := run["legend"]["encoding"]["sizes"]:
            assert shown[cardinality] == [len(run["clauses"]), run["helpers"]]


def test_the_default_is_pairwise_while_that_is_small():
    assert [run_json(f"atmost(1, x[i] for i in 1..{n})", max_steps=1)["helpers"] for n in (14, 15)] == [0, 13]


@pytest.mark.parametrize(
    ("text", "clauses"),
    [
        ("q[1,2] | q(2,1) | ~q_{3,1} | q[1][1] | q1_2", [["q1_2", "q2_1", "-q3_1", "q1_1"]]),
        ("for i in 1..2: x_i | yᵢ | -is_wet", [["x1", "y1", "-is_wet"], ["x2", "y2", "-is_wet"]]),
        ("for i, j in {1, 2} if i < j: x[i,j]", [["x1_2"]]),
        ("for e in {(1,2)}: x[e]", [["x1_2"]]),
        ("for i in 1..3 if i not in {2}: x[i]", [["x1"], ["x3"]]),
        ("let S = {i*i for i in 1..3 if i != 2}\nsome i in S: x[i]", [["x1", "x9"]]),
        ("some i in {1..2, 5}: x[i]", [["x1", "x2", "x5"]]),
        (
            "x[7/2] | x[-7 mod 3] | x[abs(2-7)] | x[max(1,6)] | x[2(3+1)] | x[0-1]",
            [["x3", "x2", "x5", "x6", "x8", "x_neg1"]],
        ),
        ("for i in 1..2: i < 2 -> x[i]", [["x1"]]),
        ("for i in 1..1: x[i]\n  | y  # goes on\n% and this\nz", [["x1", "y"], ["z"]]),
        ("⋁_{i ∈ {1, …, 2}} x_i ∨ y", [["x1", "x2", "y"]]),
        ("⋀_{1 ≤ i, j ≤ 2, i ≠ j} p_{i,j}", [["p1_2"], ["p2_1"]]),
        (
            "\\[ \\bigwedge\\limits_{\\substack{i=1 \\\\ i \\ne 2}}^{3} \\left( \\lnot x_{i} \\right) \\]",
            [["-x1"], ["-x3"]],
        ),
        ("and.big_(i=1)^2 x_i", [["x1"], ["x2"]]),
        ("⋁_{1 < i < 4} x_i", [["x2", "x3"]]),
        ("AtLeastOne(a, b)\nAtMost(a, b, 1)\nat_least_2([a, b])", [["a", "b"], ["-a", "-b"], ["a"], ["b"]]),
        ("ExactlyOne(a, b) ⊨ a", [["a", "b"], ["-a", "-b"], ["-a"]]),
    ],
)
def test_each_form_gives_its_clauses(text, clauses):
    assert named_clauses(run_json(text)) == clauses


@pytest.mark.parametrize("algorithm", ["truth-table", "tableau", "resolution", "davis-putnam"])
def test_every_method_takes_an_encoding(algorithm):
    text = "exactly(2, x[i] for i in 1..4)\n~x[1] & ~x[2]"
    run = run_json(
        text, algorithm=algorithm, cardinality="sequential" if algorithm != "resolution" else "auto"
    )
    assert {3, 4} <= set(run["model"])


def test_each_clause_knows_its_line_and_a_refutation_names_its_lines():
    text = "let n = 2\nrows: for i in 1..n: some j in 1..n: p[i,j]\nspare: a -> b\nfor j in 1..n: ~p[2,j]"
    run = run_json(text)
    assert run["legend"]["encoding"]["origins"] == [
        [1, 1, "i = 1"],
        [2, 1, "i = 2"],
        [3, 2, ""],
        [4, 3, "j = 1"],
        [5, 3, "j = 2"],
    ]
    assert run["answer"].endswith("The proof needs “rows” and “line 4”.")


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("for (u,v) in {(a,b), (b,c), (c,a)}, k in 1..2: ~c[u,k] | ~c[v,k]", [[0, 1], [0, 2], [1, 2]]),
        ("for (u,v) in {(1,2), (3,2)}: x[u] | x[v]", [[0, 1], [1, 2]]),
        ("for v in 1..2, k in 1..2: ~c[v,k] | ~c[v+1,k]", [[0, 1], [1, 2]]),
        ("for j in 1..2: atmost(1, p[i,j] for i in 1..3)", None),
        ("for (i,j) in {(1,2), (2,1)}: ~q[i,j]", None),
    ],
)
def test_a_family_is_put_on_a_graph_only_if_it_has_one(text, edges):
    assert run_json(text)["legend"]["families"][0].get("edges") == edges


def test_a_comment_at_the_end_is_no_indented_line():
    assert run_json("for i in 1..2: x[i]\n  & y[i]\n   # the end")["variables"] == ["x1", "x2", "y1", "y2"]


def test_a_written_run_names_variables_as_the_encoding_does():
    run = run_json("for i in 1..2: q[i,1] | q[i,2]", script="decide ¬q[2, 1]; propagate q[2,2] [c2]")
    assert [step["literal"] for step in run["steps"][:2]] == [-3, 4]


def test_keywords_may_start_with_a_capital():
    assert (
        solver.count("Let N = 1..3\nFor i in N: exactly(1, x[i,k] for k in 1..2)\nlast: Some i in N: x[i,1]")
        == 7
    )
