"""Lean: does a theorem's statement follow from its hypotheses? Its proof is set aside."""

import re

from .excerpt import Question, Quote, listed
from .program import Program

START = r"""(?mx) ^[ \t]*+ (?: @\[[^]\n]*+\]\ *+ | private\  )?
    (theorem|lemma|example|def|abbrev|variables?|axiom)\b [\w .']*+ (?=\s*+[:({\[])"""  # theorem name (
NOT_A_PROPOSITION = r"\b(?:Type|Sort|Nat|Int|Real|Prop)\b|[ℕℤℚℝ]"
FIRST_ORDER = "This is no proposition, so the theorem needs first-order logic or a theory. Only Prop is read."
DEFINITION = "A definition is not put in where it is used. Write its formula in its place."
SURELY = r": *+(?:Prop|Bool)\b|:=\s*+(?:by|sorry|begin|fun|λ)(?!\w)"
# A definition's formula. It continues on the next line after a connective, or before one or an indent.
BODY = r"\s*+\S.*(?:(?:(?<=[∧∨→↔])\s++|\s*\n(?: ++|(?=[∧∨→↔&|])))\S.*)*"


def read(program: Program) -> list[Question]:
    if not program.shows(":= Prop", START):
        return []
    program.respell(r"/-(?s:.*?)(?:-/|\Z)|--(?!>).*")  # comments
    program.respell(r"(?<=:)\s*+(?:∀|forall) [\w ({]{1,80}: Prop[)}]?,")  # ∀ p q : Prop,
    program.bind_tightly(r"(?<![:=<>!])==?(?![=>])|≠|!=")
    program.is_sure = bool(re.search(SURELY, program.clean))
    starts = list(re.finditer(START, program.clean))
    ends = [*(start.start() for start in starts[1:]), len(program.clean)]
    questions: list[Question] = []
    assumed: Quote = []
    for start, end in zip(starts, ends, strict=False):
        keyword, name = start[1], re.escape(start[0].split()[-1])
        if keyword in ("variable", "variables", "axiom"):
            assumed = listed([assumed, *_assumptions(program, start.end(), end)])
        elif keyword in ("def", "abbrev") and program.within(rf"\b{name}\b", (end, end + 5000)):
            raise program.error(start.start(1), DEFINITION)
        elif question := _statement(program, start.end(), end, assumed):
            questions.append(question)
    return questions


def _assumptions(program: Program, start: int, end: int) -> list[Quote]:
    end = next(program.outermost(r"\n(?![ \t])|$", start, end)).start()
    stated = program.at(r":(?!.*(?:Prop|Bool))", (start, end))
    return [program.quote(stated.end(), end)] if stated else _hypotheses(program, start, end)


def _statement(program: Program, start: int, end: int, assumed: Quote) -> Question | None:
    """The question of "theorem t (h : p) : q := …", or the formula of "def f : Prop := p ∨ q"."""
    proof = next(program.outermost(":=", start, end), None)
    header = start, proof.start() if proof else end
    colon = next(program.outermost(":", *header), None)
    if not colon or not (proof or program.within(": *+Prop", header)):
        return None
    hypotheses, statement = _hypotheses(program, start, colon.start()), (colon.end(), header[1])
    if not program.at(r"\s*+(?:Prop|Bool)\s*+$", statement):
        return Question([assumed, *hypotheses], [program.quote(*statement)])
    body = program.at(BODY, (proof.end(), end)) if proof else None
    return Question([program.quote(*body.span())]) if body else None


def _hypotheses(program: Program, start: int, end: int) -> list[Quote]:
    hypotheses = []
    for binder in program.outermost(r"[({](?=([\w\s']++):\s*+())", start, end):  # (h : p → q)
        its_type = binder.end(2), program.closer(binder.start())
        if program.at(r"(?:Prop|Bool)\s*+$", its_type):
            continue
        is_a_term = len(binder[1].split()) > 1 and program.at(r"\w++$", its_type)  # as in (a b : α)
        if is_a_term or program.within(NOT_A_PROPOSITION, its_type):
            raise program.error(its_type[0], FIRST_ORDER)
        hypotheses.append(program.quote(*its_type))
    return hypotheses
