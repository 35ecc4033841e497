"""Texts at the limits of size."""

import gc

import pytest

from solver.basics.errors import InputError
from solver.reading.reader import read


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a|b\n" * 100_002, "100,000 clauses"),
        ("{a,b}," * 100_002, "100,000 clauses"),
        ("(a->b)&" * 100_001 + "a", "100,000 clauses"),
        ("a↔" * 100_001 + "a", "As CNF"),
        ("(" * 100_000 + "a" + ")" * 100_000, "column 201"),
    ],
    ids=range(5),
)
def test_what_is_too_large_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        read(text)


@pytest.mark.parametrize(
    ("text", "clauses"),
    [
        ("a|b\n" * 100_000, 100_000),
        ("a&" * 99_999 + "aa", 100_000),
        ("~(" + "a&" * 100_001 + "a)", 1),
        ("a&" * 100_001 + "a->b", 1),
        ("a or\n" * 100_001 + "b", 1),
        ("a" + "\nor b" * 100_001, 1),
        ("(or\n" + "a\n" * 100_001 + ")", 1),
    ],
    ids=range(7),
)
def test_what_only_looks_too_large_is_read(text, clauses):
    assert len(read(text).clauses) == clauses


def test_the_collector_is_left_as_it_was():
    with pytest.raises(InputError):
        read("a ∨")
    assert gc.isenabled()
    gc.disable()
    try:
        read("a")
        assert not gc.isenabled()
    finally:
        gc.enable()
