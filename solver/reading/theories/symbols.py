"""Symbols as SMT-LIB writes them, and what is refused by name."""

import re
from typing import NamedTuple

NUMBERS = ("Int", "Real")
RESERVED = ("let", "as", "par", "match", "exists", "forall", "_", "!")
PRODUCT = "Products, powers and quotients of variables are not read: the arithmetic must be linear."
MIXED = "Mixed theories are not read: use functions, integers or reals, and only one of these."
INTEGERS = (
    "General integer arithmetic is not read. Over the integers, each atom must come to x − y ≤ c or x ≤ c."
)
QUANTIFIERS = "Quantifiers are not read. Write out the instances that you need."
ARRAYS = "Arrays are not read. The theories are equality, differences and linear real arithmetic."
BIT_VECTORS = ARRAYS.replace("Arrays", "Bit vectors")
OTHER_THEORIES = {
    "forall|exists": QUANTIFIERS,
    "Array|select|store": ARRAYS,
    r"BitVec|bv\w+|#[xb]\w+|concat|extract": BIT_VECTORS,
    "div|mod|rem|abs|divisible": INTEGERS,
    "to_real|to_int|is_int": MIXED,
    r"\^|exp|sin|cos": PRODUCT,
    r"String|RegLan|Seq|(?:str|re|seq)\..+": ARRAYS.replace("Arrays", "Strings"),
    r"Float\w*|RoundingMode|fp(?:\..+)?": ARRAYS.replace("Arrays", "Floating-point numbers"),
    "declare-datatypes?|match|List": ARRAYS.replace("Arrays", "Datatypes"),
    "assert-soft|minimize|maximize": "Optimisation is not read. Keep only the assertions.",
    "define-funs?-rec": "Recursive definitions are not read. Write the function out where it is used.",
}


class Symbol(NamedTuple):
    name: str
    arguments: tuple[str, ...]  # their sorts
    sort: str

    @property
    def declaration(self) -> str:
        return (
            f"(declare-fun {quoted(self.name)} ({' '.join(map(quoted, self.arguments))}) {quoted(self.sort)})"
        )


def quoted(name: str) -> str:
    is_simple = re.fullmatch(r"(?a)(?!\d)[\w~!@$%^&*+=<>.?/-]+", name) and name not in RESERVED
    return name if is_simple else f"|{name}|"


def refusal_of(name: str) -> str | None:
    """For a name that belongs to a theory which is not read, why it is refused."""
    return next((why for names, why in OTHER_THEORIES.items() if re.fullmatch(names, name)), None)
