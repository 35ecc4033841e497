"""The three searches as a method."""

from solver.methods.interface import Method, Task
from solver.proofs.from_search import refute
from solver.search.cdcl import Cdcl
from solver.search.dpll import Dpll
from solver.search.engine import Search
from solver.search.narration import narrate


def start(task: Task) -> Search:
    return Cdcl(task) if task.options.algorithm == "cdcl" else Dpll(task)


SEARCH = Method(
    solve=lambda task: start(task).solve(),
    narrate=narrate,
    refute=refute,
    counts={
        "decide": "decisions",
        "propagate": "propagations",
        "conflict": "conflicts",
        "learn": "learned",
        "restart": "restarts",
    },
    advice="Try CDCL with the Modern preset, a higher max_steps or a smaller formula.",
)
