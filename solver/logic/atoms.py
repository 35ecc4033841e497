"""The atoms of a formula in a theory. The search sees each as a Boolean variable."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from ..basics.wording import digits_of

OPPOSITE = {"≤": ">", "<": "≥", "≥": "<", ">": "≤", "=": "≠"}
MIRRORED = {"≤": "≥", "<": ">", "≥": "≤", ">": "<", "=": "="}
NUMBERS = {"idl": "integers", "rdl": "reals", "lra": "reals"}  # by theory of arithmetic
Coefficients = tuple[tuple[str, Fraction], ...]  # each variable with its factor, which is not 0


class Term(NamedTuple):
    """A constant, or a function applied to terms. Terms refer to each other by their numbers."""

    number: int
    name: str
    arguments: tuple[int, ...]
    sort: str
    text: str
    smtlib: str


TRUE_TERM = Term(0, "⊤", (), "Bool", "true", "true")
FALSE_TERM = Term(1, "⊥", (), "Bool", "false", "false")


class Equation(NamedTuple):
    """A predicate is an equation too: P(a) is P(a) = true, and its negation is P(a) = false."""

    left: Term
    right: Term

    @property
    def key(self) -> object:
        return frozenset((self.left.smtlib, self.right.smtlib))


class Constraint(NamedTuple):
    """A sum of variables with their factors, compared with a number: x + 2y ≥ 6."""

    coefficients: Coefficients
    relation: str  # a key of OPPOSITE
    constant: Fraction

    @property
    def key(self) -> object:
        """The same for x < y, y > x and 2x − 2y < 0."""
        first = min(self.coefficients)[1]
        scaled = self.times(1 / first)
        return frozenset(scaled.coefficients), scaled.relation, scaled.constant

    def times(self, factor: Fraction) -> "Constraint":
        coefficients = tuple((name, each * factor) for name, each in self.coefficients)
        relation = self.relation if factor > 0 else MIRRORED[self.relation]
        return Constraint(coefficients, relation, self.constant * factor)

    def is_true_under(self, values: Mapping[str, Fraction]) -> bool:
        total = sum(factor * values[name] for name, factor in self.coefficients)
        return self.relation in ("<≤" if total < self.constant else ">≥" if total > self.constant else "≤=≥")


class Atom(NamedTuple):
    meaning: Equation | Constraint
    text: str  # as it was written
    negated: str
    smtlib: str


@dataclass
class Abstraction:
    theory: str  # a value of the option `theory`
    atoms: dict[int, Atom]  # by the number of its Boolean variable
    declarations: str  # in SMT-LIB
    terms: list[Term]
    unknowns: list[str]  # the variables of arithmetic
    fresh: set[str]  # the constants that stand for an `ite`, or for a formula as an argument
    splits: dict[int, tuple[int, int]]  # for the atom t = c, the atoms t < c and t > c

    def text(self, literal: int) -> str:
        atom = self.atoms[abs(literal)]
        return atom.text if literal > 0 else atom.negated


def number_text(number: Fraction) -> str:
    below = f"/{digits_of(number.denominator)}" if number.denominator != 1 else ""
    return f"{'−' * (number < 0)}{digits_of(abs(number.numerator))}{below}"


def sum_text(coefficients: Coefficients, constant: Fraction = Fraction(0)) -> str:
    """Such as "x − 2y + (1/2)z + 3"."""
    parts = [(factor, _multiple(abs(factor), name)) for name, factor in coefficients]
    parts += [(constant, number_text(abs(constant)))] if constant or not parts else []
    text = "".join(f" {'−' if factor < 0 else '+'} {part}" for factor, part in parts)
    return "−" * (text[1] == "−") + text[3:]


def _multiple(factor: Fraction, name: str) -> str:
    if factor.denominator != 1:
        return f"({number_text(factor)}){name}"
    return name if factor == 1 else f"{number_text(factor)}{name}"
