"""What the theories of numbers share: strict bounds by δ, disequalities, and the final values."""

from abc import abstractmethod
from fractions import Fraction
from typing import NamedTuple

from ..logic.atoms import OPPOSITE, Constraint, number_text, sum_text
from .interface import Theory

MOST_HALVINGS = 100_000


class Delta(NamedTuple):
    """real + deltas · δ, where δ is positive and as small as need be. So x < 3 is x ≤ 3 − δ."""

    real: Fraction = Fraction(0)
    deltas: Fraction = Fraction(0)

    def plus(self, other: "Delta") -> "Delta":
        return Delta(self.real + other.real, self.deltas + other.deltas)

    def minus(self, other: "Delta") -> "Delta":
        return Delta(self.real - other.real, self.deltas - other.deltas)

    def times(self, factor: Fraction) -> "Delta":
        return Delta(self.real * factor, self.deltas * factor)

    def __str__(self) -> str:
        if not self.deltas:
            return number_text(self.real)
        if not self.real:
            return sum_text((("δ", self.deltas),))
        sign = "−" if self.deltas < 0 else "+"
        return f"{number_text(self.real)} {sign} {sum_text((('δ', abs(self.deltas)),))}"


ZERO = Delta()


class Arithmetic(Theory):
    @abstractmethod
    def assignment(self) -> dict[str, Delta]:
        """After a check that passed, a value for each variable."""

    def constraint(self, literal: int) -> Constraint:
        meaning = self.abstraction.atoms[abs(literal)].meaning
        assert isinstance(meaning, Constraint)
        return meaning

    def bounds(self, literal: int, factor: Fraction) -> list[tuple[bool, Delta]]:
        """What a literal says of its sum times `factor`: each bound, after whether it is an upper one."""
        _, relation, constant = self.constraint(literal).times(factor)
        relation = relation if literal > 0 else OPPOSITE[relation]
        lower = [(False, Delta(constant, Fraction(relation == ">")))] if relation in ">≥=" else []
        upper = [(True, Delta(constant, -Fraction(relation == "<")))] if relation in "<≤=" else []
        return lower + upper

    def tell_of_a_disequality(self, literal: int) -> None:
        self.tell("disequality", {}, literal=literal, atom=self.abstraction.text(literal))

    def disequality_to_split(self) -> int | None:
        assignment = self.assignment()
        for atom in (-literal for literal in self.asserted if -literal in self.abstraction.splits):
            total, constraint = ZERO, self.constraint(atom)
            for name, factor in constraint.coefficients:
                total = total.plus(assignment[name].times(factor))
            if total == Delta(constraint.constant):
                return atom
        return None

    def values(self) -> list[tuple[str, str]]:
        """δ is halved until every literal is true."""
        assignment, delta = self.assignment(), Fraction(1)
        for _ in range(MOST_HALVINGS):
            values = {name: real + deltas * delta for name, (real, deltas) in assignment.items()}
            if all(self.constraint(each).is_true_under(values) == (each > 0) for each in self.asserted):
                own = (name for name in self.abstraction.unknowns if name not in self.abstraction.fresh)
                return [(name, number_text(values[name])) for name in own]
            self.clock.check()
            delta /= 2
        raise AssertionError("The theory produced values that do not satisfy the atoms.")
