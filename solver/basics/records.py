"""Typed records and their JSON. They are msgspec's, except on 32-bit Windows, for which it has no wheel."""

from typing import TYPE_CHECKING

try:
    from msgspec import DecodeError, Meta, Raw, Struct, convert, defstruct, field, to_builtins
    from msgspec.json import decode as from_json
    from msgspec.json import encode as to_json
    from msgspec.structs import asdict, replace
except ModuleNotFoundError:
    if not TYPE_CHECKING:
        from dataclasses import replace

        from .plain_records.reading import DecodeError, Meta, convert, from_json
        from .plain_records.structs import Raw, Struct, asdict, defstruct, field, to_builtins, to_json

__all__ = [
    "DecodeError",
    "Meta",
    "Raw",
    "Struct",
    "asdict",
    "convert",
    "defstruct",
    "field",
    "from_json",
    "replace",
    "to_builtins",
    "to_json",
]
