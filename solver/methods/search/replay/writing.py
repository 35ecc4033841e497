"""Writes a recorded run as a script, a move on each line. static/js/run/search/writing.js does the same."""

from typing import assert_never

from ....logic.clauses import Names
from ....runs.run import Run
from ....runs.steps import Sat, Unsat
from .. import steps


def operands_of(step: steps.SearchStep, names: Names) -> list[str]:
    """The literal and the clauses that a step names."""
    match step:
        case steps.Propagate() | steps.Resolve():
            return [names.literal(step.literal), f"c{step.clause}"]
        case steps.Decide() | steps.Given() | steps.Pure() | steps.Backtrack():
            return [names.literal(step.literal)]
        case steps.Conflict() | steps.Learn() | steps.Block() | steps.Lemma():
            return [f"c{step.clause}"]
        case steps.Forget():
            return [f"c{number}" for number in step.clauses]
        case (
            steps.Backjump()
            | steps.Restart()
            | steps.Model()
            | steps.Count()
            | steps.Theory()
            | Sat()
            | Unsat()
        ):
            return []
        case _:
            assert_never(step)


def in_brief(step: steps.SearchStep, names: Names) -> str:
    return " ".join([step.kind, *operands_of(step, names)])


def written_out(run: Run, count: int) -> str:
    """A level is written only where it is not plain from the move, so that the text is easy to edit."""
    names, level, lines = Names(run.variables), 0, list[str]()
    for step in steps.steps_in(run, count):
        if isinstance(step, steps.Model):  # a script cannot go on past a model
            return "".join(lines) + "sat\n"
        if isinstance(step, steps.Theory):
            continue
        line = in_brief(step, names)
        if isinstance(step, steps.Resolve | steps.Learn | steps.Lemma):
            line += f" {{{' '.join(map(names.literal, step.literals))}}}"
        if isinstance(step, steps.Backjump | steps.Given) or step.level > level + 1:
            line += f" @{step.level}"
        lines.append(f"{line}\n")
        level = step.level
    return "".join(lines)
