"""A written run goes wherever a run goes."""

import re
import subprocess
import sys

import pytest

from solver.export.files import COMMON
from solver.methods.registry import METHODS
from tests.support.commands import ROOT, solve_command
from tests.support.runs import WRITTEN_RUNS, dimacs, random_3sat

GIVENS = WRITTEN_RUNS[0]


@pytest.mark.parametrize(
    "what", sorted({*METHODS["cdcl"].exports, *COMMON} - {"proof", "drup", "encoding", "theory"})
)
def test_every_export_works_on_a_run_that_starts_in_the_middle(client, what):
    ending = (METHODS["cdcl"].exports | COMMON)[what].formats[0]
    options = {"script": GIVENS["script"]}
    body = {"formula": GIVENS["formula"], "options": options, "what": what, "format": ending, "step": 11}
    reply = client.post("/api/export", json=body)
    assert reply.status_code == 200
    assert what in ("dimacs", "html") or re.search("(?i)given", reply.text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_command_line_follows_a_file_or_names_its_first_illegal_line(tmp_path, encoding):
    (tmp_path / "run.txt").write_text("decide ¬a\npropagate b\n", encoding=encoding, newline="\r\n")
    done = solve_command("--script", tmp_path / "run.txt", "--steps", stdin="a ∨ b")
    assert (done.returncode, done.stdout.splitlines()[-1]) == (10, "v -1 2 0")
    done = solve_command("--script", tmp_path / "run.txt", stdin="a ∨ b ∨ c")
    assert done.returncode == 1
    assert done.stderr.startswith(
        "Error: Line 2 of the script: No clause forces b. c1 = (a ∨ b ∨ c) is not unit"
    )


@pytest.mark.parametrize(("seed", "status"), [(1, 10), (2, 20)])
def test_the_manuals_own_solver_prints_a_legal_run(tmp_path, seed, status):
    [program] = re.findall(
        r"(?s)```python\n(.*?)```", (ROOT / "docs" / "written-runs.md").read_text(encoding="utf-8")
    )
    formula = dimacs(random_3sat(seed, 12, 3 * seed))
    log = subprocess.run(
        [sys.executable, "-c", program], input=formula, capture_output=True, text=True, check=True
    ).stdout
    (tmp_path / "log.txt").write_text(log)
    done = solve_command("--algorithm", "dpll", "--script", tmp_path / "log.txt", "--steps", stdin=formula)
    assert done.returncode == status
    assert len(re.findall(r"(?m)^c \d+\. ", done.stdout)) == len(log.splitlines())
