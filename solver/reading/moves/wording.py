"""Spelling is not the subject: misspelt verbs, and phrases that mean a move."""

import difflib
import functools
import re

VERBS = (
    *("decide", "decision", "guess", "choose", "branch", "split", "assume", "given"),
    *("propagate", "propagation", "unitpropagate", "unitpropagation", "pureliteral"),
    *("conflict", "contradiction", "backtrack", "resolve", "resolution", "resolvent", "explain"),
    *("learn", "learned", "backjump", "restart", "forget", "satisfiable", "unsatisfiable", "unsat"),
)
LITERAL = r"[-¬~!]?\w++"
FIRST = r"(?:first|1st|1)[\s-]*+"
UIP, SOME_UIP = rf"(?P<first>{FIRST})?uip", rf"(?:{FIRST})?uip(?:\s++cut)?"
# "first UIP: b", "(UIP b)", "b is the 1-UIP"
NAMES_A_UIP = [
    re.compile(
        rf"(?i)(?:^\d++[.)]|[(,])?\s*+(?:(?:with|at|the)\s++)*(?<!\w){UIP}(?:\s*+[:=]\s*+|\s++(?:is\s++)?)"
        rf"(?!clause\b)(?P<literal>{LITERAL})(?:\s*+@\d++)?\s*+(?:[).,]|$|(?=;))"
    ),
    re.compile(rf"(?i)(?<![\w¬~-])(?P<literal>{LITERAL})\s++is\s++(?:the\s++|a\s++)?{UIP}\b[.,]?"),
]
PHRASES = [
    (re.compile(pattern, re.I), replacement)
    for pattern, replacement in (
        (rf"\(\s*+{SOME_UIP}\s*+\)|(?<=\S)\s++(?:at|by)\s++(?:the\s++)?{SOME_UIP}\s*+$", ""),
        (rf"\b(?:asserting|{SOME_UIP})\s++clause\b", "learn"),
        (
            r"\b(?:assertion|asserting|back[\s-]?(?:jump|track)\w*|second.highest)\s++level(?:\s++is)?",
            "backjump level",
        ),
        (r"(?<![^;.])\s*+(c_?\d++)\s++(?:is\s++|becomes\s++)?(?:false|violated|empty)\b", r"conflict \1"),
        (r"\b(?:the\s++)?empty\s++clause\b|\bnil\b", "□"),
    )
]
MAY_HAVE_A_PHRASE = re.compile("(?i)uip|clause|level|false|violated|empty|nil")


@functools.lru_cache(maxsize=1000)
def nearest_verb(word: str) -> str | None:
    """The verb that a word such as "propogate" or "UnitPropag" is meant to be."""
    word = word.lower()
    begun = [verb for verb in VERBS if verb.startswith(word)]
    return next(iter(begun or difflib.get_close_matches(word, VERBS, cutoff=0.79)), None)


def in_the_usual_words(line: str) -> str:
    """A UIP that is named inside another move becomes a move of its own, before that one."""
    if len(line) > 1000 or not MAY_HAVE_A_PHRASE.search(line):
        return line
    if uip := next(filter(None, (pattern.search(line) for pattern in NAMES_A_UIP)), None):
        move = f"{'firstuip' if uip['first'] else 'uip'} {uip['literal']}"
        start = line.rfind(";", 0, uip.start()) + 1
        rest = f"{line[start : uip.start()]} {line[uip.end() :]}"
        line = f"{line[:start]}{move};{rest}"
    for pattern, replacement in PHRASES:
        line = pattern.sub(replacement, line)
    return line
