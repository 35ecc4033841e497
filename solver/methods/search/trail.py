"""The partial assignment, in the order it was made.

The implication graph needs no structure of its own: it is the reasons and the levels.
"""

from collections.abc import Callable, Iterable, Sequence

from ...logic.clauses import Clause


class Trail:
    """The tables are indexed by literal: Python puts the negative ones at the far end of the list.

    `level_of`, `reason_of` and `position_of` mean something only while that literal is true.
    """

    def __init__(self, variable_count: int) -> None:
        self.table_size = 2 * variable_count + 1
        self.literals: list[int] = []
        self.value: list[bool | None] = [None] * self.table_size
        self.level_of = [0] * self.table_size
        self.reason_of: dict[int, int] = {}  # for each propagated literal, the number of its clause
        self.position_of = [0] * self.table_size
        self.level = 0
        self._level_starts: list[int] = []
        self._decisions: list[int | None] = []  # by level, from 1; a written run can open a level without one
        # Called just before an undo, with the number of literals that will stay on the trail.
        self.undo_listeners: list[Callable[[int], None]] = []

    def assign(self, literal: int, reason: int | None = None) -> None:
        self.value[literal] = True
        self.value[-literal] = False
        self.level_of[literal] = self.level
        if reason is None:
            self.reason_of.pop(literal, None)
        else:
            self.reason_of[literal] = reason
        self.position_of[literal] = len(self.literals)
        self.literals.append(literal)

    def decide(self, literal: int) -> None:
        self._level_starts.append(len(self.literals))
        self._decisions.append(literal)
        self.level += 1
        self.assign(literal)

    def skip_to(self, level: int) -> None:
        skipped = level - self.level
        self._level_starts += [len(self.literals)] * skipped
        self._decisions += [None] * skipped
        self.level = level

    def last_decision(self) -> int | None:
        return next(filter(None, reversed(self._decisions)), None)

    def is_decision(self, literal: int) -> bool:
        level = self.level_of[literal]
        return level > 0 and self._decisions[level - 1] == literal

    def start_of_level(self) -> int:
        """How many literals belong to the levels below the current one."""
        return self._level_starts[-1] if self.level else 0

    def at_level(self, level: int) -> list[int]:
        """The literals of one level above 0."""
        return self.literals[
            self._level_starts[level - 1] : self._level_starts[level] if level < self.level else None
        ]

    def highest_level(self, false_clause: Clause) -> int:
        """The level of a conflict. It lies below the current one if the false clause was noticed late."""
        level_of, highest = self.level_of, 0
        for literal in false_clause:
            if level_of[-literal] > highest:
                highest = level_of[-literal]
        return highest

    def ancestors(self, literals: Iterable[int], clauses: Sequence[Clause]) -> set[int]:
        """These true literals, with all that lead to them in the implication graph."""
        found = set(literals)
        for literal in reversed(self.literals):
            if literal in found and literal in self.reason_of:
                found.update(-other for other in clauses[self.reason_of[literal]] if other != literal)
        return found

    def undo_to(self, level: int) -> None:
        if level == self.level:
            return
        kept = self._level_starts[level]
        for listener in self.undo_listeners:
            listener(kept)
        value = self.value
        for literal in self.literals[kept:]:
            value[literal] = value[-literal] = None
        del self.literals[kept:], self._level_starts[level:], self._decisions[level:]
        self.level = level
