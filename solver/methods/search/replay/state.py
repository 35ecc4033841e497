"""The state of a recorded search after any step, rebuilt from the steps alone."""

from ....runs.run import Run
from ..configuration import Configuration
from ..database import Database
from ..steps import steps_in
from ..trail import Trail


class Replay(Configuration):
    def __init__(self, run: Run, step_count: int = 0) -> None:
        super().__init__(
            Trail(len(run.variables)), Database(run.clauses), learns=run.options.algorithm == "cdcl"
        )
        self.run = run
        self.clauses = self.database.clauses
        for step in steps_in(run, step_count):
            self.apply(step)
