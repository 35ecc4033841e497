"""Notes on what has one clear reading, which may still not be what the writer meant."""

import re

from ...basics.errors import quote
from ...basics.wording import listing
from ..grammar.kinds import Kind
from ..grammar.parser import Parsed
from ..grammar.tokens import Tokens
from ..names import confusable, products_among

DOUBLE_ARROW = re.compile("[⇒⟹⇔⟺≡=]|Right|Left|Long|implies|iff|equiv|double")
CAN_NEGATE = Kind.NOT + Kind.PRIME + Kind.IMPLIES + Kind.IFF + Kind.XOR + Kind.TURNSTILE + Kind.CALL


def note_doubts(tokens: Tokens, parsed: Parsed) -> None:
    if parsed.is_lone_set and not parsed.premises:
        tokens.source.note("{} was read as a set with no clauses. The empty clause is {{}}.")
    elif not parsed.is_lone_set and parsed.has_listed_clauses and tokens.has(Kind.BINARY):
        tokens.source.note("Literals listed in brackets were read as a clause, with ∨ between them.")
    _note_names(tokens, parsed.variables)
    _note_signs(tokens)


def _note_names(tokens: Tokens, variables: list[str]) -> None:
    source, known = tokens.source, set(variables)
    if twins := confusable(variables):
        source.note(f"{listing([quote(name) for name in twins], 4)} look alike, but are different variables.")
    is_typeset = tokens.has("{") or any(
        not sign.isascii() or sign == "+" for sign in tokens.spellings(Kind.OR)
    )
    names_recur = tokens.kinds.count(Kind.NAME) > len(variables) > 1
    if is_typeset and names_recur and not tokens.has(CAN_NEGATE):
        source.note("The formula has no negation at all. Copying from a PDF drops overbars: check for those.")
    if known & {"T", "F"} and all(name.islower() for name in known - {"T", "F"}):
        source.note("T and F are read as variables. For the constants write true and false, or ⊤ and ⊥.")
    if name := next((name for name, parts in products_among(variables).items() if known >= set(parts)), ""):
        source.note(f"{quote(name)} was read as one variable. If it is several, put connectives between.")


def _note_signs(tokens: Tokens) -> None:
    source = tokens.source
    implications, equivalences = tokens.spellings(Kind.IMPLIES), tokens.spellings(Kind.IFF)
    if tokens.has(Kind.PRIME) and tokens.has(Kind.NOT):
        source.note("A prime, as in a′, was read as a negation and not as a part of the name.")
    single = {arrow for arrow in implications | equivalences if not DOUBLE_ARROW.search(arrow)}
    # A double ⇔ around single → binds as its writer means; any other mix does not.
    if (single and implications - single) or (equivalences & single and equivalences - single):
        source.note("Single and double arrows were read alike. Put brackets round what a double one joins.")
    if tokens.spellings(Kind.IFF + Kind.XOR + Kind.IMPLIES) & {"==", "!=", ">>"}:
        view = tokens.view(lambda token: Kind.EQUALS if token.text in ("==", "!=", ">>") else token.kind)
        if view.first("[and or] not*+ name equals | equals not*+ name [and or]"):
            signs = (
                "“>>” and “==” were read as → and ↔"
                if ">>" in implications
                else "“==” and “!=” were read as ↔ and ⊕"
            )
            source.note(f"{signs}, which bind less tightly than ∧. Use brackets.")
