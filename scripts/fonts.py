"""Makes Satstep's two typefaces from Debian's packages fonts-croscore, fonts-stix and fonts-dejavu-core.

The exports get TrueType files. The page gets the same glyphs as WOFF2, less the rarer accented letters.
Run it only to add a character: its results are committed.
"""

from pathlib import Path
from string import ascii_letters

from fontTools import subset
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

ROOT = Path(__file__).parent.parent
FOR_EXPORTS = ROOT / "solver" / "drawing" / "fonts"
INDEX_SIZE, INDEX_DROP = 14 / 19, 4 / 19  # as in the drawings
FONTS = Path("/usr/share/fonts")
# Each sign comes from the first that has it. STIX is drawn to go with Times, whose metrics Tinos has.
SOURCES_OF_SIGNS = [FONTS / "opentype/stix/STIXGeneral-Regular.otf", FONTS / "truetype/dejavu/DejaVuSans.ttf"]
# By file: its source, its family and its style.
FACES = {
    "roman": ("Tinos-Regular", "Satstep Maths", "Regular"),
    "italic": ("Tinos-Italic", "Satstep Maths", "Italic"),
    "sans": ("Arimo-Regular", "Satstep Text", "Regular"),
    "bold": ("Arimo-Bold", "Satstep Text", "Bold"),
}
COMMON_LETTERS = subset.parse_unicodes("20-17F,218-21B,384-3D7,3F5,400-45F,490-491,2010-203A,207F,2212")
RARE_LETTERS = subset.parse_unicodes("180-24F,300-52F,1E00-1EFF")
SIGNS = subset.parse_unicodes(
    "2032,207B,2190-2195,21D0-21D4,2200-22FF,25A1,265B,2713,2717,27E8-27E9,27F5-27FA"
)


def copy_glyphs(font: TTFont, source: TTFont, codes: set[int], size: float = 1, drop: float = 0) -> None:
    """`size` and `drop` are in units of the font's size."""
    outlines, names = source.getGlyphSet(), source.getBestCmap()
    em = font["head"].unitsPerEm
    scale = size * em / source["head"].unitsPerEm
    for code in sorted(names.keys() & codes - font.getBestCmap().keys()):
        name, outline, pen = f"copy{code:04X}", outlines[names[code]], TTGlyphPen(None)
        outline.draw(strokes := DecomposingRecordingPen(outlines))
        strokes.replay(TransformPen(Cu2QuPen(pen, 1), (scale, 0, 0, scale, 0, -drop * em)))
        font["glyf"][name] = pen.glyph()
        font["hmtx"][name] = (round(outline.width * scale), round(outline.lsb * scale))
        for table in font["cmap"].tables:
            table.cmap[code] = name
    font.setGlyphOrder(font["glyf"].glyphOrder)


def cut_down(font: TTFont, codes: list[int]) -> None:
    """Without kerning, since drawings are laid out from a table of widths."""
    options = subset.Options(hinting=False, notdef_outline=True, name_IDs=[0, 1, 2, 4, 6, 13])
    options.drop_tables += ["GPOS", "GSUB", "GDEF", "kern", "FFTM"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=codes)
    subsetter.subset(font)


def subset_of(face: str, codes: list[int]) -> TTFont:
    font = TTFont(FOR_EXPORTS / f"{face}.ttf", recalcTimestamp=False)
    cut_down(font, codes)
    return font


def font_of_literals() -> TTFont:
    """Italic letters, upright signs and lowered digits in one font, so that ¬x12 needs no markup."""
    font, roman = subset_of("italic", list(ascii_letters.encode())), TTFont(FOR_EXPORTS / "roman.ttf")
    copy_glyphs(font, roman, set(map(ord, "¬∨ \u00a0")))
    copy_glyphs(font, roman, set(b"0123456789,"), INDEX_SIZE, INDEX_DROP)
    return font


def save_for_the_page(font: TTFont, name: str) -> None:
    font.flavor = "woff2"
    font.save(ROOT / "static" / "fonts" / f"{name}.woff2")


def main() -> None:
    for face, (source, family, style) in FACES.items():
        font = TTFont(FONTS / f"truetype/croscore/{source}.ttf", recalcTimestamp=False)
        cut_down(font, COMMON_LETTERS + RARE_LETTERS * (face != "bold"))
        for signs in SOURCES_OF_SIGNS * (face == "roman"):
            copy_glyphs(font, TTFont(signs), set(SIGNS))
        names = {1: family, 4: f"{family} {style}", 6: f"{family.replace(' ', '')}-{style}"}
        for record in font["name"].names:
            record.string = names.get(record.nameID, record.string)
        font.save(FOR_EXPORTS / f"{face}.ttf")
        save_for_the_page(subset_of(face, COMMON_LETTERS + SIGNS), face)
    save_for_the_page(font_of_literals(), "literals")


if __name__ == "__main__":
    main()
