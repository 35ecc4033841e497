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
    """The run to export, and the user's settings for the export."""

    text: str
    problem: Problem
    run: Run
    format: str
    step: int | None = None  # the step to show. None means the last step, or step 0 for the offline page
    in_colour: bool = True
    view: dict[str, Any] = field(default_factory=dict)
    first: int | None = None  # if set, the export is slides: one for each step from `first` to `step`
    title: str = ""

    @property
    def at(self) -> int:
        return len(self.run.steps) if self.step is None else self.step


@dataclass(frozen=True)
class Picture:
    """An export that the page's own code lays out. See static/js/methods/pictures.js."""

    title: str
    panels: tuple[str, ...]  # names of pictures in pictures.js, drawn side by side
    for_graphviz: Callable[[ExportRequest], Drawing] | None = None
    gives_away: bool = False  # the export shows answers that practice mode asks the student for

    @property
    def formats(self) -> tuple[str, ...]:
        return ("svg", "png", "pdf", "tex", "tikz", *(("dot", "gv") if self.for_graphviz else ()))


@dataclass(frozen=True)
class Document:
    title: str
    write: Callable[[ExportRequest], str]
    formats: tuple[str, ...]
    gives_away: bool = False
    is_of_one_step: bool = False  # the page exports the step on show, and not the whole run
    most_clauses: int | None = None


class Margin(NamedTuple):
    """A step's label and indent in printed narration, for a method that numbers its own lines."""

    label: str = ""
    depth: int = 0
    starts_branch: bool = False


class Figure(NamedTuple):
    step: int | None  # the figure is printed after this step; None puts it at the end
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
    narrate: Callable[[Run], Iterator[Sentence]]  # yields a sentence for each step
    advice: str  # what to try when the budget is spent
    named_by: str  # finds the method's name in an exercise's text: a regex for both Python and JavaScript

    presets: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    uses_clauses: bool = True  # False if the method works on the formula as typed
    takes_a_theory: bool = False
    tells_validity: bool = False  # whatever the question is
    refute: Callable[[Run], Proof] | None = None
    # Given "tree" or "graph" and a number of steps, the search tree or implication graph at that point.
    as_networkx: Callable[[Run, str, int], Any] | None = None
    # The solver's inner state for a window of steps, from a given one on.
    inspect: Callable[[Task[OwnOptions], int], Sequence[object]] | None = None
    # Options under which the method takes the steps of the task's script by itself, or None.
    options_for_script: Callable[[Task[OwnOptions]], Mapping[str, Any] | None] | None = None
    # Makes the referee that checks a student's moves. The list has the moves of the task's own script.
    referee: Callable[[Task[OwnOptions], Terms, list[Move]], Referee] | None = None
    exports: Mapping[str, Picture | Document] = field(default_factory=dict)

    # For the printed exercise and its solution.
    in_a_sentence: str = ""  # the title, after "Decide with"
    conventions: str = ""
    tasks: tuple[str, ...] = ()
    margin: Callable[[Step], Margin] | None = None
    figures: Callable[[Run, int], Iterator[Figure]] | None = None  # the figures up to the given step
