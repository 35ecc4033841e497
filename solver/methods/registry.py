"""The method behind each value of the option `algorithm`."""

from solver.methods.davis_putnam import DAVIS_PUTNAM
from solver.methods.interface import Method
from solver.methods.tableau import TABLEAU
from solver.methods.truth_table import TRUTH_TABLE
from solver.search.method import SEARCH

METHODS: dict[str, Method] = {
    "cdcl": SEARCH,
    "dpll": SEARCH,
    "backtracking": SEARCH,
    "davis-putnam": DAVIS_PUTNAM,
    "truth-table": TRUTH_TABLE,
    "tableau": TABLEAU,
}
