"""Written runs. `rules.py` alone knows which moves are legal in a `Position`, and why another is not."""
