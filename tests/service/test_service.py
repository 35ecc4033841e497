"""Workers, overload, caches and compression. The waits are for events, not measurements."""

import gzip
import json
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import solver
from app import create_app
from solver.service.cache import ReplyCache
from solver.service.jobs import is_brief
from solver.service.messages import Reply, Request
from solver.service.settings import Settings
from solver.teaching.generators import generate
from tests.support.runs import dimacs, random_3sat, run_json

# Far too long to finish, and with steps so slow that only the clock stops it.
ENDLESS = {
    "formula": generate("pigeonhole", size=10),
    "options": {"heuristic": "moms", "max_steps": 1_000_000},
}
MEDIUM = {"formula": dimacs(random_3sat(1, 60)) + "c padding\n" * 1000}


@pytest.fixture
def service():
    apps = []

    def start(**settings):
        apps.append(create_app(Settings(**settings)))
        return apps[-1], apps[-1].extensions["dispatcher"]

    yield start
    for app in apps:
        app.extensions["dispatcher"].pool.close()


def wait_for(condition):
    for _ in range(2000):
        if result := condition():
            return result
        time.sleep(0.01)
    pytest.fail("It never happened.")


def post(app, lesson, **more):
    return app.test_client().post("/api/run", json=lesson, **more)


def test_a_worker_gives_the_librarys_run(service):
    app, dispatcher = service(workers=1)
    assert post(app, MEDIUM).json == run_json(MEDIUM["formula"])
    assert dispatcher.pool.workers[0].process is not None


def test_a_small_formula_with_a_long_search_moves_to_a_worker(service):
    text = generate("pigeonhole", size=6)
    assert is_brief(Request("run", json.dumps({"formula": text}).encode(), True))
    assert post(service()[0], {"formula": text}).json == run_json(text)


def test_a_search_stops_at_the_time_limit_and_all_get_that_same_run(service):
    app, _ = service(seconds=1)
    run = post(app, ENDLESS).json
    assert (run["result"], post(app, ENDLESS).json) == ("unknown", run)
    assert "time limit of 1 s" in run["notes"][-1]


def test_work_that_ignores_the_clock_is_killed(service):
    app, dispatcher = service(seconds=1, workers=1)
    post(app, MEDIUM)
    dispatcher.pool.workers[0].process.send_signal(19)  # SIGSTOP: it will never answer
    reply = post(app, ENDLESS)
    assert (reply.status_code, "time limit" in reply.json["error"]["message"]) == (413, True)
    assert post(app, MEDIUM | {"options": {"seed": 1}}).status_code == 200


def test_overload_and_a_dying_worker_cost_one_clear_error_each(service):
    app, dispatcher = service(workers=1, queue=0, seconds=60)
    with ThreadPoolExecutor() as threads:
        doomed = threads.submit(post, app, ENDLESS)
        process = wait_for(lambda: dispatcher.pool.workers[0].process)
        turned_away = post(app, MEDIUM)
        assert (turned_away.status_code, turned_away.headers["Retry-After"]) == (503, "2")
        assert post(app, {"formula": "a ∨ ¬b"}).status_code == 200
        process.kill()
    assert doomed.result().status_code == 500
    assert "stopped unexpectedly" in doomed.result().json["error"]["message"]
    assert post(app, MEDIUM).status_code == 200


def test_a_client_that_leaves_frees_its_worker(service):
    app, dispatcher = service(workers=1, seconds=600)
    worker = dispatcher.pool.workers[0]
    post(app, ENDLESS, environ_base={"waitress.client_disconnected": lambda: worker.process is not None})
    assert worker.process is None


def test_the_same_heavy_request_is_worked_on_once(service):
    app, dispatcher = service(workers=3, queue=0, seconds=2)
    with ThreadPoolExecutor(20) as threads:
        first = threads.submit(post, app, ENDLESS)
        wait_for(lambda: any(worker.process for worker in dispatcher.pool.workers))
        replies = [*threads.map(lambda _: post(app, ENDLESS).data, range(19)), first.result().data]
    assert len(set(replies)) == 1
    assert sum(worker.process is not None for worker in dispatcher.pool.workers) == 1


def test_the_cache_is_bounded_and_keeps_what_is_used():
    cache = ReplyCache(100_000)
    for index in range(100):
        cache.put(bytes([index]), Reply(b"x" * 1000))
        assert cache.get(b"\0")
    cache.put(b"giant", Reply(b"x" * 50_000))
    assert (cache.size <= 100_000, cache.get(b"\1"), cache.get(b"giant")) == (True, None, None)


def test_replies_are_compressed_for_those_who_ask(client):
    packed = client.post("/api/run", json=MEDIUM, headers={"Accept-Encoding": "gzip"})
    assert (packed.headers["Content-Encoding"], packed.headers["Vary"]) == ("gzip", "Accept-Encoding")
    assert gzip.decompress(packed.data) == client.post("/api/run", json=MEDIUM).data


def test_the_page_and_its_assets_can_be_cached(client):
    page = client.get("/")
    assert client.get("/", headers={"If-None-Match": page.headers["ETag"]}).status_code == 304
    script = page.text.split('<script defer src="')[1].split('"')[0]
    assert "immutable" in client.get(script).headers["Cache-Control"]
    assert client.get("/health").json == {"status": "ok"}


def test_settings_come_from_the_environment():
    assert Settings.from_environment({"SATSTEP_SECONDS": "3", "SATSTEP_CACHE_MB": "0"}) == Settings(
        seconds=3, cache_mb=0
    )
    with pytest.raises(solver.InputError, match="SATSTEP_WORKERS must be a whole number"):
        Settings.from_environment({"SATSTEP_WORKERS": "many"})


def test_a_byte_order_mark_does_not_make_distribution_brief():
    body = '{"formula": "a", "options": {"cnf": "distribute"}}'.encode("utf-8-sig")
    assert not is_brief(Request("run", body, True))
