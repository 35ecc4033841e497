"""The variables of an encoding: their names, and where and with which indices each family is used."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from ...basics.errors import quote
from ...basics.limits import MAX_NAME_LENGTH, MAX_VARIABLES, too_many_variables
from ...logic.syntax import Formula, negation, variable
from ..expressions.parser import Node
from ..grammar.symbols import CALLS
from ..names import canonical
from .loops import Loops, Range
from .values import Element

Indices = tuple[int | str, ...]


@dataclass
class Use:
    """One place in the text at which an indexed variable stands."""

    node: Node  # with the family's stem as its text, and the indices as its parts
    statement: int
    ranges: list[Range]  # around it
    seen: dict[Indices, str] = field(default_factory=dict)  # the names that it has stood for


class Variables:
    def __init__(self, loops: Loops) -> None:
        self._loops, self._values = loops, loops.values
        self.formulas: dict[str, Formula] = {}  # by name
        self.helpers: list[Formula] = []  # of cardinality constraints. They are named once all else is
        self.uses: list[Use] = []
        self.plain: set[str] = set()  # the names that are written with no index
        self.statement = 0  # the one being compiled
        self._written_as: dict[str, tuple[str, Indices]] = {}

    def literal(self, node: Node, is_negated: bool) -> Callable[[], Formula]:
        node = with_its_subscripts(node, self._values.scope)
        if node.text in self._values.scope:
            raise self._values.error(
                node,
                f"{quote(node.text)} is an index or a set here. Write a variable, as in x[{node.text}].",
            )
        if "'" in node.text or node.text.lower() in CALLS:
            raise self._values.error(
                node, f"{quote(node.text)} is not read in an encoding. Use ~ & | -> <-> and xor."
            )
        if node.kind == "name":
            self.plain.add(name := canonical(node.text))
            formula = self._formula(name, node)
            literal = negation(formula) if is_negated else formula
            return lambda: literal
        use = Use(node, self.statement, self._loops.open.copy())
        self.uses.append(use)
        indices, known = (
            [self._values.element(part) for part in node.parts],
            dict[tuple[Element, ...], Formula](),
        )

        def find() -> Formula:
            key = tuple([index() for index in indices])
            if not (literal := known.get(key)):
                formula = self._indexed(use, _flat(key))
                literal = known[key] = negation(formula) if is_negated else formula
            return literal

        return find

    def _indexed(self, use: Use, indices: Indices) -> Formula:
        node = use.node
        self._loops.spend(10, node)
        spelt = (f"neg{-each}" if isinstance(each, int) and each < 0 else str(each) for each in indices)
        name = use.seen[indices] = canonical("_".join([node.text, *spelt]))
        if (other := self._written_as.setdefault(name, (node.text, indices))) != (node.text, indices):
            both = f"{as_written(*other)} and {as_written(node.text, indices)}"
            raise self._values.error(node, f"{both} would both be called {name}. Rename one of them.")
        if len(name) > MAX_NAME_LENGTH:
            raise self._values.error(
                node, f"With its indices, this name is over {MAX_NAME_LENGTH} characters."
            )
        return self._formula(name, node)

    def _formula(self, name: str, node: Node) -> Formula:
        if name not in self.formulas:
            self.require_room(1, node)
            self.formulas[name] = variable(name)
        return self.formulas[name]

    def require_room(self, count: int, node: Node) -> None:
        if len(self.formulas) + len(self.helpers) + count > MAX_VARIABLES:
            raise self._values.source.locate(too_many_variables(), node.at)

    def helper(self) -> Formula:
        self.helpers.append(variable("unnamed"))
        return self.helpers[-1]


def with_its_subscripts(node: Node, scope: set[str]) -> Node:
    """x_i and xᵢ are x[i] where i is an index. Otherwise they are names, as is_wet is."""
    if node.kind != "name":
        return node
    stem, *subscripts = re.split(r"_|(?<=^\D)(?=\d+_)", canonical(node.text))
    if not any(each in scope or (len(each) > 1 and scope.issuperset(each)) for each in subscripts):
        return node
    parts = (Node("number" if each.isdigit() else "name", node.at, text=each) for each in subscripts)
    return Node("indexed", node.at, tuple(parts), stem)


def as_written(stem: str, indices: Indices) -> str:
    return f"{stem}[{','.join(map(str, indices))}]"


def _flat(indices: tuple[Element, ...]) -> Indices:
    """With e = (1, 2), x[e] is x[1,2]."""
    return tuple(
        each for index in indices for each in (_flat(index) if isinstance(index, tuple) else (index,))
    )
