"""Where a written run stands: a search that is moved from outside, one step at a time."""

from typing import NamedTuple

from ....logic.clauses import Clause, Names
from ....reading.moves.move import Move
from ....runs.steps import Sat, Step, Unsat
from .. import steps
from ..cdcl import Cdcl
from ..dpll import Dpll
from ..engine import Search
from ..queued import QueuedPropagator

MOST_LITERALS_NAMED = 12
CONFLICT = 0  # in place of a literal


class Unnamed(NamedTuple):
    """A step whose clause the written run leaves open."""

    step: int
    clause_count: int


class Position:
    def __init__(self, search: Search) -> None:
        self.search, self.state, self.trail = search, search.state, search.trail
        self.database, self.options = search.state.database, search.state.options
        self.names = Names(search.state.task.problem.variables)
        search.propagator.detach()
        search.propagator = self.clauses = QueuedPropagator(search.state)
        self.learns = isinstance(search, Cdcl)
        self.conflict = 0  # the false clause that has been named, until the next undo
        self.resolvent: Clause = ()
        self.pivots: list[int] = []
        self.learned = 0  # the clause, from its learning until the backjump
        self.has_had_a_conflict = False
        self.verdict = ""
        self.unnamed: dict[int, Unnamed] = {}  # by literal
        self.resolve_moves: tuple[Move, ...] = ()  # of the open conflict

    def take(self, step: Step, *, is_named: bool = True) -> None:
        """Make a step that is known to be legal. A verdict is only noted, for the search to record."""
        search, trail = self.search, self.trail
        self.state.check_budget()
        if self.learns and isinstance(step, steps.Propagate | steps.Conflict):
            key = step.literal if isinstance(step, steps.Propagate) else CONFLICT
            if is_named:
                self.unnamed.pop(key, None)
            else:
                self.unnamed[key] = Unnamed(len(search.steps), len(self.database.clauses))
        if isinstance(step, steps.Propagate):
            search.steps.append(step)
            trail.assign(step.literal, step.clause)
            return
        if isinstance(step, Sat | Unsat):
            self.verdict = step.kind
            return
        if isinstance(step, steps.Backtrack) and isinstance(search, Dpll):
            search.backtrack(self.conflict)
            self.conflict = 0
            return
        if isinstance(step, steps.Decide):
            search.brancher.hear_of(step.literal)
        search.steps.append(step)
        match step:
            case steps.Decide():
                trail.skip_to(step.level - 1)
                trail.decide(step.literal)
            case steps.Given():
                trail.skip_to(step.level)
                trail.assign(step.literal)
                self.state.givens.append(step.literal)
            case steps.Pure():
                trail.assign(step.literal)
            case steps.Conflict():
                self.conflict, self.has_had_a_conflict = step.clause, True
                self.resolvent, self.pivots, self.resolve_moves = self.database.clauses[step.clause], [], ()
            case _ if isinstance(search, Cdcl):
                self._take_in_cdcl(step, search)

    def _take_in_cdcl(self, step: Step, search: Cdcl) -> None:
        match step:
            case steps.Resolve():
                self.resolvent = step.literals
                self.pivots.append(step.literal)
                self.state.task.budget.literals_left -= len(step.literals)
            case steps.Learn():
                search.count_conflict(step.literals, self.pivots)
                self.learned = self.database.learn(step.literals, step.lbd)
            case steps.Backjump():
                self.trail.undo_to(step.level)
                self.conflict = self.learned = 0
            case steps.Restart():
                self.trail.undo_to(0)
                if search.restarts.is_due():
                    search.restarts.rewind()
            case steps.Forget():
                self.database.forget(step.clauses)
                if search.forgetting.is_due():
                    search.forgetting.rewind()

    def not_false(self, number: int) -> list[int]:
        value = self.trail.value
        return [literal for literal in self.database.clauses[number] if value[literal] is not False]

    def forcing(self, literal: int) -> list[int]:
        """The clauses that force an unassigned literal."""
        return [number for number in self.clauses.containing[literal] if len(self.not_false(number)) == 1]

    def open_with(self, literal: int) -> int:
        """The first clause that holds a literal and is not yet true, or 0."""
        value, clauses = self.trail.value, self.database.clauses
        holders = self.clauses.containing[literal]
        return next((number for number in holders if not any(map(value.__getitem__, clauses[number]))), 0)

    def first_open(self) -> int:
        value = self.trail.value
        return next((n for n, clause in self.database if not any(map(value.__getitem__, clause))), 0)

    def numbers_of(self, clause: Clause) -> list[int]:
        """Those of the clauses with exactly these literals."""
        wanted, clauses = set(clause), self.database.clauses
        among = self.clauses.containing[clause[0]] if clause else [number for number, _ in self.database]
        return [number for number in among if set(clauses[number]) == wanted]

    def at_this_level(self, clause: Clause) -> list[int]:
        """Of a false clause."""
        return [literal for literal in clause if self.trail.level_of[-literal] == self.trail.level]

    def shown(self, clause: Clause) -> str:
        return f"({self.names.abridged(clause, MOST_LITERALS_NAMED)})" if clause else "⊥"

    def named(self, number: int) -> str:
        return f"c{number} = {self.shown(self.database.clauses[number])}"
