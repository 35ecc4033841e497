"""Finds the formula among words, labels and markup. Start at `search.py`."""
