"""Branching heuristics. Ties go to the lowest variable, and then to its positive literal."""

from solver.search.heuristics.base import Heuristic
from solver.search.heuristics.counting import Dlis, JeroslowWang, Moms, MostFrequent
from solver.search.heuristics.ordered import Ordered
from solver.search.heuristics.uniform import Uniform
from solver.search.heuristics.vsids import Vsids

HEURISTICS: dict[str, type[Heuristic]] = {
    "ordered": Ordered,
    "most-frequent": MostFrequent,
    "dlis": Dlis,
    "moms": Moms,
    "jeroslow-wang": JeroslowWang,
    "vsids": Vsids,
    "random": Uniform,
}
