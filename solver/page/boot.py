"""What the page needs before its first request."""

import dataclasses
import json
from functools import cache
from importlib import resources
from typing import Any

import msgspec

from .. import teaching
from ..basics.limits import INSPECTED_STEPS, MAX_SCRIPT_BYTES, MAX_SLIDES, MAX_TEXT_BYTES, MAX_TITLE_LENGTH
from ..methods.interface import Method, Picture
from ..methods.registry import METHODS
from ..methods.resolving import PRESETS, SPECS, defaults
from ..runs.sentences import COMMON
from ..teaching import exercises
from ..teaching.drills import DIFFICULTIES, KINDS
from ..teaching.generators import GENERATORS

OPENING_EXAMPLE = "The same conflict, first UIP"


@cache
def boot_data() -> dict[str, Any]:
    return {
        "methods": {name: _declared(method) for name, method in METHODS.items()},
        "specs": {name: _without(spec, "convert") for name, spec in SPECS.items()},
        "presets": PRESETS,
        "generators": {family: _without(generator, "make") for family, generator in GENERATORS.items()},
        "detailWindow": INSPECTED_STEPS,
        "examples": _material("examples.json"),
        "tour": _material("tour.json"),
        "glossary": _material("glossary.json"),
        "exercise": {name: dataclasses.asdict(each) for name, each in exercises.PARAMETERS.items()},
        "drills": {kind: each.title for kind, each in KINDS.items()},
        "difficulties": DIFFICULTIES,
        "opening": OPENING_EXAMPLE,
        "mostSlides": MAX_SLIDES,
        "longestTitle": MAX_TITLE_LENGTH,
        "maxBytes": MAX_TEXT_BYTES,
        "maxScriptBytes": MAX_SCRIPT_BYTES,
    }


def _declared(method: Method[Any]) -> dict[str, Any]:
    return {
        "title": method.title,
        "namedBy": method.named_by,
        "options": method.options.__struct_fields__,
        "defaults": msgspec.to_builtins(defaults(method.name)),
        "counts": [[step.__struct_config__.tag, name] for step, name in method.counts.items()],
        "sentences": {**COMMON, **method.sentences},
        "usesClauses": method.uses_clauses,
        "isByHand": method.referee is not None,
        "refutes": method.refute is not None,
        "exports": [
            {
                "name": name,
                "title": each.title,
                "formats": each.formats,
                "isPicture": isinstance(each, Picture),
                "givesAway": each.gives_away,
                "isOfOneStep": isinstance(each, Picture) or each.is_of_one_step,
                "mostClauses": None if isinstance(each, Picture) else each.most_clauses,
            }
            for name, each in method.exports.items()
        ],
    }


def _without(declaration: Any, function_field: str) -> dict[str, Any]:
    return {key: value for key, value in dataclasses.asdict(declaration).items() if key != function_field}


def _material(name: str) -> Any:
    return json.loads((resources.files(teaching) / name).read_text(encoding="utf-8"))
