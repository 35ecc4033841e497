"""Resolution refutations, rebuilt from recorded runs."""
