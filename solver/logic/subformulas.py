"""The distinct subformulas of a formula, numbered so that each comes after its operands."""

from .syntax import Formula, Op, bottom_up


class Subformulas:
    def __init__(self, *roots: Formula, most: int) -> None:
        """Stops at `most` + 1 subformulas, so that the caller can refuse a huge formula cheaply."""
        self.nodes: list[Formula] = []
        self.operands: list[tuple[int, ...]] = []
        self.number: dict[Formula, int] = {}  # equal subformulas share a number
        known: dict[tuple[Op, str, tuple[int, ...]], int] = {}
        for node in bottom_up(*roots):
            operands = tuple(map(self.number.__getitem__, node.args))
            self.number[node] = known.setdefault((node.op, node.name, operands), len(known))
            if len(known) > len(self.nodes):
                self.nodes.append(node)
                self.operands.append(operands)
                if len(known) > most:
                    return
