"""The method behind each value of the option `algorithm`."""

from solver.methods.interface import Method
from solver.search.method import SEARCH

METHODS: dict[str, Method] = {
    "cdcl": SEARCH,
    "dpll": SEARCH,
    "backtracking": SEARCH,
}
