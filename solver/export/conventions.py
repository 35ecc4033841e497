"""The options of a run, as instructions to a student."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..logic.clauses import Names
from ..methods.resolving import SPECS, defaults
from ..runs.run import Run
from ..runs.sentences import Maths

SAID_ELSEWHERE = ("question", "cnf", "cardinality", "max_steps")
MOST_LISTED = 60


def conventions_of(run: Run) -> Iterator[list[str]]:
    """A sentence, in parts, for each option that is not at its default."""
    usual, names = defaults(run.options.algorithm), Names(run.variables)
    for name, spec in SPECS.items():
        value = getattr(run.options, name)
        if not spec.label or name in SAID_ELSEWHERE or value == getattr(usual, name):
            continue
        before, gap, after = (spec.instruction or f"{spec.label}: {{}}.").partition("{}")
        if isinstance(value, tuple):
            written = (names.literal(each) if isinstance(each, int) else each for each in value)
            yield [before, Maths(", ".join(written).translate(str.maketrans("-~!", "¬¬¬"))), after]
        else:
            wording: Mapping[Any, str] = {True: "yes", False: "no"} if isinstance(value, bool) else spec.names
            yield [before, wording.get(value, str(value)) if gap else "", after]
    yield from _from_the_script(run, names)
    for choice in run.options.choices:
        move = (
            ["decide ", Maths(names.literal(choice.literal))] if choice.literal else [f"use c{choice.clause}"]
        )
        yield [f"At step {choice.step}, ", *move, "."]


def _from_the_script(run: Run, names: Names) -> Iterator[list[str]]:
    """The script's given literals and decisions. Its other moves would give the solution away."""
    written: list[Any] = run.steps[: len(run.legend.get("script", {}).get("lines", ()))]
    for kind, opening in (("given", "These literals are given: "), ("decide", "The first decisions are ")):
        listed = [f"{names.literal(step.literal)}@{step.level}" for step in written if step.kind == kind]
        if listed:
            more = ", …" if len(listed) > MOST_LISTED else ""
            yield [opening, Maths(", ".join(listed[:MOST_LISTED]) + more), "."]
