"""Graphs about a formula or a run. networkx is used here, and never in a search."""
