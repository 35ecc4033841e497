"""Normal forms one law at a time, outermost first. This is for showing; `distribution.py` is for solving."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from .distribution import equivalence_clauses
from .syntax import Formula, Op, join, negation

DUAL = {Op.AND: Op.OR, Op.OR: Op.AND}
Applied = tuple[str, str, Formula]  # the law's name, the law, and what it makes of the formula
Law = Callable[[Formula], Applied | None]


@dataclass(frozen=True)
class Rewrite:
    """`old` is the part of `before` that the law turns into `new`, a part of `after`."""

    name: str
    law: str
    before: Formula
    old: Formula
    after: Formula
    new: Formula


def rewrites(formula: Formula, form: str) -> Iterator[Rewrite]:
    """The steps to "nnf", "cnf" or "dnf". Chains are flattened silently, except after the last law."""
    laws: list[Law] = [_towards_nnf, _constants]
    if form != "nnf":
        laws.append(lambda node: _distribute(node, Op.OR if form == "cnf" else Op.AND))
    last = None
    for law in laws:
        while rewrite := _first_rewrite(formula := flattened(formula), law):
            yield rewrite
            formula = last = rewrite.after
    if last and _size(last) != _size(formula):
        yield Rewrite(
            "Associativity", "brackets within a chain of ∧ or of ∨ can go", last, last, formula, formula
        )


def _size(node: Formula) -> int:
    return 1 + sum(map(_size, node.args))


def flattened(node: Formula) -> Formula:
    """A copy with (a ∧ b) ∧ c as a ∧ b ∧ c. No node is shared, so one occurrence can be highlighted."""
    args = [flattened(operand) for operand in node.args]
    if node.op in DUAL:
        args = [part for arg in args for part in _chain(node.op, arg)]
    return Formula(node.op, args, node.name)


def _chain(op: Op, operand: Formula) -> list[Formula]:
    return list(operand.args) if operand.op is op and operand.args else [operand]


def _first_rewrite(node: Formula, law: Law) -> Rewrite | None:
    if applied := law(node):
        name, text, result = applied
        return Rewrite(name, text, node, node, result, result)
    for index, operand in enumerate(node.args):
        if inner := _first_rewrite(operand, law):
            after = Formula(node.op, [*node.args[:index], inner.after, *node.args[index + 1 :]])
            return Rewrite(inner.name, inner.law, node, inner.old, after, inner.new)
    return None


def _towards_nnf(node: Formula) -> Applied | None:
    is_negated = node.op is Op.NOT
    inner = node.args[0] if is_negated else node
    if inner.op is Op.IMPLIES:
        left, right = inner.args
        if is_negated:
            return "Negated implication", "¬(A → B) ≡ A ∧ ¬B", join(Op.AND, [left, negation(right)])
        return "Implication", "A → B ≡ ¬A ∨ B", join(Op.OR, [negation(left), right])
    if inner.op in (Op.IFF, Op.XOR):
        agree = (inner.op is Op.IFF) != is_negated
        name = "Equivalence" if inner.op is Op.IFF else "Exclusive or"
        left_side = f"¬(A {inner.op} B)" if is_negated else f"A {inner.op} B"
        right_side = "(¬A ∨ B) ∧ (¬B ∨ A)" if agree else "(A ∨ B) ∧ (¬A ∨ ¬B)"
        return (
            name,
            f"{left_side} ≡ {right_side}",
            join(Op.AND, equivalence_clauses(*inner.args, agree=agree)),
        )
    if is_negated and inner.op is Op.NOT:
        return "Double negation", "¬¬A ≡ A", inner.args[0]
    if is_negated and inner.op in DUAL:
        result = join(DUAL[inner.op], map(negation, inner.args))
        if not inner.args:
            return "Constant", "¬⊤ ≡ ⊥" if inner.op is Op.AND else "¬⊥ ≡ ⊤", result
        return "De Morgan", f"¬(A {inner.op} B) ≡ ¬A {DUAL[inner.op]} ¬B", result
    return None


def _constants(node: Formula) -> Applied | None:
    constant = next((operand for operand in node.args if operand.op in DUAL and not operand.args), None)
    if constant is None:
        return None
    sign = "⊤" if constant.op is Op.AND else "⊥"
    if constant.op is node.op:
        rest = [operand for operand in node.args if operand is not constant]
        return "Identity", f"A {node.op} {sign} ≡ A", join(node.op, rest)
    return "Domination", f"A {node.op} {sign} ≡ {sign}", constant


def _distribute(node: Formula, op: Op) -> Applied | None:
    other = DUAL[op]
    for index, operand in enumerate(node.args if node.op is op else ()):
        if operand.op is other:
            parts = (join(op, [*node.args[:index], part, *node.args[index + 1 :]]) for part in operand.args)
            return "Distribution", f"A {op} (B {other} C) ≡ (A {op} B) {other} (A {op} C)", join(other, parts)
    return None
