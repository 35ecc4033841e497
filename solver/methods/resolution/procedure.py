"""A set of clauses that grows by resolution, by written moves and then by the solver's."""

from ...basics.limits import BudgetSpentError
from ...logic.clauses import Clause, Names
from ...runs.options import Options
from ...runs.steps import Sat, Unsat
from ...runs.task import Task
from ..shared_options import Script
from .saturation import Derived, Saturation
from .steps import Resolve

# In pairs of clauses looked at. They are counts and not times, so that a link always shows the same proof.
EFFORT = 6_000_000
EFFORT_FOR_A_SHORTER_PROOF = 150_000


class ResolutionOptions(Options, frozen=True, kw_only=True):
    script: Script = ""


class ClauseSet:
    def __init__(self, task: Task[ResolutionOptions]) -> None:
        self.task, self.names = task, Names(task.problem.variables)
        self.clauses: list[Clause] = [(), *task.problem.clauses]
        self.is_refuted = () in task.problem.clauses

    def step(self, first: int, second: int, variable: int) -> Resolve:
        """`first` and `second` clash on the variable. Another clash stays, as a tautology."""
        literal = (
            variable if variable in self.clauses[first] and -variable in self.clauses[second] else -variable
        )
        literals = (set(self.clauses[first]) - {literal}) | (set(self.clauses[second]) - {-literal})
        return Resolve(
            0,
            variable,
            (first, second),
            tuple(sorted(literals, key=lambda each: (abs(each), -each))),
            len(self.clauses),
        )

    def clashes(self, first: int, second: int) -> list[int]:
        return sorted({abs(literal) for literal in self.clauses[first] if -literal in self.clauses[second]})

    def take(self, step: Resolve) -> None:
        self.task.record(step)
        self.task.budget.literals_left -= len(step.literals)
        self.clauses.append(step.literals)
        self.is_refuted |= not step.literals

    def finish(self) -> None:
        """Derive the empty clause in few steps, or else every clause that is news."""
        if self.is_refuted:
            return
        search = Saturation(self.clauses[1:], self.task.budget.clock.check)
        if (kept := search.run(weighs_proofs=False, effort=EFFORT)) is None:
            raise BudgetSpentError("Stopped: resolution met too many clauses.")
        met, wanted = search.met, [each.number for each in kept if each.parents]
        if kept and not kept[-1].bits:
            shorter = search.run(weighs_proofs=True, effort=EFFORT_FOR_A_SHORTER_PROOF)
            if shorter and len(shorter[-1].ancestors) < len(kept[-1].ancestors):
                met, kept = search.met, shorter
            wanted = _branch_by_branch(met, kept[-1])
        numbers = {index: index + 1 for index in range(len(self.clauses) - 1)}
        for index in wanted:
            first, second = sorted(numbers[parent] for parent in met[index].parents)
            numbers[index] = len(self.clauses)
            self.take(self.step(first, second, self.clashes(first, second)[0]))

    def conclude(self) -> list[int] | None:
        """Of a refuted or saturated set. In a saturated one, no value chosen below has to be undone."""
        self.task.record(Unsat(0) if self.is_refuted else Sat(0))
        if self.is_refuted:
            return None
        ending_in: dict[int, list[Clause]] = {}
        for clause in self.clauses[1:]:
            ending_in.setdefault(max(map(abs, clause)), []).append(clause)
        model: set[int] = set()
        for variable in sorted({abs(literal) for clause in self.clauses for literal in clause}):
            left = (clause for clause in ending_in.get(variable, ()) if model.isdisjoint(clause))
            model.add(variable if any(-variable not in clause for clause in left) else -variable)
        return sorted(model, key=abs)


def _branch_by_branch(met: list[Derived], root: Derived) -> list[int]:
    """The new clauses under a root, each straight after those that it needs."""
    order: dict[int, None] = {}
    path = [root]
    while path:
        missing = [met[parent] for parent in path[-1].parents if met[parent].parents and parent not in order]
        if missing:
            path.append(max(missing, key=lambda each: len(each.ancestors)))
        else:
            order[path.pop().number] = None
    return list(order)
