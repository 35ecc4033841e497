"""Encodings: formulas with indices, ranges and cardinality constraints. See docs/encodings.md."""
