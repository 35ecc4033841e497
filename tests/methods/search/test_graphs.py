"""A run's NetworkX graphs, against the independent checker's state."""

import json
import re

import networkx as nx
import pytest

import solver
from tests.support.commands import ROOT
from tests.support.runs import replays
from tests.support.seeded_runs import SEARCHES, seeded_runs

FORMULA = "(¬a ∨ b) ∧ (¬a ∨ ¬b) ∧ (a ∨ c)"


def test_a_small_run():
    run = solver.solve(FORMULA)
    graph, tree = run.implication_graph(3), run.search_tree()
    assert list(graph.edges(data="clause")) == [(1, 2, 1), (1, "conflict", 2), (2, "conflict", 2)]
    assert graph.nodes[2] == {"kind": "propagate", "level": 1, "literal": 2, "clause": 1, "label": "b"}
    assert [[tree.nodes[node]["label"] for node in nx.shortest_path(tree, 0, leaf)] for leaf in (3, 10)] == [
        ["", "a", "b", "⊥"],
        ["", "¬a", "c", "b", "✓"],
    ]
    assert (tree.nodes[3]["jumps_to"], list(run.search_tree(0)), list(run.implication_graph(0))) == (
        0,
        [0],
        [],
    )


@pytest.mark.parametrize("algorithm", SEARCHES)
def test_the_graph_is_the_trail_and_the_path_of_the_tree_is_too(algorithm):
    for run in seeded_runs(algorithm)[::6]:
        for count, (_, state) in enumerate(replays(json.loads(run.to_json()))):
            if count % 11:
                continue
            graph, tree = run.implication_graph(count), run.search_tree(count)
            assert list(graph) == [*state.trail, *["conflict"] * (state.conflict is not None)]
            for literal, entry in state.trail.items():
                causes = (
                    {-other for other in state.clauses[entry.reason] - {literal}} if entry.reason else set()
                )
                assert set(graph.predecessors(literal)) == causes
            path = [
                tree.nodes[node].get("literal") for node in nx.shortest_path(tree, 0, tree.graph["current"])
            ]
            assert list(filter(None, path)) == list(state.trail)
        tree = run.search_tree()
        assert nx.is_arborescence(tree)
        assert [kind for _, kind in tree.nodes(data="kind")].count("conflict") == run.stats["conflicts"]


@pytest.mark.parametrize(
    ("algorithm", "step", "words"), [("cdcl", 11, "from 0 to 10"), ("tableau", None, "Use cdcl, dpll")]
)
def test_what_has_no_graph_is_refused(algorithm, step, words):
    with pytest.raises(solver.InputError, match=words):
        solver.solve(FORMULA, algorithm=algorithm).search_tree(step)


def test_the_manuals_example_gives_what_it_says():
    manual = (ROOT / "docs" / "run-format.md").read_text(encoding="utf-8")
    *setup, uip, depth = re.search(r"(?s)import networkx.*?(?=\n```)", manual)[0].splitlines()
    exec("\n".join(setup), names := {"satstep": solver})
    for line in (uip, depth):
        assert eval(line, names) == int(re.search(r"#\D*(\d+)", line)[1])
