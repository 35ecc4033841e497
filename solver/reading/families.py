"""Arranges indexed variables for the Board tab: as a grid, or on a graph if they colour one."""

import itertools
import math
import re
from collections import Counter
from collections.abc import Collection, Mapping

from ..logic.encoding import Family
from ..logic.problem import Problem

MOST_FAMILIES = 12
MOST_CELLS = 5000
MOST_VERTICES = 40
ASKS_FOR_A_PICTURE = re.compile(r"(?m)^# picture: (queens|sudoku|colouring)\b")
Indices = tuple[int | str, ...]
Members = Mapping[Indices, str]  # the name of each variable


def picture_in(text: str) -> str:
    return found[1] if (found := ASKS_FOR_A_PICTURE.search(text, 0, 300)) else ""


def families_by_name(problem: Problem, picture: str) -> list[Family]:
    """For a puzzle that is written out as clauses, where q2_1 stands for q[2,1]."""
    found = (re.fullmatch(r"([a-z])(\d{1,2}(?:_\d{1,2})+)", name) for name in problem.own_variables)
    groups: dict[tuple[str, int], dict[Indices, str]] = {}
    for name in filter(None, found):
        indices = tuple(map(int, name[2].split("_")))
        groups.setdefault((name[1], len(indices)), {})[indices] = name[0]
    return families(problem, groups, {}, picture)


def families(
    problem: Problem,
    groups: Mapping[tuple[str, int], Members],
    pairs: Mapping[str, Collection[Indices]],
    picture: str,
) -> list[Family]:
    """`groups` is by stem and number of indices. `pairs` has, by stem, those that the text ranges over."""
    found = []
    for (stem, arity), members in sorted(groups.items(), key=lambda group: -len(group[1]))[:MOST_FAMILIES]:
        axes = [_in_order([each[position] for each in members]) for position in range(arity)]
        if arity <= 3 and 1 < math.prod(map(len, axes)) <= MOST_CELLS:
            variables = [problem.numbers.get(members.get(each, ""), 0) for each in itertools.product(*axes)]
            family = Family(stem, axes, variables, picture="" if picture == "colouring" else picture)
            if arity < 3 and len(axes[0]) <= MOST_VERTICES and not family.picture:
                family.edges = _edges(family, problem, pairs.get(stem, ()), picture == "colouring")
            found.append(family)
    return found


def _in_order(values: list[int | str]) -> list[int | str]:
    """Numbers rise, and symbols stay as the text has them."""
    return sorted(dict.fromkeys(values), key=lambda value: (1, 0) if isinstance(value, str) else (0, value))


def _edges(
    family: Family, problem: Problem, pairs: Collection[Indices], is_a_colouring: bool
) -> list[tuple[int, int]] | None:
    """The text's own pairs; or else two vertices are joined if clauses keep them from sharing each colour."""
    place = {vertex: at for at, vertex in enumerate(family.axes[0])}
    if pairs:
        ends = (sorted(place.get(end, -1) for end in pair) for pair in pairs)
        return sorted({(first, second) for first, second in ends if 0 <= first < second})
    colours = len(family.variables) // len(place)
    cell = {-variable: divmod(at, colours) for at, variable in enumerate(family.variables)}
    clashes = {
        tuple(sorted(map(cell.__getitem__, each)))
        for each in problem.clauses
        if len(each) == 2 and cell.keys() >= {*each}
    }
    shared = Counter((first, second) for (first, colour), (second, other) in clashes if colour == other)
    edges = sorted(pair for pair, count in shared.items() if count == colours > 1)
    # If all are joined, the columns are pigeonholes or those of a board.
    return edges if is_a_colouring or 0 < len(edges) < math.comb(len(place), 2) else None
