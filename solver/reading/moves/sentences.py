"""Where one statement of a line ends and the next begins."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from .remarks import FILLER, is_a_remark, is_ordinary
from .verbs import ARROW, WORD, verb_in
from .wording import in_the_usual_words, with_its_verb

BRACKET = r"(?P<open>[({\[])|(?P<close>[)}\]])"
SEMICOLON = re.compile(rf"{BRACKET}|(?<!\\);")
# The first full stop of "Try a. Then b", but none of "9. a", "R1. a", "prop. b" or "i.e. b".
FULL_STOP = re.compile(
    r"(?i)^\W*+(?:step\s*+)?[a-z]?\d++\.|\b(?:dec|prop|res|cl|lit|var|lvl|confl|i\.e|e\.g)\."
    r"|(?<=[\w)}\]'])(?P<stop>[.!])(?=\s++(?!(?:true|false|[01tf]|level\s++\d++)\W*+$)[\w¬~-])"
)
# A statement may end at "," or "and", at "->" or "then", and at the space in "c=1 conflict".
BREAK = re.compile(
    rf"(?i){BRACKET}|(?P<comma>(?<!\\),|\band\b|\.\s)|(?P<sequel>{ARROW}|\b(?:then|so|but|hence|thus|therefore)\b)"
    r"|(?<=[\w):])(?<!answer:)(?P<space>\s)\s*+(?=(?:conflict|contradiction|violates|sat)\b)"
)
COMMA_BEFORE_A_VERB = re.compile(rf"(?i){BRACKET}|(?P<comma>(?<!\\),)(?=\s*+(?:{WORD})\b)")
# The "now we" of "now we decide a". An I that no verb follows may be the variable i.
LEAD_IN = re.compile(
    r"(?i)\s*+(?:(?:we|now|next|first|finally|again|where|which|this|there|can|let(?:'s)?|answer:"
    rf"|(?-i:I)(?=\s++(?:{WORD})\b))\s++)*"
)
OPENS_WITH_A_NAME = re.compile(r"\s*+(?:[-¬~!]|not\s)?\s*+(\w++)")  # "¬c (c3)"
REASON = re.compile(r"(?i)\b(?:[cω]_?|clause\s*+)\d++")  # "c3", "clause 3"
NAMES_A_CLAUSE = re.compile(r"=\s*+[({]")  # "ω11 = (¬a)"
GROUP = re.compile(r"[({\[][^(){}\[\]]*+[)}\]]")
# "UP 4 (c2) level 3" has no word but its verb, and no punctuation. Logs are fast because we spot that.
AS_A_SOLVER_WRITES = re.compile(
    r"(?i)(?:(?:decide|propagate|unit|up|conflict|backtrack|resolve|learn|backjump)\b)?"
    r"(?>(?:[-¬~\d =@(){}]++|[a-z](?![a-z])|level\b)*)"
)
# The "∥ F" of a state. Its line stays whole, since an arrow there leads to the next line.
FORMULA_PART = re.compile(r"∥|‖|\\parallel|\|\|\s*F\b")
ASSIGNING = ("decide", "given", "propagate", "pure")
UNDOING = ("backtrack", "backjump", "back")
LONGEST_SENTENCE = 1000


class Phrase(NamedTuple):
    """What the text on one side of a break has of a move."""

    kind: str
    verb_leads: bool
    has_a_literal: bool

    @classmethod
    def of(cls, text: str, variables: frozenset[str]) -> "Phrase":
        verb = verb_in(text := text[:LONGEST_SENTENCE], variables)
        kind = verb.lastgroup if verb and verb.lastgroup != "assign" else ""
        outside = GROUP.sub(lambda group: " " * len(group[0]), text)
        names = [name for name in re.finditer(r"[^\W\dᵈ][^\Wᵈ]*+", outside) if name[0] in variables]
        verb_leads = bool(verb and not (names and names[0].start() < verb.start()))
        return cls(kind or "", verb_leads, bool(names) and not re.search(r"∨|\sv\s", outside))


def parts(line: str, variables: frozenset[str], *, is_a_proof: bool) -> Iterator[tuple[int, str]]:
    """Each statement, with where it starts."""
    if AS_A_SOLVER_WRITES.fullmatch(line):
        yield 0, line
        return
    if not is_a_proof and not FORMULA_PART.search(line):
        line = FULL_STOP.sub(lambda found: ";" if found["stop"] else found[0], line)
    for start, _, sentence in _cut(in_the_usual_words(line), SEMICOLON):
        if FORMULA_PART.search(sentence) or is_a_remark(sentence.strip(), variables):
            yield start, sentence
        else:
            yield from ((start + at, text) for at, text in _statements(sentence, variables, is_a_proof))


def _cut(text: str, breaks: re.Pattern[str]) -> Iterator[tuple[int, re.Match[str] | None, str]]:
    """The stretches between the breaks outside brackets, each with its start and the break before it."""
    depth, start, before = 0, 0, None
    for sign in breaks.finditer(text):
        if sign["open"] or sign["close"]:
            depth = max(0, depth + (1 if sign["open"] else -1))
        elif not depth:
            yield start, before, text[start : sign.start()]
            start, before = sign.end(), sign
    yield start, before, text[start:]


def _statements(sentence: str, variables: frozenset[str], is_a_proof: bool) -> Iterator[tuple[int, str]]:
    is_short = len(sentence) <= LONGEST_SENTENCE
    start, head, gap, link = 0, "", "", ""
    for at, sign, text in _cut(sentence, BREAK if is_short else COMMA_BEFORE_A_VERB):
        gap, link = gap + (sign[0] if sign else ""), (sign and sign.lastgroup) or ""
        if (
            (lead_in := LEAD_IN.match(text))
            and variables.isdisjoint(lead_in[0].split())
            and " uip" not in text.lower()
        ):
            at, text, gap = at + lead_in.end(), text[lead_in.end() :], gap + " "
        if not text.strip():
            continue
        text = with_its_verb(text, variables) if is_short and not is_a_proof else text
        if not head:
            start, head = at, text
        else:
            left, right = Phrase.of(head, variables), Phrase.of(text, variables)
            if (
                left.kind == right.kind in ("conflict", "backjump") and len(head) < 200
            ):  # "c3 is false, conflict"
                head += " " + re.sub(f"(?i){WORD}", "", text, count=1)
            elif _comments_on(left, text, variables):
                pass
            elif (
                is_a_remark(head, variables)
                or is_a_remark(text, variables)
                or (
                    _starts_a_proof_line(left, right)
                    if is_a_proof
                    else _starts_a_move(head, left, link, text, right, variables)
                )
            ):
                yield start, head
                start, head = at, text
            else:
                head += gap + text
        gap = ""
    yield start, head


def _comments_on(left: Phrase, text: str, variables: frozenset[str]) -> bool:
    """As in "backtrack, both values of b tried". It may name variables, since none is set there."""
    words = re.findall(r"\w+|\S", text.rstrip(". "))
    own = [word for word in words if word not in variables]
    return (
        left.kind in (*UNDOING, "sat", "unsat")
        and all(is_ordinary(word, variables) for word in own)
        and sum(not FILLER.fullmatch(word) for word in own) > 1
        and not verb_in(text, variables)
    )


def _has_a_reason(text: str, variables: frozenset[str]) -> bool:
    return not variables.issuperset(REASON.findall(text))


def _starts_a_proof_line(left: Phrase, right: Phrase) -> bool:
    return right.kind in ("sat", "unsat") or (left.kind == right.kind == "resolve" and right.verb_leads)


def _starts_a_move(
    head: str, left: Phrase, link: str, text: str, right: Phrase, variables: frozenset[str]
) -> bool:
    if link == "space":
        return "=" in head and left.has_a_literal and left.kind in ("", *ASSIGNING, *UNDOING)
    if right.kind and (left.kind or (right.kind in UNDOING and NAMES_A_CLAUSE.search(head))):
        return True
    if right.kind in (*ASSIGNING, "backtrack"):  # the verb may be the head's own, as in "a=1, decision"
        is_its_own = right.verb_leads or link == "sequel" or _has_a_reason(head, variables)
        return left.has_a_literal and right.has_a_literal and is_its_own
    if right.kind == "conflict" and link == "comma" and not left.kind:  # "¬a, ¬d, conflict" lists the clause
        return left.has_a_literal and ("=" in head or _has_a_reason(head, variables))
    if right.kind:
        return left.has_a_literal and right.kind not in ("resolve", "learn")
    if not (name := OPENS_WITH_A_NAME.match(text)) or name[1] not in variables or not right.has_a_literal:
        return False
    if left.kind in ("decide", "pure", *UNDOING):  # which take no reason, and force what follows
        is_over = link == "sequel" or not left.verb_leads or ("=" in text and left.kind in UNDOING)
        return _has_a_reason(text, variables) or (left.has_a_literal and is_over)
    return left.kind == "conflict" and link == "sequel" and ("=" in text or _has_a_reason(head, variables))
