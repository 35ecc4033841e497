"""Follows a student's search, and logs how each step came about."""

import contextlib
import copy
import dataclasses
from collections.abc import Iterator
from typing import Any, Self

import msgspec

from ....basics.errors import InputError
from ....logic.clauses import Clause
from ....reading.moves.move import Move
from ....runs.steps import Sat, Unsat
from ....runs.task import NoVerdictError, Task
from ...judging import IllegalMoveError, Point, Referee, Repair, Terms
from ...scripts import follow_all, report
from .. import steps
from ..engine import Start
from ..written.filling_in import FillingFollower
from ..written.meaning import BARE, is_said_again, spelt_out, with_its_kind
from ..written.position import Position
from ..written.rules import steps_of
from ..written.running import givens_the_refutation_needs
from ..written.unnamed_clauses import steps_in_any_reading
from .conventions import Conventions, clause_to_learn
from .follow_through import in_its_place
from .habits import HARMLESS, habit_in, habit_of_leaving_out
from .hints import hints_on
from .log import Entry, Standing, written_clause
from .points import WRITE_THE_CLAUSE, is_guesswork
from .repairs import corrections, repairs
from .scoring import Scoring, position_after

RESTS_ON_A_GIVEN = "The conflict rests on a given literal, so it gives no verdict."


class SearchReferee(Referee):
    log: list[Entry]

    def __init__(self, start: Start, task: Task[Any], terms: Terms, script: list[Move]) -> None:
        if "stop" not in terms.named and task.options.prunes:
            task.options = msgspec.structs.replace(task.options, stop="satisfied")
        self._start, self._terms, self.task, self.log = start, terms, task, []
        self._position = Position(start(task))
        follower = FillingFollower(self._position)
        report(task, follow_all(task, script, follower.follow, follower.lines))
        if self._position.verdict:
            raise InputError("The task's script finishes the run, so no work is left to check.")
        self._set = steps.steps_in(task)  # the steps that the task has made
        # The fields below are replaced and never changed, so that copies can share them.
        self._habits: frozenset[str] = frozenset()  # those that have cost their point
        self._believed: Clause | None = None  # the student's wrong clause, while they build on it
        self._overlooked: frozenset[int] = frozenset()  # unit or false clauses that they have passed by
        self._supplied: dict[
            int, int
        ] = {}  # the latest propagations that were filled in, each with its entry
        self._breach: int | None = None  # the entry at which the work leaves the task's own path
        self._is_sound = True  # until a clause or a literal that does not follow is taken on trust

    def copy(self) -> Self:
        twin, ours = copy.copy(self), self._position
        twin._position = theirs = position_after(self._start, self.task, self._made())
        theirs.resolve_moves, theirs.unnamed, theirs.implied = (
            ours.resolve_moves,
            ours.unnamed.copy(),
            ours.implied,
        )
        twin.task, twin.log = theirs.state.task, self.log.copy()
        return twin

    def _made(self) -> list[steps.SearchStep]:
        made, level = steps.steps_in(self.task), self._position.trail.level
        if self._position.verdict:
            made.append(Sat(level) if self._position.verdict == "sat" else Unsat(level))
        return made

    def accept(self, move: Move) -> None:
        position = self._position
        if is_said_again(position, move):
            self.log[-1] = self.log[-1]._replace(move=move)
        elif not self._accept_a_repeat(move):
            for each in spelt_out(position, move):
                try:
                    self._make(each)
                except IllegalMoveError as error:
                    if not self._excuse(each, error):
                        raise

    def _accept_a_repeat(self, move: Move) -> bool:
        """Whether it names a step that is made already: by the task, or by filling in."""
        position = self._position
        if (
            move.kind in ("propagate", *BARE)
            and move.literal in self._supplied
            and position.trail.value[move.literal]
        ):
            index = self._supplied[move.literal]
            self._supplied = {each: at for each, at in self._supplied.items() if each != move.literal}
            if "propagations out of order" in self._habits:
                self.log[index] = self.log[index]._replace(standing=Standing.RIGHT, move=move)
            self._habits |= {"propagations out of order"}
            return True
        is_of_the_task = not self.log and any(_names(move, step) for step in self._set)
        return is_of_the_task or move.kind == position.verdict

    def _make(self, move: Move, standing: Standing = Standing.RIGHT, *, is_bound: bool = True) -> None:
        """Unless `is_bound`, it may break a convention."""
        position, conventions = self._position, Conventions(self._position, self._terms.named)
        if move.kind == "given":
            reason = "A literal can be given only by the task. Decide it, or name the clause that forces it."
            raise IllegalMoveError("given", reason)
        if is_bound and move.kind == "propagate" and not (move.literal or move.clauses):
            raise IllegalMoveError("unstated", "Say what is propagated, as in “propagate ¬q c3”.")
        unit = position.queue.first_unit() if conventions.orders_units and move.kind == "propagate" else None
        if unit and unit.literal == move.literal and not move.clauses:
            move = dataclasses.replace(move, clauses=(unit.clause,))

        def require(made: list[steps.SearchStep]) -> None:
            if is_bound and move.kind == "learn" and written_clause(move) is None and len(made) > 1:
                raise IllegalMoveError("unstated", WRITE_THE_CLAUSE)
            if is_bound and made:
                conventions.require(made[-1])
            self._require_no_given(made)

        made = steps_in_any_reading(position, move, require)
        for step in made[:-1]:  # resolutions, which may be left out
            self._take(step, Standing.WAIVED)
        if made:
            self._take(made[-1], standing, move)
        else:
            self.log.append(Entry(None, standing, move))
        self._believed = self._believed if "uip" in move.kind else None

    def _take(self, step: steps.SearchStep, standing: Standing, move: Move | None = None) -> None:
        is_another_clause = isinstance(step, steps.Learn) and standing is Standing.WRONG
        asked = clause_to_learn(self._position) if is_another_clause else ()
        self.log.append(Entry(len(self.task.steps), standing, move, asked))
        self._position.take(step, is_named=bool(move and move.clauses))
        self._supplied = self._supplied if isinstance(step, steps.Propagate) else {}
        if isinstance(step, steps.Backtrack) and move and move.literal != step.literal:
            self._position.implied = step.literal

    def _require_no_given(self, made: list[steps.SearchStep]) -> None:
        position = self._position
        if made and isinstance(made[-1], Unsat) and position.state.givens:
            resolvents = [position.resolvent, *(s.literals for s in made if isinstance(s, steps.Resolve))]
            if resolvents[-1] if position.learns else givens_the_refutation_needs(position):
                raise IllegalMoveError("verdict", RESTS_ON_A_GIVEN)

    def _excuse(self, move: Move, error: IllegalMoveError) -> bool:
        """Makes a move that is wrong only through a fault that has been counted. Whether it is one."""
        position, believed = self._position, self._believed
        for corrected in corrections(position, move) if self._habits - {HARMLESS} else ():
            if self._habit_in(move, corrected)[0] in self._habits - {HARMLESS}:
                self._correct(move, corrected)
                return True
        if error.mistake in ("missed-unit", "missed-conflict") and move.kind == "decide" and move.literal:
            is_the_same_slip = self._due() <= self._overlooked
            if is_the_same_slip:
                self._take(steps.Decide(position.trail.level + 1, move.literal), Standing.RIGHT, move)
            return is_the_same_slip
        if believed is None or not (meant := in_its_place(position, move, believed)):
            return False
        if meant.kind == "backjump" and not position.learned:
            self._excuse(Move("learn", move.line), error)
        with contextlib.suppress(IllegalMoveError):
            self._make(meant, Standing.FOLLOWS if meant.kind == "learn" else Standing.RIGHT, is_bound=False)
            own = dataclasses.replace(move, clauses=(believed,)) if meant.kind == "learn" else move
            self.log[-1] = self.log[-1]._replace(move=own)
        self._believed = None if move.kind == "propagate" else written_clause(move) or believed
        return True

    def _due(self) -> set[int]:
        queue = self._position.queue
        return {*queue.false_ones(), *(unit.clause for unit in queue.units())}

    def repairs(self, move: Move) -> Iterator[Repair]:
        return repairs(self._position, move)

    def repair(self, move: Move, error: IllegalMoveError, repair: Repair) -> bool:
        habits, first = self._habits, len(self.log)
        move = move if repair.fills_in else with_its_kind(self._position, move)
        if repair.trusts:
            self._trust(move)
        elif repair.fills_in or len(repair.moves) == 2:
            self._fill_in_and_make(move, repair)
        elif repair.moves:
            self._correct(move, repair.moves[0])
        else:  # a line that claims nothing false costs nothing
            is_true = (
                move.literal and error.mistake == "assigned" and self._position.trail.value[move.literal]
            )
            is_again = (
                move.kind == "conflict"
                and self._position.conflict
                and move.clauses in ((), (self._position.conflict,))
            )
            is_free = is_true or is_again or error.mistake == "unreadable" or self._position.verdict
            self.log.append(Entry(None, Standing.LEFT_OUT if is_free else Standing.WRONG, move))
        if any(entry.standing is Standing.WRONG for entry in self.log[first:]):
            self._believed = written_clause(move)
        costs = any(entry.standing in (Standing.WRONG, Standing.LEFT_OUT) for entry in self.log[first:])
        return costs or self._habits != habits or not habits

    def _trust(self, move: Move) -> None:
        position, level = self._position, self._position.trail.level
        self._note_a_breach()
        self._is_sound &= move.kind in ("decide", "backjump")
        if move.kind == "backjump":
            self._take(steps.Backjump(move.level or 0), Standing.WRONG, move)
        elif clause := written_clause(move):
            self._take(steps.Learn(level, len(position.database.clauses), clause, 0), Standing.WRONG, move)
        elif move.literal:
            is_a_decision = move.kind == "decide"
            due = self._due()
            step = steps.Decide(level + 1, move.literal) if is_a_decision else steps.Pure(level, move.literal)
            self._take(step, Standing.WRONG, move)
            self._overlooked |= due if is_a_decision else set(position.queue.false_ones())

    def _fill_in_and_make(self, move: Move, repair: Repair) -> None:
        """The move is right, but steps before it are missing."""
        position, first = self._position, len(self.task.steps)
        follower = FillingFollower(position)
        try:
            if repair.fills_in:
                ready = follower.fill_in_before(move)
            else:
                if self._habit_in(move, repair.moves[0])[1]:
                    self._note_a_breach()
                for step in steps_of(position, repair.moves[0]):
                    position.take(step, is_named=False)
                ready = move
        except NoVerdictError:
            raise IllegalMoveError("verdict", RESTS_ON_A_GIVEN) from None
        if len(made := self._made()) == first:
            raise IllegalMoveError("order", "Nothing is missing before this move.")
        for index in range(first, len(made)):
            step = made[index]
            habit = habit_of_leaving_out(step, made[index - 1] if index else None)
            is_waived = isinstance(step, steps.Resolve) or habit in self._habits
            self._habits |= {habit} if habit else set()
            if isinstance(step, steps.Propagate):
                self._supplied = self._supplied | {step.literal: len(self.log)}
            self.log.append(Entry(index, Standing.WAIVED if is_waived else Standing.LEFT_OUT))
        if ready is None:  # it is the literal that the backjump asserted
            standing = Standing.RIGHT if move.literal else Standing.WRONG
            self.log[-1] = self.log[-1]._replace(standing=standing, move=move)
            return
        for each in spelt_out(position, ready):
            try:
                self._make(each)
            except IllegalMoveError as error:
                if error.mistake not in ("convention", "scheme"):
                    raise
                self._correct(each, each)

    def _habit_in(self, move: Move, corrected: Move) -> tuple[str | None, bool]:
        """Any habit that parts a move from a legal one, and whether that one breaks a convention."""
        made = steps_of(self._position, corrected)
        habit = habit_in(move, made[-1]) if made else None
        try:
            for step in made[-1:]:
                Conventions(self._position, self._terms.named).require(step)
        except IllegalMoveError as error:
            return f"{move.kind} by another rule" if habit and error.mistake != "scheme" else None, True
        return habit, False

    def _correct(self, move: Move, corrected: Move) -> None:
        """Makes a legal move in place of the student's."""
        habit, is_a_breach = self._habit_in(move, corrected)
        if is_a_breach:
            self._note_a_breach()
        is_right = habit == HARMLESS or habit in self._habits
        self._habits |= {habit} if habit else set()
        self._make(corrected, Standing.RIGHT if is_right else Standing.WRONG, is_bound=False)
        # A conflict with a wrong clause number shows no more than a bare "conflict" does.
        own = dataclasses.replace(move, clauses=()) if move.kind == "conflict" else move
        self.log[-1] = self.log[-1]._replace(move=own)

    def _note_a_breach(self) -> None:
        self._breach = len(self.log) if self._breach is None else self._breach

    def _scoring(self) -> Scoring:
        return Scoring(self._start, self.task, self._terms, len(self._set), is_guesswork(self.log))

    def points(self, entry_count: int) -> tuple[list[Point], bool]:
        log = self.log[:entry_count]
        made = self._made()[: len(self._set) + sum(entry.step is not None for entry in log)]
        later = [step.kind for step in self.task.steps[len(made) :]]
        if "restart" in later and not any(
            step.kind == "learn" for step in self.task.steps[: len(made) + later.index("restart")]
        ):
            return [], False  # the student has thrown all of this away
        return self._scoring().points(made, log, self._breach, is_sound=self._is_sound)

    def hints(self) -> list[str]:
        made = self._made()
        ahead = self._scoring().to_the_end(made, len(self._position.trail.literals) + 2)[len(made) :]
        due = [step for step in ahead if not isinstance(step, steps.Resolve)]
        return hints_on(self._position, due[0]) if due else []

    def conclude(self) -> list[int] | None:
        self.task.legend["script"] = {"lines": [0] * len(self.task.steps), "set": len(self._set)}
        if not self._position.verdict:
            raise NoVerdictError
        return self._position.search.conclude(self._position.verdict == "sat")


def _names(move: Move, step: steps.SearchStep) -> bool:
    """Whether a move says nothing that a step does not have."""
    is_its_kind = move.kind == step.kind or (move.kind in BARE and isinstance(step, steps.Assignment))
    own = (getattr(step, "clause", None), getattr(step, "literals", None))
    return (
        is_its_kind
        and bool(move.literal or move.clauses or move.kind == "conflict")
        and move.literal in (None, getattr(step, "literal", None))
        and move.level in (None, step.level)
        and all(each in own for each in move.clauses)
    )
