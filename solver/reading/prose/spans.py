"""After this pass, the text is cut into spans: the stretches between words, labels and full stops.

A span is displayed if it starts its line or follows a label, and no sentence goes on after it. Otherwise it
is inside a sentence. It is strong if it has a connective, and so is more than the mention of a literal.
"""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

from ...basics.limits import MAX_CLAUSES, too_many_clauses
from ..grammar.kinds import Kind
from ..grammar.shapes import Shapes
from ..grammar.tokens import Tokens
from ..names import SHORT
from ..source import LOOSE
from .marked_text import FEW, MarkedText, label_names

PLAIN = "(?!.* operand_end operand_start) [operand_start operand_end connective comma inside]++"  # a ∨ b, c
# A line end is no break beside a connective, or between two lines of nothing but formula.
CARRIED_ON = f"""(?=newline) (?:
    (?: (?<=[connective not]) | (?<=operand_end spelt) ) newline++ (?=operand_start)
    | (?<=operand_end) newline++ (?=connective | spelt operand_start) )
    | ^(?!label) {PLAIN} (?<=operand_end) (newline) (?={PLAIN} (?<=operand_end) $)"""
# The line end and label between two rows of a long list. They are no break if the labels name nothing.
NEXT_ROW = f"(?<=label) {PLAIN} (?<=operand_end) (newline label++) (?={PLAIN} (?<=operand_end) $)"
PIECE = "label++ | word++ | [therefore bar] | [^label word therefore bar wrapper stop]++"
# The last "F =" or "φ(a, b) :=" in a run of labels.
LAST_NAMING = "name prime? (?: round [atom comma]*+ close )? [colon equals iff]++ (?!.* [colon equals])"
STRONG = "[connective turnstile group] | operand_end spelt operand_start"  # ∨, (a ∨ b), a or b
MENTIONS = "name (?: comma name )+ comma? spelt name | [connective not spelt comma]++"  # p, q and r
# A list such as "¬a, b', (c)".
LITERALS = "(?: [not spelt_not dash]*+ (?: [name number] | open inside*+ close ) prime*+ [comma carried]? )+"
# Signs that a span has something at its edges for `_trim` to take off.
HAS_A_FRINGE = "operand_end operand_start | [colon equals dash junk] | ^comma | comma$"
ARITHMETIC = "[number connective]++ equals number"  # 2 + 3 = 5
# The numbers at the end of "a ∨ b (1, 2)".
TRAILING_NUMBERS = "operand_end comma? (number [number comma dash]*+ | [round square] inside++ close) $"


@dataclass(eq=False)
class Span:
    start: int
    end: int
    line: int
    label: int | None  # the token that names it
    concludes: bool  # it is the conclusion, as after ∴
    opens_line: bool  # no word stands before it on its line
    is_defined: bool  # its label ends in = or :=, and not in a colon
    is_strong: bool = False
    is_displayed: bool = True

    def names(self, tokens: Tokens) -> set[str]:
        inside = tokens.distinct(tokens.codes[self.start : self.end])
        return {token.value for token in inside if token.kind == Kind.NAME}

    def name(self, tokens: Tokens) -> str:
        return "" if self.label is None else tokens[self.label].value


def cut_into_spans(text: MarkedText) -> list[Span]:
    if text.outline.count(Kind.NEWLINE + Kind.LABEL) > 2 * MAX_CLAUSES:
        raise too_many_clauses()
    last = max(map(text.outline.rfind, Kind.THEREFORE + Kind.TURNSTILE))
    # A ∴ that ends its line or has another after it is a heading, such as "Prove:" above a whole argument.
    headings = text.outline.each("therefore (?=newline | .{0,200} therefore)", 0, last + 1)
    text.outline = text.outline.with_role(headings, Kind.STOP)
    ends = (match.span(match.lastindex or 0) for match in text.outline.each(CARRIED_ON))
    text.outline = text.outline.marked((*end, Kind.CARRIED) for end in ends)
    if text.outline.count(Kind.NEWLINE + Kind.LABEL) > 10 * FEW and not _are_labels_used(text):
        text.outline = text.outline.marked(
            (*row.span(1), Kind.CARRIED) for row in text.outline.each(NEXT_ROW)
        )
    return list(_Cutter(text).spans())


def _are_labels_used(text: MarkedText) -> bool:
    tokens, edges = text.tokens, [edge for label in text.outline.each("label++") for edge in label.span()]
    pieces = [tokens.codes[start:end] for start, end in itertools.pairwise([0, *edges, len(tokens.codes)])]
    labels = {token.value for token in tokens.distinct("".join(pieces[1::2]))}
    rest = {token.value for token in tokens.distinct("".join(pieces[::2]))}
    return bool((labels & rest) - {""})


class _Cutter:
    def __init__(self, text: MarkedText) -> None:
        self._text, self._tokens, self._outline = text, text.tokens, text.outline
        self._has_products = text.is_algebra or not text.marks.first("[connective spelt]")
        self._variables = text.variables | label_names(text.tokens)

    def spans(self) -> Iterator[Span]:
        label, concludes, is_defined = None, False, False
        for number, line in enumerate(self._outline.each(".+")):
            first_word = self._outline.find(Kind.WORD, *line.span())
            for piece in self._outline.each(PIECE, *line.span()):
                start, end = piece.span()
                if piece[0][0] == Kind.LABEL:
                    naming = self._tokens.kinds.first(LAST_NAMING, max(start, end - 200), end)
                    label = naming.start() if naming else None
                    is_defined = bool(naming and self._tokens[naming.end() - 1].text != ":")
                    continue
                if piece[0][0] not in Kind.WORD + Kind.THEREFORE + Kind.BAR:
                    opens_line = first_word < 0 or first_word >= start
                    span = Span(start, end, number, label, concludes, opens_line, is_defined)
                    self._settle(span, line.start(), has_words=first_word >= 0)
                    if self._could_be_formula(span, has_words=first_word >= 0):
                        yield span
                label, concludes, is_defined = None, piece[0] == Kind.THEREFORE, False

    def _settle(self, span: Span, line_start: int, has_words: bool) -> None:
        """Trims the span, and decides whether it is strong, is displayed and concludes."""
        outline, tokens = self._outline, self._tokens
        starts_a_display = span.opens_line or outline[span.start - 1] in Kind.LABEL + Kind.THEREFORE
        is_item = has_words and span.opens_line and self._is_a_counter(line_start)
        goes_on = has_words and not is_item and self._sentence_goes_on(span.end)
        self._trim(span, has_words)
        is_a_mention = has_words and outline.is_all(MENTIONS, span.start, span.end)
        span.is_strong = bool(outline.first(STRONG, span.start, span.end)) and not is_a_mention
        is_a_remark = span.concludes and self._follows_words_alone(span, line_start)
        span.concludes &= not (goes_on or is_a_remark)
        starts_a_display &= not is_a_remark
        if span.is_strong:
            span.is_displayed = span.is_defined or (starts_a_display and not goes_on)
        elif has_words or (span.label is not None and not self._is_a_counter(span.label)):
            is_justified = is_item and (tokens[span.end].starts_a_column or outline.at("word $", span.end))
            is_mention = has_words and span.end - span.start == 1 and self._is_no_variable(span.start)
            is_mention |= self._starts_a_sentence(span.end)
            stands_out = (
                (span.opens_line or span.concludes) and not goes_on and (is_justified or not is_mention)
            )
            name = span.name(tokens)
            is_assignment = "a" <= name <= "z" and name in self._text.variables  # p = true
            is_a_tuple = goes_on and self._text.marks.at("round name comma", span.start)  # G = (V, E)
            is_literals = outline.is_all(LITERALS, span.start, span.end) and not (
                is_a_tuple and self._is_no_variable(span.start + 1)
            )
            span.is_displayed = is_literals and bool(stands_out or (span.is_defined and not is_assignment))

    def _could_be_formula(self, span: Span, has_words: bool) -> bool:
        if has_words and self._text.has_names and self._text.marks.is_all(ARITHMETIC, span.start, span.end):
            return False
        if span.is_strong or not self._are_numbers(span.start, span.end):
            return not self._outline.is_all("comma*+", span.start, span.end)
        is_constant = span.end - span.start == 1 and self._tokens[span.start].text in ("0", "1")
        name = span.name(self._tokens)
        return (
            is_constant and not has_words and (not name or name[-1].isdigit() or name in self._text.variables)
        )

    def _follows_words_alone(self, span: Span, line_start: int) -> bool:
        """Whether the span's ∴ has no formula before it to conclude from: "This gives ¬p, hence q"."""
        start = max(line_start, span.start - 200)
        is_in_a_sentence = not span.opens_line and self._outline.at("comma therefore", span.start - 2)
        return bool(is_in_a_sentence) and not self._outline.first(STRONG, start, span.start)

    def _is_a_counter(self, index: int) -> bool:
        """Whether the label numbers its line: "2.", "C1:" and "Clause 1:" do, and "Hint:" does not."""
        name = self._tokens[index].value
        is_word = self._tokens.kinds.at("name (?!number)", index) and not SHORT.fullmatch(name)
        return self._outline[index] == Kind.LABEL and (not is_word or name[-1].isdigit())

    def _is_no_variable(self, index: int) -> bool:
        return self._tokens[index].value not in self._variables

    def _are_numbers(self, start: int, end: int) -> bool:
        numbers = "[number comma open close colon equals dash not]*+"
        return self._text.has_names and self._text.marks.is_all(numbers, start, end)

    def _starts_a_sentence(self, at: int) -> bool:
        is_long = bool(self._outline.at("word [word name]{3}", at))
        return is_long and self._tokens[at].text.isalpha() and not self._tokens[at].starts_a_column

    def _sentence_goes_on(self, at: int) -> bool:
        """False before a remark or justification: a bracket, a capital, a wide gap or a single word."""
        if not self._outline.at("word", at):
            return False
        word = self._tokens[at]
        is_one_word = word.text.islower() and self._outline.at("word [number comma stop]*+ $", at)
        return word.text[0].isalpha() and not (word.text[0].isupper() or word.starts_a_column or is_one_word)

    def _trim(self, span: Span, has_words: bool) -> None:
        """Takes off the punctuation, numbers and lone letters that belong to what stands beside the span."""
        outline = self._outline
        is_in_text = has_words or Kind.WRAPPER in (outline[span.start - 1], outline[span.end : span.end + 1])
        if is_in_text or Shapes(outline[span.start : span.end]).first(HAS_A_FRINGE):
            while span.start < span.end and (count := self._stray_at_start(span, is_in_text)):
                span.start += count
            while span.start < span.end and (count := self._stray_at_end(span, is_in_text)):
                span.end -= count

    def _stray_at_start(self, span: Span, is_in_text: bool) -> int:
        """How many tokens to take off the start."""
        outline, tokens, start, end = self._outline, self._tokens, span.start, span.end
        follows_words = outline[start - 1] == Kind.WRAPPER or not (
            span.opens_line or outline[start - 1] == Kind.LABEL
        )
        if outline.at("[comma colon equals]", start):
            return int(is_in_text)
        if number := outline.at("number (?: dash | (?=[comma colon operand_start]) )", start, end):  # 2 a ∨ b
            is_a_factor = outline.at("[name open]", start + 1) and tokens[start + 1].touches
            return len(number[0]) if self._text.has_names and not is_a_factor else 0
        if outline.at("name operand_start", start, end):  # the formula F (a ∨ b)
            return int(follows_words and not (tokens[start + 1].touches or self._has_products))
        if outline.at("name [comma colon]", start, end):  # as for F, a ∨ b
            return int(follows_words and self._is_no_variable(start))
        if aside := outline.at("open inside{0,12} close (?=[operand_start colon])", start, end):  # (2) a ∨ b
            is_aside = outline[start] != Kind.GROUP and (follows_words or self._are_numbers(*aside.span()))
            return len(aside[0]) if is_aside and not tokens[aside.end()].touches else 0
        return 0

    def _stray_at_end(self, span: Span, is_in_text: bool) -> int:
        outline, last, end = self._outline, self._tokens[span.end - 1], span.end
        if last.text in ("?", LOOSE["!"]) or (is_in_text and outline.at("[comma colon dash]", end - 1)):
            return 1
        if numbers := outline.first(TRAILING_NUMBERS, max(span.start, end - 16), end):  # a ∨ b  (1, 2)
            first = self._tokens[numbers.start(1)]
            is_index = numbers[0] == Kind.NAME + Kind.NUMBER and not (is_in_text or first.starts_a_column)
            is_aside = self._are_numbers(*numbers.span(1)) and not (first.touches or is_index)
            return len(numbers[1]) if is_aside else 0
        precedes_words = bool(outline.at("[word wrapper]", end)) and not self._tokens[end].starts_a_column
        is_no_variable = self._is_no_variable(end - 1)
        if end - span.start > 1 and outline.at("operand_end name", end - 2):  # is a ∨ b a tautology
            is_apart = precedes_words or (last.starts_a_column and is_no_variable and not self._has_products)
            return int(is_apart and not last.touches and (is_no_variable or not self._has_products))
        if precedes_words and is_no_variable and last.text == "I" and outline.at("spelt", end - 2):
            return 2  # a ∨ b and I got
        if precedes_words and outline.at("comma name", end - 2):  # given a ∧ b, a model is
            is_no_list = Kind.AND in self._tokens.kinds[span.start : end]
            return int(bool(outline.first(STRONG, span.start, end)) and (is_no_variable or is_no_list))
        return 0
