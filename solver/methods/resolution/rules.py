"""Which resolutions are legal, and why another is not."""

import itertools

from ...basics.wording import listing
from ...logic.clauses import Clause
from ...reading.moves.move import Move, Reference
from ..judging import IllegalMoveError
from .procedure import ClauseSet
from .steps import Resolve

MOST_LITERALS_NAMED = 12


def shown(clause_set: ClauseSet, clause: Clause) -> str:
    return f"({clause_set.names.abridged(clause, MOST_LITERALS_NAMED)})" if clause else "⊥"


def named(clause_set: ClauseSet, number: int) -> str:
    return f"c{number} = {shown(clause_set, clause_set.clauses[number])}"


def step_of(clause_set: ClauseSet, move: Move) -> Resolve | None:
    """None for a verdict, which needs no line of its own."""
    if move.kind == "unreadable":
        raise IllegalMoveError("unreadable", move.fault)
    if move.kind in ("sat", "unsat"):
        _require_shown(clause_set, move.kind)
        return None
    if move.kind != "resolve":
        raise IllegalMoveError("method", "Resolution has one move, such as “resolve c1 c2 {x z}”.")
    if len(move.clauses) == 1 and isinstance(move.clauses[0], tuple):
        return _step_that_gives(clause_set, move.clauses[0])
    if len(move.clauses) < 2 or len(move.clauses) > 4:
        raise IllegalMoveError(
            "unreadable", "Name two clauses, and then their resolvent: “resolve c1 c2 {x z}”."
        )
    first, second = (number_of(clause_set, reference) for reference in move.clauses[:2])
    both, clashes = (
        f"{named(clause_set, first)} and {named(clause_set, second)}",
        clause_set.clashes(first, second),
    )
    if move.literal and abs(move.literal) not in clashes:
        raise IllegalMoveError(
            "pivot", f"{both} do not have {clause_set.names.variable(move.literal)} with opposite signs."
        )
    if not clashes:
        raise IllegalMoveError(
            "pivot", f"{both} have no variable with opposite signs, so they have no resolvent."
        )
    legal = [
        clause_set.step(first, second, variable)
        for variable in clashes
        if move.literal in (None, variable, -variable)
    ]
    written = resolvent_in(move)
    if any(isinstance(each, int) and each != len(clause_set.clauses) for each in move.clauses[2:]):
        reason = (
            f"A resolution takes two clauses at a time, and the new clause is c{len(clause_set.clauses)}."
        )
        raise IllegalMoveError("no-such-clause", reason)
    if move.level:
        raise IllegalMoveError("level", "Resolution has no levels.")
    if written is None and len(legal) == 1:
        return legal[0]
    if step := next(
        (each for each in legal if written is not None and set(each.literals) == set(written)), None
    ):
        return step
    raise _wrong_resolvent(clause_set, both, legal[0], clashes, written or ())


def _step_that_gives(clause_set: ClauseSet, resolvent: Clause) -> Resolve:
    """For a line that does not name its parents."""
    near = [n for n, clause in enumerate(clause_set.clauses) if len(set(clause).difference(resolvent)) == 1]
    for first, second in itertools.combinations(near, 2):
        clause_set.task.budget.clock.check()
        for variable in clause_set.clashes(first, second):
            if set((step := clause_set.step(first, second, variable)).literals) == set(resolvent):
                return step
    raise IllegalMoveError(
        "resolvent", f"No two of the clauses so far resolve to {shown(clause_set, resolvent)}."
    )


def resolvent_in(move: Move) -> Clause | None:
    after_the_parents = move.clauses if len(move.clauses) == 1 else move.clauses[2:]
    return next((each for each in after_the_parents if isinstance(each, tuple)), None)


def _wrong_resolvent(
    clause_set: ClauseSet, both: str, step: Resolve, clashes: list[int], written: Clause
) -> IllegalMoveError:
    names, pivot = clause_set.names, clause_set.names.variable(step.variable)
    if len(set(clashes).difference(map(abs, written))) > 1:
        return IllegalMoveError(
            "two-pivots",
            f"{both} clash on {listing(list(map(names.variable, clashes)), 4)}, "
            f"but a resolution removes one variable only. "
            f"On {pivot} it gives {shown(clause_set, step.literals)}, a tautology. Removing two is unsound: "
            "(a ∨ b) and (¬a ∨ ¬b) would give ⊥, yet both are true when a is true and b is false.",
        )
    lost = [literal for literal in step.literals if literal not in written]
    extra = [literal for literal in written if literal not in step.literals]
    why = (
        f"{names.literal(lost[0])} is missing" if lost else f"{names.literal(extra[0])} does not belong in it"
    )
    rule = f"The resolvent of {both} drops {pivot}, and keeps all their other literals"
    return IllegalMoveError("resolvent", f"{rule}: {why}.")


def number_of(clause_set: ClauseSet, reference: Reference) -> int:
    if isinstance(reference, int):
        if 0 < reference < len(clause_set.clauses):
            return reference
        reason = f"c{reference} does not exist: the last clause so far is c{len(clause_set.clauses) - 1}."
    else:
        wanted = set(reference)
        if number := next(
            (n for n, clause in enumerate(clause_set.clauses) if n and set(clause) == wanted), 0
        ):
            return number
        reason = f"{shown(clause_set, reference)} is not one of the clauses so far."
    raise IllegalMoveError("no-such-clause", reason)


def _require_shown(clause_set: ClauseSet, verdict: str) -> None:
    if verdict == "unsat" and not clause_set.is_refuted:
        raise IllegalMoveError(
            "verdict", "Only the empty clause shows unsatisfiability, and it has not been derived."
        )
    if verdict == "sat" and clause_set.is_refuted:
        raise IllegalMoveError("verdict", "The empty clause has been derived, so there is no model.")
    if verdict == "sat" and not is_saturated(clause_set):
        raise IllegalMoveError(
            "verdict", "Resolution shows satisfiability only when it gives nothing new, and it still does."
        )


def is_saturated(clause_set: ClauseSet) -> bool:
    """Whether every resolvent is a tautology, or holds all the literals of a clause that is there."""
    sets = [set(clause) for clause in clause_set.clauses[1:] if not any(-each in clause for each in clause)]
    for first, second in itertools.combinations(sets, 2):
        clause_set.task.budget.clock.check()
        if len(clash := {each for each in first if -each in second}) == 1:
            resolvent = (first | second) - clash - {-each for each in clash}
            if not any(each <= resolvent for each in sets):
                return False
    return True
