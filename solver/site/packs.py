"""The Python that the worker loads, as zips: one at its start, and the others when a job first needs them."""

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from ..page.assets import HOME
from .parts import Files

# By pack, the wheels in it, each with the name that it is imported by.
PACKS = {
    "solver": {"msgspec": "msgspec"},
    "exports": {
        name.lower(): name for name in ("jinja2", "markupsafe", "graphviz", "reportlab", "fontTools")
    },
    "png": {"pypdfium2": "pypdfium2"},
    "graphs": {"networkx": "networkx"},
}
# Files to leave out of the wheels (UNUSED), and modules to leave out of Python's library (NEVER_IMPORTED).
UNUSED = re.compile(r"/tests/|\.pyi$|\.c$|\.data/|^pypdfium2_cli/|^reportlab/(?:fonts|graphics|platypus)/")
NEVER_IMPORTED = re.compile(
    r"(?:_pyrepl|unittest|pydoc|doctest|pdb|bdb|multiprocessing|xmlrpc|wsgiref|dbm|sqlite3|mailbox|imaplib|smtplib"
    r"|ftplib|poplib|_pydecimal|_pydatetime|_pyio|pickletools|optparse|trace\.|profile|cProfile|pstats|wave)"
)
# An empty stand-in for Pillow, which ReportLab imports at its start but needs only for photographs.
NO_PILLOW = {"PIL/__init__.py": b"", "PIL/Image.py": b""}
LONG_AGO = (1980, 1, 1, 0, 0, 0)  # so that the same files give the same zip


def pack(name: str, wheels: dict[str, Files]) -> Files:
    files = {
        path: content
        for wheel in PACKS[name]
        for path, content in wheels[wheel].items()
        if not UNUSED.search(path)
    }
    if name == "solver":
        files |= dict(_own("solver", ".py", ".json"))
    elif name == "exports":
        files |= NO_PILLOW | dict(_own("solver", ".ttf")) | dict(_own("templates", ".html", ".svg"))
        files |= dict(_own("static", ".js", ".css", ".woff2"))
    return files


def standard_library(pyodide: Files) -> Files:
    with zipfile.ZipFile(io.BytesIO(pyodide["python_stdlib.zip"])) as library:
        return {path: library.read(path) for path in library.namelist() if not NEVER_IMPORTED.match(path)}


def _own(folder: str, *endings: str) -> Iterator[tuple[str, bytes]]:
    paths: Iterator[Path] = (HOME / folder).rglob("*")
    return (
        (path.relative_to(HOME).as_posix(), path.read_bytes()) for path in paths if path.suffix in endings
    )


def as_zip(files: Files) -> bytes:
    """An uncompressed zip. Gzipping it as a whole is smaller, and faster for the browser to unpack."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path, content in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(path, LONG_AGO), content)
    return packed.getvalue()
