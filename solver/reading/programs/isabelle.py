"""Isabelle: does a theorem's statement follow from its assumptions? Its proof is set aside."""

import re

from ..source import INVISIBLE
from .excerpt import Question, Quote, joined
from .lean import DEFINITION
from .program import Program

START = r"""(?m)^[ \t]*+(?:lemma|theorem|corollary)\b(?=[\w\s:,\[\]']{0,200}")"""
NAMED = r"\s*+(?:[\w']*+ *+(?:\[[^]\n]*+\])? *+:\s*+)?"  # my_lemma [simp]:
PART = rf"""(?x) \s*+ (?P<keyword> assumes|and|shows|if|when)? (?-x:{NAMED})
    (?: "(?P<formula>[^"]*+)" | (?(keyword) (?P<name>\w++) | (?!) ) )"""  # assumes h: "p ⟶ q"
ASSUMPTIONS = r"\s*+(?:⟦|\[\||\\<lbrakk>)((?s:.*?))(?:⟧|\|\]|\\<rbrakk>)"  # ⟦p; q⟧
COMMENT = r'\(\*(?s:.*?)(?:\*\)|\Z)|(?:-|\\<comment>) "[^"]*+"'
TYPES = r':: *+(?:bool|"bool")|\bfixes\b[\w\s:]{0,400}?(?=assumes|shows)'  # "a :: bool"; "fixes p q"
SUBGOAL = r"(?m)^ *+(?:\d++\. )?(⟦[^⟧\n]*+⟧ *+⟹.*)"  # 1. ⟦p; q⟧ ⟹ r


def read(program: Program) -> list[Question]:
    subgoals = list(re.finditer(SUBGOAL, program.clean)) if program.has("⟦") else []
    if not (subgoals or program.shows('"', START)):
        return []
    program.respell(f"{COMMENT}|{TYPES}")
    program.refuse(r"(?m)^ *+(?:definition|abbreviation|locale)\b.*(?:\n.*)?(?:where|assumes)", DEFINITION)
    program.is_sure = bool(
        subgoals or re.search(r'\bshows\b|"\s*+(?:by|apply|proof|using|oops|sorry)\b', program.clean)
    )
    program.respell(r"\\<\^sub>", lambda subscript: INVISIBLE * len(subscript[0]))
    program.bind_tightly(r"(?<![=<])=(?![=>])|≠|\\<noteq>")
    if program.has("⟷", "<->", "leftright"):  # in Isabelle, ⟷ binds as ⟶ does, and both group to the right
        program.bracket_what_follows(
            r"⟶|(?<!<)-->|\\<longrightarrow>", until=r'["⟧⟹]|==>|\|\]|\\<(?:rbrakk|Long)'
        )
    theorems = (_theorem(program, start.end()) for start in re.finditer(START, program.clean))
    return [theorem for theorem in theorems if theorem.conclusions] or [
        Question([], [_rule(program, *goal.span(1))]) for goal in subgoals
    ]


def _theorem(program: Program, at: int) -> Question:
    question = Question()
    into = question.conclusions
    if heading := program.at(NAMED, (at, len(program.clean))):
        at = heading.end()
    while part := program.at(PART, (at, len(program.clean))):
        if part["keyword"] not in (None, "and"):
            into = question.conclusions if part["keyword"] == "shows" else question.premises
        into.append(_rule(program, *part.span(part.lastindex or 0)))
        at = part.end()
    return question


def _rule(program: Program, start: int, end: int) -> Quote:
    """Reads "⟦a; b⟧ ⟹ c" as (a) → (b) → (c), since ⟹ binds less tightly than any connective."""
    assumed = program.at(ASSUMPTIONS, (start, end))
    places = program.split(";", *assumed.span(1)) if assumed else []
    places += program.split(r"⟹|==>|\\<Longrightarrow>", assumed.end() if assumed else start, end)
    parts = [program.quote(*place) for place in places]
    return parts[0] if len(parts) == 1 else joined("→", parts)
