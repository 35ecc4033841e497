"""How an option is declared, and the options that every method has.

A method's options are a subclass of `Options`, each field annotated with its `Spec`. The library, the
command line, the API and the page all read those declarations.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Annotated, Any, Self, get_type_hints

from msgspec import Struct

from ..basics.checks import one_of, whole_number
from ..basics.errors import InputError, quote

MAX_LIST_LENGTH = 100_000


@dataclass(frozen=True)
class Spec:
    """An option is a switch, unless one of `values`, `span`, `example` and `convert` says otherwise."""

    help: str
    label: str = ""  # the page's name for the option. Without one, the page does not offer it
    values: tuple[str, ...] = ()
    names: Mapping[str, str] = field(default_factory=dict)  # the page's names for the values
    span: tuple[int, int] | None = None  # the lowest and highest value of a whole number
    example: str = ""  # makes the option a list of variables or literals, and is a sample of one
    convert: Callable[[object], Any] | None = None  # checks a value that is written as JSON
    is_text: bool = False  # the command line reads the value from a file, and not as JSON
    # The page offers the option only while one of these options has one of these values.
    needs: Mapping[str, tuple[object, ...]] = field(default_factory=dict)
    unlisted: tuple[str, ...] = ()  # values that the page does not offer
    is_rare: bool = False  # the page puts the option under More options
    instruction: str = ""  # on an exercise sheet, with {} for the value; by default the label and the value

    def checked(self, name: str, value: Any) -> Any:
        if self.values:
            is_spelt_out = isinstance(value, bool) and str(value).lower() in self.values
            return one_of(name, str(value).lower() if is_spelt_out else value, self.values)
        if self.span:
            return whole_number(name, value, *self.span)
        if self.convert:
            return self.convert(value)
        if self.example:
            is_list = isinstance(value, list | tuple) and len(value) <= MAX_LIST_LENGTH
            if is_list and all(type(item) in (int, str) for item in value):
                return tuple(value)
            raise InputError(f'{name} must be a list of names or numbers, such as ["p6", "p1"] or [6, 1].')
        if isinstance(value, bool):
            return value
        raise InputError(f"{quote(value)} is not a value of {name}. Use one of: false, true.")


QUESTION = Spec(
    "Valid means that no assignment makes it false, so the solver looks for one.",
    "Question",
    values=("satisfiable", "valid"),
    names={"satisfiable": "Is it satisfiable?", "valid": "Is it valid?"},
)
CNF = Spec(
    "Distribution adds no variables but can blow up. Tseitin adds helpers and stays small.",
    "Conversion to clauses",
    values=("auto", "distribute", "tseitin"),
    names={"auto": "whichever is smaller", "distribute": "distribution", "tseitin": "Tseitin"},
    is_rare=True,
)
CARDINALITY = Spec(
    "How exactly, atmost and atleast become clauses. By default small ones are pairwise.",
    "Cardinality constraints",
    values=("auto", "pairwise", "sequential", "totalizer"),
    names={"auto": "by their size", "pairwise": "pairwise (binomial)", "sequential": "sequential counter"},
    needs={"cardinality": ("pairwise", "sequential", "totalizer")},  # the Encoding tab offers it
    is_rare=True,
)
THEORY = Spec(
    "Under a theory, = is equality and + is addition. SMT-LIB scripts name their own.",
    "Theory",
    values=("none", "euf", "idl", "rdl", "lra"),
    names={
        "euf": "equality and functions",
        "idl": "integer differences",
        "rdl": "real differences",
        "lra": "linear real arithmetic",
    },
    instruction="The theory is {}.",
    is_rare=True,
)
MAX_STEPS = Spec("A longer run stops with no answer.", "Most steps", span=(1, 1_000_000), is_rare=True)


class Options(Struct, frozen=True, kw_only=True):
    algorithm: Annotated[str, Spec("The method to run.")] = "cdcl"  # the registry has its values
    question: Annotated[str, QUESTION] = "satisfiable"
    cnf: Annotated[str, CNF] = "auto"
    cardinality: Annotated[str, CARDINALITY] = "auto"
    theory: Annotated[str, THEORY] = "none"
    max_steps: Annotated[int, MAX_STEPS] = 200_000

    def obstacle(self, name: str) -> str | None:
        """The setting that keeps the option `name` from applying, such as "watched literals", or None."""
        return None

    def settled(self) -> Self:
        """These options with implied values filled in: `prune` off implies `stop` "assigned"."""
        return self


class RunOptions(Options, frozen=True):
    """The options as a run reports them: those of every method. methods/resolving.py adds the fields."""

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...


def specs_of(options: type[Options]) -> dict[str, Spec]:
    hints = get_type_hints(options, include_extras=True)
    return {name: hints[name].__metadata__[0] for name in options.__struct_fields__}
