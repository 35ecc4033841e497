"""From text to a checked run."""

import contextlib
from collections import Counter
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

import msgspec

from .basics.errors import InputError, TooLargeError
from .basics.limits import Budget, BudgetSpentError, Clock
from .logic.classes import classes_of
from .logic.problem import Problem
from .logic.proof import core_of
from .methods.interface import Method
from .methods.registry import METHODS
from .methods.resolving import in_full, resolve_options
from .reading.reader import Formula, read
from .reading.source import ReadingOptions
from .runs.answer import answer
from .runs.options import Options
from .runs.run import Run
from .runs.sentences import Phrasing
from .runs.steps import Result, Sat, Step, Unsat
from .runs.task import NoVerdictError, Task

# DPLL counts free variables without trying their values, and keeps no clause for each model.
FOR_COUNTING = {
    "algorithm": "dpll",
    "heuristic": "vsids",
    "polarity": "true",
    "stop": "satisfied",
    "max_steps": 1_000_000,
}


def solve(text: Formula, /, **options: Any) -> Run:
    """Solve a formula, given as text, as the bytes of a file or as lists of integers, and record every step.

    Raises InputError for a formula or an option that cannot be used.
    """
    run = complete(task := prepare(text, options, Clock()))
    vars(run)["_source"] = text if isinstance(text, str) else None, task.problem  # for a notebook
    return run


def count(text: Formula, /, **options: Any) -> int:
    """The number of models over the user's own variables.

    Raises InputError as `solve` does, and if a limit is reached before all are found.
    """
    return counted(text, options, Clock())


def counted(text: Formula, options: Mapping[str, Any], clock: Clock) -> int:
    run = complete(prepare(text, FOR_COUNTING | dict(options) | {"all_models": True}, clock))
    if run.options.theory != "none":
        raise InputError("Models are not counted under a theory, where there may be infinitely many.")
    if not run.options.all_models:
        raise InputError("Only dpll, cdcl and backtracking count models, and not in a written run.")
    found = run.legend["count"]
    if run.result == "unknown":
        raise TooLargeError(f"The count is not complete: it had found {found['in_words']}. {run.notes[-1]}")
    return int(Decimal(found["models"]))


def prepare(
    text: Formula, given: Mapping[str, Any], clock: Clock, understood: str | None = None
) -> Task[Options]:
    options, notes = resolve_options(given)
    problem = read(text, understood, **reading_options(options, clock)._asdict())
    if abstraction := problem.abstraction:
        if not METHODS[options.algorithm].takes_a_theory:
            refusal = f"The method {options.algorithm} knows no theory. Use cdcl, dpll or backtracking."
            raise InputError(refusal, suggestion={"algorithm": "cdcl"})
        options, notes = resolve_options({**given, "theory": abstraction.theory})  # a script names its own
    options = msgspec.structs.replace(options, question=problem.question)
    return Task(problem, options, Budget(options.max_steps, clock), notes=problem.notes + notes)


def reading_options(options: Options, clock: Clock) -> ReadingOptions:
    method = METHODS[options.algorithm]
    # A method that works on the formula as typed has no use for the helpers of a counter.
    cardinality = options.cardinality if method.uses_clauses else "pairwise"
    return ReadingOptions(
        options.question, options.cnf, cardinality, clock, options.theory, method.tells_validity
    )


def complete(task: Task[Options], work: Callable[[], list[int] | None] | None = None) -> Run:
    """`work` takes the place of the method's own."""
    method, steps = METHODS[task.options.algorithm], task.steps
    result: Result
    try:
        model = work() if work else method.solve(task)
        # A search looks at its budget only between rounds of propagation, so it can overshoot.
        if len(steps) > task.budget.max_steps:
            raise task.budget.out_of_steps()
        result = "unsat" if model is None else "sat"
    except BudgetSpentError as spent:
        del steps[task.budget.max_steps :]
        model, result = None, "unknown"
        task.notes.append(f"{spent} {method.advice}")
    except NoVerdictError:
        del steps[task.budget.max_steps :]
        model, result = None, "unknown"
    problem = task.problem  # only now, since a script can add variables
    if problem.warning:
        task.legend["warning"] = problem.warning
    if problem.understood:
        task.legend["understood"] = problem.understood
    if problem.theories:
        task.legend["theories"] = problem.theories
    if problem.families:
        task.legend["families"] = problem.families
    if problem.encoding:
        task.legend["encoding"] = problem.encoding
    if model is not None:
        _check_model(problem, model)
    run = Run(
        variables=problem.variables,
        helpers=problem.helper_count,
        conversion=problem.conversion,
        entailment=problem.is_entailment,
        classes=[] if problem.abstraction else classes_of(problem.clauses),  # lemmas would break them
        clauses=problem.clauses,
        options=in_full(task.options),
        steps=steps,
        result=result,
        model=model,
        answer="",
        stats=_stats(steps, method),
        notes=task.notes,
        legend=task.legend,
    )
    if problem.encoding and result == "unsat" and method.refute:
        with contextlib.suppress(TooLargeError):
            core = {
                problem.encoding.origin_of(each).line
                for each in core_of(method.refute(run), len(run.clauses))
            }
            run.legend["encoding"] = msgspec.structs.replace(problem.encoding, core=sorted(core))
    run.answer = Phrasing({}, run.variables).text(answer(run))
    if problem.warning and result != "unknown":
        run.answer += f" {problem.warning}"
    return run


def _check_model(problem: Problem, model: list[int]) -> None:
    true = set(model)
    if any(-literal in true for literal in true) or any(map(true.isdisjoint, problem.clauses)):
        raise AssertionError("The solver produced an assignment that does not satisfy the clauses.")


def _stats(steps: list[Step], method: Method[Any]) -> dict[str, int]:
    by_class: Counter[type[Step]] = Counter(map(type, steps))
    if undeclared := by_class.keys() - {*method.steps, Sat, Unsat}:
        raise AssertionError(
            f"The method {method.name} recorded steps that it does not declare: {undeclared}"
        )
    return {"steps": len(steps)} | {name: by_class[kind] for kind, name in method.counts.items()}
