"""Follows a student's search. Only resolutions may be left out."""

import contextlib
import copy
import dataclasses
from collections.abc import Iterator
from typing import Any, Self

import msgspec

from ....basics.errors import InputError
from ....basics.limits import Budget, BudgetSpentError
from ....reading.moves.move import Move
from ....runs.steps import Unsat
from ....runs.task import NoVerdictError, Task
from ...judging import IllegalMoveError, Referee, Repair, Terms
from ...scripts import follow_all, report
from .. import steps
from ..engine import Start
from ..steps import SearchStep
from ..written.bare_literals import BARE, with_its_kind
from ..written.filling_in import FillingFollower
from ..written.position import Position
from ..written.rules import steps_of
from ..written.running import givens_in_the_tree, go_on
from ..written.unnamed_clauses import steps_in_any_reading
from .conventions import Conventions
from .credit import Credit
from .follow_through import in_its_place, written_clause
from .hints import hints_on
from .repairs import repairs

MOST_STEPS_AHEAD = 20_000
RESTS_ON_A_GIVEN = "The conflict rests on a given literal, so it gives no verdict."


class SearchReferee(Referee):
    def __init__(self, start: Start, task: Task[Any], terms: Terms, script: list[Move]) -> None:
        self._start, self._terms = start, terms
        if "stop" not in terms.named and task.options.prunes:
            task.options = msgspec.structs.replace(task.options, stop="satisfied")
        self._begin(task)
        follower = FillingFollower(self._position)
        report(task, follow_all(task, script, follower.follow, follower.lines))
        if self._position.verdict:
            raise InputError("The task's script finishes the run, so no work is left to check.")
        self._set = len(task.steps)  # by the task; the work may begin by repeating them
        self._unrepeated = tuple(steps.steps_in(task))
        self._credit = Credit()
        self._believed: tuple[int, ...] | None = None
        self._supplied: frozenset[int] = frozenset()  # propagated by a repair, so the work may yet name them

    def _begin(self, task: Task[Any]) -> None:
        self.task, self._position = task, Position(self._start(task))
        self._conventions = Conventions(self._position, self._terms.named)

    def copy(self) -> Self:
        """By making the steps again."""
        twin, old = copy.copy(self), self.task
        budget = Budget(old.budget.max_steps, old.budget.clock)
        twin._begin(Task(old.problem, old.options, budget, notes=old.notes.copy(), legend={"script": {}}))
        for step in steps.steps_in(old):
            twin._position.take(step)
        theirs, ours = twin._position, self._position
        theirs.verdict, theirs.resolve_moves, theirs.unnamed = (
            ours.verdict,
            ours.resolve_moves,
            ours.unnamed.copy(),
        )
        twin._credit = copy.copy(self._credit)
        return twin

    def accept(self, move: Move) -> None:
        if self._is_a_repeat(move):
            return
        try:
            self._make(with_its_kind(self._position, move))
        except IllegalMoveError:
            if self._believed is None or not (meant := in_its_place(self._position, move, self._believed)):
                raise
            self._follow_through(move, meant)

    def _is_a_repeat(self, move: Move) -> bool:
        position = self._position
        if (
            move.kind in ("propagate", *BARE)
            and move.literal in self._supplied
            and position.trail.value[move.literal]
        ):
            self._supplied -= {move.literal}
            return True
        # The task's moves may be copied out, from the first of them on; its givens in any order.
        has_begun = len(self._unrepeated) < self._set
        for index, step in enumerate(self._unrepeated):
            if (has_begun or not index or step.kind == "given") and _names(move, step):
                self._unrepeated = self._unrepeated[:index] + self._unrepeated[index + 1 :]
                return True
        return bool(position.verdict) and move.kind == position.verdict

    def _make(self, move: Move) -> None:
        position = self._position
        if move.kind == "given":
            reason = "A literal can be given only by the task. Decide it, or name the clause that forces it."
            raise IllegalMoveError("given", reason)
        if move.kind == "propagate" and not (move.literal or move.clauses):
            raise IllegalMoveError("unreadable", "Say what is propagated, as in “propagate ¬q c3”.")
        move = self._with_the_due_clause(move)
        made = steps_in_any_reading(position, move, lambda made: self._require(move, made))
        for step in made:
            self._credit.count(position, step)
            position.take(step, is_named=bool(move.clauses))
        self._unrepeated, self._believed = (), None

    def _require(self, move: Move, made: list[SearchStep]) -> None:
        if move.kind == "learn" and written_clause(move) is None and len(made) > 1:
            raise IllegalMoveError("unreadable", "Write the clause that is learned, as in “learn {¬p r}”.")
        for step in made[-1:]:
            self._conventions.require(step)
            self._require_no_given(step, made)

    def _with_the_due_clause(self, move: Move) -> Move:
        is_open = move.kind == "propagate" and not move.clauses and self._conventions.orders_units
        unit = self._position.queue.first_unit() if is_open else None
        return (
            dataclasses.replace(move, clauses=(unit.clause,))
            if unit and unit.literal == move.literal
            else move
        )

    def _require_no_given(self, step: SearchStep, made: list[SearchStep]) -> None:
        position = self._position
        if isinstance(step, Unsat) and position.state.givens:
            resolvents = [position.resolvent, *(s.literals for s in made if isinstance(s, steps.Resolve))]
            if resolvents[-1] if position.learns else givens_in_the_tree(position):
                raise IllegalMoveError("verdict", RESTS_ON_A_GIVEN)

    def _follow_through(self, move: Move, meant: Move) -> None:
        with contextlib.suppress(IllegalMoveError):
            for step in steps_of(self._position, meant):
                self._credit.count(self._position, step)
                self._position.take(step)
        self._believed = written_clause(move) or (self._believed if move.kind == "backjump" else None)

    def repairs(self, move: Move) -> Iterator[Repair]:
        return repairs(self._position, move)

    def repair(self, move: Move, repair: Repair) -> int:
        position, follower = self._position, FillingFollower(self._position)
        self._believed = written_clause(move)
        if repair.trusts and self._believed:
            position.take(
                steps.Learn(position.trail.level, len(position.database.clauses), self._believed, 0)
            )
        for each in repair.moves:
            if repair.fills_in:
                try:
                    follower.follow(each)
                except NoVerdictError:
                    raise IllegalMoveError("verdict", RESTS_ON_A_GIVEN) from None
            else:
                for step in steps_in_any_reading(position, each):
                    position.take(step, is_named=bool(each.clauses))
        if position.verdict == "unsat":
            self._require_no_given(Unsat(0), [])
        made = self.task.steps[len(self.task.steps) - len(follower.lines) :]
        filled = [step for step, line in zip(made, follower.lines, strict=False) if line is None]
        self._supplied |= {step.literal for step in filled if isinstance(step, steps.Propagate)}
        return max(1, sum(not isinstance(step, steps.Resolve) for step in filled))

    def _ahead(self, most: int) -> list[SearchStep]:
        """The solver's next steps, without resolutions, up to the end of the task."""
        is_to_a_backjump = self._terms.until == "backjump"
        if self._position.verdict or (
            is_to_a_backjump and any(s.kind == "backjump" for s in self.task.steps[self._set :])
        ):
            return []
        twin = self.copy()
        twin.task.budget.max_steps = len(self.task.steps) + most
        with contextlib.suppress(BudgetSpentError, NoVerdictError):
            go_on(twin._position, may_watch=False)
        ahead = [step for step in steps.steps_in(twin.task)[len(self.task.steps) :] if step.kind != "resolve"]
        kinds = [step.kind for step in ahead]
        return ahead[: kinds.index("backjump") + 1] if is_to_a_backjump and "backjump" in kinds else ahead

    def remaining(self) -> int:
        ahead = self._ahead(MOST_STEPS_AHEAD)
        self.earned = self._credit.total(self._position, ahead)
        self.task.budget.clock.check()
        return len(ahead)

    def hints(self) -> list[str]:
        ahead = self._ahead(len(self._position.trail.literals) + 2)
        return hints_on(self._position, ahead[0]) if ahead else []

    def conclude(self) -> list[int] | None:
        self.task.legend["script"] = {"lines": [0] * len(self.task.steps), "set": self._set}
        if not self._position.verdict:
            raise NoVerdictError
        return self._position.search.conclude(self._position.verdict == "sat")


def _names(move: Move, step: SearchStep) -> bool:
    """Whether a move says nothing that a step does not have."""
    is_its_kind = move.kind == step.kind or (move.kind in BARE and isinstance(step, steps.Assignment))
    own = (getattr(step, "clause", 0), getattr(step, "literals", None))
    return (
        is_its_kind
        and move.literal in (None, getattr(step, "literal", 0))
        and move.level in (None, step.level)
        and all(each in own for each in move.clauses)
    )
