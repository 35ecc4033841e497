"""A sheet as a TikZ picture, and several as one Beamer frame with overlays."""

import itertools
from collections.abc import Iterable, Iterator, Sequence

from .sheet import BASELINE, Box, Mark, Path, Piece, Sheet, Text
from .typesetting import latex_maths, latex_name, latex_text

POINTS_A_UNIT = 0.6  # so that mathematics at 11 points takes the room that it has on the page
POINTS_A_CENTIMETRE = 28.45
SMALL = 8.0  # points, for labels
SMALLEST_ON_A_SLIDE = 9.05
LARGEST_LABELS = 10.0  # any larger, and they would run into each other
LONGEST_UNFITTED = 14  # letters. TeX's fonts are wider, so a longer text is fitted to its room
SLIDE = (15.4, 7.0)  # centimetres for the picture
LARGEST_SCALE = 1.4
ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}
DOCUMENT = r"""%% Compile with pdflatex, or copy the tikzpicture into a document that loads these packages.
\documentclass{article}
\usepackage{amsmath,amssymb,tikz}
\begin{document}
\setbox0=\hbox{%%
%s}
%% The page is as large as the picture.
\pdfpagewidth=\wd0 \pdfpageheight=\dimexpr\ht0+\dp0\relax
\hoffset=-1in \voffset=\hoffset
\shipout\box0
\end{document}
"""
SLIDES = r"""%% Compile with pdflatex, or copy the frame into a talk that loads these packages.
\documentclass[aspectratio=169]{beamer}
\usepackage{amsmath,amssymb,tikz}
\usefonttheme[onlymath]{serif}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=3mm, text margin right=3mm}
\setbeamerfont{frametitle}{size=\normalsize}
\begin{document}
\begin{frame}[t]{%s}
\vspace{-2mm}\centerline{\scalebox{%.3f}{%%
%s}}
\begin{overlayarea}{\textwidth}{1cm}\footnotesize
%s
\end{overlayarea}
\end{frame}
\end{document}
"""


def as_tikz(sheet: Sheet, colours: dict[str, str]) -> str:
    return DOCUMENT % _picture(sheet, sheet.height, colours, map(_mark, sheet.marks))


def as_beamer(sheets: Sequence[Sheet], colours: dict[str, str], title: str) -> str:
    """A slide for each sheet. A mark that several slides share is written once, with their range: <2-5>."""
    told = [mark for sheet in sheets for mark in sheet.marks if mark.kind == "narration"]
    height = min(shape.y for shape in told[0].shapes if isinstance(shape, Text)) - 12
    sizes = zip(SLIDE, (sheets[0].width, height), strict=True)
    scale = min(LARGEST_SCALE, *(room * POINTS_A_CENTIMETRE / (size * POINTS_A_UNIT) for room, size in sizes))
    small = min(LARGEST_LABELS, max(SMALL, SMALLEST_ON_A_SLIDE / scale))
    slides_of: dict[tuple[int, str], list[int]] = {}
    for slide, sheet in enumerate(sheets, 1):
        for mark in sheet.marks:
            if mark.kind != "narration":
                slides_of.setdefault((_layer(mark), _mark(mark, small)), []).append(slide)
    by_layer = sorted(slides_of, key=lambda layer_and_command: layer_and_command[0])
    commands = (rf"\only<{_ranges(slides_of[layer, command])}>{{{command}}}" for layer, command in by_layer)
    narration = (rf"\only<{slide}>{{{_pieces(_joined(mark))}}}%" for slide, mark in enumerate(told, 1))
    return SLIDES % (
        latex_text(title),
        scale,
        _picture(sheets[0], height, colours, commands),
        "\n".join(narration),
    )


def _layer(mark: Mark) -> int:
    """The drawing order once slides are merged: backgrounds, edges, highlighted edges, and then the rest."""
    kinds = mark.kind.split()
    if {"conflict-side", "row", "background"}.intersection(kinds):
        return 0
    if "edge" in kinds or "line" in kinds:
        return 2 if "is-cut" in kinds or "path" in kinds else 1
    return 3


def _ranges(numbers: list[int]) -> str:
    """[1, 2, 3, 5] gives "1-3,5". Consecutive numbers all differ from their index by the same amount."""
    groups = itertools.groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])
    runs = ([number for _, number in group] for _, group in groups)
    return ",".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def _picture(sheet: Sheet, height: float, colours: dict[str, str], commands: Iterable[str]) -> str:
    body = "\n".join(commands)
    lines = [
        rf"\begin{{tikzpicture}}[x={POINTS_A_UNIT}pt, y=-{POINTS_A_UNIT}pt, line join=round,",
        r"  every node/.style={inner sep=0, font=\fontsize{10.95}{12.6}\selectfont}]",
        *(
            rf"\definecolor{{sat-{name}}}{{HTML}}{{{code[1:].upper()}}}"
            for name, code in colours.items()
            if f"sat-{name}" in body
        ),
        rf"\clip (0,0) rectangle ({sheet.width:g},{height:g});",
        body,
        r"\end{tikzpicture}",
    ]
    return "\n".join(lines)


def _mark(mark: Mark, small: float = SMALL) -> str:
    return "\n  ".join(
        _text(shape, small) if isinstance(shape, Text) else _outline(shape) for shape in mark.shapes
    )


def _joined(paragraph: Mark) -> list[Piece]:
    return [piece for shape in paragraph.shapes if isinstance(shape, Text) for piece in shape.pieces]


def _points(length: float) -> str:
    return f"{length * POINTS_A_UNIT:.2f}".rstrip("0").rstrip(".") + "pt"


def _outline(shape: Box | Path) -> str:
    options = [f"fill=sat-{shape.fill}"] if shape.fill else []
    if shape.stroke:
        options += [f"draw=sat-{shape.stroke}", f"line width={_points(shape.weight)}"]
    if shape.dash:
        options.append("dash pattern=on {} off {}".format(*map(_points, shape.dash)))
    if isinstance(shape, Path):
        return rf"\path[{', '.join(options)}] {' '.join(_segments(shape))};"
    if shape.radius:
        options.append(f"rounded corners={_points(shape.radius)}")
    corner = f"({shape.x - shape.width / 2:g},{shape.y - shape.height / 2:g})"
    return rf"\path[{', '.join(options)}] {corner} rectangle +({shape.width:g},{shape.height:g});"


def _segments(shape: Path) -> Iterator[str]:
    forms = {"M": "{}", "L": "-- {}", "C": ".. controls {} and {} .. {}", "Z": "-- cycle"}
    for letter, points in shape.commands():
        yield forms[letter].format(*(f"({x:g},{y:g})" for x, y in points))


def _text(shape: Text, small: float) -> str:
    content = _pieces(shape.pieces, rf"\sffamily\fontsize{{{small:.3g}}}{{12.6}}\selectfont")
    has_a_word = any(piece.style == "name" and len(piece.text) > 2 for piece in shape.pieces)
    if has_a_word or sum(len(piece.text) for piece in shape.pieces) > LONGEST_UNFITTED:
        content = rf"\resizebox{{{_points(shape.width)}}}{{\height}}{{{content}}}"
    place = f"({shape.x:g},{shape.y + BASELINE:g})"
    return rf"\node[anchor={ANCHORS[shape.anchor]}, text=sat-{shape.colour}] at {place} {{{content}}};"


def _pieces(pieces: Sequence[Piece], font: str = "") -> str:
    # TeX puts its own space after an operator, as long as the formula goes on.
    pieces = [
        piece
        for before, piece in zip([None, *pieces], pieces, strict=False)
        if not (piece.text == " " and before and before.text.endswith(("∨", "+")))
    ]
    parts = []
    for is_words, run in itertools.groupby(pieces, lambda piece: piece.style in ("small", "strong")):
        if is_words:
            for piece in run:
                switches = font + r"\bfseries" if piece.style == "strong" else font
                words = latex_text(piece.text)
                parts.append(f"{{{switches}{{}}{words}}}" if switches else words)
        else:
            parts.append(f"${''.join(map(_maths, run))}$")
    return "".join(parts)


def _maths(piece: Piece) -> str:
    if piece.style == "index":
        return rf"_{{\text{{{latex_text(piece.text)}}}}}"
    if piece.style == "name":
        return latex_name(piece.text)
    # TeX spaces a leading ∨ as a binary operator only if something, here {}, stands before it.
    return ("{}" if piece.text.startswith("∨") else "") + latex_maths(piece.text)
