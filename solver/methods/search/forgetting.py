"""Forgetting learned clauses by LBD: the number of decision levels that a clause spanned when learned."""

import itertools
import math
from collections.abc import Iterator

from .database import Database
from .options import CdclOptions
from .trail import Trail


def forgetting_gaps(options: CdclOptions) -> Iterator[float]:
    """The conflicts between forgettings, such as 300, 330, 360, …, so that ever more clauses are kept."""
    if not options.forget:
        return itertools.repeat(math.inf)
    return itertools.count(options.forget_interval, math.ceil(options.forget_interval / 10))


def worse_half(database: Database, trail: Trail) -> tuple[int, ...]:
    """Half of the learned clauses that are no literal's reason: highest LBD first, then oldest first."""
    reasons = {trail.reason_of.get(literal) for literal in trail.literals}
    idle = sorted(database.lbd.keys() - reasons, key=lambda number: (-database.lbd[number], number))
    return tuple(sorted(idle[: (len(idle) + 1) // 2]))
