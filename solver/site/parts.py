"""The site's third-party packages, at pinned versions. npm and pip fetch them, and they are then cached."""

import importlib.util
import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from ..basics.errors import InputError

Files = dict[str, bytes]
NPM = {"pyodide": "314.0.8", "spdx-license-list": "6.12.0"}
PYTHON, PLATFORM = "3.14", "pyemscripten_2026_0_wasm32"  # must match the Pyodide version above
WHEELS = {
    "msgspec": "0.23.0",
    "jinja2": "3.1.6",
    "markupsafe": "3.0.4",
    "graphviz": "0.21",
    "reportlab": "5.1.3",
    "fonttools": "4.69.1",
    "pypdfium2": "5.15.2",
    "networkx": "3.6.1",
}
# MarkupSafe has no wheel for the browser, so we take the Linux one without its optional C extension.
BORROWED = {"markupsafe": "manylinux2014_x86_64"}
TIMEOUT = 600


def cache_folder() -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(home) / "satstep"


def npm_package(name: str, tell: Callable[[str], None]) -> Files:
    def command(folder: str) -> list[str]:
        if not (npm := shutil.which("npm")):
            raise InputError(
                "The site needs the command npm, to get Pyodide. It comes with Node.js: install that."
            )
        flags = ["--ignore-scripts", "--fetch-retries=1", "--pack-destination", folder]
        return [npm, "pack", f"{name}@{NPM[name]}", *flags]

    with tarfile.open(fileobj=io.BytesIO(_fetched(f"{name}-{NPM[name]}.tgz", command, tell))) as archive:
        members = (
            (each.name.partition("/")[2], archive.extractfile(each)) for each in archive if each.isfile()
        )
        return {path: file.read() for path, file in members if file}


def wheel(name: str, tell: Callable[[str], None]) -> Files:
    def command(folder: str) -> list[str]:
        if importlib.util.find_spec("pip"):
            pip = [sys.executable, "-m", "pip"]
        elif program := shutil.which("pip"):
            pip = [program]
        else:
            raise InputError("The site needs pip, to get its Python packages. Run “python -m ensurepip”.")
        target = ["--platform", BORROWED.get(name, PLATFORM), "--python-version", PYTHON]
        flags = ["--no-deps", "--retries=1", *target, "--only-binary=:all:", "--dest", folder]
        return [*pip, "download", *flags, f"{name}=={WHEELS[name]}"]

    with zipfile.ZipFile(io.BytesIO(_fetched(f"{name}-{WHEELS[name]}.whl", command, tell))) as archive:
        paths = (path for path in archive.namelist() if not (name in BORROWED and path.endswith(".so")))
        return {path: archive.read(path) for path in paths if not path.endswith("/")}


def _fetched(name: str, command: Callable[[str], list[str]], tell: Callable[[str], None]) -> bytes:
    kept = cache_folder() / name
    if not kept.is_file():
        kept.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=kept.parent) as folder:
            arguments = command(folder)
            tell(f"Getting {name} ...")
            try:
                done = subprocess.run(
                    arguments, capture_output=True, text=True, errors="replace", timeout=TIMEOUT
                )
                said = done.stderr.strip()[-600:]
            except subprocess.TimeoutExpired:
                done, said = None, "It took too long."
            if not done or done.returncode or not (file := next(Path(folder).iterdir(), None)):
                raise InputError(f"{name} could not be fetched. Check the network. The client said:\n{said}")
            file.replace(kept)
    return kept.read_bytes()
