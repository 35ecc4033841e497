"""Marks moves in turn. After a wrong one it goes on from the legal state that best suits the next lines."""

import contextlib
import math

from ..methods.judging import IllegalMoveError, Referee, Repair
from ..reading.moves.move import Move
from .report import Fault, Report

MOST_FAULTS = 100
LOOK_AHEAD = 150  # moves
GOOD_ENOUGH = 8  # moves that go through, after which no far-fetched repair is tried
EFFORT = 60_000  # steps made again for trial; after that the first repair that works is taken


class Marking:
    def __init__(self, referee: Referee, moves: list[Move]) -> None:
        self.referee = referee
        self.faults: list[Fault] = []
        self._moves = moves
        self._lost = 0
        self._effort = EFFORT
        for index, move in enumerate(moves):
            try:
                referee.accept(move)
            except IllegalMoveError as error:
                self.faults.append(Fault(line=move.line, message=error.reason, kind=error.mistake))
                self._go_past(index)
                if len(self.faults) == MOST_FAULTS or self._effort < -10 * EFFORT:
                    self._lost += len(moves) - index - 1
                    break

    def _go_past(self, index: int) -> None:
        move, following = self._moves[index], self._moves[index + 1 : index + 1 + LOOK_AHEAD]
        best, furthest = Repair(), -1
        for repair in self.referee.repairs(move):
            if repair.is_a_guess and furthest >= GOOD_ENOUGH:
                continue
            if (reach := self._reach(move, repair, following)) > furthest:
                best, furthest = repair, reach
            if furthest > len(following) or (furthest >= 0 and self._effort < 0):
                break
        self._lost += self.referee.repair(move, best)

    def _reach(self, move: Move, repair: Repair, following: list[Move]) -> int:
        """How many moves go through, and 1 more if all is well then; -1 if it cannot be made."""
        trial, count = self.referee.copy(), -1
        with contextlib.suppress(IllegalMoveError):
            trial.repair(move, repair)
            for count, each in enumerate(following):  # noqa: B007 (the count is the result)
                trial.accept(each)
            count = len(following) + (len(following) == LOOK_AHEAD or trial.could_end_here())
        self._effort -= len(trial.task.steps) + len(trial.task.problem.clauses)
        return count

    def report(self) -> Report:
        faults, remaining = self.faults.copy(), self.referee.remaining()
        last = self._moves[-1] if self._moves else Move("", line=1)
        # A verdict that came too soon has had its fault.
        if remaining and not (last.kind in ("sat", "unsat") and faults and faults[-1].line == last.line):
            message = "The work stops before the task is done." if self._moves else "There are no moves."
            faults.append(Fault(line=last.line, message=message, kind="unfinished"))
        earned = self.referee.earned
        score = math.floor(1000 * earned / (earned + self._lost + remaining)) / 1000 if faults else 1.0
        return Report(ok=not faults, score=score, faults=faults)
