"""What a run carries besides its steps. A key is there only where it applies."""

from typing import Any, NotRequired, TypedDict


class ScriptFault(TypedDict):
    line: int
    column: int
    message: str
    suggestion: NotRequired[dict[str, Any]]  # options under which the move would exist


class ScriptLegend(TypedDict, total=False):
    lines: list[int]  # for each step that the script accounts for, its line; 0 if it was filled in
    fault: ScriptFault  # the move at which the run stops
    rests_on: list[int]  # the given literals that stand in the way of a verdict
    set: int  # in work by hand, how many steps the task had made already


class Legend(TypedDict, total=False):
    script: ScriptLegend
    warning: str  # that the reading is in doubt
    formulas: dict[int, str]  # of a tableau, by number
    variables: list[int]  # of a truth table, like the next two
    columns: list[str]
    verdict: str
    unfinished: bool  # only for the page: this is the start of a longer run
    understood: str  # only for the page: the formula in the strict notation
