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
from .marked_text import FEW, MarkedText, first_role, label_names
from .vocabulary import LEADS_TO_A_CLAIM

DEFINES = ("≡", "\\equiv")
COUNTED_NAME = r"(?P<stem>\D++)(?P<number>\d{1,2})"  # C12
SIGNS_IN_PROSE = ("&", "+", "*", "→", "->", "AND", "OR", "XOR")
NOT_PLAIN = Kind.DOUBTFUL + Kind.COLON + Kind.EQUALS + Kind.STOP + Kind.BULLET  # roles that suggest prose
NOT_PLAIN += Kind.BAR + Kind.THEREFORE + Kind.JUNK + Kind.DASH

NUMBERING = """(?<![^newline colon equals therefore])
    (?: bullet | atom? number colon | number stop {} | stop ){{1,3}}"""  # •   C 1:   2.
NAMING = """(?<![connective not spelt_not round])
    [name doubtful] prime? (?: round [atom comma]*+ close )? (?: colon equals? | equals )
    | ^name (?: comma name )+ equals (?=doubtful round)"""  # F =   φ(a) :=   x, y = symbols(…)
LIKE_A_LABEL = (  # "(a) b ∨ c"; "b ∨ c (a)"
    "[round square] atom close (?: (?<=^...) operand_start | (?<=operand_end ...) $ ) | ^atom round call"
)
NUMBER_IN_BRACKETS = (  # (2), with no connective beside it
    "(?<![connective not open comma]) [round square] number close (?![connective prime close])"
)
NAMED = "[square curly] name | name spelt | spelt_not name"  # names as variables: "{a", "a or", "not a"
NUMBERED = """[connective not spelt_not call] open*+ number | open number comma | colon open? number number
    | number [prime close]*+ [connective spelt] [not spelt_not]? number"""  # numbers: "¬1", "(1,"
NUMBERED_CLAUSE = (  # "[1, -2]"; "C1 = {-1}"
    "open not? number comma | ^name [colon equals]++ open? [not dash]? number close? [comma stop]? $"
)
EQUATION_NUMBER = "(?<=[operand_end doubtful comma stop]) round number close (?=stop? $)"  # a ∨ b  (2)
TRAILING_COUNTER = "(?<=[operand_end doubtful]) round (name) close (?=stop? $)"  # a ∨ b  (C1)
# The names in "a ∨ ¬b". Here `bad_name` is a name that touches the token before it, and so is a factor after
# a prime, as in a'b. One match takes in a whole run of names, since each match costs time.
BESIDE_A_CONNECTIVE = """
    (?: [connective not turnstile] dash? | ^dash (?=. [connective spelt])
        | (?<=[open comma equals colon]) dash (?!. [name bad_name]) )
      open*+ (?: newline (?= [name bad_name] newline ))?
      (?: [name bad_name] connective not? (?=[name bad_name]) ){0,30}
      [name bad_name] (?: prime++ bad_name ){0,30}
    | (?<!prime) [name bad_name] (?: prime++ bad_name ){0,30} (?= [prime close]*+ [connective turnstile] )"""
SPELT_OUT = "spelt_not? [name bad_name] (?: spelt spelt_not? [name bad_name] ){1,20}"
IN_SPELT_BRACKETS = f"""(?<=round) {SPELT_OUT} (?=close spelt spelt_not? round)
    | (?<=close spelt round) {SPELT_OUT} (?=close)"""  # (rain or snow) and (wet or cold)
A_FACTOR = """(?<!^ open . ) close prime*+ bad_name (?: prime++ bad_name ){0,30}
    | [name bad_name] prime++ (?=[newline close comma])"""  # the c of (a + b)c; the b of b'
ONLY_WORDS = """(?<![connective not turnstile open])
    doubtful (?: binary doubtful ){1,4} (?![connective turnstile prime])"""  # Davis & Putnam
HEADING = "doubtful [number doubtful] colon doubtful (?: and doubtful )? $"  # Question 1: CDCL
A_FORMULA = (  # sure signs of a formula: ∨, {, [[, "a or b", "not ("
    "[connective not curly call] | square square | name spelt [name spelt_not round] | spelt_not round"
)


def is_all_formula(tokens: Tokens) -> bool:
    """Whether there is plainly nothing to set aside, as in most long texts."""
    marks = tokens.view(first_role)
    if any(role in marks for role in NOT_PLAIN):
        return False
    if (Kind.NAME in marks and Kind.NUMBER in marks) or marks.count(")") > marks.count("("):
        return False
    if tokens.spellings(Kind.IFF).intersection(DEFINES) or marks.first(LIKE_A_LABEL):
        return False
    has_names_side_by_side = (
        tokens.has(Kind.CALL) or not tokens.has(Kind.BINARY + "{") or "+" in tokens.spellings(Kind.OR)
    )
    return has_names_side_by_side or not marks.first("name (?: operand_start | (?<=operand_end .) )")


def mark_labels(tokens: Tokens) -> MarkedText:
    labels = label_names(tokens)
    _fill_in_dots(tokens, labels)
    first_marks = tokens.view(first_role)
    words = _heading(tokens, first_marks) + _words_before_a_turnstile(tokens, first_marks, labels)
    prose = _prose_with_symbols(tokens, first_marks) + words
    known = _beside_a_connective(tokens, prose)
    marks = tokens.view(lambda token: Kind.NAME if token.value in known else first_role(token))
    marks = marks.with_role(prose, Kind.SPELT).with_role(words, Kind.WORD)
    marks = marks.with_role(marks.each("(?<=operand_end) bullet (?=operand_start)"), Kind.AND)
    has_names = bool(known or marks.first(NAMED) or (tokens.has(Kind.NAME) and not marks.first(NUMBERED)))
    letters = {token.value for token in tokens.of_kind(Kind.NAME) if first_role(token) == Kind.NAME}
    # In "C1 = {1, -2}" the only name is a label, so the variables are numbers after all.
    has_names = has_names and not ((known | letters) <= labels and marks.first(NUMBERED_CLAUSE))
    text = MarkedText(tokens, marks, known, has_names, is_algebra="+" in tokens.spellings(Kind.OR))
    _name_before_equivalence(text)
    if has_names:
        numbers = (match for match in marks.each(EQUATION_NUMBER) if not tokens[match.start()].touches)
        text.marks = text.marks.with_role(numbers, Kind.STOP)
    text.label(list(text.marks.each(NUMBERING.format("" if has_names else "(?!$)"))))
    namings = text.marks.each(NAMING)
    text.label([match for match in namings if match[0][-1] != Kind.EQUALS or not _is_an_operand(text, match)])
    _mark_counters(text, TRAILING_COUNTER, Kind.STOP)
    _mark_bracketed_labels(text)
    _mark_lettered_labels(text)
    _mark_counters(text, "^(name) (?=[operand_start doubtful dash])")  # C1 a ∨ b
    if has_names and marks.first("^number (?=[operand_start doubtful]) .* [connective spelt not curly call]"):
        _mark_counters(text, "^(number) (?=[operand_start doubtful dash])")  # 1 a ∨ b
    return text


def _fill_in_dots(tokens: Tokens, labels: set[str]) -> None:
    """Replaces the dots of "C1 ∧ … ∧ C4" by C2 ∧ C3, if those name formulas too."""

    def between(at: int) -> list[Token] | None:
        first, last = (re.fullmatch(COUNTED_NAME, tokens[end].value) for end in (at - 2, at + 2))
        are_dots = re.fullmatch(r"[.…⋯]+|\\\w?dots", tokens[at].text)
        if not (first and last and first["stem"] == last["stem"] and are_dots):
            return None
        numbers = range(int(first["number"]) + 1, int(last["number"]))
        names = [f"{first['stem']}{number}" for number in numbers]
        if not (names and labels.issuperset(names)):
            return None
        tokens.source.note(f"The dots were read as {listing(names, 4)}.")
        return [token for name in names for token in (tokens[at - 1], Token(Kind.NAME, name, name))][1:]

    if labels and tokens.has(Kind.JUNK):
        tokens.rewrite("(?<=name [comma and or]) junk (?=[comma and or] name)", between)


def _heading(tokens: Tokens, marks: Shapes) -> list[re.Match[str]]:
    """A first line like "Problem 2: Davis & Putnam": capitalised words that never recur, above a formula."""
    line = marks.at(HEADING, 0)
    if not line or not marks.first(A_FORMULA, line.end()):
        return []
    own, later = tokens.distinct(tokens.codes[: line.end()]), tokens.distinct(tokens.codes[line.end() :])
    words = {token.value for token in own if token.kind == Kind.NAME}
    is_apart = words.isdisjoint(token.value for token in later) and not any(map(str.islower, words))
    return [line] if is_apart and not tokens.source.is_overruled("heading") else []


def _words_before_a_turnstile(tokens: Tokens, marks: Shapes, labels: set[str]) -> list[re.Match[str]]:
    """The "that" of "Show that ⊨ F", which is no premise. An unknown word there stays one, with a warning."""
    found = list(itertools.islice(marks.each("(?<![connective not open]) doubtful (?=turnstile)"), FEW))
    if not found:
        return []
    variables = _beside_a_connective(tokens, list(marks.each("turnstile"))) | labels
    words = []
    for word in (word for word in found if tokens[word.start()].value not in variables):
        name, follows_a_word = tokens[word.start()].value, marks[: word.start()].endswith(Kind.DOUBTFUL)
        if LEADS_TO_A_CLAIM.fullmatch(name):
            words.append(word)
        elif follows_a_word and name.islower():
            tokens.source.doubt(f"The word {quote(name)} before ⊨ was read as a premise.")
    return words


def _prose_with_symbols(tokens: Tokens, marks: Shapes) -> list[re.Match[str]]:
    """The sign in "Davis & Putnam" or "CNF → DNF", if the rest of the text has a formula with other names."""
    chains = list(itertools.islice(marks.each(ONLY_WORDS), FEW))
    chains = [chain for chain in chains if tokens[chain.start() + 1].text in SIGNS_IN_PROSE]
    signs = [sign for chain in chains for sign in marks.each("connective", *chain.span())]
    if not chains or len(chains) == FEW or not marks.with_role(signs, Kind.SPELT).first(A_FORMULA):
        return []
    styles = NamingStyle(_beside_a_connective(tokens, signs)).styles
    return [
        sign
        for chain in chains
        if style(tokens[chain.start()].value) not in styles
        and not (marks.at("stop? $", chain.end()) and _stands_alone(tokens, marks, chain))
        for sign in marks.each("connective", *chain.span())
    ]


def _stands_alone(tokens: Tokens, marks: Shapes, chain: re.Match[str]) -> bool:
    """Whether a chain such as "Rain & Wet" at the end of a line is a formula, and not part of a title."""
    at = chain.start()
    if tokens[at].value.islower():
        return not marks.at("atom", at - 1)
    is_a_heading = marks.at("newline doubtful atom", chain.end()) and not at
    has_words = Kind.DOUBTFUL in marks[marks.rfind(Kind.NEWLINE, 0, at) + 1 : at]
    note = f"{tokens.quoted(*chain.span())} was read as a part of the formula."
    return not (is_a_heading or has_words) and tokens.source.guess(note)


def _beside_a_connective(tokens: Tokens, prose: list[re.Match[str]]) -> set[str]:
    def role(token: Token) -> str:
        if token.kind not in Kind.NAME + Kind.BAD_NAME:
            return first_role(token)
        return Kind.BAD_NAME if token.touches else Kind.NAME

    view, shapes = tokens.view(role).with_role(prose, Kind.SPELT), [BESIDE_A_CONNECTIVE]
    if tokens.spellings(Kind.OR) == {"+"}:
        shapes.append(A_FACTOR)
    if Kind.SPELT in view:
        shapes.append(IN_SPELT_BRACKETS)
    matches = view.each("|".join(shapes))
    beside = "".join(map(tokens.codes.__getitem__, itertools.starmap(slice, map(re.Match.span, matches))))
    return {token.value for token in tokens.distinct(beside) if token.kind in Kind.NAME + Kind.BAD_NAME}


def _is_an_operand(text: MarkedText, naming: re.Match[str]) -> bool:
    """True of the b in "a and b = c", and not of the G in "F = … and G = …"."""
    is_after_a_word = text.marks.at("spelt", naming.start() - 1)
    return bool(is_after_a_word and re.fullmatch("[a-z]+", text.tokens[naming.start()].value))


def _name_before_equivalence(text: MarkedText) -> None:
    """Marks the start of "φ ≡ a ∨ b" as a label, if φ is a usual name for a formula and occurs once."""
    tokens, start = text.tokens, text.marks.at("[doubtful newline]*+ (name) iff", 0)
    if not start or tokens[start.end(1)].text not in DEFINES:
        return
    name = tokens[start.start(1)].value
    is_usual = (
        name in ("φ", "ψ", "Φ", "Ψ", "F")
        and tokens.view(lambda token: "1" if token.value == name else "") == "1"
    )
    if is_usual and tokens.source.guess(f"“{name} ≡” was read as a name for the formula. For “iff” write ↔."):
        text.marks = text.marks.marked([(start.start(1), start.end(), Kind.LABEL)])


def _mark_bracketed_labels(text: MarkedText) -> None:
    """(1) or (a) before a formula is a label, unless it could be a factor, as in (a) (b ∨ c)."""
    tokens, marks = text.tokens, text.marks
    found = marks.each(
        "(?: ^ | (?<=label) ) [round square] atom close (?=[operand_start doubtful label dash])"
    )
    may_touch = text.has_names and not text.is_algebra  # as in (1)p → q
    labels = [
        each for each in found if not tokens[each.end()].touches or (may_touch and Kind.NUMBER in each[0])
    ]
    if not labels:
        return
    names = {tokens[match.start() + 1].text for match in labels}
    if text.has_names and all(map(str.isdigit, names)):
        text.label(list(marks.each(NUMBER_IN_BRACKETS)))
        return
    formula_lines = sum(1 for _ in marks.each("^label*+ operand_start"))
    are_all_marked = len(names) > 1 and len(names) == formula_lines
    has_no_other_and = not (tokens.has(Kind.AND + Kind.IMPLIES) or marks.first("(?<!not) curly"))
    could_multiply = has_no_other_and and all(marks[m.end()] == "(" for m in labels)
    could_multiply &= BLANK not in tokens[labels[0].end()].space  # not (c) $(a ∨ b)$, with markup between
    could_multiply |= names <= text.variables and names.isdisjoint("aAi")
    is_no_product = (
        text.has_names
        and not text.is_algebra
        and marks.first("[connective spelt curly]")
        and not could_multiply
    )
    note = f"{tokens.quoted(*labels[0].span())} and the like were read as labels of their lines."
    if (are_all_marked or is_no_product) and tokens.source.guess(note):
        text.label(labels)
    elif could_multiply and names.isdisjoint(text.variables) and not are_all_marked:
        tokens.source.note(f"{tokens.quoted(*labels[0].span())} was read as a clause, and not as a label.")


def _mark_lettered_labels(text: MarkedText) -> None:
    """Marks the labels of a list that counts a. b. c. or i. ii. iii."""
    found = text.marks.each("^[name doubtful] stop (?=[operand_start doubtful label])")
    labels = [match for match in found if re.fullmatch("(?i).|[ivx]+", text.tokens[match.start()].text)]
    first = text.tokens[labels[0].start()].value if labels else "?"
    if first in "aAiI" and (len(labels) > 1 or first not in text.variables):
        text.label(labels)


def _mark_counters(text: MarkedText, shape: str, role: str = Kind.LABEL) -> None:
    """C1, C2, … with no colon after them are labels if they count up and no variable is a C with a number."""
    found = list(text.marks.each(shape))
    names = [text.tokens[match.start(1)].value for match in found]
    first = re.fullmatch(r"(\D*)(\d{1,9})", names[0]) if len(names) > 1 else None
    if not first or not text.marks.first("[connective spelt curly call]"):
        return
    stem, number = first[1], int(first[2])
    if text.is_algebra and stem:
        return  # x1 (a + b) is a product
    if all(text.marks[match.end()] == Kind.DASH for match in found):
        return  # 1 - a ∨ b
    counts_up = names == [f"{stem}{number + count}" for count in range(len(names))]
    others = {token.value for token in text.tokens.of_kind(Kind.NAME)}.difference(names)
    is_own_stem = stem not in {name.rstrip("0123456789") for name in others}
    are_apart = is_own_stem or all("\t" in text.tokens[match.end()].space for match in found)
    if counts_up and text.variables.isdisjoint(names) and are_apart:
        if stem:
            text.source.note(f"{quote(names[0])} and the like were read as labels of their lines.")
        text.marks = text.marks.with_role(found, role)
