"""From what was pasted to a formula. Start at `reader.py`.

`grammar/` reads a formula strictly, and guesses nothing. `prose/` and `programs/` find the parts of a text
that are formula. They never judge whether a part is well formed, so a typing error is refused and not cut
off as prose. `shorthand/` then spells out what people abbreviate. `moves/` reads written runs.
"""
