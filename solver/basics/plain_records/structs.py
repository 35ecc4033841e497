"""Records as dataclasses, and writing them as JSON."""

import base64
import dataclasses
import inspect
import json
import types
from collections.abc import Iterable
from typing import Any

INHERITED = dict.fromkeys(("frozen", "omit_defaults", "forbid_unknown_fields", "tag_field", "tag"))


class Raw(bytes):
    """JSON that is to be read later."""


class Struct:
    _settings: Any = INHERITED
    _fields: Any  # by their names in JSON
    __struct_config__: Any
    __struct_fields__: tuple[str, ...]

    def __init_subclass__(cls, kw_only: bool = False, **settings: Any) -> None:
        cls._settings = cls._settings | settings
        tag = cls._settings["tag"]
        config = cls._settings | {"tag": tag(cls.__name__) if callable(tag) else tag}
        cls.__struct_config__ = types.SimpleNamespace(**config)
        for name in inspect.get_annotations(cls):
            if isinstance(default := vars(cls).get(name), list | dict):
                setattr(cls, name, field(default_factory=default.copy))
        record = dataclasses.dataclass(frozen=bool(config["frozen"]), kw_only=kw_only)(cls)
        fields = sorted(dataclasses.fields(record), key=lambda each: each.kw_only is True)  # type: ignore[arg-type]
        cls._fields = {each.metadata.get("name") or each.name: each for each in fields}
        cls.__struct_fields__ = tuple(each.name for each in fields)


def field(*, name: str = "", **default: Any) -> Any:
    return dataclasses.field(metadata={"name": name}, **default)


def defstruct(
    name: str, fields: Iterable[tuple[str, Any, Any]], bases: tuple[type, ...], module: str, **settings: Any
) -> type:
    body: dict[str, Any] = {"__module__": module, "__annotations__": {}}
    for each, annotation, default in fields:
        body["__annotations__"][each], body[each] = annotation, default
    return types.new_class(name, bases, settings, lambda namespace: namespace.update(body))


def asdict(record: Struct) -> dict[str, Any]:
    return {name: getattr(record, name) for name in record.__struct_fields__}


def default_of(declared: "dataclasses.Field[Any]") -> Any:
    factory = declared.default_factory
    return declared.default if factory is dataclasses.MISSING else factory()


def to_json(content: object) -> bytes:
    return json.dumps(content, ensure_ascii=False, separators=(",", ":"), default=_plain).encode()


def to_builtins(content: object) -> Any:
    return json.loads(to_json(content))


def _plain(value: Any) -> object:
    if isinstance(value, bytes):
        return base64.b64encode(value).decode()
    if not isinstance(value, Struct):
        return {each.name: getattr(value, each.name) for each in dataclasses.fields(value)}
    config = value.__struct_config__
    plain = {config.tag_field: config.tag} if config.tag else {}
    for name, declared in value._fields.items():
        held = getattr(value, declared.name)
        if not (config.omit_defaults and held == default_of(declared)):
            plain[name] = held
    return plain
