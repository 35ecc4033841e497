"""The options of a run, as instructions to a student."""

from collections.abc import Iterator
from typing import Any

from ..logic.clauses import Names
from ..methods.resolving import SPECS, defaults
from ..runs.run import Run
from ..runs.sentences import Maths

SAID_ELSEWHERE = ("question", "cnf", "max_steps")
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
            shown = (
                ("yes" if value else "no") if isinstance(value, bool) else spec.names.get(value, str(value))
            )
            yield [before, shown if gap else "", after]
    yield from _from_the_script(run, names)
    for choice in run.options.choices:
        move = (
            ["decide ", Maths(names.literal(choice.literal))] if choice.literal else [f"use c{choice.clause}"]
        )
        yield [f"At step {choice.step}, ", *move, "."]


def _from_the_script(run: Run, names: Names) -> Iterator[list[str]]:
    """What it assumes and decides. The rest of it would be the solution."""
    written: list[Any] = run.steps[: len(run.legend.get("script", {}).get("lines", ()))]
    for kind, opening in (("given", "These literals are given: "), ("decide", "The first decisions are ")):
        listed = [f"{names.literal(step.literal)}@{step.level}" for step in written if step.kind == kind]
        if listed:
            more = ", …" * (len(listed) > MOST_LISTED)
            yield [opening, Maths(", ".join(listed[:MOST_LISTED]) + more), "."]
