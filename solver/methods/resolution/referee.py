"""Follows a student's resolution proof."""

import contextlib
import copy
from collections.abc import Iterator
from dataclasses import replace
from typing import Self

from ...basics.limits import Budget, BudgetSpentError
from ...reading.moves.move import Move
from ...runs.task import NoVerdictError, Task
from ..judging import IllegalMoveError, Referee, Repair
from ..scripts import FILLED_IN
from .procedure import ClauseSet, ResolutionOptions
from .rules import is_saturated, named, resolvent_in, step_of
from .steps import Resolve
from .written import follow, move_of

MOST_CLAUSES_GUESSED = 60
UNKNOWN_LENGTH = 1000  # of a proof that the solver cannot find


class ResolutionReferee(Referee):
    def __init__(self, task: Task[ResolutionOptions], script: list[Move]) -> None:
        self.task, self._held = task, ClauseSet(task)
        follow(self._held, script)
        self._set = len(task.steps)
        self._unrepeated = [step for step in task.steps if isinstance(step, Resolve)]
        self._own: frozenset[int] = frozenset()  # the clauses that the student derived rightly
        self._believed: dict[int, tuple[int, ...]] = {}  # what they wrote in place of the others
        self._says_sat = False

    def copy(self) -> Self:
        twin, old = copy.copy(self), self.task
        twin.task = replace(
            old, steps=old.steps.copy(), budget=Budget(old.budget.max_steps, old.budget.clock)
        )
        twin._held = copy.copy(self._held)
        twin._held.task, twin._held.clauses = twin.task, self._held.clauses.copy()
        return twin

    def accept(self, move: Move) -> None:
        if (
            self._unrepeated
            and move.kind == "resolve"
            and set(move.clauses[:2]) == set(self._unrepeated[0].parents)
        ):
            self._unrepeated = self._unrepeated[1:]
            return
        try:
            step = step_of(self._held, move)
        except IllegalMoveError:
            if not (step := self._following_through(move)):
                raise
            self._believed = self._believed | {step.clause: resolvent_in(move) or ()}
        self._unrepeated, self._says_sat = [], move.kind == "sat"
        if step:
            self._held.take(step)
            self._own |= {step.clause}

    def _following_through(self, move: Move) -> Resolve | None:
        """The legal step for a move that is right for the student's own wrong clauses."""
        believed = copy.copy(self._held)
        believed.clauses = [
            self._believed.get(number, clause) for number, clause in enumerate(believed.clauses)
        ]
        with contextlib.suppress(IllegalMoveError):
            if self._believed and (step := step_of(believed, move)):
                return step_of(self._held, Move("resolve", literal=step.variable, clauses=step.parents))
        return None

    def repairs(self, move: Move) -> Iterator[Repair]:
        held, written = self._held, resolvent_in(move)
        numbers = range(1, len(held.clauses))[-MOST_CLAUSES_GUESSED:]
        pairs = [(a, b) for b in numbers for a in range(numbers.start, b) if held.clashes(a, b)]
        steps = [held.step(*pair, held.clashes(*pair)[0]) for pair in pairs] if move.kind != "unsat" else []

        def distance(step: Resolve) -> int:
            return len(set(step.parents) - set(move.clauses[:2])) + (
                set(step.literals) != set(written or step.literals)
            )

        for step in sorted(steps, key=distance):
            if distance(step) < 2:
                yield Repair((move_of(step),))
        yield Repair()
        if len(held.clauses) in move.clauses[:2]:  # the line that makes that clause is missing
            yield from (Repair((move_of(step), move), is_a_guess=True) for step in steps)
        yield from (Repair((move_of(step),), is_a_guess=True) for step in steps if distance(step) >= 2)

    def repair(self, move: Move, repair: Repair) -> int:
        for step in filter(None, (step_of(self._held, each) for each in repair.moves)):
            self._held.take(step)
            if len(repair.moves) == 1 and (written := resolvent_in(move)) is not None:
                self._believed = self._believed | {step.clause: written}
        return 1

    def could_end_here(self) -> bool:
        return self._held.is_refuted or self._says_sat

    def _finished(self) -> ClauseSet | None:
        held = self.copy()._held
        try:
            held.finish()
        except BudgetSpentError:
            self.task.budget.clock.check()
            return None
        return held

    def remaining(self) -> int:
        if not (held := self._finished()):
            return UNKNOWN_LENGTH
        given = len(self.task.problem.clauses)
        steps = [step for step in held.task.steps if isinstance(step, Resolve)]
        if held.is_refuted:  # only what the proof uses counts
            needed = {held.clauses.index((), 1)}
            for step in reversed(steps):
                needed.update(step.parents if step.clause in needed else ())
        else:
            sets = [set(clause) for clause in held.clauses]
            is_news = (
                not any(old <= sets[n] for old in sets[1:n]) and len(sets[n]) == len(set(map(abs, sets[n])))
                for n in range(given + 1, len(sets))
            )
            needed = {number for number, holds in enumerate(is_news, given + 1) if holds}
        self.earned = len(needed & self._own)
        has_said_something = held.is_refuted or self._says_sat or len(self.task.steps) > self._set
        return len(held.clauses) - len(self._held.clauses) or int(not has_said_something)

    def hints(self) -> list[str]:
        held = self._finished()
        step = next(iter(held.task.steps[len(self.task.steps) :]), None) if held else None
        if not isinstance(step, Resolve):
            return (
                ["Does any pair still give a clause that is new?", "One right move is “sat”."] if held else []
            )
        first, second = step.parents
        resolvent = " ".join(map(self._held.names.literal, step.literals))
        return [
            "Look for two clauses that clash on just one variable and give a short resolvent.",
            f"Resolve {named(self._held, first)} on {self._held.names.variable(step.variable)}.",
            f"One right move is “resolve c{first} c{second} {{{resolvent}}}”.",
        ]

    def conclude(self) -> list[int] | None:
        self.task.legend["script"] = {"lines": [FILLED_IN] * len(self.task.steps), "set": self._set}
        if not self._held.is_refuted and not ((self._own or self._says_sat) and is_saturated(self._held)):
            raise NoVerdictError
        return self._held.conclude()
