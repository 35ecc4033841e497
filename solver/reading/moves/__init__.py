"""Reading a written run. Start at `reader.py`; `verbs.py` has the words for the moves."""
