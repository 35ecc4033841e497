"""The rules for the moves that only CDCL has."""

from ....logic.clauses import Clause
from ....reading.moves.move import Move, Reference
from ...judging import IllegalMoveError
from .. import steps
from ..cuts import uip_cuts
from ..steps import SearchStep
from .explaining import are, literals, numbers, origin
from .position import Position
from .trial_analysis import TrialAnalysis


def resolve(position: Position, move: Move) -> list[SearchStep]:
    if not move.literal and len(move.clauses) == 1 and isinstance(written := move.clauses[0], tuple):
        if set(written) == set(position.resolvent):
            return []  # it only copies out the clause that the analysis is at
        trial = TrialAnalysis(position).towards(written)
        if trial.clause == written and not position.numbers_of(written):
            return trial.steps
    literal = _pivot(position, move)
    names, reason = position.names, position.trail.reason_of[literal]
    resolvent, parents = _resolvent_and_parents(position, move, literal)
    for reference in parents:
        if isinstance(reference, tuple) and set(reference) == set(position.resolvent):
            continue
        if reason not in (found := numbers(position, reference)) and position.conflict not in found:
            why = f"The reason for {names.literal(literal)} is {position.named(reason)}, not c{found[0]}."
            raise IllegalMoveError("pivot", why)
    trial = TrialAnalysis(position).back_to(literal)
    if -literal not in trial.clause:
        raise IllegalMoveError(
            "pivot",
            f"{names.literal(-literal)} is not in the conflict clause {position.shown(position.resolvent)}, "
            "so there is nothing to resolve on.",
        )
    before, right = trial.clause, trial.resolve(literal).clause
    if right == resolvent or resolvent is None:
        return trial.steps
    longer = TrialAnalysis(position).towards(resolvent, after=position.trail.position_of[literal])
    if -literal in longer.clause and longer.resolve(literal).clause == resolvent:
        return longer.steps
    drops_level_0 = not any(position.trail.level_of[-each] for each in right if each not in resolvent)
    if position.trail.level and drops_level_0 and trial.towards(resolvent).clause == resolvent:
        return trial.steps
    raise IllegalMoveError(
        "resolvent",
        f"Resolving {position.shown(before)} with {position.named(reason)} on {names.variable(literal)} "
        f"gives {position.shown(right)}, not {position.shown(resolvent)}.",
    )


def _resolvent_and_parents(
    position: Position, move: Move, literal: int
) -> tuple[Clause | None, list[Reference]]:
    """The last clause that is written out is the resolvent, unless it is one of the parents."""
    last = move.clauses[-1] if move.clauses else None
    reason = position.trail.reason_of[literal]
    is_the_reason = (
        isinstance(last, tuple)
        and reason not in move.clauses
        and set(last) == set(position.database.clauses[reason])
    )
    if not isinstance(last, tuple) or is_the_reason or (literal in last and len(move.clauses) == 1):
        return None, list(move.clauses)
    return last, list(move.clauses[:-1])


def uip(position: Position, move: Move) -> list[SearchStep]:
    """Naming a UIP makes no step."""
    uips = list(uip_cuts(position))
    if not {move.literal, -(move.literal or 0)} & set(uips[:1] if move.kind == "first-uip" else uips):
        first = f"The first UIP is {literals(position, uips[:1])}." if uips else "This conflict has none."
        raise IllegalMoveError(
            "not-asserting",
            f"Every path from the level's decision to the conflict goes through a UIP. {first}",
        )
    return []


def _pivot(position: Position, move: Move) -> int:
    trail, names, literal = position.trail, position.names, move.literal
    if not literal:
        return _unnamed_pivot(position, move)
    literal = literal if trail.value[literal] else -literal  # the sign does not matter
    if trail.value[literal] is None:
        raise IllegalMoveError(
            "pivot", f"{names.variable(literal)} has no value, so it has no reason to resolve with."
        )
    if literal not in trail.reason_of:
        why = f"{names.literal(literal)} was {origin(position, literal)}."
        raise IllegalMoveError("pivot", f"{why} Only a propagated literal has a reason to resolve with.")
    return literal


def _unnamed_pivot(position: Position, move: Move) -> int:
    """The literal of the reason that is named, or else the latest that the resolvent drops."""
    trail = position.trail
    open_ones = [-each for each in position.resolvent if -each in trail.reason_of]
    if not open_ones:
        why = f"No literal of {position.shown(position.resolvent)} was propagated, so none has a reason."
        raise IllegalMoveError("pivot", why)
    for reference in move.clauses:
        found = (
            position.numbers_of(reference) if isinstance(reference, tuple) else numbers(position, reference)
        )
        clause = position.database.clauses[found[0]] if found else ()
        if forced := [each for each in clause if trail.value[each] and trail.reason_of.get(each) in found]:
            return forced[0]
    kept = move.clauses[-1] if move.clauses and isinstance(move.clauses[-1], tuple) else ()
    return max(
        [each for each in open_ones if -each not in kept] or open_ones, key=trail.position_of.__getitem__
    )


def learn(position: Position, move: Move) -> list[SearchStep]:
    number = len(position.database.clauses)
    written = next((each for each in move.clauses if isinstance(each, tuple)), None)
    if written == () or not position.conflict_level:
        return _learn_at_the_end(position, written)
    trial = TrialAnalysis(position).by_the_scheme() if written is None else _derivation(position, written)
    clause = trial.clause
    if not clause:
        return trial.steps
    # A lemma can force a literal late. Resolving on that can leave none of the conflict's level.
    level = position.trail.highest_level(clause) if position.state.atoms else position.conflict_level
    if len(here := [literal for literal in clause if position.trail.level_of[-literal] == level]) != 1:
        found = f"{literals(position, here)} {are(here)}" if here else "none is"
        raise IllegalMoveError(
            "not-asserting",
            f"A learned clause has exactly one literal from the conflict's level. "
            f"In {position.shown(clause)}, {found} from level {level}." + " Resolve further." * bool(here),
        )
    if wrong := [each for each in move.clauses if isinstance(each, int) and each != number]:
        raise IllegalMoveError(
            "no-such-clause", f"The next clause to be learned is c{number}, not c{wrong[0]}."
        )
    lbd = len({position.trail.level_of[-literal] for literal in clause})
    return [*trial.steps, steps.Learn(position.trail.level, number, clause, lbd)]


def _learn_at_the_end(position: Position, written: Clause | None) -> list[SearchStep]:
    """Courses also "learn" the empty clause. That is no step, only its resolutions are."""
    if written:
        why = "The conflict is at level 0, so there is nowhere to jump back to. The run ends with unsat."
        raise IllegalMoveError("order", why)
    return _derivation(position, ()).steps


def _derivation(position: Position, clause: Clause) -> TrialAnalysis:
    start, names = f"Resolution with reasons does not give {position.shown(clause)}", position.names
    if odd := [literal for literal in clause if position.trail.value[literal] is not False]:
        state = "true" if position.trail.value[odd[0]] else "unassigned"
        why = f"every literal of a learned clause is false, and {names.literal(odd[0])} is {state}"
        raise IllegalMoveError("not-derived", f"{start}: {why}.")
    trial = TrialAnalysis(position).towards(clause)
    if stuck := [-literal for literal in trial.clause if literal not in clause]:
        why = f"the conflict also needs {literals(position, stuck)}"
        raise IllegalMoveError("not-derived", f"{start}: {why}, which no clause forced.")
    if extra := [literal for literal in clause if literal not in trial.clause]:
        why = f"it leads to {position.shown(trial.clause)}, without {literals(position, extra)}"
        raise IllegalMoveError("not-derived", f"{start}: {why}.")
    return trial


def to_the_end(position: Position) -> list[SearchStep]:
    return TrialAnalysis(position).towards(()).steps


def backjump(position: Position, move: Move) -> list[SearchStep]:
    if not position.learned:
        raise IllegalMoveError(
            "order", "A backjump needs a learned clause, which says how far to jump. Learn first."
        )
    trail, clause = position.trail, position.database.clauses[position.learned]
    level = sorted([0, *(trail.level_of[-literal] for literal in clause)])[-2]
    [asserted] = position.at_this_level(clause)
    if move.level not in (None, level):
        why = "the second-highest level in" if len(clause) > 1 else "since there is only one literal in"
        where = f"to level {level}, {why} {position.named(position.learned)}"
        raise IllegalMoveError("backjump", f"The backjump goes {where}, not to level {move.level}.")
    if move.literal not in (None, asserted) and not _names_where_it_lands(position, move, level):
        forced = position.names.literal(asserted)
        raise IllegalMoveError(
            "backjump", f"After the backjump, {position.named(position.learned)} forces {forced}."
        )
    return [steps.Backjump(level)]


def _names_where_it_lands(position: Position, move: Move, level: int) -> bool:
    """As "backjump to c" does, where c is that level's decision."""
    literal, trail = move.literal, position.trail
    return bool(
        literal and trail.value[literal] and trail.is_decision(literal) and trail.level_of[literal] == level
    )


def forget(position: Position, move: Move) -> list[SearchStep]:
    trail, database = position.trail, position.database
    gone = sorted({numbers(position, reference)[-1] for reference in move.clauses})
    if not gone:
        raise IllegalMoveError("forget", "Say which learned clause to forget, as in “forget c9”.")
    for number in gone:
        if number <= database.given_count:
            raise IllegalMoveError(
                "forget", f"c{number} is part of the formula. Only a learned clause can be forgotten."
            )
        if forced := [
            each
            for each in database.clauses[number]
            if trail.value[each] and trail.reason_of.get(each) == number
        ]:
            why = f"c{number} is the reason for {literals(position, forced)}, so it is still needed."
            raise IllegalMoveError("forget", why)
    return [steps.Forget(trail.level, tuple(gone))]
