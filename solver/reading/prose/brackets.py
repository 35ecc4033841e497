"""After this pass, the outline hides what the brackets of a formula hold, so nothing is cut out of them.
Other brackets are words, as round a remark, or wrappers, as in dpll([[a, ~b]])."""

import re
from collections.abc import Iterator

from ..grammar.kinds import CLOSER, Kind
from ..grammar.shapes import Shapes, Stretch
from ..names import IDEOGRAPHS, is_in_alphabetical_order
from .roles import Roles

SHOWS_A_FORMULA = """[connective not call turnstile constant] | prime close
    | (?<!^) curly | curly close | open [^close]*+ close comma newline* open
    | operand_end spelt operand_start | spelt_not [name round] | spelt (?: round | spelt_not doubtful )"""
PROSE = "doubtful [atom stop] | [name number] doubtful"
SPELT_OUT = "spelt_not? atom (?: spelt spelt_not? atom )+"
LONE_CALL = "^doubtful round atom (?: comma atom )+ close $"
UNKNOWN_LAYOUT = """^curly* (junk) (?: [curly doubtful junk] | $ (?!newline+ [name not round]) )
    (?!.* [connective not turnstile]) .*"""  # \\vfill


def mark_brackets(roles: Roles) -> dict[int, int]:
    """Returns where each bracket closes."""
    if Kind.JUNK in roles.marks and roles.marks.first("connective"):
        lines = roles.marks.each(UNKNOWN_LAYOUT)
        layout = (
            line
            for line in lines
            if re.fullmatch(r"\\(?!.*dots|neg|lnot|bar|over)\w++", roles.tokens[line.start(1)].text)
        )
        roles.marks = roles.marks.with_role(layout, Kind.WORD)
    closers = _pair_brackets(roles)
    roles.outline = roles.marks.marked(_brackets(roles, closers))
    return closers


def _pair_brackets(roles: Roles) -> dict[int, int]:
    """A bracket that closes nothing, as in "a)", makes a label."""
    closers, waiting, labels = {}, [], []
    for bracket in roles.marks.each("[open close]"):
        at = bracket.start()
        if bracket[0] in CLOSER:
            waiting.append(at)
        elif waiting:
            closers[waiting.pop()] = at
        elif label := roles.marks.at("(?<![connective not spelt_not open comma]) atom round_close", at - 1):
            labels.append(label)
    roles.label(labels)
    return closers


def _brackets(roles: Roles, closers: dict[int, int]) -> Iterator[Stretch]:
    marks, done, has_connectives = roles.marks, 0, roles.marks.first("[connective spelt]")
    for start, end in sorted(closers.items()):
        if start < done:
            continue
        inside, function = Shapes(marks[start : min(end + 1, start + 400)]), _function_before(roles, start)
        shows = bool(inside.first(SHOWS_A_FORMULA))
        if _is_an_operand(roles, start, end, function):
            yield start - bool(function), start, Kind.NAME
            opener: str = Kind.GROUP
        elif function and (shows or inside.at("round [square curly]", 0)):
            yield from [(start - 1, start + 1, Kind.WRAPPER), (end, end + 1, Kind.WRAPPER)]
            continue
        elif shows and (has_connectives or inside[0] == "(") and _is_a_remark_with_symbols(inside):
            yield from [(start, start + 1, Kind.WORD), (end, end + 1, Kind.WORD)]
            continue
        elif not shows and (function or inside.first(f"{PROSE} | ^[round square] .* label")):
            yield start - bool(function), end + 1, Kind.WORD
            done = end
            continue
        else:
            is_doubtful = Kind.DOUBTFUL in inside and not inside.at("curly", 0)
            opener = Kind.GROUP if shows else Kind.DOUBTFUL_GROUP if is_doubtful else marks[start]
        yield from [(start, start + 1, opener), (start + 1, end, Kind.INSIDE)]
        done = end


def _function_before(roles: Roles, bracket: int) -> str:
    name = roles.tokens[bracket - 1].value
    is_called = roles.marks.at("doubtful", bracket - 1) and roles.tokens[bracket].touches
    return name if is_called and not re.match(f"[{IDEOGRAPHS}]", name) else ""


def _is_an_operand(roles: Roles, start: int, end: int, function: str) -> bool:
    marks, tokens = roles.marks, roles.tokens
    if marks.at("[connective not call]", start - 1) or marks.at("[connective prime]", end + 1):
        return True
    if function and roles.is_algebra and (function.isupper() or is_in_alphabetical_order(function)):
        return True  # AB(C + D)
    if function and marks.at(LONE_CALL, start - 1) and marks.first("name", start, end):
        return True  # a constraint such as AtMost(a, b, 1), which the grammar will refuse
    is_spelt_out = not roles.known and marks.is_all(SPELT_OUT, start + 1, end)
    is_a_factor = any(
        marks.at("close round", at) and (is_spelt_out or tokens[at + 1].touches) for at in (start - 1, end)
    )
    return is_a_factor or (marks[start + 1] == Kind.CALL and not (function and marks.at("round", start + 2)))


def _is_a_remark_with_symbols(inside: Shapes) -> bool:
    """With a single word in it, it is more likely a formula with a slip."""
    has_words = inside.first(PROSE) and inside.count(Kind.DOUBTFUL) > 1
    is_spelt_out = inside.is_all("(?!.* atom{3}) [atom spelt spelt_not open close]*")
    return bool(inside.at("round label", 0) or (has_words and not is_spelt_out))
