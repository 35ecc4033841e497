"""Following a solver's log: time against length, and the cost of refusing what is over the limit."""

import contextlib
import time

import solver
from solver.methods.search.replay.writing import written_out

from .common import long_run, random_3sat


def seconds(text: str, **options: object) -> float:
    start = time.perf_counter()
    with contextlib.suppress(solver.InputError):
        solver.solve(text, **options)
    return time.perf_counter() - start


def main() -> None:
    print(f"{'log':28}{'10,000':>9}{'100,000':>9}{'ratio':>7}{'solving':>9}")
    for name, text, algorithm, left_out in (
        ("DPLL", long_run(), "dpll", ()),
        ("CDCL", random_3sat(150, 2), "cdcl", ()),
        ("CDCL without resolutions", random_3sat(150, 2), "cdcl", ("resolve",)),
    ):
        run = solver.solve(text, algorithm=algorithm, max_steps=200_000)
        lines = [
            line for line in written_out(run, len(run.steps)).splitlines() if not line.startswith(left_out)
        ]
        assert len(lines) >= 100_000
        # The step limit ends each run where its log ends, so that the solver adds nothing.
        ends = [n for n, step in enumerate(run.steps, 1) if step.kind not in left_out]
        scripts = {count: "\n".join(lines[:count]) for count in (10_000, 100_000)}
        short, long = (
            min(
                seconds(text, algorithm=algorithm, script=script, max_steps=ends[count - 1]) for _ in range(2)
            )
            for count, script in scripts.items()
        )
        alone = seconds(text, algorithm=algorithm, max_steps=ends[100_000 - 1])
        print(f"{name:28}{short:8.2f}s{long:8.2f}s{long / short:7.1f}{alone:8.2f}s")
    for name, script in (
        ("300,000 lines", "decide a\n" * 300_000),
        ("11 MB", "a " * 5_500_000),
        ("300,000 in a line", "a;" * 300_000),
    ):
        print(f"refusing {name}: {seconds('a', script=script):.2f}s")


if __name__ == "__main__":
    main()
