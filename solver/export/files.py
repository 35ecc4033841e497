"""The exports that every method has, and how any export becomes a file."""

from ..basics.checks import one_of, whole_number
from ..basics.errors import InputError, quote
from ..basics.limits import MAX_TITLE_LENGTH
from ..methods.interface import Document, ExportRequest, Picture
from ..methods.registry import METHODS
from .clauses import dimacs, drup
from .encoding import encoding_document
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
    "proof": Picture("Proof", ("proof",), lambda request: draw_proof(request.run, request.at)),
    "html": Document("Page that works offline", standalone_page, ("html",)),
    "solution": Document("Worked solution", lambda request: worksheet(request, "solution"), ("html",)),
    "sheet": Document(
        "Sheet with solution", lambda request: worksheet(request, "tasks", "solution"), ("html",)
    ),
    "exercise": Document("Exercise sheet", lambda request: worksheet(request, "tasks"), ("html",)),
    "encoding": Document("Encoding in LaTeX", encoding_document, ("tex",)),
    "dimacs": Document("Clauses in DIMACS", lambda request: dimacs(request.run), ("cnf", "dimacs", "txt")),
    "drup": Document("DRUP", lambda request: drup(request.run), ("drup", "drat", "txt")),
}
FILE_NAMES = {
    "html": "page",
    "dimacs": "clauses",
    "drup": "proof",
    "both": "tree-and-graph",
    "tabular": "table",
}
NAMES = [*dict.fromkeys(name for method in METHODS.values() for name in method.exports), *COMMON]


def export(what: str, request: ExportRequest) -> bytes:
    algorithm = request.run.options.algorithm
    chosen = {**COMMON, **METHODS[algorithm].exports}.get(one_of("export", what, NAMES))
    if chosen is None:
        having = ", ".join(name for name, method in METHODS.items() if what in method.exports)
        raise InputError(f"The method {algorithm} has no {what}. Use one of the algorithms {having}.")
    if request.format not in chosen.formats:
        endings = ", ".join(f".{each}" for each in chosen.formats)
        raise InputError(
            f"The {what} cannot be written as {quote('.' + request.format)}. Use one of: {endings}."
        )
    if what == "theory" and "scene" not in request.run.legend.get("theory", {}):
        raise InputError("This run has no picture of a theory: it has no theory, or too much to draw.")
    whole_number("step", request.at, 0, len(request.run.steps))
    if len(request.title) > MAX_TITLE_LENGTH or not request.title.isprintable():
        raise InputError(f"A title is one line of up to {MAX_TITLE_LENGTH} characters.")
    if isinstance(chosen, Picture):
        return picture_file(chosen, request)
    if request.first is not None:
        raise InputError(f"The {what} does not come as slides. Leave out the first step.")
    return chosen.write(request).encode()


def file_name(what: str, request: ExportRequest) -> str:
    """Pictures of different steps get different names, so that one download does not hide another."""
    algorithm = request.run.options.algorithm
    needs_algorithm = what not in ("dimacs", "encoding", "tableau", "table", "tabular")
    parts = ["satstep", algorithm] if needs_algorithm else ["satstep"]
    parts.append(FILE_NAMES.get(what, what))
    if isinstance(METHODS[algorithm].exports.get(what), Picture):
        parts.append(f"step-{request.at}" if request.first is None else f"steps-{request.first}-{request.at}")
    return f"{'-'.join(parts)}.{request.format}"
