"""Small formulas that are worth doing by hand, changed at random until their run has the wanted shape."""

import itertools
from collections.abc import Callable

from ..basics.errors import InputError
from ..basics.randomness import SeededRandom
from ..logic.clauses import Names
from ..methods.search.steps import Backjump, Decide, Learn, Resolve
from ..pipeline import solve
from ..runs.run import Run
from .generators import SEED, Parameter, as_text, check_parameters

PARAMETERS = {
    "conflicts": Parameter("conflicts", 1, 4, 2),
    "skip": Parameter("a backjump that skips a level", 0, 1, 1),
    "uip": Parameter("a first UIP that is not the decision", 0, 1, 1),
    "seed": SEED,
}
LETTERS = Names("abcdefghijkmnpqrs")
MOST_CHANGES = 24_000
Clauses = list[list[int]]


def exercise(**given: object) -> str:
    wanted = check_parameters(PARAMETERS, given)
    conflicts = wanted["conflicts"]

    def faults(clauses: Clauses) -> int:
        return learning_faults(solve(clauses), conflicts, bool(wanted["skip"]), bool(wanted["uip"]))

    clauses = climb(
        SeededRandom(wanted["seed"]), 7 if conflicts < 3 else 8, 5 + 2 * conflicts, faults, patience=60
    )
    text = as_text([list(map(LETTERS.literal, clause)) for clause in clauses])
    return f"# Exercise {wanted['seed']}\n{text}"


def climb(
    rng: SeededRandom, variables: int, size: int, faults_of: Callable[[Clauses], int], *, patience: int
) -> Clauses:
    """Hill climbing to 0 faults: replace a clause unless that is worse; restart after `patience` tries."""

    def clause() -> list[int]:
        chosen = sorted(rng.sample(range(1, variables + 1), 3 if rng.below(10) < 6 else 2))
        return [-variable if rng.below(10) < 6 else variable for variable in chosen]

    for _ in range(MOST_CHANGES // patience):
        clauses, least = [clause() for _ in range(size)], 1000
        for _ in range(patience):
            changed = clauses.copy()
            changed[rng.below(len(changed))] = clause()
            if not (faults := faults_of(changed)):
                return changed
            if faults <= least:
                clauses, least = changed, faults
    raise InputError("No exercise of this kind was found for that seed. Try another.")


def learning_faults(run: Run, conflicts: int, wants_skip: bool, wants_uip: bool) -> int:
    """How far a CDCL run is from the wanted shape, as a penalty. 0 means that it makes a good exercise."""
    decisions: dict[int, int] = {}
    has_skip = has_uip = False
    for step, following in itertools.pairwise(run.steps):
        if isinstance(step, Decide):
            decisions[step.level] = step.literal
        elif isinstance(step, Learn) and isinstance(following, Backjump):
            has_skip |= following.level < step.level - 1
            has_uip |= -decisions[step.level] not in step.literals
    resolutions = sum(isinstance(step, Resolve) for step in run.steps)
    return (
        3 * abs(run.stats["conflicts"] - conflicts)
        + (wants_skip and not has_skip)
        + (wants_uip and not has_uip)
        + (resolutions <= conflicts)
        + (len(run.steps) > 14 + 11 * conflicts)
        + (len(set(run.clauses)) < len(run.clauses))
    )
