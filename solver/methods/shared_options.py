"""The options that more than one method takes."""

from typing import Annotated

from ..runs.options import Spec

PureLiterals = Annotated[
    bool, Spec("Make a literal true when its negation is in no clause not yet true.", "Pure literals")
]
VariableOrder = Annotated[
    tuple[int | str, ...],
    Spec(
        "Variables to take first. The rest follow alphabetically, helpers last.",
        "Variable order",
        example="c, a, b",
        instruction="Take the variables {} first, in this order.",
        needs={"heuristic": ("ordered",)},
    ),
]
