"""The implication graph as a drawing for Graphviz, with its UIPs and its cut."""

import networkx as nx

from ....drawing.picture import MOST_NODES, Drawing, Edge, Node
from ....runs.run import Run
from .graphs import CONFLICT, implication_graph
from .phrases import mark


def draw_graph(run: Run, step: int, *, cut_at: object = None) -> Drawing:
    """Draws the cut at the UIP `cut_at`, or by default the cut that conflict analysis has reached."""
    graph, drawing = implication_graph(run, step), Drawing("LR", has_arrows=True)
    cuts = graph.graph["cuts"]
    marks = {uip: mark("uip" if rank else "first-uip") for rank, uip in enumerate(cuts)}
    resolved = cuts.get(cut_at, graph.graph["resolved"])
    conflict_side = {CONFLICT, *resolved} if run.options.algorithm == "cdcl" else set()

    shown = list(graph)
    if len(shown) > MOST_NODES:
        needed = {CONFLICT, *nx.ancestors(graph, CONFLICT)} if CONFLICT in graph else graph
        shown = [node for node in shown if node in needed][-MOST_NODES // 2 :]
        drawing.caption = f"{len(shown)} of {len(graph):,} nodes; earlier ones are left out"
    index = {}
    for node in shown:
        kind, label, level = (graph.nodes[node][name] for name in ("kind", "label", "level"))
        drawn = Node(kind, label, is_conflict_side=node in conflict_side)
        if node != CONFLICT:
            drawn.level, drawn.mark = level, marks.get(node) or mark(kind)
        index[node] = drawing.add(drawn)
    for cause, effect, fields in graph.edges(shown, data=True):
        if effect in index:
            is_cut = effect in conflict_side and cause not in conflict_side
            drawing.edges.append(
                Edge(index[cause], index[effect], "cut" if is_cut else "plain", f"c{fields['clause']}")
            )
    return drawing
