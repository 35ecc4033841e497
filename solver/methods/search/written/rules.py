"""Which moves are legal in a position, and why another is not. Nothing here changes the position."""

from collections.abc import Callable

from ....basics.limits import MAX_SKIPPED_LEVELS
from ....reading.moves.move import Move
from ....runs.steps import Sat, Unsat
from ...judging import IllegalMoveError
from .. import steps
from ..steps import SearchStep
from . import learning, theory_rules
from .explaining import literals, numbers, require_unassigned, why_not, why_not_forced
from .position import Position

UIPS = ("uip", "first-uip")
OF_CDCL = (*UIPS, "resolve", "learn", "backjump", "restart", "forget")
BETWEEN_CONFLICTS = ("decide", "given", "propagate", "pure", "conflict", "restart", "forget", "lemma", "sat")
AFTER_A_CONFLICT = (*UIPS, "backtrack", "resolve", "learn", "backjump", "unsat")


def steps_of(position: Position, move: Move) -> list[SearchStep]:
    """The move's own step comes last, after any resolutions that it leaves out."""
    require_its_method(position, move)
    _require_its_turn(position, move)
    made = RULES[move.kind](position, move)
    level = made[-1].level if made else position.trail.level
    if move.level not in (None, level):
        raise IllegalMoveError("level", f"The level after this move is {level}, not {move.level}.")
    return made


def require_its_method(position: Position, move: Move) -> None:
    kind, algorithm = move.kind, position.options.algorithm
    if kind == "unreadable":
        raise IllegalMoveError("unreadable", move.fault)
    if position.verdict and kind != position.verdict:
        raise IllegalMoveError("order", f"The run has ended with {position.verdict}, so no move can follow.")
    if kind in OF_CDCL and not position.learns:
        reason = (
            f"The move {kind} belongs to CDCL. This method learns nothing: it backtracks after a conflict."
        )
        raise IllegalMoveError("method", reason, {"algorithm": "cdcl"})
    if kind == "backtrack" and position.learns:
        reason = "CDCL does not flip a decision, as DPLL does: it learns a clause, and backjumps."
        raise IllegalMoveError("method", reason, {"algorithm": "dpll"})
    if kind in ("propagate", "pure") and algorithm == "backtracking":
        reason = f"Plain backtracking only decides and backtracks. The move {kind} belongs to DPLL."
        raise IllegalMoveError("method", reason, {"algorithm": "dpll"})


def _require_its_turn(position: Position, move: Move) -> None:
    if position.learned and move.kind not in ("backjump", *UIPS):
        raise IllegalMoveError(
            "order", f"c{position.learned} has just been learned, so a backjump comes next."
        )
    if position.conflict and move.kind in BETWEEN_CONFLICTS:
        way_out = "learn a clause and backjump" if position.learns else "backtrack"
        way_out = way_out if position.trail.last_decision() else "no decision is left, so the run ends"
        raise IllegalMoveError("order", f"The conflict in c{position.conflict} comes first: {way_out}.")
    if not position.conflict and move.kind in AFTER_A_CONFLICT:
        false = position.queue.first_false()
        why = "Name the false clause first." if false else "No clause is false."
        mistake = "verdict" if move.kind == "unsat" else "order"
        raise IllegalMoveError(mistake, f"The move {move.kind} needs a conflict. {why}")


def _new_level(position: Position, move: Move, lowest: int) -> int:
    level = lowest if move.level is None else move.level
    if level < lowest:
        raise IllegalMoveError("level", f"The level after this move is at least {lowest}, not {level}.")
    if level > lowest + MAX_SKIPPED_LEVELS:
        raise IllegalMoveError("level", f"A move can skip up to {MAX_SKIPPED_LEVELS:,} levels.")
    return level


def require_nothing_due(position: Position) -> None:
    if position.options.prunes and (false := position.queue.first_false()):
        reason = f"{position.named(false)} is false. That conflict comes before any decision."
        is_plain = position.options.algorithm == "backtracking"
        raise IllegalMoveError("missed-conflict", reason, {"prune": False} if is_plain else None)
    if unit := position.queue.first_unit():
        forced = position.names.literal(unit.literal)
        reason = f"{position.named(unit.clause)} is unit: it forces {forced}. Propagate before you decide."
        raise IllegalMoveError("missed-unit", reason)


def _unassigned_literal(position: Position, move: Move) -> int:
    assert move.literal, "The reader of moves refuses a decide, given or pure that has none."
    require_unassigned(position, move.literal)
    return move.literal


def _decide(position: Position, move: Move) -> list[SearchStep]:
    literal = _unassigned_literal(position, move)
    require_nothing_due(position)
    return [steps.Decide(_new_level(position, move, position.trail.level + 1), literal)]


def _given(position: Position, move: Move) -> list[SearchStep]:
    if position.has_had_a_conflict:
        reason = "A literal can be given only before the first conflict. Decide it, or name its clause."
        raise IllegalMoveError("given", reason)
    literal = _unassigned_literal(position, move)
    return [steps.Given(_new_level(position, move, position.trail.level), literal)]


def _propagate(position: Position, move: Move) -> list[SearchStep]:
    literal, names = move.literal, position.names
    if literal:
        require_unassigned(position, literal)
    if move.clauses:
        number = one_clause(position, move)
        left = position.not_false(number)
        if len(left) != 1 or position.trail.value[left[0]]:
            raise IllegalMoveError("not-unit", why_not(position, number, "unit"))
        if literal not in (None, left[0]):
            reason = (
                f"{position.named(number)} forces {names.literal(left[0])}, not {names.literal(literal)}."
            )
            raise IllegalMoveError("sign" if literal == -left[0] else "not-unit", reason)
        literal = left[0]
    elif literal:
        if not (forcing := position.forcing(literal)):
            mistake = "sign" if position.forcing(-literal) else "not-unit"
            raise IllegalMoveError(mistake, why_not_forced(position, literal))
        number = forcing[0]
    elif unit := position.queue.first_unit():
        _, number, literal = unit
    else:
        raise IllegalMoveError("not-unit", "No clause is unit, so nothing can be propagated.")
    return [steps.Propagate(position.trail.level, literal, number)]


def one_clause(position: Position, move: Move) -> int:
    """A move may give a clause both by its name and written out."""
    if len(move.clauses) == 1:
        return numbers(position, move.clauses[0])[0]
    first, *others = (numbers(position, reference) for reference in move.clauses)
    if shared := [number for number in first if all(number in each for each in others)]:
        return shared[0]
    raise IllegalMoveError(
        "no-such-clause", f"The move {move.kind} takes one clause, and {position.named(first[0])}."
    )


def _pure(position: Position, move: Move) -> list[SearchStep]:
    literal, names = _unassigned_literal(position, move), position.names
    start = f"{names.literal(literal)} is not pure"
    if abs(literal) in position.state.atoms:
        raise IllegalMoveError("not-pure", f"{start}: it is an atom, and a lemma may yet need its negation.")
    if number := position.open_with(-literal):
        reason = (
            f"{start}: {names.literal(-literal)} occurs in {position.named(number)}, which is not yet true."
        )
        raise IllegalMoveError("not-pure", reason)
    if not position.open_with(literal):
        raise IllegalMoveError("not-pure", f"{start}: no clause that is not yet true has it with that sign.")
    return [steps.Pure(position.trail.level, literal)]


def _conflict(position: Position, move: Move) -> list[SearchStep]:
    number = one_clause(position, move) if move.clauses else position.queue.first_false()
    if not number:
        raise IllegalMoveError(
            "not-false", "No clause is false: each has a literal that is true or unassigned."
        )
    if position.not_false(number):
        raise IllegalMoveError("not-false", why_not(position, number, "false"))
    return [steps.Conflict(position.trail.level, number)]


def _backtrack(position: Position, move: Move) -> list[SearchStep]:
    if not (decision := position.trail.last_decision()):
        raise IllegalMoveError("backtrack", "No decision is left to flip, so the run ends here, with unsat.")
    if move.literal not in (None, decision, -decision):  # it may name what is undone, or what is tried next
        latest, flipped = map(position.names.literal, (decision, -decision))
        reason = f"The latest decision that has not been flipped is {latest}, so backtracking sets {flipped}."
        raise IllegalMoveError("backtrack", reason)
    return [steps.Backtrack(position.trail.level_of[decision] - 1, -decision)]


def _sat(position: Position, move: Move) -> list[SearchStep]:
    if number := position.first_open():
        left = position.not_false(number)
        why = f"{literals(position, left)} may still make it so" if left else "it is false"
        raise IllegalMoveError("verdict", f"{position.named(number)} is not true: {why}.")
    model = [each[0] for each in move.clauses if isinstance(each, tuple)]
    if false := [literal for literal in model if position.trail.value[literal] is False]:
        raise IllegalMoveError(
            "verdict", f"This model is not the trail's, which makes {literals(position, false)} false."
        )
    theory_rules.require_consistency(position)
    return [Sat(position.trail.level)]


def _unsat(position: Position, move: Move) -> list[SearchStep]:
    trail = position.trail
    if (decision := trail.last_decision()) and not (
        position.learns and not (position.resolvent and position.conflict_level)
    ):
        name = position.names.literal(decision)
        reason = (
            f"The decision {name} is on the trail. Only a conflict with no decision shows unsatisfiability."
        )
        raise IllegalMoveError("verdict", reason)
    return [*(learning.to_the_end(position) if position.learns else ()), Unsat(trail.level)]


RULES: dict[str, Callable[[Position, Move], list[SearchStep]]] = {
    "decide": _decide,
    "given": _given,
    "propagate": _propagate,
    "pure": _pure,
    "conflict": _conflict,
    "backtrack": _backtrack,
    "resolve": learning.resolve,
    **dict.fromkeys(UIPS, learning.uip),
    "learn": learning.learn,
    "backjump": learning.backjump,
    "restart": lambda _position, _move: [steps.Restart(0)],
    "forget": learning.forget,
    "lemma": theory_rules.lemma,
    "sat": _sat,
    "unsat": _unsat,
}
