"""Formulas and statistics for the benchmarks."""

import sys
from collections.abc import Sequence
from pathlib import Path

import solver
from solver.export.clauses import dimacs
from solver.teaching.generators import generate


def random_3sat(variables: int, seed: int) -> str:
    return dimacs(solver.solve(generate("random", size=variables, ratio=43, seed=seed), max_steps=1))


def long_run() -> str:
    """A formula that no preset finishes within 200,000 steps."""
    return random_3sat(250, 1)


def given_files(pattern: str = "*.cnf") -> dict[str, str]:
    """Those of the folder named on the command line, if any."""
    paths = sorted(Path(sys.argv[1]).glob(pattern)) if sys.argv[1:] else []
    return {path.name: path.read_text(errors="replace") for path in paths}


def percentile(values: Sequence[float], share: float = 0.95) -> float:
    return sorted(values)[min(len(values) - 1, int(share * len(values)))]
