"""Worker processes for the heavy jobs. Unlike a thread, a process can be stopped, and may die alone."""

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path

from .messages import Reply, Request, failure

# A search stops itself at its time limit. This share of the limit is added for reading, encoding and layout.
GRACE = 1.0
START_SECONDS = 15  # on a busy machine, a new process of low priority is slow to load
POLL_SECONDS = 0.05
RETRY_SECONDS = 2
PACKAGES = Path(__file__).parents[__name__.count(".")]  # the folder that this module was imported from


def busy() -> Reply:
    message = "The server is busy with other large formulas. Try again in a moment."
    return failure(503, message, {"Retry-After": str(RETRY_SECONDS)})


class Worker:
    """Starts its process on first use, and again after it has ended."""

    def __init__(self) -> None:
        self.process: subprocess.Popen[bytes] | None = None

    def perform(self, request: Request, seconds: float, is_abandoned: Callable[[], bool]) -> Reply:
        previous, process, replies = self.process, self.started(), list[Reply]()
        time_to_start = 0 if process is previous else START_SECONDS

        def converse() -> None:
            assert process.stdin is not None
            assert process.stdout is not None
            with contextlib.suppress(OSError, EOFError, pickle.UnpicklingError):
                pickle.dump((request, seconds), process.stdin)
                process.stdin.flush()
                replies.append(pickle.load(process.stdout))

        conversation = threading.Thread(target=converse, daemon=True)
        conversation.start()
        deadline = time.monotonic() + seconds * (1 + GRACE) + 2 + time_to_start
        while conversation.is_alive() and time.monotonic() < deadline and not is_abandoned():
            conversation.join(POLL_SECONDS)
        if replies:
            return replies[0]
        is_overdue = conversation.is_alive()
        process.kill()
        conversation.join()
        self.stop()
        if is_overdue:
            return failure(
                413, f"The work was stopped at the time limit of {seconds:g} s. Try a smaller formula."
            )
        return failure(
            500,
            "The solver stopped unexpectedly, perhaps out of memory. Try again, or try a smaller formula.",
        )

    def started(self) -> "subprocess.Popen[bytes]":
        if self.process is None or self.process.poll() is not None:
            self.stop()
            paths = [str(PACKAGES), os.environ.get("PYTHONPATH")]
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-m", f"{__package__}.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths))},
            )
        return self.process

    def stop(self) -> None:
        process, self.process = self.process, None
        if process is not None:
            with contextlib.suppress(OSError), process:
                process.kill()


class Pool:
    def __init__(self, size: int, seconds: float) -> None:
        self.workers = [Worker() for _ in range(size)]
        self._seconds = seconds
        self._idle: queue.LifoQueue[Worker] = queue.LifoQueue()  # LIFO, to reuse a running process
        for worker in self.workers:
            self._idle.put(worker)

    def perform(self, request: Request, is_abandoned: Callable[[], bool]) -> Reply:
        try:
            worker = self._idle.get(timeout=self._seconds)
        except queue.Empty:
            return busy()
        try:
            return busy() if is_abandoned() else worker.perform(request, self._seconds, is_abandoned)
        finally:
            self._idle.put(worker)

    def warm_up(self) -> None:
        """Start one worker now, so that the first large request need not wait for Python to load."""
        self.workers[-1].started()

    def close(self) -> None:
        for worker in self.workers:
            worker.stop()
