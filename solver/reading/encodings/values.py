"""Indices, sets and conditions. Each node is compiled to a function once, since loops call it many times."""

import operator
from collections.abc import Callable, Collection
from itertools import pairwise
from typing import Any

from ...basics.errors import InputError, TooLargeError, quote
from ..expressions.parser import Node
from ..names import canonical
from ..source import Source

LARGEST_INTEGER = 10**12
# A string is a symbol, such as WA. A set is a range, or else a dict, which keeps the order as written.
Element = int | str | tuple[Any, ...]
Value = Element | range | dict[Element, None]
ARITHMETIC = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.floordiv,
    "mod": operator.mod,
}
ORDERS = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge}
FUNCTIONS: dict[str, Callable[..., int]] = {"abs": abs, "min": min, "max": max}


def written(value: Value) -> str:
    if isinstance(value, tuple):
        return f"({', '.join(map(written, value))})"
    return str(value) if isinstance(value, int | str) else "a set"


class Values:
    """`scope` has the names that are defined at the node being compiled, and `bound` their present values."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.scope: set[str] = set()
        self.bound: dict[str, Any] = {}
        self.used: set[str] = set()
        self.symbols: dict[str, int] = {}  # each with the place of its first use
        self.elements_of: Callable[[Node], Callable[[], list[Value]]]  # for "each" nodes; set by Loops

    def error(self, node: Node, message: str) -> InputError:
        return self.source.error(node.at, message)

    def value(self, node: Node) -> Callable[[], Value]:
        match node.kind:
            case "name" if node.text in self.scope:
                self.used.add(node.text)
                return lambda bound=self.bound, name=node.text: bound[name]  # type: ignore[misc]
            case "name":
                return self._symbol(node)
            case "tuple":
                parts = [self.element(part) for part in node.parts]
                return lambda: tuple([part() for part in parts])
            case "range" if len(node.parts) == 2:
                low, high = map(self.integer, node.parts)
                return lambda: range(low(), high() + 1)
            case "braces":
                return self._set(node)
        return self.integer(node)

    def _symbol(self, node: Node) -> Callable[[], Value]:
        if len(node.text) > 1 and self.scope.issuperset(node.text):
            raise self.error(node, f"Put a comma between indices, as in {','.join(node.text)}.")
        symbol = canonical(node.text)
        self.symbols.setdefault(symbol, node.at)
        return lambda: symbol

    def _checked(self, node: Node, kinds: Any, wanted: str) -> Callable[[], Any]:
        if node.kind == "name" and node.text not in self.scope and not issubclass(str, kinds):
            example = "8" if kinds is int else "1..8"
            raise self.error(
                node, f"{quote(node.text)} is not defined. Add a line such as “let {node.text} = {example}”."
            )
        find = self.value(node)

        def checked() -> Any:
            if not isinstance(value := find(), kinds):
                raise self.error(node, f"This must be {wanted}, and it is {written(value)}.")
            return value

        return checked

    def element(self, node: Node) -> Callable[[], Element]:
        return self._checked(node, int | str | tuple, "a number, a symbol or a tuple")

    def set(self, node: Node) -> Callable[[], Collection[Element]]:
        return self._checked(node, range | dict, "a set, such as 1..n or {a, b}")

    def _set(self, node: Node) -> Callable[[], Value]:
        parts = node.parts
        if any(part.kind == "dots" for part in parts):
            kinds = [part.kind == "dots" for part in parts]
            is_consecutive = len(parts) == 4 and (parts[0].text, parts[1].text) in (("0", "1"), ("1", "2"))
            if kinds != [False, True, False] and not (is_consecutive and kinds[2:] == [True, False]):
                raise self.error(node, "Write this set as a range, such as 1..n.")
            return self.value(Node("range", node.at, (parts[0], parts[-1])))
        if len(parts) == 1 and parts[0].kind == "range":
            return self.value(parts[0])
        groups = [self.elements_of(part) for part in parts]
        return lambda: dict.fromkeys(element for group in groups for element in group())  # type: ignore[misc]

    def integer(self, node: Node) -> Callable[[], int]:
        match node.kind:
            case "name":
                return self._checked(node, int, "a number")
            case "number" if node.text.isdigit():
                number = self._within_the_limit(node, int(node.text))
                return lambda: number
            case "braces" if len(node.parts) == 1:  # LaTeX's grouping
                return self.integer(node.parts[0])
            case "minus":
                inner = self.integer(node.parts[0])
                return lambda: -inner()
            case "sum" | "product":
                return self._arithmetic(node)
            case "call" if (
                node.text in FUNCTIONS and (len(node.parts) == 1) == (node.text == "abs") and node.parts
            ):
                function, arguments = FUNCTIONS[node.text], [self.integer(part) for part in node.parts]
                return lambda: function(*[argument() for argument in arguments])
        raise self.error(node, "A whole number is needed here. It may use + - * / mod, abs, min and max.")

    def _arithmetic(self, node: Node) -> Callable[[], int]:
        first, *others = map(self.integer, node.parts)
        steps = [(ARITHMETIC[sign], other) for sign, other in zip(node.signs, others, strict=True)]

        def calculate() -> int:
            result = first()
            try:
                for operation, other in steps:
                    result = operation(result, other())
                    if not -LARGEST_INTEGER <= result <= LARGEST_INTEGER:
                        self._within_the_limit(node, result)
            except ZeroDivisionError:
                raise self.error(node, "This divides by zero. Leave that case out with “if”.") from None
            return result

        return calculate

    def _within_the_limit(self, node: Node, number: int) -> int:
        if abs(number) > LARGEST_INTEGER:
            raise self.source.locate(
                TooLargeError(f"Numbers go up to {LARGEST_INTEGER:,}. Use smaller ones."), node.at
            )
        return number

    def condition(self, node: Node) -> Callable[[], bool]:
        match node.kind:
            case "comparison":
                pairs = zip(pairwise(node.parts), node.signs, strict=True)
                return _all([self._comparison(left, sign, right) for (left, right), sign in pairs])
            case "∧":
                return _all([self.condition(part) for part in node.parts])
            case "∨":
                tests = [self.condition(part) for part in node.parts]
                return lambda: any(test() for test in tests)
            case "¬":
                inner = self.condition(node.parts[0])
                return lambda: not inner()
        raise self.error(node, "A condition compares indices, as in “i < j and (i, j) in E”.")

    def _comparison(self, left: Node, sign: str, right: Node) -> Callable[[], bool]:
        if sign in ("∈", "∉"):
            element, members, wanted = self.element(left), self.set(right), sign == "∈"
            return lambda: _is_in(element(), members()) == wanted
        if all(each.kind == "name" and each.text not in self.scope for each in (left, right)):
            raise self.error(left, "Neither side is an index. Between formulas, write <-> or xor.")
        if sign in ("=", "≠"):
            first, second, wanted = self.element(left), self.element(right), sign == "="
            return lambda: (first() == second()) == wanted
        first, second = (
            self.element(each) if each.text in self.scope or each.kind == "tuple" else self.integer(each)
            for each in (left, right)
        )
        order = ORDERS[sign]

        def compare() -> bool:
            try:
                return bool(order(first(), second()))
            except TypeError:
                raise self.error(left, f"{written(first())} and {written(second())} have no order.") from None

        return compare


def _is_in(element: Element, members: Collection[Element]) -> bool:
    """A range would search all its numbers for what is no number."""
    return (isinstance(element, int) or not isinstance(members, range)) and element in members


def _all(tests: list[Callable[[], bool]]) -> Callable[[], bool]:
    def holds() -> bool:
        for test in tests:  # noqa: SIM110 (a generator takes twice as long)
            if not test():
                return False
        return True

    return tests[0] if len(tests) == 1 else holds
