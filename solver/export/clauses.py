"""The clauses as DIMACS and the proof as DRUP, with the same numbers for the variables."""

from collections.abc import Iterable

from ..basics.errors import InputError
from ..logic.clauses import Clause
from ..methods.refutation import refutation
from ..runs.run import Run


def dimacs(run: Run) -> str:
    names = [
        f"c {number} is {name}\n" for number, name in enumerate(run.variables, 1) if name != f"x{number}"
    ]
    if theory := run.legend.get("theory"):
        names += [f"c atom {number} is {text}\n" for number, (text, _) in theory["written"].items()]
    return f"{''.join(names)}p cnf {len(run.variables)} {len(run.clauses)}\n{_lines(run.clauses)}"


def drup(run: Run) -> str:
    """For CDCL only learned clauses are listed: a checker redoes their resolutions by unit propagation."""
    if "theory" in run.legend:
        raise InputError(
            "A proof under a theory rests on lemmas, which DRUP cannot state. Export it as a picture."
        )
    derived = [node for node in refutation(run)[:-1] if node.parents]
    needed = [node.literals for node in derived if node.clause or run.options.algorithm != "cdcl"]
    return _lines([*needed, ()])


def _lines(clauses: Iterable[Clause]) -> str:
    return "".join(f"{' '.join(map(str, (*clause, 0)))}\n" for clause in clauses)
