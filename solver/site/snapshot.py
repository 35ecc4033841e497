"""Python's memory once it has started and imported the solver. A browser restores it, and need do neither."""

import json
from typing import NamedTuple

from ..page.assets import HOME
from .packs import as_zip
from .parts import Files
from .under_node import made_by

IN_NODE = """
import { readFileSync, writeFileSync } from "node:fs";
import createPyodideModule from "./pyodide.asm.mjs";
import { loadPyodide } from "./pyodide.mjs";
import { install, snapshotOf, startPython } from "./start.mjs";
const extension = { path: readFileSync("extension.txt", "utf8"), binary: readFileSync("extension.so") };
const python = await startPython(loadPyodide, createPyodideModule, extension, {
  _makeSnapshot: true,
  _sysExecutable: "/python", // or the snapshot would hold a path on the lecturer's computer
});
install(python, new Uint8Array(readFileSync("solver.zip")));
python.runPython(readFileSync("warm_up.py", "utf8"));
python.FS.writeFile("/memory", snapshotOf(python));
python.runPython("import zipfile; zipfile.main(['--create', '/made.zip', '/memory', '/modules.json'])");
writeFileSync("made.zip", python.FS.readFile("/made.zip"));
"""
IN_PYODIDE = """
import json, re, sys
sys.path.insert(0, "/satstep")
from solver.service import in_browser
in_browser.warm_up()
paths = (getattr(module, "__file__", None) or "" for module in sys.modules.values())
with open("/modules.json", "w") as file:
    json.dump([re.sub(r"^/satstep/|^.*?[.]zip/", "", path) for path in paths], file)
for finder in filter(None, sys.path_importer_cache.values()):
    finder.invalidate_caches()  # it has listed files that the browser will not have
"""


class Snapshot(NamedTuple):
    memory: bytes
    modules: frozenset[str]  # the paths of those that are in the memory, and so need no file


def snapshot(pyodide: Files, library: Files, solver: Files, extension: str) -> Snapshot:
    """Empty if Node.js cannot make it. `extension` is the path in `solver` of its one C extension."""
    inputs = {
        "python_stdlib.zip": as_zip(library),
        "solver.zip": as_zip(solver),
        "extension.txt": extension.encode(),
        "extension.so": solver[extension],
        "start.mjs": (HOME / "static" / "js" / "lib" / "pyodide.js").read_bytes(),
        "snapshot.mjs": IN_NODE.encode(),
        "warm_up.py": IN_PYODIDE.encode(),
    }
    made = made_by("snapshot", pyodide | inputs)
    return Snapshot(made.get("memory", b""), frozenset(json.loads(made.get("modules.json", b"[]"))))
