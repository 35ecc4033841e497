"""The constraint graph: x − y ≤ c is an edge from y to x of weight c. It must have no negative cycle.

Bellman–Ford finds the distances from a source that has an edge of weight 0 to each vertex. They are a model.
"""

import math
from fractions import Fraction
from typing import NamedTuple

from ...basics.limits import Clock
from ...logic.atoms import Abstraction
from ..arithmetic import ZERO, Arithmetic, Delta
from ..interface import Event, View

ORIGIN = "0"  # the vertex for a bound on one variable: x ≤ 3 is x − 0 ≤ 3
MOST_VERTICES_DRAWN = 12
MOST_ATOMS_DRAWN = 60


class Edge(NamedTuple):
    start: int
    end: int
    weight: Delta
    literal: int


class Solver(Arithmetic):
    def __init__(self, abstraction: Abstraction, clock: Clock) -> None:
        super().__init__(abstraction, clock)
        has_bounds = any(len(self.constraint(atom).coefficients) == 1 for atom in abstraction.atoms)
        self._names = abstraction.unknowns + [ORIGIN] * has_bounds
        self._vertex = {name: vertex for vertex, name in enumerate(self._names)}
        self._edges: list[Edge] = []
        self._marks: list[int] = []  # before each literal, the number of edges
        # By number of edges, the distances at each check that passed. More edges can only lower them.
        self._checked = [(0, [ZERO] * len(self._names))]
        self._cycle: list[int] = []  # places in `_edges`

    def _edges_of(self, literal: int) -> list[Edge]:
        (name, factor), *others = self.constraint(literal).coefficients
        plus, minus = self._vertex[name], self._vertex[others[0][0] if others else ORIGIN]
        return [
            Edge(minus, plus, self._rounded(bound), literal)
            if is_upper
            else Edge(plus, minus, self._rounded(ZERO.minus(bound)), literal)
            for is_upper, bound in self.bounds(literal, 1 / factor)
        ]

    def _rounded(self, weight: Delta) -> Delta:
        """Over the integers, x − y < 3 is x − y ≤ 2."""
        if self.abstraction.theory != "idl":
            return weight
        return Delta(Fraction(math.ceil(weight.real) - 1 if weight.deltas else math.floor(weight.real)))

    def _text(self, edge: Edge) -> str:
        return f"{self._names[edge.end]} − {self._names[edge.start]} ≤ {edge.weight}"

    def assert_literal(self, literal: int) -> None:
        self._marks.append(first := len(self._edges))
        self._edges += (new := self._edges_of(literal))
        if not new:
            self.tell_of_a_disequality(literal)
        elif self.listener:
            texts, atom = list(map(self._text, new)), self.abstraction.text(literal)
            key = "edges" if len(new) > 1 else "edge" if texts != [atom] else "edge.as-written"
            marks = {"stressed": list(range(first, len(self._edges)))}
            self.tell(key, marks, literal=literal, atom=atom, edges=texts, weight=str(new[0].weight))

    def undo(self, kept: int) -> None:
        del self._edges[self._marks[kept] :], self._marks[kept:]
        while self._checked[-1][0] > len(self._edges):
            self._checked.pop()

    def check(self) -> bool:
        edge_count, distances = self._checked[-1]
        distances, reached_by = distances.copy(), dict[int, int]()
        lowered = {edge.start for edge in self._edges[edge_count:]}
        while lowered:
            self.clock.check()
            sources, lowered = lowered, set()
            for place, (start, end, weight, _) in enumerate(self._edges):
                if start in sources and (distance := distances[start].plus(weight)) < distances[end]:
                    distances[end], reached_by[end] = distance, place
                    lowered.add(end)
            if cycle := self._cycle_in(reached_by):
                self._cycle = cycle
                return False
        if edge_count < len(self._edges):
            self._checked.append((len(self._edges), distances))
        if self.listener:
            self.tell("distances", {"distances": list(map(str, distances))})
        return True

    def _cycle_in(self, reached_by: dict[int, int]) -> list[int]:
        """A cycle among the edges that last lowered each distance is negative."""
        walk_of: dict[int, int] = {}
        for first in reached_by:
            vertex, walk = first, list[int]()
            while vertex in reached_by and vertex not in walk_of:
                walk_of[vertex] = first
                walk.append(vertex)
                vertex = self._edges[reached_by[vertex]].start
            if walk and walk_of.get(vertex) == first:
                cycle = [reached_by[each] for each in walk[walk.index(vertex) :]]
                earliest = cycle.index(min(cycle))
                return cycle[earliest:] + cycle[:earliest]
        return []

    def explain(self) -> list[int]:
        return [self._edges[place].literal for place in self._cycle]

    def assignment(self) -> dict[str, Delta]:
        distances = self._checked[-1][1]
        shift = distances[self._vertex[ORIGIN]] if ORIGIN in self._vertex else ZERO
        return {name: distance.minus(shift) for name, distance in zip(self._names, distances, strict=True)}

    def scene(self) -> View | None:
        atoms = self.abstraction.atoms
        if len(self._names) > MOST_VERTICES_DRAWN or len(atoms) > MOST_ATOMS_DRAWN:
            return None
        pairs = {tuple(sorted(self._edges_of(atom)[0][:2])) for atom in atoms}
        return {"vertices": self._names, "pairs": sorted(pairs)}

    def view(self) -> View:
        return {"edges": [(start, end, str(weight), literal) for start, end, weight, literal in self._edges]}

    def contradiction(self) -> Event:
        edges, total = [self._edges[place] for place in self._cycle], ZERO
        for edge in edges:
            total = total.plus(edge.weight)
        weights = (str(edge.weight) for edge in edges)
        addition = " + ".join(f"({each})" if "−" in each or "+" in each else each for each in weights)
        facts = {"edges": list(map(self._text, edges)), "total": f"0 ≤ {total}"}
        return Event("cycle", facts, self.view() | {"cycle": self._cycle, "sum": f"{addition} = {total}"})
