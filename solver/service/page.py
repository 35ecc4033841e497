"""What the page needs before its first request."""

import dataclasses
import json
from functools import cache
from importlib import resources
from typing import Any

import msgspec

from solver.limits import MAX_TEXT_BYTES
from solver.options import ALGORITHMS, PRESETS, SPECS, defaults

OPENING_EXAMPLE = "The same conflict, first UIP"


@cache
def boot_data() -> dict[str, Any]:
    return {
        "specs": {name: dataclasses.asdict(spec) for name, spec in SPECS.items()},
        "defaults": {algorithm: msgspec.to_builtins(defaults(algorithm)) for algorithm in ALGORITHMS},
        "presets": PRESETS,
        "examples": _material("examples.json"),
        "opening": OPENING_EXAMPLE,
        "maxBytes": MAX_TEXT_BYTES,
    }


def _material(name: str) -> Any:
    return json.loads((resources.files("solver.teaching") / name).read_text(encoding="utf-8"))
