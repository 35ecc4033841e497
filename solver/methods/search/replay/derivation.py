"""A search up to a step as LaTeX: its rule applications, then the resolutions of each conflict."""

from collections.abc import Iterator, Sequence

from ....drawing.typesetting import as_latex
from ....logic.clauses import Names
from ....runs.run import Run
from ....runs.steps import Unsat
from .. import steps
from .phrases import SENTENCES, rule_name
from .state import Replay

MOST_STEPS = 600
MOST_LITERALS = 40
FAILED = rf"\textit{{{SENTENCES['state.failed']}}}"
PREAMBLE = r"""\documentclass{article}
\usepackage{amsmath,amssymb,array,longtable}
\setlength{\textwidth}{17cm}\setlength{\oddsidemargin}{-0.5cm}\setlength{\parindent}{0pt}
\setlength{\textheight}{23cm}\setlength{\topmargin}{-1.5cm}
\newcolumntype{W}[1]{>{\raggedright\arraybackslash}p{#1}}
\begin{document}
"""


class Derivation:
    def __init__(self, run: Run, step: int, notation: str) -> None:
        self._run, self._notation, self._names = run, notation, Names(run.variables)
        self._count = min(step, MOST_STEPS)
        self._is_cut_short = step > MOST_STEPS

    def latex(self) -> str:
        given = [
            f"$c_{{{n}}}$ & ${self._clause(c)}$" for n, c in enumerate(self._run.clauses[:MOST_STEPS], 1)
        ]
        written = self._run.legend["theory"]["written"] if "theory" in self._run.legend else {}
        atoms = [f"${self._clause([n])}$ & ${as_latex(text)}$" for n, (text, _) in written.items()]
        parts = [
            _table("The atoms", "lW{14cm}", atoms[:MOST_STEPS]),
            _table("The clauses $F$", "lW{14cm}", given),
            _table("The derivation", "lW{12.5cm}", list(self._transitions())),
            _table("The resolutions", "W{7cm}W{9cm}", list(self._resolutions())),
        ]
        if self._is_cut_short or len(self._run.clauses) > MOST_STEPS:
            parts.append(f"Only the first {MOST_STEPS} clauses and steps are written out.\n")
        elif self._count < len(self._run.steps):
            parts.append(f"This is the derivation up to step {self._count} of {len(self._run.steps)}.\n")
        return PREAMBLE + "".join(parts) + "\\end{document}\n"

    def _clause(self, literals: Sequence[int]) -> str:
        return as_latex(self._names.abridged(literals, MOST_LITERALS))

    def _transitions(self) -> Iterator[str]:
        """A row for each rule applied. One rule covers a backjump and the propagation that follows it."""
        state, all_steps = Replay(self._run), steps.steps_in(self._run)
        yield f"& {self._state(state)}"
        for index, step in enumerate(all_steps[: self._count]):
            if index and isinstance(all_steps[index - 1], steps.Backjump):
                continue
            reason = step.clause if isinstance(step, steps.Propagate) else state.conflict
            is_by_a_lemma = "theory" in self._run.legend and reason in state.database.kept
            covered = 2 if isinstance(step, steps.Backjump) else 1
            for each in all_steps[index : index + covered]:
                state.apply(each)
            if rule := rule_name(step.kind, self._notation, is_by_a_lemma=is_by_a_lemma):
                after = FAILED if isinstance(step, Unsat) else self._state(state)
                yield rf"$\Longrightarrow$ \textsf{{{rule}}} & {after}"

    def _state(self, state: Replay) -> str:
        is_abstract = self._notation == "abstract"
        decision = r"${{{}}}^{{\mathrm{{d}}}}$" if is_abstract else r"$\Box\,{}$"
        trail = [
            (decision if state.trail.is_decision(literal) else "${}$").format(
                as_latex(self._names.literal(literal))
            )
            for literal in state.trail.literals[-MOST_LITERALS:]
        ]
        model = (r"\dots\ " if len(state.trail.literals) > MOST_LITERALS else "") + " ".join(trail)
        learned = [f"$c_{{{number}}}$" for number in state.database.added()]
        if is_abstract:
            return " $\\parallel$ ".join([model or r"$\emptyset$", ", ".join(["$F$", *learned])])
        formula = "$F$" + (r" $\cup$ \{" + ", ".join(learned) + r"\}" if learned else "")
        conflict = self._clause(state.resolvent) if state.conflict else r"\top"
        return ", ".join([r"$\langle$" + (model or r"$\varepsilon$"), formula, rf"${conflict}\rangle$"])

    def _resolutions(self) -> Iterator[str]:
        state = Replay(self._run)
        for step in steps.steps_in(self._run, self._count):
            state.apply(step)
            match step:
                case steps.Conflict() if self._run.options.algorithm == "cdcl":
                    yield f"conflict in $c_{{{step.clause}}}$ & ${self._clause(state.resolvent)}$"
                case steps.Resolve():
                    pivot = as_latex(self._names.variable(step.literal))
                    reason = self._clause(state.clauses[step.clause])
                    how = rf"\quad on ${pivot}$ with $c_{{{step.clause}}} = {reason}$"
                    yield f"{how} & ${self._clause(step.literals)}$"
                case steps.Learn():
                    yield rf"\quad learn $c_{{{step.clause}}}$ & ${self._clause(step.literals)}$"


def _table(title: str, columns: str, rows: list[str]) -> str:
    body = "".join(f"{row} \\\\\n" for row in rows)
    table = f"\\begin{{longtable}}[l]{{{columns}}}\n{body}\\end{{longtable}}\n"
    return f"\\subsection*{{{title}}}\n{table}" if rows else ""
