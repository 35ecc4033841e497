"""A picture with every position fixed, as static/js/lib/marks.js describes it. y runs downwards."""

import re
from collections.abc import Iterator
from typing import Literal

from msgspec import Struct

BASELINE = 5  # how far a text's baseline lies below its y
INDEX_DROP = 4  # how far a subscript is lowered
Point = tuple[float, float]
Style = Literal["plain", "name", "index", "small", "strong"]


class Piece(Struct, frozen=True):
    text: str
    style: Style


class Pen(Struct, frozen=True, kw_only=True, tag_field="type"):
    stroke: str | None = None  # colours are keys of colours.COLOURS
    fill: str | None = None
    weight: float = 1
    dash: tuple[float, ...] = ()


class Box(Pen, frozen=True, tag="box"):
    x: float  # x and y are the centre
    y: float
    width: float
    height: float
    radius: float


class Path(Pen, frozen=True, tag="path"):
    path: str

    def commands(self) -> Iterator[tuple[str, list[Point]]]:
        """The path's SVG commands with their points: "M 0 0 L 4 2" gives M [(0, 0)] and L [(4, 2)]."""
        for letter, rest in re.findall("([MLCZ])([^MLCZ]*)", self.path):
            numbers = list(map(float, rest.split()))
            yield letter, list(zip(numbers[::2], numbers[1::2], strict=True))


class Text(Struct, frozen=True, tag_field="type", tag="text"):
    x: float
    y: float
    anchor: Literal["start", "middle", "end"]
    pieces: tuple[Piece, ...]
    colour: str
    width: float  # the room that the layout has left for the text


class Mark(Struct):
    kind: str
    shapes: tuple[Box | Path | Text, ...]
    data: dict[str, str | int | bool | None] = {}


class Sheet(Struct):
    width: float
    height: float
    description: str
    marks: list[Mark]

    def pieces(self) -> Iterator[Piece]:
        for mark in self.marks:
            yield from (piece for shape in mark.shapes if isinstance(shape, Text) for piece in shape.pieces)
