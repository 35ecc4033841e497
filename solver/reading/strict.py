"""The strict notation: a formula written so that reading it takes no guess.

Links, saved files and tasks store it beside the user's text. So a later correction to the guesses cannot
change a lesson or a mark.
"""

from ..logic.printing import show
from ..logic.problem import Problem
from ..logic.syntax import Formula, bottom_up
from .grammar.lexer import tokenize
from .grammar.parser import parse
from .source import Source

LONGEST = 200_000  # characters. No link could hold more


def strict_text(problem: Problem) -> str:
    """The strict notation of a problem before CNF conversion. Empty for faultless DIMACS, or if too long."""
    if problem.premises is None:
        lines = (" ".join(map(str, [*clause, 0])) for clause in problem.clauses)
        header = f"p cnf {len(problem.variables)} {len(problem.clauses)}"
        text = "\n".join([header, *lines]) if problem.notes else ""
    else:
        conclusions = [problem.conclusion] if problem.conclusion else []
        names = _numbers_for_gaps([*problem.premises, *conclusions], problem.variables)
        text = ", ".join(show(premise, LONGEST, names) for premise in problem.premises)
        text = " ⊨ ".join([text, *(show(each, LONGEST, names) for each in conclusions)]).strip() or "{}"
    return text if len(text) <= LONGEST else ""


def _numbers_for_gaps(formulas: list[Formula], variables: list[str]) -> dict[Formula, str]:
    """Has variables printed as numbers if some are unused: "1 ∨ 5" has five variables, "x1 ∨ x5" two."""
    leaves = [node for node in bottom_up(*formulas) if node.name]
    has_gaps = len({leaf.name for leaf in leaves}) < len(variables)
    return {leaf: leaf.name.removeprefix("x") for leaf in leaves} if has_gaps else {}


def read_strictly(source: Source) -> Problem:
    tokens = tokenize(source)
    tokens.put("newline")  # removes the line ends, which mean nothing here
    parsed = parse(tokens)
    return Problem(parsed.variables, premises=parsed.premises, conclusion=parsed.conclusion)
