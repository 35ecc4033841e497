"""Reading a written run. Start at `reader.py`; `lines.py` has the words for the moves."""
