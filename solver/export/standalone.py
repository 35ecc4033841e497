"""The page as one file, with the run and what its tabs would otherwise fetch."""

from typing import Any

import msgspec

from ..basics.limits import INSPECTED_STEPS, Budget, Clock
from ..logic.conversion import FORMS, convert
from ..logic.problem import Problem
from ..methods.interface import ExportRequest
from ..methods.refutation import refutation
from ..methods.registry import METHODS
from ..page import assets
from ..page.boot import boot_data
from ..runs.run import Run
from ..runs.task import Task
from ..teaching.growth import chain_conflicts

MOST_WINDOWS = 20
MOST_CLAUSES_INSPECTED = 1000


def standalone_page(request: ExportRequest) -> str:
    run = request.run
    lesson = {
        "formula": request.text,
        "options": run.options,
        "step": request.step or 0,
        "view": request.view,
    }
    answers = {"run": run, **_extras(request.text, request.problem, run)}
    boot: dict[str, Any] = boot_data() | {
        "examples": [],
        "tour": [],
        "offline": msgspec.to_builtins({"lesson": lesson, "answers": answers}),
    }
    page = assets.templates().get_template("index.html")
    return page.render(boot=boot, inline={"script": assets.script(), "style": assets.style()})


def _extras(text: str, problem: Problem, run: Run) -> dict[str, Any]:
    """The replies that the tabs would fetch, keyed by job and parameter: "conversion nnf", "detail 0"."""
    method = METHODS[run.options.algorithm]
    extras: dict[str, Any] = {f"conversion {form}": convert(problem, form) for form in FORMS}
    if run.result == "unsat" and method.refute:
        extras["proof"] = refutation(run)
    if "2-cnf" in run.classes:
        from ..logic.two_sat import implications  # imported late: NetworkX is slow to load

        extras["implications"] = implications(run.clauses)
    if "# picture: chain" in text:
        extras["growth"] = chain_conflicts()
    if method.inspect:
        options = method.options(
            **{name: getattr(run.options, name) for name in method.options.__struct_fields__}
        )
        windows = MOST_WINDOWS if len(run.clauses) <= MOST_CLAUSES_INSPECTED else 1
        for first in range(0, len(run.steps), INSPECTED_STEPS - 1)[:windows]:
            task = Task(problem, options, Budget(run.options.max_steps, Clock()), stops_at_a_fault=True)
            extras[f"detail {first}"] = method.inspect(task, first)
    return extras
