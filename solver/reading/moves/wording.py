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
        rf"(?!clause\b)(?P<literal>{LITERAL})(?:\s*+@\d++)?\s*+(?:[).,]|$|(?=;|(?:so|and)\s))"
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
        (r"\bsatisfies\s++(?:all|every)\s++clauses?", ""),
        (r"\b(?:must|has\s++to)\s++be(?=\s++(?:true|false))", "is"),  # b must be true
        (r"\s++instead(?=\W*+$)", ""),  # b = 0 instead
        (r"(=\s*+\w++)\s*+\((conflict\b[^()]*+)\)", r"\1, \2"),  # c=1 (conflict, c4)
        (r"^\s*+new\s++clause\b", "learn"),
        (r"\b(to\s++dl)(?=\d)", r"\1 "),  # to DL2
        (r"(?<![\w¬~!-])a\s++(?=variable\b)", ""),  # "pick a variable" names none
        # In "which gives a conflict", the a is no variable.
        (
            r"\b(?:(?:which|this|there|we)\s++)?(?:is|gets?|gives|have|causes|leads\s++to)\s++a\s++"
            r"(?=conflict\b(?!\s++clause)|contradiction)",
            ", ",
        ),
        (r"[✗✘×❌]\s*+(?=$|[(\[]?(?:c|clause\s*+)\d)", ", conflict "),  # c=1 ✗ (c4)
        (r"\b(?:the\s++)?empty\s++clause\b|\bnil\b", "□"),
    )
]
MAY_HAVE_A_PHRASE = re.compile("(?i)uip|clause|level|nil|a con|\\(con| be |instead|to dl|a var|[✗✘×❌]")
# "c4 is now false", "clause 4 fails", "(¬a ∨ b) is violated"
FALSE_CLAUSE = re.compile(
    r"(?i)(?<![^.:)])\s*+(?P<clause>(?:c_?|clause\s*+c?)\d++|\([^()]+[∨|+v ][^()]++\))\s++"
    r"(?>(?:(?:is|becomes|now)\s++)*)(?:false|violated|empty|fails|unsatisfied)\b"
)
START_OF_AN_ANALYSIS = re.compile(
    r"(?i)^\s*+start\s++(?:from|with)\s++(?=c\d++\s*+=\s*+[({])"
)  # "start from c7 = (…)"
SHORT_FORMS = {"bt": "backtrack", "bj": "backjump", "case": "decide", "confl": "conflict"}
# "BT", "Case 2:", and the "D:" or "d2:" of "d2: ¬b"
SHORT_FORM = re.compile(
    r"(?i)\b(?P<word>bt|bj|case|confl)\b(?:\s++\d++:)?"
    r"|^\s*+(?:\d++[.)]\s*+)?(?P<d>d\d*+):(?=\s*+[-¬~!]?(?P<variable>\w++)(?:\s*+=\s*+\w++)?\s*+$)"
)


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


def with_its_verb(text: str, variables: frozenset[str]) -> str:
    """Puts in the usual verb for a false clause or a short form, unless that is a variable's name."""

    def in_full(short: re.Match[str]) -> str:
        if short["word"]:
            return short[0] if short["word"] in variables else SHORT_FORMS[short["word"].lower()]
        return "decide" if short["d"] not in variables and short["variable"] in variables else short[0]

    text = START_OF_AN_ANALYSIS.sub("conflict ", text)
    if (false := FALSE_CLAUSE.search(text)) and false["clause"] not in variables:
        return f"{text[: false.start()]} conflict {false['clause']}{text[false.end() :]}"
    return SHORT_FORM.sub(in_full, text)
