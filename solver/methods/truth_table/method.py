"""The truth table as a method."""

from ...runs.options import Options
from ..interface import Document, Margin, Method, Picture
from .latex import as_tabular
from .narration import SENTENCES, narrate
from .procedure import solve
from .steps import Row

METHODS = [
    Method(
        name="truth-table",
        title="Truth table",
        named_by="truth.table|wahrheitsta|table de vérité|tabla de verdad",
        options=Options,
        solve=solve,
        steps=(Row,),
        counts={Row: "rows"},
        sentences=SENTENCES,
        narrate=narrate,
        advice="A truth table doubles with each variable. Try DPLL or CDCL.",
        uses_clauses=False,
        tells_validity=True,
        in_a_sentence="a truth table",
        margin=lambda _row: Margin(),  # the sentences number the rows
        exports={
            "table": Picture("Table", ("table",)),
            "tabular": Document("Table in LaTeX", as_tabular, ("tex",)),
        },
    )
]
