"""Numbered variants of an assignment, to print or for LaTeX, with their solutions apart."""

from typing import NamedTuple

from markupsafe import Markup

from ..basics.checks import whole_number
from ..basics.limits import Clock
from ..drawing.typesetting import as_html, as_latex, latex_text
from ..logic.clauses import Names
from ..methods.interface import Document, ExportRequest
from ..methods.registry import METHODS
from ..page.assets import templates
from ..pipeline import complete
from ..work.checking import progress_on, task_and_terms
from ..work.formats import Assignment, SetTask
from ..work.variants import Variants

MOST_VARIANTS = 200
MOST_STEPS = 2000
PREAMBLE = r"""\documentclass{article}
\usepackage[a4paper,margin=22mm]{geometry}
\usepackage{amsmath,amssymb,multicol}
\setlength{\parindent}{0pt}\pagestyle{empty}
\begin{document}
"""


class Sheet(NamedTuple):
    """One task of one variant."""

    points: str
    statement: str
    clauses: list[str]
    given: list[str]  # moves
    solution: list[str]


def exam_files(assignment: Assignment, count: object, clock: Clock) -> dict[str, bytes]:
    """Variant 3 is the one that the id 3 gets in the page."""
    variants = Variants(assignment, clock)
    numbers = range(1, whole_number("variants", count, 1, MOST_VARIANTS) + 1)
    papers = [[_sheet(task, clock) for task in variants.of(str(number))] for number in numbers]
    title, page = assignment.title or "Exam", templates().get_template("exam.html")
    files: dict[str, bytes] = {}
    for name, solved in (("exam", False), ("solutions", True)):
        html = page.render(
            title=title, papers=papers, solved=solved, maths=lambda text: Markup(as_html(text))
        )
        files |= {f"{name}.html": html.encode(), f"{name}.tex": _latex(title, papers, solved).encode()}
    return files


def _sheet(set_task: SetTask, clock: Clock) -> Sheet:
    options = set_task.options | {"max_steps": MOST_STEPS}
    start = progress_on(*task_and_terms(set_task.formula, options, clock), "")
    task, terms = task_and_terms(set_task.formula, options, clock)
    run = complete(task)
    writer = METHODS[run.options.algorithm].exports["moves"]
    assert isinstance(writer, Document)
    moves, given = (
        writer.write(ExportRequest("", task.problem, run, "txt")).splitlines(),
        len(start["run"].steps),
    )
    solution = moves[given:]
    jumps = [at for at, move in enumerate(solution, 1) if move.startswith("backjump")]
    return Sheet(
        f"{set_task.points:g} point{'s' * (set_task.points != 1)}",
        start["statement"],
        [Names(run.variables).disjunction(clause) for clause in run.clauses],
        moves[:given],
        solution[: jumps[0]] if terms.until == "backjump" and jumps else solution,
    )


def _latex(title: str, papers: list[list[Sheet]], solved: bool) -> str:
    pages = []
    for number, paper in enumerate(papers, 1):
        heading = f"\\section*{{{latex_text(title)}{': solutions' * solved}, variant {number}}}\n"
        name = "" if solved else "Name: \\rule{8cm}{0.4pt}\n"
        pages.append(
            heading + name + "".join(_task_in_latex(n, each, solved) for n, each in enumerate(paper, 1))
        )
    return PREAMBLE + "\\clearpage\n".join(pages) + "\\end{document}\n"


def _task_in_latex(number: int, sheet: Sheet, solved: bool) -> str:
    def columns(lines: list[str]) -> str:
        return (
            "\\begin{multicols}{3}\\raggedright\n"
            + "".join(f"{line}\\par\n" for line in lines)
            + "\\end{multicols}\n"
        )

    def moves(lead: str, lines: list[str]) -> str:
        return (
            f"{lead}\n{columns([f'{at}. {_move(line)}' for at, line in enumerate(lines, 1)])}"
            if lines
            else ""
        )

    return (
        f"\\subsection*{{Task {number} ({sheet.points})}}\n{latex_text(sheet.statement)}\n"
        + columns([f"$c_{{{at}}} = {as_latex(clause)}$" for at, clause in enumerate(sheet.clauses, 1)])
        + moves("These moves have been made:", sheet.given)
        + moves("One right solution:", sheet.solution if solved else [])
    )


def _move(line: str) -> str:
    words, brace, clause = line.removesuffix("}").partition(" {")
    kind, *parts = words.split()
    shown = [f"at level {part[1:]}" if part[0] == "@" else f"${as_latex(part)}$" for part in parts]
    resolvent = [f"$({as_latex(' ∨ '.join(clause.split()))})$" if clause else r"$\bot$"] if brace else []
    return " ".join([kind, *shown, *resolvent])
