"""A finished run: what the library returns and the API sends."""

from importlib import import_module
from typing import Any

import msgspec
from msgspec import Struct

from ..logic.clauses import Clause
from .options import RunOptions
from .steps import Result, Step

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
    legend: dict[str, Any]  # tables that a method's own steps refer to

    def to_json(self) -> bytes:
        return msgspec.json.encode(self)

    def _repr_mimebundle_(self, **_wishes: object) -> dict[str, str]:
        """For Jupyter. The page is far above this layer, and no other caller should have to load it."""
        notebook = import_module("..export.notebook", __package__)
        return dict(notebook.bundle(self, *vars(self).get("_source", (None, None))))
