"""What an exam says about each task, apart from how it is set."""

from typing import Any, NamedTuple

from ..basics.limits import Clock
from ..logic.clauses import Names
from ..logic.problem import atom_lines
from ..pipeline import complete
from ..runs.sentences import Maths
from ..work.checking import progress_on, task_and_terms
from ..work.formats import SetTask

MOST_STEPS = 2000
ROOM = (5.0, 15.0)  # centimetres for an answer, at least and at most
ROOM_FOR_A_MOVE = 0.5
Line = list[str]  # words, and Maths


class Sheet(NamedTuple):
    """One task of one variant."""

    points: str
    statement: str
    atoms: list[str]
    clauses: list[str]
    given: list[Line]  # moves
    solution: list[Line]
    encoding: str = ""  # the solution of a task to encode

    @property
    def room(self) -> float:
        lines = len(self.solution) + 3 * len(self.encoding.splitlines())
        return min(ROOM[1], ROOM[0] + ROOM_FOR_A_MOVE * lines)


def sheet_of(set_task: SetTask, clock: Clock) -> Sheet:
    points = f"{set_task.points:g} point{'s' * (set_task.points != 1)}"
    if set_task.kind == "encoding":
        from ..work.encoding_tasks import EncodingTask  # imported late: it loads the grammar of encodings

        variables = EncodingTask(set_task, clock).description()
        asked = f"{set_task.words.strip()} Write this as a formula, with these variables: {variables}."
        return Sheet(points, asked, [], [], [], [], set_task.formula.strip())
    options = set_task.options | {"max_steps": MOST_STEPS}
    start = progress_on(*task_and_terms(set_task.formula, options, clock, set_task.understood), "")
    task, terms = task_and_terms(set_task.formula, options, clock, set_task.understood)
    run = complete(task)
    names, given = Names(run.variables), len(start["run"].steps)
    solution = [step for step in run.steps[given:] if step.kind != "theory"]
    jumps = [
        at for at, step in enumerate(solution, 1) if step.kind == "backjump" and terms.until == "backjump"
    ]
    return Sheet(
        points,
        start["statement"],
        atom_lines(task.problem),
        list(map(names.disjunction, run.clauses)),
        [_move(step, names) for step in run.steps[:given]],
        [_move(step, names) for step in solution[: min(jumps, default=None)]],
    )


def _move(step: Any, names: Names) -> Line:
    """In words that a written run may use too."""
    literal = Maths(names.literal(step.literal) if hasattr(step, "literal") else "")
    number = Maths(f"c{getattr(step, 'clause', '')}")
    clause = Maths(names.clause(getattr(step, "literals", ())))
    if parents := getattr(step, "parents", None):
        return [
            Maths(f"{number} = {clause}"),
            " from ",
            Maths(f"c{parents[0]}"),
            " and ",
            Maths(f"c{parents[1]}"),
        ]
    lines: dict[str, Line] = {
        "decide": ["decide ", literal, f" at level {step.level}"],
        "given": ["given ", literal, f" at level {step.level}"],
        "propagate": ["propagate ", literal, " by ", number],
        "conflict": ["conflict in ", number],
        "resolve": ["resolve on ", Maths(literal.lstrip("¬")), " with ", number, ": ", clause],
        "learn": ["learn ", Maths(f"{number} = {clause}")],
        "lemma": ["lemma ", Maths(f"{number} = {clause}")],
        "backjump": [f"backjump to level {step.level}"],
        "forget": ["forget ", Maths(", ".join(f"c{each}" for each in getattr(step, "clauses", ())))],
        "sat": ["satisfiable"],
        "unsat": ["unsatisfiable"],
    }
    return lines.get(step.kind, [f"{step.kind} ", literal] if literal else [step.kind])
