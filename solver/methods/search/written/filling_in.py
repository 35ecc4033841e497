"""Follows a written run, and fills in the steps that a slide leaves out."""

import contextlib

from ....reading.moves.move import Move
from ....runs.steps import Unsat
from ...judging import IllegalMoveError
from .. import steps
from ..givens import require_progress
from .follower import Follower
from .lookahead import Chain, leading_to
from .meaning import BARE, is_said_again, with_its_kind
from .position import Position
from .rules import AFTER_A_CONFLICT, RULES, UIPS, one_clause, require_its_method, steps_of
from .trial_analysis import TrialAnalysis


class FillingFollower(Follower):
    def __init__(self, position: Position) -> None:
        super().__init__(position)
        # The propagation that the last backjump asserted, and its index among the steps. We make it at once,
        # but the script may still list it.
        self._asserted: tuple[int, steps.Propagate] | None = None
        # A script that lists propagations before a conflict gets only those added that the conflict needs.
        self._lists_propagations = False

    def follow(self, move: Move) -> None:
        position = self.position
        require_its_method(position, move)
        if position.verdict or is_said_again(position, move) or self._try_plain_propagation(move):
            return
        try:
            if ready := self.fill_in_before(move):
                self.make(ready)
                self._lists_propagations = ready.kind == "propagate" and self._asserted is None
        except IllegalMoveError as error:
            if move.kind == "decide" and self.lines[-1:] == [None]:
                error.reason += " The propagations before a decision are filled in."
            raise

    def fill_in_before(self, move: Move) -> Move | None:
        """Makes the steps that a move needs, and gives the move to make then. None if it is made already."""
        position = self.position
        if position.learned and move.kind not in ("backjump", *UIPS):
            self._fill("backjump")
        if move.kind in BARE and move.literal:
            self._reach_the_flip(move.literal)
        if self._match_the_asserted_literal(move):
            return None
        literals = [move.literal] if move.kind in BARE and move.literal and not position.conflict else []
        move = with_its_kind(position, move, is_forced=bool(literals and leading_to(position, literals)))
        self._prepare_for(move)
        return move

    def take(self, step: steps.SearchStep, line: int | None = None, *, is_named: bool = False) -> None:
        position, learned = self.position, self.position.learned
        if isinstance(step, Unsat) and position.learns and position.resolvent:
            require_progress(position.state, position.resolvent, is_final=True)
        super().take(step, line, is_named=is_named)
        if isinstance(step, steps.Backjump) and learned:
            asserted = steps.Propagate(step.level, position.not_false(learned)[0], learned)
            self.take(asserted, is_named=True)
            self._asserted = len(self.lines) - 1, asserted

    def _try_plain_propagation(self, move: Move) -> bool:
        """Makes the move if it is a propagation that needs nothing filled in: the fast way for logs."""
        if move.kind != "propagate" or self.position.conflict or self._asserted:
            return False
        try:
            [step] = RULES["propagate"](self.position, move)
        except IllegalMoveError:
            return False
        if move.level not in (None, step.level):
            return False
        self.take(step, move.line, is_named=bool(move.clauses))
        self._lists_propagations = True
        return True

    def _fill(self, kind: str) -> None:
        for step in steps_of(self.position, Move(kind)):
            self.take(step)

    def _match_the_asserted_literal(self, move: Move) -> bool:
        """Whether the move is the propagation made after the backjump. If so, that step gets its line."""
        position = self.position
        if move.kind in ("restart", "forget") or not self._asserted:  # a log may put those in between
            return False
        (index, step), self._asserted = self._asserted, None
        if move.kind not in ("propagate", *BARE) or not position.trail.value[step.literal]:
            return False
        is_its_clause = (
            not move.clauses
            or one_clause(position, move) == step.clause
            or move.clauses[-1] == position.database.clauses[step.clause]
        )
        if move.literal not in (None, step.literal) or not is_its_clause:
            if move.literal in (step.literal, -step.literal):
                forced = position.names.literal(step.literal)
                raise IllegalMoveError(
                    "sign", f"After the backjump, {position.named(step.clause)} forces {forced}."
                )
            return False
        if move.level not in (None, step.level):
            raise IllegalMoveError("level", f"The level after this move is {step.level}, not {move.level}.")
        self.lines[index] = move.line
        return True

    def _prepare_for(self, move: Move) -> None:
        position = self.position
        if move.kind == "backjump" and not position.learned:
            self._reach_a_conflict()
            if position.conflict and position.conflict_level:
                self._fill("learn")
        elif position.conflict:
            return
        elif move.kind in ("decide", "sat") or (move.kind == "conflict" and not move.clauses):
            self._propagate_all()
        elif move.kind in AFTER_A_CONFLICT:
            self._reach_a_conflict()
        elif move.kind == "conflict":
            negations = [-literal for literal in position.database.clauses[one_clause(position, move)]]
            self._propagate(leading_to(position, negations, is_lean=self._lists_propagations))
        elif move.kind == "lemma" and move.clauses and isinstance(clause := move.clauses[-1], tuple):
            self._propagate(leading_to(position, [-literal for literal in clause]))
        elif move.kind == "propagate":
            self._propagate(self._before_propagating(move))
        elif move.kind == "pure" and move.literal:
            while position.open_with(-move.literal) and self._propagate_one(avoided=move.literal):
                pass

    def _before_propagating(self, move: Move) -> Chain | None:
        """The propagations after which the move's clause is unit; or, if it names none, any clause."""
        position, literal = self.position, move.literal
        if literal and position.trail.value[literal] is not None:
            return None
        if not move.clauses:
            chain = leading_to(position, [literal]) if literal and not position.forcing(literal) else None
            return chain and {each: reason for each, reason in chain.items() if each != literal}
        left = position.not_false(one_clause(position, move))
        for forced in (each for each in left if literal in (None, each)):
            chain = leading_to(position, [-each for each in left if each != forced], avoided=forced)
            if chain is not None:
                return chain
        return None

    def _reach_the_flip(self, literal: int) -> None:
        """A trail does not write its conflicts. That it lists a false literal shows that there was one."""
        position = self.position
        if position.trail.value[literal] is False:
            self._reach_a_conflict()
        if position.conflict and position.learns and position.trail.level:
            self._learn_to_assert(literal)

    def _learn_to_assert(self, literal: int) -> None:
        position = self.position
        trial = TrialAnalysis(position).by_the_scheme()
        if literal not in trial.clause and position.trail.value[-literal]:  # it may be a later UIP
            trial = TrialAnalysis(position).towards((), after=position.trail.position_of[-literal])
        if position.at_this_level(trial.clause) == [literal]:
            for step in steps_of(position, Move("learn", clauses=(trial.clause,))):
                self.take(step)
        else:
            self._fill("learn")
        self._fill("backjump")

    def _propagate(self, chain: Chain | None) -> None:
        for literal, reason in (chain or {}).items():
            self.take(steps.Propagate(self.position.trail.level, literal, reason))

    def _propagate_one(self, avoided: int | None = None) -> bool:
        """Whether there was a unit clause, and no false one. The variable of `avoided` is left alone."""
        queue = self.position.queue
        if queue.first_false():
            return False
        if avoided:
            unit = next((unit for unit in queue.units() if abs(unit.literal) != abs(avoided)), None)
        else:
            unit = queue.first_unit()
        if unit:
            self._propagate({unit.literal: unit.clause})
        return bool(unit)

    def _propagate_all(self) -> None:
        while self._propagate_one():
            pass

    def _reach_a_conflict(self) -> None:
        if not self.position.conflict:
            self._propagate_all()
            with contextlib.suppress(IllegalMoveError):
                self._fill("conflict")

    def finish_the_conflict(self) -> None:
        """For a script that ends in the middle of one, so that the solver's own loop can go on."""
        position = self.position
        if not position.conflict or position.verdict:
            return
        if not position.learns:
            self._fill("backtrack" if position.trail.last_decision() else "unsat")
            return
        if not position.learned:
            trial = TrialAnalysis(position).by_the_scheme()
            for step in trial.steps:
                self.take(step)
            require_progress(position.state, trial.clause)
            self._fill("learn" if trial.clause else "unsat")
        if position.learned:
            self._fill("backjump")
