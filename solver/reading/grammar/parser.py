"""The strict grammar, from tokens to a formula.

    text     = list [⊨ formula]
    list     = formula {, formula}
    formula  = operand {connective operand}      binding ∧ ⊕ ∨ → ↔, tightest first
    operand  = {¬} atom {′}
    atom     = name | number | ⊤ | ⊥ | (list) | [list] | {list} | call(list)

A bracketed list of bare literals is a clause; any other list is a conjunction. `syntax_errors.py` refuses
what breaks these rules, so the code here can take them for granted.

The tokens are written as a string, a character each. That is split at its loosest connective, and each
distinct part is built once. Brackets are built from the inside out, and each pair is then replaced by one
character, so that nothing recurses deeply.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from ...basics.errors import quote
from ...basics.limits import MAX_CLAUSES, MAX_VARIABLES, too_many_variables
from ...logic.cnf import too_large_as_cnf
from ...logic.syntax import Formula, Op, join, negation, variable
from ..names import natural_order, numbered
from .kinds import Kind
from .syntax_errors import refuse_syntax_errors
from .tokens import Token, Tokens

LOOSEST_FIRST: dict[str, Op] = {
    Kind.IFF: Op.IFF,
    Kind.IMPLIES: Op.IMPLIES,
    Kind.OR: Op.OR,
    Kind.XOR: Op.XOR,
    Kind.AND: Op.AND,
}
# Each kind of call is written as a capital letter. F is skipped, because it is Kind.FALSE.
CALLS = dict(zip("ABCDEGHIJ", [*LOOSEST_FIRST, "nand", "nor", "ite", "distinct"], strict=True))
MOST_NEGATIONS = 20  # in a row; further pairs cancel at once, or they could fill the memory
FIRST_NAME = 0x100  # the code points from here on stand for variables
FIRST_GROUP = FIRST_NAME + MAX_VARIABLES  # and from here on, for bracketed groups
NO_PLAIN_LITERAL = re.compile(f"[^,~{chr(FIRST_NAME)}-{chr(FIRST_GROUP - 1)}]|~~")
NO_BRACKETS = r"[^()\[\]{}]*+"
# An innermost group such as (a|b), or else one bracket. For speed, a call such as A(a,(~b)) is one group.
GROUP = re.compile(
    rf"([A-EG-J]\({NO_BRACKETS}(?:(?<![A-J])\(~[^(]\){NO_BRACKETS}){{1,50}}\)"
    rf"|[A-EG-J]?[(\[{{](?:{NO_BRACKETS}[)\]}}])?|[)\]}}])"
)


class Grammar(dict[str, Formula]):
    """Maps a part without brackets to its formula, which is built when it is first asked for."""

    def __init__(self, variables: dict[str, Formula]) -> None:
        self.update(variables)
        self[Kind.TRUE], self[Kind.FALSE] = join(Op.AND, []), join(Op.OR, [])
        self[Kind.EMPTY_SET] = self[Kind.FALSE]
        self._codes: dict[str, str] = {}  # for each bracketed group, the character that replaces it
        self._code_of: dict[tuple[Formula, bool], str] = {}  # so that (a) and ((a)) get the same one
        self.clauses: dict[str, list[Formula]] = {Kind.EMPTY_SET: []}  # by code, groups that list literals
        self.lists: dict[str, list[Formula]] = {}  # by code, groups that list other formulas

    def __missing__(self, formula: str) -> Formula:
        if sign := next((sign for sign in LOOSEST_FIRST if sign in formula), None):
            parts = formula.split(sign)
            if sign in (Kind.IFF, Kind.XOR) and len(parts) > MAX_VARIABLES + 1:  # each needs a helper
                raise too_large_as_cnf(has_too_many_clauses=4 * len(parts) > MAX_CLAUSES)
            made = join(LOOSEST_FIRST[sign], [self[part] for part in parts])
        else:
            atom = formula.strip(Kind.NOT + Kind.PRIME)
            negations = len(formula) - len(atom)
            negations = min(negations, MOST_NEGATIONS + negations % 2)
            # A part with no negation to take off is a (~b) that GROUP left inside a call.
            made = negation(self[Kind.NOT * (negations - 1) + atom]) if negations else self[atom[1:-1]]
        self[formula] = made
        return made

    def listed(self, items: str) -> list[Formula]:
        return [self[item] for item in items.split(Kind.COMMA) if item]

    def without_brackets(self, text: str, refuse: Callable[[int], Exception]) -> str:
        """Replaces each group by its code. `refuse(end)` is the error for a call's wrong operand count."""
        codes, pieces = self._codes, GROUP.split(text)
        groups = dict.fromkeys(pieces[1::2])
        if all(len(group) > 2 and (group in codes or self._group(group)) for group in groups):
            pieces[1::2] = map(codes.__getitem__, pieces[1::2])  # none is nested, as in most long texts
            return "".join(pieces)
        open_groups = [[pieces[0]]]
        for index in range(1, len(pieces), 2):
            group = pieces[index]
            if group[-1] in "([{":
                open_groups.append([group, pieces[index + 1]])
                continue
            if len(group) == 1:
                group = "".join(open_groups.pop()) + group
            if not (code := codes.get(group) or self._group(group)):
                raise refuse(sum(map(len, pieces[: index + 1])) - 1)
            open_groups[-1] += code, pieces[index + 1]
        return "".join(open_groups[0])

    def _group(self, group: str) -> str:
        """Builds a list in brackets or a call, and returns its code. Empty if a call lacks operands."""
        is_call = group[0] not in "([{"
        inside = group[2:-1] if is_call else group[1:-1]
        items, is_clause = self.listed(inside), False
        if is_call:
            made = self._call(CALLS[group[0]], self.clauses.get(inside) or self.lists.get(inside, items))
        elif len(items) == 1:
            made = items[0]
        else:
            is_clause = not NO_PLAIN_LITERAL.search(inside) or (
                all(item.is_literal for item in items) and max(inside.split(",")) < chr(FIRST_GROUP)
            )
            made = join(Op.OR if is_clause else Op.AND, items)
        if made is None:
            return ""
        unused_code = chr(FIRST_GROUP + len(self._code_of))
        code = self._codes[group] = self._code_of.setdefault((made, len(items) == 1), unused_code)
        self[code] = made
        if not is_call and len(items) != 1:
            (self.clauses if is_clause else self.lists)[code] = items
        return code

    def _call(self, call: str, items: list[Formula]) -> Formula | None:
        if call in ("nand", "nor"):
            return negation(join(Op.AND if call == "nand" else Op.OR, items))
        if (len(items) < 2 and call not in (Kind.AND, Kind.OR)) or (call == "ite" and len(items) != 3):
            return None
        if call == "ite":
            test, then, otherwise = items
            return join(
                Op.AND, [join(Op.IMPLIES, [test, then]), join(Op.IMPLIES, [negation(test), otherwise])]
            )
        if call == "distinct":
            pairs = [items[at : at + 2] for at in range(len(items) - 1)]
            if len(items) > 2:  # three truth values cannot all differ, so one more pair makes it false
                pairs.append([items[0], items[2]])
            return join(Op.AND, [join(Op.XOR, pair) for pair in pairs])
        if call == Kind.IFF:  # all are equal, which a chain of ↔ does not say
            return join(Op.AND, [join(Op.IFF, items[at : at + 2]) for at in range(len(items) - 1)])
        return join(LOOSEST_FIRST[call], items)


class Parsed(NamedTuple):
    variables: list[str]
    premises: list[Formula]
    conclusion: Formula | None
    is_lone_set: bool  # the whole text is one list of literals, such as {a, ¬b}
    has_listed_clauses: bool  # such a list stands anywhere in it


def parse(tokens: Tokens) -> Parsed:
    refuse_syntax_errors(tokens)
    names, variables = _variables(tokens)
    codes = {name: chr(FIRST_NAME + index) for index, name in enumerate(variables)}

    def letter(token: Token) -> str:
        if token.kind == Kind.CALL:
            return next(letter for letter, call in CALLS.items() if call == token.value)
        if token.kind in Kind.NAME + Kind.NUMBER:
            return codes.get(names.get(token.value, ""), "")
        return token.kind

    grammar = Grammar({code: variable(name) for name, code in codes.items()})
    flat = grammar.without_brackets(tokens.view(letter), lambda end: _wrong_count(tokens, end))
    before, _, after = flat.removeprefix(Kind.AND).partition(Kind.TURNSTILE)
    conclusion = grammar[after.strip(",")] if after else None
    literals = grammar.clauses.get(before.strip(","))
    # Before ⊨, {a, b} lists two premises. And {} has no premise at all, where [[]] has the empty clause.
    premises = literals if literals is not None and (after or not literals) else grammar.listed(before)
    is_lone_set = literals is not None and not after
    return Parsed(variables, premises, conclusion, is_lone_set, any(grammar.clauses.values()))


def _wrong_count(tokens: Tokens, end: int) -> Exception:
    depth = 1
    while depth:  # back to the bracket that this one closes
        end -= 1
        depth += (tokens.kinds[end] in ")]}") - (tokens.kinds[end] in "([{")
    call = tokens[end - 1]
    needed = "three" if call.value == "ite" else "two"
    return tokens.error(end - 1, f"{quote(call.text)} needs {needed} formulas.")


def _variables(tokens: Tokens) -> tuple[dict[str, str], list[str]]:
    """The variable that each name or number stands for, and all variables in order."""
    values = {token.value for token in tokens.of_kind(Kind.NAME + Kind.NUMBER)}
    if len(values) > MAX_VARIABLES:
        raise too_many_variables()
    if not tokens.has(Kind.NUMBER):
        return {name: name for name in values}, sorted(values, key=natural_order)
    zeros = tokens.view(lambda token: "0" if token.kind == Kind.NUMBER and not int(token.value) else " ")
    if "0" in zeros:
        message = "Variables are numbered from 1. Remove this 0: only DIMACS lines end in 0."
        raise tokens.error(zeros.index("0"), message)
    if (highest := max(map(int, values))) > MAX_VARIABLES:
        raise too_many_variables()
    return {value: f"x{int(value)}" for value in values}, numbered(highest)
