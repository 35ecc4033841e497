"""The steps of a tableau."""

from ...runs.steps import Sat, Step, Unsat


class Line(Step):
    line: int
    parent: int  # the line above it on its branch
    holds: bool
    formula: int
    source: int  # the line that it comes from; 0 for an assumption
    rule: str  # that line's main connective
    case: int = 0  # if the line starts a branch: which one, of how many
    cases: int = 0


class Close(Step):
    line: int  # the last line of the branch
    lines: tuple[int, ...]  # the two that contradict each other, or the one that is absurd


class Open(Step):
    line: int
    literals: tuple[int, ...]


TableauStep = Line | Close | Open | Sat | Unsat
