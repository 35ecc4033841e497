"""The tokens of a text, which can be rearranged and still be traced to their places in it."""

import bisect
import itertools
import operator
import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from ...basics.errors import InputError, quote
from ..source import BLANK, INVISIBLE, LOOSE, Source
from .shapes import Shapes

SPACE = f" \t{BLANK}{INVISIBLE}"


class Token(NamedTuple):
    kind: str
    text: str = ""  # as the user spelt it
    value: str = ""  # a name or a number; what a call stands for; why it is refused
    space: str = " "  # the white space before the token

    @property
    def touches(self) -> bool:
        return not self.space.strip(INVISIBLE)

    @property
    def starts_a_column(self) -> bool:
        return "\t" in self.space or "  " in self.space


# A part of a rearranged text: a range of present tokens, or (index, new tokens to be traced to that index).
Part = range | tuple[int, Sequence[Token]]


class Tokens:
    """`codes` has a character for each token, whose `ord` is its index in a table of the distinct tokens."""

    def __init__(self, source: Source, codes: str, table: list[Token]) -> None:
        self.source, self._table = source, table
        self._original_codes, self._original_table = codes, tuple(table)
        self._added: dict[Token, str] = {}
        self._history: list[tuple[Sequence[int], Sequence[int]]] = []  # each rearrangement: see `_join`
        self._last_codes = self._last_distinct = ""  # a cache for `distinct`
        self._present: list[int] = []  # a cache for `of_kind`: the table's indexes that are in use
        self._set(codes)

    def _set(self, codes: str) -> None:
        self.codes = codes
        self.kinds = self.view(lambda token: token.kind)

    def __getitem__(self, index: int) -> Token:
        return self._table[ord(self.codes[index])]

    def view(self, letter: Callable[[Token], str]) -> Shapes:
        """The tokens as a string to match shapes against, with `letter(token)` for each."""
        return Shapes(self.codes.translate(list(map(letter, self._table))))

    def distinct(self, codes: str) -> list[Token]:
        if codes != self._last_codes:
            self._last_codes, self._last_distinct = codes, "".join(sorted(set(codes)))
        return [self._table[ord(code)] for code in self._last_distinct]

    def of_kind(self, kinds: str) -> list[Token]:
        self._present = self._present or sorted(map(ord, set(self.codes)))
        return [token for token in map(self._table.__getitem__, self._present) if token.kind in kinds]

    def spellings(self, kinds: str) -> set[str]:
        return {token.text for token in self.of_kind(kinds)}

    def has(self, kinds: str) -> bool:
        return any(kind in self.kinds for kind in kinds)

    def rearrange(self, parts: Iterable[Part]) -> None:
        pieces, anchors = [], array("i")
        for part in parts:
            if isinstance(part, range):
                pieces.append(self.codes[part.start : part.stop])
                anchors.append(part.start)
            else:
                index, new = part
                pieces.append(self._codes_of(new))
                anchors.append(~index)
        self._join(pieces, anchors)

    def _join(self, pieces: list[str], anchors: Sequence[int]) -> None:
        """A piece's anchor is the index where it started before, or ~index if it is new tokens put there."""
        self._history.append((array("i", list(map(len, pieces))), anchors))
        self._present = []
        self._set("".join(pieces))

    def _codes_of(self, tokens: Sequence[Token]) -> str:
        for token in tokens:
            if token not in self._added:
                self._added[token] = chr(len(self._table))
                self._table.append(token)
        return "".join(map(self._added.__getitem__, tokens))

    def _splice(self, shape: str, new: Callable[[int], str | None] | str, view: str) -> None:
        spans = list(map(re.Match.span, Shapes(view or self.kinds).each(shape)))
        made = [new] * len(spans) if isinstance(new, str) else [new(start) for start, _ in spans]
        if None in made:
            spans = [span for span, codes in zip(spans, made, strict=True) if codes is not None]
        if not spans:
            return
        edges = [0, *itertools.chain.from_iterable(spans), len(self.codes)]
        pieces, anchors = [""] * (len(edges) - 1), edges[:-1]  # kept and new pieces alternate
        pieces[::2] = map(self.codes.__getitem__, map(slice, edges[::2], edges[1::2]))
        pieces[1::2] = [codes for codes in made if codes is not None]
        anchors[1::2] = map(operator.invert, anchors[1::2])
        self._join(pieces, array("i", anchors))

    def rewrite(self, shape: str, new: Callable[[int], Sequence[Token] | None], view: str = "") -> None:
        """Replaces each match by `new(index of its start)`, unless that is None."""
        self._splice(shape, lambda at: None if (made := new(at)) is None else self._codes_of(made), view)

    def put(self, shape: str, *tokens: Token, view: str = "") -> None:
        """Replaces each match by these tokens. With no tokens, removes it."""
        self._splice(shape, self._codes_of(tokens), view)

    def swap(self, pair: str) -> None:
        codes = self.codes
        self._splice(pair, lambda at: codes[at + 1] + codes[at], "")

    def replace(self, new: Callable[[Token], Sequence[Token] | None]) -> None:
        """Replaces every token by `new(token)`, unless that is None. Asks once for each distinct token."""
        made = {code: tokens for code, token in enumerate(self._table) if (tokens := new(token)) is not None}
        if any(len(tokens) != 1 for tokens in made.values()):  # one for one, only the table changes
            codes = {code: self._codes_of(tokens) for code, tokens in made.items()}
            view = self.codes.translate(["1" if code in codes else "0" for code in range(len(self._table))])
            self._splice("1", lambda at: codes[ord(self.codes[at])], view)
        elif made:
            self._table = [made.get(code, [token])[0] for code, token in enumerate(self._table)]
            self._added = {}
            self._set(self.codes)

    def places(self, indexes: Iterable[int]) -> Iterator[tuple[int, int]]:
        """Where these tokens start and end in the text."""
        sizes = [len(token.space) + len(token.text) for token in self._original_table]
        ends = array("i", itertools.accumulate(map(sizes.__getitem__, map(ord, self._original_codes))))
        history = [([0, *itertools.accumulate(lengths[:-1])], anchors) for lengths, anchors in self._history]
        for index in indexes:
            for starts, anchors in reversed(history):
                part = bisect.bisect(starts, index) - 1
                index = ~anchors[part] if anchors[part] < 0 else anchors[part] + index - starts[part]
            index = min(index, len(ends) - 1)
            yield ends[index] - len(self._original_table[ord(self._original_codes[index])].text), ends[index]

    def text(self, start: int, end: int) -> str:
        tokens = map(self.__getitem__, range(start, end))
        return "".join(token.text if token.touches else f" {token.text}" for token in tokens)

    def quoted(self, start: int, end: int) -> str:
        text = self.text(start, min(end, start + 60))
        return quote(" ".join(text.translate({ord(loose): sign for sign, loose in LOOSE.items()}).split()))

    def error(self, index: int, message: str) -> InputError:
        [(offset, _)] = self.places([index])
        return self.source.error(offset, message)
