"""Another name for `satstep`. A student's own solver.py hides it, so nothing in Satstep imports it."""

from satstep import InputError, Run, check, count, solve

__all__ = ["InputError", "Run", "check", "count", "solve"]
