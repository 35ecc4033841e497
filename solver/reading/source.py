"""The text being read, with the notes taken on it.

`clean` is the text with look-alikes replaced and clutter blanked, always one character for one,
so that an offset into it is an offset into what the user typed.
"""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..basics.errors import InputError
from ..basics.limits import Clock

INVISIBLE = "\u200b"  # the zero-width space, which stands for every character that has no width
BLANK = "\x1f"  # where markup stood. It counts as space, but not as a gap that the writer made
# Stand-ins for "-" and "!" before a space, where they may be punctuation and not negation.
LOOSE = {"-": "‐", "!": "ǃ"}
NOT_BLANK = re.compile(r"\S(?:(?s:.*)\S)?")  # from the first character that is no space to the last
BLOCK_COMMENT = r"/\*(?s:.*?)(?:\*/|\Z)"
ANSWERS_SKIPPED = "The lines after a prompt were taken for the tool's answer, and skipped."

LOOK_ALIKES = {
    "-": "‐‑‒–—―−﹣⁃➖",
    "'": "′’‘ʹʼ´‵＇",
    '"': "“”„«»‹›「」",
    "~": "∼˜⁓",
    "¬": "￢⌐⫬┐\uf0d8",
    "∧": "⋀˄⌃\uf0d9",
    "∨": "⋁˅⌄\uf0da",
    "→": "\uf0ae\uf0de\uf0e0\uf0e8",
    "↔": "\uf0ab\uf0db\uf0f3",
    "⊕": "\uf0c5",
    "•": "◦▪▫‣●○■►▸▶➢\uf0b7\uf0a7",
    "¯": "‾ˉ",
    "^": "ˆ",
    "|": "∣¦ǀ",
    ",": "、",
    "[": "【",
    "]": "】",
    " ": "\xa0\u1680\u202f\u205f\u3000\u2061\u2062\u2063" + "".join(map(chr, range(0x2000, 0x200B))),
    INVISIBLE: "\xad\u034f\u061c\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0e\ufe0f\ufffc"
    + "".join(map(chr, (*range(0x202A, 0x202F), *range(0x2066, 0x206A)))),
}
FULL_WIDTH = {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}
PLAIN = FULL_WIDTH | {char: plain for plain, chars in LOOK_ALIKES.items() for char in chars}
NOT_PLAIN = re.compile(f"[{''.join(PLAIN)}]")


class ReadingOptions(NamedTuple):
    """The options of a run that bear on its clauses, and its clock."""

    question: str = "satisfiable"
    cnf: str = "auto"
    cardinality: str = "auto"
    clock: Clock = Clock()
    theory: str = "none"
    tells_validity: bool = False  # the method says whether the formula is valid, asked or not


USUAL = ReadingOptions()


class Source:
    def __init__(
        self, text: str, notes: list[str], overruled: str = "", options: ReadingOptions = USUAL
    ) -> None:
        self.options = options
        self.text = self.clean = text
        self.notes = notes
        self.guesses: list[str] = []  # those made; reading again with one `overruled` gives its alternative
        self.formula: Callable[[], Iterable[tuple[int, int]]] = list  # the places in the text that are read
        self.left_out: list[str] = []  # the parts that are not read, comments apart. See guard.py
        self.doubts: list[str] = []  # notes that also put a warning on the verdict
        self.is_in_a_sentence = False  # whether the formula stands inside a sentence
        self.concluding_word = ""  # such as "therefore", if one was replaced by ∴
        self._overruled = overruled
        if not text.isascii():
            for char in set(NOT_PLAIN.findall(text)):
                self.clean = self.clean.replace(char, PLAIN[char])

    def note(self, note: str) -> None:
        if note not in self.notes:
            self.notes.append(note)

    def doubt(self, note: str) -> None:
        self.note(note)
        self.doubts.append(note)

    def is_overruled(self, guess: str) -> bool:
        """Records the guess. True only in a second reading, made to see what the text means without it."""
        self.guesses.append(guess)
        return guess == self._overruled

    def guess(self, note: str) -> bool:
        """Whether to take the likelier of two readings, which the note describes. True unless overruled."""
        if self.is_overruled(note):
            return False
        self.note(note)
        return True

    def error(self, offset: int, message: str) -> InputError:
        return self.locate(InputError(message), offset)

    def locate(self, error: InputError, offset: int) -> InputError:
        return error.at(self.text, offset)

    def has(self, *signs: str) -> bool:
        text = self.clean  # one character is found, or ruled out, many times faster than several
        return any(sign[0] in text and sign[-1] in text and sign in text for sign in signs)

    def shows(self, signs: str, pattern: str) -> bool:
        """Whether the pattern matches. `signs` is a quick first test: every match has one of its words."""
        return self.has(*signs.split()) and bool(re.search(pattern, self.clean))

    def refuse(self, pattern: str, message: str) -> None:
        if found := re.search(pattern, self.clean):
            raise self.error(found.start(), message)

    def respell(self, pattern: str, spelling: str | Callable[[re.Match[str]], str] = "") -> bool:
        """Replaces each match, padding with BLANK to keep the offsets. Returns whether the text changed."""

        def padded(match: re.Match[str]) -> str:
            new = spelling(match) if callable(spelling) else spelling
            return new.rjust(len(match[0]), BLANK) if new else re.sub(".", BLANK, match[0])

        before, self.clean = self.clean, re.sub(pattern, padded, self.clean)
        return self.clean != before
