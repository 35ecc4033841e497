"""Linear arithmetic over the reals, by the simplex method."""
