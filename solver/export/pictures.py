"""A picture of one step, or slides of several, in the format that is asked for."""

from ..basics.checks import whole_number
from ..basics.errors import InputError
from ..basics.limits import MAX_SLIDES
from ..drawing.colours import palette
from ..drawing.dot import as_dot
from ..drawing.fonts import font_for
from ..drawing.pdf import as_pdf, as_png
from ..drawing.svg import as_svg
from ..drawing.tikz import as_beamer, as_tikz
from ..drawing.typesetting import can_set_in_latex
from ..methods.interface import ExportRequest, Picture
from .sheets import lay_out, title_of


def picture_file(picture: Picture, request: ExportRequest) -> bytes:
    steps, colours = _steps(picture, request), palette(request.in_colour)
    if picture.for_graphviz and request.format in ("dot", "gv"):
        return as_dot(picture.for_graphviz(request), request.in_colour).encode()
    is_latex = request.format in ("tex", "tikz")
    can_set = can_set_in_latex if is_latex else lambda character: font_for(character) is not None
    sheets = lay_out(request, picture.panels, steps, None if request.format == "svg" else can_set)
    if all(
        mark.kind in ("caption", "narration", "title", "listed") for sheet in sheets for mark in sheet.marks
    ):
        name = picture.title.lower()
        raise InputError(f"The {name} has nothing in it at step {request.at}. Choose another step.")
    if request.format == "pdf":
        return as_pdf(sheets, colours, request.title)
    if request.first is not None:
        return as_beamer(sheets, colours, title_of(request)).encode()
    if request.format == "png":
        return as_png(sheets[0], colours)
    return (as_tikz if is_latex else as_svg)(sheets[0], colours).encode()


def _steps(picture: Picture, request: ExportRequest) -> range:
    if request.first is None:
        return range(request.at, request.at + 1)
    if request.format not in ("pdf", "tex") or "proof" in picture.panels:
        raise InputError("Slides are written as .pdf, or as .tex for Beamer, and the proof has none.")
    steps = range(whole_number("the first step", request.first, 1, request.at), request.at + 1)
    if len(steps) > MAX_SLIDES:
        raise InputError(f"That would be {len(steps):,} slides. Choose up to {MAX_SLIDES} steps.")
    return steps
