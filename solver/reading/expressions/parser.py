"""A Pratt parser for connectives, comparisons and arithmetic. A grammar adds its own forms to it.

It does not tell formulas from numbers: that is left to whoever gives the tree its meaning.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ...basics.errors import InputError, TooLargeError, quote
from ..source import Source
from .lexer import Token, tokens_of

DEEPEST = 60
# From the loosest to the tightest: each kind of chain, with the signs that stand between its operands.
CHAINS = {
    "↔": ("↔",),
    "→": ("→",),
    "∨": ("∨",),
    "⊕": ("⊕",),
    "∧": ("∧", "^"),
    "comparison": ("=", "≠", "<", "≤", ">", "≥", "∈", "∉"),
    "range": ("..",),
    "sum": ("+", "-"),
    "product": ("*", "/", "mod"),
}
POWER = {kind: power for power, kind in enumerate(CHAINS, 1)}
TIGHTEST = len(CHAINS) + 1
CHAIN_OF = {sign: kind for kind, signs in CHAINS.items() for sign in signs}
CLOSERS = {"(": ")", "[": "]", "{": "}"}
GOES_ON = (*(sign for sign in CHAIN_OF if sign != "-"), "⊨")  # at a line's start, these continue the last


class Node(NamedTuple):
    """Its kind is a key of CHAINS, or "name", "number", "call", "¬", "minus", "⊤", "⊥", "tuple" or "braces".

    A chain is one node however long it is, so only brackets and prefixes make a tree deep.
    """

    kind: str
    at: int
    parts: tuple["Node", ...] = ()
    text: str = ""  # of a name, a number or a call
    signs: tuple[str, ...] = ()  # between the parts of a chain

    def walk(self) -> Iterator["Node"]:
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += reversed(node.parts)


class Parser:
    noun = "a formula"

    def __init__(self, source: Source) -> None:
        self.source = source
        self._tokens = list(_with_lines_joined(tokens_of(source, self.noun)))
        self._place = self._depth = 0

    @property
    def next(self) -> Token:
        return self._tokens[self._place]

    @property
    def last(self) -> Token:
        return self._tokens[self._place - 1]

    def peek(self, distance: int = 1) -> Token:
        return self._tokens[min(self._place + distance, len(self._tokens) - 1)]

    def take(self, *kinds: str) -> Token | None:
        """The next token, if it is of one of these kinds."""
        if self.next.kind not in kinds:
            return None
        self._place += 1
        return self.last

    def expect(self, kind: str, advice: str) -> Token:
        if not (token := self.take(kind)):
            raise self.unexpected(advice)
        return token

    def unexpected(self, advice: str) -> InputError:
        token = self.next
        # Brackets join lines, so one that is left open shows as a fault in a later line.
        if (opener := _first_unclosed(self._tokens)) and "\n" in self.source.clean[opener.at : token.at]:
            return self._not_closed(opener)
        found = "The line ends" if token.kind in ("\n", "end") else f"{quote(token.text)} cannot stand"
        return self.source.error(token.at, f"{found} here. {advice}")

    def _not_closed(self, opener: Token) -> InputError:
        return self.source.error(opener.at, f"This bracket is not closed. Add {CLOSERS[opener.kind]}.")

    def expression(self, least_power: int = 0) -> Node:
        """It ends before a sign that binds less tightly than `least_power`."""
        self._depth += 1
        if self._depth > DEEPEST:
            limit = TooLargeError(f"This is nested over the limit of {DEEPEST} levels. Flatten it.")
            raise self.source.locate(limit, self.next.at)
        node = self.operand()
        while (kind := CHAIN_OF.get(self.next.kind)) and POWER[kind] >= least_power:
            parts, signs = [node], []
            while sign := self.take(*CHAINS[kind]):
                signs.append("∧" if sign.kind == "^" else sign.kind)
                parts.append(self.expression(POWER[kind] + 1))
            node = Node(kind, node.at, tuple(parts), signs=tuple(signs))
        self._depth -= 1
        return node

    def operand(self) -> Node:
        token = self.next
        if self.take("¬"):
            return Node("¬", token.at, (self.expression(POWER["comparison"]),))
        if self.take("-"):
            return Node("minus", token.at, (self.expression(TIGHTEST),))
        if self.take("⊤", "⊥"):
            return Node(token.kind, token.at)
        if self.take("number"):
            return self.with_its_factor(Node("number", token.at, text=token.text))
        if self.take("frac"):
            halves = (self.expression(TIGHTEST) if self.next.kind == "{" else self._no_half() for _ in "ab")
            return self.with_its_factor(Node("product", token.at, tuple(halves), signs=("/",)))
        if self.take("name"):
            return self.named(token)
        if token.kind not in CLOSERS:
            raise self.unexpected("A variable, a number or a bracket is missing.")
        parts = self.in_brackets()
        if token.kind == "{":
            return Node("braces", token.at, parts)
        if not parts:
            raise self.source.error(token.at, "These brackets are empty. Fill them, or leave them out.")
        return parts[0] if len(parts) == 1 else Node("tuple", token.at, parts)

    def _no_half(self) -> Node:
        raise self.unexpected("Write a fraction as \\frac{1}{2}.")

    def with_its_factor(self, number: Node) -> Node:
        """2y and 2(x + y) are products."""
        if self.next.kind in ("name", "(") and self.next.at == self.last.end:
            return Node("product", number.at, (number, self.expression(TIGHTEST)), signs=("*",))
        return number

    def named(self, name: Token) -> Node:
        """What a name begins. It has been taken."""
        if self.next.kind == "(" and self.next.at == name.end:
            return Node("call", name.at, self.in_brackets(), name.text)
        return Node("name", name.at, text=name.text)

    def in_brackets(self) -> tuple[Node, ...]:
        """The items from the opening bracket, which comes next, to its closer."""
        opener, items = self.next, []
        self.take(opener.kind)
        while self.next.kind != CLOSERS[opener.kind]:
            items.append(self.item())
            if not self.take(","):
                break
        if self.next.kind == "end":
            raise self._not_closed(opener)
        self.expect(CLOSERS[opener.kind], f"A connective, a comma or {CLOSERS[opener.kind]} is missing.")
        return tuple(items)

    def item(self) -> Node:
        return self.expression()


def _first_unclosed(tokens: list[Token]) -> Token | None:
    openers: list[Token] = []
    for token in tokens:
        if token.kind in CLOSERS:
            openers.append(token)
        elif token.kind in CLOSERS.values():
            del openers[-1:]
    return openers[0] if openers else None


def _with_lines_joined(tokens: Iterator[Token]) -> Iterator[Token]:
    """A line goes on inside brackets, and where a sign at its end or at the next one's start shows that."""
    depth, before = 0, "\n"
    line_end: Token | None = None
    for token in tokens:
        if token.kind == "\n":
            if depth and token.text != "\n":  # LaTeX's \\ parts the conditions under a big operator
                yield token._replace(kind=",")
            elif not depth and before not in (*CHAIN_OF, "\n", ",", ":", "¬", "⊨"):
                line_end = line_end or token
            continue
        if line_end and token.kind not in GOES_ON:
            yield line_end
        depth = max(0, depth + (token.kind in CLOSERS) - (token.kind in CLOSERS.values()))
        line_end, before = None, token.kind
        yield token
