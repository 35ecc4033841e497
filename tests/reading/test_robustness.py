import random
import re
from pathlib import Path

import pytest

import solver
from solver.reading.summary import account_of
from tests.reading.test_pastes import PASTES
from tests.support.surroundings import exercise

PIECES = [*"()[]{}¬∧∨→⊨∴,;:.=_'\\$|*-•\n\t 01av雨", " and ", " not ", "Word ", "---\n", "F := ", "<b>", "C1"]


def mangled_exercises(count):
    rng = random.Random(2)
    for _ in range(count):
        text = exercise(rng)[1] if rng.random() < 0.6 else rng.choice(PASTES)["text"]
        for _ in range(rng.randint(1, 4)):
            at = rng.randint(0, len(text))
            text = text[:at] + rng.choice(PIECES) * rng.randint(0, 1) + text[at + rng.choice([0, 1, 5, 99]) :]
        yield text.replace("\r", "")


def test_mangled_exercises_give_a_reading_or_a_refusal_with_a_place():
    refused = 0
    for text in mangled_exercises(4000):
        account = account_of(text)
        assert all(0 <= start < end <= len(text) for start, end in account["parts"]), text
        if error := account.get("error"):
            refused += 1
            assert error["message"].endswith((".", "”")), text
            assert error["column"] <= len(text.split("\n")[error["line"] - 1]) + 1, text
    assert 1000 < refused < 3000


def test_no_pattern_repeats_a_group_possessively():
    """Python 3.11 before 3.11.5 matches those wrongly, and Debian 12 has 3.11.2."""
    for path in Path(solver.__file__).parent.rglob("*.py"):
        assert not re.search(r"(?<!\\)\)(?:[*+?]|\{+[\d,]+\}+)\+", path.read_text(encoding="utf-8")), path


def test_names_that_double_the_formula_at_each_level_are_refused():
    lines = [f"F{level + 1} := F{level} ∧ F{level}" for level in range(40)]
    with pytest.raises(solver.InputError, match="over the limit"):
        solver.solve("\n".join(["F0 := a ∨ ¬b", *lines]))
