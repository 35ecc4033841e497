"""What a host can set, by environment variable. docs/hosting.md describes each."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, Self

from ..basics.checks import public_address, whole_number


@dataclass(frozen=True)
class Settings:
    seconds: int = 10
    # One more than the cores, so that a short job can pass while long ones fill them.
    workers: int = min(8, max(2, os.cpu_count() or 2) + 1)
    queue: int = 8
    cache_mb: int = 64
    public_url: str = ""

    @property
    def threads(self) -> int:
        """One for each job that may wait for a worker, and four for small requests. More would slow those."""
        return self.workers + self.queue + 4

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> Self:
        values: dict[str, Any] = {"public_url": public_address(environment.get("SATSTEP_PUBLIC_URL", ""))}
        for each in (each for each in fields(cls) if each.type is int):
            name = f"SATSTEP_{each.name.upper()}"
            if (text := environment.get(name)) is not None:
                least = 1 if each.name in ("seconds", "workers") else 0
                values[each.name] = whole_number(name, int(text) if text.isdecimal() else text, least, 10_000)
        return cls(**values)
