"""The headers of for, some, ⋀ and ⋁, as nested loops whose work is counted before it is done."""

import contextlib
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from ...basics.errors import TooLargeError, quote
from ..expressions.parser import Node
from .values import Element, Value, Values, written

MOST_WORK = 5_000_000  # nodes evaluated, in all. One of a formula counts twice
MOST_RANGES = 40  # inside one another
NO_RANGE = "Give each index its range, as in “i in 1..n”, “(u,v) in E” or “1 ≤ i < j ≤ n”."
T = TypeVar("T")


@dataclass(eq=False)
class Range:
    """One item of a header, such as "(u,v) in E"."""

    node: Node
    names: list[str]
    members: Callable[[], Collection[Element]]
    conditions: list[Callable[[], bool]] = field(default_factory=list)  # those that need no later range
    cost: int = 1  # of one pass
    is_reached: bool = False
    has_passed: bool = False
    tuples: dict[tuple[Element, ...], None] = field(
        default_factory=dict
    )  # that passed, if it has several names


class Loops:
    def __init__(self, values: Values) -> None:
        self.values, self._source = values, values.source
        self._work_left = MOST_WORK
        self.open: list[Range] = []  # around the node being compiled
        self.ranges: list[Range] = []
        self.unused: list[tuple[str, Node]] = []
        values.elements_of = self._elements_of

    def spend(self, work: int, node: Node) -> None:
        self._work_left -= work
        self._source.options.clock.check()
        if self._work_left < 0:
            limit = f"Writing this out takes over the limit of {MOST_WORK:,} operations. Use smaller ranges."
            raise self._source.locate(TooLargeError(limit), node.at)

    def over(self, node: Node, compile_body: Callable[[Node], Callable[[], T]]) -> Callable[[], list[T]]:
        """For a node with a header: a function that gives the body's result at each pass."""
        with self._header(node) as ranges:
            body = compile_body(node.parts[0])
        results: list[T] = []
        run: Callable[[], None] = lambda: results.append(body())  # noqa: E731
        body_cost = 2 * _size(node.parts[0])
        for each in reversed(ranges):
            run, body_cost = self._loop(each, run, body_cost), _size(each.node)

        def collect() -> list[T]:
            run()
            found = results.copy()
            results.clear()
            return found

        return collect

    def _loop(self, own: Range, inner: Callable[[], None], inner_cost: int) -> Callable[[], None]:
        bound, names, conditions = self.values.bound, own.names, own.conditions

        def run() -> None:
            members, own.is_reached = own.members(), True
            self.spend(own.cost * len(members), own.node)
            for member in members:
                if len(names) == 1:
                    bound[names[0]] = member
                elif isinstance(member, tuple) and len(member) == len(names):
                    bound.update(zip(names, member, strict=True))
                else:
                    problem = f"This takes tuples of {len(names)}, and the set has {written(member)}."
                    raise self.values.error(own.node, problem)
                for condition in conditions:
                    if not condition():
                        break
                else:
                    own.has_passed = True
                    if len(names) > 1:
                        own.tuples[member] = None  # type: ignore[index]
                    self._work_left -= inner_cost
                    if self._work_left < 0:
                        self.spend(0, own.node)
                    inner()

        return run

    @contextlib.contextmanager
    def _header(self, node: Node) -> Iterator[list[Range]]:
        """The header's names are in scope inside the block."""
        values, ranges = self.values, list[Range]()
        for item in _with_shared_ranges_spelt_out(node.parts[1:]):
            if item.kind == "if" or (ranges and not self._new_names_in(item)):
                if not ranges:
                    raise values.error(item, NO_RANGE)
                self._add_condition(item.parts[0] if item.kind == "if" else item, ranges)
            else:
                for pattern, members in self._ranges_in(item):
                    ranges.append(self._open(pattern, members))
                if len(item.parts) > 2:
                    self._add_condition(item, ranges)
        yield ranges
        for each in ranges:
            self.unused += [(name, each.node) for name in each.names if name not in values.used]
            values.scope.difference_update(each.names)
        del self.open[-len(ranges) :]

    def _new_names_in(self, item: Node) -> list[Node]:
        is_a_chain = len(item.parts) > 2 and set(item.signs) <= {"<", "≤"}
        patterns = (
            item.parts[1:-1] if is_a_chain else item.parts[:1] if item.signs in (("∈",), ("=",)) else ()
        )
        names = (each for pattern in patterns for each in pattern.walk() if each.kind == "name")
        return [name for name in names if name.text not in self.values.scope]

    def _ranges_in(self, item: Node) -> Iterator[tuple[Node, Node]]:
        """Each pattern with its set. In "1 ≤ i < j ≤ n", i runs over 1..n and j over i..n."""
        if item.signs == ("∈",) or (item.signs == ("=",) and item.parts[1].kind == "range"):
            yield item.parts[0], item.parts[1]
        elif len(item.parts) > 2 and (new := self._new_names_in(item)) and set(new) <= set(item.parts):
            for name in new:
                yield name, Node("range", item.at, (item.parts[item.parts.index(name) - 1], item.parts[-1]))
        else:
            raise self.values.error(item, NO_RANGE)

    def _open(self, pattern: Node, members: Node) -> Range:
        values = self.values
        new = Range(pattern, [], values.set(members))
        new.node = Node("tuple", pattern.at, (pattern, members))
        for name in pattern.parts if pattern.kind == "tuple" else (pattern,):
            if name.kind != "name":
                raise values.error(name, NO_RANGE)
            if name.text in values.scope:
                raise values.error(name, f"{quote(name.text)} has a meaning here already. Pick another name.")
            values.scope.add(name.text)
            values.used.discard(name.text)
            new.names.append(name.text)
        if len(self.open) == MOST_RANGES:
            raise self._source.locate(TooLargeError(f"Ranges nest up to {MOST_RANGES} deep."), pattern.at)
        self.open.append(new)
        self.ranges.append(new)
        return new

    def _add_condition(self, condition: Node, ranges: list[Range]) -> None:
        """Each conjunct is tested as soon as its indices have values, but never before an earlier one."""
        earliest = max((at for at, each in enumerate(ranges) if each.conditions), default=0)
        for part in condition.parts if condition.kind == "∧" else (condition,):
            names = {each.text for each in part.walk()}
            earliest = max(
                [earliest, *(at for at, each in enumerate(ranges) if names.intersection(each.names))]
            )
            ranges[earliest].conditions.append(self.values.condition(part))
            ranges[earliest].cost += _size(part)

    def _elements_of(self, item: Node) -> Callable[[], list[Value]]:
        """For an item of a set: one element, a range of them, or "x for …"."""
        if item.kind == "range":
            index = Node("name", item.at, text=" ")
            item = Node("each", item.at, (index, Node("comparison", item.at, (index, item), signs=("∈",))))
        if item.kind == "each":
            return self.over(item, self.values.element)
        element = self.values.element(item)
        return lambda: [element()]


def _with_shared_ranges_spelt_out(items: Sequence[Node]) -> list[Node]:
    """ "i, j in N" becomes "i in N, j in N", and "1 ≤ i, j ≤ n" becomes "1 ≤ i ≤ n, 1 ≤ j ≤ n"."""
    spelt = list(items)
    for at in reversed(range(len(spelt) - 1)):
        item, after = spelt[at : at + 2]
        if item.kind == "name" and after.signs == ("∈",):
            spelt[at] = after._replace(at=item.at, parts=(item, after.parts[1]))
        elif item.signs in (("≤",), ("<",)) and after.signs in (("≤",), ("<",)) and at == 0:
            (low, first), (second, high), signs = item.parts, after.parts, item.signs + after.signs
            spelt[:2] = [item._replace(parts=(low, name, high), signs=signs) for name in (first, second)]
    return spelt


def _size(node: Node) -> int:
    return sum(1 for _ in node.walk())
