"""Runs static/js/print.js in a small JavaScript engine, with no browser."""

import quickjs

from ..basics.errors import TooLargeError
from ..page.assets import printing_script

MOST_BYTES = 1024**3
MOST_STACK_BYTES = 512 * 1024


def draw_sheets(request: str) -> str:
    context = quickjs.Context()
    context.set_memory_limit(MOST_BYTES)
    context.set_max_stack_size(MOST_STACK_BYTES)
    context.eval(f'"use strict";{printing_script()}')
    try:
        return str(context.get("drawSheets")(request))
    except quickjs.JSException as error:
        if "out of memory" not in str(error):
            raise
        raise TooLargeError("This run is too large to draw. Lower max_steps, or export it as DOT.") from None
