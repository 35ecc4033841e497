"""A resolution proof: a list of clauses, each given or the resolvent of two earlier ones."""

from msgspec import Struct

from ..basics.errors import TooLargeError
from ..basics.limits import MAX_RECORDED_LITERALS
from .clauses import Clause


class Node(Struct, omit_defaults=True, gc=False):
    literals: Clause
    clause: int = 0  # its number in the run, if it has one
    parents: tuple[int, ...] = ()  # indexes into the proof
    pivot: int = 0  # the variable resolved on
    step: int = 0  # the number of the run's step that derives the clause


Proof = list[Node]  # the empty clause comes last


def core_of(proof: Proof, given_count: int) -> list[int]:
    """The numbers of the given clauses that the proof uses."""
    return [node.clause for node in proof if 0 < node.clause <= given_count]


class ProofBuilder:
    def __init__(self, given: list[Clause]) -> None:
        self.nodes = [Node(clause, number) for number, clause in enumerate(given, 1)]
        self.index_of = {number: number - 1 for number in range(1, len(given) + 1)}
        self._literals_left = MAX_RECORDED_LITERALS

    def add_lemma(self, number: int, literals: Clause, step: int) -> None:
        """A lemma of a theory has a step, and no parents."""
        self.index_of[number] = len(self.nodes)
        self.nodes.append(Node(literals, number, step=step))

    def resolve(self, first: int, second: int, literal: int, step: int) -> int:
        literals = {*self.nodes[first].literals, *self.nodes[second].literals} - {literal, -literal}
        self._literals_left -= len(literals)
        if self._literals_left < 0:
            raise TooLargeError("The proof is too large to build. Try CDCL, or a smaller formula.")
        self.nodes.append(Node(tuple(sorted(literals, key=abs)), 0, (first, second), abs(literal), step))
        return len(self.nodes) - 1

    def name(self, index: int, number: int) -> None:
        """Note that the node at `index` is the run's clause `number`."""
        self.index_of[number] = index
        self.nodes[index].clause = self.nodes[index].clause or number

    def trimmed(self, root: int) -> Proof:
        """The proof of the node `root`: only it and its ancestors, with `parents` renumbered."""
        used = {root}
        for index in range(root, -1, -1):
            if index in used:
                used.update(self.nodes[index].parents)
        position = {index: place for place, index in enumerate(sorted(used))}
        for index in used:
            self.nodes[index].parents = tuple(position[parent] for parent in self.nodes[index].parents)
        return [self.nodes[index] for index in position]
