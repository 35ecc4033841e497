"""Compiles the solver, and what it needs of Python's library, so that no student's browser has to."""

from .packs import as_zip
from .parts import Files
from .under_node import made_by

# Bytecode is for one version of Python, so it is Pyodide's own that compiles it, under Node.js.
IN_NODE = """
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "./pyodide.mjs";
const python = await loadPyodide();
python.unpackArchive(new Uint8Array(readFileSync("solver.zip")), "zip", { extractDir: "/satstep" });
python.runPython(readFileSync("compile.py", "utf8"));
writeFileSync("made.zip", python.FS.readFile("/made.zip"));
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
with zipfile.ZipFile("/made.zip", "w") as archive:
    for module in {each.__file__: each for each in modules if each.__spec__.origin != "frozen"}.values():
        pathlib.Path("/one.py").write_bytes(module.__loader__.get_data(module.__file__))
        mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
        py_compile.compile("/one.py", "/one.pyc", module.__file__, doraise=True, invalidation_mode=mode)
        archive.write("/one.pyc", re.sub(r"^/satstep/|^.*?[.]zip/", "", module.__file__) + "c")
"""


def bytecode(pyodide: Files, solver: Files) -> Files:
    """The .pyc files by path. Empty if Node.js cannot make them."""
    scripts = {"bytecode.mjs": IN_NODE.encode(), "compile.py": IN_PYODIDE.encode()}
    return made_by("bytecode", pyodide | scripts | {"solver.zip": as_zip(solver)})


def with_bytecode(files: Files, compiled: Files) -> Files:
    return dict(
        (f"{path}c", compiled[f"{path}c"]) if f"{path}c" in compiled else (path, content)
        for path, content in files.items()
    )
