"""A formula as it is typed, such as g(a) = c ∧ x + 2y ≥ 6. Where a name stands shows its sort."""

import itertools
import re
import unicodedata
from fractions import Fraction

from ...basics.errors import InputError, quote
from ...logic.problem import Problem
from ...logic.syntax import FALSE, TRUE, Formula, Op, opposite
from ..expressions.lexer import Token
from ..expressions.parser import TIGHTEST, Node, Parser
from ..names import canonical, products_among
from ..source import Source
from . import sums
from .abstraction import problem_of
from .builder import Builder, Value
from .surroundings import set_words_aside, warn_of_another_question
from .symbols import ARRAYS, INTEGERS, MIXED, PRODUCT, Symbol

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
MOST_REPEATS = 50
SORTS = {"euf": "U", "idl": "Int", "rdl": "Real", "lra": "Real"}
CONNECTIVES = ("∧", "∨", "⊕", "→", "↔")
NUMBER_IN_EQUALITY = (
    "Numbers and < belong to arithmetic, and the theory is equality. Mixed theories are not read: "
    "give each number a name, or choose another theory."
)


def read_typed(source: Source) -> Problem:
    words = set_words_aside(source)
    source.respell(r"(?m)(?<!\.)\.(?=[ $]*+$)")  # a full stop
    premises, conclusion = TheoryParser(source).statements()
    meaning = Meaning(source)
    formulas = [meaning.formula(each) for each in premises]
    goal = conclusion and meaning.formula(conclusion)
    meaning.refuse_products()
    problem = problem_of(source, meaning.builder, formulas, goal)
    warn_of_another_question(words, problem)
    return problem


class TheoryParser(Parser):
    noun = "a formula in a theory"

    def statements(self) -> tuple[list[Node], Node | None]:
        """The premises, which commas or lines part, and any conclusion after ⊨."""
        premises, conclusion = [], None
        while self.next.kind != "end" and not conclusion:
            if self.next.kind == "name" and self.peek().text in (":", ":="):  # a label
                self.take("name")
                self.take(":", "=")
            if self.take("⊨"):
                conclusion = self.expression()
            elif not self.take("\n", ","):
                premises.append(self.expression())
                if self.next.kind not in ("\n", ",", "⊨", "end"):
                    raise self.unexpected("A connective or a comma is missing.")
        self.take("\n")
        if not premises and not conclusion:
            raise self.unexpected("There is no formula yet.")
        self.expect("end", "The conclusion must come last.")
        return premises, conclusion

    def with_its_factor(self, number: Node) -> Node:
        """Here 2 y is a product too."""
        if self.next.kind in ("name", "("):
            return Node("product", number.at, (number, self.expression(TIGHTEST)), signs=("*",))
        return number

    def named(self, name: Token) -> Node:
        """With any subscript, and f³(a) or f^3(a) for f(f(f(a)))."""
        text = name.text.rstrip(SUPERSCRIPTS)
        repeats = unicodedata.normalize("NFKC", name.text[len(text) :])
        if self.take("_"):
            text += f"_{self._script()}"
        if self.next.kind == "^" and self.next.at == self.last.end and self.peek().kind in ("number", "{"):
            self.take("^")
            repeats = self._script()
        if self.next.kind == "[":
            raise self.source.error(name.at, ARRAYS)
        if repeats and (self.next.kind != "(" or not repeats.isdigit()):
            raise self.source.error(name.at, PRODUCT)
        if self.next.kind != "(":
            return Node("name", name.at, text=canonical(text))
        if not 1 <= int(repeats or 1) <= MOST_REPEATS:
            raise self.source.error(name.at, f"A function can be repeated 1 to {MOST_REPEATS} times.")
        arguments = self.in_brackets()
        for _ in range(int(repeats or 1)):
            arguments = (Node("call", name.at, arguments, canonical(text)),)
        return arguments[0]

    def _script(self) -> str:
        parts = self.in_brackets() if self.next.kind == "{" else ()
        if parts and all(part.kind in ("name", "number") for part in parts):
            return ",".join(part.text for part in parts)
        if parts or not self.take("number", "name"):
            raise self.unexpected("An index is a name or a number, as in x_1 or x_{i,2}.")
        return self.last.text


class Meaning:
    def __init__(self, source: Source) -> None:
        self._source, theory = source, source.options.theory
        self.builder, self._sort = Builder(theory, theory), SORTS[theory]
        self.builder.taken = set(map(canonical, re.findall(r"ite\w+", source.clean)))
        self._first_at: dict[str, int] = {}
        self._depth = 0

    def formula(self, node: Node) -> Formula:
        value = self._value(node, "Bool")
        assert isinstance(value, Formula)
        return value

    def _value(self, node: Node, sort: str) -> Value:
        """`sort` is what a name would be in this place."""
        self._depth += 1
        try:
            if self._depth > 3 * MOST_REPEATS:
                raise InputError(f"This is nested over the limit of {3 * MOST_REPEATS} levels. Flatten it.")
            value = self._unchecked(node, sort)
            if sort != "Bool" and isinstance(value, Formula):
                raise InputError("This is a formula, and a term must stand here. Between formulas, write ↔.")
            return self.builder.formula(value) if sort == "Bool" else value
        except InputError as error:
            raise error if error.line else self._source.locate(error, node.at) from None
        finally:
            self._depth -= 1

    def _unchecked(self, node: Node, sort: str) -> Value:
        builder, parts = self.builder, node.parts
        match node.kind:
            case kind if kind in CONNECTIVES:
                return builder.connect(Op(kind), list(map(self.formula, parts)))
            case "¬":
                return opposite(self.formula(parts[0]))
            case "⊤" | "⊥":
                return TRUE if node.kind == "⊤" else FALSE
            case "braces" if len(parts) == 1 and parts[0].kind != "braces":
                return self._value(parts[0], sort)
            case "braces":  # a set of formulas, or of clauses
                return builder.connect(Op.AND, list(map(self._member, parts)))
            case "comparison" if not {"∈", "∉"} & {*node.signs}:
                if self._sort == "U" and {*node.signs} - {"=", "≠"}:
                    raise InputError(NUMBER_IN_EQUALITY)
                pairs = zip(itertools.pairwise(self._terms(parts)), node.signs, strict=True)
                return builder.connect(Op.AND, [builder.compare(a, sign, b) for (a, b), sign in pairs])
            case "name" | "call":
                return self._application(node, sort)
            case "number" | "minus" | "sum" | "product":
                if self._sort == "U":
                    is_a_negation = node.kind == "minus" and sort == "Bool"
                    raise InputError(
                        "Under a theory, write a negation as ¬ or ~." if is_a_negation else NUMBER_IN_EQUALITY
                    )
                return self._arithmetic(node)
        raise InputError("Sets, ranges and pairs are not read in a theory. Write each comparison out.")

    def _member(self, node: Node) -> Formula:
        if node.kind != "braces":
            return self.formula(node)
        return self.builder.connect(Op.OR, list(map(self.formula, node.parts)))

    def _terms(self, nodes: tuple[Node, ...]) -> list[Value]:
        return [self._value(node, self._sort) for node in nodes]

    def _application(self, node: Node, sort: str) -> Value:
        name, parts = node.text, node.parts
        if name == "ite" and len(parts) == 3:
            return self.builder.ite(self.formula(parts[0]), *(self._value(each, sort) for each in parts[1:]))
        if name.lower() == "distinct" and parts:
            return self.builder.distinct(self._terms(parts))
        if (name, len(parts)) in (("select", 2), ("store", 3), ("write", 3)):
            raise InputError(ARRAYS)
        if parts and self._sort != "U":
            raise InputError(f"{quote(name)} stands before a bracket, as a function does. {MIXED} {PRODUCT}")
        symbol = Symbol(name, (self._sort,) * len(parts), sort)
        known = self.builder.symbols.get(name, symbol)
        if known.sort != sort:
            here, before = ("a formula", "a term") if sort == "Bool" else ("a term", "a formula")
            raise InputError(f"{quote(name)} is {here} here, and was {before} before. Use two names.")
        self._first_at.setdefault(name, node.at)
        return self.builder.apply(known, self._terms(parts))

    def _arithmetic(self, node: Node) -> sums.Sum:
        if node.kind == "number":
            return sums.number(Fraction(node.text), node.text)
        first, *others = map(self.builder.sum, self._terms(node.parts))
        if node.kind == "minus":
            return sums.negated(first)
        if node.kind == "sum":
            return sums.added(first, list(zip(node.signs, others, strict=True)))
        for sign, other in zip(node.signs, others, strict=True):
            if sign == "mod" or (sign == "/" and self._sort == "Int" and first.coefficients):
                raise InputError(INTEGERS)
            first = (sums.multiplied if sign == "*" else sums.divided)(self.builder.sum(first), other)
        return first

    def refuse_products(self) -> None:
        """xy would be read as a third variable."""
        unknowns = {name for name, symbol in self.builder.symbols.items() if symbol.sort in ("Int", "Real")}
        for name, factors in products_among(sorted(unknowns)).items():
            if unknowns.issuperset(factors):
                message = f"{quote(name)} looks like a product. {PRODUCT} If it is one variable, rename it."
                raise self._source.error(self._first_at[name], message)
