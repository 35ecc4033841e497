"""Formulas as text that reads back to the same tree."""

from collections.abc import Iterator, Mapping

from .syntax import Formula, Op

MARK = "\0"


def show(formula: Formula, most: int = 400, names: Mapping[Formula, str] | None = None) -> str:
    """At most about `most` characters, then an ellipsis. Nodes in `names` are written as their name."""
    text = ""
    for piece in _pieces(formula, names or {}, None):
        text += piece
        if len(text) > most:
            return text + "…"
    return text


def show_around(formula: Formula, part: Formula) -> list[str]:
    """The text, split around each occurrence of `part`. For b in a ∧ b it is ["a ∧ ", "b", ""]."""
    return "".join(_pieces(formula, {}, part)).split(MARK)


def _pieces(formula: Formula, names: Mapping[Formula, str], marked: Formula | None) -> Iterator[str]:
    path: list[Iterator[Formula | str]] = [iter([formula])]
    while path:
        item = next(path[-1], None)
        if item is None:
            path.pop()
        elif isinstance(item, str):
            yield item
        elif item is marked:
            path.append(iter([MARK, *_layout(item, names), MARK]))
        else:
            path.append(_layout(item, names))


def _layout(node: Formula, names: Mapping[Formula, str]) -> Iterator[Formula | str]:
    if node in names:
        yield names[node]
    elif not node.args:
        yield node.name or ("⊤" if node.op is Op.AND else "⊥")
    elif node.op is Op.NOT:
        yield "¬"
    for index, operand in enumerate(() if node in names else node.args):
        if index:
            yield f" {node.op} "
        if operand not in names and _needs_brackets(operand, node):
            yield from ("(", operand, ")")
        else:
            yield operand


def _needs_brackets(operand: Formula, parent: Formula) -> bool:
    """Only ∧ and ∨ directly under → or ↔ rely on precedence, as in a ∧ b → c. The rest get brackets."""
    if len(operand.args) < 2:
        return False
    return not (parent.op in (Op.IMPLIES, Op.IFF) and operand.op in (Op.AND, Op.OR))
