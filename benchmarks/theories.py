"""SMT-LIB scripts under the Modern preset, text in and run out, beside Z3."""

import re
from functools import partial
from timeit import repeat

import z3

import solver
from benchmarks.common import given_files
from tests.support.theories import EXERCISES


def by_z3(script: str) -> str:
    """Its verdict at the last check-sat."""
    context = z3.Context()
    said = z3.Z3_eval_smtlib2_string(context.ref(), re.sub(r"\(get-.*", "", script))
    return str(re.findall(r"(?m)^(?:un)?sat$", said)[-1])


def by_satstep(script: str) -> str:
    return solver.solve(script, preset="modern").result


def compare(title: str, scripts: list[str]) -> None:
    if list(map(by_satstep, scripts)) != list(map(by_z3, scripts)):
        raise SystemExit("The solvers disagree.")
    ours, theirs = (
        [min(repeat(partial(solve, script), number=1, repeat=5)) for script in scripts]
        for solve in (by_satstep, by_z3)
    )
    print(
        f"{title}: {len(scripts)} scripts take {sum(ours):.3f} s, the slowest {max(ours):.3f} s. "
        f"Z3 takes {sum(theirs):.3f} s, so the ratio is {sum(ours) / sum(theirs):.2f}."
    )


def diamonds(count: int) -> str:
    """Each diamond doubles the number of ways from x0 to the last x, and each way needs its own lemma."""
    names = "".join(f"(declare-const {stem}{at} U)" for at in range(count + 1) for stem in "xyz")
    ways = ("".join(f"(and (= x{at} {s}{at}) (= {s}{at} x{at + 1}))" for s in "yz") for at in range(count))
    asserted = "".join(f"(assert (or {each}))" for each in ways)
    return f"(declare-sort U 0){names}{asserted}(assert (distinct x0 x{count}))(check-sat)"


if __name__ == "__main__":
    compare("Published exercises", [each["smtlib"] for each in EXERCISES])
    compare("Eight diamonds", [diamonds(8)])
    if files := given_files("*.smt2"):
        compare("The folder", list(files.values()))
