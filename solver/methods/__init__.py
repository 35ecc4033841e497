"""The ways of deciding a formula, each behind the interface in `interface.py`."""
