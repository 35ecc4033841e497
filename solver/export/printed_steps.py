"""A run's narration for print: the command line and the worked solution."""

from collections.abc import Iterator

from ..methods.interface import Margin
from ..methods.registry import METHODS
from ..runs.run import Run
from ..runs.sentences import Phrasing


def printed_steps(run: Run) -> Iterator[tuple[Margin, list[str]]]:
    """For each step, its label and indent, and the parts of its sentence."""
    method = METHODS[run.options.algorithm]
    phrasing = Phrasing(method.sentences, run.variables)
    for step, told in zip(run.steps, method.narrate(run), strict=True):
        margin = method.margin(step) if method.margin else Margin()
        warning = run.legend.get("warning") if step.kind in ("sat", "unsat", "count") else None
        yield margin, [margin.label, *phrasing.parts(told), *([" ", warning] if warning else [])]
