"""Propositional TPTP: does the conjecture follow from the other formulas?"""

import re

from ..grammar.symbols import REFUSALS
from ..source import BLOCK_COMMENT
from .excerpt import Question
from .program import Program

# The start of fof(name, axiom, …).
ANNOTATED = r"\b(?:cnf|fof|tff|thf) *+\((?=\s*+(?:[\w-]++|'[^'\n]*+')\s*+,\s*+[A-Za-z_]{4,}+\s*+,)"
# TPTP brackets all operands but literals, so p <= q can be respelt as p ∨ ¬q, and p ~& q as p → ¬q.
SPELLINGS = {"<=": "∨¬", "~&": "→¬", "~|": "↓"}
EQUATION = "This is an equation, which belongs to first-order logic. For “if and only if”, write <=>."


def read(program: Program) -> list[Question]:
    if not program.shows("cnf fof tff thf", ANNOTATED):
        return []
    comment_or_name = rf"(?:[%#]|//).*|{BLOCK_COMMENT}|(?<=\()'[^'\n]*+'(?=,)"  # the name in fof('a b', …)
    program.respell(comment_or_name, lambda found: "_" if found[0].startswith("'") else "")
    program.respell(r"<=(?!>)|~[&|]", lambda sign: SPELLINGS[sign[0]])
    program.refuse(r"\binclude\('", "This includes another file. Paste its formulas in its place.")
    program.refuse(r"[!?] ?\[ *+[A-Z]", REFUSALS["∀"])
    program.respell(r"'(\w++)'", lambda quoted: f"{quoted[1]} ")
    program.refuse(
        r",\s*+type\s*+,[\s(]*+\w++ *+: *+(?!\$o[\s)])",
        "This type belongs to first-order logic. Only $o is read.",
    )
    program.bind_tightly("(?<![<!])=(?!>)")
    program.is_sure = True
    program.refuse(
        rf"(?m)^(?!{ANNOTATED})(?:cnf|fof)\(",
        "A formula needs a name and a role before it, as in fof(a1, axiom, p).",
    )
    question, done = Question(), 0
    for annotated in re.finditer(ANNOTATED, program.clean):
        if annotated.start() < done:
            raise program.error(annotated.start(), "The formula before this lacks a closing bracket. Add it.")
        _, role, *formula = program.arguments(annotated.end() - 1)
        done = program.end_of_command(annotated.end() - 1)
        program.commands.append((annotated.start(), done))
        if not formula or program.at("type", role):
            continue
        if formula[1:] and not program.at(r"\w++\(|\[|unknown", formula[1]):
            raise program.error(formula[0][1], "A comma ends a formula in TPTP. Write & or | here.")
        is_typed = annotated[0].startswith(("tff", "thf"))  # only there can = join two formulas
        if not is_typed and (equation := program.within("(?<!<)=(?!>)", formula[0])):
            raise program.error(equation.start(), EQUATION)
        is_conjectured = program.at("(?i)conjecture", role)
        (question.conclusions if is_conjectured else question.premises).append(program.quote(*formula[0]))
    return [question] if question.premises or question.conclusions else []
