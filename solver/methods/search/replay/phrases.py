"""The searches' table of sentences, rule names and marks in pictures."""

from ....runs.sentences import Phrasing, sentence, table_in

SENTENCES = table_in(__package__.rpartition(".")[0])
NOTATIONS = ("abstract", "configuration")


def rule_name(kind: str, notation: str) -> str:
    """The name of the rule for a kind of step, or "" if the notation has none."""
    return SENTENCES.get(f"rule.{notation}.{kind}") or SENTENCES.get(f"rule.{kind}", "")


def mark(name: str, **facts: int) -> str:
    """The small label that a picture puts on a kind of node, or "" if it has none."""
    key = f"mark.{name}"
    return Phrasing(SENTENCES).text(sentence(key, **facts)) if key in SENTENCES else ""
