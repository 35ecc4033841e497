"""From a text to its statements, each with the word that names its move."""

import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple

from .layout import without_layout
from .remarks import is_a_remark, without_remarks
from .sentences import FORMULA_PART, parts
from .verbs import ARROW, TRAILING, WORD, verb_in
from .wording import nearest_verb

NUMBERING = r"(?:step\s*)?(?:\(\d+\)|\[\d+\]|\d+\s*[.):])"
# What follows a word shows that it is a variable after all, as in "unit = 0".
LEADING = re.compile(
    rf"(?:(?:{NUMBERING}|(?:step\s*)?\d+\s|[-*•>–]|{ARROW})\s*)*(?:{WORD})(?![\w^'])(?!\s*:?=)[\s:]*", re.I
)
OPENING = re.compile(rf"(?:{NUMBERING}\s+|{ARROW}\s*|(?:M|trail)\s*[:=](?!\s*[01]\s*(?:@|$))\s*)*", re.I)
COMMENT = re.compile(r"#|//|%")
# As SAT solvers print them, beside their moves.
SOLVER_LINE = re.compile(r"c(?:\s|$)|v(?:\s+-?\d+)+\s*$")
SURELY_A_COMMENT = re.compile(r"c\s+(?!(?:by|because|from|is|to|true|false)\b)([^\W\d]\w+)", re.I)
LEVEL_FIRST = re.compile(
    r"\[?(?:decision\s+)?(?:level|lvl|dl)\s*[=:]?\s*([0-9]{1,9})\s*[\]:]+\s*(?=\S)", re.I
)
A_VERB = re.compile(WORD, re.I)
FIRST_WORD = re.compile(rf"(?:{NUMBERING}\s*|[-*•]\s+|unit[\s-]+)*([a-z]{{4,30}})\b", re.I)
LINE_NUMBER = re.compile(r"[(\[]?([0-9]{1,9})\s*[.):\]]\s")
RULE_OF_A_STATE = ("decide", "propagate", "pure")
CONNECTIVE = re.compile(r"[|∨→↔,]|<?->|(?:or|v|implies)\s|.*(?:[&∧]|\band\b)")


class Statement(NamedTuple):
    line: int
    column: int
    kind: str  # empty if it names no move, and "remark" if it only comments
    rest: str
    is_a_state: bool = False  # it is written M ∥ F, and `kind` is the rule that assigned M's last literal
    starts_with_its_verb: bool = False
    number: int | None = None  # as in "9. resolve …"
    misspelt: tuple[str, str] | None = None  # its verb as written, and as read


def statements(
    number: int, line: str, variables: frozenset[str], *, is_a_proof: bool = False
) -> Iterator[Statement]:
    comment = SURELY_A_COMMENT.match(line)
    if (SOLVER_LINE.match(line) and line[0] not in variables) or (comment and comment[1] not in variables):
        return
    line = without_layout(COMMENT.split(line, maxsplit=1)[0], variables)
    for start, part in parts(line, variables, is_a_proof=is_a_proof):
        if is_a_remark(written := part.strip(), variables):
            yield Statement(number, start + 1, "remark", written)
        elif written:
            written, misspelt = _with_its_verb_corrected(written, variables)
            statement = _statement(number, start + len(part) - len(part.lstrip()) + 1, written, variables)
            numbered = LINE_NUMBER.match(written)
            yield statement._replace(
                starts_with_its_verb=_has_its_word(written),
                number=int(numbered[1]) if numbered else None,
                misspelt=misspelt,
            )


def _with_its_verb_corrected(written: str, variables: frozenset[str]) -> tuple[str, tuple[str, str] | None]:
    word = FIRST_WORD.match(written)
    if not word or word[1] in variables or A_VERB.fullmatch(word[1]) or not (verb := nearest_verb(word[1])):
        return written, None
    return written[: word.start(1)] + verb + written[word.end() :], (word[1], verb)


def _has_its_word(text: str) -> bool:
    level = LEVEL_FIRST.match(text := text.strip())
    return bool(LEADING.match(text, level.end() if level else 0))


def _statement(line: int, column: int, written: str, variables: frozenset[str]) -> Statement:
    level = LEVEL_FIRST.match(written)
    written = written[level.end() :] if level else written
    if formula := FORMULA_PART.search(written):
        kind, trail = _kind_and_rest(written[: formula.start()], variables)
        # A rule after an arrow leads to the next line.
        named = TRAILING.search(re.split(ARROW, written[formula.end() :])[0])
        kind = kind or (named and named.lastgroup) or ""
        return Statement(line, column, kind if kind in RULE_OF_A_STATE else "", trail, is_a_state=True)
    kind, rest = _kind_and_rest(written, variables)
    kind, rest = kind.replace("_", "-"), without_remarks(kind, rest, variables)
    # Before any other move, a log may mean the level that it leaves.
    return Statement(line, column, kind, f"{rest} @{level[1]}" if level and kind == "given" else rest)


def _kind_and_rest(written: str, variables: frozenset[str]) -> tuple[str, str]:
    if word := LEADING.match(written):
        return "" if word.lastgroup == "assign" else word.lastgroup or "", written[word.end() :]
    written = OPENING.sub("", written, count=1)
    if written in ("⊥", "↯", "□"):
        return "conflict", ""
    word = verb_in(written, variables)
    if not word or word.lastgroup == "assign":
        return "", written
    return word.lastgroup or "", f"{written[: word.start()]} {written[word.end() :]}"


def looks_like_moves(text: str) -> bool:
    """Whether most of its first statements begin with a move, and do not go on as a formula would."""
    lines = text[:20_000].split("\n")
    every = (each for number, line in enumerate(lines, 1) for each in statements(number, line, frozenset()))
    first = list(itertools.islice(every, 50))
    named = [
        each
        for each in first
        if LEADING.match(lines[each.line - 1], each.column - 1) and not CONNECTIVE.match(each.rest)
    ]
    return 2 * len(named) > len(first) and any(each.rest or each.kind == "conflict" for each in named)
