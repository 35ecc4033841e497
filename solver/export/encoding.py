"""An encoding as it is typeset, in LaTeX."""

from ..basics.errors import InputError
from ..drawing.typesetting import as_latex, latex_text
from ..logic.encoding import Big, Encoding, Piece, Script, Words
from ..methods.interface import ExportRequest

BIG_OPERATORS = {"∧": r"\bigwedge", "∨": r"\bigvee"}
PREAMBLE = r"""\documentclass{article}
\usepackage[a4paper,margin=22mm]{geometry}
\usepackage{amsmath,amssymb}
\pagestyle{empty}
\begin{document}
"""


def encoding_document(request: ExportRequest) -> str:
    if not (encoding := request.problem.encoding):
        raise InputError("This formula is no encoding: it has no range, index or cardinality constraint.")
    title = f"\\section*{{{latex_text(request.title)}}}\n" if request.title else ""
    return f"{PREAMBLE}{title}{encoding_in_latex(encoding)}\\end{{document}}\n"


def encoding_in_latex(encoding: Encoding) -> str:
    """Each line is a formula in the text, so that a long one breaks."""
    items = [
        f"\\item[{latex_text(line.label)}] $\\displaystyle {_latex(line.typeset)}$\n"
        for line in encoding.lines
        if line.typeset
    ]
    left_out = len(encoding.lines) - len(items)
    items += [f"\\item[] and {left_out:,} more lines\n"] if left_out else []
    return f"\\begin{{description}}\\raggedright\n{''.join(items)}\\end{{description}}\n"


def _latex(pieces: list[Piece]) -> str:
    return "".join(map(_piece, pieces))


def _piece(piece: Piece) -> str:
    match piece:
        case Words():
            return f"\\text{{{piece.words}}}"
        case Script():
            return f"{{}}_{{{_latex(piece.subscript)}}}"  # the stem may have an index of its own
        case Big():
            below = " \\\\ ".join(map(_latex, piece.below))
            above = f"^{{{_latex(piece.above)}}}" if piece.above else ""
            return f"{BIG_OPERATORS[piece.big]}_{{\\substack{{{below}}}}}{above} "
    return as_latex(piece).replace(", ", ",\\allowbreak ")
