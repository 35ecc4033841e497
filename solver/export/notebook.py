"""A run as a notebook shows it: the page that works offline, in a frame of its own."""

import html

from ..basics.wording import plural
from ..logic.clauses import Names
from ..logic.problem import Problem
from ..methods.interface import ExportRequest
from ..runs.run import Run
from .standalone import standalone_page

MOST_STEPS = 50_000  # the page is saved in the notebook's file, so a longer run is only summarised
HEIGHT = 640


def bundle(run: Run, text: str | None, problem: Problem | None) -> dict[str, str]:
    """Jupyter's MIME bundle. A copied or pickled run has lost its text, so its clauses are shown instead."""
    summary = f"{run.answer} ({run.options.algorithm}, {plural(len(run.steps), 'step')})"
    if len(run.steps) > MOST_STEPS:
        return {"text/plain": f"{summary}\nTo step through its start, solve with max_steps={MOST_STEPS}."}
    text = text or " ∧ ".join(map(Names(run.variables).clause, run.clauses)) or "⊤"
    problem = problem or Problem(run.variables, run.clauses, run.options.question)
    page = standalone_page(ExportRequest(text, problem, run, "html"))
    frame = (
        f'<iframe title="Satstep" width="100%" height="{HEIGHT}" style="border: 0" allowfullscreen '
        f'sandbox="allow-scripts" srcdoc="{html.escape(page)}"></iframe>'
    )
    return {"text/plain": summary, "text/html": frame}
