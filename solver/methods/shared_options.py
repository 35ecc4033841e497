"""The options that more than one method takes."""

from typing import Annotated

from ..basics.errors import InputError
from ..reading.decoding import OF_MOVES, decode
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


def as_moves_text(value: object, name: str = "script") -> str:
    if isinstance(value, list | tuple) and all(isinstance(line, str) for line in value):
        value = "\n".join(value)
    if not isinstance(value, str | bytes):
        raise InputError(
            f'{name} must be a text with a move on each line, such as "decide p; propagate ¬q c3".'
        )
    text, _ = decode(value, OF_MOVES)
    return text if text.strip() else ""


Script = Annotated[
    str, Spec("A written run to follow, a move on each line.", convert=as_moves_text, is_text=True)
]
