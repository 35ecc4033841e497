"""The settings of the server as it is started, and how it ends."""

import contextlib
import http.client
import json
import os
import runpy
import signal
import urllib.parse

import psutil
import pytest
import waitress.server
import waitress.task
from click.testing import CliRunner
from waitress.adjustments import Adjustments

import app
import solver
from solver.service import settings
from solver.service.settings import Settings
from tests.service.test_service import ENDLESS
from tests.support.commands import serving


def connection_to(url):
    return contextlib.closing(http.client.HTTPConnection(urllib.parse.urlsplit(url).netloc, timeout=20))


def test_waitress_is_started_with_its_limits(monkeypatch):
    started = []

    class Server:
        def __init__(self, _app, **given):
            self.limits = Adjustments(**given)
            self.task_dispatcher = waitress.task.ThreadedTaskDispatcher()

        def run(self):
            with self.limits.sockets[0] as listener:
                started.extend([self.limits, listener.getsockname()[0]])

    monkeypatch.setattr(waitress.server, "create_server", Server)
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    environment = {"SATSTEP_WORKERS": "2", "SATSTEP_QUEUE": "3"}
    CliRunner().invoke(app.main, ["--port", "0", "--no-browser"], env=environment, catch_exceptions=False)
    limits, address = started
    assert address == "127.0.0.1"
    assert (limits.connection_limit, limits.channel_timeout) == (900, 30)
    assert limits.max_request_body_size == 14 * 1024**2 + 1
    assert limits.channel_request_lookahead == 1  # or a cancelled request would go unnoticed
    assert limits.threads == 2 + 3 + 4  # four stay free for small requests


def test_a_class_that_waits_for_one_long_run_leaves_threads_for_small_ones():
    as_json = {"Content-Type": "application/json"}
    with serving(SATSTEP_SECONDS="100") as (url, _), contextlib.ExitStack() as stack:
        for lesson in [ENDLESS] * 60 + [{"formula": "a"}]:
            connection = stack.enter_context(connection_to(url))
            connection.request("POST", "/api/run", json.dumps(lesson), as_json)
        assert json.load(connection.getresponse())["result"] == "sat"


def test_a_body_over_14_mb_is_refused_before_it_is_sent():
    with serving() as (url, _), connection_to(url) as connection:
        connection.request("POST", "/api/run", headers={"Content-Length": str(14 * 1024**2 + 1)})
        with connection.getresponse() as reply:
            assert reply.status == 413


def test_a_terminated_server_ends_even_a_stuck_worker():
    with serving() as (url, server), connection_to(url) as connection:
        connection.request("POST", "/api/generate", b'{"family": "chain"}')
        with connection.getresponse() as reply:
            assert reply.status == 200
        [worker] = psutil.Process(server.pid).children()
        worker.suspend()  # an idle one would leave by itself when its pipe closes
    has_outlived_it = worker.is_running()
    if has_outlived_it:
        worker.kill()
    assert (server.returncode, has_outlived_it) == (0, False)


def test_the_defaults_are_the_documented_ones():
    defaults = Settings.from_environment({})
    assert (defaults.seconds, defaults.queue, defaults.cache_mb) == (10, 8, 64)


@pytest.mark.parametrize(("cores", "workers"), [(None, 3), (1, 3), (4, 5), (64, 8)])
def test_there_are_3_to_8_workers_by_default(monkeypatch, cores, workers):
    monkeypatch.setattr(os, "cpu_count", lambda: cores)
    # The default is worked out on import.
    fresh = runpy.run_path(settings.__file__, run_name=f"{settings.__package__}.fresh")
    assert fresh["Settings"]().workers == workers


@pytest.mark.parametrize(("name", "least"), [("SECONDS", 1), ("WORKERS", 1), ("QUEUE", 0), ("CACHE_MB", 0)])
def test_a_setting_has_a_range(name, least):
    for value in (least, 10_000):
        assert getattr(Settings.from_environment({f"SATSTEP_{name}": str(value)}), name.lower()) == value
    for value in (least - 1, 10_001):
        with pytest.raises(solver.InputError, match=f"from {least} to 10,000"):
            Settings.from_environment({f"SATSTEP_{name}": str(value)})


@pytest.mark.parametrize(
    ("port", "environment", "code", "words"),
    [("65536", {}, 2, "0<=x<=65535"), ("0", {"SATSTEP_WORKERS": "0"}, 1, "SATSTEP_WORKERS must be")],
)
def test_a_server_with_a_bad_setting_says_so_and_does_not_start(port, environment, code, words):
    done = CliRunner().invoke(app.main, ["--port", port, "--no-browser"], env=environment)
    assert (done.exit_code, words in done.output) == (code, True)
