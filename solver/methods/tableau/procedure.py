"""The semantic argument: assume an interpretation I, and derive what else it must do, branch by branch.

The search is depth first, with non-branching rules before branching ones. A branching rule is left out
where the branch already holds one of its cases, since splitting would then add nothing.
"""

from dataclasses import dataclass

from ...basics.limits import BudgetSpentError
from ...logic.printing import show
from ...logic.subformulas import Subformulas
from ...logic.syntax import Op
from ...runs.options import Options
from ...runs.steps import Sat, Unsat
from ...runs.task import Task
from ..typed_formula import with_helpers
from .steps import Close, Line, Open

MAX_SUBFORMULAS = 150_000
LONGEST_LINE = 90
Claim = tuple[bool, int]  # (True, n) claims that the interpretation satisfies subformula number n


@dataclass
class Fork:
    source: Line
    cases: list[list[Claim]]
    taken: int  # how many of the cases have been started
    branch_length: int
    next_to_split: int


class Tableau:
    def __init__(self, task: Task[Options]) -> None:
        problem = task.problem
        self._task = task
        if problem.conclusion is not None:
            roots = [*((True, premise) for premise in problem.premises or ()), (False, problem.conclusion)]
        elif problem.premises and problem.question == "satisfiable":
            roots = [(True, premise) for premise in problem.premises]
        else:
            roots = [(problem.question == "satisfiable", problem.formula)]
        self._texts: dict[int, str] = task.legend.setdefault("formulas", {})
        self._table = Subformulas(*(formula for _, formula in roots), most=MAX_SUBFORMULAS)
        if len(self._table.nodes) > MAX_SUBFORMULAS:
            raise BudgetSpentError(f"Stopped: the formula has over {MAX_SUBFORMULAS:,} subformulas.")
        self._assumptions = [(holds, self._table.number[formula]) for holds, formula in roots]
        self._branch: list[Line] = []
        self._first_line: dict[Claim, int] = {}  # for each claim on the branch, the line that first makes it
        self._forks: list[Fork] = []
        self._line_count = 0
        # Positions on the branch: the lines before them have had their rules applied.
        self._next_to_extend = self._next_to_split = 0

    def solve(self) -> list[int] | None:
        is_open = self._add(self._assumptions, None)
        while True:
            if is_open and self._extend():
                if not self._split():
                    return self._interpretation()
            elif not self._back_up():
                self._task.record(Unsat(0))
                return None
            is_open = self._take_case(self._forks[-1])

    def _cases(self, line: Line) -> list[list[Claim]]:
        """The ways in which a line can be right, each a list of claims about its operands."""
        holds, operands = line.holds, self._table.operands[line.formula]
        match self._table.nodes[line.formula].op:
            case Op.VARIABLE:
                return [[]]
            case Op.NOT:
                return [[(not holds, operands[0])]]
            case Op.IFF | Op.XOR as op:
                agree = (op is Op.IFF) == holds
                return [[(first, operands[0]), (first == agree, operands[1])] for first in (True, False)]
            case Op.IMPLIES:
                claims, needs_all = [(not holds, operands[0]), (holds, operands[1])], not holds
            case op:
                claims, needs_all = [(holds, operand) for operand in operands], (op is Op.AND) == holds
        return [claims] if needs_all else [[claim] for claim in claims]

    def _is_first(self, line: Line) -> bool:
        return self._first_line[line.holds, line.formula] == line.line

    def _extend(self) -> bool:
        """Apply every non-branching rule. Returns whether the branch is still open."""
        while self._next_to_extend < len(self._branch):
            line = self._branch[self._next_to_extend]
            self._next_to_extend += 1
            if (
                self._is_first(line)
                and len(cases := self._cases(line)) == 1
                and not self._add(cases[0], line)
            ):
                return False
        return True

    def _split(self) -> bool:
        """Open a fork for the first line that needs one, if there is such a line."""
        while self._next_to_split < len(self._branch):
            line = self._branch[self._next_to_split]
            self._next_to_split += 1
            cases = self._cases(line)
            if not any(all(claim in self._first_line for claim in case) for case in cases):
                self._forks.append(Fork(line, cases, 0, len(self._branch), self._next_to_split))
                return True
        return False

    def _back_up(self) -> bool:
        """Return to the latest fork with a case left, if there is one."""
        while self._forks and self._forks[-1].taken == len(self._forks[-1].cases):
            self._forks.pop()
        if not self._forks:
            return False
        fork = self._forks[-1]
        while len(self._branch) > fork.branch_length:
            if self._is_first(line := self._branch.pop()):
                del self._first_line[line.holds, line.formula]
        self._next_to_extend, self._next_to_split = fork.branch_length, fork.next_to_split
        return True

    def _take_case(self, fork: Fork) -> bool:
        fork.taken += 1
        return self._add(fork.cases[fork.taken - 1], fork.source, (fork.taken, len(fork.cases)))

    def _add(self, claims: list[Claim], source: Line | None, case: tuple[int, int] = (0, 0)) -> bool:
        """Write a line for each claim, until one closes the branch. Returns whether it is still open."""
        origin = (source.line, self._table.nodes[source.formula].op.value) if source else (0, "")
        for holds, formula in claims:
            node, level = self._table.nodes[formula], len(self._forks)
            if formula not in self._texts:
                self._texts[formula] = show(node, LONGEST_LINE)
            self._line_count += 1
            parent = self._branch[-1].line if self._branch else 0
            self._task.record(line := Line(level, self._line_count, parent, holds, formula, *origin, *case))
            self._branch.append(line)
            self._first_line.setdefault((holds, formula), line.line)
            case = (0, 0)
            opposite = self._first_line.get((not holds, formula))
            is_absurd = not node.args and node.op is (Op.OR if holds else Op.AND)  # I ⊨ ⊥, or I ⊭ ⊤
            if opposite or is_absurd:
                self._task.record(
                    Close(level, line.line, (opposite, line.line) if opposite else (line.line,))
                )
                return False
        return True

    def _interpretation(self) -> list[int]:
        task, nodes = self._task, self._table.nodes
        named = [(holds, nodes[formula].name) for holds, formula in self._first_line if nodes[formula].name]
        literals = sorted(
            (task.problem.numbers[name] * (1 if holds else -1) for holds, name in named), key=abs
        )
        task.record(Open(len(self._forks), self._branch[-1].line, tuple(literals)))
        task.record(Sat(len(self._forks)))
        return with_helpers(task.problem, literals)
