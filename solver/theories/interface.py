"""What the search asks of a theory: assert, check, explain, undo."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from importlib import import_module
from typing import Any, NamedTuple

from ..basics.limits import Clock
from ..logic.atoms import Abstraction
from . import FOLDERS

View = dict[str, Any]  # the solver's state, as its picture needs it. See docs/run-format.md


class Event(NamedTuple):
    """Something that a solver did or found. `key` and `facts` make a sentence of its sentences.json."""

    key: str
    facts: dict[str, Any]
    view: View


class Theory(ABC):
    def __init__(self, abstraction: Abstraction, clock: Clock) -> None:
        self.abstraction, self.clock = abstraction, clock
        self.asserted: list[int] = []
        self.listener: Callable[[Event], None] | None = None

    @abstractmethod
    def assert_literal(self, literal: int) -> None:
        """Take in an atom or its negation. Any contradiction waits for `check`."""

    @abstractmethod
    def check(self) -> bool:
        """Whether the asserted literals can hold together, apart from what `disequality_to_split` finds."""

    @abstractmethod
    def explain(self) -> list[int]:
        """After a check that failed, some asserted literals that cannot hold together."""

    @abstractmethod
    def undo(self, kept: int) -> None:
        """Forget all but the first `kept` literals."""

    @abstractmethod
    def values(self) -> list[tuple[str, str]]:
        """After a check that passed, each symbol or entry of a table with its value. They are tested."""

    def disequality_to_split(self) -> int | None:
        """After a check that passed, an atom t = c that is asserted false, and that the values make true."""
        return None

    @abstractmethod
    def scene(self) -> View | None:
        """The part of the picture that never changes. None if there is too much to draw."""

    @abstractmethod
    def view(self) -> View: ...

    @abstractmethod
    def contradiction(self) -> Event:
        """After a check that failed, why it did."""

    def tell(self, key: str, marks: View, **facts: Any) -> None:
        """`marks` says what the picture should stress."""
        if self.listener:
            self.listener(Event(key, facts, self.view() | marks))

    def is_consistent(self, literals: Sequence[int]) -> bool:
        """Moves on to these literals, keeping the work on the start that they share with the last ones."""
        self.clock.check()
        pairs = zip(self.asserted, literals, strict=False)
        shared = min(len(self.asserted), len(literals))
        kept = next((at for at, (old, new) in enumerate(pairs) if old != new), shared)
        if undone := self.asserted[kept:]:
            self.undo(kept)
            del self.asserted[kept:]
            self.tell("undo", {}, literals=undone)
        for literal in literals[kept:]:
            self.asserted.append(literal)
            self.assert_literal(literal)
        return self.check()

    def can_hold(self, literals: Sequence[int]) -> bool:
        """As `is_consistent`, but it tries both sides of each disequality by itself."""
        cases = [list(literals)]
        while cases:
            if self.is_consistent(case := cases.pop()):
                if not (equality := self.disequality_to_split()):
                    return True
                cases += [[*case, side] for side in self.abstraction.splits[equality]]
        return False


def solver_for(abstraction: Abstraction, clock: Clock) -> Theory:
    module = import_module(f".{FOLDERS[abstraction.theory]}.solver", __package__)
    solver: Theory = module.Solver(abstraction, clock)
    return solver
