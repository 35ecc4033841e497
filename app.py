"""Satstep's web app. `python app.py` serves it."""

import atexit
import contextlib
import errno
import gc
import logging
import os
import signal
import socket
import sys
import threading
import webbrowser
from typing import TYPE_CHECKING

import click
import waitress.server
from flask import Flask, Response, abort, request
from werkzeug import Response as BaseResponse
from werkzeug.exceptions import HTTPException

if TYPE_CHECKING or not __package__:
    from solver.basics.version import VERSION
    from solver.commands import COMMANDS
    from solver.service import api
else:  # installed, where the name `solver` may belong to a student's own file
    from .solver.basics.version import VERSION
    from .solver.commands import COMMANDS
    from .solver.service import api

MOST_CONNECTIONS = 500 if sys.platform == "win32" else 900  # below what select() allows
OTHER_FILES = 100  # that the server may have open: pipes to workers, and bodies on disk
LARGEST_BODY = 7 * api.MAX_TEXT_BYTES  # JSON may spell one byte of text as six


def create_app(settings: api.Settings | None = None) -> Flask:
    settings = settings or api.Settings.from_environment()
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_BODY
    app.config["SEND_FILE_MAX_AGE_DEFAULT"] = 3600
    dispatcher = app.extensions["dispatcher"] = api.Dispatcher(settings)
    atexit.register(dispatcher.pool.close)
    whole_page = api.site.page(settings.public_url)  # now, or a hall's first requests would each make it

    @app.get("/")
    def page() -> BaseResponse:
        return _respond(whole_page).make_conditional(request)

    @app.get("/assets/<name>")
    def asset(name: str) -> Response:
        return _respond(api.site.assets().get(name) or abort(404))

    @app.get("/health")
    def health() -> dict[str, str]:
        return {"status": "ok"}

    @app.post("/api/<job>")
    def job_route(job: str) -> Response:
        if job not in api.JOBS:
            abort(404)
        has_left = request.environ.get("waitress.client_disconnected", lambda: False)
        return _respond(dispatcher.answer(api.Request(job, request.get_data(), request.is_json), has_left))

    @app.after_request
    def secure(response: Response) -> Response:
        response.headers.update(api.site.SECURITY_HEADERS)
        if request.path.startswith("/api/"):
            response.headers.update(api.site.FOR_ANY_SITE)
        return response

    @app.errorhandler(HTTPException)
    def http_error(error: HTTPException) -> Response:
        if error.code == 413:
            return _respond(api.refusal(api.too_much_text()))
        allowed = {name: value for name, value in error.get_headers() if name == "Allow"}
        return _respond(api.failure(error.code or 500, error.description or error.name, allowed))

    return app


def _respond(reply: api.Reply) -> Response:
    headers = reply.headers | {"Vary": "Accept-Encoding"}
    if reply.is_gzipped and not request.accept_encodings["gzip"]:
        return Response(reply.plain_chunks(), reply.status, headers, content_type=reply.content_type)
    if reply.is_gzipped:
        headers["Content-Encoding"] = "gzip"
    return Response(reply.body, reply.status, headers, content_type=reply.content_type)


@click.group(
    commands=COMMANDS,
    invoke_without_command=True,
    context_settings={"show_default": True, "auto_envvar_prefix": "SATSTEP"},
)
@click.option("--host", default="127.0.0.1", help="The address to listen on.")
@click.option("--port", default=8000, type=click.IntRange(0, 65535), help="The port; 0 takes a free one.")
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
@click.option("--public-url", default="", help="Where students reach the page, for the links in Share.")
@click.version_option(VERSION, prog_name="Satstep", message="%(prog)s %(version)s")
def main(host: str, port: int, no_browser: bool, public_url: str) -> None:
    """Serve Satstep and open it in the browser, or do one of the other jobs."""
    if click.get_current_context().invoked_subcommand:
        return
    try:
        settings = api.Settings.from_environment({**os.environ, "SATSTEP_PUBLIC_URL": public_url})
    except api.InputError as error:
        raise click.ClickException(error.message) from None
    listener = _listen(host, port)
    shown = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
    url = f"http://{shown}:{listener.getsockname()[1]}/"
    app = create_app(settings)
    app.extensions["dispatcher"].pool.warm_up()
    server = waitress.server.create_server(
        api.with_static_cache(app, {"/", *(f"/assets/{name}" for name in api.site.assets())}),
        sockets=[listener],
        threads=settings.threads,
        connection_limit=_room_for_connections(),
        channel_timeout=30,
        channel_request_lookahead=1,  # so that a cancelled request is noticed, and its worker stopped
        max_request_body_size=LARGEST_BODY + 1,
    )
    set_threads = server.task_dispatcher.set_thread_count
    app.extensions["dispatcher"].on_joining = lambda count: set_threads(settings.threads + count)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a short queue is normal in a full hall
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # end the workers too
    click.echo(f"Satstep is at {url} (Ctrl+C stops it)")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
    sys.setswitchinterval(0.05)  # a small run then ends in one turn, however many threads are waiting
    gc.freeze()  # or each full collection would hold up a hall while it goes through the libraries
    with contextlib.suppress(KeyboardInterrupt):
        server.run()


def _room_for_connections() -> int:
    """Each is an open file. Some systems allow few of those, unless asked for more."""
    if sys.platform == "win32":
        return MOST_CONNECTIONS
    import resource

    wanted = MOST_CONNECTIONS + OTHER_FILES
    allowed, ceiling = (wanted if each < 0 else each for each in resource.getrlimit(resource.RLIMIT_NOFILE))
    if allowed < wanted:
        allowed = min(wanted, ceiling)
        resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
    return max(10, min(wanted, allowed) - OTHER_FILES)


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            advice = f"Stop the program that uses it, or pick another with --port {port % 65535 + 1}."
            raise click.ClickException(f"Port {port} is already in use. {advice}") from None
        raise click.ClickException(f"Cannot listen on {host}, port {port}: {error.strerror}.") from None


if __name__ == "__main__":
    main()
