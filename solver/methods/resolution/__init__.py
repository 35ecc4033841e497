"""Resolution: a short refutation, or a saturated set. Start at `procedure.py`."""
