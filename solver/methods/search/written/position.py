"""Where a written run stands: a search that is moved from outside, one step at a time."""

from typing import Literal, NamedTuple

from ....logic.clauses import Clause, Names
from ....reading.moves.move import Move
from ....runs.steps import Sat, Unsat
from .. import steps
from ..cdcl import Cdcl
from ..configuration import Configuration
from ..engine import Search
from ..queued import QueuedPropagator

MOST_LITERALS_NAMED = 12
Effect = int | Literal["conflict"]  # of a clause: the literal that it forces, or a conflict


class Unnamed(NamedTuple):
    """A propagation or a conflict whose clause the written run does not name, so that we picked one."""

    step: int  # its index
    clause_count: int  # at that step


class Position(Configuration):
    def __init__(self, search: Search) -> None:
        super().__init__(search.trail, search.state.database, learns=isinstance(search, Cdcl))
        self.search, self.state, self.options = search, search.state, search.state.options
        self.names = Names(search.state.task.problem.variables)
        search.propagator.detach()
        search.propagator = self.queue = QueuedPropagator(search.state)  # knows the unit and false clauses
        self.has_had_a_conflict = False
        self.implied: int | None = None  # a literal that the last move set, and that the next may state
        self.unnamed: dict[Effect, Unnamed] = {}
        self.resolve_moves: tuple[Move, ...] = ()  # of the open conflict

    def take(self, step: steps.SearchStep, *, is_named: bool = True) -> None:
        """Make and record a legal step. `is_named` says whether the written run gave the step's clause."""
        self.state.check_budget()
        if self.learns and isinstance(step, steps.Propagate | steps.Conflict):
            effect: Effect = step.literal if isinstance(step, steps.Propagate) else "conflict"
            if is_named:
                self.unnamed.pop(effect, None)
            else:
                self.unnamed[effect] = Unnamed(len(self.state.steps), len(self.database.clauses))
        if not isinstance(step, steps.Propagate):  # most steps are, and need no more
            self._tell_the_solver(step)
        if not isinstance(step, Sat | Unsat):  # the search records its verdict itself
            self.state.steps.append(step)
        self.apply(step)

    def _tell_the_solver(self, step: steps.SearchStep) -> None:
        """Keeps its heuristic and its schedules up to date, so that it can go on where the script ends."""
        search = self.search
        match step:
            case steps.Decide():
                search.brancher.hear_of(step.literal)
            case steps.Given():
                self.state.givens.append(step.literal)
            case steps.Conflict():
                self.has_had_a_conflict, self.resolve_moves = True, ()
            case steps.Lemma() if search.lemmas:
                search.lemmas.wake(step.literals)
            case steps.Backtrack():
                search.brancher.heuristic.on_conflict(self.resolvent)
            case steps.Resolve():
                self.state.task.budget.literals_left -= len(step.literals)
            case steps.Learn() if isinstance(search, Cdcl):
                search.count_conflict(step.literals, self.pivots)
            case steps.Restart() if isinstance(search, Cdcl) and search.restarts.is_due():
                search.restarts.rewind()
            case steps.Forget() if isinstance(search, Cdcl) and search.forgetting.is_due():
                search.forgetting.rewind()

    def forcing(self, literal: int) -> list[int]:
        """The clauses that force an unassigned literal."""
        return [number for number in self.queue.containing[literal] if len(self.not_false(number)) == 1]

    def open_with(self, literal: int) -> int | None:
        """The first clause that holds a literal and is not yet true."""
        value, clauses = self.trail.value, self.database.clauses
        holders = self.queue.containing[literal]
        return next((number for number in holders if not any(map(value.__getitem__, clauses[number]))), None)

    def first_open(self) -> int | None:
        value = self.trail.value
        return next((n for n, clause in self.database if not any(map(value.__getitem__, clause))), None)

    def numbers_of(self, clause: Clause) -> list[int]:
        """Those of the clauses with exactly these literals."""
        wanted, clauses = set(clause), self.database.clauses
        among = self.queue.containing[clause[0]] if clause else [number for number, _ in self.database]
        return [number for number in among if set(clauses[number]) == wanted]

    def shown(self, clause: Clause) -> str:
        return f"({self.names.abridged(clause, MOST_LITERALS_NAMED)})" if clause else "⊥"

    def named(self, number: int) -> str:
        return f"c{number} = {self.shown(self.database.clauses[number])}"
