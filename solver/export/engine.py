"""Runs static/js/print.js without a page: in QuickJS, in Node.js, or in the static site's web worker."""

import shutil
import subprocess
import sys

from ..basics.errors import InputError, TooLargeError
from ..page import assets

MOST_BYTES = 1024**3
MOST_STACK_BYTES = 512 * 1024
TOO_LARGE = "This run is too large to draw. Lower max_steps, or export it as DOT."


def draw_sheets(request: str) -> str:
    if sys.platform == "emscripten":
        import js  # under Pyodide, the worker's globals, which include print.js's drawSheets

        return str(js.drawSheets(request))
    try:
        import quickjs
    except ImportError:
        return _in_node(request)
    context = quickjs.Context()
    context.set_memory_limit(MOST_BYTES)
    context.set_max_stack_size(MOST_STACK_BYTES)
    context.eval(assets.script("print"))
    try:
        return str(context.get("drawSheets")(request))
    except quickjs.JSException as error:
        if "out of memory" not in str(error):
            raise
        raise TooLargeError(TOO_LARGE) from None


def _in_node(request: str) -> str:
    """The fallback for platforms on which QuickJS has no wheel, such as Windows on ARM."""
    if not (node := shutil.which("node")):
        raise InputError(
            "Pictures are laid out in JavaScript. Install Node.js, or run “pip install quickjs-ng”. "
            "DOT and the other exports work without."
        )
    program = f"{assets.script('print')}\nprocess.stdout.write(drawSheets(JSON.stringify({request})));"
    done = subprocess.run([node, "-"], input=program, capture_output=True, encoding="utf-8")
    if done.returncode and "out of memory" in done.stderr:
        raise TooLargeError(TOO_LARGE)
    if done.returncode:
        raise InputError("Node.js could not lay the picture out. It must be version 18 or later.")
    return done.stdout
