"""The server, started as the README says, under a lecture hall's load. All traffic is on loopback."""

import gzip
import http.client
import json
import re
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import psutil

from benchmarks.common import given_files, long_run, percentile, random_3sat
from benchmarks.reading import formula
from solver.basics.limits import MAX_TEXT_BYTES
from tests.support.commands import serving

HALL = 500
HEAVY_SECONDS = 30


class Client:
    def __init__(self, port: int) -> None:
        self._connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
        self.statuses: list[int] = []

    def fetch(self, path: str, lesson: object = None) -> bytes:
        headers = {"Accept-Encoding": "gzip", "Content-Type": "application/json"}
        self._connection.request(
            "POST" if lesson else "GET", path, json.dumps(lesson) if lesson else None, headers
        )
        response = self._connection.getresponse()
        self.statuses.append(response.status)
        return response.read()

    def run(self, text: str, **options: object) -> None:
        self.fetch("/api/run", {"formula": text, "options": options})

    def close(self) -> None:
        self._connection.close()


def crowd(port: int, title: str, count: int, seconds: float, act: Callable[[Client, int], object]) -> None:
    """`count` clients arrive evenly within `seconds`. Each is timed from when it was due."""
    start = time.perf_counter() + 0.3

    def visit(index: int) -> tuple[float, list[int]]:
        due = start + seconds * index / count
        time.sleep(max(0, due - time.perf_counter()))
        client = Client(port)
        act(client, index)
        client.close()
        return time.perf_counter() - due, client.statuses

    with ThreadPoolExecutor(HALL) as threads:
        times, statuses = zip(*threads.map(visit, range(count)), strict=True)
    tally = dict(Counter(status for each in statuses for status in each))
    median, high = (1000 * percentile(times, share) for share in (0.5, 0.95))
    print(f"{title:46}median {median:5.0f} ms, 95th {high:5.0f} ms, {tally}")


def under_heavy_load(port: int, small: list[str]) -> None:
    heaviest: list[tuple[str, dict[str, object]]] = [
        (long_run(), {"max_steps": 1_000_000}),
        (formula("implications", MAX_TEXT_BYTES - 100), {"max_steps": 1_000_000, "heuristic": "moms"}),
    ]
    is_over, clients = threading.Event(), [Client(port), Client(port)]

    def hammer(client: Client, first: int) -> None:
        for turn in range(first, 50):
            text, options = heaviest[turn % 2]
            if not is_over.is_set():
                client.run(text, seed=2 * turn + first, **options)  # a new seed each time defeats the cache

    with ThreadPoolExecutor(2) as threads:
        hammers = [threads.submit(hammer, client, first) for first, client in enumerate(clients)]
        title = "small runs beside two heaviest clients"
        crowd(port, title, 600, HEAVY_SECONDS, lambda client, i: client.run(small[i % HALL], seed=i + 1))
        is_over.set()
    for each in hammers:
        each.result()
    print(f"{'':4}the heavy requests got {dict(Counter(status for c in clients for status in c.statuses))}")


def memory(port: int, server: psutil.Process, small: list[str]) -> None:
    client, sizes = Client(port), []
    for index in range(20_000):
        client.run(small[index % HALL], seed=1000 + index)
        if (index + 1) % 2500 == 0:
            sizes.append(f"{server.memory_info().rss / 1e6:.0f}")
    print(f"MB after each 2,500 different requests: {', '.join(sizes)}; {dict(Counter(client.statuses))}")


def main() -> None:
    small = [random_3sat(8 + seed % 8, seed) for seed in range(HALL)]
    shared: Iterable[tuple[str, str]] = (
        {"a lecture example": small[0]} | given_files("uuf50-01.cnf")
    ).items()
    with serving(["scripts/run"]) as (url, process):
        port = urlsplit(url).port
        files = re.findall(
            r'(?:src|href)="(assets/[^"]+)"', gzip.decompress(Client(port).fetch("/")).decode()
        )
        for name, text in shared:

            def open_link(client: Client, _: int, text: str = text) -> None:
                for path in ("", *files):
                    client.fetch(f"/{path}")
                client.run(text)

            crowd(port, f"{HALL} open one link: {name}", HALL, 2, open_link)
        crowd(port, f"{HALL} run different formulas", HALL, 2, lambda client, i: client.run(small[i]))
        under_heavy_load(port, small)
        memory(port, psutil.Process(process.pid), small)


if __name__ == "__main__":
    main()
