"""What the server does, with no web framework in it."""
