"""Serves the page, its script and its style sheet from memory, without Flask.

Three of the four requests that open a link are for those, and Flask would be a third of their cost.
"""

from collections.abc import Callable, Collection, Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

CACHE_KEY = ("PATH_INFO", "HTTP_ACCEPT_ENCODING", "HTTP_IF_NONE_MATCH")  # all that a reply depends on
MOST_KEPT = 64


def with_static_cache(app: WSGIApplication, paths: Collection[str]) -> WSGIApplication:
    """Asks the app once for each of these paths, and from then on gives that reply again."""
    kept: dict[tuple[str | None, ...], tuple[str, list[tuple[str, str]], bytes]] = {}

    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        key = tuple(map(environ.get, CACHE_KEY))
        is_usual = environ["REQUEST_METHOD"] == "GET" and "HTTP_IF_MATCH" not in environ
        is_cacheable = is_usual and environ.get("PATH_INFO") in paths
        if not is_cacheable or (key not in kept and len(kept) >= MOST_KEPT):
            return app(environ, start_response)
        if key not in kept:
            kept[key] = _reply(app, environ)
        status, headers, body = kept[key]
        start_response(status, headers.copy())
        return [body]

    return serve


def _reply(app: WSGIApplication, environ: WSGIEnvironment) -> tuple[str, list[tuple[str, str]], bytes]:
    heads, body = [], list[bytes]()

    def start(status: str, headers: list[tuple[str, str]], *_: Any) -> Callable[[bytes], None]:
        heads.append((status, [header for header in headers if header[0] != "Date"]))
        return body.append

    body += app(environ, start)
    return *heads[-1], b"".join(body)
