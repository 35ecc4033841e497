"""The refutation, as far as it has been derived after a step."""

from ..drawing.picture import MOST_NODES, Drawing, Edge, Node
from ..logic.clauses import Names
from ..methods.refutation import refutation
from ..runs.run import Run

MOST_LITERALS = 8


def draw_proof(run: Run, step: int) -> Drawing:
    proof, names, drawing = refutation(run), Names(run.variables), Drawing("TB")
    shown = [place for place, node in enumerate(proof) if node.step <= step]
    if len(shown) > MOST_NODES:
        nearest = [shown[-1]]
        for place in nearest:  # breadth first from the last clause: the list grows as it is read
            nearest += [
                p for p in proof[place].parents if p not in nearest and len(nearest) < MOST_NODES // 3
            ]
        drawing.caption = f"The last {len(nearest)} of {len(shown):,} clauses"
        shown = sorted(nearest)
    index = {}
    for place in shown:
        node = proof[place]
        text = names.abridged(node.literals, MOST_LITERALS)
        if not node.literals:
            style = "conflict"
        elif node.parents:
            style = "learned" if node.clause else "plain"
        else:
            style = "given"
        mark = f"c{node.clause}{', lemma' * bool(node.step and not node.parents)}" if node.clause else ""
        index[place] = drawing.add(Node(style, text, mark=mark))
        drawing.edges += [Edge(index[parent], index[place]) for parent in node.parents if parent in index]
    return drawing
