"""A search as the tables that courses write, in LaTeX."""

from collections.abc import Iterator
from typing import NamedTuple

from ....basics.errors import TooLargeError
from ....drawing.typesetting import as_latex, can_set_in_latex, latex_text
from ....logic.clauses import Names
from ....runs.run import Run
from .. import steps
from .phrases import mark
from .state import Replay
from .writing import operands_of

MOST_STEPS = 200
MOST_CLAUSES = 40
MOST_LITERALS = 30
PAGE_WIDTH, CHARACTER_WIDTH, WIDEST_COLUMN = 250.0, 1.7, 42.0  # in millimetres
ASSIGNMENT_ROW = 3  # a step table's rows are the step, rule, level and assignment, and then the clauses
PREAMBLE = r"""\documentclass{article}
\usepackage[a4paper,%smargin=15mm]{geometry}
\usepackage{amsmath,amssymb,array,longtable}
\setlength{\parindent}{0pt}\pagestyle{empty}
\newcolumntype{W}[1]{>{\raggedright\arraybackslash}p{#1}}
\begin{document}
"""
END = "\\end{document}\n"


class Cell(NamedTuple):
    latex: str
    length: int  # how many characters the typeset cell shows


def trail_table(run: Run, step: int) -> str:
    state, names = Replay(run, step), Names(run.variables)

    def reason(number: int) -> str:
        return f"$c_{{{number}}} = {as_latex(names.abridged(state.clauses[number], MOST_LITERALS))}$"

    rows = [
        (
            made.level,
            as_latex(names.literal(made.literal)),
            reason(made.clause) if isinstance(made, steps.Propagate) else mark(made.kind) or "decision",
        )
        for made in map(state.assigned_by.__getitem__, state.trail.literals)
    ]
    if state.conflict:
        rows.append((state.trail.level, r"\bot", reason(state.conflict)))
    body = "".join(f"{level} & ${literal}$ & {why} \\\\\n" for level, literal, why in rows)
    return (
        f"{PREAMBLE % ''}\\subsection*{{The trail after step {step}}}\n"
        "\\begin{longtable}[l]{rlW{13cm}}\nlevel & literal & reason \\\\\n\\hline\n\\endhead\n"
        f"{body}\\end{{longtable}}\n{END}"
    )


def step_table(run: Run, last: int) -> str:
    """A column for each step and a row for each clause, split into tables that fit the page's width."""
    if len(run.clauses) > MOST_CLAUSES:
        raise TooLargeError(
            f"A step table has room for {MOST_CLAUSES} clauses. Export the trail table instead."
        )
    state, names = Replay(run), Names(run.variables)
    columns = [_column(0, None, state, names)]
    for number, step in enumerate(steps.steps_in(run, min(last, MOST_STEPS)), 1):
        state.apply(step)
        columns.append(_column(number, step, state, names))
    tables = [_table(part) for part in _by_page_width(columns)]
    if len(columns) <= len(run.steps):
        tables.append(f"This is the run up to step {len(columns) - 1} of {len(run.steps)}.\n")
    return PREAMBLE % "landscape," + "\\small\n" + "".join(tables) + END


def _column(number: int, step: steps.SearchStep | None, state: Replay, names: Names) -> list[Cell]:
    def listed(literals: list[int]) -> Cell:
        shown = [names.literal(literal) for literal in literals[-MOST_LITERALS:]]
        dots = [r"\dots"] if len(literals) > MOST_LITERALS else []
        return Cell(", ".join([*dots, *(f"${as_latex(each)}$" for each in shown)]), _length(", ".join(shown)))

    def remainder(clause: int) -> Cell:
        if clause not in state.database:
            return Cell("forgotten", 9)
        if any(state.trail.value[literal] for literal in state.clauses[clause]):
            return Cell(r"$\checkmark$", 1)
        left = state.not_false(clause)
        return listed(left) if left else Cell(r"$\bot$", 1)

    return [
        Cell(str(number), 3),
        _rule(step, names) if step else Cell("start", 5),
        Cell(str(state.trail.level), 2),
        listed(state.trail.literals),
        *map(remainder, range(1, len(state.clauses))),
    ]


def _rule(step: steps.SearchStep, names: Names) -> Cell:
    parts = [] if isinstance(step, steps.Forget) else operands_of(step, names)
    words = [latex_text(step.kind), *(f"${as_latex(part)}$" for part in parts)]
    return Cell(" ".join(words), len(step.kind) + 1)


def _length(text: str) -> int:
    """A letter that LaTeX cannot set is written as its code point."""
    return sum(1 if not each.isalpha() or can_set_in_latex(each) else len("[U+0000]") + 1 for each in text)


def _width(column: list[Cell]) -> float:
    """In millimetres. The assignment wraps over lines, so only a third of its length counts."""
    lengths = [cell.length / (3 if row == ASSIGNMENT_ROW else 1) for row, cell in enumerate(column)]
    return round(min(WIDEST_COLUMN, 1 + CHARACTER_WIDTH * max(lengths)), 1)


def _by_page_width(columns: list[list[Cell]]) -> Iterator[list[list[Cell]]]:
    part: list[list[Cell]] = []
    for column in columns:
        if sum(_width(each) + 4.5 for each in (*part, column)) > PAGE_WIDTH - 10:
            yield part
            part = []
        part.append(column)
    yield part


def _table(columns: list[list[Cell]]) -> str:
    clause_numbers = range(1, len(columns[-1]) - ASSIGNMENT_ROW)
    heads = ["step", "rule", "level", "assignment", *(f"$c_{{{n}}}$" for n in clause_numbers)]
    rows = [
        " & ".join([head, *(column[row].latex if row < len(column) else "" for column in columns)])
        + (" \\\\\n\\hline\n" if row in (0, ASSIGNMENT_ROW) else " \\\\\n")
        for row, head in enumerate(heads)
    ]
    layout = "|".join(["l", *(f"W{{{_width(column)}mm}}" for column in columns)])
    return f"\\begin{{longtable}}[l]{{{layout}}}\n{''.join(rows)}\\end{{longtable}}\n"
