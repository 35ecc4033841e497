"""Links and files from earlier releases. Add to the fixtures; never change one."""

import base64
import hashlib
import json
import zlib

import pytest

from tests.support.runs import DATA, brief, run_json

RELEASED = [
    case
    for path in sorted(DATA.glob("released/links*.json"))
    for case in json.loads(path.read_text(encoding="utf-8"))
]


def fingerprint(fragment):
    snapshot = json.loads(zlib.decompress(base64.urlsafe_b64decode(fragment.split(".")[1] + "==")))
    run = run_json(snapshot["formula"], **snapshot["options"])
    story = [run["variables"], run["clauses"], [brief(run, step) for step in run["steps"]], run["model"]]
    return hashlib.sha256(json.dumps(story).encode()).hexdigest()[:16]


@pytest.mark.parametrize("case", RELEASED, ids=lambda case: case["name"])
def test_a_released_link_gives_the_same_run(case):
    assert fingerprint(case["fragment"]) == case["fingerprint"]
