"""Answers a request in the cheapest way: from the cache, on the spot if it is small, or else by a worker."""

import hashlib
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass, field

from ..basics.limits import Clock
from .cache import ReplyCache
from .jobs import is_brief, perform
from .messages import Reply, Request
from .pool import Pool, busy
from .settings import MOST_JOINING, Settings

BRIEF_SECONDS = 0.04  # of this thread's own processor time, so that a busy server does not cut it short


@dataclass
class Flight:
    """One job under way, and everyone who has asked for that same job."""

    has_left: list[Callable[[], bool]] = field(default_factory=list)
    reply: Future[Reply] = field(default_factory=Future)


class Dispatcher:
    def __init__(self, settings: Settings) -> None:
        self.cache = ReplyCache(settings.cache_mb * 1024**2)
        self.pool = Pool(settings.workers, settings.seconds)
        self._places = threading.BoundedSemaphore(settings.workers + settings.queue)
        self._places_to_join = threading.BoundedSemaphore(MOST_JOINING)
        self._flights: dict[bytes, Flight] = {}
        self._lock = threading.Lock()

    def answer(self, request: Request, has_left: Callable[[], bool]) -> Reply:
        key = hashlib.sha256(f"{request.job} {request.is_json} ".encode() + request.body).digest()
        if cached := self.cache.get(key):
            return cached
        if key not in self._flights and is_brief(request):
            reply = perform(request, Clock(BRIEF_SECONDS, time.thread_time))
            if not reply.is_cut_short:
                self.cache.put(key, reply)
                return reply
        places = self._places_to_join if key in self._flights else self._places
        if not places.acquire(blocking=False):
            return busy()
        try:
            return self._by_worker(key, request, has_left)
        finally:
            places.release()

    def _by_worker(self, key: bytes, request: Request, has_left: Callable[[], bool]) -> Reply:
        with self._lock:
            flight = self._flights.setdefault(key, Flight())
            flight.has_left.append(has_left)
            is_first = len(flight.has_left) == 1
        if not is_first:
            return flight.reply.result()
        is_abandoned = False

        def everyone_has_left() -> bool:
            nonlocal is_abandoned
            is_abandoned = all(each() for each in flight.has_left)
            return is_abandoned

        reply = busy()  # for one who joins just as the job is given up
        try:
            answered = self.pool.perform(request, everyone_has_left)
            reply = reply if is_abandoned else answered
            if reply.status == 200:  # also if the clock stopped it, so that all see the same run
                self.cache.put(key, reply)
            return reply
        finally:
            with self._lock:
                del self._flights[key]
            flight.reply.set_result(reply)
