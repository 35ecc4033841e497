"""The parts of a statement: literals, levels and bracketed groups, in the spellings that formulas take."""

import functools
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from ...basics.errors import quote
from ...basics.limits import MAX_NAME_LENGTH
from ..grammar.kinds import Kind
from ..grammar.symbols import KINDS, LATEX_LETTERS
from ..names import OVERBARS, SUBSCRIPTS, canonical
from ..source import INVISIBLE
from .move import UnreadableError


def _any_of(*kinds: str) -> str:
    spellings = sorted((each for each, kind in KINDS.items() if kind in kinds), key=len, reverse=True)
    return "|".join(
        re.escape(each) + (r"\b" if each.isalpha() else "(?![a-zA-Z])" if each[-1].isalpha() else "")
        for each in spellings
    )


SIGN = rf"(?:{_any_of(Kind.NOT)}|[−–])"
LETTER = rf"(?:[^\Wᵈ]|[\u0300-\u036f]|,(?=[{SUBSCRIPTS}]))"
NAME = rf"(?:_\{{[^{{}}]{{0,40}}\}}|_\([\w, ]{{1,40}}\)|{LETTER}|(?<=[^\W_])\.(?=[^\W_]))+"
EQUALS = r"(?::?=|↦|←|<-|\\mapsto|\\gets)\s*|(?:to|is|as)\s+(?=true|false)"
VALUE = r"(?P<true>1|true|t|⊤|\\top)|0|false|f|⊥|\\bot"
PIECE = re.compile(
    rf"""(?:@|\b(?:level|lvl|dl)\b\s*[=:]?)\s*(?P<level>[0-9]{{1,9}}(?:\^?[dᵈ])?)(?!\w)
    | \bclause\s*(?P<clause>[0-9]{{1,9}})(?!\w)
    | (?P<open>[({{\[⟨]) | (?P<close>[)}}\]⟩])
    | (?P<before>[•∙◦□]\s*|\\bullet\s*)? (?P<signs>(?:{SIGN}\s*){{0,20}})\+? (?P<name>{NAME})
      (?P<primes>['′]*+) (?:\s*(?:{EQUALS})(?P<value>{VALUE})(?![^\Wᵈ]))?
      (?P<after>ᵈ|\^d\b|\^?[•∙*](?!\S))?
    | (?P<empty>{_any_of(Kind.FALSE, Kind.EMPTY_SET)})
    | (?P<gap>{_any_of(Kind.IMPLIES, Kind.OR)}|[,:;=.^·←]|<-)
    | (?P<other>\S)""",
    re.I | re.X,
)
OR = r"[∨|]|\\(?:lor|vee)\b|\\/"
JOINED = rf"(?:{SIGN}\s*){{0,3}}{NAME}'*(?:\s*(?:{OR})+\s*(?:{SIGN}\s*){{0,3}}{NAME}'*)+"
DISJUNCTION = re.compile(rf"\(\s*({JOINED})\s*\)|(?<!\w)({JOINED})")
MARKS = re.compile(r"[ᵈ•□]|\^d")  # in a trail, | parts the levels
BRACKET = re.compile(r"[(){}\[\]⟨⟩]")
REWRITES = [
    (re.compile(pattern, re.I), replacement)
    for pattern, replacement in (
        (rf"[$`{INVISIBLE}\u200b-\u200d]|\\(?:left|right)\b|\\(?=[{{}}_])", ""),
        (r"\\[,;: \\]|\\q?quad\b|&(?=\s*$)", " "),
        (r"\\(?:mathrm|mathit|text|textit|mathsf)\{([^{}]*)\}", r"\1"),
        (r"\^\{(?:d|\\bullet)\}|\^\\bullet", "ᵈ"),
        (rf"({SIGN})\s*[({{]\s*((?:¬\s*)*{NAME})\s*[)}}]", r"¬\2"),
        (rf"(?<![\w_])\{{(¬?\s*{NAME})\}}ᵈ", r"\1ᵈ"),
    )
]
NEEDS_REWRITING = re.compile(rf"[\\$`^{INVISIBLE}\u200b-\u200d]|{SIGN}\s*[({{]", re.I)


class Piece(NamedTuple):
    kind: str  # "name", "level", "clause", "group", "empty" or "other"
    text: str  # a name in its one spelling; a group with its brackets
    sign: int = 1
    is_bare: bool = False  # a name with nothing around it, so perhaps a word or a clause's name
    is_marked: bool = False  # as a decision


def plainly(text: str) -> str:
    """Without what LaTeX and Markdown add, and with ¬x for each way of putting x in a negation."""
    if NEEDS_REWRITING.search(text):
        text = re.sub(r"\\[a-zA-Z]+", lambda command: LATEX_LETTERS.get(command[0], command[0]), text)
        for pattern, replacement in REWRITES:
            text = pattern.sub(replacement, text)
    return text


def with_clauses_in_braces(text: str) -> str:
    """Literals with ∨ between them are one clause, with round brackets or none."""
    if not re.search(OR, text) or MARKS.search(text) or "{" in re.sub(r"_\{", "", text) or len(text) > 2000:
        return text
    return DISJUNCTION.sub(lambda found: f" {{{found[1] or found[2]}}} ", text)


def pieces(text: str) -> Iterator[Piece]:
    at = 0
    while match := PIECE.search(text, at):
        at = match.end()
        if match["name"]:
            yield _named(match[0])
        elif match["open"]:
            at = _end_of_group(text, at)
            yield Piece("group", text[match.start() : at])
        elif match["close"]:
            raise UnreadableError(f"The bracket {match[0]} closes nothing.")
        elif level := match["level"]:  # in ¬x1@1d, the d marks a decision
            yield Piece("level", level.rstrip("^dDᵈ"), is_marked=not level.isdigit())
        elif (kind := match.lastgroup or "") != "gap":
            yield Piece(kind, match[kind])


def _end_of_group(text: str, start: int) -> int:
    depth = 1
    for bracket in BRACKET.finditer(text, start):
        depth += 1 if bracket[0] in "({[⟨" else -1
        if depth > 20:
            raise UnreadableError("The brackets are nested too deeply. Write a clause as {a ¬b}.")
        if not depth:
            return bracket.end()
    raise UnreadableError(f"The bracket {text[start - 1]} is not closed on this line.")


@functools.lru_cache(maxsize=50_000)
def _named(written: str) -> Piece:
    match = PIECE.match(written)
    if not match or len(written) > 2 * MAX_NAME_LENGTH:
        raise UnreadableError(f"{quote(written)} is too long for a literal.")
    spelling = unicodedata.normalize("NFD", match["name"])
    is_barred = any(bar in spelling for bar in OVERBARS)
    negations = len(re.findall(SIGN, match["signs"], re.I)) + len(match["primes"]) + is_barred
    negations += bool(match["value"]) and not match["true"]
    name = canonical(re.sub(f"[{OVERBARS}]", "", spelling))
    is_bare = written == match["name"] and not is_barred
    if is_bare and name.casefold() in ("false", "emptyset"):
        return Piece("empty", name)
    return Piece("name", name, -1 if negations % 2 else 1, is_bare, bool(match["before"] or match["after"]))
