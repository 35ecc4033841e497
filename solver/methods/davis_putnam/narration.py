"""Which sentence tells each step of Davis–Putnam, and with which facts. The words are in sentences.json."""

from collections.abc import Iterator, Sequence
from typing import assert_never, cast

from ...runs.answer import answer, refuted
from ...runs.run import Run
from ...runs.sentences import Sentence, sentence
from ...runs.steps import Sat, Unsat
from . import steps


def narrate(run: Run) -> Iterator[Sentence]:
    clauses, is_rebuilding = dict(enumerate(run.clauses, 1)), False
    for step in cast(list[steps.DavisPutnamStep], run.steps):
        if isinstance(step, steps.Tidy | steps.UnitRule | steps.PureRule | steps.Replace):
            for number in step.removed:
                del clauses[number]
        match step:
            case steps.Tidy():
                yield sentence("tidy", removed=_listed(step.removed))
            case steps.UnitRule():
                clauses |= {each.clause: each.literals for each in step.shortened if each.clause}
                yield sentence("unit-rule", clause=step.clause, literal=step.literal)
            case steps.PureRule():
                yield sentence("pure-rule", literal=step.literal, removed=_listed(step.removed))
            case steps.Eliminate():
                sides = {"positive": _listed(step.positive), "negative": _listed(step.negative)}
                pairs = len(step.positive) * len(step.negative)
                yield sentence("eliminate", variable=step.variable, pairs=pairs, **sides)
            case steps.Resolvent():
                if step.clause:
                    clauses[step.clause] = step.literals
                yield sentence(
                    "resolvent",
                    variable=step.variable,
                    first=clauses[step.parents[0]],
                    second=clauses[step.parents[1]],
                    literals=step.literals,
                    fate=sentence(f"fate.{step.dropped or 'kept'}", clause=step.clause),
                )
            case steps.Replace():
                yield sentence("replace", variable=step.variable, size=len(clauses))
            case steps.Rebuild():
                why = sentence(f"why.{step.reason}", literal=step.literal, clause=step.clause)
                told = sentence("rebuild", literal=step.literal, why=why)
                yield told if is_rebuilding else sentence("rebuild.first", rebuild=told)
                is_rebuilding = True
            case Sat():
                yield answer(run)
            case Unsat():
                yield sentence("unsat", answer=refuted(run))
            case _:
                assert_never(step)


def _listed(numbers: Sequence[int]) -> Sentence:
    return sentence("clauses", numbers=numbers) if numbers else sentence("clauses.none")
