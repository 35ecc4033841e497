"""What a method declares about itself. Nothing outside its folder knows more of it than this."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from ..drawing.picture import Drawing
from ..logic.problem import Problem
from ..logic.proof import Proof
from ..reading.moves.move import Move
from ..runs.options import Options
from ..runs.run import Run
from ..runs.sentences import Sentence, Table
from ..runs.steps import Step
from ..runs.task import Task
from .judging import Referee, Terms

OwnOptions = TypeVar("OwnOptions", bound=Options)


@dataclass
class ExportRequest:
    """What to export from."""

    text: str
    problem: Problem
    run: Run
    format: str
    step: int | None = None  # by default the last, but a page starts before the first
    in_colour: bool = True
    view: dict[str, Any] = field(default_factory=dict)
    first: int | None = None  # with it, a slide for each step from this one on
    title: str = ""

    @property
    def at(self) -> int:
        return len(self.run.steps) if self.step is None else self.step


@dataclass(frozen=True)
class Picture:
    """An export that the page's own code lays out. See static/js/methods/pictures.js."""

    title: str
    panels: tuple[str, ...]  # names in that file, to stand side by side
    for_graphviz: Callable[[ExportRequest], Drawing] | None = None
    gives_away: bool = False  # an answer that practice asks for

    @property
    def formats(self) -> tuple[str, ...]:
        return ("svg", "png", "pdf", "tex", "tikz", *(("dot", "gv") if self.for_graphviz else ()))


@dataclass(frozen=True)
class Document:
    title: str
    write: Callable[[ExportRequest], str]
    formats: tuple[str, ...]
    gives_away: bool = False
    is_of_one_step: bool = False  # so the page asks for the step on show, and not for the whole run
    most_clauses: int | None = None


class Margin(NamedTuple):
    """How a step stands in print, for a method that numbers its own lines."""

    label: str = ""
    depth: int = 0
    starts_branch: bool = False


class Figure(NamedTuple):
    step: int | None  # that it follows; None for the end
    caption: str
    panel: str


@dataclass(frozen=True, kw_only=True)
class Method(Generic[OwnOptions]):
    name: str  # its value of the option `algorithm`
    title: str
    options: type[OwnOptions]
    # Records its steps up to Sat or Unsat, and returns any model. Lets BudgetSpentError through.
    solve: Callable[[Task[OwnOptions]], list[int] | None]
    steps: tuple[type[Step], ...]  # Sat and Unsat need not be listed
    counts: Mapping[type[Step], str]  # for the run's stats
    sentences: Table
    narrate: Callable[[Run], Iterator[Sentence]]  # one for each step
    advice: str  # on what to try when the budget is spent
    named_by: str  # a regular expression for its name in an exercise, for Python and JavaScript alike

    presets: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    uses_clauses: bool = True  # or else the formula as typed
    refute: Callable[[Run], Proof] | None = None
    # Its "tree" or its "graph", after a number of steps.
    as_networkx: Callable[[Run, str, int], Any] | None = None
    # The solver's inner state for a window of steps, from a given one on.
    inspect: Callable[[Task[OwnOptions], int], Sequence[object]] | None = None
    # Options that would give the steps of its script without one, if there are any.
    options_for_script: Callable[[Task[OwnOptions]], Mapping[str, Any] | None] | None = None
    # For work by hand. It is given the moves of the task's own script.
    referee: Callable[[Task[OwnOptions], Terms, list[Move]], Referee] | None = None
    exports: Mapping[str, Picture | Document] = field(default_factory=dict)

    # For the printed exercise and its solution.
    in_a_sentence: str = ""  # the title, after "Decide with"
    conventions: str = ""
    tasks: tuple[str, ...] = ()
    margin: Callable[[Step], Margin] | None = None
    figures: Callable[[Run, int], Iterator[Figure]] | None = None  # up to a step
