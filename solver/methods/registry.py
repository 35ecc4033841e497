"""The method behind each value of the option `algorithm`."""

from importlib import import_module
from typing import Any

from .interface import Method

# Each has a method.py with a list METHODS.
FOLDERS = (
    "search",
    "truth_table",
    "tableau",
    "davis_putnam",
    "resolution",
)

METHODS: dict[str, Method[Any]] = {
    method.name: method
    for folder in FOLDERS
    for method in import_module(f".{folder}.method", __package__).METHODS
}
