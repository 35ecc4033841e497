"""An encoding's lines as mathematics, in pieces that the page and the LaTeX export both set."""

from ...logic.encoding import Big, Piece, Script, Words
from ..expressions.parser import POWER, TIGHTEST, Node
from ..names import canonical
from .expansion import as_a_constraint
from .parser import Statement
from .variables import with_its_subscripts

SIGNS = {"-": " − ", "*": " · ", "/": " / ", "..": ", …, "}
CONSTRAINTS = {"exactly": "exactly", "atmost": "at most", "atleast": "at least"}
MOST_PARTS = 60  # of one list or chain


def typeset(statement: Statement, indices: set[str]) -> list[Piece]:
    """`indices` has the names that a range or a `let` defines."""
    lead = {"let": f"{statement.name} = ", "conclusion": "⊨ "}.get(statement.role, "")
    pieces: list[Piece] = []
    for piece in [lead, *Typesetter(indices).pieces(statement.node)]:
        if isinstance(piece, str) and pieces and isinstance(pieces[-1], str):
            pieces[-1] += piece
        elif piece:
            pieces.append(piece)
    return pieces


class Typesetter:
    def __init__(self, indices: set[str]) -> None:
        self._indices = indices

    def pieces(self, node: Node, least_power: int = 0) -> list[Piece]:
        """In brackets, if it binds less tightly than `least_power`."""
        is_big = node.kind in ("for", "some")
        power = POWER["∧"] + 0.5 if is_big or node.kind == "¬" else POWER.get(node.kind, TIGHTEST)
        needs_brackets = power < least_power and not (node.kind == "¬" or is_big)
        return ["(", *self._bare(node), ")"] if needs_brackets else self._bare(node)

    def _bare(self, node: Node) -> list[Piece]:
        node = with_its_subscripts(node, self._indices)
        match node.kind:
            case "¬" | "minus":
                is_a_number = node.kind == "minus" and (
                    node.parts[0].kind == "number" or node.parts[0].text in self._indices
                )
                return ["−" if is_a_number else "¬", *self.pieces(node.parts[0], TIGHTEST)]
            case "call" if constraint := as_a_constraint(node):
                words = Words(f"{CONSTRAINTS[constraint.word]} ")
                return [
                    words,
                    *self.pieces(constraint.bound),
                    Words(" of "),
                    "{",
                    *self._list(constraint.items),
                    "}",
                ]
            case "call" if node.text == "abs":
                return ["|", *self._list(node.parts), "|"]
            case "call" if node.text in ("min", "max"):
                return [Words(node.text), "(", *self._list(node.parts), ")"]
            case "indexed" | "call":
                return [node.text, Script(self._list(node.parts, ","))]
            case "for" | "some":
                return [self._big(node), *self.pieces(node.parts[0], POWER["comparison"])]
            case "each":
                return [*self.pieces(node.parts[0]), " : ", *self._list(node.parts[1:])]
            case "if":
                return self.pieces(node.parts[0])
            case "tuple":
                return ["(", *self._list(node.parts), ")"]
            case "braces":
                is_a_range = [part.kind for part in node.parts] == ["range"]
                return self._list(node.parts) if is_a_range else ["{", *self._list(node.parts), "}"]
            case "range":
                return ["{", *self._chain(node), "}"]
            case kind if kind in POWER:
                return self._chain(node)
        return [{"name": canonical(node.text), "number": node.text, "dots": "…"}.get(node.kind, node.kind)]

    def _chain(self, node: Node) -> list[Piece]:
        power = POWER["comparison"] if node.kind in ("∨", "⊕") else POWER[node.kind] + 1
        pieces = self.pieces(node.parts[0], power)
        for sign, part in zip(node.signs[:MOST_PARTS], node.parts[1:], strict=False):
            pieces += [
                Words(" mod ") if sign == "mod" else SIGNS.get(sign, f" {sign} "),
                *self.pieces(part, power),
            ]
        return [*pieces, " …"] if len(node.signs) > MOST_PARTS else pieces

    def _list(self, nodes: tuple[Node, ...], comma: str = ", ") -> list[Piece]:
        pieces = [piece for node in nodes[:MOST_PARTS] for piece in (comma, *self.pieces(node))][1:]
        return [*pieces, ", …"] if len(nodes) > MOST_PARTS else pieces

    def _big(self, node: Node) -> Big:
        sign, header = "∧" if node.kind == "for" else "∨", node.parts[1:]
        ranges = tuple(item for item in header if item.kind != "if")
        tests = (item.parts[0] for item in header if item.kind == "if")
        conditions = [
            self.pieces(part) for test in tests for part in (test.parts if test.kind == "∧" else (test,))
        ]
        if len(ranges) == 1 and len(ranges[0].parts) == 2 and ranges[0].parts[1].kind == "range":
            index, (low, high) = ranges[0].parts[0], ranges[0].parts[1].parts
            return Big(
                sign, [[*self.pieces(index), " = ", *self.pieces(low)], *conditions], self.pieces(high)
            )
        rows = [self._list(ranges[start : start + 2]) for start in range(0, len(ranges), 2)]
        return Big(sign, [*rows, *conditions], [])
