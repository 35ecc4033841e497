"""The search tree. A branch is an edge with its chain of propagations, and ends in a fork or a leaf.

At a fork the left child is the decision; the right is what follows once the search has come back.
Steps are given by their numbers.
"""

from dataclasses import dataclass, field
from typing import Literal

from ....runs.run import Run
from ....runs.steps import Sat
from .. import steps


@dataclass(eq=False)
class Branch:
    kind: str  # "root", "decide", "given", "backtrack", "asserted", "restart", "forced" or "failed"
    step: int
    parent: "Branch | None"
    left: "Branch | None" = None
    right: "Branch | None" = None
    chain: list[int] = field(default_factory=list)
    leaf: int = 0  # its conflict or model
    jump: "Branch | None" = None  # the one at whose end a backjump or a restart from here lands


class SearchTree:
    """The tree after a step. With forks, each propagation is a fork whose other side fails at once."""

    def __init__(self, run: Run, step_count: int, *, with_forks: bool = False) -> None:
        self.branches = [here := Branch("root", 0, None)]  # parents first
        tips = {0: here}  # by level, the branch at whose end the level stands
        level = 0
        for number, step in enumerate(run.steps[:step_count], 1):
            match step:
                case steps.Decide() | steps.Given() if step.level > level:
                    tips |= dict.fromkeys(range(level, step.level), here)
                    here = self._grow(step.kind, number, here, "left")
                case steps.Backtrack():
                    here = self._grow("backtrack", number, tips[step.level], "right")
                case steps.Propagate() if number > 1 and isinstance(run.steps[number - 2], steps.Backjump):
                    here = self._grow("asserted", number, tips[step.level], "right")
                case steps.Propagate() if with_forks:
                    self._grow("failed", number, here, "left").leaf = number
                    here = self._grow("forced", number, here, "right")
                case steps.Propagate() | steps.Pure() | steps.Given():
                    here.chain.append(number)
                case steps.Conflict() | Sat():
                    here.leaf = number
                case steps.Backjump():
                    here.jump = tips[step.level]
                    here = tips[step.level]
                case steps.Restart() if here is not tips[0]:
                    here.jump = tips[0]
                    here = self._grow("restart", number, tips[0], "right")
            level = step.level
            tips[level] = here
        self.here = here

    def _grow(self, kind: str, step: int, parent: Branch, side: Literal["left", "right"]) -> Branch:
        self.branches.append(branch := Branch(kind, step, parent))
        setattr(parent, side, branch)
        return branch

    def path(self) -> list[Branch]:
        """From the root to where the search stands."""
        path = [self.here]
        while parent := path[-1].parent:
            path.append(parent)
        return path[::-1]
