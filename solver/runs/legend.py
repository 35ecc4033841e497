"""What a run carries besides its steps. A key is there only where it applies."""

from typing import Any, NotRequired, TypedDict

from ..logic.encoding import Encoding, Family


class ScriptFault(TypedDict):
    line: int
    column: int
    message: str
    suggestion: NotRequired[dict[str, Any]]  # options under which the move would exist


class ScriptLegend(TypedDict, total=False):
    lines: list[int]  # the script's line for each step that it covers; 0 for a step that was filled in
    fault: ScriptFault  # the move at which the run stops
    rests_on: list[int]  # the given literals that the last conflict depends on, which prevent a verdict
    set: int  # in work by hand, how many steps came with the task, before the student's own


class CountLegend(TypedDict):
    """Under `all_models`, the models found. Both are text, since JavaScript's numbers are too short."""

    models: str
    in_words: str  # "92 models"


class Legend(TypedDict, total=False):
    script: ScriptLegend
    encoding: Encoding
    families: list[Family]
    count: CountLegend
    warning: str  # says that the formula may have been misread
    formulas: dict[int, str]  # tableau: the text of each subformula, by number
    variables: list[int]  # truth table: the variables that have a column
    columns: list[str]  # truth table: the headings of the other columns
    verdict: str  # truth table: the sentence on how many rows are true
    unfinished: bool  # only for the page: this is the start of a longer run
    understood: str  # only for the page: the formula in the strict notation
