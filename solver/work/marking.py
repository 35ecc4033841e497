"""Marks moves in turn. After a wrong one it goes on from the legal state that best suits the next lines."""

import contextlib
import functools
from typing import NamedTuple

from ..methods.judging import IllegalMoveError, Point, Referee, Repair
from ..reading.moves.move import Move
from .report import Fault, Report

MOST_FAULTS = 100
LOOK_AHEAD = 150  # moves
GOOD_ENOUGH = 8  # moves that go through, after which no far-fetched repair is tried
EFFORT = 60_000  # steps made again for trial; after that the first repair that works is taken
MOST_BEGINNINGS = 80  # of the work, that are scored on their own


class Score(NamedTuple):
    points: list[Point]
    is_done: bool
    last_line: int | None = None  # if only a beginning of the work counts

    @property
    def share(self) -> float:
        worth = sum(point.worth for point in self.points)
        return sum(point.earned for point in self.points) / worth if worth else float(self.is_done)


class Marking:
    def __init__(self, referee: Referee, moves: list[Move]) -> None:
        self.referee = referee
        self.steps_before_a_fault: int | None = None
        self._faults: list[Fault] = []
        self._moves = moves
        self._log_lengths: list[int] = []  # after each move
        self._effort = EFFORT
        for index, move in enumerate(moves):
            try:
                referee.accept(move)
            except IllegalMoveError as error:
                if not self._faults:
                    self.steps_before_a_fault = len(referee.task.steps)
                if referee.repair(move, error, self._best_repair(index, error)):
                    self._faults.append(Fault(line=move.line, message=error.reason, kind=error.mistake))
            self._log_lengths.append(len(referee.log))
            if len(self._faults) == MOST_FAULTS or self._effort < -10 * EFFORT:
                break

    def _best_repair(self, index: int, error: IllegalMoveError) -> Repair:
        move, following = self._moves[index], self._moves[index + 1 : index + 1 + LOOK_AHEAD]
        best, furthest = Repair(), -1
        for repair in self.referee.repairs(move):
            if repair.is_a_guess and furthest >= GOOD_ENOUGH:
                continue
            if (reach := self._reach(move, error, repair, following)) > furthest:
                best, furthest = repair, reach
            if furthest > len(following) or (furthest >= 0 and self._effort < 0):
                break
        return best

    def _reach(self, move: Move, error: IllegalMoveError, repair: Repair, following: list[Move]) -> int:
        """How many moves go through after a repair; one more if the work is then whole; -1 if it fails."""
        trial, count = self.referee.copy(), -1
        with contextlib.suppress(IllegalMoveError):
            trial.repair(move, error, repair)
            for count, each in enumerate(following):  # noqa: B007 (the count is the result)
                trial.accept(each)
            count = len(following) + (len(following) == LOOK_AHEAD or trial.could_end_here())
        self._effort -= len(trial.task.steps) + len(trial.task.problem.clauses)
        return count

    @functools.cached_property
    def _whole(self) -> Score:
        return Score(*self.referee.points(len(self.referee.log)))

    @functools.cached_property
    def score(self) -> Score:
        """The best of the work and of its beginnings, so that no further line can lose what was earned."""
        best, beginnings = self._whole, list(zip(self._log_lengths, self._moves, strict=False))[:-1]
        for length, move in reversed(beginnings[-MOST_BEGINNINGS:]):
            # An entry earns up to two points, and a beginning has at least one more to go.
            if best.share == 1 or best.share >= 2 * length / (2 * length + 1):
                break
            if (beginning := Score(*self.referee.points(length), move.line)).share > best.share:
                best = beginning
        return best

    @property
    def last_move_line(self) -> int:
        """The last line that has a move, or 0."""
        return max((move.line for move in self._moves), default=0)

    def lines_that_repeat_the_task(self) -> set[int]:
        """The first lines, if they only copy out the moves that the task has made."""
        count = self._log_lengths.count(0)
        return {move.line for move in self._moves[:count]} - {move.line for move in self._moves[count:]}

    def lines_without_a_share(self) -> list[int]:
        """Of those that count towards the score."""
        score, repeated = self.score, self.lines_that_repeat_the_task()
        told = {*repeated, *(point.line for point in score.points), *(fault.line for fault in self._faults)}
        lines = dict.fromkeys(move.line for move in self._moves[: len(self._log_lengths)])
        return [line for line in lines if line not in told and line <= (score.last_line or line)]

    def faults(self) -> list[Fault]:
        unstated = {point.unstated: point.line for point in reversed(self._whole.points) if point.unstated}
        last = self._moves[-1] if self._moves else Move("", line=1)
        if not self._whole.is_done:  # the next line may yet say it
            unstated = {message: line for message, line in unstated.items() if line != last.line}
        faults = [
            *self._faults,
            *(Fault(line=at, message=text, kind="unstated") for text, at in unstated.items()),
        ]
        faults.sort(key=lambda fault: fault.line)
        ends_too_soon = last.kind in ("sat", "unsat") and any(fault.line == last.line for fault in faults)
        if not self._whole.is_done and not ends_too_soon:
            message = self.referee.why_unfinished() if self._moves else "There are no moves."
            faults.append(Fault(line=last.line, message=message, kind="unfinished"))
        return faults

    def report(self) -> Report:
        faults = self.faults()
        score = min(0.999, round(self.score.share, 3)) if faults else 1.0
        return Report(ok=not faults, score=score, faults=faults)
