"""A literal is a variable's number, negative if it is negated. A clause is a tuple of literals."""

from collections.abc import Iterable, Sequence

Clause = tuple[int, ...]


class Names:
    """Writes literals and clauses with the user's variable names."""

    def __init__(self, variables: Sequence[str]) -> None:
        self._variables = variables

    def variable(self, literal: int) -> str:
        return self._variables[abs(literal) - 1]

    def literal(self, literal: int) -> str:
        return self.variable(literal) if literal > 0 else f"¬{self.variable(literal)}"

    def disjunction(self, literals: Iterable[int]) -> str:
        return " ∨ ".join(map(self.literal, literals)) or "⊥"

    def clause(self, literals: Sequence[int]) -> str:
        return f"({self.disjunction(literals)})" if literals else "⊥"

    def abridged(self, literals: Sequence[int], most: int) -> str:
        return self.disjunction(literals[:most]) + (" ∨ …" if len(literals) > most else "")
