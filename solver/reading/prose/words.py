"""After this pass, no name is doubtful: each is a variable or a word.

Words stand side by side, and the names of a formula do not. So a doubtful name with another operand next to
it is a word, and so are the other doubtful names of its line. One alone on its line could be either.
"""

import collections
import itertools
import re
from collections.abc import Iterator

from ...basics.errors import quote
from ..grammar.kinds import Kind
from ..grammar.shapes import Shapes, Stretch
from ..names import IDEOGRAPHS, SHORT, NamingStyle, is_a_long_word, is_in_alphabetical_order
from .marked_text import FEW, MarkedText
from .vocabulary import OF_FACTS, USUAL_TITLES

# Signs that a line is prose: two names side by side, as in "find a model", or punctuation inside it.
HAS_A_NEIGHBOUR = """[doubtful doubtful_group] [operand_start doubtful doubtful_group label]
    | operand_end [doubtful doubtful_group] | doubtful prime atom | [colon equals junk dash] | stop [^stop]"""
SPELT_OUT_LINE = "^(?!.* [operand_end doubtful] [operand_start doubtful]) (?=.* spelt) .*"  # rain or snow
SPELT_OUT = "operand_end spelt [operand_start doubtful] | spelt_not [name round]"  # "a or b"; "not a"
# A line such as "1. (a ∨ b) (c)".
BRACKETS_ALONE = "[label number]*+ (?: [group doubtful_group round] inside++ close )+ [stop comma]*+"
AFTER_A_COMMA = """^doubtful comma (?=.* [name group])
    | ^(?=.* [connective not group curly]) .* comma doubtful stop? $"""  # "Now, a ∨ b"; "a ∨ b, rain"
# A line such as "1. a ∨ b" or "1. rain or snow".
FORMULA_IN_A_LIST = "^label++ [^doubtful newline]*? [connective not group spelt] | ^label++ doubtful spelt"
LETTERS = "[group curly] | name spelt | spelt name | ^name+$"  # signs of a formula: "{a}", "a or", "a b"
SPELT_OPERAND = "connective spelt_not doubtful (?=[close newline])"  # ∨ not rain
NEGATED = "round? spelt_not doubtful close? [stop comma]?"  # (not rain)
ELIDED = "(?<![connective not prime]) name prime (?: (?=word) | name (?=word) )"  # l'ensemble, n'a pas
# Beside a word, "and" and "true" are words too. So is "not", except where it may negate the formula after it.
AROUND_A_WORD = """(?<![spelt spelt_not spelt_constant dash]) [spelt spelt_not spelt_constant dash]*+ word
    (?: [spelt spelt_constant word dash] | prime name (?![connective prime]) | {} )* | spelt (?=label)"""


def mark_words(text: MarkedText, closers: dict[int, int]) -> None:
    if Kind.DOUBTFUL not in text.marks and Kind.WORD not in text.outline:
        text.outline = text.outline.with_role(text.outline.each("spelt (?=label)"), Kind.WORD)
        return
    outline = text.outline.marked(_DoubtfulNames(text).settled(closers))
    elided = (match for match in outline.each(ELIDED) if text.tokens[match.start() + 2].touches)
    outline = outline.with_role(elided, Kind.WORD)
    spelt_not = "spelt_not" if Kind.NOT in text.marks else "spelt_not (?![name open]) | (?<=spelt) spelt_not"
    text.outline = outline.with_role(outline.each(AROUND_A_WORD.format(spelt_not)), Kind.WORD)


class _DoubtfulNames:
    def __init__(self, text: MarkedText) -> None:
        self._text, self._tokens, self._outline = text, text.tokens, text.outline
        connectives = text.tokens.of_kind(Kind.BINARY + Kind.NOT)
        has_symbols = any(not token.text[0].isalpha() for token in connectives)
        names = text.variables | self._names_in(text.marks, SPELT_OPERAND)
        if not (text.variables and has_symbols):
            names |= self._names_in(text.marks, SPELT_OUT_LINE)
        self._style_of_names = NamingStyle(names)
        # no symbol or letter shows a formula
        self._is_all_words = not (text.variables or text.outline.first(LETTERS))
        self._uses = collections.Counter(text.doubtful_names(0, len(text.marks)))
        definitions = itertools.islice(text.tokens.kinds.each("name colon? equals"), FEW)
        self._sure_variables = {text.tokens[match.start()].value for match in definitions}
        self._sure_variables |= self._names_in(text.outline, "group inside++")
        self._has_spelt_negation = Kind.NOT not in text.marks and (
            not has_symbols or bool(text.marks.first(SPELT_OUT))
        )
        self._has_sentences = bool(text.outline.first("doubtful name? doubtful")) or any(
            re.match(f"[{IDEOGRAPHS}]{{5}}", name) for name in itertools.islice(self._uses, FEW)
        )
        self._code_counts = collections.Counter(text.tokens.codes)
        self._has_bracketed_rows = bool(
            text.outline.first("^[label number]*+ group inside++ close [stop comma]*+ $")
        )
        self._lists_formulas = bool(text.outline.first(FORMULA_IN_A_LIST))
        self._last_operand = max(map(text.outline.rfind, Kind.NAME + Kind.GROUP))
        self._end_of_text = len(text.outline.rstrip(Kind.NEWLINE))

    def _names_in(self, shapes: Shapes, shape: str) -> set[str]:
        matches = itertools.islice(shapes.each(shape), FEW)
        return {name for match in matches for name in self._text.doubtful_names(*match.span())}

    def settled(self, closers: dict[int, int]) -> Iterator[Stretch]:
        """The final role of each doubtful name and group, line by line."""
        outline = self._outline
        for line in outline.each("^[^doubtful doubtful_group newline]*+ [doubtful doubtful_group] .*"):
            if lead := self._words_before_a_label(line):
                yield from ((*word.span(), Kind.WORD) for word in outline.each("doubtful", *lead.span()))
                line = outline.at(".*", lead.end()) or line
            places = [match.start() for match in outline.each("[doubtful doubtful_group]", *line.span())]
            end = next(filter(self._starts_a_column, places), line.end())
            are_variables = self._are_variables([at for at in places if at < end], line.start(), end)
            for at in places:
                if are_variables and at < end:
                    yield at, at + 1, self._tokens[at].kind if at in closers else Kind.NAME
                else:
                    yield at, closers.get(at, at) + 1, Kind.WORD

    def _words_before_a_label(self, line: re.Match[str]) -> re.Match[str] | None:
        """The first words of "Is this satisfiable: rain or snow", whose rest is judged as a line alone."""
        if not (lead := self._outline.at("[doubtful name spelt]++ (?=label{2})", line.start())):
            return None
        formula = ".* [spelt group doubtful_group]" if self._is_all_words else ".* [connective group]"
        is_a_definition = self._tokens[lead.end() + 1].kind == Kind.EQUALS  # Let F = …
        return lead if is_a_definition or self._outline.at(formula, lead.end()) else None

    def _starts_a_column(self, at: int) -> bool:
        return self._tokens[at].starts_a_column and bool(self._outline.at("[operand_end doubtful]", at - 1))

    def _are_variables(self, places: list[int], start: int, end: int) -> bool:
        tokens = [self._tokens[self._text.marks.index(Kind.DOUBTFUL, at)] for at in places]
        line, names = Shapes(self._outline[start:end]), [token.value for token in tokens]
        are_names = bool(names) and all(token.kind == Kind.NAME for token in tokens)
        if line.is_all(BRACKETS_ALONE) and are_names and self._are_bracketed_clauses(line, start):
            return self._guess_a_variable(names[0])
        if line.first(HAS_A_NEIGHBOUR):
            is_a_title = start == self._text.first_token and line == Kind.DOUBTFUL + Kind.NAME
            return are_names and not is_a_title and self._lacks_a_connective(line, names)
        if self._outline.at("newline bar newline+ .+ newline+ .", end):
            return False  # an underlined title
        if (
            are_names
            and not line.first("[spelt spelt_not therefore turnstile]")
            and line.first(AFTER_A_COMMA)
        ):
            return self._is_listed(line, names, end)
        if line.first("[name group connective therefore]") or (
            line[0] == Kind.LABEL and self._is_an_item(start, names)
        ):
            return True
        return are_names and self._is_a_clause(line, start, names)

    def _is_listed(self, line: Shapes, names: list[str], end: int) -> bool:
        """Whether a name that a comma joins to a formula is a unit clause, unlike "Now" in "Now, a ∨ b"."""
        label = self._outline.at("doubtful newline++ label", end - 1)  # F = C1 ∧ C2, where
        own = self._tokens.distinct(self._tokens.codes[end - len(line) : end]) if label else []
        own_names = {token.value for token in own} - {""}
        is_a_lead_in = label and self._tokens[label.end() - 1].value in own_names
        if self._uses[names[0]] > 1 or (self._style_of_names.fits(names) and not is_a_lead_in):
            return True
        is_a_word = (
            is_a_lead_in
            or any(map(is_a_long_word, names))
            or (line[0] == Kind.DOUBTFUL and names[0].istitle())
        )
        return self._tokens.source.is_overruled(names[0]) if is_a_word else self._guess_a_variable(names[0])

    def _are_bracketed_clauses(self, line: Shapes, start: int) -> bool:
        """Whether names in brackets are clauses: in "(rain ∨ snow) (cold)", or among bracketed rows."""
        end = start + len(line)
        names = self._text.doubtful_names(start, end)
        fits = self._style_of_names.fits(names)
        if Kind.GROUP in line:  # beside a formula, a name that repeats is a remark, such as "(given)"
            return fits and self._uses[names[0]] == 1
        recurs = any(self._uses[name] > 1 for name in names)  # on a row of its own, that shows a variable
        is_known = recurs and not self._text.marks.first("atom atom", start, end)
        is_spelt_alike = fits or not names[0].istitle()
        return self._has_bracketed_rows and (is_known or (is_spelt_alike and not self._has_sentences))

    def _guess_a_variable(self, name: str) -> bool:
        return self._tokens.source.guess(f"{quote(name)} on its own was read as a variable.")

    def _is_an_item(self, label: int, names: list[str]) -> bool:
        """Whether the label starts a clause: "2." and "C1:" do, and "Clause 2:" if its word recurs."""
        first = self._tokens[label]
        is_unlike = first.kind == Kind.BULLET and not (
            self._style_of_names.fits(names) or all(map(str.islower, names))
        )
        if self._has_sentences and (is_unlike or not self._lists_formulas):
            return False  # a heading, or one of the answers to choose from
        if len(first.value) > 2 and OF_FACTS.search(first.value):
            return True
        is_repeated = self._code_counts[self._tokens.codes[label]] > 1
        return first.kind != Kind.NAME or bool(
            SHORT.fullmatch(first.value) or first.value[-1].isdigit() or is_repeated
        )

    def _lacks_a_connective(self, line: Shapes, names: list[str]) -> bool:
        """Whether the names are variables with a connective missing, which the grammar will point at."""
        if line.first("doubtful (?: label | number (?!$) ) | ^doubtful number$"):
            return False
        if self._is_all_words:
            recurring = sum(1 for name in names if self._uses[name] > 1)
            return 2 * recurring > len(names) and Kind.SPELT in line
        name, fits = names[0], self._style_of_names.fits(names)
        if self._text.is_algebra:  # names side by side are factors, as in AB C
            is_a_product = name.isupper() and (len(name) == 2 or is_in_alphabetical_order(name))
            return (len(names) == 1 and is_a_product) or (fits and bool(line.first("[connective group]")))
        return len(names) == 1 and Kind.DOUBTFUL in line and name.isalpha() and fits

    def _is_a_clause(self, line: Shapes, start: int, names: list[str]) -> bool:
        """A name alone on its line is a unit clause. Among sentences, it may be a title or a remark."""
        source, name, end = self._tokens.source, names[0], start + len(line)
        if self._is_a_title(line, start, name):
            return source.is_overruled(name)
        is_a_premise = name.islower() and self._outline.at("newline+ [turnstile therefore]", end)
        is_negated = self._has_spelt_negation and self._text.marks.is_all(NEGATED, start, end)
        recurs = self._uses[name] > 1 and (is_negated or not self._has_sentences)
        fits = self._style_of_names.fits(names) and (name.islower() or self._tokens[end - 1].text != "?")
        is_plain = not line.first("[label stop]")
        if is_a_premise or recurs or (fits and is_plain) or self._sure_variables.issuperset(names):
            return True
        if self._is_all_words and not self._style_of_names.styles:
            return (
                Kind.STOP not in line or Kind.SPELT in line or self._uses[name] > 1 or not self._has_sentences
            )
        if fits or is_negated or self._stands_as_a_clause(line, start, names):
            return self._guess_a_variable(name)
        return source.is_overruled(name)

    def _is_a_title(self, line: Shapes, start: int, name: str) -> bool:
        """A title is on the first line: a usual word such as "Homework", or as in "Exercise 1: weather"."""
        if start != self._text.first_token or start + len(line) >= self._end_of_text:
            return False
        if line.is_all("label++ doubtful"):
            is_numbered = self._tokens.kinds.at("name number", start) and self._uses[name] == 1
            return bool(is_numbered or USUAL_TITLES.fullmatch(name))
        is_apart = self._has_sentences and self._outline.at("newline{2}", start + 1) and name.istitle()
        is_lone = len(line) == 1 and self._uses[name] == 1
        return is_lone and bool(is_apart or USUAL_TITLES.fullmatch(name))

    def _stands_as_a_clause(self, line: Shapes, start: int, names: list[str]) -> bool:
        """Whether its place makes a clause of a name that is used once and is spelt unlike the others."""
        if Kind.LABEL in line or (Kind.STOP in line and not self._text.formulas_have_stops):
            return False
        if not self._has_sentences:
            is_remark = any(map(is_a_long_word, names)) or (
                Kind.SPELT_NOT in line and Kind.NOT in self._text.marks
            )
            is_heading = names[0].istitle() and (
                start == self._text.first_token or Kind.DOUBTFUL_GROUP in line
            )
            return len(line) == 1 or not (is_remark or is_heading)
        is_between_formulas = self._text.first_token < start < self._last_operand
        return all(map(str.islower, names)) and (is_between_formulas or Kind.SPELT in line)
