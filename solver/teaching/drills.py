"""Tasks to do by hand, of each kind and difficulty. A seed gives the same task each time."""

import itertools
from collections.abc import Callable
from typing import Any, NamedTuple

from ..basics.checks import one_of, whole_number
from ..basics.randomness import SeededRandom
from ..methods.search.replay.writing import written_out
from ..pipeline import solve
from .exercises import LETTERS, Clauses, climb, learning_faults
from .generators import SEED

DIFFICULTIES = ("easy", "medium", "hard")
Drill = tuple[str, dict[str, Any]]  # the formula, and the options to check work under


PATIENCE = 250  # how many changes `climb` tries before it starts anew
# Drills fix the decisions and forbid pure literals, or a student could avoid every conflict.
IN_ORDER = {"heuristic": "ordered", "polarity": "true"}


class Kind(NamedTuple):
    title: str
    make: Callable[[int, SeededRandom], Drill]  # takes the difficulty as an index into DIFFICULTIES


def _searching(algorithm: str, sizes: list[tuple[int, int, int]]) -> Callable[[int, SeededRandom], Drill]:
    """Makes drills for a search. `sizes` has (variables, clauses, conflicts) for each difficulty."""

    def make(level: int, rng: SeededRandom) -> Drill:
        variables, size, conflicts = sizes[level]

        def faults(clauses: Clauses) -> int:
            found = solve(clauses, algorithm=algorithm).stats["conflicts"]
            return abs(found - conflicts) + _flaws(clauses, variables)

        options: dict[str, Any] = {"algorithm": algorithm, **IN_ORDER}
        if algorithm == "dpll":
            options["pure_literals"] = False
        return _as_text(climb(rng, variables, size, faults, patience=PATIENCE)), options

    return make


def _learning(level: int, rng: SeededRandom) -> Drill:
    variables, size, conflicts = ((6, 7, 1), (7, 10, 2), (8, 14, 3))[level]

    def faults(clauses: Clauses) -> int:
        return learning_faults(solve(clauses), conflicts, level > 0, level > 1) + _flaws(clauses, variables)

    options = {"algorithm": "cdcl", **IN_ORDER, "pure_in_cdcl": False}
    return _as_text(climb(rng, variables, size, faults, patience=PATIENCE)), options


def _one_conflict(level: int, rng: SeededRandom) -> Drill:
    levels, resolutions = ((2, 2), (3, 3), (4, 5))[level]
    while True:
        clauses, decisions = _implications(rng, levels, resolutions, is_plain=not level)
        text = _as_text(clauses)
        run = solve(text, decisions=list(map(LETTERS.literal, decisions)))
        kinds = [step.kind for step in run.steps]
        if "learn" in kinds and kinds.index("learn") - kinds.index("conflict") - 1 == resolutions:
            origin, target = (run.steps[kinds.index(kind)].level for kind in ("learn", "backjump"))
            if origin == levels and target > 0:
                script = written_out(run, kinds.index("conflict") + 1)
                return text, {"algorithm": "cdcl", "script": script, "until": "backjump"}


def _implications(
    rng: SeededRandom, levels: int, resolutions: int, *, is_plain: bool
) -> tuple[Clauses, list[int]]:
    """The clauses of a random implication graph, and its decisions.

    Unless `is_plain`, the first UIP is not the decision, and the backjump skips a level.
    """
    count = 2 * levels + resolutions - (1 if is_plain else 0)
    fresh = iter([variable * rng.sign() for variable in rng.sample(range(1, count + 1), count)])
    clauses: Clauses = []

    def implied(causes: list[int]) -> int:
        clauses.append(sorted([literal := next(fresh), *(-cause for cause in causes)], key=abs))
        return literal

    decisions = [next(fresh) for _ in range(levels)]
    lower = [each for decision in decisions[:-1] for each in (decision, implied([decision]))]
    usable = lower if is_plain else lower[:-2]
    here = [decisions[-1] if is_plain else implied([decisions[-1], rng.sample(lower, 1)[0]])]
    for _ in range(resolutions):
        causes = rng.sample(here, min(len(here), 1 + rng.below(2)))
        from_below = rng.below(2)  # a single cause gets a second one, from a lower level, half the time
        here.append(implied(causes + rng.sample(usable, from_below if len(causes) == 1 else 0)))
    clauses.append(sorted((-literal for literal in here[-2:]), key=abs))
    return rng.sample(clauses, len(clauses)), decisions


def _refuting(level: int, rng: SeededRandom) -> Drill:
    variables, size, resolutions = ((3, 5, 4), (4, 8, 6), (5, 10, 9))[level]
    rows = list(itertools.product(*((v, -v) for v in range(1, variables + 1))))

    def faults(clauses: Clauses) -> int:
        sets = list(map(set, clauses))
        if models := sum(not any(each.isdisjoint(row) for each in sets) for row in rows):
            return 10 + models
        found = solve(clauses, algorithm="resolution").stats["resolutions"]
        return abs(found - resolutions) + _flaws(clauses, variables)

    return _as_text(climb(rng, variables, size, faults, patience=PATIENCE)), {"algorithm": "resolution"}


def _as_text(clauses: Clauses) -> str:
    return " ∧ ".join(map(LETTERS.clause, clauses))


def _flaws(clauses: Clauses, variables: int) -> int:
    """The number of repeated clauses, plus the number of variables that no clause uses."""
    used = {abs(literal) for clause in clauses for literal in clause}
    return len(clauses) - len(set(map(tuple, clauses))) + variables - len(used)


KINDS = {
    "backtracking": Kind("Backtracking", _searching("backtracking", [(3, 4, 2), (3, 6, 4), (4, 8, 6)])),
    "dpll": Kind("DPLL", _searching("dpll", [(4, 6, 1), (5, 9, 3), (6, 14, 4)])),
    "cdcl": Kind("CDCL", _learning),
    "conflict": Kind("One conflict's analysis", _one_conflict),
    "resolution": Kind("Resolution", _refuting),
}


def drill(kind: object, difficulty: object, seed: object) -> Drill:
    level = DIFFICULTIES.index(one_of("difficulty", difficulty, DIFFICULTIES))
    return KINDS[one_of("kind", kind, KINDS)].make(
        level, SeededRandom(whole_number("seed", seed, SEED.low, SEED.high))
    )
