"""The mark for one task: its points, where they were won and lost, and the work as a run to open."""

from collections.abc import Iterator
from typing import Any

from msgspec import Struct, field, structs

from ..basics.errors import InputError
from ..basics.limits import Clock
from ..basics.wording import listing
from ..methods.judging import Point
from ..methods.shared_options import as_moves_text
from .checking import marked, task_and_terms, within_the_budget
from .formats import SetTask
from .marking import Marking

SECONDS_A_TASK = 5
MOST_STEPS = 20_000
LONGEST_QUOTE = 100
MOST_LINES_TOLD = 300
MOST_IDLE_LINES = 20
LONGEST_RUN = 50_000  # characters of work


class Remark(Struct):
    line: int
    written: str
    message: str
    kind: str

    def __str__(self) -> str:
        is_about_its_line = self.written and self.kind != "unfinished"
        return f"Line {self.line}, “{self.written}”: {self.message}" if is_about_its_line else self.message


class Mark(Struct):
    formula: str
    points: float
    remarks: list[Remark]
    account: list[str] = field(default_factory=list)  # a line for each share that was won or lost
    run: dict[str, Any] | None = None  # a saved run, at the first fault
    is_undecided: bool = False  # the limits were reached, so the lecturer must look


def mark_of(task: SetTask, work: str, full_points: float) -> Mark:
    if task.kind == "encoding":
        return _for_an_encoding(task, work, full_points)
    options = task.options | {"max_steps": MOST_STEPS}
    try:
        with within_the_budget():
            marking = marked(
                *task_and_terms(task.formula, options, Clock(SECONDS_A_TASK), task.understood), work
            )
            score, faults = marking.score, marking.faults()
    except InputError as error:
        return Mark(task.formula, 0, [Remark(1, "", error.message, "unreadable")])
    lines = dict(enumerate(as_moves_text(work, "work").split("\n"), 1))
    remarks = [
        Remark(each.line, lines.get(each.line, "").strip()[:LONGEST_QUOTE], each.message, each.kind)
        for each in faults
    ]
    run = _as_a_run(task, lines, marking, remarks) if 0 < len(work.strip()) <= LONGEST_RUN else None
    return Mark(task.formula, rounded(score.share, full_points), remarks, list(_account(marking)), run)


def _for_an_encoding(task: SetTask, work: str, full_points: float) -> Mark:
    """All or nothing: an encoding that is right in one direction only may be the empty one."""
    from .encoding_tasks import EncodingTask

    if not work.strip():
        return Mark(task.words, 0, [Remark(1, "", "There is no encoding.", "unfinished")])
    try:
        with within_the_budget():
            clock = Clock(SECONDS_A_TASK)
            found = EncodingTask(task, clock).judge(work, clock)
    except InputError as error:
        return Mark(task.words, 0, [Remark(error.line or 1, "", str(error), "unreadable")])
    is_right = found.verdict == "right"
    remarks = [] if is_right else [Remark(1, "", found.message, found.verdict)]
    run = {"satstep": 1, "formula": work, "options": {}, "view": {"tab": "encoding"}, "note": found.message}
    account = [found.message] * is_right + found.notes
    return Mark(
        task.words, full_points if is_right else 0, remarks, account, run, found.verdict == "undecided"
    )


def rounded(share: float, full_points: float) -> float:
    """To the nearest hundredth, but never up to full points."""
    if share >= 1:
        return full_points
    return max(0, min(round(share * full_points, 2), round(full_points - 0.01, 2)))


def _account(marking: Marking) -> Iterator[str]:
    score = marking.score
    written = [index for index, point in enumerate(score.points) if point.line is not None]
    end = len(score.points) if score.is_done else min(max(written, default=-1) + 1, MOST_LINES_TOLD)
    told, rest = score.points[:end], score.points[end:]
    if rest:
        told.append(Point("the rest of the task", *_sums(rest), None))
    for point in told:
        sign = "✓" if point.earned == point.worth else "~" if point.earned else "✗"
        place = "not there" if point.line is None else f"line {point.line}"
        yield f"{sign} {_shares(point.earned, point.worth):<13} {place:<10} {point.what}"
    if idle := list(map(str, marking.lines_without_a_share())):
        lines = f"line{'s' * (len(idle) > 1)} {listing(idle, MOST_IDLE_LINES)}"
        yield f"No share of its own: {lines}. Such a move counts with others, or the task does not need it."
    if score.last_line is not None:
        yield f"The lines after line {score.last_line} would lower the mark, so they are not counted."
    if score.points:
        worth, earned = _sums(score.points)
        yield f"In all, {_shares(earned, worth)} shares."


def _sums(points: list[Point]) -> tuple[float, float]:
    """What they are worth, and what they earned."""
    return sum(point.worth for point in points), sum(point.earned for point in points)


def _shares(earned: float, worth: float) -> str:
    return f"{round(earned, 2):g} of {round(worth, 2):g}"


def _as_a_run(
    task: SetTask, lines: dict[int, str], marking: Marking, remarks: list[Remark]
) -> dict[str, Any]:
    """The task's own moves and then the student's, as a script. See docs/run-format.md."""
    repeated = marking.lines_that_repeat_the_task()
    own = [text for number, text in lines.items() if number not in repeated]
    set_moves = as_moves_text(task.options.get("script", "")).splitlines()
    options = {name: value for name, value in task.options.items() if name != "until"}
    at_a_fault = marking.steps_before_a_fault
    # On the page, lines have their numbers in this script.
    shift = len(set_moves) - len(repeated)
    first = structs.replace(remarks[0], line=remarks[0].line + shift) if remarks else "Every move is right."
    return {
        "satstep": 1,
        "formula": task.formula,
        "understood": task.understood,
        "options": options | {"script": "\n".join([*set_moves, *own])},
        "view": {"tab": "moves"},
        "step": len(marking.referee.task.steps) if at_a_fault is None else at_a_fault,
        "note": str(first),
    }
