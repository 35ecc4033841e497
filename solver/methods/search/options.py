"""The options of the three searches."""

from typing import Annotated, Self

import msgspec
from msgspec import Struct

from ...basics.errors import InputError
from ...runs.options import MAX_LIST_LENGTH, THEORY, Options, Spec
from ..shared_options import PureLiterals, Script, VariableOrder

INTERVAL = (1, 1_000_000)
MODERN = {
    "algorithm": "cdcl",
    "heuristic": "vsids",
    "polarity": "saved",
    "minimize": True,
    "forget": True,
    "restarts": "luby",
    "propagation": "watched",
}


class Choice(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """The user's own move at one step: the literal to decide, or the clause that goes next."""

    step: int
    literal: int = 0
    clause: int = 0


def _as_choices(value: object) -> tuple[Choice, ...]:
    refusal = InputError(
        'choices must be a list such as [{"step": 4, "literal": -2}, {"step": 5, "clause": 3}], '
        "with one literal or one clause for each step named."
    )
    try:
        choices = msgspec.convert(value, tuple[Choice, ...])
    except msgspec.DecodeError:
        raise refusal from None
    has_distinct_steps = len({choice.step for choice in choices}) == len(choices)
    is_well_formed = all(each.step >= 1 and bool(each.literal) != bool(each.clause) for each in choices)
    if not (has_distinct_steps and is_well_formed) or len(choices) > MAX_LIST_LENGTH:
        raise refusal
    return tuple(sorted(choices, key=lambda choice: choice.step))


HEURISTIC = Spec(
    "The heuristic that picks a variable when nothing is forced.",
    "Variable to decide",
    values=(
        "ordered",
        "most-frequent",
        "dlis",
        "moms",
        "jeroslow-wang",
        "vsids",
        "vsids-learned",
        "vsids-literals",
        "random",
    ),
    instruction="Choose each decision by this heuristic: {}.",
    names={
        "ordered": "first in order",
        "most-frequent": "most frequent",
        "dlis": "DLIS",
        "moms": "MOMS",
        "jeroslow-wang": "Jeroslow–Wang",
        "vsids": "VSIDS",
        "vsids-learned": "VSIDS, learned clause only",
        "vsids-literals": "VSIDS, literal counters",
    },
)
POLARITY = Spec(
    "The polarity: which value a decision gives its variable.",
    "Value to try first",
    values=("auto", "true", "false", "saved", "random"),
    instruction="The value to try first is {}.",
    names={"auto": "the heuristic's own", "saved": "the one it last had"},
)
DECISIONS = Spec(
    "Literals to decide first, in this order, as an exercise may ask.",
    "First decisions",
    example="¬p6, p1",
    instruction="The first decisions are {}. Skip any that has a value by its turn.",
)
SEED = Spec(
    "The same seed gives the same random choices.",
    "Seed",
    span=(0, 2**32 - 1),
    needs={"heuristic": ("random",), "polarity": ("random",)},
)
PROPAGATION = Spec(
    "Which unit clause goes first.",
    "Propagation",
    values=("textbook", "fifo", "by-variable", "watched", "manual"),
    instruction="Take unit clauses in this order: {}.",
    names={
        "textbook": "lowest clause first",
        "fifo": "first in, first out",
        "by-variable": "lowest variable first",
        "watched": "watched literals",
    },
    needs={"algorithm": ("cdcl", "dpll")},
    unlisted=("manual",),
    is_rare=True,
)
STOP = Spec(
    "Stopping as soon as all clauses are true may leave variables free.",
    "Stop when",
    values=("assigned", "satisfied"),
    instruction="Stop when {}.",
    names={"assigned": "all are assigned", "satisfied": "all clauses are true"},
    is_rare=True,
)
CHOICES = Spec(
    'Your own moves, as JSON: [{"step": 4, "literal": -2}, {"step": 5, "clause": 3}].', convert=_as_choices
)
HALVING_INTERVAL = Spec(
    "Conflicts between two halvings of all the counters.",
    "Halve after",
    span=INTERVAL,
    instruction="Halve the counters after every {} conflicts.",
    needs={"heuristic": ("vsids-literals",)},
)
PURE_FIRST = Spec(
    "Take a pure literal even while a clause is unit.",
    "Pure before unit",
    instruction="Take pure literals before unit clauses.",
    needs={"pure_literals": (True,), "pure_in_cdcl": (True,)},
    is_rare=True,
)
PRUNE = Spec(
    "Test the clauses after each decision. Otherwise only full assignments are tested.",
    "Test early",
    instruction="Test the clauses only once every variable has a value.",
)
ALL_MODELS = Spec(
    "Go on past each model, and count them all.",
    "Find all models",
    instruction="Go on until all models are found.",
)
UNDER_A_THEORY = {"theory": THEORY.values[1:]}
THEORY_CHECK = Spec(
    "When the theory looks at the atoms on the trail.",
    "Theory checks",
    values=("eager", "full"),
    names={"eager": "after each round of propagation", "full": "only full assignments"},
    instruction="The theory checks {}.",
    needs=UNDER_A_THEORY,
)
LEMMA = Spec(
    "Which atoms go into the lemma when the theory finds a contradiction.",
    "Lemma",
    values=("explanation", "assignment", "core"),
    names={
        "explanation": "the theory's explanation",
        "assignment": "the whole assignment",
        "core": "a minimal core",
    },
    instruction="Each lemma rules out {}.",
    needs=UNDER_A_THEORY,
)
THEORY_PROPAGATION = Spec(
    "Let the theory force the atoms that follow from those on the trail.",
    "Theory propagation",
    instruction="Use theory propagation.",
    needs=UNDER_A_THEORY,
)
AFTER_LEMMA = Spec(
    "What follows a lemma that is false: conflict analysis, or a new search.",
    "After a lemma",
    values=("backjump", "restart"),
    instruction="After a lemma that is false, {}.",
    needs=UNDER_A_THEORY,
)


class SearchOptions(Options, frozen=True, kw_only=True):
    heuristic: Annotated[str, HEURISTIC] = "ordered"
    polarity: Annotated[str, POLARITY] = "auto"
    order: VariableOrder = ()
    decisions: Annotated[tuple[int | str, ...], DECISIONS] = ()
    seed: Annotated[int, SEED] = 0
    halving_interval: Annotated[int, HALVING_INTERVAL] = 256
    propagation: Annotated[str, PROPAGATION] = "textbook"
    stop: Annotated[str, STOP] = "satisfied"
    choices: Annotated[tuple[Choice, ...], CHOICES] = ()
    script: Script = ""
    all_models: Annotated[bool, ALL_MODELS] = False
    theory_check: Annotated[str, THEORY_CHECK] = "eager"
    lemma: Annotated[str, LEMMA] = "explanation"
    theory_propagation: Annotated[bool, THEORY_PROPAGATION] = False

    @property
    def has_pure_rule(self) -> bool:
        return False

    @property
    def takes_pure_first(self) -> bool:
        return False

    @property
    def prunes(self) -> bool:
        return True

    def obstacle(self, name: str) -> str | None:
        if name == "order" and self.heuristic != "ordered":
            return f"the heuristic {self.heuristic}"
        if name == "all_models" and self.script:
            return "a written run"
        if self.theory != "none" and (
            name == "all_models" or (name, self.propagation) == ("propagation", "watched")
        ):
            return "a search under a theory"
        if name == "theory_propagation" and self.theory_check == "full":
            return "a theory that checks only full assignments"
        is_counting = self.all_models and not self.script and self.theory == "none"
        if name in ("pure_literals", "pure_in_cdcl", "pure_first") and is_counting:
            return "a search for all models"  # the rule keeps some model, but not every one
        if name == "pure_first" and (self.propagation == "watched" or not self.has_pure_rule):
            return "watched literals" if self.has_pure_rule else "a search without pure literals"
        return None


class BacktrackingOptions(SearchOptions, frozen=True, kw_only=True):
    prune: Annotated[bool, PRUNE] = True

    @property
    def prunes(self) -> bool:
        return self.prune

    def obstacle(self, name: str) -> str | None:
        if name == "theory_propagation" or (
            name == "propagation" and self.propagation not in ("textbook", "manual")
        ):
            return self.algorithm
        return super().obstacle(name)

    def settled(self) -> Self:
        return self if self.prune else msgspec.structs.replace(self, stop="assigned")


class DpllOptions(SearchOptions, frozen=True, kw_only=True):
    pure_literals: PureLiterals = False
    pure_first: Annotated[bool, PURE_FIRST] = False

    @property
    def has_pure_rule(self) -> bool:
        return self.pure_literals

    @property
    def takes_pure_first(self) -> bool:
        return self.pure_first


LEARNING = Spec(
    "How far a conflict is traced back before its clause is learned.",
    "Clause to learn",
    values=("first-uip", "last-uip", "decisions"),
    instruction="Learn the clause of this cut: {}.",
    names={"first-uip": "first UIP", "last-uip": "last UIP", "decisions": "only decisions"},
)
MINIMIZE = Spec(
    "Remove redundant literals from learned clauses.",
    "Minimise clauses",
    is_rare=True,
    instruction="Minimise each learned clause.",
)
RESTARTS = Spec(
    "Now and then undo every decision, keeping what was learned.",
    "Restarts",
    values=("none", "luby", "geometric"),
    names={"luby": "Luby"},
    is_rare=True,
)
RESTART_INTERVAL = Spec(
    "Conflicts until the first restart is due. It waits for propagation to end.",
    "Restart after",
    span=INTERVAL,
    needs={"restarts": ("luby", "geometric")},
    is_rare=True,
)
FORGET = Spec("Now and then forget the learned clauses with the highest LBD.", "Forget clauses", is_rare=True)
FORGET_INTERVAL = Spec(
    "Conflicts until the first forgetting is due. It waits for propagation to end.",
    "Forget after",
    span=INTERVAL,
    needs={"forget": (True,)},
    is_rare=True,
)
# CDCL has its own switch, since saved links can combine it with `pure_literals`, which must have no effect.
PURE_IN_CDCL = Spec(
    "Make a literal true when its negation is in no clause not yet true.",
    "Pure literals",
    instruction="Use the pure literal rule.",
    is_rare=True,
)


class CdclOptions(SearchOptions, frozen=True, kw_only=True):
    stop: Annotated[str, STOP] = "assigned"
    learning: Annotated[str, LEARNING] = "first-uip"
    minimize: Annotated[bool, MINIMIZE] = False
    restarts: Annotated[str, RESTARTS] = "none"
    restart_interval: Annotated[int, RESTART_INTERVAL] = 100
    forget: Annotated[bool, FORGET] = False
    forget_interval: Annotated[int, FORGET_INTERVAL] = 300
    after_lemma: Annotated[str, AFTER_LEMMA] = "backjump"
    pure_in_cdcl: Annotated[bool, PURE_IN_CDCL] = False
    pure_first: Annotated[bool, PURE_FIRST] = False

    @property
    def has_pure_rule(self) -> bool:
        return self.pure_in_cdcl

    @property
    def takes_pure_first(self) -> bool:
        return self.pure_first
