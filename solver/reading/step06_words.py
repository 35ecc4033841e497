"""Step 6. After it, no name is doubtful: each is a variable or a word. The brackets of a formula hide what
they hold, so nothing is cut out of them.

Words stand side by side, and the names of a formula do not. So a doubtful name with another operand next to
it is a word, and so are the other doubtful names of its line. No list of words is used.
"""

import collections
import itertools
import re
from collections.abc import Iterator

from ..basics.errors import quote
from . import shapes as k
from .names import IDEOGRAPHS, SHORT, is_in_alphabetical_order, style
from .shapes import Shapes, Stretch
from .step05_labels import FEW, Roles

SHOWS_A_FORMULA = """[connective not call turnstile constant] | prime close
    | (?<!^) curly | curly close | open [^close]*+ close comma newline* open
    | operand_end spelt operand_start | spelt_not [name round] | spelt (?: round | spelt_not doubtful )"""
PROSE = "doubtful [atom stop] | [name number] doubtful"
HAS_A_NEIGHBOUR = """[doubtful doubtful_group] [operand_start doubtful doubtful_group label]
    | operand_end [doubtful doubtful_group] | doubtful prime atom | [colon equals junk dash] | stop [^stop]"""
SPELT_OUT_LINE = "^(?!.* [operand_end doubtful] [operand_start doubtful]) (?=.* spelt) .*"
ROW_OF_LITERALS = "^(?=.* not) [atom not]++ $"
SPELT_OPERAND = "connective spelt_not doubtful (?=[close newline])"
NEGATED = "round? spelt_not doubtful close? stop?"
UNKNOWN_LAYOUT = "^curly* junk curly (?!.* [connective not turnstile]) .*"  # \\resizebox{…}{…}
ELIDED = "(?<![connective not prime]) name prime (?: (?=word) | name (?=word) )"  # l'ensemble, n'a pas
# Beside a word, "and" and "true" are words too. So is "not", except where it may negate the formula after it.
AROUND_A_WORD = """(?<![spelt spelt_not spelt_constant dash]) [spelt spelt_not spelt_constant dash]*+ word
    (?: [spelt spelt_constant word dash] | prime name (?![connective prime]) | {} )* | spelt (?=label)"""
# The one list of words: links made with the first release rely on it.
RELEASED_TITLES = re.compile(
    r"(?i)(?:example|exercise|clause|premise|formula|problem|question|task|axiom)s?|homework|dpll|cdcl|cnf"
)
CLOSED_ROW = "(?: round [atom not]++ close | [atom not]++ [stop comma] ) $"


def mark_words(roles: Roles) -> None:
    if roles.marks.first("connective"):
        roles.marks = roles.marks.with_role(roles.marks.each(UNKNOWN_LAYOUT), k.WORD)
    _mark_rows_of_literals(roles)
    closers = _pair_brackets(roles)
    roles.outline = roles.marks.marked(_brackets(roles, closers))
    outline = roles.outline.marked(_Doubts(roles).settled(closers))
    elided = (match for match in outline.each(ELIDED) if roles.tokens[match.start() + 2].touches)
    outline = outline.with_role(elided, k.WORD)
    spelt_not = "spelt_not" if k.NOT in roles.marks else "spelt_not (?![name open]) | (?<=spelt) spelt_not"
    roles.outline = outline.with_role(outline.each(AROUND_A_WORD.format(spelt_not)), k.WORD)


def _mark_rows_of_literals(roles: Roles) -> None:
    """With no connective to go by, lines in brackets or with stops are clauses, if one has a negation."""
    marks = roles.marks
    if marks.first("[connective spelt]"):
        return
    for rows in marks.each(f"^{CLOSED_ROW} (?: newline++ {CLOSED_ROW} )+"):
        if k.NOT in rows[0] and marks.is_all("newline*+", rows.end()):
            roles.marks = marks.with_role(marks.each("doubtful", *rows.span()), k.NAME)


def _pair_brackets(roles: Roles) -> dict[int, int]:
    """Where each bracket closes. One that closes nothing, as in "a)", makes a label."""
    closers, waiting, labels = {}, [], []
    for bracket in roles.marks.each("[open close]"):
        at = bracket.start()
        if bracket[0] in k.CLOSER:
            waiting.append(at)
        elif waiting:
            closers[waiting.pop()] = at
        elif label := roles.marks.at("(?<![connective not spelt_not open comma]) atom round_close", at - 1):
            labels.append(label)
    roles.label(labels)
    return closers


def _brackets(roles: Roles, closers: dict[int, int]) -> Iterator[Stretch]:
    """Brackets belong to a formula, unless they wrap one, as in dpll([[a, ~b]]), or hold a remark."""
    marks, done = roles.marks, 0
    for start, end in sorted(closers.items()):
        if start < done:
            continue
        inside, function = Shapes(marks[start : min(end + 1, start + 400)]), _function_before(roles, start)
        shows = bool(inside.first(SHOWS_A_FORMULA))
        if _is_an_operand(roles, start, end, function):
            yield start - bool(function), start, k.NAME
            opener = k.GROUP
        elif function and (shows or inside.at("round [square curly]", 0)):
            yield from [(start - 1, start + 1, k.WRAPPER), (end, end + 1, k.WRAPPER)]
            continue
        elif shows and _is_a_remark_with_symbols(inside):
            yield from [(start, start + 1, k.WORD), (end, end + 1, k.WORD)]
            continue
        elif not shows and (function or inside.first(f"{PROSE} | label")):
            yield start - bool(function), end + 1, k.WORD
            done = end
            continue
        else:
            is_doubtful = k.DOUBTFUL in inside and not inside.at("curly", 0)
            opener = k.GROUP if shows else k.DOUBTFUL_GROUP if is_doubtful else marks[start]
        yield from [(start, start + 1, opener), (start + 1, end, k.INSIDE)]
        done = end


def _function_before(roles: Roles, bracket: int) -> str:
    name = roles.tokens[bracket - 1].text
    is_called = roles.marks.at("doubtful", bracket - 1) and roles.tokens[bracket].touches
    return name if is_called and not re.match(f"[{IDEOGRAPHS}]", name) else ""


def _is_an_operand(roles: Roles, start: int, end: int, function: str) -> bool:
    marks, tokens = roles.marks, roles.tokens
    if marks.at("[connective not call]", start - 1) or marks.at("[connective prime]", end + 1):
        return True
    if function and roles.is_algebra and (function.isupper() or is_in_alphabetical_order(function)):
        return True  # AB(C + D)
    is_a_factor = any(marks.at("close round", at) and tokens[at + 1].touches for at in (start - 1, end))
    return is_a_factor or marks[start + 1] == k.CALL


def _is_a_remark_with_symbols(inside: Shapes) -> bool:
    """With a single word in it, it is more likely a formula with a slip."""
    has_words = inside.first(PROSE) and inside.count(k.DOUBTFUL) > 1
    is_spelt_out = inside.is_all("[atom spelt spelt_not open close]*")
    return bool(inside.at("round label", 0) or (has_words and not is_spelt_out))


class _Doubts:
    def __init__(self, roles: Roles) -> None:
        self._roles, self._tokens, self._outline = roles, roles.tokens, roles.outline
        has_signs = not all(token.text[0].isalpha() for token in roles.tokens.of_kind(k.BINARY + k.NOT))
        is_spelt_out = not (roles.known and has_signs)
        spelt_out = itertools.islice(roles.marks.each(SPELT_OUT_LINE), FEW * is_spelt_out)
        connectives = "[connective turnstile group curly] | atom spelt [atom spelt_not]"
        self._is_bare = not roles.outline.first(connectives)
        rows = itertools.islice(roles.outline.each(ROW_OF_LITERALS), FEW * self._is_bare)
        operands = itertools.islice(roles.marks.each(SPELT_OPERAND), FEW * bool(roles.known))
        names = roles.known.union(*(self._names_in(*each.span()) for each in (*spelt_out, *rows, *operands)))
        self._long = [name for name in names if not SHORT.fullmatch(name)]
        self._styles, self._longest = set(map(style, self._long)), max(map(len, self._long), default=0)
        letters = roles.outline.first("[group curly] | name spelt | spelt name | ^name+$")
        self._has_letters = bool(letters) or len(names) > len(self._long)
        self._uses = collections.Counter(self._names_in(0, len(roles.marks)))
        definitions = itertools.islice(roles.tokens.kinds.each("name colon? equals"), FEW)
        self._certain = {roles.tokens[match.start()].value for match in definitions}
        for group in itertools.islice(roles.outline.each("group inside++"), FEW):
            self._certain.update(self._names_in(*group.span()))
        self._has_spelt_negation = k.NOT not in roles.marks and bool(
            roles.marks.first("operand_end spelt [operand_start doubtful] | spelt_not [name round]")
        )
        self._has_prose = bool(roles.outline.first(PROSE))
        self._first = len(roles.outline) - len(roles.outline.lstrip(k.NEWLINE + k.BAR))
        self._last = len(roles.outline.rstrip(k.NEWLINE))

    def _names_in(self, start: int, end: int) -> list[str]:
        return [self._tokens[match.start()].value for match in self._roles.marks.each("doubtful", start, end)]

    def settled(self, closers: dict[int, int]) -> Iterator[Stretch]:
        outline = self._outline
        for line in outline.each("^[^doubtful doubtful_group newline]*+ [doubtful doubtful_group] .*"):
            lead = self._is_bare and outline.at("(doubtful) label{2} (?=[atom not]++ $)", line.start())
            if lead and self._tokens[lead.end() - 1].kind == k.EQUALS:  # Let F = rain ¬snow
                yield *lead.span(1), k.WORD
                line = outline.at(".*", lead.end(1)) or line
            places = [match.start() for match in outline.each("[doubtful doubtful_group]", *line.span())]
            end = next((at for at in places if self._starts_a_justification(at, line.start())), line.end())
            are_variables = self._are_variables([at for at in places if at < end], line.start(), end)
            for at in places:
                if are_variables and at < end:
                    yield at, at + 1, self._tokens[at].kind if at in closers else k.NAME
                else:
                    yield at, closers.get(at, at) + 1, k.WORD

    def _starts_a_justification(self, at: int, line_start: int) -> bool:
        is_a_row = self._outline[line_start] == k.LABEL or not self._is_bare
        follows_an_operand = bool(self._outline.at("[operand_end doubtful]", at - 1))
        return is_a_row and follows_an_operand and self._tokens[at].starts_a_column

    def _are_variables(self, places: list[int], start: int, end: int) -> bool:
        tokens = [self._tokens[self._roles.marks.index(k.DOUBTFUL, at)] for at in places]
        line, names = Shapes(self._outline[start:end]), [token.value for token in tokens]
        are_names = bool(names) and all(token.kind == k.NAME for token in tokens)
        if line.first(HAS_A_NEIGHBOUR):
            return are_names and self._are_variables_among_others(line, names)
        if self._outline.at("newline bar newline+ .+ newline+ .", end) or self._tokens[end - 1].text == "?":
            return False  # an underlined title, or a question
        is_after_a_word = self._tokens[start].kind == k.NAME and not SHORT.fullmatch(
            self._tokens[start].value
        )
        if line.first("[name group connective therefore]") or (line[0] == k.LABEL and not is_after_a_word):
            return True
        return are_names and self._are_variables_alone(line, start, names)

    def _fit(self, names: list[str]) -> bool:
        """Whether they are spelt as the formula's long names are, or as no word is."""
        words = [
            name for name in names if name.isalpha() and not (name[0].islower() and name != name.lower())
        ]
        return all(style(word) in self._styles and len(word) <= 2 * self._longest for word in words)

    def _is_a_title(self, start: int, name: str) -> bool:
        """Even among names that are spelt like it: it stands first and apart, and does not come again."""
        outline = self._outline
        if start != self._first or self._uses[name] > 1 or start + 1 >= self._last:
            return False
        is_apart = outline.at("newline{2,}+ .+ newline .", start + 1) and name.istitle()
        return bool(is_apart or RELEASED_TITLES.fullmatch(name))

    def _are_variables_alone(self, line: Shapes, start: int, names: list[str]) -> bool:
        """A line with one name and nothing else is a unit clause, or a title."""
        if len(line) == 1 and self._is_a_title(start, names[0]):
            return self._tokens.source.is_overruled(names[0])
        if self._has_spelt_negation and self._roles.marks.is_all(NEGATED, start, start + len(line)):
            is_sure = self._fit(names) or self._uses[names[0]] > 1
            return is_sure or self._guess_a_variable(names[0])
        is_a_premise = names[0].islower() and self._outline.at(
            "newline+ [turnstile therefore]", start + len(line)
        )
        is_repeated = len(line) == 1 and self._uses[names[0]] > 1 and not self._has_prose
        if is_a_premise or is_repeated or self._fit(names) or self._certain.issuperset(names):
            return True
        if not (self._has_letters or self._long):
            return k.STOP not in line or k.SPELT in line or self._uses[names[0]] > 1
        is_at_an_edge = start + len(line) >= self._last or start <= self._first
        is_plain = not line.first("[stop label]") and all(map(str.islower, names))
        if is_plain and (k.SPELT in line or not is_at_an_edge):
            return self._guess_a_variable(names[0])
        return self._tokens.source.is_overruled(names[0])

    def _guess_a_variable(self, name: str) -> bool:
        return self._tokens.source.guess(f"{quote(name)} on its own was read as a variable.")

    def _are_variables_among_others(self, line: Shapes, names: list[str]) -> bool:
        """They are words, unless they are literals side by side, or a slip that the grammar will point at."""
        recur = [name for name in names if self._uses[name] > 1]
        if line.first("doubtful (?: label | number (?!$) ) | ^doubtful number$"):
            return False
        if self._is_bare:
            if line.first("[stop colon equals junk dash close]") or (len(names) > 3 and not recur):
                return False
            is_all_there_is = k.NAME not in line and not (self._has_letters or self._long)
            is_one_style = is_all_there_is and len(set(map(str.islower, names))) == 1
            return self._fit(names) or k.NOT in line or recur == names or is_one_style
        if not (self._roles.known or self._has_letters):
            return 2 * len(recur) > len(names) and k.SPELT in line
        if len(names) > 1 or (self._roles.is_algebra and not is_in_alphabetical_order(names[0])):
            return False
        return k.DOUBTFUL in line and names[0].isalpha() and self._fit(names)
