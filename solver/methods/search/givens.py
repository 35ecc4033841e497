"""Givens are literals that a script assumes. A conflict that rests on one does not refute the formula."""

from collections.abc import Iterable
from typing import NoReturn

from ...logic.clauses import Clause
from ...runs.task import NoVerdictError
from .state import State


def require_progress(state: State, derived: Clause, *, is_final: bool = False) -> None:
    """End the run as unknown if `derived` is neither empty nor asserting, as when analysis meets a given."""
    trail = state.trail
    level = (
        trail.highest_level(derived) if state.atoms else trail.level
    )  # a lemma can be false at a lower one
    at_this_level = sum(trail.level_of[-literal] == level for literal in derived)
    if derived and (is_final or not level or at_this_level != 1):
        causes = trail.ancestors((-literal for literal in derived), state.database.clauses)
        give_up(state, [literal for literal in state.givens if literal in causes] or state.givens)


def give_up(state: State, givens: Iterable[int]) -> NoReturn:
    state.task.legend.setdefault("script", {})["rests_on"] = list(givens)
    raise NoVerdictError
