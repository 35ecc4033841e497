import itertools
import random

import pytest

import solver
from tests.support import formulas
from tests.support.meaning import means
from tests.support.surroundings import exercise


def outcome(tree, text):
    try:
        meaning = means(text)
    except solver.InputError:
        return "refused"
    names = sorted(formulas.names_in(tree), key=str.casefold)
    rows = itertools.product([False, True], repeat=len(names))
    models = [list(row) for row in rows if formulas.holds(tree, set(itertools.compress(names, row)))]
    return "read" if meaning == ("satisfiable", names, models) else "misread"


def test_formulas_in_random_surroundings_are_never_misread_and_seldom_refused():
    rng, texts = random.Random(1), {"read": [], "refused": [], "misread": []}
    for _ in range(3000):
        tree, text = exercise(rng)
        texts[outcome(tree, text)].append(text)
    assert texts["misread"] == []
    assert len(texts["refused"]) <= 30, texts["refused"]


@pytest.mark.parametrize(
    ("text", "plainly"),
    [
        ("Example\n\nCold | ~Snow", "Cold ∨ ¬Snow"),
        ("Beispiel\n\nCold | ~Snow\nRain", "Beispiel, Cold ∨ ¬Snow, Rain"),
        ("Rain\n\nCold | ~Snow\n\nWet", "Rain, Cold ∨ ¬Snow, Wet"),
        ("Problem 2.1: Davis & Putnam\nIs Rain ∨ Wet satisfiable?", "Rain ∨ Wet"),
        ("Clause 1: Rain & Wet\nClause 2: Snow | Cold", "Rain ∧ Wet, Snow ∨ Cold"),
        ("NOT burglar\nNOT (p And q)", "¬burglar, ¬(p ∧ q)"),
        ("(SNOW or WET)\n(COLD or not RAIN)\n(not WET)", "SNOW ∨ WET, COLD ∨ ¬RAIN, ¬WET"),
        ("(-wet cold)\n(rain snow -cold)", "¬wet ∨ cold, rain ∨ snow ∨ ¬cold"),
        ("p ~alarm.\n~q alarm burglar.", "p ∨ ¬alarm, ¬q ∨ alarm ∨ burglar"),
        ("(1) w || z\n(2) y\n(3) !x", "w ∨ z, y, ¬x"),
        ("¬ok\nisRich", "¬ok, isRich"),
        ("a ∨ b\nnot satisfiable", "a ∨ b"),
        ("q\n~q\nq burglar\nq alarm", "q, ¬q, q ∨ burglar, q ∨ alarm"),
        ("(-Snow Cold Rain)", "¬Snow ∨ Cold ∨ Rain"),
        ("Clauses:\n-rain cold.", "¬rain ∨ cold"),
        ("(1) nass Regen\n(2) q ~nass", "nass ∨ Regen, q ∨ ¬nass"),
        ("1. a ~b   Premise\n2. b c   Premise", "a ∨ ¬b, b ∨ c"),
        ("not ok.\nnot isRich.", "¬ok, ¬isRich"),
        ("p\nnot burglar", "p, ¬burglar"),
        ("sample input\na ~b\nb c\nThanks a lot", "a ∨ ¬b, b ∨ c"),
        ("a ~b\nb c\nis unsatisfiable", "a ∨ ¬b, b ∨ c"),
        ("a ~b\nb c\nfind a model for it", "a ∨ ¬b, b ∨ c"),
        ("a ~b\nb c\ndraw it.", "a ∨ ¬b, b ∨ c"),
        ("p ∨ q\nSolution", "p ∨ q, Solution"),
        ("Is this one satisfiable?\np ∨ q\nSolution", "p ∨ q"),
        ("<h2>Beispiel</h2><p>p ∨ q</p>", "p ∨ q"),
        ("Beispiel\n========\np ∨ q\n¬p", "p ∨ q, ¬p"),
        ("**rain**\n¬rain ∨ p", "rain, ¬rain ∨ p"),
        ("Is this one satisfiable?\np ∨ q\nthanks", "p ∨ q"),
        ("Exercice 1 : DPLL\nCOLD ∨ ¬RAIN", "COLD ∨ ¬RAIN"),
    ],
)
def test_long_names_are_told_from_words(text, plainly):
    run, wanted = solver.solve(text), solver.solve(plainly)
    assert (run.variables, run.clauses) == (wanted.variables, wanted.clauses)


@pytest.mark.parametrize(
    ("text", "name"), [("a and b\nnot happy", "happy"), ("p ∨ q\nrain", "rain"), ("p ∨ q, wet", "wet")]
)
def test_a_lone_name_that_may_be_a_remark_is_read_with_a_note(text, name):
    run = solver.solve(text)
    assert (name in run.variables, run.notes[0]) == (True, f"“{name}” on its own was read as a variable.")
