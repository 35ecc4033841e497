"""Compiles the solver, and what it needs of Python's library, so that no student's browser has to."""

import hashlib
import io
import shutil
import subprocess
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from .parts import NPM, TIMEOUT, Files, cache_folder

# Bytecode is for one version of Python, so it is Pyodide's own that compiles it, under Node.js.
IN_NODE = """
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "./pyodide.mjs";
const python = await loadPyodide();
python.unpackArchive(new Uint8Array(readFileSync("solver.zip")), "zip", { extractDir: "/satstep" });
python.runPython(readFileSync("compile.py", "utf8"));
writeFileSync("compiled.zip", python.FS.readFile("/compiled.zip"));
"""
IN_PYODIDE = """
import sys
sys.path.insert(0, "/satstep")
import contextlib, importlib, pathlib
import solver.service.in_browser
for path in sorted(pathlib.Path("/satstep/solver").rglob("[!_]*.py")):
    with contextlib.suppress(ImportError):  # it needs a pack that is loaded later, or a server
        if path.parent.name != "site":
            importlib.import_module(".".join(path.relative_to("/satstep").with_suffix("").parts))
modules = [each for each in list(sys.modules.values()) if str(getattr(each, "__file__", "")).endswith(".py")]
import py_compile, re, zipfile
with zipfile.ZipFile("/compiled.zip", "w") as archive:
    for module in {each.__file__: each for each in modules if each.__spec__.origin != "frozen"}.values():
        pathlib.Path("/one.py").write_bytes(module.__loader__.get_data(module.__file__))
        mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
        py_compile.compile("/one.py", "/one.pyc", module.__file__, doraise=True, invalidation_mode=mode)
        archive.write("/one.pyc", re.sub(r"^/satstep/|^.*?[.]zip/", "", module.__file__) + "c")
"""


def bytecode(pyodide: Files, solver_zip: bytes, tell: Callable[[str], None]) -> Files:
    """The .pyc files by path. Empty if Node.js cannot make them: the site then starts more slowly."""
    kept = cache_folder() / f"bytecode-{NPM['pyodide']}-{hashlib.sha256(solver_zip).hexdigest()[:16]}.zip"
    if not kept.is_file():
        tell("Compiling the solver ...")
        inputs = {
            "solver.zip": solver_zip,
            "compile.mjs": IN_NODE.encode(),
            "compile.py": IN_PYODIDE.encode(),
        }
        with tempfile.TemporaryDirectory(dir=kept.parent) as folder:
            for name, content in (pyodide | inputs).items():
                Path(folder, Path(name).name).write_bytes(content)
            try:
                command = [shutil.which("node") or "node", "compile.mjs"]
                subprocess.run(command, cwd=folder, capture_output=True, check=True, timeout=TIMEOUT)
            except (OSError, subprocess.SubprocessError):
                tell("Node.js could not compile it, so the site will take some seconds longer to start.")
                return {}
            for older in kept.parent.glob("bytecode-*.zip"):
                if older != kept:
                    older.unlink(missing_ok=True)
            Path(folder, "compiled.zip").replace(kept)
    with zipfile.ZipFile(io.BytesIO(kept.read_bytes())) as archive:
        return {path: archive.read(path) for path in archive.namelist()}


def with_bytecode(files: Files, compiled: Files) -> Files:
    return dict(
        (f"{path}c", compiled[f"{path}c"]) if f"{path}c" in compiled else (path, content)
        for path, content in files.items()
    )
