"""The clauses by number: the given ones from 1, then those that the search adds."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from ...logic.clauses import Clause


class ClauseIndex(Protocol):
    """Anything that keeps its own tables of the clauses."""

    def add(self, number: int, clause: Clause) -> None: ...

    def remove(self, numbers: Sequence[int]) -> None: ...


class Database:
    def __init__(self, given: Sequence[Clause]) -> None:
        self.clauses: list[Clause] = [(), *given]  # there is no c0
        self.given_count = len(given)
        self.lbd: dict[int, int] = {}  # the LBD of each learned clause, by number, until it is forgotten
        self.kept: set[int] = set()  # added clauses that follow from no others, and so are never forgotten
        self.indexes: list[ClauseIndex] = []

    def __iter__(self) -> Iterator[tuple[int, Clause]]:
        for number in (*range(1, self.given_count + 1), *self.added()):
            yield number, self.clauses[number]

    def __contains__(self, number: int) -> bool:
        return 1 <= number <= self.given_count or number in self.lbd or number in self.kept

    def added(self) -> list[int]:
        return sorted([*self.lbd, *self.kept])

    def add(self, number: int, clause: Clause, lbd: int | None = None) -> None:
        """Only a learned clause has an LBD."""
        assert number == len(self.clauses), "New clauses continue the numbering."
        self.clauses.append(clause)
        if lbd is None:
            self.kept.add(number)
        else:
            self.lbd[number] = lbd
        for index in self.indexes:
            index.add(number, clause)

    def forget(self, numbers: Sequence[int]) -> None:
        for index in self.indexes:
            index.remove(numbers)
        for number in numbers:
            del self.lbd[number]

    def unlist(self, numbers: Sequence[int], lists: list[list[int]]) -> None:
        """Take clauses out of a table that lists clause numbers by literal."""
        gone = set(numbers)
        for literal in {literal for number in numbers for literal in self.clauses[number]}:
            lists[literal] = [number for number in lists[literal] if number not in gone]
