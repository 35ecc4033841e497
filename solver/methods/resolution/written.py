"""Resolution as a written run."""

from ...logic.clauses import Names
from ...reading.moves.move import Move
from ...runs.run import Run
from ..scripts import follow_all, report
from .procedure import ClauseSet
from .rules import step_of
from .steps import Resolve


def follow(clause_set: ClauseSet, moves: list[Move]) -> bool:
    lines: list[int | None] = []

    def make(move: Move) -> None:
        if step := step_of(clause_set, move):
            clause_set.take(step)
            lines.append(move.line)

    report(clause_set.task, fault := follow_all(clause_set.task, moves, make, lines))
    return not fault


def move_of(step: Resolve) -> Move:
    return Move("resolve", literal=step.variable, clauses=step.parents)


def written_out(run: Run, count: int) -> str:
    names = Names(run.variables)
    return "".join(
        f"resolve c{step.parents[0]} c{step.parents[1]} {{{' '.join(map(names.literal, step.literals))}}}\n"
        if isinstance(step, Resolve)
        else f"{step.kind}\n"
        for step in run.steps[:count]
    )
