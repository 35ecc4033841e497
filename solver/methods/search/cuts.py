"""Cuts through the implication graph of a conflict."""

from .configuration import Configuration


def uip_cuts(state: Configuration) -> dict[int, list[int]]:
    """Each unique implication point, nearest the conflict first, with the literals on its conflict side.

    Walking back along the trail, a literal is a UIP when it is the only literal of its level that the
    conflict still depends on.
    """
    trail, level = state.trail, state.conflict_level
    if not state.conflict or not state.learns or level == 0:
        return {}

    def causes_at_this_level(clause: int) -> set[int]:
        return {cause for cause in state.causes(clause) if trail.level_of[cause] == level}

    cuts: dict[int, list[int]] = {}
    frontier, passed = causes_at_this_level(state.conflict), list[int]()
    for literal in reversed(trail.literals):
        if literal not in frontier:
            continue
        frontier.remove(literal)
        if not frontier:
            cuts[literal] = passed.copy()
        if literal not in trail.reason_of:
            break
        passed.append(literal)
        frontier |= causes_at_this_level(trail.reason_of[literal])
    return cuts
