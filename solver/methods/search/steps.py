"""The steps of a search."""

from typing import Any, cast

from ...logic.clauses import Clause
from ...runs.run import Run
from ...runs.steps import Sat, Step, Unsat
from ...runs.task import Task


class Decide(Step):
    literal: int
    chosen: bool = False


class Given(Step):
    literal: int


class Propagate(Step):
    literal: int
    clause: int
    chosen: bool = False


class Pure(Step):
    literal: int


class Conflict(Step):
    clause: int
    chosen: bool = False


class Backtrack(Step):
    literal: int


class Resolve(Step):
    literal: int
    clause: int
    literals: Clause


class Learn(Step):
    clause: int
    literals: Clause
    lbd: int


class Backjump(Step):
    pass


class Restart(Step):
    pass


class Forget(Step):
    clauses: tuple[int, ...]


class Model(Step):
    """Under `all_models`, a leaf at which every clause is true."""

    free: int  # how many of the user's variables have no value


class Block(Step):
    clause: int
    literals: Clause


class Count(Step):
    """Under `all_models`, the last step if there is any model."""


class Theory(Step):
    """A step of the theory's own solver. It changes neither the trail nor the clauses."""

    key: str  # with `facts`, a sentence of the theory's table
    facts: dict[str, Any]
    view: dict[str, Any]  # the solver's state afterwards


class Lemma(Step):
    """A clause that is valid in the theory. Where the theory is drawn, the last three fields say why."""

    clause: int
    literals: Clause
    role: str  # "conflict", "assignment", "core", "propagation", "split" or "written"
    key: str = ""
    facts: dict[str, Any] | None = None
    view: dict[str, Any] | None = None


OfTheTheory = Theory | Lemma
Counting = Model | Block | Count
Assignment = Decide | Given | Propagate | Pure | Backtrack
# Code that treats the kinds differently matches on this and ends in `assert_never`. So when a kind is added
# here, mypy names each place that must handle it.
SearchStep = (
    Assignment
    | Conflict
    | Resolve
    | Learn
    | Backjump
    | Restart
    | Forget
    | Counting
    | OfTheTheory
    | Sat
    | Unsat
)


def steps_in(run: Run | Task[Any], count: int | None = None) -> list[SearchStep]:
    """The first `count` steps, by default all, typed as the steps of a search."""
    return cast(list[SearchStep], run.steps[:count])
