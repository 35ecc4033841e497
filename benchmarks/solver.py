"""The Modern preset, text in and run out, beside solvers that record nothing; and the cost of a step."""

import time
import tracemalloc
from collections.abc import Callable

import cdclkit
from pysat.solvers import Minisat22
from sympy.logic.algorithms.dpll2 import SATSolver

import solver
from benchmarks.common import given_files, long_run, random_3sat
from solver.service.messages import json_reply

ROUNDS = 5


def _clauses(text: str) -> list[list[int]]:
    """The peers get the plainest reader that will do, so that reading does not count against them."""
    lines = (line.split() for line in text.partition("%")[0].splitlines())
    numbers = [int(word) for words in lines if words and words[0] not in "cp" for word in words]
    ends = [index for index, number in enumerate(numbers) if not number]
    return [numbers[start + 1 : end] for start, end in zip([-1, *ends], ends, strict=False)]


def _sympy(text: str) -> bool:
    clauses = _clauses(text)
    variables = set(range(1, max(abs(literal) for clause in clauses for literal in clause) + 1))
    return next(SATSolver(list(map(set, clauses)), variables, set())._find_model(), None) is not None


def _cdclkit(text: str) -> bool:
    formula = cdclkit.parse_dimacs(text.partition("%")[0])
    search = cdclkit.Solver(formula.nvars)
    return bool(search.add_cnf(formula) and search.solve())


def _minisat(text: str) -> bool:
    with Minisat22(bootstrap_with=_clauses(text)) as minisat:
        return bool(minisat.solve())


SOLVERS: dict[str, Callable[[str], bool]] = {
    "Satstep": lambda text: solver.solve(text, preset="modern", max_steps=1_000_000).result == "sat",
    "SymPy dpll2": _sympy,
    "cdclkit": _cdclkit,
    "MiniSat": _minisat,
}


def compare(title: str, texts: list[str]) -> None:
    best = dict.fromkeys(SOLVERS, float("inf"))
    for _ in range(ROUNDS):
        verdicts = set()
        for name, solve in SOLVERS.items():
            start = time.perf_counter()
            verdicts.add(tuple(map(solve, texts)))
            best[name] = min(best[name], time.perf_counter() - start)
        if len(verdicts) > 1:
            raise SystemExit("The solvers disagree.")
    print(f"{title}: {len(texts)} formulas, best of {ROUNDS}")
    for name, seconds in best.items():
        print(f"  {name:12}{seconds:8.3f} s   Satstep takes {best['Satstep'] / seconds:.2f} times this")


def cost_of_a_step() -> None:
    """Under the Modern preset, which forgets: otherwise the clauses, and so each step, grow without end."""
    text = long_run()
    print(f"{'steps':>9}{'µs textbook':>13}{'µs watched':>12}{'ratio':>7}")
    for count in (20_000, 200_000, 1_000_000):
        best = dict.fromkeys(("textbook", "watched"), float("inf"))
        for propagation in [*best] * min(5, 3_000_000 // count):
            start = time.perf_counter()
            run = solver.solve(text, preset="modern", propagation=propagation, max_steps=count)
            best[propagation] = min(best[propagation], (time.perf_counter() - start) / len(run.steps) * 1e6)
        textbook, watched = best.values()
        print(f"{len(run.steps):9,}{textbook:13.1f}{watched:12.1f}{textbook / watched:7.2f}")
    tracemalloc.start()
    run = solver.solve(text, preset="modern", max_steps=50_000)
    held = tracemalloc.get_traced_memory()[0] / len(run.steps)
    sent = len(json_reply(run).gzipped().body) / len(run.steps)
    print(f"A step takes {held:.0f} bytes in memory, and {sent:.1f} gzipped.")


if __name__ == "__main__":
    compare("Generated 3-SAT", [random_3sat(size, seed) for size in (20, 50, 75, 100) for seed in range(6)])
    if files := given_files("u*f*.cnf") or given_files():
        compare("The folder", list(files.values()))
    cost_of_a_step()
