"""Formulas in a theory, typed or in SMT-LIB, to their Boolean abstraction."""
