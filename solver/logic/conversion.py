"""What the Conversion view shows: a formula on its way to a normal form, step by step."""

import itertools
from dataclasses import dataclass, field

from ..basics.wording import plural
from .clauses import Names
from .cnf import to_cnf
from .distribution import TOO_MANY, Distribution
from .printing import show, show_around
from .problem import Problem
from .rewriting import flattened, rewrites
from .syntax import Formula, Op, negation, variable
from .tseitin import helper_names

FORMS = ("nnf", "cnf", "dnf", "tseitin")
LARGEST_START = 160  # in connectives and variables; this also bounds the recursion in rewriting.py
LARGEST_RESULT = 320
MOST_STEPS = 150


@dataclass
class ConversionStep:
    name: str
    law: str
    before: list[str]  # the formula in pieces, every second one highlighted: ["a ∧ ", "¬¬b", ""]
    after: list[str] = field(default_factory=list)
    clauses: list[str] = field(default_factory=list)


@dataclass
class Conversion:
    start: str
    steps: list[ConversionStep]
    outcome: str
    is_complete: bool


def convert(problem: Problem, form: str) -> Conversion:
    target = problem.target
    if _is_larger_than(target, LARGEST_START):
        message = f"A formula of more than {LARGEST_START} symbols is too long to convert step by step."
        return Conversion(show(target), [], message, False)
    return _by_tseitin(problem, target) if form == "tseitin" else _by_laws(problem, target, form)


def _by_laws(problem: Problem, target: Formula, form: str) -> Conversion:
    start = _in_full(flattened(target))
    steps: list[ConversionStep] = []
    for rewrite in rewrites(target, form):
        if len(steps) == MOST_STEPS or _is_larger_than(rewrite.after, LARGEST_RESULT):
            return Conversion(start, steps, _blow_up(problem, target, form), False)
        before, after = show_around(rewrite.before, rewrite.old), show_around(rewrite.after, rewrite.new)
        steps.append(ConversionStep(rewrite.name, rewrite.law, before, after))
    outcome = f"The formula is {'now' if steps else 'already'} in {form.upper()}."
    return Conversion(start, steps, outcome, True)


def _blow_up(problem: Problem, target: Formula, form: str) -> str:
    count = Distribution([negation(target) if form == "dnf" else target], problem.numbers).size.clauses
    size = f"{'over ' if count == TOO_MANY else ''}{plural(count, 'term' if form == 'dnf' else 'clause')}"
    growth = "" if form == "nnf" else f" In full, the {form.upper()} has {size}."
    linear = len(to_cnf(target, problem.variables_before_conversion, "tseitin").clauses)
    return f"Stopped: the formula is blowing up.{growth} Tseitin's encoding needs {plural(linear, 'clause')}."


def _by_tseitin(problem: Problem, target: Formula) -> Conversion:
    own = problem.variables_before_conversion
    cnf = to_cnf(target, own, "tseitin")
    if not cnf.definitions:
        return Conversion(
            _in_full(target), [], "The formula is already in CNF, so it is left as written.", True
        )
    names, steps, defining = Names(own + helper_names(own, len(cnf.definitions))), [], set()
    for definition in cnf.definitions:
        over_helpers = Formula(
            definition.subformula.op, [variable(names.literal(v)) for v in definition.operands]
        )
        helper, clauses = names.literal(definition.helper), definition.clauses()
        defining.update(clauses)
        # Printing the negation and dropping its ¬ puts brackets where they are needed: t1 ↔ (a ∧ b).
        law = f"{helper} ↔ {_in_full(Formula(Op.NOT, [over_helpers]))[1:]}"
        pieces = show_around(target, definition.subformula)
        steps.append(ConversionStep(helper, law, pieces, clauses=list(map(names.clause, clauses))))
    asserted = [names.clause(clause) for clause in cnf.clauses if clause not in defining]
    steps.append(ConversionStep("", "", ["", _in_full(target), ""], clauses=asserted))
    outcome = (
        f"{plural(len(cnf.definitions), 'helper variable')} and {plural(len(cnf.clauses), 'clause')}, "
        "which have the same models as what was converted, once the helpers are left out."
    )
    return Conversion(_in_full(target), steps, outcome, True)


def _in_full(formula: Formula) -> str:
    return show(formula, most=100 * LARGEST_RESULT)


def _is_larger_than(formula: Formula, size: int) -> bool:
    """Whether the formula has over `size` nodes, counting a shared subformula each time that it occurs."""
    nodes = [formula]
    for node in itertools.islice(nodes, size + 1):  # the list grows as it is read
        nodes.extend(node.args[: size + 1])
    return len(nodes) > size
