"""The jobs, for the static site's worker (static/js/worker.js)."""

import gc
from typing import Any

from ..basics.limits import Clock
from .jobs import reply_to
from .messages import Request

SECONDS = 60  # more than on a server: Python is slower here, and nobody else is waiting

gc.set_threshold(100_000)  # collect rarely: a job makes millions of objects and hardly any cycles


def answer(job: str, body: Any, is_json: bool) -> tuple[str, int, dict[str, str], bytes]:
    """(missing module, status, headers, body). If a module is named, the worker loads it and asks again."""
    try:
        reply = reply_to(Request(job, body.to_bytes(), is_json), Clock(SECONDS))
    except ModuleNotFoundError as error:
        return (error.name or "?").partition(".")[0], 500, {}, b""
    return "", reply.status, reply.headers | {"Content-Type": reply.content_type}, reply.body


def warm_up() -> None:
    """Fills the caches that a first run fills, so that the site's snapshot of Python has them."""
    for job in ("read", "run"):
        reply_to(Request(job, b'{"formula": "Solve (a | ~b) & (b -> c)."}', is_json=True), Clock(SECONDS))
