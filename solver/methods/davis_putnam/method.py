"""Davis–Putnam as a method."""

from typing import get_args

from ...runs.sentences import table_in
from ..interface import Method
from . import steps
from .narration import narrate
from .procedure import DavisPutnam, EliminationOptions
from .proof import refute

METHODS = [
    Method(
        name="davis-putnam",
        title="Davis–Putnam",
        named_by="davis.{1,5}putnam(?!.{1,5}logemann)",
        options=EliminationOptions,
        solve=lambda task: DavisPutnam(task).solve(),
        steps=get_args(steps.DavisPutnamStep),
        counts={steps.Eliminate: "eliminations", steps.Resolvent: "resolvents", steps.UnitRule: "unit rules"},
        sentences=table_in(__package__),
        narrate=narrate,
        advice="Each elimination can square the number of clauses. DPLL was invented to avoid that: try it.",
        refute=refute,
    )
]
