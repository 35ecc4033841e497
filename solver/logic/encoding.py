"""What a run tells of the encoding that its clauses came from. It is `legend.encoding` in the JSON."""

import bisect

from msgspec import Struct


class Words(Struct):
    words: str


class Script(Struct):
    subscript: list["Piece"]


class Big(Struct):
    """⋀ or ⋁, with the rows below it and what stands above it."""

    big: str
    below: list[list["Piece"]]
    above: list["Piece"]


Piece = str | Words | Script | Big  # of a typeset line. A string is a printed formula


class Line(Struct):
    number: int  # in the text
    label: str
    typeset: list[Piece]
    is_a_definition: bool
    clauses: int = 0

    @property
    def name(self) -> str:
        return self.label or f"line {self.number}"


class Origin(Struct, array_like=True):
    """The clauses from this one up to the next origin come from one line, for these values of its indices."""

    clause: int
    line: int  # its place in `lines`
    indices: str


class Encoding(Struct):
    lines: list[Line]
    origins: list[Origin]
    # By encoding of cardinalities, the clauses and helpers that all such constraints would take.
    sizes: dict[str, tuple[int, int]]
    core: list[int] | None = None  # once it is refuted: the places of the lines that the proof uses

    def origin_of(self, clause: int) -> Origin:
        return self.origins[bisect.bisect(self.origins, clause, key=lambda origin: origin.clause) - 1]


class Family(Struct, omit_defaults=True):
    """Indexed variables that can be drawn together. It is an entry of `legend.families`."""

    stem: str
    axes: list[list[int | str]]  # for each index, its values in order
    variables: list[int]  # row by row; 0 where there is none
    edges: list[tuple[int, int]] | None = None  # if the first index is a vertex, as places on its axis
    picture: str = ""  # "queens" or "sudoku", if a comment asks for that look
