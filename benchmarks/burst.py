"""200 different small runs that arrive at one instant: the working tree beside the first release."""

import asyncio
import time
from collections import Counter
from statistics import median
from urllib.parse import urlsplit

from benchmarks.common import random_3sat
from benchmarks.server import Client
from tests.support.commands import serving, serving_commit

FIRST_RELEASE = "7e31f8d"
CLIENTS, ROUNDS = 200, 41


async def burst(url: str, texts: list[str], seed: int) -> float:
    """A new seed defeats the cache."""
    statuses = Counter[int]()

    async def visit(text: str) -> None:
        async with Client(urlsplit(url).port or 80, statuses) as client:
            await client.run(text, seed=seed)

    start = time.perf_counter()
    await asyncio.gather(*map(visit, texts))
    if statuses != {200: len(texts)}:
        raise SystemExit(f"Not every reply was a 200: {dict(statuses)}")
    return time.perf_counter() - start


def main() -> None:
    texts = [random_3sat(8 + seed % 8, seed) for seed in range(CLIENTS)]
    with serving() as (new, _), serving_commit(FIRST_RELEASE) as (old, _):
        time.sleep(3)  # for the servers' workers to start
        rounds = [[asyncio.run(burst(url, texts, seed)) for url in (new, old)] for seed in range(ROUNDS)]
    now, then = map(median, zip(*rounds, strict=True))
    ratio = median(ours / theirs for ours, theirs in rounds)  # by round, since the machine's speed drifts
    print(f"{1000 * now:.0f} ms now, {1000 * then:.0f} ms at {FIRST_RELEASE}: {ratio:.2f} times as long")


if __name__ == "__main__":
    main()
