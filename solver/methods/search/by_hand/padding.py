"""Steps that are legal, but that the task does not ask for. They neither earn nor cost."""

from collections.abc import Sequence

from ....logic.clauses import Clause
from ....logic.problem import Problem
from ....runs.steps import Sat
from .. import steps
from ..configuration import Configuration
from ..database import Database
from ..trail import Trail


def padding_in(run: Sequence[steps.SearchStep], problem: Problem, *, are_decisions_free: bool) -> set[int]:
    """By index: assignments that lead to no conflict or model, and work for a clause that was learned before.

    Where the task fixes the decisions, all that is on the trail at a conflict was asked for.
    """
    state = Configuration(Trail(len(problem.variables)), Database(problem.clauses), learns=True)
    unused: dict[int, int] = {}  # by literal, the step that assigned it, while nothing has needed it
    padding: set[int] = set()
    for_this_conflict: list[int] = []
    lemmas: dict[int, int] = {}  # by clause, its step. A lemma counts once it is false or forces a literal
    learned: set[Clause] = set()
    for index, step in enumerate(run):
        is_asserted = index > 0 and isinstance(run[index - 1], steps.Backjump)
        if isinstance(step, steps.Decide | steps.Propagate | steps.Pure) and step.level and not is_asserted:
            unused[step.literal] = index
            padding.add(index)
        elif isinstance(step, steps.Conflict | Sat):
            needed = set(state.trail.literals)
            if are_decisions_free and isinstance(step, steps.Conflict):
                needed = state.trail.ancestors(state.causes(step.clause), state.database.clauses)
            for_this_conflict = [index, *(unused.pop(literal) for literal in needed & unused.keys())]
            padding.difference_update(for_this_conflict)
        elif isinstance(step, steps.Learn):
            padding.update(
                [*for_this_conflict, index, index + 1, index + 2] if step.literals in learned else ()
            )
            learned.add(step.literals)
        if isinstance(step, steps.Lemma):
            padding.add(index)
            lemmas[step.clause] = index
        elif isinstance(step, steps.Conflict | steps.Propagate):
            padding.discard(lemmas.get(step.clause, -1))
        state.apply(step)
        if isinstance(step, steps.Backtrack | steps.Backjump | steps.Restart):
            unused = {literal: at for literal, at in unused.items() if state.trail.value[literal]}
    return padding
