"""Shared by the truth table and the tableau, which work on the formula as typed and not on its clauses."""

from ..logic.problem import Problem
from ..logic.semantics import evaluate


def with_helpers(problem: Problem, literals: list[int]) -> list[int]:
    """Extend a model of the typed formula to Tseitin's helper variables. Free variables become false."""
    if not problem.definitions:
        return literals
    value = dict.fromkeys(range(1, len(problem.own_variables) + 1), 0)
    value |= {abs(literal): int(literal > 0) for literal in literals}
    for each in problem.definitions:
        value[each.helper] = evaluate(each.subformula.op, [value[operand] for operand in each.operands])
    return [variable if holds else -variable for variable, holds in value.items()]
