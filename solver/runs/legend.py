"""What a run carries besides its steps. A key is there only where it applies."""

from typing import Any, NotRequired, TypedDict

from ..logic.atoms import Abstraction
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


class TheoryLegend(TypedDict):
    """docs/run-format.md describes each field."""

    name: str
    declarations: str
    atoms: dict[int, str]
    written: dict[int, tuple[str, str]]
    scene: NotRequired[dict[str, Any]]
    told_until: NotRequired[int]
    values: NotRequired[list[tuple[str, str]]]


class Legend(TypedDict, total=False):
    script: ScriptLegend
    encoding: Encoding
    families: list[Family]
    count: CountLegend
    theory: TheoryLegend
    warning: str  # says that the formula may have been misread
    formulas: dict[int, str]  # tableau: the text of each subformula, by number
    variables: list[int]  # truth table: the variables that have a column
    columns: list[str]  # truth table: the headings of the other columns
    verdict: str  # truth table: the sentence on how many rows are true
    unfinished: bool  # only for the page: this is the start of a longer run
    understood: str  # only for the page: the formula in the strict notation
    theories: list[str]  # only for the page: theories in which the text has a reading too


def theory_legend(abstraction: Abstraction) -> TheoryLegend:
    atoms = abstraction.atoms.items()
    return TheoryLegend(
        name=abstraction.theory,
        declarations=abstraction.declarations,
        atoms={number: atom.smtlib for number, atom in atoms},
        written={number: (atom.text, atom.negated) for number, atom in atoms},
    )
