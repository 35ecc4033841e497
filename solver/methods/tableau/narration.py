"""Which sentence tells each step of a tableau, and with which facts. The words are in sentences.json."""

from collections.abc import Iterator
from typing import assert_never, cast

from ...runs.answer import answer
from ...runs.run import Run
from ...runs.sentences import Sentence, sentence
from ...runs.steps import Sat, Unsat
from .steps import Close, Line, Open, TableauStep


def narrate(run: Run) -> Iterator[Sentence]:
    lines: dict[int, Line] = {}

    def claim(line: Line) -> str:
        return f"I {'⊨' if line.holds else '⊭'} {run.legend['formulas'][line.formula]}"

    for step in cast(list[TableauStep], run.steps):
        match step:
            case Line(source=0):
                lines[step.line] = step
                yield sentence("assume", claim=claim(step))
            case Line():
                lines[step.line] = step
                why = sentence(f"why.{step.rule}.{'true' if lines[step.source].holds else 'false'}")
                facts = {"source": step.source, "claim": claim(step), "why": why}
                if step.case:
                    yield sentence("branch", case=step.case, cases=step.cases, **facts)
                else:
                    yield sentence("extend", **facts)
            case Close():
                first, *rest = (sentence("line", line=line, claim=claim(lines[line])) for line in step.lines)
                if rest:
                    yield sentence("close", first=first, second=rest[0])
                else:
                    yield sentence("close.absurd", first=first)
            case Open():
                values = sentence("open.values", literals=step.literals) if step.literals else ""
                yield sentence("open", goal=sentence(f"goal.{run.options.question}"), values=values)
            case Sat():
                yield answer(run)
            case Unsat():
                yield sentence("unsat", answer=answer(run))
            case _:
                assert_never(step)
