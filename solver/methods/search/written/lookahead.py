"""Propagations that are only worked out, not made: those that a written run leaves out."""

import heapq
from collections.abc import Collection

from .position import Position

Chain = dict[int, int]  # literals in the order of their propagation, each with its reason


def leading_to(
    position: Position, wanted: Collection[int], *, avoided: int | None = None, is_lean: bool = True
) -> Chain | None:
    """Propagations that make the wanted literals true, and leave a variable alone. None if there are none.

    They come in the solver's order. A lean chain has only those that the wanted ones rest on.
    """
    if any(position.trail.value[literal] is False for literal in wanted):
        return None
    missing = {literal for literal in wanted if not position.trail.value[literal]}
    barred = {-literal for literal in missing} | ({avoided, -avoided} if avoided else set())
    # Where clauses force both values of a variable, the solver's may not be the one that leads there.
    for takes_both in (False, True):
        if (chain := _propagate(position, missing, barred, takes_both)) is not None:
            chain = _needed_for(position, chain, missing) if is_lean or takes_both else chain
            return None if any(-literal in chain for literal in chain) else chain
    return None


def _propagate(position: Position, wanted: set[int], barred: set[int], takes_both: bool) -> Chain | None:
    value, clauses, queue = position.trail.value, position.database.clauses, position.queue
    chain: Chain = {}
    missing = len(wanted)
    units = queue.units() if missing else []
    while missing and units:
        _, number, literal = heapq.heappop(units)
        if literal in chain or literal in barred or (-literal in chain and not takes_both):
            continue
        chain[literal] = number
        missing -= literal in wanted
        since = len(position.trail.literals) + len(chain)
        for other in queue.containing[-literal]:
            left = [each for each in clauses[other] if value[each] is not False and -each not in chain]
            if takes_both and not left:  # the chain has made the clause false, so any literal may be forced
                left = list(clauses[other])
            elif len(left) != 1:
                continue
            for each in left:
                if value[each] is None:
                    heapq.heappush(units, queue.ranked(other, each, since))
    return None if missing else chain


def _needed_for(position: Position, chain: Chain, wanted: set[int]) -> Chain:
    needed = set(wanted)
    for literal, reason in reversed(chain.items()):
        if literal in needed:
            needed.update(-other for other in position.database.clauses[reason] if other != literal)
    return {literal: reason for literal, reason in chain.items() if literal in needed}
