"""The sizes on offer, and when the search for an exercise ends."""

import functools

import pytest

import solver
from solver.teaching import exercises
from solver.teaching.generators import generate

SEEDS = (0, 999_999)
RANGES = {
    "chain": {"size": (1, 40)},
    "pigeonhole": {"size": (1, 10)},
    "random": {"size": (3, 300), "width": (2, 6), "ratio": (5, 500), "seed": SEEDS},
    "colouring": {"size": (3, 16), "colours": (2, 5), "seed": SEEDS},
    "queens": {"size": (2, 14)},
    "sudoku4": {"clues": (0, 16), "seed": SEEDS},
    "sudoku9": {"clues": (0, 81), "seed": SEEDS},
    "exercise": {"conflicts": (1, 4), "skip": (0, 1), "uip": (0, 1), "seed": SEEDS},
}


@pytest.mark.parametrize("family", RANGES)
def test_each_parameter_has_a_range(family):
    make = exercises.exercise if family == "exercise" else functools.partial(generate, family)
    for name, (low, high) in RANGES[family].items():
        for value in (low - 1, high + 1):
            with pytest.raises(solver.InputError, match=f"from {low} to {high:,},"):
                make(**{name: value})


def test_the_search_for_an_exercise_gives_up_after_24_000_formulas(monkeypatch):
    tried = []
    monkeypatch.setattr(exercises, "solve", tried.append)
    monkeypatch.setattr(exercises, "learning_faults", lambda *_: 1)
    with pytest.raises(solver.InputError, match="No exercise of this kind was found"):
        exercises.exercise()
    assert len(tried) == 24_000
