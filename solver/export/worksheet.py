"""A page to print: a sheet of tasks, the worked solution of a run, or one after the other."""

import dataclasses
import itertools
from collections.abc import Iterator
from typing import Literal

from markupsafe import Markup, escape

from ..drawing.colours import palette
from ..drawing.svg import as_svg
from ..drawing.typesetting import as_html
from ..logic.clauses import Names
from ..logic.printing import show
from ..logic.problem import atom_lines
from ..methods.interface import ExportRequest, Figure
from ..methods.registry import METHODS
from ..page.assets import templates
from ..runs.sentences import Maths
from .conventions import conventions_of
from .printed_steps import printed_steps
from .sheets import lay_out

MOST_STEPS = 2000
MOST_CLAUSES = 500
LONGEST_FORMULA = 1500
UPRIGHT_PAGE = {"treeFrame": "900x1100", "graphFrame": "900x600", "theoryFrame": "800x360"}


def worksheet(request: ExportRequest, *parts: Literal["tasks", "solution"]) -> str:
    run, problem = request.run, request.problem
    names, method = Names(run.variables), METHODS[run.options.algorithm]
    shows_formula = problem.conversion != "none" or not method.uses_clauses
    figures = list(method.figures(run, MOST_STEPS)) if method.figures and "solution" in parts else []
    steps = itertools.islice(printed_steps(run), MOST_STEPS)
    page = templates().get_template("worksheet.html")
    return page.render(
        run=run,
        method=method,
        parts=parts,
        title=request.title,
        formula=Markup(as_html(show(problem.formula, LONGEST_FORMULA))) if shows_formula else "",
        clauses=[Markup(as_html(names.disjunction(clause))) for clause in run.clauses[:MOST_CLAUSES]],
        atoms=[Markup(as_html(line)) for line in atom_lines(problem)[:MOST_CLAUSES]],
        conventions=[Markup().join(map(_typeset, sentence)) for sentence in conventions_of(run)],
        steps=[(margin, Markup().join(map(_typeset, sentence))) for margin, sentence in steps],
        figures=dict(_drawn(request, figures)),
    )


def _typeset(part: str) -> Markup:
    return Markup(as_html(part)) if isinstance(part, Maths) else escape(part)


def _drawn(request: ExportRequest, figures: list[Figure]) -> Iterator[tuple[int | None, tuple[str, Markup]]]:
    request = dataclasses.replace(
        request, view={"conflictAsPair": request.view.get("conflictAsPair"), **UPRIGHT_PAGE}
    )
    for step, caption, panel in figures:
        [sheet] = lay_out(request, [panel], [len(request.run.steps) if step is None else step])
        yield step, (caption, Markup(as_svg(sheet, palette(request.in_colour), with_fonts=False)))
