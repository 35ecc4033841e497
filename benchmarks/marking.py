"""`satstep mark` on a zip of hand-ins, each of five medium tasks. A fifth of the tasks have a slip."""

import json
import random
import tempfile
import time
from pathlib import Path

import msgspec

from solver.basics.limits import Clock
from solver.teaching.drills import KINDS, drill
from solver.work.formats import read_assignment
from solver.work.variants import Variants
from tests.support.assignments import ASSIGNMENT, hand_in, solution, zipped
from tests.support.commands import satstep_command


def main() -> None:
    tasks = [dict(zip(("formula", "options"), drill(kind, "medium", 1), strict=True)) for kind in KINDS]
    text = json.dumps(ASSIGNMENT | {"tasks": tasks})
    variants, rng, files = Variants(read_assignment(text), Clock()), random.Random(1), {}
    for student in map(str, range(5000)):
        work = [solution(msgspec.to_builtins(task)) for task in variants.of(student)]
        for lines in (each for each in work if rng.random() < 0.2):
            lines[rng.randrange(len(lines))] = rng.choice(lines)
        files[f"{student}.json"] = hand_in(student, work)
    with tempfile.TemporaryDirectory() as name:
        folder, times = Path(name), []
        (folder / "a.json").write_text(text)
        for count in (500, 5000):
            (folder / "class.zip").write_bytes(zipped(dict(list(files.items())[:count])))
            start = time.perf_counter()
            done = satstep_command(
                "mark", folder / "a.json", folder / "class.zip", "--output", folder / str(count)
            )
            times.append(time.perf_counter() - start)
            print(f"{done.stdout.splitlines()[0]} {times[-1]:.1f} s")
    print(f"Ten times as many take {times[1] / times[0]:.1f} times as long.")


if __name__ == "__main__":
    main()
