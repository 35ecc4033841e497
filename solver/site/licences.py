"""The licences of all that a site holds."""

import json
import re

from ..page.assets import HOME
from .parts import NPM, WHEELS, Files

LICENCE = re.compile(r"(?i)\.dist-info/(.*(?:licen[cs]e|copying|notice).*)")
NOTICE = f"""Satstep is under the MIT licence. This site holds these parts, some with files left out.

Pyodide {NPM["pyodide"]}: MPL-2.0.txt. Its source is at https://github.com/pyodide/pyodide.
Python, within Pyodide: Python-2.0.txt. Copyright (c) 2001 Python Software Foundation.
Emscripten's runtime, within Pyodide: MIT.txt. Copyright (c) 2010-2014 Emscripten authors.
The fonts: fonts.txt.
"""


def licences(wheels: dict[str, Files], spdx: Files) -> Files:
    texts = {
        name: json.loads(spdx[f"licenses/{name}.json"])["licenseText"]
        for name in ("MPL-2.0", "Python-2.0", "MIT")
    }
    files = {f"{name}.txt": text.encode() for name, text in texts.items()}
    files["fonts.txt"] = (HOME / "solver" / "drawing" / "fonts" / "LICENSE.txt").read_bytes()
    for name, wheel in wheels.items():
        found = ((LICENCE.search(path), content) for path, content in wheel.items())
        files |= {
            f"{name}/{re.sub(r'[^A-Za-z0-9.]+', '-', match[1])}": content for match, content in found if match
        }
    listed = "".join(f"{name} {version}: the folder {name}.\n" for name, version in WHEELS.items())
    return {
        f"licences/{path}": content
        for path, content in (files | {"README.txt": (NOTICE + listed).encode()}).items()
    }
