"""Hypothesis strategies."""

from hypothesis import strategies as st

from tests.support.runs import random_3sat

literals = st.integers(1, 7).flatmap(lambda variable: st.sampled_from([variable, -variable]))
# Odd shapes (empty clauses, units, tautologies, repeats), and formulas hard enough to have conflicts.
clause_sets = st.one_of(
    st.lists(st.lists(literals, max_size=4), max_size=14),
    st.lists(st.lists(literals, min_size=2, max_size=3), min_size=8, max_size=30),
    st.builds(random_3sat, st.integers(0, 10**6), st.integers(5, 13), st.sampled_from([3.5, 4.5, 6])),
)

search_options = st.fixed_dictionaries(
    {
        "algorithm": st.sampled_from(["cdcl", "cdcl", "dpll", "backtracking"]),
        "pure_literals": st.booleans(),
        "stop": st.sampled_from(["assigned", "satisfied"]),
        "heuristic": st.sampled_from(
            ["ordered", "most-frequent", "dlis", "moms", "jeroslow-wang", "vsids", "random"]
        ),
        "seed": st.integers(0, 9),
        "polarity": st.sampled_from(["auto", "true", "false", "saved", "random"]),
        "learning": st.sampled_from(["first-uip", "last-uip", "decisions"]),
        "minimize": st.booleans(),
        "forget": st.booleans(),
        "forget_interval": st.integers(1, 3),
        "restarts": st.sampled_from(["none", "luby", "geometric"]),
        "restart_interval": st.integers(1, 3),
        "propagation": st.sampled_from(["textbook", "watched"]),
    }
)
