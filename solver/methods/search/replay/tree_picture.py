"""The search tree after a step. A large one keeps its current path and folds the finished subtrees."""

import bisect

from ....basics.wording import plural
from ....drawing.picture import MOST_NODES, Drawing, Edge, Node
from ....logic.clauses import Names
from ....runs.run import Run
from .. import steps
from .phrases import mark
from .tree import Branch, SearchTree

MOST_BRANCHES_FOLDED = MOST_NODES // 4


def draw_tree(run: Run, step: int, *, with_forks: bool = False, with_counts: bool = False) -> Drawing:
    """Propagations are chains, or forks whose other side fails at once, or a count for each chain."""
    tree = SearchTree(run, step, with_forks=with_forks)
    size = sum(1 + bool(b.leaf) + (bool(b.chain) if with_counts else len(b.chain)) for b in tree.branches)
    picture = TreePicture(run, step, tree)
    if size <= MOST_NODES:
        for branch in tree.branches:
            picture.add_branch(branch, is_counted=with_counts)
    else:
        picture.add_folded_path()
    return picture.drawing


class TreePicture:
    def __init__(self, run: Run, step: int, tree: SearchTree) -> None:
        self.drawing = Drawing("TB", keeps_order=True)
        self._run, self._names, self._path = run, Names(run.variables), tree.path()
        self._on_path = set(self._path)
        self._conflicts = [
            n for n, each in enumerate(run.steps[:step], 1) if isinstance(each, steps.Conflict)
        ]
        self._end: dict[Branch | None, int] = {}  # the node that a branch's children hang from

    def add_branch(self, branch: Branch, *, is_counted: bool) -> None:
        style = "path" if branch in self._on_path else "plain"
        end = self._hang(self._head(branch), self._end.get(branch.parent), style)
        if branch.kind == "decide" and branch.parent in self._end and not self._is_flip_tried(branch):
            untried = Node("untried", self._names.literal(-self._literal(branch.step)))
            self._hang(untried, self._end[branch.parent], "untried")
        if is_counted and branch.chain:
            end = self._hang(Node("propagate", note=f"+{len(branch.chain)}"), end, style)
        else:
            for number in branch.chain:
                end = self._hang(self._assigned(number), end, style)
        if branch.leaf:
            end = self._hang(self._leaf(branch.leaf), end, style)
        self._end[branch] = end
        if branch.jump and branch.jump in self._end:
            # Listed downwards and at this point, so that it runs between the old branch and the new one.
            self.drawing.edges.append(Edge(self._end[branch.jump], end, "backjump"))

    def add_folded_path(self) -> None:
        """The path, with one node for each subtree beside it and for each chain on it."""
        self.drawing.caption = "Finished subtrees and chains of propagations are folded"
        path = self._path[-MOST_BRANCHES_FOLDED:]
        if path[0].parent:
            count = self._conflicts_before(path[0].step)
            note = mark("earlier-conflicts" if count else "earlier-decisions", count=count)
            self._end[path[0].parent] = self.drawing.add(Node("folded", note=note))
        for branch, following in zip(path, [*path[1:], None], strict=True):
            self.add_branch(branch, is_counted=len(branch.chain) > 1)
            if branch.left and branch.left is not following:
                self._add_fold(branch.left, branch)

    def _add_fold(self, left: Branch, fork: Branch) -> None:
        under = self._conflicts_before(fork.right.step) if fork.right else len(self._conflicts)
        count = 1 if left.kind == "failed" else under - self._conflicts_before(left.step)
        self._hang(
            Node("folded", self._head(left).formula, plural(count, "conflict")), self._end[fork], "plain"
        )

    def _conflicts_before(self, step: int) -> int:
        return bisect.bisect(self._conflicts, step)

    def _hang(self, node: Node, above: int | None, style: str) -> int:
        index = self.drawing.add(node)
        if above is not None:
            self.drawing.edges.append(Edge(above, index, style))
        return index

    def _literal(self, number: int) -> int:
        step = self._run.steps[number - 1]
        return step.literal if isinstance(step, steps.Assignment) else 0

    def _is_flip_tried(self, decision: Branch) -> bool:
        after = decision.parent.right if decision.parent else None
        return after is not None and self._literal(after.step) == -self._literal(decision.step)

    def _head(self, branch: Branch) -> Node:
        if branch.kind in ("root", "restart"):
            return Node("plain", note=mark(branch.kind))
        if branch.kind == "failed":
            return Node("plain", self._names.literal(-self._literal(branch.step)))
        return self._assigned(branch.step)

    def _assigned(self, number: int) -> Node:
        step, text = self._run.steps[number - 1], self._names.literal(self._literal(number))
        if isinstance(step, steps.Propagate):
            return Node(
                "learned" if step.clause > len(self._run.clauses) else step.kind, text, f"c{step.clause}"
            )
        return Node(step.kind, text, mark(step.kind) if isinstance(step, steps.Pure | steps.Given) else "")

    def _leaf(self, number: int) -> Node:
        step = self._run.steps[number - 1]
        if isinstance(step, steps.Conflict | steps.Propagate):
            return Node("conflict", "×", f"c{step.clause}")
        return Node("model", "✓")
