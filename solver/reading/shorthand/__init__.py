"""Guesses at what people abbreviate inside a formula, such as "a v b" for a ∨ b, or "ab" for a ∧ b."""
