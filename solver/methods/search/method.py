"""The three searches as methods."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, TypeVar, get_args

from ...basics.checks import one_of
from ...drawing.picture import Drawing
from ...reading.moves.move import Move
from ...runs.run import Run
from ...runs.task import Task
from ..interface import Document, ExportRequest, Figure, Method, Picture
from ..judging import Referee, Terms
from . import steps
from .cdcl import Cdcl
from .dpll import Dpll
from .engine import Search, Start
from .inspection import inspect
from .options import MODERN, BacktrackingOptions, CdclOptions, DpllOptions, SearchOptions
from .replay.derivation import Derivation
from .replay.narration import narrate
from .replay.phrases import NOTATIONS, SENTENCES
from .replay.proof import refute
from .replay.tables import MOST_CLAUSES, step_table, trail_table
from .replay.writing import written_out

OwnOptions = TypeVar("OwnOptions", bound=SearchOptions)
MOST_GRAPHS = 8
TREE_TASKS = ("Draw the search tree, with the false clause at each conflict.",)
LEARNING_TASKS = (
    "At each conflict, draw the implication graph and mark its UIPs.",
    "Derive the learned clause by resolution, and give the level of the backjump.",
)


def _as_networkx(run: Run, name: str, step_count: int) -> Any:
    from .replay import graphs  # imported late, like the pictures below: NetworkX is slow to load

    return {"graph": graphs.implication_graph, "tree": graphs.search_tree}[name](run, step_count)


def _tree(request: ExportRequest) -> Drawing:
    from .replay.tree_picture import draw_tree

    forks, folded = (request.view.get(switch) is True for switch in ("forks", "folded"))
    return draw_tree(request.run, request.at, with_forks=forks, with_counts=folded and not forks)


def _graph(request: ExportRequest) -> Drawing:
    from .replay.graph_picture import draw_graph

    return draw_graph(request.run, request.at, cut_at=request.view.get("cut"))


def _derivation(request: ExportRequest) -> str:
    shown = request.view.get("rules", "abstract")  # can also be "trail" or "steps", the tab's two tables
    notation = one_of("rules", "abstract" if shown in ("trail", "steps") else shown, NOTATIONS)
    return Derivation(request.run, request.at, notation).latex()


def _figures(run: Run, last: int) -> Iterator[Figure]:
    learning = [number for number, step in enumerate(run.steps[:last], 1) if isinstance(step, steps.Learn)]
    for number in learning[:MOST_GRAPHS]:
        yield Figure(number, f"The implication graph and its cut at step {number}", "graph")
    drawn = [
        number
        for number, step in enumerate(run.steps[:last], 1)
        if isinstance(step, steps.Lemma) and step.view
    ]
    for number in drawn[:MOST_GRAPHS]:
        yield Figure(number, f"The theory's reason for the lemma of step {number}", "theory")
    yield Figure(None, "The search tree", "tree")


def _solve(start: Start, task: Task[Any]) -> list[int] | None:
    if not task.options.script:
        return start(task).solve()
    from .written.running import solve_by_script  # imported late, as below: most runs have no written moves

    return solve_by_script(start, task)


def _options_for_script(start: Start, task: Task[Any]) -> dict[str, Any] | None:
    from .written.equivalent import equivalent_options

    return equivalent_options(start, task)


def _referee(start: Start, task: Task[Any], terms: Terms, script: list[Move]) -> Referee:
    from .by_hand.referee import SearchReferee

    return SearchReferee(start, task, terms, script)


def _conventions(defaults: SearchOptions) -> str:
    units = ", then the lowest-numbered unit clause," if defaults.algorithm != "backtracking" else ""
    skips = " Skip a variable whose clauses are all true." if defaults.stop == "satisfied" else ""
    return (
        f"Unless it says otherwise above, take the lowest-numbered false clause first{units} and decide "
        f"the first open variable in alphabetical order, true first.{skips}"
    )


def _search(
    options: type[OwnOptions], start: Callable[[Task[OwnOptions]], Search], tasks: tuple[str, ...], **own: Any
) -> Method[OwnOptions]:
    return Method(
        options=options,
        solve=lambda task: _solve(start, task),
        steps=get_args(steps.SearchStep),
        counts={
            steps.Decide: "decisions",
            steps.Propagate: "propagations",
            steps.Conflict: "conflicts",
            steps.Learn: "learned",
            steps.Restart: "restarts",
        },
        sentences=SENTENCES,
        narrate=narrate,
        advice="Try CDCL with the Modern preset, a higher max_steps or a smaller formula.",
        takes_a_theory=True,
        refute=refute,
        as_networkx=_as_networkx,
        inspect=lambda task, first: inspect(start, _solve, task, first),
        options_for_script=partial(_options_for_script, start),
        referee=partial(_referee, start),
        exports={
            "tree": Picture("Tree", ("tree",), _tree),
            "graph": Picture("Graph", ("graph",), _graph, gives_away=True),
            "both": Picture("Tree and graph", ("tree", "graph"), gives_away=True),
            "theory": Picture("Theory", ("theory",), gives_away=True),
            "derivation": Document("Derivation in LaTeX", _derivation, ("tex",)),
            "trail-table": Document(
                "Trail table in LaTeX",
                lambda request: trail_table(request.run, request.at),
                ("tex",),
                is_of_one_step=True,
            ),
            "step-table": Document(
                "Step table in LaTeX",
                lambda request: step_table(request.run, request.at),
                ("tex",),
                most_clauses=MOST_CLAUSES,
            ),
            "moves": Document(
                "Moves as text", lambda request: written_out(request.run, request.at), ("txt",)
            ),
        },
        conventions=_conventions(options(algorithm=own["name"]).settled()),
        tasks=(
            "Write down each assignment with its decision level and its reason.",
            *tasks,
            "Give a model, or say why there is none.",
        ),
        figures=_figures,
        **own,
    )


METHODS = [
    _search(
        CdclOptions,
        Cdcl,
        LEARNING_TASKS,
        name="cdcl",
        title="CDCL",
        named_by="cdcl|conflict.driven|clause.learning",
        presets={"modern": MODERN},
    ),
    _search(DpllOptions, Dpll, TREE_TASKS, name="dpll", title="DPLL", named_by="dpll|logemann"),
    _search(
        BacktrackingOptions,
        Dpll,
        TREE_TASKS,
        name="backtracking",
        title="Backtracking",
        named_by="(?:plain|simple|naive|with|by|use|using|run) backtracking",
        in_a_sentence="plain backtracking",
    ),
]
