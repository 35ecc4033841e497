"""Debian's Firefox and WebKitGTK, each driven just far enough to open a page and run a script in it."""

import contextlib
import json
import os
import signal
import socket
import subprocess
import time
import urllib.request


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextlib.contextmanager
def _running(command, port, **environment):
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, env=os.environ | environment, start_new_session=True, **quiet) as process:
        try:
            for _ in range(1200):
                with contextlib.suppress(OSError):
                    connection = socket.create_connection(("127.0.0.1", port), timeout=240)
                    break
                time.sleep(0.1)
            with connection:
                yield connection
        finally:
            os.killpg(process.pid, signal.SIGTERM)


@contextlib.contextmanager
def firefox(folder):
    """By its own protocol, Marionette, since Debian has no geckodriver."""
    port = _free_port()
    (folder / "user.js").write_text(f'user_pref("marionette.port", {port});')
    command = [
        "firefox-esr",
        "--headless",
        "--marionette",
        "--no-remote",
        "--profile",
        folder,
        "--window-size",
        "1366,768",
    ]
    with _running(command, port, HOME=str(folder)) as connection, connection.makefile("rwb") as stream:

        def receive():
            return json.loads(stream.read(int(b"".join(iter(lambda: stream.read(1), b":")))))

        def send(name, **arguments):
            message = json.dumps([0, 1, f"WebDriver:{name}", arguments]).encode()
            stream.write(b"%d:%s" % (len(message), message))
            stream.flush()
            _, _, error, result = receive()
            assert error is None, error
            return result

        def run(url, script):
            send("Navigate", url=url)
            return send("ExecuteAsyncScript", script=script, args=[])["value"]

        receive()
        send("NewSession")
        send("SetTimeouts", script=200_000)
        yield run


@contextlib.contextmanager
def webkit(folder):
    port = _free_port()
    command = [
        "xvfb-run",
        "--auto-servernum",
        "--server-args=-screen 0 1400x900x24",
        "WebKitWebDriver",
        f"--port={port}",
    ]
    # Its sandbox needs namespaces, which a container may not give.
    with _running(command, port, HOME=str(folder), WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS="1"):

        def send(path, **body):
            request = urllib.request.Request(
                f"http://127.0.0.1:{port}/session{path}", json.dumps(body).encode()
            )
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(
                request, timeout=240
            ) as reply:
                return json.load(reply)["value"]

        def run(url, script):
            send(f"/{session}/url", url=url)
            return send(f"/{session}/execute/async", script=script, args=[])

        session = send("", capabilities={})["sessionId"]
        send(f"/{session}/timeouts", script=200_000)
        yield run
