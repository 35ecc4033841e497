"""2-CNF as a graph: (a ∨ b) says ¬a → b and ¬b → a."""

from collections.abc import Sequence
from dataclasses import dataclass

import networkx as nx

from ..basics.errors import InputError
from .classes import classes_of
from .clauses import Clause


@dataclass
class Implications:
    edges: list[tuple[int, int, int]]  # from, to, and the clause
    components: list[list[int]]  # the strongly connected components, in topological order
    cycle: list[int]  # from some x through ¬x back to x; empty if the clauses are satisfiable


def implications(clauses: Sequence[Clause]) -> Implications:
    if "2-cnf" not in classes_of(clauses):
        raise InputError("The graph of implications needs every clause to have one or two literals.")
    graph: nx.DiGraph[int] = nx.DiGraph()
    variables = sorted({abs(literal) for clause in clauses for literal in clause})
    graph.add_nodes_from(literal for variable in variables for literal in (variable, -variable))
    for number, clause in enumerate(clauses, 1):
        for cause, effect in ((-clause[0], clause[-1]), (-clause[-1], clause[0])):
            if cause != effect and not graph.has_edge(cause, effect):
                graph.add_edge(cause, effect, clause=number)
    condensed = nx.condensation(graph)
    component_of = condensed.graph["mapping"]
    cycle = []
    if x := next((v for v in variables if component_of[v] == component_of[-v]), 0):
        cycle = [*nx.shortest_path(graph, x, -x), *nx.shortest_path(graph, -x, x)[1:]]
    components = [
        list(nx.dfs_preorder_nodes(graph.subgraph(members), min(members))) if len(members) > 1 else [*members]
        for members in (condensed.nodes[index]["members"] for index in nx.topological_sort(condensed))
    ]
    return Implications(list(graph.edges(data="clause")), components, cycle)
