"""No change moves a mark unnoticed. After one that is meant to, set UPDATE_GOLDEN and read the diff."""

import os
import random

import solver
from solver.methods.search.replay.writing import written_out
from solver.teaching.drills import drill
from tests.support.runs import DATA

GOLDEN = DATA / "golden" / "marks.txt"
OTHER_WAYS = [{}, {"polarity": "false"}, {"heuristic": "dlis"}, {"heuristic": "random", "polarity": "random"}]


def spoilt(rng, line):
    verb, *rest = line.split()
    other_sign = line.replace("¬", "", 1) if "¬" in line else line.replace(" ", " ¬", 1)
    return rng.choice(["", verb, other_sign, " ".join([verb, *rest[:1]]), "decide a", f"{line}; {line}"])


def cases():
    rng = random.Random(0)
    for kind in ("backtracking", "dpll", "cdcl", "conflict"):
        for seed in range(3):
            formula, options = drill(kind, "medium" if seed else "easy", seed)
            plain = {name: value for name, value in options.items() if name != "until"}
            set_count = len(solver.solve(formula, **plain).legend.get("script", {}).get("lines", ()))
            for way in OTHER_WAYS:
                run = solver.solve(formula, **plain | way)
                lines = written_out(run, len(run.steps)).splitlines()[set_count:][:30]
                bare = [line.split()[0] if line.startswith(("conflict", "back")) else line for line in lines]
                works = [
                    lines,
                    bare,
                    lines[: len(lines) // 2],
                    [line for line in lines if "propagate" not in line],
                ]
                works += [
                    [spoilt(rng, each) if rng.random() < share else each for each in lines]
                    for share in (0.1, 0.2, 0.5)
                ]
                yield f"{kind} {seed}", formula, options, works
                yield (
                    f"{kind} {seed}, free",
                    formula,
                    {name: options[name] for name in {"algorithm", "script", "until"} & {*options}},
                    works[1:5],
                )


def test_the_marks_of_seeded_work_are_as_before():
    lines = [
        f"{name}: {' '.join(f'{solver.check(formula, work, **options).score:.3f}' for work in works)}"
        for name, formula, options, works in cases()
    ]
    if os.environ.get("UPDATE_GOLDEN"):
        GOLDEN.write_text("\n".join(lines) + "\n")
    assert lines == GOLDEN.read_text().splitlines()
