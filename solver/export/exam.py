"""Numbered variants of an assignment, to print or for LaTeX, with their solutions apart."""

from markupsafe import Markup, escape

from ..basics.checks import whole_number
from ..basics.limits import Clock
from ..drawing.typesetting import as_html, as_latex, latex_text
from ..page.assets import templates
from ..runs.sentences import Maths
from ..work.formats import Assignment
from ..work.variants import Variants
from .exam_sheets import Line, Sheet, sheet_of

MOST_VARIANTS = 200
LONGEST_KEPT_TOGETHER = 45  # lines of a task. A longer one may need more than a page
PREAMBLE = r"""\documentclass[11pt]{article}
\usepackage[a4paper,margin=22mm]{geometry}
\usepackage{amsmath,amssymb,multicol}
\setlength{\parindent}{0pt}\setlength{\multicolsep}{6pt}\raggedbottom\pagestyle{myheadings}
\begin{document}
"""
STUDENT = r"\bigskip Name: \hrulefill\quad Student number: \rule{4cm}{0.4pt}\par" + "\n"


def exam_files(assignment: Assignment, count: object, clock: Clock) -> dict[str, bytes]:
    """Variant 3 is the one that the id 3 gets in the page."""
    variants = Variants(assignment, clock)
    numbers = range(1, whole_number("variants", count, 1, MOST_VARIANTS) + 1)
    papers = [[sheet_of(task, clock) for task in variants.of(str(number))] for number in numbers]
    title, page = assignment.title or "Exam", templates().get_template("exam.html")
    files: dict[str, bytes] = {}
    for name, solved in (("exam", False), ("solutions", True)):
        html = page.render(
            title=title, papers=papers, solved=solved, maths=_maths_in_html, move=_line_in_html
        )
        files |= {f"{name}.html": html.encode(), f"{name}.tex": _latex(title, papers, solved).encode()}
    return files


def _maths_in_html(text: str) -> Markup:
    return Markup(as_html(text))


def _line_in_html(line: Line) -> Markup:
    return Markup().join(_maths_in_html(part) if isinstance(part, Maths) else escape(part) for part in line)


def _latex(title: str, papers: list[list[Sheet]], solved: bool) -> str:
    pages = []
    for number, paper in enumerate(papers, 1):
        heading = f"{latex_text(title)}{': solutions' * solved}, variant {number}"
        start = f"\\setcounter{{page}}{{1}}\\markright{{Variant {number}}}\\section*{{{heading}}}\n"
        tasks = (_task_in_latex(at, sheet, solved) for at, sheet in enumerate(paper, 1))
        pages.append(start + ("" if solved else STUDENT) + "".join(tasks))
    return PREAMBLE + "\\clearpage\n".join(pages) + "\\end{document}\n"


def _task_in_latex(number: int, sheet: Sheet, solved: bool) -> str:
    solution = sheet.solution if solved else []
    parts = [
        f"\\subsection*{{Task {number} ({sheet.points})}}\n",
        latex_text(" ".join(sheet.statement.split())) + "\\par\n",
        _columns([f"${as_latex(atom)}$" for atom in sheet.atoms], 3),
        _columns([f"$c_{{{at}}} = {as_latex(clause)}$" for at, clause in enumerate(sheet.clauses, 1)], 3),
        _moves("These moves have been made:", sheet.given, 1),
        _moves("One right solution:", solution, len(sheet.given) + 1),
    ]
    if solved and sheet.encoding:
        lines = (f"\\texttt{{{latex_text(line)}}}\\par\n" for line in sheet.encoding.splitlines())
        parts.append(f"\\medskip One right solution:\\par{{\\raggedright {''.join(lines)}}}")
    if not solved:
        parts.append(f"\\medskip\\fbox{{\\parbox[t][{sheet.room:g}cm]{{0.98\\linewidth}}{{\\mbox{{}}}}}}\n")
    lines_needed = len(sheet.clauses) / 3 + len(sheet.atoms) / 3 + len(sheet.given + solution) / 2
    if lines_needed + (0 if solved else 2 * sheet.room) > LONGEST_KEPT_TOGETHER:
        return "\\clearpage\n" * (number > 1) + "".join(parts)
    # A minipage is never split, so no heading is left alone at the foot of a page.
    return f"\\par\\bigskip\\begin{{minipage}}{{\\linewidth}}\n{''.join(parts)}\\end{{minipage}}\\par\n"


def _columns(lines: list[str], count: int) -> str:
    body = "".join(f"\\hangindent=1.5em {line}\\par\n" for line in lines)
    return f"\\begin{{multicols}}{{{count}}}\\raggedright\n{body}\\end{{multicols}}\n" if lines else ""


def _moves(lead: str, lines: list[Line], first: int) -> str:
    def typeset(line: Line) -> str:
        return "".join(
            f"${as_latex(part)}$" if isinstance(part, Maths) else latex_text(part) for part in line
        )

    numbered = [f"{at}. {typeset(line)}" for at, line in enumerate(lines, first)]
    return f"{lead}\n{_columns(numbered, 2)}" if lines else ""
