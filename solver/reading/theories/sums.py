"""Linear sums, with exact numbers. Each remembers how it was written."""

import math
from fractions import Fraction
from typing import NamedTuple

from ...basics.errors import InputError, TooLargeError
from ...basics.wording import digits_of
from ...logic.atoms import Constraint, number_text, sum_text
from .symbols import PRODUCT, quoted

MOST_DIGITS = 300
TOO_LARGE = 10**MOST_DIGITS
LONGEST_WRITTEN = 120  # characters. A longer sum is shown multiplied out
RELATIONS = {"≤": "<=", "≥": ">="}


class Sum(NamedTuple):
    coefficients: dict[str, Fraction]
    constant: Fraction
    text: str

    @property
    def operand(self) -> str:
        """Its text, as a factor or after a minus."""
        return f"({self.text})" if any(sign in self.text for sign in " −/") else self.text


def number(value: Fraction, text: str = "") -> Sum:
    return _checked({}, value, text or number_text(value))


def unknown(name: str) -> Sum:
    return Sum({name: Fraction(1)}, Fraction(0), name)


def added(first: Sum, others: list[tuple[str, Sum]]) -> Sum:
    """Each of the others comes after its sign, + or -."""
    coefficients, constant, texts = dict(first.coefficients), first.constant, [first.text]
    for sign, other in others:
        factor = 1 if sign == "+" else -1
        for name, coefficient in other.coefficients.items():
            coefficients[name] = coefficients.get(name, 0) + factor * coefficient
        constant += factor * other.constant
        needs_brackets = other.text[0] == "−" or (factor < 0 and " " in other.text)
        texts += ["+" if factor > 0 else "−", other.operand if needs_brackets else other.text]
    return _checked(coefficients, constant, " ".join(texts))


def negated(value: Sum) -> Sum:
    return _scaled(value, Fraction(-1), f"−{value.operand}")


def multiplied(left: Sum, right: Sum) -> Sum:
    if left.coefficients and right.coefficients:
        raise InputError(PRODUCT)
    factor, other = (right, left) if left.coefficients else (left, right)
    is_whole = factor.text.removeprefix("−").replace(".", "").isdigit()
    between = "" if other.operand[0].isalpha() or (other.coefficients and other.operand[0] == "(") else "·"
    return _scaled(
        other, factor.constant, f"{factor.text if is_whole else factor.operand}{between}{other.operand}"
    )


def divided(left: Sum, right: Sum) -> Sum:
    if right.coefficients:
        raise InputError(PRODUCT)
    if not right.constant:
        raise InputError("This divides by 0. Change the number.")
    return _scaled(
        left, 1 / right.constant, f"{left.operand if ' ' in left.text else left.text}/{right.operand}"
    )


def _scaled(value: Sum, factor: Fraction, text: str) -> Sum:
    coefficients = {name: each * factor for name, each in value.coefficients.items()}
    return _checked(coefficients, value.constant * factor, text)


def _checked(coefficients: dict[str, Fraction], constant: Fraction, text: str) -> Sum:
    if any(
        max(abs(each.numerator), each.denominator) >= TOO_LARGE for each in (constant, *coefficients.values())
    ):
        raise TooLargeError(f"This gives a number over the limit of {MOST_DIGITS} digits. Use smaller ones.")
    coefficients = {name: each for name, each in coefficients.items() if each}
    is_long = len(text) > LONGEST_WRITTEN
    return Sum(coefficients, constant, sum_text(tuple(coefficients.items()), constant) if is_long else text)


def compared(left: Sum, relation: str, right: Sum) -> Constraint:
    """With the variables on the left. 0 < x becomes x > 0."""
    difference = added(left, [("-", right)])
    constraint = Constraint(tuple(difference.coefficients.items()), relation, -difference.constant)
    return constraint if left.coefficients else constraint.times(Fraction(-1))


def is_a_difference(constraint: Constraint) -> bool:
    factors = [factor for _, factor in constraint.coefficients]
    return len(factors) == 1 or (len(factors) == 2 and sum(factors) == 0)


def in_smtlib(constraint: Constraint) -> str:
    """With whole numbers alone, so that it suits both sorts."""
    numbers = (constraint.constant, *(factor for _, factor in constraint.coefficients))
    coefficients, relation, constant = constraint.times(
        Fraction(math.lcm(*(each.denominator for each in numbers)))
    )
    parts = [
        quoted(name) if factor == 1 else f"(* {_whole(factor)} {quoted(name)})"
        for name, factor in coefficients
    ]
    left = parts[0] if len(parts) == 1 else f"(+ {' '.join(parts)})"
    if [factor for _, factor in coefficients] == [1, -1]:
        left = f"(- {' '.join(quoted(name) for name, _ in coefficients)})"
    return f"({RELATIONS.get(relation, relation)} {left} {_whole(constant)})"


def _whole(value: Fraction) -> str:
    digits = digits_of(abs(value.numerator))
    return digits if value >= 0 else f"(- {digits})"
