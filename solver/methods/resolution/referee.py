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
from .procedure import ClauseSet, ResolutionOptions
from .rules import is_saturated, named, resolvent_in, step_of
from .steps import Resolve
from .written import follow, move_of

MOST_CLAUSES_GUESSED = 60
UNKNOWN_LENGTH = 1000  # of a proof that the solver cannot find


class ResolutionReferee(Referee):
    def __init__(self, task: Task[ResolutionOptions], script: list[Move]) -> None:
        self.task, self._clause_set = task, ClauseSet(task)
        follow(self._clause_set, script)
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
        twin._clause_set = copy.copy(self._clause_set)
        twin._clause_set.task, twin._clause_set.clauses = twin.task, self._clause_set.clauses.copy()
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
            step = step_of(self._clause_set, move)
        except IllegalMoveError:
            if not (step := self._following_through(move)):
                raise
            self._believed = self._believed | {step.clause: resolvent_in(move) or ()}
        self._unrepeated, self._says_sat = [], move.kind == "sat"
        if step:
            self._clause_set.take(step)
            self._own |= {step.clause}

    def _following_through(self, move: Move) -> Resolve | None:
        """The legal step for a move that is right for the student's own wrong clauses."""
        believed = copy.copy(self._clause_set)
        believed.clauses = [
            self._believed.get(number, clause) for number, clause in enumerate(believed.clauses)
        ]
        with contextlib.suppress(IllegalMoveError):
            if self._believed and (step := step_of(believed, move)):
                return step_of(self._clause_set, Move("resolve", literal=step.variable, clauses=step.parents))
        return None

    def repairs(self, move: Move) -> Iterator[Repair]:
        clause_set, written = self._clause_set, resolvent_in(move)
        numbers = range(1, len(clause_set.clauses))[-MOST_CLAUSES_GUESSED:]
        pairs = [(a, b) for b in numbers for a in range(numbers.start, b) if clause_set.clashes(a, b)]
        steps = (
            [clause_set.step(*pair, clause_set.clashes(*pair)[0]) for pair in pairs]
            if move.kind != "unsat"
            else []
        )

        def distance(step: Resolve) -> int:
            return len(set(step.parents) - set(move.clauses[:2])) + (
                set(step.literals) != set(written or step.literals)
            )

        for step in sorted(steps, key=distance):
            if distance(step) < 2:
                yield Repair((move_of(step),))
        yield Repair()
        if len(clause_set.clauses) in move.clauses[:2]:  # the line that makes that clause is missing
            yield from (Repair((move_of(step), move), is_a_guess=True) for step in steps)
        yield from (Repair((move_of(step),), is_a_guess=True) for step in steps if distance(step) >= 2)

    def repair(self, move: Move, repair: Repair) -> int:
        for step in filter(None, (step_of(self._clause_set, each) for each in repair.moves)):
            self._clause_set.take(step)
            if len(repair.moves) == 1 and (written := resolvent_in(move)) is not None:
                self._believed = self._believed | {step.clause: written}
        return 1

    def could_end_here(self) -> bool:
        return self._clause_set.is_refuted or self._says_sat

    def _finished(self) -> ClauseSet | None:
        clause_set = self.copy()._clause_set
        try:
            clause_set.finish()
        except BudgetSpentError:
            self.task.budget.clock.check()
            return None
        return clause_set

    def remaining(self) -> int:
        if not (clause_set := self._finished()):
            return UNKNOWN_LENGTH
        given = len(self.task.problem.clauses)
        steps = [step for step in clause_set.task.steps if isinstance(step, Resolve)]
        if clause_set.is_refuted:  # only what the proof uses counts
            needed = {clause_set.clauses.index((), 1)}
            for step in reversed(steps):
                needed.update(step.parents if step.clause in needed else ())
        else:
            sets = [set(clause) for clause in clause_set.clauses]
            is_news = (
                not any(old <= sets[n] for old in sets[1:n]) and len(sets[n]) == len(set(map(abs, sets[n])))
                for n in range(given + 1, len(sets))
            )
            needed = {number for number, holds in enumerate(is_news, given + 1) if holds}
        self.earned = len(needed & self._own)
        has_said_something = clause_set.is_refuted or self._says_sat or len(self.task.steps) > self._set
        return len(clause_set.clauses) - len(self._clause_set.clauses) or int(not has_said_something)

    def hints(self) -> list[str]:
        clause_set = self._finished()
        step = next(iter(clause_set.task.steps[len(self.task.steps) :]), None) if clause_set else None
        if not isinstance(step, Resolve):
            return (
                ["Does any pair still give a clause that is new?", "One right move is “sat”."]
                if clause_set
                else []
            )
        first, second = step.parents
        resolvent = " ".join(map(self._clause_set.names.literal, step.literals))
        return [
            "Look for two clauses that clash on just one variable and give a short resolvent.",
            f"Resolve {named(self._clause_set, first)} on {self._clause_set.names.variable(step.variable)}.",
            f"One right move is “resolve c{first} c{second} {{{resolvent}}}”.",
        ]

    def conclude(self) -> list[int] | None:
        self.task.legend["script"] = {"lines": [0] * len(self.task.steps), "set": self._set}
        if not self._clause_set.is_refuted and not (
            (self._own or self._says_sat) and is_saturated(self._clause_set)
        ):
            raise NoVerdictError
        return self._clause_set.conclude()
