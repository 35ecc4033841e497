"""Requests and replies as plain data."""

import codecs
import gzip
import io
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import msgspec
from msgspec import Struct

from ..basics.errors import InputError, TooLargeError

T = TypeVar("T")
SMALLEST_GZIPPED = 12_000  # a smaller reply fits the first packets that a connection may send at once
GZIP_LEVEL = 4


@dataclass(frozen=True)
class Request:
    job: str
    body: bytes
    is_json: bool

    @property
    def json(self) -> bytes:
        return self.body.removeprefix(codecs.BOM_UTF8)

    def parse(self, shape: type[T]) -> T:
        try:
            return msgspec.json.decode(self.json, type=shape)
        except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
            fields = ", ".join(getattr(shape, "__struct_fields__", ()))
            reason = str(error)[:200]
            raise InputError(
                f"The request must be a JSON object with the fields {fields}. {reason}."
            ) from None


class Lesson(Struct, forbid_unknown_fields=True):
    """All that a run depends on."""

    formula: str
    options: dict[str, Any] | None = None
    understood: str | None = None  # the formula in the strict notation; see reading/strict.py
    partial: bool = False  # run a script up to its first illegal move, and do not refuse it


@dataclass(frozen=True)
class Reply:
    body: bytes
    status: int = 200
    content_type: str = "application/json"
    headers: dict[str, str] = field(default_factory=dict)
    is_gzipped: bool = False
    is_cut_short: bool = False  # the time limit stopped the job, so asking again could give more

    def gzipped(self) -> "Reply":
        if len(self.body) < SMALLEST_GZIPPED or self.content_type in ("image/png", "application/pdf"):
            return self
        return replace(self, body=gzip.compress(self.body, GZIP_LEVEL, mtime=0), is_gzipped=True)

    def plain_chunks(self) -> Iterator[bytes]:
        """For a client that takes no gzip. A run can unpack to a hundred megabytes, so it goes in pieces."""
        with gzip.GzipFile(fileobj=io.BytesIO(self.body)) as unpacked:
            yield from iter(lambda: unpacked.read(256 * 1024), b"")


def json_reply(content: object) -> Reply:
    return Reply(msgspec.json.encode(content))


def failure(status: int, message: str, headers: dict[str, str] | None = None) -> Reply:
    return Reply(msgspec.json.encode({"error": {"message": message}}), status, headers=headers or {})


def refusal(error: InputError) -> Reply:
    status = 413 if isinstance(error, TooLargeError) else 400
    return Reply(msgspec.json.encode({"error": error.as_json()}), status)
