"""The files in a folder or a zip, as a course's platform hands them over.

Nothing is unpacked to disk, and a path in a zip is only ever a label.
"""

import calendar
import contextlib
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from msgspec import Struct

from ..basics.errors import InputError, TooLargeError
from ..basics.wording import printable
from .formats import LARGEST_FILE

MOST_FILES = 20_000
MOST_BYTES = 300 * 1024 * 1024  # unpacked, in all
LARGEST_INNER_ZIP = 20 * 1024 * 1024
DEEPEST_ZIP = 3
LONGEST_PATH = 300
CLUTTER = re.compile(r"(?:^|/)(?:__MACOSX/|\._[^/]*$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)")
ZIP_TROUBLE = (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError)
# The others unpack a whole block at once, however large, and no platform uses them.
METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


class Upload(Struct):
    path: str
    content: bytes = b""
    problem: str = ""  # that kept it from being read
    modified: float = 0  # in seconds since 1970
    download: str = ""  # the start of `path` that is the name of the lecturer's own zip


class Unpacker:
    def __init__(self) -> None:
        self.uploads: list[Upload] = []
        self._bytes = 0

    def add_path(self, path: Path, *, leaving_out: Path | None = None) -> None:
        if not path.is_dir():
            with path.open("rb") as file:
                self.add(path.name, file)
            for upload in self.uploads:
                upload.download = path.name if upload.path != path.name else ""
            return
        for each in sorted(path.rglob("*")):
            label = each.relative_to(path).as_posix()
            if CLUTTER.search(label) or (
                leaving_out and each.resolve().is_relative_to(leaving_out.resolve())
            ):
                continue
            if each.is_symlink() or not (each.is_file() or each.is_dir()):
                self._list(label, problem="This is a link or a device, and is not followed.")
            elif each.is_file():
                try:
                    with each.open("rb") as file:
                        self.add(label, file, modified=each.stat().st_mtime)
                except OSError as error:
                    self._list(label, problem=f"The file cannot be read: {error.strerror}.")

    def add(self, label: str, file: IO[bytes], depth: int = 0, modified: float = 0) -> None:
        content = self._read(file, LARGEST_FILE)
        if not (content.startswith(b"PK") and label.lower().endswith(".zip")):
            is_large = len(content) > LARGEST_FILE
            problem = "The file is over the limit of 1 MB." if is_large else ""
            self._list(label, b"" if is_large else content, problem, modified)
        elif depth >= DEEPEST_ZIP:
            self._list(label, problem=f"Zips are opened up to {DEEPEST_ZIP} deep.")
        elif not depth:
            self._add_zip(label, file, depth)
        elif len(content := content + self._read(file, LARGEST_INNER_ZIP - len(content))) > LARGEST_INNER_ZIP:
            self._list(label, problem="A zip in a zip is opened up to 20 MB.")
        else:
            self._add_zip(label, io.BytesIO(content), depth)

    def _add_zip(self, label: str, file: IO[bytes], depth: int) -> None:
        with self._or_a_row(label, "The zip is damaged."), zipfile.ZipFile(file) as archive:
            if depth and len(archive.filelist) > MOST_FILES // 100:
                self._list(label, problem=f"A zip in a zip may hold {MOST_FILES // 100} files.")
                return
            for name, entry in sorted(_files_in(archive), key=lambda pair: pair[0]):
                inner = f"{label}/{name}"
                if entry.flag_bits & 1 or entry.compress_type not in METHODS:
                    self._list(inner, problem="The file has a password, or is packed in an unusual way.")
                    continue
                with self._or_a_row(inner, "The file is damaged in its zip."), archive.open(entry) as member:
                    self.add(inner, member, depth + 1, _modified(entry))

    @contextlib.contextmanager
    def _or_a_row(self, label: str, problem: str) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except ZIP_TROUBLE:
            self._list(label, problem=problem)

    def _read(self, file: IO[bytes], most: int) -> bytes:
        content = file.read(most + 1)
        self._bytes += len(content)
        if self._bytes > MOST_BYTES:
            raise TooLargeError("The files are over the limit of 300 MB unpacked. Mark them in parts.")
        return content

    def _list(self, label: str, content: bytes = b"", problem: str = "", modified: float = 0) -> None:
        if len(self.uploads) == MOST_FILES:
            raise TooLargeError(f"There are over {MOST_FILES:,} files. Mark them in parts.")
        self.uploads.append(Upload(printable(label[:LONGEST_PATH]), content, problem, modified))


def _modified(entry: zipfile.ZipInfo) -> float:
    try:
        return calendar.timegm(entry.date_time)
    except ValueError:  # some tools write no date
        return 0


def _files_in(archive: zipfile.ZipFile) -> Iterator[tuple[str, zipfile.ZipInfo]]:
    for entry in archive.filelist:
        name = entry.filename.replace("\\", "/")
        with contextlib.suppress(UnicodeError):  # many tools write UTF-8 without saying so
            name = name if entry.flag_bits & 0x800 else name.encode("cp437").decode()
        if not name.endswith("/") and not CLUTTER.search(name):
            yield name, entry
