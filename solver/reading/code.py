"""The brackets, arguments and calls of source code, in any language."""

import functools
import re
from collections.abc import Iterator

from .source import BLANK, NOT_BLANK, Source

Place = tuple[int, int]  # start and end offsets in the text
CALL = re.compile(r"(?<!\w)(\w++)\(")
STRAY_CLOSER = re.compile(r"\s*+\)|[^()\n]*+\)")  # the " b)" after "(assert a)"


class Code(Source):
    """A working copy of the text. Respell comments and strings first: brackets are paired only once."""

    def __init__(self, source: Source) -> None:
        super().__init__("", source.notes)
        self.text, self.clean = source.text, source.clean

    def at(self, pattern: str, place: Place) -> re.Match[str] | None:
        return re.compile(pattern).match(self.clean, *place)

    def within(self, pattern: str, place: Place) -> re.Match[str] | None:
        return re.compile(pattern).search(self.clean, *place)

    def blank(self, places: list[Place]) -> None:
        pieces: list[str] = []
        done = 0
        for start, end in sorted(places):
            if end > done:
                pieces += self.clean[done:start], BLANK * (end - max(start, done))
                done = end
        self.clean = "".join(pieces) + self.clean[done:]

    @functools.cached_property
    def pairs(self) -> dict[int, int]:
        """For each bracket, where its partner is."""
        pairs, waiting = {}, []
        for at in map(re.Match.start, re.finditer(r"[()\[\]{}]", self.clean)):
            if self.clean[at] in "([{":
                waiting.append(at)
            elif waiting:
                opener = pairs[at] = waiting.pop()
                pairs[opener] = at
        return pairs

    def closer(self, opener: int) -> int:
        if opener not in self.pairs:
            raise self.error(opener, f"This “{self.clean[opener]}” is never closed. Add its closing bracket.")
        return self.pairs[opener]

    def end_of_command(self, opener: int) -> int:
        """The offset after the closing bracket. Refuses "(assert a) b)", which would lose the b."""
        end = self.closer(opener) + 1
        if stray := STRAY_CLOSER.match(self.clean, end):
            raise self.error(stray.end() - 1, "This “)” closes nothing. Remove a closing bracket.")
        return end

    def outermost(self, pattern: str, start: int, end: int) -> Iterator[re.Match[str]]:
        """The matches outside all brackets. After a match such as "f(", the search skips to its ")"."""
        search = re.compile(rf"{pattern}|(?P<inner>[(\[{{])").search
        while match := search(self.clean, start, end):
            if not match["inner"]:
                yield match
            start = max(match.end(), self.pairs.get(match.end() - 1, 0) + 1)

    def split(self, separator: str, start: int, end: int) -> list[Place]:
        """The parts between the outermost separators, without the space round them."""
        separators = self.outermost(separator, start, end)
        edges = [start, *(edge for each in separators for edge in each.span()), end]
        parts = (NOT_BLANK.search(self.clean, *part) for part in zip(edges[::2], edges[1::2], strict=True))
        return [part.span() for part in parts if part]

    def arguments(self, opener: int) -> list[Place]:
        return self.split(",", opener + 1, self.closer(opener))
