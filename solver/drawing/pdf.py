"""Sheets as a PDF with a page for each, and through that as a PNG."""

import io
from collections.abc import Callable, Sequence
from typing import Any

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from .fonts import FACES, own_font, runs_of
from .png import encode_png
from .sheet import BASELINE, INDEX_DROP, Box, Path, Sheet, Text

POINTS_A_UNIT = 0.75
PIXELS_A_UNIT = 2.5
MOST_PIXELS_A_SIDE = 5000


def as_pdf(sheets: Sequence[Sheet], colours: dict[str, str], title: str = "") -> bytes:
    out = io.BytesIO()
    size = (sheets[0].width * POINTS_A_UNIT, sheets[0].height * POINTS_A_UNIT)
    # ReportLab's default initial font would be named in the file but not embedded, so use ours.
    settings: dict[str, Any] = {"invariant": True, "initialFontName": own_font("roman").fontName}
    canvas = Canvas(out, size, **settings)
    canvas.setTitle(title or "Satstep")
    for sheet in sheets:
        canvas.transform(POINTS_A_UNIT, 0, 0, -POINTS_A_UNIT, 0, size[1])
        canvas.setLineJoin(1)
        for shape in (shape for mark in sheet.marks for shape in mark.shapes):
            if isinstance(shape, Text):
                _write(canvas, shape, colours[shape.colour])
            else:
                _draw(canvas, shape, colours)
        canvas.showPage()
    canvas.save()
    return out.getvalue()


def _draw(canvas: Canvas, shape: Box | Path, colours: dict[str, str]) -> None:
    outline = canvas.beginPath()
    if isinstance(shape, Box):
        corner = (shape.x - shape.width / 2, shape.y - shape.height / 2)
        outline.roundRect(*corner, shape.width, shape.height, shape.radius)
    else:
        moves: dict[str, Callable[..., None]] = {
            "M": outline.moveTo,
            "L": outline.lineTo,
            "C": outline.curveTo,
            "Z": outline.close,
        }
        for letter, points in shape.commands():
            moves[letter](*(number for point in points for number in point))
    if shape.stroke:
        canvas.setStrokeColor(colours[shape.stroke])
        canvas.setLineWidth(shape.weight)
        canvas.setDash(list(shape.dash))
    if shape.fill:
        canvas.setFillColor(colours[shape.fill])
    canvas.drawPath(outline, stroke=bool(shape.stroke), fill=bool(shape.fill))


def _write(canvas: Canvas, shape: Text, colour: str) -> None:
    runs = [(*run, piece.style) for piece in shape.pieces for run in runs_of(piece)]
    width = sum(stringWidth(text, font, FACES[style][1]) for text, font, style in runs)
    squeeze = min(1, (shape.width + 2) / (width or 1))  # narrows text that is wider than its room
    left = shape.x - {"start": 0, "middle": 0.5, "end": 1}[shape.anchor] * width * squeeze
    line = canvas.beginText()
    line.setTextTransform(squeeze, 0, 0, -1, left, shape.y + BASELINE)
    line.setFillColor(colour)
    for text, font, style in runs:
        line.setFont(font, FACES[style][1])
        line.setRise(-INDEX_DROP if style == "index" else 0)
        line.textOut(text)
    line.setRise(0)
    canvas.drawText(line)


def as_png(sheet: Sheet, colours: dict[str, str]) -> bytes:
    import pypdfium2  # imported late: it is large, and only PNG needs it

    scale = min(PIXELS_A_UNIT, (MOST_PIXELS_A_SIDE - 1) / max(sheet.width, sheet.height))
    with pypdfium2.PdfDocument(as_pdf([sheet], colours)) as document:
        bitmap = document[0].render(scale=scale / POINTS_A_UNIT, rev_byteorder=True)
        return encode_png(bytes(bitmap.buffer), bitmap.width, bitmap.stride, has_alpha=bitmap.n_channels == 4)
