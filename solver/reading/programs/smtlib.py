"""Boolean SMT-LIB: the formula is what is asserted."""

import re

from ...basics.limits import MAX_DEPTH, too_deep
from ..source import BLOCK_COMMENT
from .assertions import Assertions
from .excerpt import Question, Quote
from .program import Program

SHOWS_SMT_LIB = r"\((?:assert[\s(](?!\s*+[∧∨→↔&|])|check-sat|de(?:clare|fine)-\w++ )"
COMMAND = r"\(\s*+(assert|(?:define|declare|check|set|get)-[\w-]++|push|pop|exit|reset\w*+|echo)(?=[\s()])"
COMMENT = rf"(?:[;#%]|//).*|{BLOCK_COMMENT}"
NAMED = re.compile(r":named\s++(\w++)\s*+\)")  # the end of (! (or a b) :named c1)
LET = re.compile(r"\(let\s*+\((?=\s*+\()")
SYMBOL = r"[\w?$!.@]++"
THEORY = (
    "This declaration is not read. Write (declare-const a Bool), or declare a symbol of an SMT theory "
    "in the same form, at the start of a line."
)
WEIGHTS = "This is a soft or weighted constraint (MaxSAT). Only plain assertions are read: remove it."
MACRO = "A definition with arguments is not read. Write its formula out where it is used."


def read(program: Program) -> list[Question]:
    if not program.shows("(assert (check- (de", SHOWS_SMT_LIB):
        return []
    strings = r'"[^"\n]*+"|\|(\w++)\||(?<=:source )\|[^|]*+\|'  # of these, only the name in |a| is kept
    program.respell(f"{strings}|{COMMENT}", lambda quoted: quoted[1] or "")
    if program.has(":named"):
        program.respell(r"(?<=\()!(?=[\s(])|:named\s++[^\s()]++")
    # The name is-wet becomes is_wet. Commands such as check-sat keep their hyphens.
    program.respell(r"-(?<=\w-)(?=\w)(?<!\(set-)(?<!\(get-)(?<!clare-)(?<!efine-)(?<!check-)(?<!k-sat-)", "_")
    program.refuse(r"\((?:assert_soft|m(?:in|ax)imize)\b", WEIGHTS)
    program.symbol = SYMBOL
    program.is_sure = program.has("(declare-") or bool(re.search(r"(?m)^ *+\(assert", program.clean))
    questions: list[Question] = []
    solver, done = Assertions(questions), 0
    for command in re.finditer(COMMAND, program.clean):
        if command.start() >= done:
            _between_commands(program, solver, done, command.start())
            done = program.end_of_command(command.start())
            program.commands.append((command.start(), done))
            _execute(program, solver, command, done - 1)
    _between_commands(program, solver, done, len(program.clean))
    solver.finish()
    if questions and (goal := program.within(r"(?m)^ *+(?:[⊨⊢∴]|\|=)(.+)", (done, len(program.clean)))):
        questions[-1].conclusions.append(program.quote(*goal.span(1)))
    return questions or [Question([formula]) for formula in program.names.values()]


def _between_commands(program: Program, solver: Assertions, start: int, end: int) -> None:
    """A term between commands counts as asserted, even without its "assert"."""
    for term in program.outermost(r"(?m:^) *+\((?=([\w=>]++) )", start, end) if end - start > 1 else ():
        place = term.end() - 1, program.closer(term.end() - 1) + 1
        if term[1] in ("and", "or", "not", "xor", "=>", "=", "ite"):
            solver.add([_term(program, *place)])
        elif program.at(r"\(\w++ [^()\n]*+\(|(?i:\(as+ert )", place):
            raise program.error(
                term.end(), "This is no command of SMT-LIB that is known here. Check its spelling."
            )


def _execute(program: Program, solver: Assertions, command: re.Match[str], end: int) -> None:
    name, start = command[1], command.end()
    if name == "assert":
        solver.add([_term(program, start, end)])
        for named in NAMED.finditer(program.text, start, end):
            program.names[named[1]] = program.quote(program.pairs.get(named.end() - 1, start), named.end())
    elif name == "check-sat-using":
        solver.check([])
    elif name.startswith("check-sat"):
        listed = name.endswith("assuming") and program.at(r"\s*+\(", (start, end))
        start, end = (listed.end(), program.closer(listed.end() - 1)) if listed else (start, end)
        solver.check([program.quote(*literal) for literal in program.split(r"\s++", start, end)])
    elif name in ("push", "pop"):
        count = program.at(r"\s*+(\d{1,3})", (start, end))
        (solver.push if name == "push" else solver.pop)(int(count[1]) if count else 1)
    elif name.startswith("reset"):
        solver.reset()
    elif name.startswith("de"):  # declare-… or define-…
        _declare(program, command, end)


def _declare(program: Program, command: re.Match[str], end: int) -> None:
    rest = command.end(), end
    if not (declared := program.at(rf"\s++({SYMBOL})\s*+(?:\(\s*+\)\s*+)?Bool\b", rest)):
        is_a_macro = program.at(rf"\s++{SYMBOL}\s*+\((?:\s*+\(\w++ Bool\))+\s*+\)\s*+Bool", rest)
        raise program.error(command.start(), MACRO if is_a_macro else THEORY)
    if command[1].startswith("define"):
        program.names[declared[1]] = _term(program, declared.end(), end)


def _term(program: Program, start: int, end: int) -> Quote:
    """The term with each `let` expanded. The names that one binds hold only inside it."""
    term: Quote = []
    while let := LET.search(program.clean, start, end):
        if len(program.names.maps) > MAX_DEPTH:
            raise program.locate(too_deep(), let.start())
        term += program.quote(start, let.start())
        body, start = program.closer(let.end() - 1) + 1, program.closer(let.start()) + 1
        outer, bound = program.names, dict[str, Quote]()
        program.names = outer.new_child()
        for each in program.outermost(rf"\((?=\s*+({SYMBOL}))", let.end(), body):
            bound[each[1]] = _term(program, each.end(1), program.closer(each.start()))
        program.names.update(bound)
        term += _term(program, body, start - 1)
        program.names = outer
    return term + program.quote(start, end)
