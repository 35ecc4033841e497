"""What the readers of all languages share: names for formulas, and the note on what is not read."""

import collections
import itertools
import re

from ...basics.errors import quote
from ...basics.wording import listing
from ..code import Code, Place
from ..source import ANSWERS_SKIPPED, BLANK, Source
from .excerpt import Excerpt, Mention, Question, Quote

MOST_QUOTED = 4  # the most lines that a note quotes
MOST_QUESTIONS = 4
PROMPT = r">>> |\.\.\. |In \[\d++\]: | ++\.\.\.: "
A_CONNECTIVE = r"""(?x) [∧∨→↔⊕¬⊨⊢∴∪~] | \|[=-] | \\(?:l?or|l?and|vee|wedge|neg)\b
    | [\w)\]}]\ *+ (?: &&? | \|\|? | <?-+> | <?=> | (?<=\ )v\  ) \ *+[\w(\[{~!-]"""
COMPUTED = "The program computes this, and is not run here. Print its formula, and paste that."


class Program(Code):
    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self._source = source
        self.notes = []  # kept from the source's notes until the text is known to be a program
        self.is_sure = False  # surely a program. If not, a formula left unquoted makes the text prose
        self.names: collections.ChainMap[str, Quote] = collections.ChainMap()  # each named formula
        self.symbol = r"\w++"  # the pattern of a name in this language
        self.commands: list[Place] = []  # parts that are understood though no formula, so get no note
        self._opening: collections.Counter[int] = collections.Counter()  # brackets to put in, by offset
        self._closing: collections.Counter[int] = collections.Counter()

    def quote(self, start: int, end: int) -> Quote:
        """That part of the text, with brackets put in and each name replaced by its present formula."""
        if not (self._opening or any(self.names.maps)):
            return [(start, end)]
        pieces: Quote = []
        for part in re.compile(rf"{self.symbol}|\S").finditer(self.clean, start, end):
            before, after = "(" * self._opening[part.start()], ")" * self._closing[part.end()]
            if part[0] in self.names:
                pieces += (start, part.start()), before, Mention(part.span()), self.names[part[0]], after
            elif before or after:
                pieces += (start, part.start()), before, part.span(), after
            else:
                continue
            start = part.end()
        return [*pieces, (start, end)]

    def skip_answers(self) -> None:
        """In a pasted Python session, blanks the prompts and the interpreter's output."""
        if prompt := self.has(">>> ", "]: ") and re.search(r"(?m)^(?:>>> |In \[\d++\]: )", self.clean):
            lines = re.compile(rf"(?m)^(?!{PROMPT}|```).+").finditer(self.clean, prompt.start())
            if answers := [line.span() for line in lines]:
                self.blank(answers)
                self.note(ANSWERS_SKIPPED)
            self.respell(rf"(?m)^(?:{PROMPT})")

    def bracket_what_follows(self, sign: str, until: str) -> None:
        for found in re.finditer(rf"(?:{sign})\s*+", self.clean):
            ends = self.outermost(rf"(?<!\s)\s*?(?:[,;)\]]|{until}|$)", found.end(), found.end() + 2000)
            if end := next(ends, None):
                self._opening[found.end()] += 1
                self._closing[end.start()] += 1

    def bind_loosely(self, sign: str) -> None:
        """Rewrites "a != b ∨ c" as a ↔ ¬(b ∨ c). Reading != as ⊕ would bind it tighter than the ∨."""
        if self.has("|", "∨"):
            self.bracket_what_follows(sign, until="\n")
            self.respell(sign, "↔¬")

    def bind_tightly(self, *signs: str) -> None:
        """Brackets each sign with its operands, as in "(a == b) ∧ c". Give the tightest sign first."""
        size, backwards, bracketed = len(self.clean), self.clean[::-1], dict[int, int]()

        def length(pattern: str, text: str, start: int) -> int:
            return len(next(re.compile(pattern).finditer(text, start))[0])

        for found in (found for sign in signs for found in re.finditer(sign, self.clean)):
            left = found.start() - length(r"\s*+", backwards, size - found.start())
            start = min(left, self.pairs.get(left - 1, left))
            start -= length(r"\w*+[~¬\s]*(?<!\s)|", backwards, size - start)
            right = found.end() + length(r"\s*+", self.clean, found.end())
            end = right + length(r"[\s~¬!]*+\w*+", self.clean, right)
            start, end = (
                bracketed.get(~left, start),
                bracketed.get(right, max(end, self.pairs.get(end, 0) + 1)),
            )
            bracketed[start], bracketed[~end] = end, start  # by start and ~end: one operand for the next sign
            self._opening[start] += 1
            self._closing[end] += 1

    def excerpt(self, questions: list[Question]) -> Excerpt | None:
        """The formula of the last question, or None if the text turns out to be prose."""
        excerpts: dict[str, Excerpt] = {}
        for question in reversed(questions[-MOST_QUESTIONS:]):
            excerpt = Excerpt(self._source, self.clean, question)
            formula = "".join(excerpt.clean.split()).strip("()") if len(questions) > 1 else ""
            excerpts.setdefault(formula, excerpt)  # a question that is asked twice counts once
        last, *others = excerpts.values()
        chosen = next((each for at, each in enumerate(others) if last.is_overruled(f"question {at}")), last)
        read = chosen.places + chosen.mentions
        self.blank(read + self.commands)
        is_a_name = re.fullmatch(r"[\W_]*+[^\W\d]\w*+[\W_]*+", chosen.clean)
        if not self.is_sure and (is_a_name or re.search(A_CONNECTIVE, self.clean)):
            return None
        if others:
            self._source.doubt("The text asks several questions. The last was read.")
        self._note_the_rest(read + self.commands)
        self._source.notes += self.notes
        self._source.formula = lambda: read
        return chosen

    def _note_the_rest(self, read: list[Place]) -> None:
        """Quotes each line that has more than comments left, as typed, with … for what is read."""
        lines = list(itertools.islice(re.finditer(r"(?m)^(?=.*[^\W_])(?!```).{1,2000}", self.clean), 100))
        self.clean = self.text
        self.blank(read if lines else [])
        rests = (self.clean[line.start() : line.end()].strip() for line in lines)
        shown = [
            " ".join(re.sub(rf"{BLANK}(?:[\s,()\[\]{{}}]*{BLANK})?", "…", rest).split()) for rest in rests
        ]
        # What has a sign or a number in it is quoted first, since it could be part of the formula.
        shown = sorted(
            dict.fromkeys(shown), key=lambda line: not re.search(r"[∧∨→¬&|~]|\b(?:\d|Or|Not)", line)
        )
        self._source.left_out += shown
        if shown:
            self.note(
                f"Set aside as not part of the formula: {listing(list(map(quote, shown)), MOST_QUOTED)}."
            )
