"""What the passes share while they look for the formula: a role for each token."""

import functools
import itertools
import re
from dataclasses import dataclass, field

from ..grammar.kinds import Kind
from ..grammar.shapes import Shapes
from ..grammar.tokens import Token, Tokens
from ..names import SHORT
from ..source import LOOSE, Source

FEW = 50  # exercises are short, so only this many parts of a text are compared with each other
IN_PROSE = {
    **dict.fromkeys(Kind.BINARY + Kind.FOREIGN + Kind.TURNSTILE, Kind.SPELT),
    **dict.fromkeys(Kind.CONSTANT, Kind.SPELT_CONSTANT),
    Kind.NOT: Kind.SPELT_NOT,
}


@dataclass
class Roles:
    tokens: Tokens
    marks: Shapes  # a role for each token; for most, it is their kind
    known: set[str]  # the names that stand beside a connective
    is_named: bool  # if not, numbers are the variables
    is_algebra: bool  # so that names side by side are a product
    outline: Shapes = field(default_factory=Shapes)  # from brackets.py on: the marks, with brackets filled

    @property
    def source(self) -> Source:
        return self.tokens.source

    @functools.cached_property
    def first(self) -> int:
        """Where the first line starts."""
        return len(self.marks) - len(self.marks.lstrip(Kind.NEWLINE + Kind.BAR))

    @functools.cached_property
    def has_stops(self) -> bool:
        """Whether formulas end in one too, so that it does not show a sentence."""
        return self.marks.count(Kind.STOP) > 1 and not self.marks.first("^(?!doubtful) .* [name close]$")

    def doubtful_names(self, start: int, end: int) -> list[str]:
        tokens = (self.tokens[match.start()] for match in self.marks.each("doubtful", start, end))
        return [token.value if token.kind == Kind.NAME else token.text for token in tokens]

    def label(self, matches: list[re.Match[str]]) -> None:
        self.marks = self.marks.with_role(matches, Kind.LABEL)


def first_role(token: Token) -> str:
    if token.kind in Kind.NAME + Kind.BAD_NAME:
        is_short = token.kind == Kind.NAME and all(map(SHORT.fullmatch, token.value.split(".")))
        return Kind.NAME if is_short else Kind.DOUBTFUL
    if token.text.isalpha() and token.text not in ("AND", "OR", "XOR", "xor"):
        return IN_PROSE.get(token.kind, token.kind)
    if token.kind == Kind.NOT and token.text in LOOSE.values():
        return Kind.DASH
    return Kind.STOP if token.text == "?" and token.touches else token.kind


def label_names(tokens: Tokens) -> set[str]:
    """The names that stand before a colon or an equals sign, in an exercise."""
    namings = itertools.islice(tokens.kinds.each("name (?=[colon equals])"), FEW)
    return {tokens[naming.start()].value for naming in namings}
