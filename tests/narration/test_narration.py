import json
import re

import pytest

from solver.methods.registry import METHODS
from solver.page.boot import boot_data
from solver.runs.sentences import COMMON, Phrasing, Sentence
from tests.narration.method_claims import EliminationClaims, ResolutionClaims, TableauClaims, TableClaims
from tests.narration.search_claims import SearchClaims
from tests.support.seeded_runs import SEARCHES, in_the_page, seeded_runs

CLAIMS = dict.fromkeys(SEARCHES, SearchClaims) | {
    "davis-putnam": EliminationClaims,
    "resolution": ResolutionClaims,
    "truth-table": TableClaims,
    "tableau": TableauClaims,
}


@pytest.mark.parametrize("algorithm", CLAIMS)
def test_every_claim_of_every_sentence_holds(algorithm):
    """The page says the same: tests/parity checks that."""
    method = METHODS[algorithm]
    for run in seeded_runs(algorithm):
        sentences = map(Phrasing(method.sentences, run.variables).text, method.narrate(run))
        CLAIMS[algorithm](json.loads(run.to_json())).check_all(sentences)


@pytest.mark.parametrize("algorithm", [*SEARCHES, "davis-putnam", "resolution"])
def test_the_first_sentence_counts_the_clauses(algorithm):
    for run, page in zip(seeded_runs(algorithm), in_the_page(algorithm), strict=True):
        assert int(re.search(r"(\d+) clauses?\b", page["words"][0].replace(",", ""))[1]) == len(run.clauses)


def keys_in(told):
    return {told.key}.union(*(keys_in(fact) for fact in told.facts.values() if isinstance(fact, Sentence)))


@pytest.mark.parametrize(
    "algorithms", [SEARCHES, *([name] for name in METHODS if name not in SEARCHES)], ids=str
)
def test_the_seeded_runs_reach_every_sentence(algorithms):
    table = METHODS[algorithms[0]].sentences
    runs = [
        run for name in (*algorithms, *["theories"] * (algorithms == SEARCHES)) for run in seeded_runs(name)
    ]
    told = [each for run in runs for each in METHODS[run.options.algorithm].narrate(run)]
    as_forms = set(re.findall(r"\{\w+:([\w.]+)", "".join(table.values())))
    never_in_print = {key for key in table if re.match(r"(start|rule|state|mark)\b|backjump.bare", key)}
    assert table.keys() - as_forms - never_in_print - set().union(*map(keys_in, told)) == set()


def test_every_marked_term_is_in_the_glossary():
    templates = [
        each for table in (COMMON, *(m.sentences for m in METHODS.values())) for each in table.values()
    ]
    marked = set(re.findall(r"\|([^\]]+)\]", "".join(templates)))
    assert len(marked) > 15
    assert marked <= {entry["term"] for entry in boot_data()["glossary"]}
