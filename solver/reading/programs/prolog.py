"""Prolog: the formulas that a query, or else the body of a rule, passes to its predicates."""

import re

from ..code import Place
from ..grammar.symbols import REFUSALS
from ..source import BLOCK_COMMENT
from .excerpt import Question
from .program import COMPUTED, Program

# A query or a rule: "?- sat(" or "main :- F = ".
SHOWS_PROLOG = r"(?m)^(?:[ |]*+\?-|(?:[a-z]\w*+(?:\(.{0,80}\))? *+)?:-)\s*+(?:\w++ = |[a-z]\w*+\()"
DIRECTIVE = r"^:- *+(?:op|use_module|dynamic|\w+_tests)\b.*"
CONNECTIVE_CALL = r"(?i:and|or|not|neg|imp|implies|iff|equiv|equivalent|xor)\("
PREDICATE = rf"(?!{CONNECTIVE_CALL})([a-z]\w++)\("
CONNECTIVE = rf"[-~¬∧∨→↔⊕&|]|=>|=[:\\]=|/\\|\\/| (?:v|and|or) |\b{CONNECTIVE_CALL}"
PROVES = ("taut", "tautology", "valid", "prove", "theorem", "entails")
OF_CLPB = {"+": "∨", "*": "∧", "#": "⊕", "=<": "→"}  # the connectives of library(clpb)
UNREAD = "This part of the query is not read. Write all of the formula inside one call, as in sat(A + ~B)."


def read(program: Program) -> list[Question]:
    if not program.shows("?- :-", SHOWS_PROLOG):
        return []
    program.respell(rf"(?m)%.*|{BLOCK_COMMENT}|{DIRECTIVE}")
    program.refuse(r"[+*]\(\[|\bcard\(", COMPUTED)
    if program.has("+", "*"):
        program.refuse(r"\^", REFUSALS["∃"])
    program.respell(r"(?<!\\)[+*#]|=<", lambda sign: OF_CLPB[sign[0]])
    if program.has("⊕"):
        program.bind_tightly("∧", "[∨⊕]")
    program.bind_loosely(r"=\\=")
    program.is_sure, questions = program.has("?-"), []
    opener = r"\?-" if program.is_sure else ":-"
    for goals in re.finditer(rf"{opener}((?s:.*?))(?:\.(?!\S)|\Z)", program.clean):
        question = Question()
        program.names.clear()
        unread = [goal for goal in program.split(",", *goals.span(1)) if not _ask(program, goal, question)]
        if question.premises or question.conclusions or any(program.at(r"sat\(", goal) for goal in unread):
            if unread:
                raise program.error(unread[0][0], UNREAD)
            questions.append(question)
    return questions


def _ask(program: Program, goal: Place, question: Question) -> bool:
    """Adds the goal's formulas to the question. Returns whether the goal is understood."""
    if bound := program.at(rf"(\w++) *+= *+(?=.*?(?:{CONNECTIVE}))", goal):  # F = a + b
        program.names[bound[1]] = ["(", program.quote(bound.end(), goal[1]), ")"]
        return True
    call = program.at(PREDICATE, goal)
    if not call or program.closer(call.end() - 1) != goal[1] - 1:
        return bool(program.at(r"(?:\w++|!)$", goal))
    predicate, arguments = call[1], program.arguments(call.end() - 1)
    if predicate in ("time", "once") and arguments and not program.at(r"time\(|once\(", arguments[0]):
        return _ask(program, arguments[0], question)
    if predicate.startswith(("write", "print", "format")):
        return True
    arguments = arguments[:1] if predicate == "taut" else arguments  # its second argument is the answer
    has_premises = predicate in PROVES and any(program.clean[start] == "[" for start, _ in arguments)
    takes_one_formula = predicate in ("sat", *PROVES) and len(arguments) < 2
    are_all_formulas = has_premises or predicate == "entails" or takes_one_formula
    for start, end in arguments:
        is_a_name = program.clean[start:end] in program.names
        if has_premises and program.clean[start] == "[":
            question.premises += (program.quote(*each) for each in program.arguments(start))
        elif are_all_formulas or is_a_name or program.within(CONNECTIVE, (start, end)):
            is_a_premise = predicate == "entails" and not has_premises and (start, end) != arguments[-1]
            is_proved = predicate in PROVES and not is_a_premise
            (question.conclusions if is_proved else question.premises).append(program.quote(start, end))
    return True
