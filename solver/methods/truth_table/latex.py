"""The whole truth table in LaTeX. The rows after the step are left for a student to fill in."""

from ...drawing.typesetting import as_latex
from ..interface import ExportRequest
from .steps import Row

MOST_SUBFORMULAS = 24
DOCUMENT = r"""\documentclass{article}
\usepackage{amsmath,amssymb,longtable}
\setlength{\oddsidemargin}{-0.5in}\setlength{\topmargin}{-1in}\setlength{\textheight}{25cm}
%% The page is as wide as the table.
\sbox0{\begin{tabular}{%(columns)s}%(headings)s\end{tabular}}
\ifdim\wd0>\textwidth\setlength{\textwidth}{\wd0}\fi
\setlength{\paperwidth}{\dimexpr\textwidth+1in}\pdfpagewidth=\paperwidth
\begin{document}
%(note)s\begin{longtable}{%(columns)s}
%(headings)s \\ \hline
\endhead
%(rows)s\end{longtable}
\end{document}
"""


def as_tabular(request: ExportRequest) -> str:
    run = request.run
    names = [run.variables[variable - 1] for variable in run.legend["variables"]]
    subformulas = run.legend["columns"][-MOST_SUBFORMULAS:]
    rows = []
    for number, step in enumerate(run.steps, 1):
        if isinstance(step, Row):
            outputs = step.values[-len(subformulas) :] if number <= request.at else " " * len(subformulas)
            cells = ({"1": "T", "0": "F"}.get(bit, "") for bit in step.values[: len(names)] + outputs)
            rows.append(" & ".join(cells) + " \\\\\n")
    skipped = len(run.legend["columns"]) - len(subformulas)
    return DOCUMENT % {
        "columns": "|".join(filter(None, ["c" * len(names), "c" * (len(subformulas) - 1), "c"])),
        "headings": " & ".join(f"${as_latex(text)}$" for text in [*names, *subformulas]),
        "rows": "".join(rows),
        "note": f"Only the last {MOST_SUBFORMULAS} subformulas have a column.\n" if skipped else "",
    }
