"""Difference logic over the integers or the reals, by shortest paths."""
