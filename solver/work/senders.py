"""Who handed a file in, as the course's platform tells it in the path."""

import re

from msgspec import Struct

MOODLE = re.compile(r"(?P<name>.+?)_(?P<number>\d{1,18})_assignsubmission_")
CANVAS = re.compile(r"(?P<name>[^_]+)(?:_LATE|_late)?_(?P<number>\d{1,18})_(?P<upload>\d{1,18})_.")
# As browsers name a second download: "hand-in (2).json", "hand-in(2).json" or "hand-in-2.json".
COPY = re.compile(r"(?:\((\d{1,9})\)|hand-in[- ](\d{1,9}))(?:-\d+)?\.\w+$")


class Sender(Struct, frozen=True):
    platform: str  # "moodle" or "canvas"
    number: int  # Moodle's participant number, or Canvas's user id


class Origin(Struct):
    sender: Sender | None = None
    name: str = ""
    upload: int = 0  # Canvas numbers files in the order in which they come


def origin_of(path: str) -> Origin:
    """The outermost part of the path decides, since a student can name the inner ones."""
    parts = path.split("/")
    for place, part in enumerate(parts, 1):
        is_a_file = place == len(parts) or part.lower().endswith(".zip")
        if is_a_file and (found := CANVAS.match(part)):
            return Origin(Sender("canvas", int(found["number"])), found["name"], int(found["upload"]))
        if found := MOODLE.match(part):
            return Origin(Sender("moodle", int(found["number"])), found["name"])
    return Origin()


def copy_number(path: str) -> int:
    found = COPY.search(path)
    return int(found[1] or found[2]) if found else 0
