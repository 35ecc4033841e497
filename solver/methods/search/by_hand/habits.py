"""Slips in how a right step is written. Each kind costs one point, however often it is made."""

from ....reading.moves.move import Move
from ....runs.steps import Sat
from .. import steps
from .log import written_clause

HARMLESS = "harmless"  # it costs nothing at all, since the task does not ask for what is wrong


def habit_in(move: Move, step: steps.SearchStep) -> str | None:
    """What is amiss in a refused move that has the substance of this step. None if it has not."""
    if isinstance(step, steps.Assignment):
        if move.literal != step.literal and not (move.kind == step.kind == "backtrack" and not move.literal):
            return None
        if move.kind != step.kind:
            return f"{move.kind} for {step.kind}"
        return "wrong clause number" if move.clauses and move.level in (None, step.level) else HARMLESS
    if isinstance(step, steps.Resolve | steps.Learn | steps.Lemma):
        if move.kind != step.kind or set(written_clause(move) or [0]) != set(step.literals):
            return None
        return "wrong clause number" if move.kind == "resolve" else HARMLESS
    if isinstance(step, steps.Backjump):
        if move.level == step.level + 1:
            return "levels counted from 1"
        return (
            f"{move.kind} for backjump"
            if move.level in (None, step.level) and move.kind[:4] == "back"
            else None
        )
    if isinstance(step, steps.Conflict) and move.kind == "conflict":
        return "wrong clause number" if move.clauses and move.level in (None, step.level) else HARMLESS
    return HARMLESS if move.kind == step.kind and not (isinstance(step, Sat) and move.clauses) else None


def habit_of_leaving_out(step: steps.SearchStep, before: steps.SearchStep | None) -> str | None:
    """For the steps that go without saying once the next line is right."""
    if isinstance(step, steps.Conflict | steps.Backtrack | steps.Backjump):
        return f"no line for {step.kind}"
    return "no line for the asserted literal" if isinstance(before, steps.Backjump) else None
