"""The fonts that exports embed. For letters that ours lack, such as Chinese, the host's fonts are tried."""

import itertools
import os
import sys
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFError, TTFont

from .sheet import Piece, Style

OWN = Path(__file__).with_name("fonts")
FACES: dict[Style, tuple[str, int]] = {  # for each style of text, its font file and size
    "plain": ("roman", 19),
    "name": ("italic", 19),
    "index": ("roman", 14),
    "small": ("sans", 14),
    "strong": ("bold", 14),
}
HOST_FOLDERS = {
    "win32": [os.environ.get("WINDIR", "C:/Windows") + "/Fonts"],
    "darwin": ["/System/Library/Fonts", "/Library/Fonts"],
}.get(sys.platform, ["/usr/share/fonts", "/usr/local/share/fonts"])
MOST_HOST_FONTS = 6


@cache
def _font(path: Path) -> TTFont | None:
    try:
        font = TTFont(f"satstep-{path.stem}", str(path))
    except (TTFError, OSError):
        return None  # PostScript outlines, or a licence that forbids embedding
    pdfmetrics.registerFont(font)
    return font


@cache
def _host_fonts() -> list[Path]:
    """The host's largest font files, since those cover the most characters."""
    paths = [path for folder in HOST_FOLDERS for path in Path(folder).rglob("*.tt[fc]") if path.is_file()]
    return sorted(paths, key=lambda path: (-path.stat().st_size, path))[:MOST_HOST_FONTS]


def own_font(face: str) -> TTFont:
    font = _font(OWN / f"{face}.ttf")
    if font is None:
        raise FileNotFoundError(f"The font {face}.ttf is missing from {OWN}. Install Satstep again.")
    return font


def font_for(character: str, face: str = "roman") -> TTFont | None:
    if ord(character) > 0xFFFF or unicodedata.bidirectional(character) in ("R", "AL"):
        return None  # the PDF writer cannot set right-to-left text, or characters past U+FFFF
    for font in map(own_font, (face, "roman")):
        if ord(character) in font.face.charToGlyph:
            return font
    others = filter(None, map(_font, _host_fonts()))
    return next((font for font in others if ord(character) in font.face.charToGlyph), None)


def runs_of(piece: Piece) -> Iterator[tuple[str, str]]:
    """Split the text wherever the font changes. Yields each run of characters, and its font's name."""
    face = FACES[piece.style][0]
    for font, characters in itertools.groupby(
        piece.text, lambda each: font_for(each, face) or own_font(face)
    ):
        yield "".join(characters), font.fontName
