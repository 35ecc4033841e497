"""Drawings as DOT, for Graphviz to lay out."""

import html

import graphviz

from .picture import Drawing, Edge, Node
from .styles import CUT, EDGES, GREY, INK, NODES, Look
from .typesetting import as_html

FONT = "Times"


def as_dot(drawing: Drawing, in_colour: bool) -> str:
    graph = graphviz.Digraph("satstep")
    graph.attr(
        rankdir=drawing.direction, nodesep="0.22", ranksep="0.22", pad="0.1", fontname=FONT, fontsize="12"
    )
    if drawing.keeps_order:
        graph.attr(ordering="out")
    if drawing.caption:
        graph.attr(label=graphviz.escape(drawing.caption))
    graph.attr(
        "node", shape="box", fontname=FONT, fontsize="15", height="0.33", width="0.36", margin="0.09,0.04"
    )
    graph.attr("edge", fontname=FONT, fontsize="12", arrowsize="0.7")
    conflict_side = graphviz.Digraph("cluster_cut")
    conflict_side.attr(
        label="conflict side",
        labeljust="r",
        margin="12",
        **_stroke(CUT.printed(in_colour), ["filled", "rounded"]),
    )
    for index, node in enumerate(drawing.nodes):
        owner = conflict_side if node.is_conflict_side else graph
        owner.node(f"n{index}", _label(node), **_node_attributes(node, in_colour))
    if any(node.is_conflict_side for node in drawing.nodes):
        graph.subgraph(conflict_side)
    for edge in drawing.edges:
        graph.edge(f"n{edge.start}", f"n{edge.end}", **_edge_attributes(edge, drawing, in_colour))
    return str(graph.source)


def _label(node: Node) -> str:
    def small(text: str) -> str:
        return f'<font point-size="12">{html.escape(text)}</font>'

    above = f"<b>{small(node.mark)}</b><br/>" if node.mark else ""
    space = " " if node.formula and node.note else ""
    formula = (
        as_html(node.formula)
        .replace("<sub>", '<font point-size="11"><sub>')
        .replace("</sub>", "</sub></font>")
    )
    return f"<{above}{formula}{space}{small(node.aside) if node.aside else ''}>"


def _stroke(look: Look, styles: list[str]) -> dict[str, str]:
    style = ",".join([*styles, look.line.replace("none", "solid")])
    width = 0 if look.line == "none" else look.width
    return {"color": look.stroke, "fillcolor": look.fill, "penwidth": str(width), "style": style}


def _node_attributes(node: Node, in_colour: bool) -> dict[str, str]:
    look = NODES[node.style].printed(in_colour)
    text = (GREY if node.style == "untried" else INK) if in_colour else look.stroke
    return _stroke(look, ["filled", "rounded"] if look.is_round else ["filled"]) | {"fontcolor": text}


def _edge_attributes(edge: Edge, drawing: Drawing, in_colour: bool) -> dict[str, str]:
    attributes = _stroke(EDGES[edge.style].printed(in_colour), [])
    del attributes["fillcolor"]
    if edge.label:
        attributes["label"] = graphviz.escape(edge.label)
    if edge.style == "backjump":
        attributes |= {"dir": "back", "weight": "0"}
    elif not drawing.has_arrows:
        attributes["arrowhead"] = "none"
    return attributes
