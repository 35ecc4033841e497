"""Helpers that share no code with the solver."""

import json
import random
from pathlib import Path

from pysat.solvers import Minisat22

import solver
from tests.support.check_run import Replay

DATA = Path(__file__).parent.parent / "data"
LECTURES = json.loads((DATA / "lectures.json").read_text(encoding="utf-8"))
WRITTEN_RUNS = json.loads((DATA / "written-runs.json").read_text(encoding="utf-8"))
NOTATIONS = json.loads((DATA / "notations.json").read_text(encoding="utf-8"))


def run_json(text, **options):
    return json.loads(solver.solve(text, **options).to_json())


def lecture(name):
    return next(case for case in LECTURES if case["name"] == name)


def dimacs(clauses):
    count = max((abs(literal) for clause in clauses for literal in clause), default=0)
    return f"p cnf {count} {len(clauses)}\n" + "".join(" ".join(map(str, [*c, 0])) + "\n" for c in clauses)


def oracle(clauses):
    with Minisat22() as minisat:
        for clause in clauses:
            minisat.add_clause(list(clause))
        return "sat" if minisat.solve() else "unsat"


def random_3sat(seed, variables, ratio=4.3):
    rng = random.Random(seed)
    return [
        [v * rng.choice((1, -1)) for v in rng.sample(range(1, variables + 1), 3)]
        for _ in range(round(variables * ratio))
    ]


def named(run, literal):
    return "-" * (literal < 0) + run["variables"][abs(literal) - 1]


def named_clauses(run):
    return [[named(run, literal) for literal in clause] for clause in run["clauses"]]


def brief(run, step):
    """A step as lectures.json writes it."""
    parts = [step["kind"]]
    if "literal" in step:
        parts.append(named(run, step["literal"]))
    if "clause" in step:
        parts.append(f"c{step['clause']}")
    if "literals" in step:
        parts.append("{" + " ".join(named(run, literal) for literal in step["literals"]) + "}")
    return " ".join([*parts, f"@{step['level']}"])


def replays(run):
    """Each step with the independent checker's state just before it."""
    replay = Replay(run)
    for step in run["steps"]:
        yield step, replay
        replay.take(step)
