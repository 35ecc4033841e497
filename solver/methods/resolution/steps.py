"""The one step of resolution. New clauses continue the numbering."""

from ...logic.clauses import Clause
from ...runs.steps import Step


class Resolve(Step):
    variable: int
    parents: tuple[int, int]
    literals: Clause
    clause: int
