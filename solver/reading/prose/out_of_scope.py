"""What other tools write and this reader refuses by name, before its markup is taken for words."""

from ..grammar import symbols
from ..source import Source

# A sign that every match has; the pattern; and what to say.
REFUSED = [
    (
        '"',
        r'"(?!clauses"|[^\W\d]*+\d++")\w++" *+: *+[\d"]',
        "This field is not a clause. Keep only the clauses.",
    ),
    (
        "Var",
        r"\b(?:And|Or|Not) \((?:Var|Or|And|Not) [\"(V]",
        "Write these as calls with commas, as in Or(a, Not(b)).",
    ),
    (".big", r"\b(?:and|or)\.big", symbols.REFUSALS["∏"]),
    ("□", r"□[(\w](?=.*[∧∨→])", symbols.REFUSALS["◇"]),
    (":", r"[!?] ?\[[A-Z][\w, :$]{0,80}\] *+:", symbols.REFUSALS["∀"]),
]


def refuse_other_formats(source: Source) -> None:
    for sign, pattern, message in REFUSED:
        if source.has(sign):
            source.refuse(pattern, message)
