"""A SAT solver that records every step it takes. These names are the public interface."""

from .basics.errors import InputError
from .pipeline import count, solve
from .runs.run import Run
from .work.checking import check

__all__ = ["InputError", "Run", "check", "count", "solve"]
