"""Writes a command's output folder. The file LISTING names what was written, to clear it up next time."""

import contextlib
import tempfile
from collections.abc import Mapping
from pathlib import Path

from .errors import InputError

LISTING = ".satstep-files"
AUTOGRADER_LOG = "stdout"  # Gradescope puts it in the folder for results before the marking starts


def require_own(folder: Path) -> None:
    names = {path.name for path in folder.iterdir()} if folder.is_dir() else set()
    if names - {AUTOGRADER_LOG} and LISTING not in names:
        raise InputError(f"{folder} holds files that Satstep did not write. Name a new or empty folder.")


def fill(folder: Path, files: Mapping[str, bytes]) -> None:
    """Files go to a temporary folder first, so that a full disk leaves `folder` as it was."""
    require_own(folder)
    try:
        folder.absolute().parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(
            prefix=".satstep-", dir=folder if folder.is_dir() else folder.absolute().parent
        ) as staging:
            contents = {LISTING: "\n".join(files).encode(), **files}
            for index, content in enumerate(contents.values()):
                Path(staging, str(index)).write_bytes(content)
            before = _listed_in(folder)
            for index, name in enumerate(contents):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                Path(staging, str(index)).replace(folder / name)
        for stale in (folder / name for name in before - files.keys()):
            if stale.resolve().is_relative_to(folder.resolve()):
                stale.unlink(missing_ok=True)
                with contextlib.suppress(OSError):
                    stale.parent.rmdir()  # succeeds only if the folder is now empty
    except OSError as error:
        raise InputError(f"{folder} cannot be written: {error.strerror}.") from None


def _listed_in(folder: Path) -> set[str]:
    listing = folder / LISTING
    return set(listing.read_text(encoding="utf-8").splitlines()) if listing.is_file() else set()
