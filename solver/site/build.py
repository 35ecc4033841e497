"""All the files of a site. Every address in them is relative."""

import gzip
import hashlib
import json
from collections.abc import Callable
from typing import Any

from ..basics.limits import Clock
from ..page import assets
from ..page.boot import boot_data
from ..pipeline import complete, prepare
from . import parts
from .bytecode import bytecode, with_bytecode
from .licences import licences
from .packs import PACKS, as_zip, pack, standard_library
from .parts import Files
from .snapshot import snapshot


class Site:
    def __init__(self, public_url: str, tell: Callable[[str], None]) -> None:
        """The page is the last of `files`, so that it can be written last."""
        self.files: Files = {}
        pyodide, spdx = (parts.npm_package(name, tell) for name in parts.NPM)
        wheels = {name: parts.wheel(name, tell) for name in parts.WHEELS}
        packs = {name: pack(name, wheels) for name in PACKS}
        site = self._python(pyodide, packs, tell)
        site["examples"] = [
            self._asset(
                "example", "json", complete(prepare(each["formula"], each["options"], Clock(), "")).to_json()
            )
            for each in boot_data()["examples"]
        ]
        page = (
            assets.templates()
            .get_template("index.html")
            .render(
                boot=boot_data() | {"publicAddress": public_url, "site": site},
                script_name=self._asset("satstep", "js", assets.script().encode()).removeprefix("assets/"),
                style_name=self._asset("satstep", "css", assets.style().encode()).removeprefix("assets/"),
                policy=assets.policy(),
            )
            .encode()
        )
        listing = {"BUILD": hashlib.sha256(page).hexdigest()[:12], "FILES": list(self.files)}
        offline = (assets.HOME / "static" / "offline.js").read_text(encoding="utf-8")
        self.files |= licences(wheels, spdx)
        self.files["offline.js"] = f"Object.assign(self, {json.dumps(listing)});\n{offline}".encode()
        self.files[".nojekyll"] = b""  # stops GitHub Pages from running Jekyll on the files
        self.files["index.html"] = page

    def _python(self, pyodide: Files, packs: dict[str, Files], tell: Callable[[str], None]) -> dict[str, Any]:
        extension = next(path for path in packs["solver"] if path.endswith(".so"))
        at_the_start = _at_the_start(pyodide, packs.pop("solver"), extension, tell)
        zips = at_the_start | {name: as_zip(files) for name, files in packs.items()}
        gzipped = {name: self._gzipped(name.partition(".")[0], content) for name, content in zips.items()}
        worker = f"globalThis.loadModule = (address) => import(address);\n{assets.script('worker')}"
        return {
            "worker": self._asset("worker", "js", worker.encode()),
            # The .mjs files are named .js, since not every host serves .mjs as JavaScript.
            "loader": self._asset("pyodide", "js", pyodide["pyodide.mjs"]),
            "runtime": self._asset("pyodide-runtime", "js", pyodide["pyodide.asm.mjs"]),
            "extension": extension,
            "parts": {name: gzipped[name] for name in at_the_start},
            "packs": {module: gzipped[name] for name in packs for module in PACKS[name].values()},
        }

    def _gzipped(self, stem: str, content: bytes) -> dict[str, Any]:
        """Named .bin, since some hosts serve .gz with a Content-Encoding, and the browser would unpack it."""
        path = self._asset(stem, "bin", gzip.compress(content, 6, mtime=0))
        return {"path": path, "bytes": len(self.files[path]), "size": len(content)}

    def _asset(self, stem: str, ending: str, content: bytes) -> str:
        path = f"assets/{assets.named_after(content, stem, ending)}"
        self.files[path] = content
        return path


def _at_the_start(pyodide: Files, solver: Files, extension: str, tell: Callable[[str], None]) -> Files:
    """What Python needs before its first job, by the names that static/js/worker.js knows."""
    tell("Compiling the solver ...")
    compiled = bytecode(pyodide, solver)
    library, solver = (with_bytecode(files, compiled) for files in (standard_library(pyodide), solver))
    memory, modules = snapshot(pyodide, library, solver, extension)
    if not memory:
        tell("Node.js could not run it, so the site will take some seconds longer to start.")
    needed = {
        name: as_zip({path: content for path, content in files.items() if path not in modules})
        for name, files in (("python_stdlib.zip", library), ("solver.zip", solver))
    }
    needed |= {
        "pyodide.asm.wasm": pyodide["pyodide.asm.wasm"],
        "pyodide-lock.json": json.dumps(json.loads(pyodide["pyodide-lock.json"]) | {"packages": {}}).encode(),
        "python_extension": solver[extension],
        "python_memory": memory,
    }
    return {name: content for name, content in needed.items() if content}
