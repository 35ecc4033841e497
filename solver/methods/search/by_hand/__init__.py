"""`referee.py` holds a student's search to the rules of `written/` and the task's conventions."""
