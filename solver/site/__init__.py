"""The static site: the same page, with the same solver in a worker under Pyodide. Start at `build.py`."""
