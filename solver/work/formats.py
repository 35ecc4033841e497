"""Assignments and hand-ins. Version 1 of each must stay readable for good: add fields, never change one."""

import base64
import binascii
import re
import unicodedata
import zlib
from typing import Annotated, Any, Literal, TypeVar

import msgspec
from msgspec import Meta, Struct, field

from ..basics.errors import InputError, TooLargeError
from ..reading.decoding import decode_as_it_is

VERSION = 1
MOST_TASKS = 30
MOST_EARLIER = 200
LONGEST_ID = 100
LARGEST_FILE = 1024 * 1024
IN_A_LINK = re.compile(r"#a(\d+)\.([\w-]+)")
Shape = TypeVar("Shape", bound=Struct)
Label = Annotated[str, Meta(max_length=200)]


class SetTask(Struct):
    formula: str
    options: dict[str, Any] = field(default_factory=dict)
    points: Annotated[float, Meta(ge=0, le=1000)] = 1
    kind: Literal["run", "encoding"] = "run"  # for an encoding, `formula` is the lecturer's own
    words: Annotated[str, Meta(max_length=10_000)] = ""  # the problem to encode
    variables: str = ""  # that it is to be encoded with: names, or the stems of families. By default all
    is_for_students: bool = False  # the lecturer's text has been taken out
    understood: str = ""  # see reading/strict.py
    key: Annotated[int, Meta(ge=0, le=10**6)] = 0  # stays when the task is corrected or moved. 0: its place


class EarlierTask(SetTask):
    """A task as it was handed out, before it was corrected or removed."""

    variants: bool = True


class Assignment(Struct, kw_only=True):
    version: int = field(name="satstep-assignment")
    # Hand-ins name the id, and it seeds the variants.
    id: Annotated[str, Meta(min_length=1, max_length=LONGEST_ID)]
    title: Label = ""
    feedback: bool = True
    variants: bool = True
    tasks: Annotated[list[SetTask], Meta(min_length=1, max_length=MOST_TASKS)]
    earlier: Annotated[list[EarlierTask], Meta(max_length=MOST_EARLIER)] = field(default_factory=list)

    def require_the_lecturers(self) -> None:
        if any(task.is_for_students for task in self.tasks):
            raise InputError(
                "This is the students' copy, without your own encodings. Use the file that you kept."
            )

    def __post_init__(self) -> None:
        for place, task in enumerate(self.tasks, 1):
            task.key = task.key or place
        if len({task.key for task in self.tasks}) < len(self.tasks):
            raise ValueError("Two tasks have the same key")

    @property
    def points(self) -> float:
        return sum(task.points for task in self.tasks)


class HandIn(Struct, kw_only=True):
    """Any other field, such as a score, is ignored."""

    version: int = field(name="satstep-hand-in")
    assignment: Label
    student: Label
    work: Annotated[list[str], Meta(max_length=MOST_TASKS)]
    versions: list[Label] | None = None  # of the task that each text of `work` is for; see variants.py
    # By version, work on tasks that have been corrected since.
    earlier: Annotated[dict[Label, str], Meta(max_length=MOST_EARLIER)] = field(default_factory=dict)
    saved: Label = ""  # in UTC, as 2026-01-31T09:00:00.000Z


class ForeignFileError(InputError):
    """A file that is not of the kind that was wanted, as against a damaged one."""


def one_spelling(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def student_id(typed: str) -> str:
    """One spelling, so that spaces and letter case give no other variant."""
    name = one_spelling(typed)
    if not 0 < len(name) <= LONGEST_ID or not name.isprintable():
        raise InputError(f"A student's id is a name or a number of 1 to {LONGEST_ID} characters.")
    return name


def read_assignment(content: str | bytes) -> Assignment:
    """From its file, or from its link."""
    text = _text(content)
    if not text.lstrip().startswith("{") and (link := IN_A_LINK.search(text)):
        try:
            packed = base64.urlsafe_b64decode(link[2] + "==")
            text = zlib.decompressobj().decompress(packed, LARGEST_FILE).decode()
        except (binascii.Error, zlib.error, ValueError):
            raise InputError(
                "The assignment's link is damaged: perhaps a part was lost when it was copied."
            ) from None
    return _read(text, Assignment, "satstep-assignment", "assignment")


def read_hand_in(content: str | bytes) -> HandIn:
    return _read(_text(content), HandIn, "satstep-hand-in", "hand-in")


def _text(content: str | bytes) -> str:
    if len(content) > LARGEST_FILE:
        raise TooLargeError("The file is over the limit of 1 MB.")
    try:
        return decode_as_it_is(content)[0]
    except InputError:
        return ""


def _read(text: str, shape: type[Shape], key: str, noun: str) -> Shape:
    if not (version := re.search(rf'"{key}"\s*:\s*(\d{{1,9}})?', text)):
        raise ForeignFileError(f"This file is no Satstep {noun}.")
    if int(version[1] or 0) > VERSION:
        raise InputError(f"This {noun} was made by a newer Satstep. Update this one to open it.")
    try:
        return msgspec.json.decode(text, type=shape)
    except (msgspec.DecodeError, RecursionError) as error:
        raise InputError(f"This {noun} is damaged: {str(error)[:150]}.") from None
