"""What the passes share while they look for the formula: the tokens, each marked with a role (a `Kind`)."""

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
class MarkedText:
    tokens: Tokens
    marks: Shapes  # a role for each token; for most, it is their kind
    variables: set[str]  # the names that are surely variables, as those beside a connective are
    has_names: bool  # whether variables have names, as in a ∨ b, and not numbers, as in 1 ∨ 2
    is_algebra: bool  # whether + means ∨, so that names side by side are a product
    outline: Shapes = field(default_factory=Shapes)  # `marks`, with what is inside brackets hidden

    @property
    def source(self) -> Source:
        return self.tokens.source

    @functools.cached_property
    def first_token(self) -> int:
        """The index at which the first line starts, after any empty lines and bars."""
        return len(self.marks) - len(self.marks.lstrip(Kind.NEWLINE + Kind.BAR))

    @functools.cached_property
    def formulas_have_stops(self) -> bool:
        """Whether formulas end in full stops too, so that a full stop is no sign of a sentence."""
        return self.marks.count(Kind.STOP) > 1 and not self.marks.first("^(?!doubtful) .* [name close]$")

    def doubtful_names(self, start: int, end: int) -> list[str]:
        tokens = (self.tokens[match.start()] for match in self.marks.each("doubtful", start, end))
        return [token.value if token.kind == Kind.NAME else token.text for token in tokens]

    def label(self, matches: list[re.Match[str]]) -> None:
        self.marks = self.marks.with_role(matches, Kind.LABEL)


def first_role(token: Token) -> str:
    """The role that a token has by its own spelling, before its neighbours are looked at."""
    if token.kind in Kind.NAME + Kind.BAD_NAME:
        is_short = token.kind == Kind.NAME and all(map(SHORT.fullmatch, token.value.split(".")))
        return Kind.NAME if is_short else Kind.DOUBTFUL
    if token.text.isalpha() and token.text not in ("AND", "OR", "XOR", "xor"):
        return IN_PROSE.get(token.kind, token.kind)
    if token.kind == Kind.NOT and token.text in LOOSE.values():
        return Kind.DASH
    return Kind.STOP if token.text == "?" and token.touches else token.kind


def label_names(tokens: Tokens) -> set[str]:
    """The first few names that stand before a colon or an equals sign, such as C1 in "C1: a ∨ b"."""
    namings = itertools.islice(tokens.kinds.each("name (?=[colon equals])"), FEW)
    return {tokens[naming.start()].value for naming in namings}
