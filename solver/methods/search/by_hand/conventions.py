"""The conventions that a task names. Any choice that they leave open is the student's."""

from collections.abc import Mapping
from typing import Any

from ....logic.clauses import Clause
from ....runs.steps import Sat
from ...judging import IllegalMoveError
from .. import steps
from ..options import HEURISTIC, LEARNING, PROPAGATION
from ..steps import SearchStep
from ..written.explaining import literals
from ..written.position import Position
from ..written.trial_analysis import TrialAnalysis

FIXED_ORDERS = ("textbook", "fifo", "by-variable")
SCORE_LITERALS = ("dlis", "jeroslow-wang", "vsids-literals")


class Conventions:
    def __init__(self, position: Position, named: Mapping[str, Any]) -> None:
        self._position, self._named, self._names = position, named, position.names
        self.orders_units = named.get("propagation") in FIXED_ORDERS
        self._pure_rule = named.get("pure_in_cdcl", named.get("pure_literals"))

    def require(self, step: SearchStep) -> None:
        """Of a step that is legal."""
        match step:
            case steps.Decide():
                self._before_deciding()
                self._decision(step.literal)
            case steps.Propagate():
                self._propagation(step)
            case steps.Pure():
                self._pure()
            case steps.Conflict():
                self._conflict(step.clause)
            case steps.Learn():
                self._learned(step)
            case Sat() if self._named.get("stop") == "assigned":
                self._require_all_assigned("In this task every variable gets a value")

    def _require_all_assigned(self, rule: str) -> None:
        state = self._position.state
        if free := [variable for variable in state.variables if state.trail.value[variable] is None]:
            raise _breach(f"{rule}, and {self._names.variable(free[0])} has none yet.")

    def _require_no_pure_literal(self, what: str) -> None:
        state = self._position.state
        counts, value = state.open_clauses.occurrences(), state.trail.value
        for literal in (sign * variable for variable in state.variables for sign in (1, -1)):
            if counts[literal] and not counts[-literal] and value[literal] is None:
                raise _breach(
                    f"{self._names.literal(literal)} is pure. In this task that comes before {what}."
                )

    def _before_deciding(self) -> None:
        if self._pure_rule and self._position.options.algorithm != "backtracking":
            self._require_no_pure_literal("any decision")
        if self._named.get("stop") == "satisfied" and not self._position.state.open_clauses:
            raise _breach("Every clause is true already, and in this task the run stops there.")

    def _decision(self, literal: int) -> None:
        position, named = self._position, self._named
        if listed := position.search.brancher.listed_next():
            if literal != listed:
                raise _breach(f"In this task the next decision is {self._names.literal(listed)}.")
            return
        best = self._by_the_heuristic() if named.keys() & {"heuristic", "order"} else []
        has_own_sign = (
            position.options.heuristic in SCORE_LITERALS and named.get("polarity", "auto") == "auto"
        )
        if best and literal not in best and (has_own_sign or -literal not in best):
            heuristic = HEURISTIC.names.get(position.options.heuristic, position.options.heuristic)
            picks = literals(position, best if has_own_sign else sorted({abs(each) for each in best}))
            raise _breach(f"In this task decisions go by a rule ({heuristic}), which points to {picks}.")
        wanted = {
            "true": abs(literal),
            "false": -abs(literal),
            "saved": position.search.brancher.saved_phase.get(abs(literal), literal),
            "auto": literal if literal in best or not best else -literal,
        }.get(named.get("polarity", ""), literal)
        if literal != wanted:
            value = "true" if wanted > 0 else "false"
            raise _breach(f"In this task the value to try for {self._names.variable(literal)} is {value}.")

    def _by_the_heuristic(self) -> list[int]:
        """All that tie for the best. Empty if any will do."""
        state = self._position.state
        if state.options.heuristic != "ordered":
            scores = self._position.search.brancher.heuristic.scores()
            top = max(scores.values(), default=0)
            return [literal for literal, score in scores.items() if score >= top * (1 - 1e-9)]
        free = [
            v
            for v in state.task.ordering(state.options.order, state.variables)
            if state.trail.value[v] is None
        ]
        # Courses differ on whether to skip a variable whose clauses are all true.
        firsts = {"assigned": free[:1], "satisfied": list(filter(state.open_clauses.mention, free))[:1]}
        return firsts.get(self._named.get("stop", ""), [*firsts["assigned"], *firsts["satisfied"]])

    def _propagation(self, step: steps.Propagate) -> None:
        position = self._position
        if position.state.steps and isinstance(position.state.steps[-1], steps.Backjump):
            return
        if self._named.get("pure_first") and self._pure_rule:
            self._require_no_pure_literal("any unit clause")
        if not self.orders_units:
            return
        if false := position.queue.first_false():
            reason = f"{position.named(false)} is false. In this task that comes before any unit clause."
            raise IllegalMoveError("missed-conflict", reason)
        _, number, literal = position.queue.first_unit() or ((0, False), step.clause, step.literal)
        is_a_tie = position.options.propagation == "by-variable" and abs(literal) == abs(step.literal)
        if number != step.clause and not is_a_tie:
            order = PROPAGATION.names[position.options.propagation]
            raise _breach(
                f"In this task unit clauses have an order ({order}), so {position.named(number)} is next."
            )

    def _pure(self) -> None:
        if self._pure_rule is False:
            raise _breach("This task does not use the pure literal rule.")
        if self._named.get("pure_first") is False and (unit := self._position.queue.first_unit()):
            raise _breach(f"c{unit.clause} is unit. In this task that comes before any pure literal.")

    def _conflict(self, number: int) -> None:
        if not self._position.options.prunes:
            self._require_all_assigned("In this task only full assignments are tested")
        first = self._position.queue.first_false()
        if self._named.get("propagation") == "textbook" and number != first:
            raise _breach(f"In this task the lowest clause goes first, and c{first} is false too.")

    def _learned(self, step: steps.Learn) -> None:
        position = self._position
        expected = clause_to_learn(position)
        if any(position.trail.level_of[-literal] for literal in set(expected) ^ set(step.literals)):
            scheme = LEARNING.names[getattr(position.options, "learning", "")]
            minimised = ", minimised" if getattr(position.options, "minimize", False) else ""
            raise IllegalMoveError(
                "scheme",
                f"{position.shown(step.literals)} follows, but it is not the clause that this task learns "
                f"({scheme}{minimised}). Resolve the latest literal first, and stop at that cut.",
            )


def clause_to_learn(position: Position) -> Clause:
    """By the task's scheme, from the start of the open conflict."""
    trial = TrialAnalysis(position)
    assert position.conflict
    trial.clause = position.database.clauses[position.conflict]
    return trial.by_the_scheme().clause


def _breach(reason: str) -> IllegalMoveError:
    return IllegalMoveError("convention", reason)
