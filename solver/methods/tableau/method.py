"""The tableau as a method."""

from collections.abc import Iterator
from typing import get_args

from ...runs.options import Options
from ...runs.run import Run
from ...runs.sentences import table_in
from ...runs.steps import Step
from ..interface import Figure, Margin, Method, Picture
from .narration import narrate
from .procedure import Tableau
from .steps import Close, Line, Open, TableauStep

MOST_DRAWN = 80  # lines; more could not be read on a printed page


def _margin(step: Step) -> Margin:
    """In print, branches show as indents."""
    if isinstance(step, Line):
        return Margin(f"Line {step.line}. ", step.level, starts_branch=step.case > 0)
    return Margin(depth=step.level if isinstance(step, Close | Open) else 0)


def _figures(run: Run, _last: int) -> Iterator[Figure]:
    if len(run.steps) <= MOST_DRAWN:
        yield Figure(None, "The tableau", "tableau")


METHODS = [
    Method(
        name="tableau",
        title="Tableau",
        named_by="tableau|semantic argument",
        options=Options,
        solve=lambda task: Tableau(task).solve(),
        steps=get_args(TableauStep),
        counts={Line: "lines", Close: "closed branches"},
        sentences=table_in(__package__),
        narrate=narrate,
        advice="A tableau learns nothing from a closed branch, so it blows up. Try CDCL.",
        uses_clauses=False,
        in_a_sentence="a semantic tableau",
        margin=_margin,
        exports={"tableau": Picture("Tableau", ("tableau",))},
        figures=_figures,
    )
]
