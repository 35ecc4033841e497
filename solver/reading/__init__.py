"""From what was pasted to a formula. `reader.py` runs the steps in order; each says what holds after it.

Steps 3 to 11 find the spans of the text that are formula. They never judge whether a span is well formed,
so a slip is not cut off as prose. Steps 12 to 14 read those spans strictly.
"""
