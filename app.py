"""Satstep's web app. `python app.py` serves it."""

import contextlib
import errno
import socket
import threading
import webbrowser

import click
import waitress.server
from flask import Flask, Response, abort, request
from werkzeug.exceptions import HTTPException

from solver.limits import MAX_TEXT_BYTES, Clock, too_much_text
from solver.service import site
from solver.service.jobs import JOBS, perform
from solver.service.messages import Reply, Request, failure, refusal

SEARCH_SECONDS = 10


def create_app() -> Flask:
    app = Flask(__name__)
    # JSON may spell one byte of text as six.
    app.config["MAX_CONTENT_LENGTH"] = 7 * MAX_TEXT_BYTES

    @app.get("/")
    def page() -> str:
        return site.page()

    @app.get("/assets/<name>")
    def asset(name: str) -> Response:
        return _respond(site.assets().get(name) or abort(404))

    @app.after_request
    def secure(response: Response) -> Response:
        response.headers.update(site.SECURITY_HEADERS)
        return response

    @app.post("/api/<job>")
    def api(job: str) -> Response:
        if job not in JOBS:
            abort(404)
        return _respond(perform(Request(job, request.get_data(), request.is_json), Clock(SEARCH_SECONDS)))

    @app.errorhandler(HTTPException)
    def http_error(error: HTTPException) -> Response:
        if error.code == 413:
            return _respond(refusal(too_much_text()))
        return _respond(failure(error.code or 500, error.description or error.name))

    return app


def _respond(reply: Reply) -> Response:
    return Response(reply.body, reply.status, reply.headers, content_type=reply.content_type)


@click.command(context_settings={"show_default": True})
@click.option("--host", default="127.0.0.1", help="The address to listen on.")
@click.option("--port", default=8000, type=click.IntRange(0, 65535), help="The port; 0 takes a free one.")
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
def main(host: str, port: int, no_browser: bool) -> None:
    """Serve Satstep and open it in the browser."""
    listener = _listen(host, port)
    shown = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
    url = f"http://{shown}:{listener.getsockname()[1]}/"
    server = waitress.server.create_server(create_app(), sockets=[listener])
    click.echo(f"Satstep is at {url} (Ctrl+C stops it)")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        server.run()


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
