"""The Davis–Putnam procedure of 1960: the unit rule, the pure literal rule, and elimination by resolution."""

import itertools
from collections.abc import Iterable

from ...logic.clauses import Clause
from ...runs.options import Options
from ...runs.steps import Sat, Unsat
from ...runs.task import Task
from ..shared_options import PureLiterals, VariableOrder
from .clause_set import ClauseSet
from .steps import Eliminate, PureRule, Rebuild, Replace, Resolvent, Shortened, Tidy, UnitRule

# A literal counts this many times against the memory budget, since ClauseSet also keeps it in two indexes.
WEIGHT_OF_A_LITERAL = 8


class EliminationOptions(Options, frozen=True, kw_only=True):
    order: VariableOrder = ()
    pure_literals: PureLiterals = True


class DavisPutnam:
    def __init__(self, task: Task[EliminationOptions]) -> None:
        self._task = task
        self._clauses = ClauseSet(task.problem.clauses)
        self._variables = sorted({abs(literal) for clause in task.problem.clauses for literal in clause})
        self._order = iter(task.ordering(task.options.order, self._variables))
        self._history: list[UnitRule | PureRule | Eliminate] = []

    def solve(self) -> list[int] | None:
        task, clauses = self._task, self._clauses
        if clauses.left_out:
            task.record(Tidy(0, clauses.left_out))
        while clauses:
            if clauses.has_empty_clause():
                task.record(Unsat(0))
                return None
            if unit := clauses.first_unit():
                self._unit_rule(unit)
            elif task.options.pure_literals and (literal := clauses.take_pure_literal()):
                self._remove(PureRule(0, literal, clauses.containing(literal)))
            else:
                self._eliminate(next(variable for variable in self._order if clauses.mentions(variable)))
        model = self._rebuild_model()
        task.record(Sat(0))
        return model

    def _unit_rule(self, unit: int) -> None:
        clauses = self._clauses
        [literal] = clauses[unit]
        shortened = []
        for number in clauses.containing(-literal):
            rest = self._new_clause(other for other in clauses[number] if other != -literal)
            shortened.append(Shortened(number, rest, clauses.add(rest)))
        removed = tuple(sorted(clauses.containing(literal) + clauses.containing(-literal)))
        self._remove(UnitRule(0, literal, unit, removed, tuple(shortened)))

    def _remove(self, step: UnitRule | PureRule) -> None:
        self._task.record(step)
        self._history.append(step)
        self._clauses.remove(step.removed)

    def _eliminate(self, variable: int) -> None:
        """Replace the variable's clauses by their resolvents. No clause is unit, so no resolvent is empty."""
        task, clauses = self._task, self._clauses
        step = Eliminate(0, variable, clauses.containing(variable), clauses.containing(-variable))
        task.record(step)
        self._history.append(step)
        for first, second in itertools.product(step.positive, step.negative):
            resolvent = self._new_clause({*clauses[first], *clauses[second]} - {variable, -variable})
            is_tautology = len(set(map(abs, resolvent))) < len(resolvent)
            if is_tautology:
                number, dropped = 0, "tautology"
            else:
                number = clauses.add(resolvent)
                dropped = "" if number else "repeat"
            task.record(Resolvent(0, variable, (first, second), resolvent, number, dropped))
        removed = tuple(sorted(step.positive + step.negative))
        task.record(Replace(0, variable, removed))
        clauses.remove(removed)

    def _new_clause(self, literals: Iterable[int]) -> Clause:
        """Sort the literals by variable, ¬x before x, and charge them to the memory budget."""
        clause = tuple(sorted(sorted(literals), key=abs))
        self._task.budget.literals_left -= WEIGHT_OF_A_LITERAL * len(clause)
        return clause

    def _rebuild_model(self) -> list[int]:
        """Undo the rules, last first: a model of the clauses after a rule extends to those before it."""
        model: dict[int, int] = {}

        def assign(literal: int, reason: str, clause: int = 0) -> None:
            self._task.record(Rebuild(0, literal, reason, clause))
            model[abs(literal)] = literal

        def settle_vanished(variables: Iterable[int]) -> None:
            for variable in sorted(set(variables) - model.keys()):
                assign(-variable, "free")

        for step in reversed(self._history):
            if not isinstance(step, Eliminate):
                assign(step.literal, step.kind)
                continue
            rests = {number: set(self._clauses[number]) - {step.variable} for number in step.positive}
            involved = (abs(lit) for number in step.positive + step.negative for lit in self._clauses[number])
            settle_vanished(variable for variable in involved if variable != step.variable)
            # The variable must be true if one of its positive clauses has no other true literal.
            unsatisfied = (n for n, rest in rests.items() if all(model[abs(lit)] != lit for lit in rest))
            if number := next(unsatisfied, 0):
                assign(step.variable, "needed", number)
            else:
                assign(-step.variable, "not-needed")
        settle_vanished(
            abs(literal) for number in self._clauses.left_out for literal in self._clauses[number]
        )
        return list(model.values())
