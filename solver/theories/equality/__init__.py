"""Equality with uninterpreted functions, by congruence closure."""
