"""Lays labelled pictures out on contact sheets."""

from PIL import Image, ImageChops, ImageDraw, ImageFont

WIDTH, GAP, LABEL_HEIGHT = 2000, 16, 34
# Columns and rows. Text of 11 px can still be judged at the scale that this leaves.
GRIDS = {"laptop": (2, 2), "projector": (2, 2), "phone": (4, 1)}
PAPER, INK = "#777777", "#ffffff"
# Chromium does not smooth an edge in quite the same way each time.
NOISE = 24


def differ(first, second):
    with Image.open(first) as one, Image.open(second) as other:
        difference = ImageChops.difference(one.convert("RGB"), other.convert("RGB"))
    return max(high for _, high in difference.getextrema()) > NOISE


def contact_sheets(cells, size, window):
    """Each cell is a label and a picture's path, or None for an empty place. Pairs stay side by side."""
    columns, rows = GRIDS[size]
    width = min(window[0], (WIDTH - GAP) // columns - GAP)
    height = window[1] * width // window[0]
    font = ImageFont.load_default(22)
    for start in range(0, len(cells), columns * rows):
        share = cells[start : start + columns * rows]
        used_rows = -(-len(share) // columns)
        sheet = Image.new(
            "RGB", (columns * (width + GAP) + GAP, used_rows * (height + LABEL_HEIGHT) + GAP), PAPER
        )
        for index, (label, path) in enumerate(share):
            row, column = divmod(index, columns)
            x, y = GAP + column * (width + GAP), row * (height + LABEL_HEIGHT)
            ImageDraw.Draw(sheet).text((x, y + 6), label, INK, font)
            if path:
                with Image.open(path) as picture:
                    sheet.paste(picture.resize((width, height), Image.LANCZOS), (x, y + LABEL_HEIGHT))
        yield sheet
