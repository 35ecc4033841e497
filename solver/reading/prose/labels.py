"""After this pass, each token has a role, and those that number or name a formula have the role of label.

A name is a variable if it stands beside a connective anywhere in the text, or is one letter with an index.
Any other name is doubtful, until words.py settles it.
"""

import itertools
import re

from ...basics.errors import quote
from ...basics.wording import listing
from ..grammar.kinds import Kind
from ..grammar.shapes import Shapes
from ..grammar.tokens import Token, Tokens
from ..names import NamingStyle, style
from ..source import BLANK
from .roles import FEW, Roles, first_role, label_names

DEFINES = ("≡", "\\equiv")
SIGNS_IN_PROSE = ("&", "+", "*", "→", "->", "AND", "OR", "XOR")
NOT_PLAIN = (
    Kind.DOUBTFUL
    + Kind.COLON
    + Kind.EQUALS
    + Kind.STOP
    + Kind.BULLET
    + Kind.BAR
    + Kind.THEREFORE
    + Kind.JUNK
    + Kind.DASH
)

NUMBERING = """(?<![^newline colon equals therefore])
    (?: bullet | atom? number colon | number stop {} | stop ){{1,3}}"""  # •   C 1:   2.
NAMING = """(?<![connective not spelt_not round])
    [name doubtful] prime? (?: round [atom comma]*+ close )? (?: colon equals? | equals )
    | ^name (?: comma name )+ equals (?=doubtful round)"""  # F =   φ(a) :=   x, y = symbols(…)
LIKE_A_LABEL = (
    "[round square] atom close (?: (?<=^...) operand_start | (?<=operand_end ...) $ ) | ^atom round call"
)
NUMBER_IN_BRACKETS = (
    "(?<![connective not open comma]) [round square] number close (?![connective prime close])"
)
NAMED = "[square curly] name | name spelt | spelt_not name"
NUMBERED = """[connective not spelt_not call] open*+ number | open number comma | colon open? number number
    | number [prime close]*+ [connective spelt] [not spelt_not]? number"""
NUMBERED_CLAUSE = (
    "open not? number comma | ^name [colon equals]++ open? [not dash]? number close? [comma stop]? $"
)
EQUATION_NUMBER = "(?<=[operand_end doubtful comma stop]) round number close (?=stop? $)"
# Here `bad_name` is a name that touches what is before it, and so is a factor after a prime, as in a'b.
# A match takes in a whole run of names, since each match costs time.
BESIDE_A_CONNECTIVE = """
    (?: [connective not turnstile] dash? | ^dash (?=. [connective spelt])
        | (?<=[open comma equals colon]) dash (?!. [name bad_name]) )
      open*+ (?: newline (?= [name bad_name] newline ))?
      (?: [name bad_name] connective not? (?=[name bad_name]) ){0,30}
      [name bad_name] (?: prime++ bad_name ){0,30}
    | (?<!prime) [name bad_name] (?: prime++ bad_name ){0,30} (?= [prime close]*+ [connective turnstile] )"""
SPELT_OUT = "spelt_not? [name bad_name] (?: spelt spelt_not? [name bad_name] ){1,20}"
IN_SPELT_BRACKETS = f"""(?<=round) {SPELT_OUT} (?=close spelt spelt_not? round)
    | (?<=close spelt round) {SPELT_OUT} (?=close)"""
A_FACTOR = """(?<!^ open . ) close prime*+ bad_name (?: prime++ bad_name ){0,30}
    | [name bad_name] prime++ (?=[newline close comma])"""
ONLY_WORDS = """(?<![connective not turnstile open])
    doubtful (?: binary doubtful ){1,4} (?![connective turnstile prime])"""
HEADING = "doubtful [number doubtful] colon doubtful (?: and doubtful )? $"
A_FORMULA = (
    "[connective not curly call] | square square | name spelt [name spelt_not round] | spelt_not round"
)


def is_all_formula(tokens: Tokens) -> bool:
    """Whether there is plainly nothing to set aside, as in most long texts."""
    roles = tokens.view(first_role)
    if any(role in roles for role in NOT_PLAIN):
        return False
    if (Kind.NAME in roles and Kind.NUMBER in roles) or roles.count(")") > roles.count("("):
        return False
    if tokens.spellings(Kind.IFF).intersection(DEFINES) or roles.first(LIKE_A_LABEL):
        return False
    has_names_side_by_side = (
        tokens.has(Kind.CALL) or not tokens.has(Kind.BINARY + "{") or "+" in tokens.spellings(Kind.OR)
    )
    return has_names_side_by_side or not roles.first("name (?: operand_start | (?<=operand_end .) )")


def mark_labels(tokens: Tokens) -> Roles:
    labels = label_names(tokens)
    _fill_in_dots(tokens, labels)
    roles_at_first = tokens.view(first_role)
    heading = _heading(tokens, roles_at_first)
    prose = _prose_with_symbols(tokens, roles_at_first) + heading
    known = _beside_a_connective(tokens, prose)
    marks = tokens.view(lambda token: Kind.NAME if token.value in known else first_role(token))
    marks = marks.with_role(prose, Kind.SPELT).with_role(heading, Kind.WORD)
    marks = marks.with_role(marks.each("(?<=operand_end) bullet (?=operand_start)"), Kind.AND)
    is_named = bool(known or marks.first(NAMED) or (tokens.has(Kind.NAME) and not marks.first(NUMBERED)))
    letters = {token.value for token in tokens.of_kind(Kind.NAME) if first_role(token) == Kind.NAME}
    is_named = is_named and not (known | letters <= labels and marks.first(NUMBERED_CLAUSE))
    roles = Roles(tokens, marks, known, is_named, tokens.spellings(Kind.OR) >= {"+"})
    _name_before_equivalence(roles)
    if is_named:
        numbers = (match for match in marks.each(EQUATION_NUMBER) if not tokens[match.start()].touches)
        roles.marks = roles.marks.with_role(numbers, Kind.STOP)
    roles.label(list(roles.marks.each(NUMBERING.format("" if is_named else "(?!$)"))))
    namings = roles.marks.each(NAMING)
    roles.label(
        [match for match in namings if match[0][-1] != Kind.EQUALS or not _is_an_operand(roles, match)]
    )
    _counters(roles, "(?<=[operand_end doubtful]) round (name) close (?=stop? $)", Kind.STOP)
    _in_brackets(roles)
    _lettered(roles)
    _counters(roles, "^(name) (?=[operand_start doubtful dash])")
    if is_named and marks.first("^number (?=[operand_start doubtful]) .* [connective spelt not curly call]"):
        _counters(roles, "^(number) (?=[operand_start doubtful dash])")
    return roles


def _fill_in_dots(tokens: Tokens, labels: set[str]) -> None:
    """In "C1 ∧ … ∧ C4", if C2 and C3 name formulas too."""

    def between(at: int) -> list[Token] | None:
        first, last = (re.fullmatch(r"(\D++)(\d{1,2})", tokens[end].value) for end in (at - 2, at + 2))
        if not (
            first and last and first[1] == last[1] and re.fullmatch(r"[.…⋯]+|\\\w?dots", tokens[at].text)
        ):
            return None
        names = [f"{first[1]}{number}" for number in range(int(first[2]) + 1, int(last[2]))]
        if not (names and labels.issuperset(names)):
            return None
        tokens.source.note(f"The dots were read as {listing(names, 4)}.")
        return [token for name in names for token in (tokens[at - 1], Token(Kind.NAME, name, name))][1:]

    if labels and tokens.has(Kind.JUNK):
        tokens.rewrite("(?<=name [comma and or]) junk (?=[comma and or] name)", between)


def _heading(tokens: Tokens, roles: Shapes) -> list[re.Match[str]]:
    """As in "Problem 2: Davis & Putnam": capitalised words that do not come again, above a formula."""
    line = roles.at(HEADING, 0)
    if not line or not roles.first(A_FORMULA, line.end()):
        return []
    own, later = (
        tokens.distinct(codes) for codes in (tokens.codes[: line.end()], tokens.codes[line.end() :])
    )
    words = {token.value for token in own if token.kind == Kind.NAME}
    is_apart = words.isdisjoint(token.value for token in later) and not any(map(str.islower, words))
    return [line] if is_apart and not tokens.source.is_overruled("heading") else []


def _prose_with_symbols(tokens: Tokens, roles: Shapes) -> list[re.Match[str]]:
    """The sign in "Davis & Putnam" or "CNF → DNF", if the rest of the text has a formula with other names."""
    chains = list(itertools.islice(roles.each(ONLY_WORDS), FEW))
    chains = [chain for chain in chains if tokens[chain.start() + 1].text in SIGNS_IN_PROSE]
    signs = [sign for chain in chains for sign in roles.each("connective", *chain.span())]
    if not chains or len(chains) == FEW or not roles.with_role(signs, Kind.SPELT).first(A_FORMULA):
        return []
    styles = NamingStyle(_beside_a_connective(tokens, signs)).styles
    return [
        sign
        for chain in chains
        if style(tokens[chain.start()].value) not in styles
        and not (roles.at("stop? $", chain.end()) and _stands_alone(tokens, roles, chain))
        for sign in roles.each("connective", *chain.span())
    ]


def _stands_alone(tokens: Tokens, roles: Shapes, chain: re.Match[str]) -> bool:
    at = chain.start()
    if tokens[at].value.islower():
        return not roles.at("atom", at - 1)
    is_a_heading = roles.at("newline doubtful atom", chain.end()) and not at
    has_words = Kind.DOUBTFUL in roles[roles.rfind(Kind.NEWLINE, 0, at) + 1 : at]
    note = f"{tokens.quoted(*chain.span())} was read as a part of the formula."
    return not (is_a_heading or has_words) and tokens.source.guess(note)


def _beside_a_connective(tokens: Tokens, prose: list[re.Match[str]]) -> set[str]:
    def role(token: Token) -> str:
        is_name = token.kind in Kind.NAME + Kind.BAD_NAME
        return (Kind.BAD_NAME if token.touches else Kind.NAME) if is_name else first_role(token)

    factors = f"| {A_FACTOR}" * (tokens.spellings(Kind.OR) == {"+"})
    view = tokens.view(role).with_role(prose, Kind.SPELT)
    matches = view.each(BESIDE_A_CONNECTIVE + factors + f"| {IN_SPELT_BRACKETS}" * (Kind.SPELT in view))
    beside = "".join(map(tokens.codes.__getitem__, itertools.starmap(slice, map(re.Match.span, matches))))
    return {token.value for token in tokens.distinct(beside) if token.kind in Kind.NAME + Kind.BAD_NAME}


def _is_an_operand(roles: Roles, naming: re.Match[str]) -> bool:
    """As b is in "a and b = c", but G is not in "F = … and G = …"."""
    is_after_a_word = roles.marks.at("spelt", naming.start() - 1)
    return bool(is_after_a_word and re.fullmatch("[a-z]+", roles.tokens[naming.start()].value))


def _name_before_equivalence(roles: Roles) -> None:
    tokens, start = roles.tokens, roles.marks.at("[doubtful newline]*+ (name) iff", 0)
    if not start or tokens[start.end(1)].text not in DEFINES:
        return
    name = tokens[start.start(1)].value
    is_usual = name in "φψΦΨF" and tokens.view(lambda token: "1" * (token.value == name)) == "1"
    if is_usual and tokens.source.guess(f"“{name} ≡” was read as a name for the formula. For “iff” write ↔."):
        roles.marks = roles.marks.marked([(start.start(1), start.end(), Kind.LABEL)])


def _in_brackets(roles: Roles) -> None:
    """(1) or (a) before a formula is a label, unless it could be a factor, as in (a) (b ∨ c)."""
    tokens, marks = roles.tokens, roles.marks
    found = marks.each(
        "(?: ^ | (?<=label) ) [round square] atom close (?=[operand_start doubtful label dash])"
    )
    may_touch = roles.is_named and not roles.is_algebra  # after a number
    labels = [
        each for each in found if not tokens[each.end()].touches or (may_touch and Kind.NUMBER in each[0])
    ]
    if not labels:
        return
    names = {tokens[match.start() + 1].text for match in labels}
    if roles.is_named and all(map(str.isdigit, names)):
        roles.label(list(marks.each(NUMBER_IN_BRACKETS)))
        return
    are_all_marked = 1 < len(names) == sum(1 for _ in marks.each("^label*+ operand_start"))
    has_no_other_and = not (tokens.has(Kind.AND + Kind.IMPLIES) or marks.first("(?<!not) curly"))
    could_multiply = has_no_other_and and all(marks[m.end()] == "(" for m in labels)
    could_multiply &= BLANK not in tokens[labels[0].end()].space  # markup parts them, as in (c) $(a ∨ b)$
    could_multiply |= names <= roles.known and names.isdisjoint("aAi")
    is_no_product = (
        roles.is_named
        and not roles.is_algebra
        and marks.first("[connective spelt curly]")
        and not could_multiply
    )
    note = f"{tokens.quoted(*labels[0].span())} and the like were read as labels of their lines."
    if (are_all_marked or is_no_product) and tokens.source.guess(note):
        roles.label(labels)
    elif could_multiply and names.isdisjoint(roles.known) and not are_all_marked:
        tokens.source.note(f"{tokens.quoted(*labels[0].span())} was read as a clause, and not as a label.")


def _lettered(roles: Roles) -> None:
    """a. b. c. or i. ii. iii."""
    found = roles.marks.each("^[name doubtful] stop (?=[operand_start doubtful label])")
    labels = [match for match in found if re.fullmatch("(?i).|[ivx]+", roles.tokens[match.start()].text)]
    first = roles.tokens[labels[0].start()].value if labels else "?"
    if first in "aAiI" and (len(labels) > 1 or first not in roles.known):
        roles.label(labels)


def _counters(roles: Roles, shape: str, role: str = Kind.LABEL) -> None:
    """C1, C2, … with no sign after them are labels if they count up, and their stem is no variable's."""
    found = list(roles.marks.each(shape))
    names = [roles.tokens[match.start(1)].value for match in found]
    first = re.fullmatch(r"(\D*)(\d{1,9})", names[0]) if names[1:] else None
    if not first or (roles.is_algebra and first[1]) or not roles.marks.first("[connective spelt curly call]"):
        return
    if all(roles.marks[match.end()] == Kind.DASH for match in found):
        return  # 1 - a ∨ b
    counts_up = names == [f"{first[1]}{int(first[2]) + count}" for count in range(len(names))]
    others = {token.value for token in roles.tokens.of_kind(Kind.NAME)}.difference(names)
    are_apart = first[1] not in {n.rstrip("0123456789") for n in others} or all(
        "\t" in roles.tokens[match.end()].space for match in found
    )
    if counts_up and roles.known.isdisjoint(names) and are_apart:
        if first[1]:
            roles.source.note(f"{quote(names[0])} and the like were read as labels of their lines.")
        roles.marks = roles.marks.with_role(found, role)
