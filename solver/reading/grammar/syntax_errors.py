"""Finds the first place at which the tokens break the grammar, and says what to do."""

from ...basics.errors import InputError, quote
from ...basics.limits import MAX_DEPTH, too_deep
from .kinds import CLOSER, Kind
from .tokens import Tokens

# For `_alternates`: an operand, what comes before one, what comes after one, what joins two, and the rest.
PARTS = {
    "a": Kind.NAME + Kind.NUMBER + Kind.CONSTANT,
    "(": "([{" + Kind.NOT + Kind.CALL,
    ")": ")]}" + Kind.PRIME,
    "-": Kind.BINARY + Kind.TURNSTILE + Kind.COMMA,
    "?": Kind.COLON + Kind.BAR + Kind.THEREFORE + Kind.EQUALS + Kind.STOP + Kind.BULLET,
}
PART_OF_KIND = {ord(kind): part for part, kinds in PARTS.items() for kind in kinds}
NOTHING_BEFORE = "A variable or a bracket is missing before {at}. Add one."
NOTHING_AFTER = "Nothing follows {at}. Add a formula after it, or remove it."
MISPLACED = "{at} does not belong here. Remove it, or start a new line."
EMPTY = "These brackets are empty. Fill them or remove them."
# Shapes that break the grammar. The error is `at` the captured token, and `left` is the match's first token.
ERRORS = {
    "binary (binary)": "A variable is missing between {left} and {at}. Add one, or remove a connective.",
    "([binary not turnstile call]) (?=comma|$)": NOTHING_AFTER,
    r"\A (?!and) ([binary prime])": NOTHING_BEFORE,
    "[not turnstile open comma] ([binary prime])": NOTHING_BEFORE,
    "[binary not turnstile] ([close turnstile prime])": NOTHING_BEFORE,
    "open (comma)": NOTHING_BEFORE,
    "(round) close (?<![and comma square curly call] ..)": EMPTY,
    "operand_end (operand_start)": "A connective is missing between {left} and {at}. Put ∧, ∨ or → there.",
    "([colon bar therefore equals stop bullet])": MISPLACED,
}


def refuse_syntax_errors(tokens: Tokens) -> None:
    kinds = tokens.kinds
    if not kinds.strip(Kind.COMMA):
        raise tokens.source.error(0, "There is no formula yet. Type one, such as (a ∨ ¬b) ∧ (b ∨ c).")
    has_faults = tokens.has(Kind.FOREIGN + Kind.BAD_NAME + Kind.JUNK)
    if has_faults and (fault := kinds.first("foreign") or kinds.first("[bad_name junk]")):
        raise tokens.error(fault.start(), tokens[fault.start()].value)
    if Kind.CALL in kinds and (call := kinds.first("call (?!open)")):
        at = call.start()
        raise tokens.error(at, f"{quote(tokens[at].text)} needs brackets round its formulas.")
    if Kind.NAME in kinds and Kind.NUMBER in kinds:
        raise tokens.error(
            kinds.index(Kind.NUMBER), "Variables have either names or numbers. Give this one a name."
        )
    _check_brackets(tokens)
    errors = {} if _alternates(tokens) else ERRORS
    matches = ((kinds.first(shape), message) for shape, message in errors.items())
    found = [(match.start(match.lastindex or 0), match.start(), text) for match, text in matches if match]
    if found:
        raise _explained(tokens, *min(found, key=lambda error: error[0]))  # the earliest in the text
    if (turnstile := kinds.find(Kind.TURNSTILE)) >= 0:
        _check_conclusion(tokens, turnstile)


def _alternates(tokens: Tokens) -> bool:
    """A fast path: if operands and connectives alternate, none of ERRORS can match."""
    turns = f"-{tokens.kinds.rstrip(Kind.COMMA).translate(PART_OF_KIND)}-"
    return not any(pair in turns for pair in ("aa", "a(", ")a", ")(", "(-", "()", "--", "-)", "?"))


def _explained(tokens: Tokens, at: int, start: int, message: str) -> InputError:
    if tokens.kinds.at("name round", start) and tokens[at].touches:
        return tokens.error(
            start,
            f"{quote(tokens[start].text)} has arguments, like a predicate of first-order logic. "
            "Give each case a variable of its own, such as P_a, or put a connective before the bracket.",
        )
    return tokens.error(
        at, message.format(left=tokens.quoted(start, start + 1), at=tokens.quoted(at, at + 1))
    )


def _check_brackets(tokens: Tokens) -> None:
    # A fast path cancels adjacent pairs. A round removes up to three levels, so what cancels is not too deep.
    unpaired = tokens.kinds.translate({code: None for code in range(128) if chr(code) not in "()[]{}"})
    for _ in range(0 if "(" * MAX_DEPTH in unpaired else MAX_DEPTH // 3):
        before, unpaired = unpaired, unpaired.replace("()", "").replace("[]", "").replace("{}", "")
        if unpaired == before:
            break
    if not unpaired:
        return
    waiting: list[int] = []
    for match in tokens.kinds.each("[open close]"):
        at, text = match.start(), quote(tokens[match.start()].text)
        if match[0] in CLOSER:
            waiting.append(at)
            if len(waiting) > MAX_DEPTH:
                raise tokens.source.locate(too_deep(), next(tokens.places([at]))[0])
        elif not waiting:
            raise tokens.error(at, f"This {text} closes nothing. Remove it, or add the opening bracket.")
        elif match[0] != (expected := CLOSER[tokens.kinds[waiting.pop()]]):
            raise tokens.error(at, f"A “{expected}” must come before this {text}: a bracket is still open.")
    if waiting:
        opener = tokens[waiting[-1]]
        raise tokens.error(
            waiting[-1], f"This {quote(opener.text)} is never closed. Add a “{CLOSER[opener.kind]}”."
        )


def _check_conclusion(tokens: Tokens, turnstile: int) -> None:
    kinds = tokens.kinds
    depth = sum(
        kinds.count(opener, 0, turnstile) - kinds.count(closer, 0, turnstile)
        for opener, closer in CLOSER.items()
    )
    if depth or kinds.count(Kind.TURNSTILE) > 1:
        raise tokens.error(
            turnstile if depth else kinds.index(Kind.TURNSTILE, turnstile + 1),
            "⊨ can stand only once, outside all brackets. Inside a formula, write →.",
        )
    for match in kinds.each("[open close] | comma (?=[^comma])", turnstile):
        depth += (match[0] in CLOSER) - (match[0] in ")]}")
        if not depth and match[0] == ",":
            raise tokens.error(match.end(), "Only one conclusion can follow ⊨. Join the parts with ∧ or ∨.")
