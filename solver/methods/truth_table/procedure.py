"""The truth table of the formula as typed: a column for each subformula, a step for each row."""

from ...basics.errors import InputError
from ...basics.limits import BudgetSpentError
from ...logic.printing import show
from ...logic.semantics import evaluate
from ...logic.subformulas import Subformulas
from ...runs.options import Options
from ...runs.sentences import Phrasing
from ...runs.steps import Sat, Unsat
from ...runs.task import Task
from ..typed_formula import with_helpers
from .narration import SENTENCES, verdict
from .steps import Row

MAX_TABLE_VARIABLES = 12
MAX_COLUMNS = 2_000
LONGEST_HEADING = 70


def solve(task: Task[Options]) -> list[int] | None:
    problem = task.problem
    variables = problem.written_variables()
    _refuse_if_too_tall(len(variables))
    table = Subformulas(problem.formula, most=MAX_COLUMNS)
    task.legend.update({"variables": variables, "columns": [], "verdict": ""})
    if len(table.nodes) > MAX_COLUMNS:
        raise BudgetSpentError(f"Stopped: the table would have over {MAX_COLUMNS:,} columns.")

    row_count = 2 ** len(variables)
    # A formula that is one variable has no compound part, and so gets a second column for that variable.
    compound = [index for index, node in enumerate(table.nodes) if not node.name] or [0]
    task.legend["columns"] = [show(table.nodes[index], LONGEST_HEADING) for index in compound]
    inputs, outputs = _columns(task, table, variables)
    columns = [f"{bits:0{row_count}b}" for bits in (*inputs, *(outputs[index] for index in compound))]
    for values in zip(*columns, strict=True):
        task.record(Row(0, "".join(values)))

    true_rows = columns[-1].count("1")
    task.legend["verdict"] = Phrasing(SENTENCES).text(verdict(true_rows, row_count))
    row = columns[-1].find("0" if problem.question == "valid" else "1")
    task.record(Unsat(0) if row < 0 else Sat(0))
    if row < 0:
        return None
    return with_helpers(problem, [v if columns[i][row] == "1" else -v for i, v in enumerate(variables)])


def _refuse_if_too_tall(count: int) -> None:
    if count > MAX_TABLE_VARIABLES:
        rows = f"{2**count:,}" if count <= 64 else f"2^{count}"
        raise InputError(
            f"A truth table for {count:,} variables would have {rows} rows; the limit is "
            f"{MAX_TABLE_VARIABLES} variables. DPLL can decide the formula without listing them.",
            suggestion={"algorithm": "dpll"},
        )


def _columns(task: Task[Options], table: Subformulas, variables: list[int]) -> tuple[list[int], list[int]]:
    """The columns of the variables, and of all subformulas, as bits. For a and b: 0b0011 and 0b0101."""
    row_count = 2 ** len(variables)
    inputs = {
        variable: int(("0" * (row_count >> place) + "1" * (row_count >> place)) * 2 ** (place - 1), 2)
        for place, variable in enumerate(variables, 1)
    }
    outputs: list[int] = []
    for node, operands in zip(table.nodes, table.operands, strict=True):
        if node.name:
            outputs.append(inputs[task.problem.numbers[node.name]])
        else:
            outputs.append(evaluate(node.op, [outputs[operand] for operand in operands], 2**row_count - 1))
    return list(inputs.values()), outputs
