"""A sheet as SVG. It has the classes and data of the page's drawing, but needs none of its style sheets."""

import base64
import io
import xml.etree.ElementTree as ET

from .fonts import FACES, OWN
from .sheet import BASELINE, INDEX_DROP, Box, Path, Sheet, Text

MATHS = "'Satstep Maths', 'Times New Roman', Times, serif"
TEXT = "'Satstep Text', 'Satstep Maths', Arial, Helvetica, sans-serif"
TRAITS = {
    "roman": {"font-family": MATHS},
    "italic": {"font-family": MATHS, "font-style": "italic"},
    "sans": {"font-family": TEXT},
    "bold": {"font-family": TEXT, "font-weight": "bold"},
}


def as_svg(sheet: Sheet, colours: dict[str, str], *, with_fonts: bool = True) -> str:
    size = {"width": f"{sheet.width:g}", "height": f"{sheet.height:g}"}
    frame = {"viewBox": f"0 0 {sheet.width:g} {sheet.height:g}", "stroke-linejoin": "round", "role": "img"}
    root = ET.Element(
        "svg", {"xmlns": "http://www.w3.org/2000/svg", "xml:space": "preserve", **size, **frame}
    )
    root.set("aria-label", sheet.description)
    if with_fonts:
        ET.SubElement(root, "style").text = _font_faces(sheet)
    ET.SubElement(root, "rect", size, fill=colours["panel"])
    for mark in sheet.marks:
        data = {f"data-{name}": str(value) for name, value in mark.data.items() if value}
        group = ET.SubElement(root, "g", {"class": mark.kind, **data})
        group.extend(
            _text(each, colours) if isinstance(each, Text) else _outline(each, colours)
            for each in mark.shapes
        )
        group.tail = "\n"
    return ET.tostring(root, encoding="unicode")


def _outline(shape: Box | Path, colours: dict[str, str]) -> ET.Element:
    pen = {"fill": colours.get(shape.fill or "", "none")}
    if shape.stroke:
        pen |= {"stroke": colours[shape.stroke], "stroke-width": f"{shape.weight:g}"}
    if shape.dash:
        pen["stroke-dasharray"] = " ".join(f"{length:g}" for length in shape.dash)
    if isinstance(shape, Path):
        return ET.Element("path", {"d": shape.path, **pen})
    corner = {"x": shape.x - shape.width / 2, "y": shape.y - shape.height / 2}
    place = {**corner, "width": shape.width, "height": shape.height, "rx": shape.radius}
    return ET.Element("rect", {name: f"{value:g}" for name, value in place.items()} | pen)


def _text(shape: Text, colours: dict[str, str]) -> ET.Element:
    place = {"x": f"{shape.x:g}", "y": f"{shape.y + BASELINE:g}", "text-anchor": shape.anchor}
    text = ET.Element("text", place, fill=colours[shape.colour])
    lowered = 0  # how far below the baseline the previous piece stands
    for piece in shape.pieces:
        face, size = FACES[piece.style]
        font = TRAITS[face] | {"font-size": str(size)}
        # Subscripts move by dy, since browsers and slide programs disagree on baseline-shift.
        drop = INDEX_DROP if piece.style == "index" else 0
        if drop != lowered:
            font["dy"], lowered = str(drop - lowered), drop
        ET.SubElement(text, "tspan", font).text = piece.text
    return text


def _font_faces(sheet: Sheet) -> str:
    """The @font-face rules that embed our fonts, each cut down to the characters that the sheet uses."""
    from fontTools.subset import Subsetter
    from fontTools.ttLib import TTFont

    letters: dict[str, set[str]] = {}
    for piece in sheet.pieces():
        for face in (FACES[piece.style][0], "roman"):  # the other faces fall back on roman for symbols
            letters.setdefault(face, set()).update(piece.text)
    rules = []
    for face, used in sorted(letters.items()):
        out, subsetter = io.BytesIO(), Subsetter()
        with TTFont(OWN / f"{face}.ttf", recalcTimestamp=False) as font:
            if not (codes := font.getBestCmap().keys() & map(ord, used)):
                continue
            subsetter.populate(unicodes=codes)
            subsetter.subset(font)
            font.flavor = "woff"
            font.save(out)
        # Declare the face under its first family. The rest are fallbacks for programs that ignore @font-face.
        traits = "".join(f"{name}:{value.partition(',')[0]};" for name, value in TRAITS[face].items())
        source = f"url(data:font/woff;base64,{base64.b64encode(out.getvalue()).decode()})"
        rules.append(f"@font-face{{{traits}src:{source}}}")
    return "\n".join(rules)
