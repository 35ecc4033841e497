"""The grammar of encodings: statements, indices, ranges, and the big operators.

It adds these kinds of node:
    indexed     q[i,j] or q_{i,j}. With round brackets it is a "call", as abs(i) and exactly(…) are
    for, some   the body, and then the header's items: ranges, and "if" nodes
    each        "F for i in N" among arguments or in a set, with the same parts
"""

from typing import NamedTuple

from ..expressions.lexer import Token
from ..expressions.parser import POWER, TIGHTEST, Node, Parser

KEYWORDS = ("let", "for", "some", "if")
BIG_OPERATORS = {"∧": "for", "∨": "some"}


class Statement(NamedTuple):
    role: str  # "let", "premise" or "conclusion"
    name: str  # the label, or the name that `let` defines
    node: Node
    at: int


class EncodingParser(Parser):
    noun = "an encoding"

    def statements(self) -> list[Statement]:
        found: list[Statement] = []
        while not self.take("end"):
            role = "conclusion" if self.take("⊨") else "premise"
            if found and found[-1].role == "conclusion":
                raise self.unexpected("The conclusion comes last, and is one formula.")
            found.append(self._statement(role))
            if self.next.kind not in ("end", "⊨") and not self.take("\n", ","):
                raise self.unexpected("A connective is missing before it. Put # before a comment.")
            self._refuse_a_block(found[-1])
        return found

    def _statement(self, role: str) -> Statement:
        at, label = self.next.at, ""
        if role == "premise" and self._take_word("let"):
            name = self.expect("name", "Write a name, as in “let n = 8”.")
            self.expect("=", f"Write “let {name.text} = …”.")
            return Statement("let", name.text, self.expression(), at)
        if self.next.kind == "name" and self.peek().kind == ":":
            label = self.expect("name", "").text
            self.take(":")
        return Statement(role, label, self.expression(), at)

    def _refuse_a_block(self, statement: Statement) -> None:
        """Lines that are indented below a `for` look as if they were in it."""
        text = self.source.clean
        has_a_block = "\n" in text[statement.at : self.last.at]
        indents = [at - text.rfind("\n", 0, at) for at in (statement.at, self.next.at)]
        is_a_binder = statement.node.kind in BIG_OPERATORS.values()
        has_a_next_line = self.last.kind == "\n" and self.next.kind != "end"
        if is_a_binder and has_a_block and has_a_next_line and indents[1] > indents[0]:
            advice = "A “for” reaches to the end of its line. To go on, start this line with & or |."
            raise self.source.error(self.next.at, advice)

    def _take_word(self, word: str) -> bool:
        return self.next.text == word and bool(self.take("name"))

    def operand(self) -> Node:
        token = self.next
        if token.kind in BIG_OPERATORS and self.peek().kind == "_":
            return self._big_operator()
        if self._take_word("for") or self._take_word("some"):
            header = self._header()
            self.expect(":", f"Put a colon after the ranges, as in “{token.text} i in 1..n: x[i]”.")
            return Node(token.text, token.at, (self.expression(), *header))
        if token.text in KEYWORDS:
            raise self.unexpected("A variable, a number or a bracket is missing.")
        return super().operand()

    def _header(self) -> list[Node]:
        items = [self.expression(POWER["comparison"])]
        while True:
            if self.take(",") or self._take_word("for"):
                items.append(self.expression(POWER["comparison"]))
            elif self._take_word("if"):
                items.append(Node("if", self.last.at, (self.expression(),)))
            else:
                return items

    def _big_operator(self) -> Node:
        """⋀_{i=1}^{n} becomes "for i = 1..n"."""
        token = self.next
        self.take(token.kind)
        self.take("_")
        if self.next.kind not in ("{", "("):
            raise self.unexpected("Put the range in braces, as in ⋀_{i=1}^{n}.")
        header = list(self.in_brackets())
        if len(header) == 1 and header[0].kind == "braces":  # those of \substack
            header = list(header[0].parts)
        if self.take("^"):
            top, first = self._script(), header[0] if header else None
            if len(top) != 1 or not first or first.signs != ("=",):
                raise self.source.error(token.at, "With an upper limit, write the range as ⋀_{i=1}^{n}.")
            span = Node("range", first.at, (first.parts[1], top[0]), signs=("..",))
            header[0] = first._replace(parts=(first.parts[0], span))
        if not header:
            raise self.source.error(token.at, "The range is missing. Write it as in ⋀_{i ∈ N}.")
        return Node(BIG_OPERATORS[token.kind], token.at, (self.expression(POWER["comparison"]), *header))

    def _script(self) -> tuple[Node, ...]:
        """What stands after _ or ^: a bracket, or else a single name or number."""
        token = self.next
        if self.take("name", "number"):
            return (Node(token.kind, token.at, text=token.text),)
        return self.in_brackets() if token.kind in ("{", "(") else (self.expression(TIGHTEST),)

    def named(self, name: Token) -> Node:
        indices: tuple[Node, ...] = ()
        while self.next.at == self.last.end and self.next.kind in ("[", "_"):  # q[i][j] is q[i,j]
            indices += self._script() if self.take("_") else self.in_brackets()
            if not indices:
                raise self.source.error(self.last.at, "An index is missing, as in q[1].")
        return Node("indexed", name.at, indices, name.text) if indices else super().named(name)

    def item(self) -> Node:
        if self.take(".."):  # as in {1, …, n}
            return Node("dots", self.last.at)
        node = self.expression()
        return Node("each", node.at, (node, *self._header())) if self._take_word("for") else node
