"""Makes Satstep's two typefaces from Debian's packages fonts-croscore, fonts-stix and fonts-dejavu-core.

The exports get TrueType files. The page gets the same glyphs as WOFF2, less the rarer accented letters.
Run it only to add a character: its results are committed.
"""

from pathlib import Path

from fontTools import subset
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

ROOT = Path(__file__).parent.parent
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


def add_signs(font: TTFont, source: TTFont) -> None:
    outlines, names = source.getGlyphSet(), source.getBestCmap()
    scale = font["head"].unitsPerEm / source["head"].unitsPerEm
    for code in sorted(names.keys() & set(SIGNS) - font.getBestCmap().keys()):
        name, outline, pen = f"sign{code:04X}", outlines[names[code]], TTGlyphPen(None)
        outline.draw(strokes := DecomposingRecordingPen(outlines))
        strokes.replay(TransformPen(Cu2QuPen(pen, 1), (scale, 0, 0, scale, 0, 0)))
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


def main() -> None:
    for face, (source, family, style) in FACES.items():
        font = TTFont(FONTS / f"truetype/croscore/{source}.ttf", recalcTimestamp=False)
        cut_down(font, COMMON_LETTERS + RARE_LETTERS * (face != "bold"))
        for signs in SOURCES_OF_SIGNS * (face == "roman"):
            add_signs(font, TTFont(signs))
        names = {1: family, 4: f"{family} {style}", 6: f"{family.replace(' ', '')}-{style}"}
        for record in font["name"].names:
            record.string = names.get(record.nameID, record.string)
        font.save(path := ROOT / "solver" / "drawing" / "fonts" / f"{face}.ttf")
        font = TTFont(path, recalcTimestamp=False)
        cut_down(font, COMMON_LETTERS + SIGNS)
        font.flavor = "woff2"
        font.save(ROOT / "static" / "fonts" / f"{face}.woff2")


if __name__ == "__main__":
    main()
