"""A run as a written run. static/js/run/search/writing.js writes the same."""

from ....logic.clauses import Names
from ....runs.run import Run
from ....runs.steps import Step
from .. import steps


def in_brief(step: Step, names: Names) -> str:
    """Without its level, and without a clause that is written out."""
    parts = [step.kind]
    if isinstance(step, steps.Assignment | steps.Resolve):
        parts.append(names.literal(step.literal))
    if isinstance(step, steps.Propagate | steps.Conflict | steps.Resolve | steps.Learn):
        parts.append(f"c{step.clause}")
    if isinstance(step, steps.Forget):
        parts += [f"c{number}" for number in step.clauses]
    return " ".join(parts)


def written_out(run: Run, count: int) -> str:
    """A level is written only where it is not plain from the move, so that the text is easy to edit."""
    names, level, lines = Names(run.variables), 0, []
    for step in run.steps[:count]:
        line = in_brief(step, names)
        if isinstance(step, steps.Resolve | steps.Learn):
            line += f" {{{' '.join(map(names.literal, step.literals))}}}"
        if isinstance(step, steps.Backjump | steps.Given) or step.level > level + 1:
            line += f" @{step.level}"
        lines.append(f"{line}\n")
        level = step.level
    return "".join(lines)
