"""The meaning of SMT-LIB's declarations and terms."""

import functools
import itertools
from collections.abc import Container
from fractions import Fraction
from typing import NamedTuple

from ...basics.errors import InputError, quote
from ...basics.limits import MAX_DEPTH, MAX_NAME_LENGTH, too_deep
from ...basics.wording import plural
from ...logic.syntax import FALSE, TRUE, Formula, Op, opposite
from ..expressions.parser import Node
from ..source import Source
from . import sums
from .builder import Builder, Value
from .s_expressions import head_of
from .symbols import MIXED, NUMBERS, Symbol, refusal_of

CONNECTIVES = {
    "and": Op.AND,
    "or": Op.OR,
    "xor": Op.XOR,
    "=>": Op.IMPLIES,
    "implies": Op.IMPLIES,
    "iff": Op.IFF,
}
RELATIONS = {"=": "=", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
BUILT_IN = {*CONNECTIVES, *RELATIONS, "not", "ite", "distinct", "+", "-", "*", "/", "true", "false"}
SHAPES = {
    "assert": "(assert formula)",
    "check-sat": "(check-sat)",
    "check-sat-assuming": "(check-sat-assuming (p q))",
    "declare-sort": "(declare-sort U 0)",
    "define-sort": "(define-sort T () U)",
    "declare-const": "(declare-const x Real)",
    "declare-fun": "(declare-fun f (U U) U)",
    "define-const": "(define-const c Real 2)",
    "define-fun": "(define-fun g ((x U)) U (f x x))",
}
Scope = dict[str, Value]  # what `let` and a definition's parameters bind


class Definition(NamedTuple):
    parameters: list[tuple[str, str]]  # each with its sort
    body: Node


class Terms:
    def __init__(self, source: Source, builder: Builder) -> None:
        self._source, self._builder = source, builder
        self._sorts = {name: name for name in ("Bool", *NUMBERS)}
        self._meanings: dict[str, Symbol | Definition | Value] = {"true": TRUE, "false": FALSE}
        self._depth = 0

    def execute(self, command: Node) -> list[Formula]:
        """Returns what the command asserts."""
        name = head_of(command)
        match name, command.parts[1:]:
            case "assert", [term]:
                return [self._formula(term)]
            case "check-sat", assumptions:
                return list(map(self._formula, assumptions))
            case "check-sat-assuming", [Node("list", _, assumptions)]:
                return list(map(self._formula, assumptions))
            case "declare-sort", [Node("name") as new] | [Node("name") as new, Node("number", text="0")]:
                self._sorts[self._new(new, self._sorts)] = new.text
            case "define-sort", [Node("name") as new, Node("list", _, ()), sort]:
                self._sorts[self._new(new, self._sorts)] = self._sort(sort)
            case "declare-const", [Node("name") as new, sort]:
                self._define(new, Symbol(new.text, (), self._sort(sort)))
            case "declare-fun", [Node("name") as new, Node("list", _, arguments), sort]:
                self._define(new, Symbol(new.text, tuple(map(self._sort, arguments)), self._sort(sort)))
            case ("define-const", [Node("name") as new, sort, body]) | (
                "define-fun",
                [Node("name") as new, Node("list", _, ()), sort, body],
            ):
                self._sort(sort)
                self._define(new, self._value(body, {}))
            case "define-fun", [Node("name") as new, Node("list") as parameters, sort, body]:
                self._sort(sort)
                self._define(
                    new, Definition([(each, self._sort(of)) for each, of in self._pairs(parameters)], body)
                )
            case _:
                raise self._source.error(command.at, f"Write this command as in {SHAPES[name]}.")
        return []

    def _new(self, name: Node, known: Container[str]) -> str:
        if name.text in known or name.text in BUILT_IN:
            raise self._source.error(name.at, f"{quote(name.text)} has a meaning already. Pick another name.")
        is_a_numeral = name.text.replace(".", "").isdigit()
        if is_a_numeral or not (0 < len(name.text) <= MAX_NAME_LENGTH and name.text.isprintable()):
            advice = f"A name is one line of up to {MAX_NAME_LENGTH} characters, and no number. Pick another."
            raise self._source.error(name.at, advice)
        return name.text

    def _define(self, name: Node, meaning: Symbol | Definition | Value) -> None:
        self._meanings[self._new(name, self._meanings)] = meaning

    def _sort(self, node: Node) -> str:
        if node.kind == "name" and node.text in self._sorts:
            return self._sorts[node.text]
        raise self._unknown(node, "sort")

    def _unknown(self, node: Node, noun: str) -> InputError:
        names = [each.text for each in itertools.islice(node.walk(), 4) if each.kind == "name"]
        refusal = next(filter(None, map(refusal_of, names)), None)
        what = quote(names[0]) if names else "This"
        return self._source.error(
            node.at, refusal or f"{what} is no {noun} that is declared. Check its spelling."
        )

    def _pairs(self, node: Node) -> list[tuple[str, Node]]:
        if node.kind != "list" or not all(len(each.parts) == 2 and head_of(each) for each in node.parts):
            raise self._source.error(node.at, "A list of pairs must stand here, as in ((x a) (y b)).")
        return [(head_of(each), each.parts[1]) for each in node.parts]

    def _formula(self, node: Node) -> Formula:
        value = self._value(node, {})
        try:
            return self._builder.formula(value)
        except InputError as error:
            raise self._source.locate(error, node.at) from None

    def _value(self, node: Node, scope: Scope) -> Value:
        self._depth += 1
        try:
            if self._depth > MAX_DEPTH:
                raise too_deep()
            if head_of(node) == "let":
                self._builder.spend(len(scope) // 50)
                scope = dict(scope)
            while head_of(node) == "let" and len(node.parts) == 3:  # a loop, since scripts nest these deeply
                scope.update([(name, self._value(term, scope)) for name, term in self._pairs(node.parts[1])])
                node = node.parts[2]
            self._builder.spend(1)
            return self._unchecked(node, scope)
        except InputError as error:
            raise error if error.line else self._source.locate(error, node.at) from None
        finally:
            self._depth -= 1

    def _unchecked(self, node: Node, scope: Scope) -> Value:
        if node.kind == "number":
            return sums.number(Fraction(node.text), node.text.replace("-", "−"))
        if node.kind == "name" and node.text in scope:
            return scope[node.text]
        name, operands = (node.text, ()) if node.kind == "name" else (head_of(node), node.parts[1:])
        if name in ("!", "as") and operands:
            value = self._value(operands[0], scope)
            for key, label in itertools.pairwise(operands):
                if key.text == ":named":
                    self._meanings.setdefault(label.text, value)
            return value
        if name not in self._meanings and name not in BUILT_IN:
            raise self._unknown(node, "symbol")
        values = [self._value(operand, scope) for operand in operands]
        meaning = self._meanings.get(name)
        if isinstance(meaning, Symbol):
            return self._builder.apply(meaning, values)
        if isinstance(meaning, Definition):
            return self._value(meaning.body, self._bound(name, meaning, values))
        if meaning is None:
            return self._built_in(name, values)
        if values:
            raise InputError(f"{quote(name)} takes no arguments.")
        return meaning

    def _bound(self, name: str, definition: Definition, values: list[Value]) -> Scope:
        if len(values) != len(definition.parameters):
            raise InputError(f"{quote(name)} takes {plural(len(definition.parameters), 'argument')}.")
        for (_, sort), value in zip(definition.parameters, values, strict=True):
            if (found := self._builder.sort_of(value)) != sort and not {found, sort} <= {*NUMBERS}:
                raise InputError(f"{quote(name)} takes a {sort} here, not a {found}.")
        return {parameter: value for (parameter, _), value in zip(definition.parameters, values, strict=True)}

    def _built_in(self, name: str, values: list[Value]) -> Value:
        builder = self._builder
        match name, values:
            case "not", [operand]:
                return opposite(builder.formula(operand))
            case "ite", [condition, then, otherwise]:
                return builder.ite(condition, then, otherwise)
            case "distinct", [_, _, *_]:
                return builder.distinct(values)
            case _ if name in ("and", "or") or (name in CONNECTIVES and len(values) > 1):
                return builder.connect(CONNECTIVES[name], values)
            case _, [_, _, *_] if name in RELATIONS:
                pairs = itertools.pairwise(values)
                return builder.connect(Op.AND, [builder.compare(a, RELATIONS[name], b) for a, b in pairs])
            case "-", [operand]:
                return sums.negated(builder.sum(operand))
            case "+" | "-", [first, *others]:
                return sums.added(builder.sum(first), [(name, builder.sum(each)) for each in others])
            case "/", _ if builder.theory == "idl" and any(builder.sum(each).coefficients for each in values):
                raise InputError(MIXED)
            case "*" | "/", [_, *_]:
                return functools.reduce(
                    sums.multiplied if name == "*" else sums.divided, map(builder.sum, values)
                )
        raise InputError(f"{quote(name)} cannot have {plural(len(values), 'argument')}. Check the brackets.")
