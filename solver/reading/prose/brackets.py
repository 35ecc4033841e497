"""After this pass, the outline hides what the brackets of a formula hold, so nothing is cut out of them.
Other brackets are words, as round a remark, or wrappers, as in dpll([[a, ~b]])."""

import re
from collections.abc import Iterator

from ..grammar.kinds import CLOSER, Kind
from ..grammar.shapes import Shapes, Stretch
from ..names import IDEOGRAPHS, is_in_alphabetical_order
from .marked_text import MarkedText

# Signs that brackets hold a formula, as (a ∨ b), (a or b), (a') and [[a], [b]] do.
SHOWS_A_FORMULA = """[connective not call turnstile constant] | prime close
    | (?<!^) curly | curly close | open [^close]*+ close comma newline* open
    | operand_end spelt operand_start | spelt_not [name round] | spelt (?: round | spelt_not doubtful )"""
PROSE = "doubtful [atom stop] | [name number] doubtful"  # two words side by side
SPELT_OUT = "spelt_not? atom (?: spelt spelt_not? atom )+"  # rain or not snow
LONE_CALL = "^doubtful round atom (?: comma atom )+ close $"  # AtMostOne(a, b, c)
UNKNOWN_LAYOUT = """^curly* (junk) (?: [curly doubtful junk] | $ (?!newline+ [name not round]) )
    (?!.* [connective not turnstile]) .*"""  # a line with an unknown LaTeX command, such as \vfill


def mark_brackets(text: MarkedText) -> dict[int, int]:
    """Returns where each bracket closes."""
    if Kind.JUNK in text.marks and text.marks.first("connective"):
        lines = text.marks.each(UNKNOWN_LAYOUT)
        layout = (
            line
            for line in lines
            if re.fullmatch(r"\\(?!.*dots|neg|lnot|bar|over)\w++", text.tokens[line.start(1)].text)
        )
        text.marks = text.marks.with_role(layout, Kind.WORD)
    closers = _pair_brackets(text)
    text.outline = text.marks.marked(_roles_of_brackets(text, closers))
    return closers


def _pair_brackets(text: MarkedText) -> dict[int, int]:
    """A bracket that closes nothing, as in "a)", makes a label."""
    closers, waiting, labels = {}, [], []
    for bracket in text.marks.each("[open close]"):
        at = bracket.start()
        if bracket[0] in CLOSER:
            waiting.append(at)
        elif waiting:
            closers[waiting.pop()] = at
        elif label := text.marks.at("(?<![connective not spelt_not open comma]) atom round_close", at - 1):
            labels.append(label)
    text.label(labels)
    return closers


def _roles_of_brackets(text: MarkedText, closers: dict[int, int]) -> Iterator[Stretch]:
    marks, done, has_connectives = text.marks, 0, text.marks.first("[connective spelt]")
    for start, end in sorted(closers.items()):
        if start < done:
            continue
        inside, function = Shapes(marks[start : min(end + 1, start + 400)]), _function_before(text, start)
        is_formula = bool(inside.first(SHOWS_A_FORMULA))
        call_start = start - 1 if function else start
        if _is_an_operand(text, start, end, function):
            yield call_start, start, Kind.NAME
            opener: str = Kind.GROUP
        elif function and (is_formula or inside.at("round [square curly]", 0)):
            yield from [(start - 1, start + 1, Kind.WRAPPER), (end, end + 1, Kind.WRAPPER)]
            continue
        elif is_formula and (has_connectives or inside[0] == "(") and _is_a_remark_with_symbols(inside):
            yield from [(start, start + 1, Kind.WORD), (end, end + 1, Kind.WORD)]
            continue
        elif not is_formula and (function or inside.first(f"{PROSE} | ^[round square] .* label")):
            yield call_start, end + 1, Kind.WORD
            done = end
            continue
        else:
            is_doubtful = Kind.DOUBTFUL in inside and not inside.at("curly", 0)
            plain = Kind.DOUBTFUL_GROUP if is_doubtful else marks[start]
            opener = Kind.GROUP if is_formula else plain
        yield from [(start, start + 1, opener), (start + 1, end, Kind.INSIDE)]
        done = end


def _function_before(text: MarkedText, bracket: int) -> str:
    name = text.tokens[bracket - 1].value
    is_called = text.marks.at("doubtful", bracket - 1) and text.tokens[bracket].touches
    return name if is_called and not re.match(f"[{IDEOGRAPHS}]", name) else ""


def _is_an_operand(text: MarkedText, start: int, end: int, function: str) -> bool:
    marks, tokens = text.marks, text.tokens
    if marks.at("[connective not call]", start - 1) or marks.at("[connective prime]", end + 1):
        return True
    if function and text.is_algebra and (function.isupper() or is_in_alphabetical_order(function)):
        return True  # AB(C + D)
    if function and marks.at(LONE_CALL, start - 1) and marks.first("name", start, end):
        return True  # a constraint such as AtMost(a, b, 1), which the grammar will refuse
    is_spelt_out = not text.variables and marks.is_all(SPELT_OUT, start + 1, end)
    is_a_factor = any(
        marks.at("close round", at) and (is_spelt_out or tokens[at + 1].touches) for at in (start - 1, end)
    )
    return is_a_factor or (marks[start + 1] == Kind.CALL and not (function and marks.at("round", start + 2)))


def _is_a_remark_with_symbols(inside: Shapes) -> bool:
    """True of "(note that a → b)". Brackets with just one word more likely hold a mistyped formula."""
    has_words = inside.first(PROSE) and inside.count(Kind.DOUBTFUL) > 1
    is_spelt_out = inside.is_all("(?!.* atom{3}) [atom spelt spelt_not open close]*")
    return bool(inside.at("round label", 0) or (has_words and not is_spelt_out))
