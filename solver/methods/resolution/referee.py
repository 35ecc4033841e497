"""Follows a student's resolution proof."""

import contextlib
import copy
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, Self

from ...basics.limits import Budget, BudgetSpentError
from ...logic.clauses import Clause
from ...reading.moves.move import Move
from ...runs.task import NoVerdictError, Task
from ..judging import IllegalMoveError, Point, Referee, Repair
from .procedure import ClauseSet, ResolutionOptions
from .rules import is_saturated, named, resolvent_in, step_of
from .steps import Resolve
from .written import follow, move_of

MOST_CLAUSES_GUESSED = 60
UNKNOWN_LENGTH = 1000  # of a proof that the solver cannot find
NAME_THE_PARENTS = "Name the two clauses that give each resolvent, as in “resolve c1 c2 {a ¬b}”."
ONLY_BY_A_SLIP = (
    "The empty clause is reached only through a slip. "
    "A right proof needs more steps, and their shares are lost."
)


class Entry(NamedTuple):
    step: Resolve | None  # None for a line that makes none
    move: Move | None  # None for a step that the referee filled in
    is_right: bool


class ResolutionReferee(Referee):
    log: list[Entry]

    def __init__(self, task: Task[ResolutionOptions], script: list[Move]) -> None:
        self.task, self._clause_set, self.log = task, ClauseSet(task), []
        follow(self._clause_set, script)
        self._set = len(task.steps)
        self._unrepeated = [step for step in task.steps if isinstance(step, Resolve)]
        self._believed: dict[int, Clause] = {}  # by number, what the student wrote in place of a clause
        self._says_sat = False

    def copy(self) -> Self:
        twin, old = copy.copy(self), self.task
        twin.task = replace(
            old, steps=old.steps.copy(), budget=Budget(old.budget.max_steps, old.budget.clock)
        )
        twin._clause_set = copy.copy(self._clause_set)
        twin._clause_set.task, twin._clause_set.clauses = twin.task, self._clause_set.clauses.copy()
        twin.log = self.log.copy()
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
        self.log.append(Entry(step, move, is_right=True))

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

    def repair(self, move: Move, error: IllegalMoveError, repair: Repair) -> bool:
        for each in repair.moves:
            if step := step_of(self._clause_set, each):
                self._clause_set.take(step)
                is_filled_in = len(repair.moves) == 2 and each is not move
                self.log.append(Entry(step, None if is_filled_in else move, is_right=each is move))
                if len(repair.moves) == 1 and (written := resolvent_in(move)) is not None:
                    self._believed = self._believed | {step.clause: written}
        if not repair.moves and error.mistake != "unreadable":
            self.log.append(Entry(None, move, is_right=False))
        return True

    def could_end_here(self) -> bool:
        return self._clause_set.is_refuted or self._says_sat

    def why_unfinished(self) -> str:
        return ONLY_BY_A_SLIP if () in self._believed.values() else super().why_unfinished()

    def _finished(self, step_count: int) -> ClauseSet | None:
        """The first steps, and then the solver's own. None if it finds no end."""
        clause_set = self.copy()._clause_set
        del (
            clause_set.task.steps[step_count:],
            clause_set.clauses[len(self.task.problem.clauses) + step_count + 1 :],
        )
        clause_set.is_refuted = () in clause_set.clauses[1:]
        try:
            clause_set.finish()
        except BudgetSpentError:
            self.task.budget.clock.check()
            return None
        return clause_set

    def points(self, entry_count: int) -> tuple[list[Point], bool]:
        """One for each resolvent that the finished proof needs, and one lost for each wrong line."""
        log = self.log[:entry_count]
        count = self._set + sum(entry.step is not None for entry in log)
        if not (finished := self._finished(count)):
            return [Point("the rest of the proof", UNKNOWN_LENGTH, 0, None)], False
        steps = [step for step in finished.task.steps if isinstance(step, Resolve)]
        says_sat = any(entry.is_right and entry.move and entry.move.kind == "sat" for entry in log)
        is_done = len(steps) == count and (finished.is_refuted or says_sat or count > self._set)
        needed = (
            _ancestors(steps, {finished.clauses.index((), 1)}) if finished.is_refuted else _news(finished)
        )
        needed |= self._followed_through(log, steps)
        # A line that names only the parents is borne out by a resolvent that rests on it, or by the end.
        written = {
            e.step.clause
            for e in log
            if e.step and e.move and e.is_right and resolvent_in(e.move) is not None
        }
        shown = needed if is_done else _ancestors(steps, written)
        points = []
        for step, move, is_right in [*log, *(Entry(step, None, False) for step in steps[count:])]:
            line = move.line if move else None
            what = move.in_words(finished.names) if move else ""
            what = what or (f"derive {named(finished, step.clause)}" if step else "a wrong line")
            is_unjustified = bool(step and move and len(move.clauses) < 2 and resolvent_in(move))
            if not is_right:
                points.append(Point(what, 1, 0, line))
            elif is_unjustified:  # unused ones cost too, or listing every short clause would earn marks
                points.append(
                    Point(what, 1, 0.5 * bool(step and step.clause in needed), line, NAME_THE_PARENTS)
                )
            elif step and step.clause in needed:
                points.append(Point(what, 1, 1 if step.clause in shown else 0.5, line))
        return points or [Point("the verdict", 1, is_done, None)], is_done

    def _followed_through(self, log: list[Entry], steps: list[Resolve]) -> set[int]:
        """The clauses of a proof that ends only through a slip, but for those that lead up to the slip."""
        made = {entry.step.clause: entry.is_right for entry in log if entry.step}
        ends = {number for number in made if self._believed.get(number) == ()}
        slips = {number for number, is_right in made.items() if not is_right}
        return _ancestors(steps, ends) - _ancestors(steps, slips)

    def hints(self) -> list[str]:
        clause_set = self._finished(len(self.task.steps))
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
            any(entry.is_right for entry in self.log) and is_saturated(self._clause_set)
        ):
            raise NoVerdictError
        return self._clause_set.conclude()


def _ancestors(steps: list[Resolve], clauses: set[int]) -> set[int]:
    """Those clauses, with all that they are derived from."""
    for step in reversed(steps):
        clauses.update(step.parents if step.clause in clauses else ())
    return clauses


def _news(clause_set: ClauseSet) -> set[int]:
    """The clauses that are no tautology and contain no earlier clause."""
    sets = [set(clause) for clause in clause_set.clauses]
    return {
        number
        for number, clause in enumerate(sets)
        if not any(old <= clause for old in sets[1:number]) and not any(-each in clause for each in clause)
    }
