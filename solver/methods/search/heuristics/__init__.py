"""Branching heuristics. Ties go to the lowest variable, and then to its positive literal."""

from .base import Heuristic
from .chaff import LiteralCounters
from .counting import Dlis, JeroslowWang, Moms, MostFrequent
from .ordered import Ordered
from .uniform import Uniform
from .vsids import Vsids, VsidsOfTheLearnedClause

HEURISTICS: dict[str, type[Heuristic]] = {
    "ordered": Ordered,
    "most-frequent": MostFrequent,
    "dlis": Dlis,
    "moms": Moms,
    "jeroslow-wang": JeroslowWang,
    "vsids": Vsids,
    "vsids-learned": VsidsOfTheLearnedClause,
    "vsids-literals": LiteralCounters,
    "random": Uniform,
}
