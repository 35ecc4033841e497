"""The exports that every method has, and how any export becomes a file."""

from ..basics.checks import one_of, whole_number
from ..basics.errors import InputError, quote
from ..basics.limits import MAX_TITLE_LENGTH
from ..methods.interface import Document, Order, Picture
from ..methods.registry import METHODS
from .clauses import dimacs, drup
from .pictures import picture_file
from .proof_picture import draw_proof
from .standalone import standalone_page
from .worksheet import worksheet

MEDIA_TYPES = {
    "svg": "image/svg+xml",
    "png": "image/png",
    "pdf": "application/pdf",
    "html": "text/html; charset=utf-8",
}
COMMON: dict[str, Picture | Document] = {
    "proof": Picture("Proof", ("proof",), lambda order: draw_proof(order.run, order.at)),
    "html": Document("Page that works offline", standalone_page, ("html",)),
    "solution": Document("Worked solution", lambda order: worksheet(order, "solution"), ("html",)),
    "sheet": Document("Sheet with solution", lambda order: worksheet(order, "tasks", "solution"), ("html",)),
    "exercise": Document("Exercise sheet", lambda order: worksheet(order, "tasks"), ("html",)),
    "dimacs": Document("Clauses in DIMACS", lambda order: dimacs(order.run), ("cnf", "dimacs", "txt")),
    "drup": Document("DRUP", lambda order: drup(order.run), ("drup", "drat", "txt")),
}
FILE_NAMES = {
    "html": "page",
    "dimacs": "clauses",
    "drup": "proof",
    "both": "tree-and-graph",
    "tabular": "table",
}
NAMES = [*dict.fromkeys(name for method in METHODS.values() for name in method.exports), *COMMON]


def export(what: str, order: Order) -> bytes:
    algorithm = order.run.options.algorithm
    chosen = {**COMMON, **METHODS[algorithm].exports}.get(one_of("export", what, NAMES))
    if chosen is None:
        having = ", ".join(name for name, method in METHODS.items() if what in method.exports)
        raise InputError(f"The method {algorithm} has no {what}. Use one of the algorithms {having}.")
    if order.format not in chosen.formats:
        endings = ", ".join(f".{each}" for each in chosen.formats)
        raise InputError(
            f"The {what} cannot be written as {quote('.' + order.format)}. Use one of: {endings}."
        )
    whole_number("step", order.at, 0, len(order.run.steps))
    if len(order.title) > MAX_TITLE_LENGTH or not order.title.isprintable():
        raise InputError(f"A title is one line of up to {MAX_TITLE_LENGTH} characters.")
    if isinstance(chosen, Picture):
        return picture_file(chosen, order)
    if order.first is not None:
        raise InputError(f"The {what} does not come as slides. Leave out the first step.")
    return chosen.write(order).encode()


def file_name(what: str, order: Order) -> str:
    """Pictures of different steps get different names, so that one download does not hide another."""
    algorithm = order.run.options.algorithm
    parts = [
        "satstep",
        *[algorithm] * (what not in ("dimacs", "tableau", "table", "tabular")),
        FILE_NAMES.get(what, what),
    ]
    if isinstance(METHODS[algorithm].exports.get(what), Picture):
        parts.append(f"step-{order.at}" if order.first is None else f"steps-{order.first}-{order.at}")
    return f"{'-'.join(parts)}.{order.format}"
