"""The searches' table of sentences, rule names and marks in pictures."""

from .... import theories
from ....runs.sentences import Phrasing, sentence, table_in

_PACKAGES = (
    __package__.rpartition(".")[0],
    theories.__name__,
    *(f"{theories.__name__}.{folder}" for folder in theories.FOLDERS.values()),
)
SENTENCES = {key: template for package in _PACKAGES for key, template in table_in(package).items()}
NOTATIONS = ("abstract", "configuration")


def rule_name(kind: str, notation: str, *, is_by_a_lemma: bool = False) -> str:
    """The name of the rule for a kind of step, or "" if the notation has none."""
    own = is_by_a_lemma and SENTENCES.get(f"rule.{notation}.{kind}.lemma")
    return own or SENTENCES.get(f"rule.{notation}.{kind}") or SENTENCES.get(f"rule.{kind}", "")


def mark(name: str, **facts: int) -> str:
    """The small label that a picture puts on a kind of node, or "" if it has none."""
    key = f"mark.{name}"
    return Phrasing(SENTENCES).text(sentence(key, **facts)) if key in SENTENCES else ""
