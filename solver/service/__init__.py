"""What the server does, with no web framework in it. `api.py` is what app.py sees of it."""
