"""Counting the ways to place eight queens, beside PySAT's enumeration of the same clauses."""

from timeit import repeat

from pysat.solvers import Minisat22

import solver
from solver.teaching.generators import generate


def main() -> None:
    text = generate("queens", size=8)
    clauses = solver.solve(text, cardinality="pairwise", max_steps=1).clauses

    def by_pysat() -> int:
        with Minisat22(bootstrap_with=clauses) as minisat:
            return sum(1 for _ in minisat.enum_models())

    if not solver.count(text) == by_pysat() == 92:
        raise SystemExit("The counts differ.")
    ours, theirs = (
        min(repeat(count, number=1, repeat=5)) for count in (lambda: solver.count(text), by_pysat)
    )
    print(
        f"Satstep: {ours:.3f} s from the text. PySAT: {theirs:.4f} s from the clauses. {ours / theirs:.0f}×"
    )


if __name__ == "__main__":
    main()
