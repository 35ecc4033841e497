"""A formula put together from quoted parts of a program, each of which can be traced to its place."""

import bisect
import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ...basics.errors import InputError
from ...basics.limits import MAX_TEXT_BYTES, too_much_text
from ..code import Place
from ..source import Source


@dataclass
class Mention:
    """Where a name stood that was replaced by its formula. It adds no text, but is shown as read."""

    place: Place


Piece = Place | Mention | str  # a string is a sign that is put in
Quote = list["Quote | Piece"]  # nested, so that a named formula is shared and not copied


@dataclass
class Question:
    premises: list[Quote] = field(default_factory=list)
    conclusions: list[Quote] = field(default_factory=list)  # all of which should follow

    def pieces(self) -> Iterator[Piece]:
        turnstile = "⊨" if self.conclusions else ""
        waiting: Quote = [joined("∧", self.conclusions), turnstile, listed(self.premises)]  # a stack
        room = 2 * MAX_TEXT_BYTES
        while waiting:
            piece = waiting.pop()
            room -= piece[1] - piece[0] if isinstance(piece, tuple) else 1
            if room < 0:  # names that use names can double the formula at each level
                raise too_much_text()
            if isinstance(piece, list):
                waiting += reversed(piece)
            elif piece:
                yield piece


def joined(sign: str, parts: Iterable[Quote]) -> Quote:
    return _between(sign, (["(", part, ")"] for part in parts))


def listed(parts: Iterable[Quote]) -> Quote:
    return _between(",", filter(None, parts))


def _between(sign: str, parts: Iterable[Quote]) -> Quote:
    pieces: Quote = []
    for part in parts:
        pieces += sign, part
    return pieces[1:]


class Excerpt(Source):
    """The formula alone. Its notes, guesses and errors are those of the text that it is quoted from."""

    def __init__(self, whole: Source, code: str, question: Question) -> None:
        pieces = list(question.pieces())
        self.mentions = [piece.place for piece in pieces if isinstance(piece, Mention)]
        self.places = [piece for piece in pieces if isinstance(piece, tuple)]
        self._whole, self._pieces = whole, [piece for piece in pieces if not isinstance(piece, Mention)]
        texts = [piece if isinstance(piece, str) else code[piece[0] : piece[1]] for piece in self._pieces]
        self._starts = [0, *itertools.accumulate(map(len, texts[:-1]))]
        super().__init__("".join(texts).replace("\n", " "), whole.notes)

    def is_overruled(self, guess: str) -> bool:
        return self._whole.is_overruled(guess)

    def locate(self, error: InputError, offset: int) -> InputError:
        index = bisect.bisect(self._starts, offset) - 1
        if self._pieces and isinstance(piece := self._pieces[index], tuple):
            return self._whole.locate(error, piece[0] + offset - self._starts[index])
        ends = [piece[1] for piece in self._pieces[:index] if isinstance(piece, tuple)]
        return self._whole.locate(error, ends[-1] if ends else 0)
