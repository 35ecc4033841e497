"""The page's types for steps are those of the steps that the solver records."""

import json
import re
import subprocess

import msgspec
import pytest

from solver.methods.registry import METHODS
from tests.support.commands import ROOT
from tests.support.seeded_runs import SEARCHES, seeded_runs


def type_errors(folder, algorithms, body):
    home = "run/search" if algorithms[0] in SEARCHES else f"methods/{algorithms[0]}"
    module = ROOT / "static" / "js" / home / "replay.js"
    [name] = re.findall(r"export class (\w+) extends Replay", module.read_text(encoding="utf-8"))
    types = f'/** @typedef {{import("{module.as_posix()}").{name}["run"]["steps"]}} Steps */'
    (folder / "check.js").write_text(f"{types}\n{body}", encoding="utf-8")
    (folder / "tsconfig.json").write_text(
        json.dumps({"extends": str(ROOT / "tsconfig.json"), "include": ["check.js"]})
    )
    tsc = ROOT / "node_modules" / "typescript" / "bin" / "tsc"
    return subprocess.run(["node", tsc, "--project", folder], capture_output=True, text=True).stdout


@pytest.mark.parametrize(
    "algorithms", [SEARCHES, *([name] for name in METHODS if name not in SEARCHES)], ids=str
)
def test_every_shape_of_step_has_its_type(tmp_path, algorithms):
    names = (*algorithms, "theories") if algorithms == SEARCHES else algorithms
    steps = [msgspec.to_builtins(step) for name in names for run in seeded_runs(name) for step in run.steps]
    shapes = {(step["kind"], *step): step for step in steps}
    declared = {step.__struct_config__.tag for step in METHODS[algorithms[0]].steps}
    assert {kind for kind, *_ in shapes} == declared | {"sat", "unsat"}
    body = f"/** @type {{Steps}} */\nexport const steps = {json.dumps(list(shapes.values()))};"
    assert type_errors(tmp_path, algorithms, body) == ""


def test_a_field_of_another_kind_is_a_type_error(tmp_path):
    body = '/** @param {Steps} steps */\nexport const f = ([step]) => step.kind === "decide" && step.clause;'
    assert "Property 'clause' does not exist on type 'Decide'" in type_errors(tmp_path, SEARCHES, body)
