"""Words that comment on the moves. Whatever could be a variable, a value or a doubt is no such word."""

import functools
import itertools
import re

from .verbs import verb_in

FILLER = re.compile(
    "(?P<reason>antecedent|because|by|due|from|reason|since|using|via)|and|as|at|clause|decision|detected|found"
    "|get|gives|giving|in|is|lit|literal|of|on|the|then|to|var|variable|with|yields|0|ε"
    "|so|hence|thus|therefore|we|now|formula|result|model|rule|becomes|are|all|clauses|satisfied|assignment|that|set",
    re.I,
)
SMALL_WORD = re.compile("(?i)ok|be|it|do|my|done|works|fine|good|qed|stop|analysis|again|here|occurs|reached")
# Skipping these would change what is claimed, as in "decide a negatively" or "sat, maybe".
MEANINGFUL = re.compile(
    "(?i)true|false|neg.*|zero|off|opposite|other|no|not|never|cannot|maybe|perhaps|probably|might|would|could"
    "|unless|wrong|instead|empty.*|top|bot|level|lvl|premise|axiom|avoid.*|unlikely|impossible"
)
# "No unit clauses left", "no conflict yet", "all clauses are true"
NOTHING_TO_DO = re.compile(
    r"(?i)(?:(?:there\s++)?(?:is|are)\s++)?no(?>(?:\s++(?:more|new|further|unit|units|pure|or|clauses?|literals?|propagations?|conflicts?|left|yet))+)\W*+"
    r"|(?:all|every)\s++clauses?(?>(?:\s++(?:are|is|now|true|satisfied))*)\W*+"
)
TOKEN = re.compile(r"(?i)level\s++\d++|\w++|[^\w\s,.:!|]")
ASIDE = re.compile(r"\(([^()]++)\)|(?:<-|←)(.*)")  # "(skipping level 2)", "<- asserting"
LAST_WORDS = re.compile(
    r"(?>(?:(?:^|[\s,.:]++)[^\W\d_]{2,}+)+)[\s.!]*+$"
)  # the "as before" of "c3 as before"
# The reason for a level: "to 1, because b is set there", "to level 1 (the level of b)"
WHY_THIS_LEVEL = re.compile(r"(?i)(?<=\d)[\s,]*+(?:(?:because|since)\b.*|\(the\s[^()]*+\))")
NEED_NO_OPERAND = ("conflict", "backtrack", "backjump", "back", "restart", "sat", "unsat")
ARTICLE = re.compile(r"(?<![\w¬~!-])a\s++$")  # the a of "a good choice"
MAY_BE_PROSE = re.compile(r"\b(?!level\b)[^\W\d_]{2}")
HAS_AN_OPERAND = re.compile(r"(?i)(?<!level )(?<!\d)\d|[=¬]")  # "c3" or "¬p", but not "level 3"
LONGEST_WITH_REMARKS = 300


@functools.lru_cache(maxsize=8)
def _has_long_names(variables: frozenset[str]) -> bool:
    return any(len(name) > 2 and name.isalpha() for name in variables)


def _is_known(word: str) -> bool:
    return bool(SMALL_WORD.fullmatch(word) or FILLER.fullmatch(word))


def is_ordinary(word: str, variables: frozenset[str]) -> bool:
    """Where variables have names such as "rain", any unknown word may be a misspelt one."""
    if not word.isalpha() or {word, word.lower(), word.upper()} & variables or MEANINGFUL.fullmatch(word):
        return False
    return _is_known(word) or (len(word) > 2 and not _has_long_names(variables))


def _is_prose(text: str, variables: frozenset[str]) -> bool:
    """Whether it has nothing of a move. Words such as "at level 2" or "by" may still belong to one."""
    words = [word for word in TOKEN.findall(text) if len(word.split()) == 1]
    return (
        all(is_ordinary(word, variables) for word in words)
        and not all(map(FILLER.fullmatch, words))
        and not verb_in(text, variables)
    )


def is_a_remark(text: str, variables: frozenset[str]) -> bool:
    """One unknown word on its own is none: it is more likely a verb that we do not know."""
    if len(text) > LONGEST_WITH_REMARKS or HAS_AN_OPERAND.search(text):
        return False
    is_enough = " " in text or SMALL_WORD.fullmatch(text.rstrip(".!:"))
    return bool(NOTHING_TO_DO.fullmatch(text) or (is_enough and _is_prose(text, variables)))


def without_remarks(kind: str, rest: str, variables: frozenset[str]) -> str:
    """What follows a verb, without its asides and without the ordinary words after its operands."""
    if len(rest) > LONGEST_WITH_REMARKS or not MAY_BE_PROSE.search(rest):
        return rest
    shorter = ASIDE.sub(lambda aside: "" if _is_prose(aside[1] or aside[2], variables) else aside[0], rest)
    shorter = WHY_THIS_LEVEL.sub("", shorter) if kind in ("backjump", "back") else shorter
    if not kind or not (last := LAST_WORDS.search(shorter)):
        return shorter
    words = list(re.finditer(r"\w+", last[0]))
    skipped = list(itertools.takewhile(lambda word: is_ordinary(word[0], variables), reversed(words)))
    kept = shorter[: last.start() + skipped[-1].start()] if skipped else shorter
    if any(not is_ordinary(word, variables) for word in TOKEN.findall(kept)):
        return shorter if ARTICLE.search(kept) else kept.strip()
    # With no operand, an unknown word may be the point, as in "backtrack twice".
    return "" if kind in NEED_NO_OPERAND and all(map(_is_known, TOKEN.findall(shorter))) else shorter
