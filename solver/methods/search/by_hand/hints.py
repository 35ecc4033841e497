"""Hints on a step: what to look for, where it is, and then the move."""

from ....runs.steps import Sat
from .. import steps
from ..replay.writing import in_brief
from ..steps import SearchStep
from ..written.explaining import literals
from ..written.position import Position

LOOK = "Go through the clauses that are not yet true, and count the literals that each has left."


def hints_on(position: Position, step: SearchStep) -> list[str]:
    move = in_brief(step, position.names)
    if isinstance(step, steps.Learn | steps.Lemma):
        move = f"{step.kind} {{{' '.join(map(position.names.literal, step.literals))}}}"
    elif isinstance(step, steps.Backjump):
        move += f" @{step.level}"
    return [*_leading_up_to(position, step), f"One right move is “{move}”."]


def _leading_up_to(position: Position, step: SearchStep) -> tuple[str, str]:
    names = position.names
    match step:
        case steps.Propagate():
            return LOOK, f"Look at {position.named(step.clause)}. Which value does its last literal need?"
        case steps.Conflict():
            return LOOK, f"Look at {position.named(step.clause)}. Has it any literal left?"
        case steps.Pure():
            where = f"With which signs does {names.variable(step.literal)} occur in the clauses not yet true?"
            return "Look for a variable that has only one sign in the clauses not yet true.", where
        case steps.Decide():
            return LOOK, "Nothing is forced, and the search is not over, so it is time to guess."
        case steps.Backtrack():
            return (
                "A guess has failed. Which one is undone?",
                "Flip the latest decision that is not flipped yet.",
            )
        case steps.Learn():
            here = position.at_this_level(position.resolvent)
            return (
                "Trace the conflict back: resolve with the reasons of its literals, latest first.",
                f"In {position.shown(position.resolvent)}, "
                f"level {position.conflict_level} has {literals(position, here)}. "
                "The clause to learn has just one literal of that level.",
            )
        case steps.Backjump():
            return (
                "Note the level of each literal in the clause that you learned.",
                "Jump to the second-highest of those levels, or to 0 if it has one literal.",
            )
        case steps.Lemma():
            return (
                "Read the atoms on the trail in the theory. Can they hold together? Does another follow?",
                f"Look at {literals(position, [-each for each in step.literals])} together.",
            )
        case Sat():
            return LOOK, "No clause is left open."
    return "Is there a decision left to undo?", "The conflict needs no guess, so no assignment can avoid it."
