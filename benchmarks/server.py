"""The server, started as the README says, under a lecture hall's load. All traffic is on loopback."""

import asyncio
import gzip
import json
import re
import time
from collections import Counter
from collections.abc import Awaitable, Callable
from urllib.parse import urlsplit

import psutil

from benchmarks.common import given_files, long_run, percentile, random_3sat
from benchmarks.reading import formula
from solver.basics.limits import MAX_TEXT_BYTES
from tests.support.commands import serving

HALL = 500
HEAVY_SECONDS = 30


class Client:
    """One connection. It does as little as it can, since it takes its time from the server's cores."""

    def __init__(self, port: int, statuses: Counter[int]) -> None:
        self._port, self._statuses = port, statuses

    async def __aenter__(self) -> "Client":
        self._reader, self._writer = await asyncio.open_connection("127.0.0.1", self._port, limit=1 << 20)
        return self

    async def __aexit__(self, *_: object) -> None:
        self._writer.close()

    async def fetch(self, path: str, body: bytes = b"") -> bytes:
        head = (
            f"{'POST' if body else 'GET'} /{path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\n"
            f"Content-Type: application/json\r\nContent-Length: {len(body)}\r\n\r\n"
        )
        self._writer.write(head.encode() + body)
        reply = await self._reader.readuntil(b"\r\n\r\n")
        self._statuses[int(reply[9:12])] += 1
        return await self._reader.readexactly(int(reply.split(b"Content-Length: ")[1].split()[0]))

    async def run(self, text: str, **options: object) -> None:
        await self.fetch("api/run", json.dumps({"formula": text, "options": options}).encode())


Visit = Callable[[Client, int], Awaitable[object]]


async def crowd(port: int, title: str, count: int, seconds: float, act: Visit) -> None:
    """`count` clients arrive evenly within `seconds`. Each is timed from when it was due."""
    start, statuses = time.perf_counter() + 0.3, Counter[int]()

    async def visit(index: int) -> float:
        due = start + seconds * index / count
        await asyncio.sleep(due - time.perf_counter())
        async with Client(port, statuses) as client:
            await act(client, index)
        return time.perf_counter() - due

    times = await asyncio.gather(*map(visit, range(count)))
    median, high = (1000 * percentile(times, share) for share in (0.5, 0.95))
    print(f"{title:46}median {median:5.0f} ms, 95th {high:5.0f} ms, {dict(statuses)}", flush=True)


async def halls(port: int, small: list[str]) -> None:
    async with Client(port, Counter()) as first:
        files = re.findall(r'(?:src|href)="(assets/[^"]+)"', gzip.decompress(await first.fetch("")).decode())
    for name, text in ({"a lecture example": small[0]} | given_files("uuf50-01.cnf")).items():

        async def open_link(client: Client, _: int, text: str = text) -> None:
            for path in ("", *files):
                await client.fetch(path)
            await client.run(text)

        await crowd(port, f"{HALL} open one link: {name}", HALL, 2, open_link)
    await crowd(port, f"{HALL} run different formulas", HALL, 2, lambda client, i: client.run(small[i]))


async def under_heavy_load(port: int, small: list[str]) -> None:
    heaviest: list[tuple[str, dict[str, object]]] = [
        (long_run(), {"max_steps": 1_000_000}),
        (formula("implications", MAX_TEXT_BYTES - 100), {"max_steps": 1_000_000, "heuristic": "moms"}),
    ]
    statuses, title = Counter[int](), "small runs beside two heaviest clients"
    students = asyncio.create_task(
        crowd(port, title, 600, HEAVY_SECONDS, lambda client, i: client.run(small[i % HALL], seed=i + 1))
    )

    async def hammer(first: int) -> None:
        async with Client(port, statuses) as client:
            for turn in range(first, 50):
                text, options = heaviest[turn % 2]
                if not students.done():
                    await client.run(text, seed=2 * turn + first, **options)  # a new seed defeats the cache

    await asyncio.gather(students, hammer(0), hammer(1))
    print(f"{'':4}the heavy requests got {dict(statuses)}")


async def memory(port: int, server: psutil.Process, small: list[str]) -> None:
    statuses, sizes = Counter[int](), []
    async with Client(port, statuses) as client:
        for index in range(20_000):
            await client.run(small[index % HALL], seed=1000 + index)
            if (index + 1) % 2500 == 0:
                sizes.append(f"{server.memory_info().rss / 1e6:.0f}")
    print(f"MB after each 2,500 different requests: {', '.join(sizes)}; {dict(statuses)}")


async def main() -> None:
    small = [random_3sat(8 + seed % 8, seed) for seed in range(HALL)]
    with serving(["scripts/run"]) as (url, process):
        port = int(urlsplit(url).port)
        await asyncio.sleep(3)  # no hall arrives in the second in which the server starts
        await halls(port, small)
        await under_heavy_load(port, small)
        await memory(port, psutil.Process(process.pid), small)


if __name__ == "__main__":
    asyncio.run(main())
