"""The implication graph and the search tree after a number of steps, as NetworkX graphs."""

from typing import Any, assert_never

import msgspec
import networkx as nx

from ....logic.clauses import Names
from ....runs.run import Run
from ....runs.steps import Sat, Unsat
from .. import steps
from ..cuts import uip_cuts
from .state import Replay

CONFLICT = "conflict"
ROOT = 0  # the state before the first step


def implication_graph(run: Run, step_count: int) -> "nx.DiGraph[Any]":
    """The nodes are the trail's literals in order, and then any conflict."""
    state, names = Replay(run, step_count), Names(run.variables)
    graph: nx.DiGraph[Any] = nx.DiGraph(cuts=uip_cuts(state), resolved=state.pivots)
    for literal in state.trail.literals:
        graph.add_node(literal, **_attributes(state.assigned_by[literal], names))
    if state.conflict:
        graph.add_node(CONFLICT, **_attributes(steps.Conflict(state.trail.level, state.conflict), names))
    for effect, fields in graph.nodes.items():
        for cause in state.causes(fields["clause"]) if "clause" in fields else ():
            graph.add_edge(cause, effect, clause=fields["clause"])
    return graph


def search_tree(run: Run, step_count: int) -> "nx.DiGraph[int]":
    """The nodes are the numbers of steps. Each hangs below the node at which the search stood before it."""
    tree: nx.DiGraph[int] = nx.DiGraph()
    tree.add_node(ROOT, kind="root", level=0, label="")
    names, here, level = Names(run.variables), ROOT, 0
    ends = {0: ROOT}  # by level, the last node of that level

    def grow(parent: int) -> int:
        tree.add_node(number, **_attributes(step, names))
        tree.add_edge(parent, number)
        return number

    for number, step in enumerate(steps.steps_in(run, step_count), 1):  # noqa: B007 (grow reads it)
        ends |= dict.fromkeys(range(level, step.level), here)  # a written run can skip levels
        match step:
            case steps.Decide() | steps.Given() | steps.Propagate() | steps.Pure() | steps.Conflict():
                here = grow(here)
            case Sat() | steps.Model():
                here = grow(here)
            case steps.Backtrack():
                here = grow(ends[step.level])
            case steps.Backjump() | steps.Restart() if step.level < level:
                tree.nodes[here]["jumps_to"] = ends[step.level]
                here = grow(ends[0]) if isinstance(step, steps.Restart) else ends[step.level]
            case (
                steps.Backjump()
                | steps.Restart()
                | steps.Resolve()
                | steps.Learn()
                | steps.Lemma()
                | steps.Theory()
                | steps.Forget()
                | steps.Block()
                | steps.Count()
                | Unsat()
            ):
                pass
            case _:
                assert_never(step)
        level = step.level
        ends[level] = here
    tree.graph["current"] = here
    return tree


def _attributes(step: steps.SearchStep, names: Names) -> dict[str, Any]:
    """The step's own fields, and a label to draw it by."""
    signs = {"conflict": "⊥", "sat": "✓", "model": "✓"}
    label = names.literal(step.literal) if isinstance(step, steps.Assignment) else signs.get(step.kind, "")
    return {**msgspec.to_builtins(step), "label": label}
