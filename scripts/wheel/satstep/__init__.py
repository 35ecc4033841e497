"""A SAT solver that records every step it takes. These names are the public interface."""

from .solver import InputError, Run, check, count, solve

__all__ = ["InputError", "Run", "check", "count", "solve"]
