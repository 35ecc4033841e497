"""One problem to solve, and the record that a method writes as it goes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from ..basics.errors import InputError, quote
from ..basics.limits import Budget
from ..basics.wording import listing
from ..logic.problem import Problem
from ..reading.names import canonical
from .legend import Legend
from .options import Options
from .steps import Step

OwnOptions = TypeVar("OwnOptions", bound=Options, covariant=True)
NOT = re.compile(r"\\(?:neg|lnot)\b|\bnot ")
ASSIGNMENT = re.compile(
    r"(?P<literal>[^=@]+?) *(?:= *(?:1|true|(?P<false>0|false)))? *(?:@ *\d+)?"
)  # x7 = 0@1


class NoVerdictError(Exception):
    """Ends a run as unknown, for a reason that its legend gives."""


@dataclass
class Task(Generic[OwnOptions]):
    problem: Problem
    options: OwnOptions
    budget: Budget
    steps: list[Step] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    legend: Legend = field(default_factory=Legend)
    stops_at_a_fault: bool = False  # an illegal move in the script ends the run there, and raises no error

    def record(self, step: Step) -> None:
        self.budget.check(len(self.steps))
        self.steps.append(step)

    def literal(self, option: str, written: int | str) -> int:
        """The literal that an option names, by number or as it would be typed."""
        variables, text = self.problem.variables, NOT.sub("¬", str(written).strip())
        if assignment := ASSIGNMENT.fullmatch(text):
            text = f"{'¬' * bool(assignment['false'])}{assignment['literal']}"
        bare = text.lstrip("-−¬~! ")
        name = canonical(bare.replace("[", "_").removesuffix("]"))  # q[1,2] is q1_2
        number = int(name) if re.fullmatch("[0-9]{1,9}", name) else self.problem.numbers.get(name, 0)
        if not 1 <= number <= len(variables):
            known = f"Its variables are {listing(variables, 8)}." if variables else "It has none."
            raise InputError(
                f"The option “{option}” has {quote(written)}, but the formula has no such variable. {known}",
                suggestion={option: []},
            )
        signs = text[: len(text) - len(bare)].replace(" ", "")
        return -number if len(signs) % 2 else number

    def ordering(self, first: Iterable[int | str], occurring: list[int]) -> list[int]:
        """The variables that occur, with those of the option `order` first."""
        wanted, present = [abs(self.literal("order", name)) for name in first], set(occurring)
        return [number for number in dict.fromkeys([*wanted, *occurring]) if number in present]
