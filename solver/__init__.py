"""A SAT solver that records every step it takes. These three names are the public interface."""

from solver.errors import InputError
from solver.pipeline import solve
from solver.run import Run

__all__ = ["InputError", "Run", "solve"]
