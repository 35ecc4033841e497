"""From a text to its statements, each with the word that names its move. To add a synonym, add it here."""

import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple

# A space stands for any spacing, a hyphen, an underscore or nothing.
WORDS = {
    "decide": "decide[ds]?|deciding|decision|guess(?:e[ds])?|choose|chose|choice|pick|branch(?:ing)?"
    "|split(?:ting)?|assume|try|dec",
    "given": "given",
    "propagate": "(?:unit )?prop(?:agat(?:e[ds]?|ion|ing))?|unit(?: (?:clause|rule|literal))?|up|bcp"
    "|impl(?:y|ie[ds]|ication)|force[ds]?|deduced?|assert(?:ed)?|infer(?:red)?",
    "pure": "pure(?: lit(?:eral)?)?(?: (?:rule|elimination))?|ple?",
    "conflict": "conflict|contradiction|clash|falsified",
    "backtrack": "back track(?:ing|ed)?|flip(?:ped)?",
    "resolve": "resolved?|resolution|resolvent|explain|res",
    "learn": "learn(?:ed|t|s)?|lemma",
    "backjump": "back jump(?:ing|ed)?|jump(?: back)?|back",
    "restart": "restart",
    "forget": "forget|delete|drop",
    "sat": "(?:s )?sat(?:isfiable)?|success",
    "unsat": "(?:s )?unsat(?:isfiable)?|fail(?:ed|ure| state)?",
    "assign": "assign|set",
}
WORD = "|".join(f"(?P<{kind}>{words})".replace(" ", r"[\s_-]*") for kind, words in WORDS.items())
NUMBERING = r"(?:step\s*)?(?:\(\d+\)|\[\d+\]|\d+\s*[.):])"
ARROW = r"[⟹⇒→]|=+>|->|\\(?:Long)?[Rr]ightarrow"
# What follows a word shows that it is a variable after all, as in "unit = 0".
LEADING = re.compile(
    rf"(?:(?:{NUMBERING}|(?:step\s*)?\d+\s|[-*•>–]|{ARROW})\s*)*(?:{WORD})(?![\w^'])(?!\s*:?=)[\s:]*", re.I
)
TRAILING = re.compile(rf"(?<![\w¬~!-])(?:{WORD})(?![\w^'])(?!\s*:?=)", re.I)
OPENING = re.compile(rf"(?:{NUMBERING}\s+|{ARROW}\s*|(?:M|trail)\s*[:=](?!\s*[01]\s*(?:@|$))\s*)*", re.I)
COMMENT = re.compile(r"#|//|%")
# As SAT solvers print them, beside their moves.
SOLVER_LINE = re.compile(r"c(?:\s|$)|v(?:\s+-?\d+)+\s*$")
FORMULA_PART = re.compile(r"∥|‖|\\parallel|\|\|\s*F\b")
CONNECTIVE = re.compile(r"[|∨→↔,]|<?->|(?:or|v|implies)\s|.*(?:[&∧]|\band\b)")
BRACKET_OR_SEMICOLON = re.compile(r"[;(){}\[\]]")


class Statement(NamedTuple):
    line: int
    column: int
    kind: str  # empty if it names no move
    rest: str


def statements(number: int, line: str, variables: frozenset[str]) -> Iterator[Statement]:
    if SOLVER_LINE.match(line) and line[0] not in variables:
        return
    line = COMMENT.split(line, maxsplit=1)[0]
    for start, part in _parts(line) if ";" in line else [(0, line)]:
        if written := part.strip():
            column = start + len(part) - len(part.lstrip()) + 1
            yield Statement(number, column, *_kind_and_rest(written, variables))


def _parts(line: str) -> Iterator[tuple[int, str]]:
    depth = start = 0
    for sign in BRACKET_OR_SEMICOLON.finditer(line):
        if sign[0] != ";":
            depth = max(0, depth + (1 if sign[0] in "({[" else -1))
        elif not depth and line[sign.start() - 1 : sign.start()] != "\\":
            yield start, line[start : sign.start()]
            start = sign.end()
    yield start, line[start:]


def _kind_and_rest(written: str, variables: frozenset[str]) -> tuple[str, str]:
    formula = FORMULA_PART.search(written)  # in M ∥ F, the trail says it all
    written = written[: formula.start()] if formula else written
    if word := LEADING.match(written):
        kind = word.lastgroup or ""
        return "" if formula or kind == "assign" else kind, written[word.end() :]
    written = OPENING.sub("", written, count=1)
    if written in ("⊥", "↯", "□"):
        return "conflict", ""
    word = next((each for each in TRAILING.finditer(written) if each[0] not in variables), None)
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
