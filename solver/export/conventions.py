"""The options of a run, as instructions to a student."""

from collections.abc import Iterator

from ..logic.clauses import Names
from ..methods.resolving import SPECS, defaults
from ..runs.run import Run
from ..runs.sentences import Maths

SAID_ELSEWHERE = ("question", "cnf", "max_steps")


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
    for choice in run.options.choices:
        move = (
            ["decide ", Maths(names.literal(choice.literal))] if choice.literal else [f"use c{choice.clause}"]
        )
        yield [f"At step {choice.step}, ", *move, "."]
