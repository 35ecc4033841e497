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
from .roles import FEW, Roles
from .vocabulary import OF_FACTS, RELEASED_TITLES

HAS_A_NEIGHBOUR = """[doubtful doubtful_group] [operand_start doubtful doubtful_group label]
    | operand_end [doubtful doubtful_group] | doubtful prime atom | [colon equals junk dash] | stop [^stop]"""
SPELT_OUT_LINE = "^(?!.* [operand_end doubtful] [operand_start doubtful]) (?=.* spelt) .*"
SPELT_OUT = "operand_end spelt [operand_start doubtful] | spelt_not [name round]"
BRACKETS_ALONE = "[label number]*+ (?: [group doubtful_group round] inside++ close )+ [stop comma]*+"
AFTER_A_COMMA = """^doubtful comma (?=.* [name group])
    | ^(?=.* [connective not group curly]) .* comma doubtful stop? $"""
FORMULA_IN_A_LIST = "^label++ [^doubtful newline]*? [connective not group spelt] | ^label++ doubtful spelt"
LETTERS = "[group curly] | name spelt | spelt name | ^name+$"
SPELT_OPERAND = "connective spelt_not doubtful (?=[close newline])"
NEGATED = "round? spelt_not doubtful close? [stop comma]?"
ELIDED = "(?<![connective not prime]) name prime (?: (?=word) | name (?=word) )"  # l'ensemble, n'a pas
# Beside a word, "and" and "true" are words too. So is "not", except where it may negate the formula after it.
AROUND_A_WORD = """(?<![spelt spelt_not spelt_constant dash]) [spelt spelt_not spelt_constant dash]*+ word
    (?: [spelt spelt_constant word dash] | prime name (?![connective prime]) | {} )* | spelt (?=label)"""


def mark_words(roles: Roles, closers: dict[int, int]) -> None:
    if Kind.DOUBTFUL not in roles.marks and Kind.WORD not in roles.outline:
        roles.outline = roles.outline.with_role(roles.outline.each("spelt (?=label)"), Kind.WORD)
        return
    outline = roles.outline.marked(_Doubts(roles).settled(closers))
    elided = (match for match in outline.each(ELIDED) if roles.tokens[match.start() + 2].touches)
    outline = outline.with_role(elided, Kind.WORD)
    spelt_not = "spelt_not" if Kind.NOT in roles.marks else "spelt_not (?![name open]) | (?<=spelt) spelt_not"
    roles.outline = outline.with_role(outline.each(AROUND_A_WORD.format(spelt_not)), Kind.WORD)


class _Doubts:
    def __init__(self, roles: Roles) -> None:
        self._roles, self._tokens, self._outline = roles, roles.tokens, roles.outline
        signs = {
            token.kind
            for token in roles.tokens.of_kind(Kind.BINARY + Kind.NOT)
            if not token.text[0].isalpha()
        }
        names = roles.known | self._names_in(roles.marks, SPELT_OPERAND)
        if not (roles.known and signs):
            names |= self._names_in(roles.marks, SPELT_OUT_LINE)
        self._style_of_names = NamingStyle(names)
        self._is_all_words = not (roles.known or roles.outline.first(LETTERS))
        self._uses = collections.Counter(roles.doubtful_names(0, len(roles.marks)))
        definitions = itertools.islice(roles.tokens.kinds.each("name colon? equals"), FEW)
        self._certain = {roles.tokens[match.start()].value for match in definitions}
        self._certain |= self._names_in(roles.outline, "group inside++")
        self._has_spelt_negation = Kind.NOT not in roles.marks and (
            not signs or bool(roles.marks.first(SPELT_OUT))
        )
        self._has_sentences = bool(roles.outline.first("doubtful name? doubtful")) or any(
            re.match(f"[{IDEOGRAPHS}]{{5}}", name) for name in itertools.islice(self._uses, FEW)
        )
        self._spellings = collections.Counter(roles.tokens.codes)
        self._has_bracketed_rows = bool(
            roles.outline.first("^[label number]*+ group inside++ close [stop comma]*+ $")
        )
        self._lists_formulas = bool(roles.outline.first(FORMULA_IN_A_LIST))
        self._last_operand = max(map(roles.outline.rfind, Kind.NAME + Kind.GROUP))
        self._last = len(roles.outline.rstrip(Kind.NEWLINE))

    def _names_in(self, shapes: Shapes, shape: str) -> set[str]:
        matches = itertools.islice(shapes.each(shape), FEW)
        return {name for match in matches for name in self._roles.doubtful_names(*match.span())}

    def settled(self, closers: dict[int, int]) -> Iterator[Stretch]:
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
        """As in "Is this satisfiable: rain or snow", where what follows is a line to itself."""
        lead = self._outline.at("[doubtful name spelt]++ (?=label{2})", line.start())
        is_a_formula = lead and self._outline.at(
            ".* [spelt group doubtful_group]" if self._is_all_words else ".* [connective group]", lead.end()
        )
        return lead if lead and (is_a_formula or self._tokens[lead.end() + 1].kind == Kind.EQUALS) else None

    def _starts_a_column(self, at: int) -> bool:
        return self._tokens[at].starts_a_column and bool(self._outline.at("[operand_end doubtful]", at - 1))

    def _are_variables(self, places: list[int], start: int, end: int) -> bool:
        tokens = [self._tokens[self._roles.marks.index(Kind.DOUBTFUL, at)] for at in places]
        line, names = Shapes(self._outline[start:end]), [token.value for token in tokens]
        are_names = bool(names) and all(token.kind == Kind.NAME for token in tokens)
        if line.is_all(BRACKETS_ALONE) and are_names and self._are_factors(line, start):
            return self._guess_a_variable(names[0])
        if line.first(HAS_A_NEIGHBOUR):
            is_a_title = start == self._roles.first and line == Kind.DOUBTFUL + Kind.NAME
            return are_names and not is_a_title and self._is_a_slip(line, names)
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
        """With only a comma between it and a formula, it is a unit clause, or a word as in "Now, a ∨ b"."""
        label = self._outline.at("doubtful newline++ label", end - 1)  # F = C1 ∧ C2, where
        own = self._tokens.distinct(self._tokens.codes[end - len(line) : end]) if label else []
        leads_on = label and self._tokens[label.end() - 1].value in {each.value for each in own} - {""}
        if self._uses[names[0]] > 1 or (self._style_of_names.fits(names) and not leads_on):
            return True
        is_a_word = (
            leads_on or any(map(is_a_long_word, names)) or (line[0] == Kind.DOUBTFUL and names[0].istitle())
        )
        return self._tokens.source.is_overruled(names[0]) if is_a_word else self._guess_a_variable(names[0])

    def _are_factors(self, line: Shapes, start: int) -> bool:
        """As in "(rain ∨ snow) (cold)", or in a list whose other clauses are in brackets too."""
        names = self._roles.doubtful_names(start, start + len(line))
        is_listed = self._has_bracketed_rows and Kind.GROUP not in line
        is_known = any(self._uses[name] > 1 for name in names) and not self._roles.marks.first(
            "atom atom", start, start + len(line)
        )
        is_spelt_alike = self._style_of_names.fits(names) or not names[0].istitle()
        is_listed = is_listed and (is_known or (is_spelt_alike and not self._has_sentences))
        return is_listed or (
            Kind.GROUP in line and self._style_of_names.fits(names) and self._uses[names[0]] == 1
        )

    def _guess_a_variable(self, name: str) -> bool:
        return self._tokens.source.guess(f"{quote(name)} on its own was read as a variable.")

    def _is_an_item(self, label: int, names: list[str]) -> bool:
        """After "2." and "C1:" it is, and after "Clause 2:" if another line has that word too."""
        first = self._tokens[label]
        is_unlike = first.kind == Kind.BULLET and not (
            self._style_of_names.fits(names) or all(map(str.islower, names))
        )
        if self._has_sentences and (is_unlike or not self._lists_formulas):
            return False  # a heading, or one of the answers to choose from
        if first.value[2:] and OF_FACTS.search(first.value):
            return True
        is_repeated = self._spellings[self._tokens.codes[label]] > 1
        return first.kind != Kind.NAME or bool(
            SHORT.fullmatch(first.value) or first.value[-1].isdigit() or is_repeated
        )

    def _is_a_slip(self, line: Shapes, names: list[str]) -> bool:
        """Whether a connective is missing beside a variable, which the grammar will then point at."""
        if line.first("doubtful (?: label | number (?!$) ) | ^doubtful number$"):
            return False
        if self._is_all_words:
            return 2 * sum(self._uses[name] > 1 for name in names) > len(names) and Kind.SPELT in line
        if self._roles.is_algebra:  # there, they are factors
            is_a_product = (
                len(names) == 1
                and names[0].isupper()
                and (len(names[0]) == 2 or is_in_alphabetical_order(names[0]))
            )
            return is_a_product or (
                self._style_of_names.fits(names) and bool(line.first("[connective group]"))
            )
        return (
            len(names) == 1
            and Kind.DOUBTFUL in line
            and names[0].isalpha()
            and self._style_of_names.fits(names)
        )

    def _is_a_clause(self, line: Shapes, start: int, names: list[str]) -> bool:
        """A name alone on its line is a unit clause. Among sentences, it may be a title or a remark."""
        source, name, end = self._tokens.source, names[0], start + len(line)
        if self._is_a_title(line, start, name):
            return source.is_overruled(name)
        is_a_premise = name.islower() and self._outline.at("newline+ [turnstile therefore]", end)
        is_negated = self._has_spelt_negation and self._roles.marks.is_all(NEGATED, start, end)
        recurs = self._uses[name] > 1 and (is_negated or not self._has_sentences)
        fits = self._style_of_names.fits(names) and (name.islower() or self._tokens[end - 1].text != "?")
        is_plain = not line.first("[label stop]")
        if is_a_premise or recurs or (fits and is_plain) or self._certain.issuperset(names):
            return True
        if self._is_all_words and not self._style_of_names.styles:
            return (
                Kind.STOP not in line or Kind.SPELT in line or self._uses[name] > 1 or not self._has_sentences
            )
        if fits or is_negated or self._stands_as_a_clause(line, start, names):
            return self._guess_a_variable(name)
        return source.is_overruled(name)

    def _is_a_title(self, line: Shapes, start: int, name: str) -> bool:
        """It stands first, and is one of the usual titles or follows a label, as in "Exercise 1: DPLL"."""
        if start != self._roles.first or start + len(line) >= self._last:
            return False
        if line.is_all("label++ doubtful"):
            is_numbered = self._tokens.kinds.at("name number", start) and self._uses[name] == 1
            return bool(is_numbered or RELEASED_TITLES.fullmatch(name))
        is_apart = self._has_sentences and self._outline.at("newline{2}", start + 1) and name.istitle()
        return len(line) == 1 == self._uses[name] and bool(is_apart or RELEASED_TITLES.fullmatch(name))

    def _stands_as_a_clause(self, line: Shapes, start: int, names: list[str]) -> bool:
        """Of a name that is used once, and is spelt unlike the others."""
        if Kind.LABEL in line or (Kind.STOP in line and not self._roles.has_stops):
            return False
        if not self._has_sentences:
            is_remark = any(map(is_a_long_word, names)) or (
                Kind.SPELT_NOT in line and Kind.NOT in self._roles.marks
            )
            is_heading = names[0].istitle() and (start == self._roles.first or Kind.DOUBTFUL_GROUP in line)
            return len(line) == 1 or not (is_remark or is_heading)
        is_between_formulas = self._roles.first < start < self._last_operand
        return all(map(str.islower, names)) and (is_between_formulas or Kind.SPELT in line)
