"""The search tree as a drawing for Graphviz. A large one keeps its current path and folds the rest."""

from collections.abc import Iterable

import networkx as nx

from ....basics.wording import plural
from ....drawing.picture import MOST_NODES, Drawing, Edge, Node
from ....logic.clauses import Names
from ....runs.run import Run
from .graphs import ROOT, search_tree
from .phrases import mark

LONGEST_PATH_FOLDED = MOST_NODES // 4  # a folded tree shows at most this many forks of its current path


def draw_tree(run: Run, step: int, *, with_forks: bool = False, with_counts: bool = False) -> Drawing:
    """`with_forks` adds each propagation's failing other branch. `with_counts` draws a chain as one "+3"."""
    tree = search_tree(run, step)
    whole = TreePicture(run, tree, with_forks=with_forks, with_counts=with_counts)
    if whole.add_all():
        return whole.drawing
    folded = TreePicture(run, tree, with_forks=False, with_counts=True)
    folded.add_the_path()
    return folded.drawing


class TreePicture:
    def __init__(self, run: Run, tree: "nx.DiGraph[int]", *, with_forks: bool, with_counts: bool) -> None:
        self.drawing = Drawing("TB", keeps_order=True)
        self._run, self._tree, self._names = run, tree, Names(run.variables)
        self._with_forks, self._with_counts = with_forks, with_counts
        self._path = {tree.graph["current"], *nx.ancestors(tree, tree.graph["current"])}
        self._drawn_as: dict[int | None, int] = {}  # for each node of the tree, its index in the drawing
        self._counts: dict[int, int] = {}  # for each drawn chain, its length so far

    def add_all(self) -> bool:
        """Draw every node of the tree. Returns False as soon as the drawing has too many."""
        for node in self._tree:
            self._add(node)
            if len(self.drawing.nodes) > MOST_NODES:
                return False
        return True

    def add_the_path(self) -> None:
        """Draw the current path, and one folded node for each subtree that branches off it."""
        tree, path = self._tree, sorted(self._path)
        self.drawing.caption = "Finished subtrees and chains of propagations are folded"
        heads = [
            node
            for node in path
            if not self._is_in_a_chain(node) and tree.nodes[node]["kind"] not in ("conflict", "sat", "model")
        ]
        first = heads[-LONGEST_PATH_FOLDED:][0]
        if first != ROOT:
            count = self._conflicts_among(range(first))
            note = mark("earlier-conflicts" if count else "earlier-decisions", count=count)
            self._drawn_as[self._parent(first)] = self.drawing.add(Node("folded", note=note))
        for node in path[path.index(first) :]:
            self._add(node)
            for child in (child for child in tree[node] if child not in self._path):
                count = self._conflicts_among(nx.dfs_preorder_nodes(tree, child))
                fold = Node("folded", tree.nodes[child]["label"], plural(count, "conflict"))
                self._hang(fold, self._drawn_as[node], "plain")

    def _add(self, node: int) -> None:
        fields, above = self._tree.nodes[node], self._drawn_as.get(self._parent(node))
        line = "path" if node in self._path else "plain"
        if self._with_counts and self._is_in_a_chain(node):
            chain = above if above in self._counts else self._hang(Node("propagate"), above, line)
            self._counts[chain] = self._counts.get(chain, 0) + 1
            self.drawing.nodes[chain].note = f"+{self._counts[chain]}"
            self._drawn_as[node] = chain
        else:
            if self._with_forks and fields["kind"] == "propagate" and self._is_in_a_chain(node):
                failed = self._hang(Node("plain", self._names.literal(-fields["literal"])), above, "plain")
                self._hang(Node("conflict", "×", f"c{fields['clause']}"), failed, "plain")
            self._drawn_as[node] = self._hang(self._look_of(node), above, line)
        if fields["kind"] == "decide" and above is not None and not self._is_flip_tried(node):
            self._hang(Node("untried", self._names.literal(-fields["literal"])), above, "untried")
        if fields.get("jumps_to") in self._drawn_as:
            # Added now, and pointing down, so that Graphviz routes the edge between the old and new branches.
            self.drawing.edges.append(
                Edge(self._drawn_as[fields["jumps_to"]], self._drawn_as[node], "backjump")
            )

    def _look_of(self, node: int) -> Node:
        fields = self._tree.nodes[node]
        kind, label = fields["kind"], fields["label"]
        if kind == "conflict":
            return Node(kind, "×", f"c{fields['clause']}")
        if kind == "propagate":
            is_learned = fields["clause"] > len(self._run.clauses)
            return Node("learned" if is_learned else kind, label, f"c{fields['clause']}")
        style = {"root": "plain", "restart": "plain", "sat": "model"}.get(kind, kind)
        return Node(style, label, "" if kind in ("backtrack", "sat") else mark(kind))

    def _is_in_a_chain(self, node: int) -> bool:
        """Whether the node is an assignment with no fork: it opens no level, and is a first child."""
        parent, fields = self._parent(node), self._tree.nodes[node]
        return (
            parent is not None
            and fields["kind"] in ("propagate", "pure", "given")
            and fields["level"] == self._tree.nodes[parent]["level"]
            and node == min(self._tree[parent])
        )

    def _is_flip_tried(self, decision: int) -> bool:
        siblings = self._tree[next(self._tree.predecessors(decision))]
        flipped = -self._tree.nodes[decision]["literal"]
        return any(self._tree.nodes[sibling].get("literal") == flipped for sibling in siblings)

    def _conflicts_among(self, nodes: Iterable[int]) -> int:
        return sum(self._tree.nodes.get(node, {}).get("kind") == "conflict" for node in nodes)

    def _parent(self, node: int) -> int | None:
        return next(self._tree.predecessors(node), None)

    def _hang(self, node: Node, above: int | None, line: str) -> int:
        index = self.drawing.add(node)
        if above is not None:
            self.drawing.edges.append(Edge(above, index, line))
        return index
