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
from ..methods.interface import Order, Picture
from ..methods.registry import METHODS
from .sheets import lay_out


def picture_file(picture: Picture, order: Order) -> bytes:
    steps, colours = _steps(picture, order), palette(order.in_colour)
    if picture.for_graphviz and order.format in ("dot", "gv"):
        return as_dot(picture.for_graphviz(order), order.in_colour).encode()
    is_latex = order.format in ("tex", "tikz")
    can_set = can_set_in_latex if is_latex else lambda character: font_for(character) is not None
    sheets = lay_out(order, picture.panels, steps, None if order.format == "svg" else can_set)
    if all(mark.kind in ("caption", "narration") for sheet in sheets for mark in sheet.marks):
        name = picture.title.lower()
        raise InputError(f"The {name} has nothing in it at step {order.at}. Choose another step.")
    if order.format == "pdf":
        return as_pdf(sheets, colours, order.title)
    if order.first is not None:
        return as_beamer(sheets, colours, order.title or METHODS[order.run.options.algorithm].title).encode()
    if order.format == "png":
        return as_png(sheets[0], colours)
    return (as_tikz if is_latex else as_svg)(sheets[0], colours).encode()


def _steps(picture: Picture, order: Order) -> range:
    if order.first is None:
        return range(order.at, order.at + 1)
    if order.format not in ("pdf", "tex") or "proof" in picture.panels:
        raise InputError("Slides are written as .pdf, or as .tex for Beamer, and the proof has none.")
    steps = range(whole_number("the first step", order.first, 1, order.at), order.at + 1)
    if len(steps) > MAX_SLIDES:
        raise InputError(f"That would be {len(steps):,} slides. Choose up to {MAX_SLIDES} steps.")
    return steps
