"""What a task asks, in words: for the page, and for exam sheets."""

from collections.abc import Iterator

from ..methods.judging import Terms
from ..methods.registry import METHODS
from ..methods.resolving import SPECS

RULES: dict[tuple[str, object], str] = {
    ("heuristic", "ordered"): "Decide the variables in alphabetical order.",
    ("heuristic", "random"): "",
    ("polarity", "random"): "",
    ("propagation", "watched"): "",
    ("propagation", "manual"): "",
    ("learning", "first-uip"): "Learn the clause of the first UIP.",
    ("learning", "last-uip"): "Learn the clause of the last UIP.",
    ("learning", "decisions"): "Learn the clause that has only decisions.",
    ("prune", True): "",
    ("minimize", False): "",
    ("pure_first", False): "Take unit clauses before pure literals.",
    **{
        (name, True): "Take every pure literal before you decide."
        for name in ("pure_literals", "pure_in_cdcl")
    },
    **{(name, False): "Do not use the pure literal rule." for name in ("pure_literals", "pure_in_cdcl")},
}
LEMMAS = "The theory is {}. Give each lemma that you need: any valid one over these atoms will do."
BINDING = (
    *("decisions", "heuristic", "order", "halving_interval", "polarity", "propagation"),
    *("pure_literals", "pure_in_cdcl", "pure_first", "prune", "stop", "learning", "minimize"),
)


def statement(algorithm: str, terms: Terms, *, has_script: bool, theory: str = "none") -> str:
    if terms.until == "backjump":
        goal = (
            "Analyse the conflict: learn a clause, and backjump."
            if has_script
            else "Run CDCL up to its first backjump."
        )
    elif algorithm == "resolution":
        goal = "Derive the empty clause by resolution, or show that no resolvent is new."
    else:
        method = METHODS[algorithm]
        verb = "Go on with" if has_script else "Run"
        goal = f"{verb} {method.in_a_sentence or method.title} up to its verdict."
    lemmas = LEMMAS.format(SPECS["theory"].names[theory]) if theory != "none" else ""
    return " ".join(filter(None, [goal, *_rules(algorithm, terms), lemmas]))


def _rules(algorithm: str, terms: Terms) -> Iterator[str]:
    named = {"learning": "first-uip", **terms.named} if algorithm == "cdcl" else terms.named
    for name in filter(named.__contains__, BINDING):
        value, spec = named[name], SPECS[name]
        if name == "polarity" and value == "auto":
            continue
        if isinstance(value, tuple):
            yield spec.instruction.format(", ".join(map(str, value)).replace("-", "¬")) if value else ""
        else:
            yield RULES.get((name, value), spec.instruction.format(spec.names.get(value, value)))
