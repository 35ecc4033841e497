"""Regular expressions over tokens, written in words: `not* name [and or]` matches the tokens of "¬¬a ∧".

A word is a `Kind` in lower case, or one of `WORDS`. Spaces mean nothing. Since each token is one character
of a string, the regular expression engine goes through a long text, and no loop in Python has to.
"""

import functools
import re
import sys
from collections.abc import Iterable, Iterator

from .kinds import Kind

_SINGLE_OPERAND = Kind.NAME + Kind.NUMBER + Kind.CONSTANT + Kind.SPELT_CONSTANT
WORDS = {name.lower(): kind.value for name, kind in Kind.__members__.items()} | {
    "round": "(",
    "square": "[",
    "curly": "{",
    "open": "([{" + Kind.GROUP,
    "close": ")]}",
    "round_close": ")",
    "square_close": "]",
    "curly_close": "}",
    "connective": Kind.BINARY + Kind.FOREIGN,
    "atom": Kind.NAME + Kind.NUMBER + Kind.DOUBTFUL,
    "operand_start": _SINGLE_OPERAND + Kind.NOT + Kind.SPELT_NOT + Kind.CALL + "([{" + Kind.GROUP,
    "operand_end": _SINGLE_OPERAND + Kind.PRIME + ")]}",
}
Stretch = tuple[int, int, str]  # a start, an end, and the role of what lies between


@functools.cache
def compiled(shape: str) -> re.Pattern[str]:
    def one_of(match: re.Match[str]) -> str:
        kinds = re.escape("".join(WORDS[word] for word in re.findall(r"\w+", match[0])))
        return f"[^{kinds}]" if "^" in match[0] else f"[{kinds}]"

    return re.compile(re.sub(r"\[.*?\]|[a-z_]{2,}", one_of, shape), re.MULTILINE | re.VERBOSE)


class Shapes(str):
    """A character for each token. `first`, `each`, `at` and `is_all` are `re`'s search, finditer, match and
    fullmatch, and the offsets of their matches are indexes of tokens."""

    def first(self, shape: str, start: int = 0, end: int = sys.maxsize) -> re.Match[str] | None:
        return compiled(shape).search(self, start, end)

    def each(self, shape: str, start: int = 0, end: int = sys.maxsize) -> Iterator[re.Match[str]]:
        return compiled(shape).finditer(self, start, end)

    def at(self, shape: str, start: int, end: int = sys.maxsize) -> re.Match[str] | None:
        return compiled(shape).match(self, start, end) if start >= 0 else None

    def is_all(self, shape: str, start: int = 0, end: int = sys.maxsize) -> bool:
        return bool(compiled(shape).fullmatch(self, start, end))

    def marked(self, stretches: Iterable[Stretch]) -> "Shapes":
        letters = bytearray(self, "ascii")
        for start, end, role in stretches:
            if end - start == 1:
                letters[start] = ord(role)
            else:
                letters[start:end] = role.encode() * (end - start)
        return Shapes(letters.decode())

    def with_role(self, matches: Iterable[re.Match[str]], role: str) -> "Shapes":
        return self.marked((*match.span(), role) for match in matches)
