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
from .settings import Settings

BRIEF_SECONDS = 0.04  # of this thread's own processor time, so that a busy server does not cut it short
MOST_JOINING = 100  # how many requests may wait for an identical request that is already running
# Past MOST_JOINING, a waiting request holds a thread meant for small ones. So it gets a "busy" reply once the
# job that it waits for has run for this long.
CROWDED_SECONDS = 3


@dataclass
class PendingJob:
    """One job under way, and everyone who has asked for that same job."""

    has_left: list[Callable[[], bool]] = field(default_factory=list)  # for each client: has it disconnected?
    reply: Future[Reply] = field(default_factory=Future)
    start: float = field(default_factory=time.monotonic)


class Dispatcher:
    def __init__(self, settings: Settings) -> None:
        self.cache = ReplyCache(settings.cache_mb * 1024**2)
        self.pool = Pool(settings.workers, settings.seconds)
        self._places = threading.BoundedSemaphore(settings.workers + settings.queue)
        # Told how many requests wait for an identical one, so that a server can add a thread for each.
        self.on_joining: Callable[[int], None] = lambda _: None
        self._joining = 0
        self._pending: dict[bytes, PendingJob] = {}
        self._lock = threading.Lock()

    def answer(self, request: Request, has_left: Callable[[], bool]) -> Reply:
        key = hashlib.sha256(f"{request.job} {request.is_json} ".encode() + request.body).digest()
        with self._lock:
            if cached := self.cache.get(key):
                return cached
            job = self._pending.setdefault(key, PendingJob())
            job.has_left.append(has_left)
            is_first = len(job.has_left) == 1
        if not is_first:
            return self._join(job)
        reply = busy()
        try:
            reply = self._on_the_spot(key, request) or self._by_worker(key, request, job)
            return reply
        finally:
            with self._lock:
                del self._pending[key]
            job.reply.set_result(reply)

    def _join(self, job: PendingJob) -> Reply:
        if self._count_joining(+1):
            try:
                return job.reply.result()
            finally:
                self._count_joining(-1)
        try:
            return job.reply.result(max(0, job.start + CROWDED_SECONDS - time.monotonic()))
        except TimeoutError:
            return busy()

    def _count_joining(self, change: int) -> bool:
        """False if no more may join."""
        with self._lock:
            if self._joining + change > MOST_JOINING:
                return False
            self._joining += change
            self.on_joining(self._joining)
            return True

    def _on_the_spot(self, key: bytes, request: Request) -> Reply | None:
        if not is_brief(request):
            return None
        reply = perform(request, Clock(BRIEF_SECONDS, time.thread_time))
        if reply.is_cut_short:
            return None
        self.cache.put(key, reply)
        return reply

    def _by_worker(self, key: bytes, request: Request, job: PendingJob) -> Reply:
        is_abandoned = False

        def everyone_has_left() -> bool:
            nonlocal is_abandoned
            is_abandoned = all(each() for each in job.has_left)
            return is_abandoned

        if not self._places.acquire(blocking=False):
            return busy()
        try:
            reply = self.pool.perform(request, everyone_has_left)
        finally:
            self._places.release()
        if is_abandoned:
            return busy()  # for a request that joined just as the job was given up
        if reply.status == 200:  # a run that timed out is cached too, so that everyone sees the same steps
            self.cache.put(key, reply)
        return reply
