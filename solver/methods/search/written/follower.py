"""Follows a written run, and fills in what a slide leaves out."""

import contextlib

from ....reading.moves.move import Move
from ....runs.steps import Step
from ...judging import IllegalMoveError
from ...scripts import FILLED_IN
from .. import steps
from ..givens import require_progress
from .bare import BARE, with_its_kind
from .lookahead import Chain, leading_to
from .position import Position
from .rules import AFTER_A_CONFLICT, RULES, one_clause, require_its_method, steps_of
from .tracing import Tracing
from .unnamed import steps_in_any_reading


class Follower:
    def __init__(self, position: Position) -> None:
        self.position = position
        self.lines: list[int] = []  # for each step, its line in the script
        # It is filled in, though a later line may name it.
        self._asserted: tuple[int, steps.Propagate] | None = None
        self._lists_propagations = False  # since the last decision or undo

    def follow(self, move: Move) -> None:
        position = self.position
        require_its_method(position, move)
        if position.verdict:
            return  # it is only repeated
        if (
            move.kind == "propagate"
            and not (position.conflict or self._asserted)
            and self._propagates_at_once(move)
        ):
            return
        if position.learned and move.kind != "backjump":
            self._fill("backjump")
        if move.kind in BARE:
            self._reach_the_flip(move.literal)
        if self._names_the_asserted_literal(move):
            return
        if move.kind in BARE:
            is_forced = not position.conflict and bool(leading_to(position, [move.literal]))
            move = with_its_kind(position, move, is_forced=is_forced)
        try:
            self._prepare_for(move)
            made = steps_in_any_reading(position, move)
        except IllegalMoveError as error:
            if move.kind == "decide" and self.lines and self.lines[-1] == FILLED_IN:
                error.reason += " The propagations before a decision are filled in."
            raise
        for step in made:
            self.take(
                step,
                move.line if step is made[-1] and step.kind == move.kind else FILLED_IN,
                is_named=bool(move.clauses),
            )
        self._lists_propagations = move.kind == "propagate" and self._asserted is None

    def _propagates_at_once(self, move: Move) -> bool:
        """Most lines of a log are propagations that need nothing filled in, and so take a short way."""
        try:
            [step] = RULES["propagate"](self.position, move)
        except IllegalMoveError:
            return False
        if move.level not in (None, step.level):
            return False
        self.take(step, move.line, is_named=bool(move.clauses))
        self._lists_propagations = True
        return True

    def take(self, step: Step, line: int = FILLED_IN, *, is_named: bool = False) -> None:
        position = self.position
        if step.kind == "unsat" and position.learns and position.resolvent:
            require_progress(position.state, position.resolvent, is_final=True)
        position.take(step, is_named=is_named)
        self.lines.append(line)
        if isinstance(step, steps.Backjump):
            learned = len(position.database.clauses) - 1
            asserted = steps.Propagate(step.level, position.not_false(learned)[0], learned)
            self.take(asserted, is_named=True)
            self._asserted = len(self.lines) - 1, asserted

    def _fill(self, kind: str) -> None:
        for step in steps_of(self.position, Move(kind)):
            self.take(step)

    def _names_the_asserted_literal(self, move: Move) -> bool:
        """It follows each backjump at once, but a log may put a restart in between."""
        if move.kind in ("restart", "forget") or not self._asserted:
            return False
        (index, step), self._asserted = self._asserted, None
        if move.kind not in ("propagate", *BARE) or not self.position.trail.value[step.literal]:
            return False
        is_its_clause = not move.clauses or one_clause(self.position, move) == step.clause
        if move.literal not in (0, step.literal) or not (is_its_clause or self._has_its_content(move, step)):
            if move.literal in (step.literal, -step.literal):
                forced = self.position.names.literal(step.literal)
                raise IllegalMoveError(
                    "sign", f"After the backjump, {self.position.named(step.clause)} forces {forced}."
                )
            return False
        if move.level not in (None, step.level):
            raise IllegalMoveError("level", f"The level after this move is {step.level}, not {move.level}.")
        self.lines[index] = move.line
        return True

    def _has_its_content(self, move: Move, step: steps.Propagate) -> bool:
        return move.clauses[-1] == self.position.database.clauses[step.clause]

    def _prepare_for(self, move: Move) -> None:
        position = self.position
        if move.kind == "backjump" and not position.learned:
            self.reach_a_conflict()
            if position.conflict and position.trail.level:
                self._fill("learn")
        elif position.conflict:
            return
        elif move.kind in ("decide", "sat") or (move.kind == "conflict" and not move.clauses):
            self._propagate_all()
        elif move.kind in AFTER_A_CONFLICT:
            self.reach_a_conflict()
        elif move.kind == "conflict":
            clause = position.database.clauses[one_clause(position, move)]
            self._propagate(
                leading_to(position, [-each for each in clause], is_lean=self._lists_propagations)
            )
        elif move.kind == "propagate":
            self._propagate(self._before_propagating(move))
        elif move.kind == "pure":
            while position.open_with(-move.literal) and self._propagate_one(avoided=move.literal):
                pass

    def _before_propagating(self, move: Move) -> Chain | None:
        position, literal = self.position, move.literal
        if position.trail.value[literal] is not None or not (literal or move.clauses):
            return None
        if not move.clauses:
            chain = None if position.forcing(literal) else leading_to(position, [literal])
            return chain and {each: reason for each, reason in chain.items() if each != literal}
        left = position.not_false(one_clause(position, move))
        for forced in [literal] if literal in left else [] if literal else left:
            if (
                chain := leading_to(position, [-each for each in left if each != forced], avoided=forced)
            ) is not None:
                return chain
        return None

    def _reach_the_flip(self, literal: int) -> None:
        """A trail does not write its conflicts: a literal that it had the other way round shows one."""
        position = self.position
        if position.trail.value[literal] is False:
            self.reach_a_conflict()
        if position.conflict and position.learns and position.trail.level:
            self._learn_to_assert(literal)

    def _learn_to_assert(self, literal: int) -> None:
        position = self.position
        tracing = Tracing(position).by_the_scheme()
        if literal not in tracing.clause and position.trail.value[-literal]:  # a later UIP
            tracing = Tracing(position).towards((), after=position.trail.position_of[-literal])
        if position.at_this_level(tracing.clause) == [literal]:
            for step in steps_of(position, Move("learn", clauses=(tracing.clause,))):
                self.take(step)
        else:
            self._fill("learn")
        self._fill("backjump")

    def _propagate(self, chain: Chain | None) -> None:
        for literal, reason in (chain or {}).items():
            self.take(steps.Propagate(self.position.trail.level, literal, reason))

    def _propagate_one(self, avoided: int = 0) -> bool:
        queue = self.position.clauses
        units = [] if queue.first_false() else queue.units() if avoided else [queue.first_unit()]
        if unit := next((each for each in units if each and abs(each[2]) != abs(avoided)), None):
            self._propagate({unit[2]: unit[1]})
        return bool(unit)

    def _propagate_all(self) -> None:
        while self._propagate_one():
            pass

    def reach_a_conflict(self) -> None:
        if not self.position.conflict:
            self._propagate_all()
            with contextlib.suppress(IllegalMoveError):
                self._fill("conflict")

    def finish_the_conflict(self) -> None:
        """Where the script ends in the middle of one, so that the solver's own loop can go on."""
        position = self.position
        if not position.conflict:
            return
        if not position.learns:
            self._fill("backtrack" if position.trail.last_decision() else "unsat")
            return
        if not position.learned:
            tracing = Tracing(position).by_the_scheme()
            for step in tracing.steps:
                self.take(step)
            require_progress(position.state, tracing.clause)
            self._fill("learn" if tracing.clause else "unsat")
        if position.learned:
            self._fill("backjump")
