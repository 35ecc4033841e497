"""A finished run: what the library returns and the API sends."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

import msgspec
from msgspec import Struct

from ..basics.checks import whole_number
from ..basics.errors import InputError
from ..logic.clauses import Clause
from .legend import Legend
from .options import RunOptions
from .steps import Result, Step

if TYPE_CHECKING:
    from networkx import DiGraph

FORMAT = 1


class Run(Struct, kw_only=True, dict=True):
    """The fields are those of the JSON form, described in docs/run-format.md."""

    format: int = FORMAT
    variables: list[str]
    helpers: int  # how many of the last variables the conversion to CNF added
    conversion: str
    entailment: bool = False  # whether the text asks if a conclusion follows from premises
    classes: list[str]
    clauses: list[Clause]
    options: RunOptions
    steps: list[Step]
    result: Result
    model: list[int] | None
    answer: str
    stats: dict[str, int]
    notes: list[str]
    legend: Legend

    def to_json(self) -> bytes:
        return msgspec.json.encode(self)

    def implication_graph(self, step: int | None = None) -> "DiGraph[Any]":
        """After that many steps, by default all. The nodes are the trail's literals, and "conflict"."""
        return self._as_networkx("graph", step)

    def search_tree(self, step: int | None = None) -> "DiGraph[Any]":
        """After that many steps, by default all. The nodes are the numbers of steps, under the root 0."""
        return self._as_networkx("tree", step)

    def _as_networkx(self, name: str, step: int | None) -> "DiGraph[Any]":
        registry = import_module("..methods.registry", __package__)  # imported late: it imports this module
        method = registry.METHODS[self.options.algorithm]
        if method.as_networkx is None:
            raise InputError(f"The method {method.name} has no such {name}. Use cdcl, dpll or backtracking.")
        count = len(self.steps) if step is None else whole_number("step", step, 0, len(self.steps))
        graph: DiGraph[Any] = method.as_networkx(self, name, count)
        return graph

    def _repr_mimebundle_(self, **_wishes: object) -> dict[str, str]:
        """How Jupyter shows a run. The export layer is imported late, so that only notebooks load it."""
        notebook = import_module("..export.notebook", __package__)
        return dict(notebook.bundle(self, *vars(self).get("_source", (None, None))))
