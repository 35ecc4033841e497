"""A picture as nodes and edges with no positions. It is written as DOT, for Graphviz to lay out."""

from dataclasses import dataclass, field

MOST_NODES = 120  # about what fits on a slide; larger pictures are abridged


@dataclass
class Node:
    style: str  # a key of styles.NODES
    formula: str = ""  # set as mathematics
    note: str = ""  # set small, after the formula
    level: int | None = None  # set small, as @3
    mark: str = ""  # set small, above the formula
    is_conflict_side: bool = False

    @property
    def aside(self) -> str:
        return self.note if self.level is None else f"@{self.level}"


@dataclass
class Edge:
    start: int
    end: int
    style: str = "plain"  # a key of styles.EDGES
    label: str = ""


@dataclass
class Drawing:
    direction: str  # "TB" (top to bottom) or "LR" (left to right)
    has_arrows: bool = False
    keeps_order: bool = False  # Graphviz must draw each node's children in the order of their edges
    caption: str = ""
    nodes: list[Node] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)

    def add(self, node: Node) -> int:
        self.nodes.append(node)
        return len(self.nodes) - 1
