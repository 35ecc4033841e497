"""Turns the options that a user gives into one method's options, and those into the full set of a run."""

import dataclasses
from collections.abc import Mapping
from typing import Any

import msgspec

from ..basics.checks import one_of
from ..basics.errors import InputError, quote
from ..runs.options import Options, RunOptions, specs_of
from .registry import METHODS

# Base classes first, so that an option's default is the one that it was first declared with.
_DECLARATIONS = [
    options
    for method in METHODS.values()
    for options in reversed(method.options.__mro__)
    if issubclass(options, Options)
]
SPECS = {name: spec for options in _DECLARATIONS for name, spec in specs_of(options).items()}
SPECS["algorithm"] = dataclasses.replace(SPECS["algorithm"], values=tuple(METHODS))
PRESETS: dict[str, Mapping[str, Any]] = {"textbook": {}} | {
    name: preset for method in METHODS.values() for name, preset in method.presets.items()
}
DEFAULTS = {
    name: default
    for options in reversed(_DECLARATIONS)
    for name, default in msgspec.structs.asdict(options()).items()
}
AllOptions: Any = msgspec.defstruct(
    "AllOptions",
    [(name, Any, DEFAULTS[name]) for name in SPECS],
    bases=(RunOptions,),
    module=__name__,
    frozen=True,
    kw_only=True,
)


def in_full(options: Options) -> RunOptions:
    """One method's options, with those of every other method added at their defaults."""
    full: RunOptions = AllOptions(**msgspec.structs.asdict(options))
    return full


def defaults(algorithm: str) -> RunOptions:
    return in_full(METHODS[algorithm].options(algorithm=algorithm))


def resolve_options(given: Mapping[str, Any]) -> tuple[Options, list[str]]:
    """Check the given options and fill in the rest. Also returns a note for each that does not apply."""
    given = dict(given)
    preset = one_of("preset", given.pop("preset", "textbook"), PRESETS)
    checked = {name: _checked(name, value) for name, value in {**PRESETS[preset], **given}.items()}
    algorithm = checked.setdefault("algorithm", DEFAULTS["algorithm"])
    options_class, default_options = METHODS[algorithm].options, defaults(algorithm)
    wanted = options_class(
        **{name: value for name, value in checked.items() if name in options_class.__struct_fields__}
    )
    kept, notes = {}, []
    for name, value in checked.items():
        obstacle = wanted.obstacle(name) if name in options_class.__struct_fields__ else algorithm
        if obstacle is None:
            kept[name] = value
        elif name in given and value != getattr(default_options, name):
            notes.append(f"The option {name} does not apply to {obstacle}, so its default was used.")
    return options_class(**kept).settled(), notes


def _checked(name: str, value: object) -> Any:
    if name not in SPECS:
        raise InputError(f"There is no option {quote(name)}. The options are: {', '.join(SPECS)}, preset.")
    return SPECS[name].checked(name, value)
