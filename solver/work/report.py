"""The outcome of a check. It is the JSON form itself, and its fields can also be read as attributes."""

from typing import Any

import msgspec


class Fault(dict[str, Any]):
    """`kind` is a key of MISTAKES in methods/judging.py."""

    @property
    def line(self) -> int:
        return int(self["line"])

    @property
    def message(self) -> str:
        return str(self["message"])

    @property
    def kind(self) -> str:
        return str(self["kind"])


class Report(dict[str, Any]):
    @property
    def ok(self) -> bool:
        return bool(self["ok"])

    @property
    def score(self) -> float:
        return float(self["score"])

    @property
    def faults(self) -> list[Fault]:
        return list(self["faults"])

    def to_json(self) -> bytes:
        return msgspec.json.encode(self)
