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
    text = long_run()
    print(f"{'steps':>9}{'µs':>7}{'bytes held':>12}{'at the peak':>13}{'on the wire':>13}")
    for count in (20_000, 50_000, 100_000, 200_000):
        times = []
        for _ in range(3):
            start = time.perf_counter()
            solver.solve(text, preset="modern", max_steps=count)
            times.append(time.perf_counter() - start)
        tracemalloc.start()
        run = solver.solve(text, preset="modern", max_steps=count)
        held, peak = (size / len(run.steps) for size in tracemalloc.get_traced_memory())
        tracemalloc.stop()
        wire = len(json_reply(run).gzipped().body) / len(run.steps)
        print(f"{len(run.steps):9,}{min(times) / count * 1e6:7.1f}{held:12.0f}{peak:13.0f}{wire:13.1f}")


if __name__ == "__main__":
    compare("Generated 3-SAT", [random_3sat(size, seed) for size in (20, 50, 75, 100) for seed in range(6)])
    if files := given_files("u*f*.cnf") or given_files():
        compare("The folder", list(files.values()))
    cost_of_a_step()
