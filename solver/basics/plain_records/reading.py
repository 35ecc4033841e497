"""From JSON to typed records. What does not fit is refused with its place, such as `$.tasks[0]`."""

import base64
import dataclasses
import functools
import json
import math
import types
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from .structs import Raw, Struct, default_of, to_json

JSON_NAMES: dict[Any, str] = {
    **{type(None): "null", bool: "bool", int: "int", float: "float", str: "str", bytes: "str"},
    **{list: "array", tuple: "array", dict: "object"},
}


class DecodeError(ValueError):
    def __init__(self, reason: str, place: str = "$") -> None:
        super().__init__(reason if place == "$" else f"{reason} - at `{place}`")


@dataclasses.dataclass(frozen=True)
class Meta:
    """Bounds on a number, or on a length."""

    ge: float = -math.inf
    le: float = math.inf
    min_length: float = 0
    max_length: float = math.inf


def from_json(text: str | bytes, *, type: Any = Any) -> Any:
    try:
        content = json.loads(text if isinstance(text, str) else text.decode())
        json.dumps(content, ensure_ascii=False, allow_nan=False).encode()  # refuses NaN and half a character
    except ValueError as error:
        raise DecodeError(f"JSON is malformed: {error}") from None
    return convert(content, type)


def convert(value: Any, shape: Any, place: str = "$") -> Any:
    kind, parts = get_origin(shape) or shape, get_args(shape)
    if kind is Any:
        return value
    if kind is Raw:
        return Raw(to_json(value))
    if kind is Annotated:
        return _bounded(convert(value, parts[0], place), parts[0], parts[1], place)
    if kind is Literal:
        if value not in parts:
            raise DecodeError(f"Invalid enum value {value!r}", place)
        return value
    choices = parts if kind in (Union, types.UnionType) else (shape,)
    fitting = [each for each in choices if _fits(value, each)]
    if not fitting:
        raise DecodeError(f"Expected `{' | '.join(map(_name, choices))}`, got `{_name(type(value))}`", place)
    return _built(value, fitting[0], place)


def _name(shape: Any) -> str:
    return JSON_NAMES.get(get_origin(shape) or shape, "object")


def _fits(value: Any, shape: Any) -> bool:
    if _name(shape) != _name(type(value)):
        return shape is float and type(value) is int
    config = getattr(shape, "__struct_config__", None)
    return not (config and config.tag) or value.get(config.tag_field) == config.tag


def _built(value: Any, shape: Any, place: str) -> Any:
    kind, parts = get_origin(shape) or shape, get_args(shape)
    if kind in (list, tuple):
        return kind(convert(each, parts[0], f"{place}[{index}]") for index, each in enumerate(value))
    if kind is dict:
        return {key: convert(each, parts[1], f"{place}[...]") for key, each in value.items()}
    if issubclass(kind, Struct):
        return _record(value, kind, place)
    try:
        return (
            base64.b64decode(value, validate=True)
            if kind is bytes
            else float(value)
            if kind is float
            else value
        )
    except (ValueError, OverflowError):
        raise DecodeError(f"Invalid `{kind.__name__}`", place) from None


def _record(value: dict[str, Any], shape: Any, place: str) -> Any:
    given = {}
    for name, held in value.items():
        if declared := shape._fields.get(name):
            given[declared.name] = convert(held, _hints(shape)[declared.name], f"{place}.{name}")
        elif shape.__struct_config__.forbid_unknown_fields:
            raise DecodeError(f"Object contains unknown field `{name}`", place)
    for name, declared in shape._fields.items():
        if name not in value and default_of(declared) is dataclasses.MISSING:
            raise DecodeError(f"Object missing required field `{name}`", place)
    return shape(**given)


@functools.cache
def _hints(shape: Any) -> dict[str, Any]:
    return get_type_hints(shape, include_extras=True)


def _bounded(value: Any, shape: Any, bounds: Meta, place: str) -> Any:
    if isinstance(value, int | float):
        measure, words, least, most = value, "", shape(bounds.ge), shape(bounds.le)
    else:
        measure, words, least, most = len(value), " of length", bounds.min_length, bounds.max_length
    if not least <= measure <= most:
        bound = f">= {least}" if measure < least else f"<= {most}"
        raise DecodeError(f"Expected `{_name(shape)}`{words} {bound}", place)
    return value
