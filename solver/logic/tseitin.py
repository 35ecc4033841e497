"""Tseitin's encoding: a helper variable for each distinct compound subformula, negations included."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..basics.limits import MAX_VARIABLES
from .clauses import Clause
from .subformulas import Subformulas
from .syntax import Formula, Op


@dataclass(frozen=True, slots=True)
class Definition:
    """helper ↔ subformula, whose operands are the variables `operands`."""

    helper: int
    subformula: Formula
    operands: tuple[int, ...]

    def clauses(self) -> list[Clause]:
        t, operands = self.helper, self.operands
        found: list[Clause]
        match self.subformula.op, operands:
            case Op.AND, _:
                found = [*((-t, a) for a in operands), (t, *(-a for a in operands))]
            case Op.OR, _:
                found = [(-t, *operands), *((t, -a) for a in operands)]
            case Op.IMPLIES, (a, b):
                found = [(-t, -a, b), (t, a), (t, -b)]
            case Op.IFF, (a, b):
                found = [(-t, -a, b), (-t, a, -b), (t, a, b), (t, -a, -b)]
            case Op.XOR, (a, b):
                found = [(-t, a, b), (-t, -a, -b), (t, -a, b), (t, a, -b)]
            case _:
                found = [(-t, -operands[0]), (t, operands[0])]
        return [tuple(dict.fromkeys(clause)) for clause in found]


class Tseitin:
    def __init__(self, roots: Sequence[Formula], numbers: Mapping[str, int]) -> None:
        self._table = table = Subformulas(*roots, most=MAX_VARIABLES)
        self.definitions: list[Definition] = []
        self._variables: list[int] = []
        self._emitted = 0  # how many definitions `clauses` has returned so far
        self.clause_count = len(roots)
        for node, operands in zip(table.nodes, table.operands, strict=True):
            if node.op is Op.VARIABLE:
                self._variables.append(numbers[node.name])
                continue
            helper = len(numbers) + len(self.definitions) + 1
            self.definitions.append(Definition(helper, node, tuple(self._variables[i] for i in operands)))
            self._variables.append(helper)
            self.clause_count += 4 if node.op in (Op.IFF, Op.XOR) else len(operands) + 1

    @property
    def fits(self) -> bool:
        """Whether the helpers leave the formula within the limit on variables."""
        is_whole = len(self._table.nodes) <= MAX_VARIABLES
        return is_whole and (not self.definitions or self.definitions[-1].helper <= MAX_VARIABLES)

    def variable(self, root: Formula) -> int:
        return self._variables[self._table.number[root]]

    def clauses(self, root: Formula) -> list[Clause]:
        """The definitions that this root adds, then the root itself. Call it for each root in turn."""
        helper, found = self.variable(root), []
        while self._emitted < len(self.definitions) and self.definitions[self._emitted].helper <= helper:
            found += self.definitions[self._emitted].clauses()
            self._emitted += 1
        return [*found, (helper,)]


def helper_names(taken: Sequence[str], count: int, letters: str = "thug") -> list[str]:
    """t1, t2, …, or another letter if the user's names could be mistaken for those."""
    stems = {re.sub(r"\d+$", "", name).casefold() for name in taken}
    stem = next((letter for letter in letters if letter not in stems), "aux")
    while stem in stems:
        stem += "x"
    return [f"{stem}{number}" for number in range(1, count + 1)]
