"""What each theory's steps say and draw is true."""

import re
from fractions import Fraction

import pytest

import solver
from solver.export.printed_steps import printed_steps
from tests.support.theories import EXERCISES, seeded_cases


def views(theory):
    for typed, _, options in seeded_cases(theory, 120):
        run = solver.solve(typed, **options)
        for step in run.steps:
            if getattr(step, "view", None):
                yield run.legend["theory"]["scene"], step


def linear(text):
    """A sum, as the factor of each name. The number alone is that of ""."""
    found = {}
    for part in text.replace(" − ", " + −").split(" + "):
        sign, factor, name = re.fullmatch(r"(−?)\(?([\d/]*)\)?(\w*)", part).groups()
        found[name] = Fraction(factor or 1) * (-1 if sign else 1)
    return found


def number(text):
    return linear(text).get("", 0), linear(text).get("δ", 0)


def combination(pairs):
    pairs = list(pairs)
    return tuple(sum(factor * value[part] for factor, value in pairs) for part in (0, 1))


def test_the_marked_merges_alone_join_the_terms_that_clash():
    clashes = 0
    for scene, step in views("euf"):
        for left, right, literal in step.view["merges"]:
            assert literal or scene["terms"][left].split("(")[0] == scene["terms"][right].split("(")[0]
        if "clash" in step.view:
            clashes += 1
            marked = [step.view["merges"][place] for place in step.view["path"]]
            reached = {step.view["clash"][0]}
            for _ in marked:
                reached |= {end for pair in marked if reached & {*pair[:2]} for end in pair[:2]}
            assert step.view["clash"][1] in reached
            assert {-pair[2] for pair in marked if pair[2]} <= set(step.literals)
    assert clashes > 20


@pytest.mark.parametrize("theory", ["idl", "rdl"])
def test_a_cycle_is_closed_and_negative_and_the_distances_satisfy_each_edge(theory):
    cycles = 0
    for _, step in views(theory):
        edges = step.view["edges"]
        if cycle := [edges[place] for place in step.view.get("cycle", ())]:
            cycles += 1
            assert sorted(edge[0] for edge in cycle) == sorted({edge[1] for edge in cycle})
            total = combination((1, number(edge[2])) for edge in cycle)
            assert number(step.view["sum"].split("= ")[1]) == total < (0, 0)
        for start, end, weight, _ in edges if "distances" in step.view else ():
            distance = list(map(number, step.view["distances"]))
            assert combination([(1, distance[end]), (-1, distance[start])]) <= number(weight)
    assert cycles > 30


def test_the_values_satisfy_the_tableau_and_each_pivot_is_blands():
    pivots = 0
    for scene, step in views("lra"):
        view, names = step.view, scene["names"]
        values = list(map(number, view["values"]))
        rows = {
            basic: dict(zip(view["columns"], (number(each)[0] for each in row), strict=True))
            for basic, row in view["rows"]
        }
        for basic, row in rows.items():
            assert values[basic] == combination((factor, values[each]) for each, factor in row.items())
        for slack, text in enumerate(scene["sums"], len(view["columns"])):
            assert values[slack] == combination(
                (factor, values[names.index(name)]) for name, factor in linear(text).items()
            )
        bounds = {(variable, is_upper): number(value) for variable, is_upper, value, *_ in view["bounds"]}
        broken = [
            key
            for key, bound in bounds.items()
            if values[key[0]] != bound and (values[key[0]] > bound) == key[1]
        ]
        assert broken == [tuple(bound[:2]) for bound in view["bounds"] if bound[4]]
        if step.key.startswith("choice"):
            pivots += 1
            leaving, is_too_high = min(broken)
            rises = {each: (factor > 0) != is_too_high for each, factor in rows[leaving].items() if factor}
            entering = min(each for each, up in rises.items() if bounds.get((each, up)) != values[each])
            assert (view["row"], view["column"], step.key == "choice.rise") == (
                leaving,
                entering,
                rises[entering],
            )
    assert pivots > 50


@pytest.mark.parametrize(
    ("exercise", "sentence"),
    [
        (0, "¬p4 says c ≠ d, but both sides are in one class: c = g(a) = d. "
         "So the theory adds the lemma c4 = (¬p1 ∨ ¬p3 ∨ p4)."),
        (8, "The constraint graph has a negative cycle: x − z ≤ −3, z − w ≤ −1 and w − x ≤ 2 "
         "add up to 0 ≤ −2. "
         "So the theory adds the lemma c6 = (¬p3 ∨ ¬p4 ∨ ¬p5)."),
        (15, "The theory's values break a disequality. "
         "So it adds the lemma c7 = (p1 ∨ p2 ∨ p3), which says x = 3 ∨ x < 3 ∨ x > 3."),
        (16, "The row s3 = −s4 − s2 − s1 is stuck: with s1 ≤ 8, s2 ≤ −1 and s4 ≤ −10 it gives s3 ≥ 3, "
         "against s3 ≤ 2. "
         "So the theory adds the lemma c5 = (¬p1 ∨ ¬p2 ∨ ¬p3 ∨ ¬p4)."),
    ],
)  # fmt: skip
def test_the_lemmas_of_published_exercises_are_found_and_explained(exercise, sentence):
    run = solver.solve(EXERCISES[exercise]["text"], theory=EXERCISES[exercise]["theory"])
    assert sentence in ["".join(parts) for _, parts in printed_steps(run)]


def test_exports_have_the_atoms_and_no_drup(client):
    def exported(what, ending, **more):
        body = {
            "formula": "x - y ≤ 1, y - x < -1",
            "options": {"theory": "idl"},
            "what": what,
            "format": ending,
        }
        return client.post("/api/export", json=body | more)

    assert "c atom 2 is y − x < −1\n" in exported("dimacs", "cnf").text
    assert "<i>p</i><sub>2</sub> : <i>y</i> − <i>x</i> &lt; −1" in exported("exercise", "html").text
    assert "The cycle weighs" in exported("solution", "html").text
    assert r"\textsf{T-Learn}" in exported("derivation", "tex").text
    assert "c3, lemma" in exported("proof", "dot").text
    assert "rests on lemmas" in exported("drup", "drup").json["error"]["message"]
    assert "Lemma c3" in exported("theory", "tex", first=1).text
