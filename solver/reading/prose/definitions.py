"""After this pass, the tokens are those of the formula alone, with named parts put in and any ⊨ last."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ...basics.errors import quote
from ...basics.limits import MAX_DEPTH, MAX_TEXT_BYTES, too_deep, too_much_text
from ...basics.wording import listing
from ..grammar.kinds import Kind
from ..grammar.tokens import Part, Token
from .marked_text import MarkedText
from .spans import Span


class Assembler:
    def __init__(self, text: MarkedText, spans: list[Span]) -> None:
        self._tokens, self._source, self._marks = text.tokens, text.source, text.marks
        self._spans = spans
        self._lengths: dict[Span, int] = {}
        self._open: set[Span] = set()  # the spans being expanded, to catch a name that uses itself
        self._definitions = self._find_definitions()

    def parts(self) -> Iterator[Part]:
        asserted = sorted(self._asserted(), key=lambda span: span.concludes)
        # Names that use names could double the formula at each level.
        if self._definitions and sum(self._length(span, 0) for span in asserted) > MAX_TEXT_BYTES:
            raise too_much_text()
        asks = any(Kind.TURNSTILE in self._tokens.kinds[span.start : span.end] for span in asserted)
        for index, span in enumerate(asserted):
            if span.concludes and not asks:
                if word := self._source.concluding_word:
                    self._source.note(f"{quote(word)} was read as ⊨.")
                yield span.start, [Token(Kind.TURNSTILE, "⊨")]
            elif index:
                yield span.start, [Token(Kind.NEWLINE)]
            yield from self._expanded(span, 0)

    def _find_definitions(self) -> dict[str, Span]:
        """The labelled spans whose label another formula uses, as "F = C1 ∧ C2" uses C1."""
        tokens, spans = self._tokens, self._spans
        inside = tokens.distinct("".join(tokens.codes[span.start : span.end] for span in spans))
        used = {token.value for token in inside} - {""}
        for span in spans[:5]:
            self._take_in_an_equation(span, is_used=span.name(tokens) in used)
        named = {span.name(tokens): span for span in spans if span.label is not None}
        if used.isdisjoint(named):
            return {}
        # "p: …" may only explain the variable p. It defines p if some formula is made of labels alone.
        labels = {name for name, span in named.items() if name not in span.names(tokens)}
        parts: set[str] = set()
        for span in spans:
            turnstile = self._marks.find(Kind.TURNSTILE, span.start, span.end)
            premises = (span if turnstile <= span.start else replace(span, end=turnstile)).names(tokens)
            if premises <= labels and (len(premises) > 1 or turnstile >= 0) and span.name(tokens) not in used:
                parts |= labels & span.names(tokens)
        definitions = {
            name: span for name, span in named.items() if name in used and (span.is_defined or name in parts)
        }
        if definitions:
            self._source.note(f"{listing(list(definitions), 4)}: each name was replaced by its formula.")
        return definitions

    def _take_in_an_equation(self, span: Span, is_used: bool) -> None:
        """Reads "c = a ∧ b" as c ↔ a ∧ b, and not as a name for a ∧ b, if c is used as a variable."""
        if span.label != span.start - 2 or self._tokens[span.start - 1].text != "=":
            return
        lead = f"{self._tokens.quoted(span.label, span.start)} was read as"
        if not re.fullmatch("[a-ei-z]", span.name(self._tokens)):
            is_an_equation = is_used and self._source.is_overruled(lead)
        elif is_used:
            is_an_equation = self._source.guess(f"{lead} ↔. To name a formula, write :=.")
        else:
            advice = "For “if and only if” write ↔."
            is_an_equation = not self._source.guess(f"{lead} a name for the formula. {advice}")
        if is_an_equation:
            span.start, span.label = span.start - 2, None
            self._marks = self._marks.marked([(span.start, span.start + 2, Kind.EQUALS)])

    def _asserted(self) -> list[Span]:
        """The spans that are not just definitions. Beside "F = C1 ∧ C2", an unused C3 is left out."""
        tokens, defined = self._tokens, self._definitions.keys()
        if not defined:
            return self._spans
        asserted = [span for span in self._spans if span.name(tokens) not in defined]
        whole = {span for span in asserted if span.names(tokens) <= defined and not span.concludes}
        spare = [span for span in asserted if span not in whole and span.name(tokens)[-1:].isdigit()]
        if whole and spare:
            unused = quote(spare[0].name(tokens))
            if self._source.guess(f"{unused} is not used, so it was set aside."):
                return [span for span in asserted if span in whole or not span.name(tokens)[-1:].isdigit()]
        return asserted or self._spans[-1:]  # names that only use each other are refused when they are put in

    def _length(self, span: Span, depth: int) -> int:
        """The span's length in tokens, once its names are replaced."""
        if depth > MAX_DEPTH:
            raise too_deep()
        if span not in self._lengths:
            self._lengths[span] = span.end - span.start
            names = (
                self._tokens[m.start()].value
                for m in self._marks.each("[name doubtful]", span.start, span.end)
            )
            parts = filter(None, map(self._definitions.get, names))
            self._lengths[span] += sum(self._length(part, depth + 1) for part in parts)
        return self._lengths[span]

    def _expanded(self, span: Span, depth: int) -> Iterator[Part]:
        if span in self._open:
            name = quote(span.name(self._tokens))
            message = f"{name} names this line but is also used as a variable in it. For “iff”, write ↔."
            raise self._tokens.error(span.label or 0, message)
        if depth > MAX_DEPTH:
            raise too_deep()
        self._open.add(span)
        done = span.start
        shape = "label++ | [name doubtful]" if self._definitions else "label++"
        for match in self._marks.each(shape, done, span.end):
            at, is_label = match.start(), match[0][0] == Kind.LABEL
            if is_label or self._tokens[at].value in self._definitions:
                yield range(done, at)
                done = match.end()
                if not is_label:
                    yield at, [Token("(", "(")]
                    yield from self._expanded(self._definitions[self._tokens[at].value], depth + 1)
                    yield at, [Token(")", ")")]
        self._open.remove(span)
        yield range(done, span.end)
