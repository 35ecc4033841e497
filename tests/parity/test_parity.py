"""What exists in both Python and JavaScript gives the same result."""

import re

import pytest

from solver.methods.interface import ExportRequest
from solver.methods.registry import METHODS
from solver.methods.resolving import SPECS
from solver.methods.search.cuts import uip_cuts
from solver.methods.search.replay.derivation import Derivation
from solver.methods.search.replay.state import Replay
from solver.runs.sentences import Phrasing, Sentence
from tests.support.seeded_runs import OF_THEORIES, SEARCHES, in_the_page, seeded_runs


def both(algorithm):
    return zip(seeded_runs(algorithm), in_the_page(algorithm), strict=True)


def as_json(fact):
    if isinstance(fact, Sentence):
        return {"key": fact.key, "facts": {name: as_json(each) for name, each in fact.facts.items()}}
    return list(fact) if isinstance(fact, tuple) else fact


@pytest.mark.parametrize("algorithm", METHODS)
def test_the_seeded_runs_take_every_value_of_every_option(algorithm):
    for name in set(METHODS[algorithm].options.__struct_fields__) - {"algorithm", *OF_THEORIES}:
        taken = {getattr(run.options, name) for run in seeded_runs(algorithm)}
        refused = {"watched", "fifo", "by-variable"} if algorithm == "backtracking" else set()
        assert len(taken) > 1, name
        assert taken >= set(SPECS[name].values) - refused


@pytest.mark.parametrize("algorithm", [*METHODS, "theories"])
def test_each_step_is_told_with_the_same_facts_and_words(algorithm):
    for run, page in both(algorithm):
        method = METHODS[run.options.algorithm]
        told = list(method.narrate(run))
        assert [as_json(each) for each in told] == page["told"][1:]
        phrasing = Phrasing(method.sentences, run.variables)
        for each, words in zip(told, page["words"][1:], strict=True):
            # Print has room for a whole clause, where the page has room for 8 literals.
            shortened = re.sub(
                r"\(((?:[^ ()]+ ∨ ){7})((?:[^ ()]+ ∨ )+[^ ()]+)\)",
                lambda match: f"({match[1]}{match[2].count('∨') + 1} more)",
                phrasing.text(each),
            )
            assert shortened == words


@pytest.mark.parametrize("algorithm", [*SEARCHES, "theories"])
def test_the_state_and_the_cuts_are_the_same_after_every_step(algorithm):
    for run, page in both(algorithm):
        state = Replay(run)
        for step, theirs in zip(run.steps, page["states"][1:], strict=True):
            state.apply(step)
            assert theirs == {
                "trail": [
                    [each.literal, each.kind, each.level, state.trail.reason_of.get(each.literal, 0)]
                    for each in map(state.assigned_by.get, state.trail.literals)
                ],
                "level": state.trail.level,
                "conflict": state.conflict or 0,
                "pivots": state.pivots,
                "learned": state.database.added(),
                "cuts": [list(cut) for cut in uip_cuts(state).items()],
            }


@pytest.mark.parametrize("algorithm", [*SEARCHES, "theories"])
def test_the_trees_are_the_same(algorithm):
    for run, page in both(algorithm):
        tree = run.search_tree()
        assert sorted(map(list, tree.edges)) == sorted(page["tree"]["edges"])
        jumps = [target for _, target in tree.nodes(data="jumps_to") if target is not None]
        assert sorted(jumps) == sorted(page["tree"]["jumps"])
        for step in range(0, len(run.steps) + 1, 25):
            assert run.search_tree(step).graph["current"] == page["tree"]["current"][step]


@pytest.mark.parametrize("algorithm", SEARCHES)
def test_the_rules_tab_and_the_exported_derivation_apply_the_same_rules(algorithm):
    for run, page in list(both(algorithm))[::4]:
        for notation, theirs in zip(("abstract", "configuration"), page["rules"], strict=True):
            assert (
                re.findall(r"\\textsf\{(\w+)\}", Derivation(run, len(run.steps), notation).latex()) == theirs
            )


@pytest.mark.parametrize("algorithm", [*SEARCHES, "resolution"])
def test_a_run_is_written_out_the_same(algorithm):
    for run, page in both(algorithm):
        assert (
            METHODS[algorithm].exports["moves"].write(ExportRequest("", None, run, "txt")) == page["written"]
        )
