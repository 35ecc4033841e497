"""What the server does itself, how many requests may wait, and what it keeps. No worker is started."""

import bz2
import gzip
import itertools
import lzma
import types
from concurrent.futures import ThreadPoolExecutor, wait

import pytest

from solver.service import dispatch
from solver.service.cache import ReplyCache
from solver.service.jobs import JOBS, is_brief
from solver.service.messages import Reply, Request, failure
from solver.service.settings import Settings

BY_A_WORKER = Reply(b"by a worker")
HEAVY = Request("export", b"{}", True)
ENTRY = 16 * 1024  # what the cache charges for a reply beside its body


def stays():
    return False


def dispatcher_with(perform, **settings):
    dispatcher = dispatch.Dispatcher(Settings(**settings))
    dispatcher.pool.perform = perform
    return dispatcher


def test_a_brief_request_has_up_to_8_kb():
    assert [is_brief(Request("run", b"a" * size, False)) for size in (8000, 8001)] == [True, False]


def test_only_jobs_that_watch_the_clock_are_brief():
    brief = {job for job in JOBS if is_brief(Request(job, b'{"formula": "a"}', True))}
    assert brief == {"run", "read", "decode", "detail", "proof", "equivalent", "hand"}


@pytest.mark.parametrize(
    ("body", "is_json"),
    [
        (gzip.compress(b"1 0"), False),
        (lzma.compress(b"1 0", preset=0), False),
        (bz2.compress(b"1 0")[:10], False),  # the only format whose signature is ASCII
        (b'{"formula": "a", "options": {"cnf": "\\u0064istribute"}}', True),
    ],
    ids=["gzip", "xz", "bzip2", "distribution"],
)
def test_what_may_be_large_is_never_done_in_the_server_itself(body, is_json):
    assert not is_brief(Request("run", body, is_json))


@pytest.mark.parametrize(("seconds", "moves"), [(0.039, False), (0.041, True)])
def test_a_brief_request_moves_to_a_worker_after_40_ms(monkeypatch, seconds, moves):
    readings = itertools.chain([0], itertools.repeat(seconds))
    monkeypatch.setattr(dispatch, "time", types.SimpleNamespace(thread_time=readings.__next__))
    reply = dispatcher_with(lambda *_: BY_A_WORKER).answer(Request("run", b"a | b", False), stays)
    assert (reply is BY_A_WORKER) == moves


def test_there_is_a_place_for_each_worker_and_each_place_in_the_queue():
    admitted = []

    def ask_again_meanwhile(request, _has_left):
        admitted.append(request)
        if len(admitted) > 20:
            return BY_A_WORKER
        return dispatcher.answer(Request("export", request.body + b" ", True), stays)

    dispatcher = dispatcher_with(ask_again_meanwhile, workers=2, queue=3)
    reply = dispatcher.answer(HEAVY, stays)
    assert (len(admitted), reply.status, reply.headers) == (5, 503, {"Retry-After": "2"})


@pytest.mark.parametrize(("patience", "status"), [(60, 200), (0, 503)])
def test_more_than_may_join_a_job_wait_only_while_it_is_young(monkeypatch, patience, status):
    monkeypatch.setattr(dispatch, "MOST_JOINING", 0)
    monkeypatch.setattr(dispatch, "CROWDED_SECONDS", patience)
    joined = []

    def let_one_join(_request, _has_left):
        [flight] = dispatcher._pending.values()
        joined.append(threads.submit(dispatcher.answer, HEAVY, stays))
        while len(flight.has_left) < 2:
            wait(joined, 0.01)
        wait(joined, 0.2 if patience else None)
        return BY_A_WORKER

    dispatcher = dispatcher_with(let_one_join)
    with ThreadPoolExecutor() as threads:
        assert dispatcher.answer(HEAVY, stays) is BY_A_WORKER
    assert [each.result().status for each in joined] == [status]


def test_a_failure_of_a_worker_is_not_kept():
    replies = iter([failure(500, "It died."), BY_A_WORKER])
    dispatcher = dispatcher_with(lambda *_: next(replies))
    assert [dispatcher.answer(HEAVY, stays).status for _ in range(3)] == [500, 200, 200]


def test_a_job_that_was_given_up_is_not_reported_as_overdue():
    def give_up(_request, everyone_has_left):
        assert everyone_has_left()
        return failure(413, "It was stopped.")

    assert dispatcher_with(give_up).answer(HEAVY, lambda: True).status == 503


def test_a_job_goes_on_while_anyone_waits_for_it():
    def join_and_go_on(_request, everyone_has_left):
        [flight] = dispatcher._pending.values()
        flight.has_left.append(stays)
        assert not everyone_has_left()
        return BY_A_WORKER

    dispatcher = dispatcher_with(join_and_go_on)
    assert dispatcher.answer(HEAVY, lambda: True) is BY_A_WORKER


def test_one_body_has_its_own_reply_for_each_job_and_content_type():
    dispatcher = dispatcher_with(lambda request, _: Reply(repr(request).encode()))
    requests = [HEAVY, Request("export", HEAVY.body, False), Request("generate", HEAVY.body, True)]
    assert len({dispatcher.answer(request, stays).body for request in requests}) == 3


def test_a_megabyte_of_cache_holds_64_replies_however_small():
    cache, keys = dispatch.Dispatcher(Settings(cache_mb=1)).cache, [bytes([index]) for index in range(100)]
    for key in keys:
        cache.put(key, Reply(b""))
    assert [key for key in keys if cache.get(key)] == keys[-64:]


@pytest.mark.parametrize(("weight", "is_kept"), [(100_000, True), (100_001, False)])
def test_one_reply_may_take_a_quarter_of_the_cache(weight, is_kept):
    cache = ReplyCache(400_000)
    cache.put(b"key", Reply(b"x" * (weight - ENTRY)))
    assert (cache.get(b"key") is not None) == is_kept


def test_a_reply_that_is_put_twice_is_charged_once():
    cache = ReplyCache(400_000)
    for _ in range(2):
        cache.put(b"key", Reply(b""))
    assert cache.size == ENTRY


def test_long_requests_that_differ_only_at_their_end_get_their_own_replies():
    dispatcher = dispatcher_with(lambda request, _: Reply(request.body[-1:]))
    bodies = [b" " * 100_000 + end for end in (b"a", b"b")]
    assert [dispatcher.answer(Request("export", body, True), stays).body for body in bodies] == [b"a", b"b"]
