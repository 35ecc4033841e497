"""Solvers for conjunctions of atoms. Each has a folder, and is loaded only when a run needs it."""

FOLDERS = {"euf": "equality", "idl": "differences", "rdl": "differences", "lra": "simplex"}
