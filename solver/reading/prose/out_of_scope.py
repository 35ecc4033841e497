"""Refuses formats that are not read, each with its own message, before they are mistaken for prose."""

from ..grammar import symbols
from ..source import Source

# A sign that every match has; the pattern; and what to say.
REFUSED = [
    (
        '"',
        r'"(?!clauses"|[^\W\d]*+\d++")\w++" *+: *+[\d"]',  # a JSON field: "weight": 3
        "This field is not a clause. Keep only the clauses.",
    ),
    (
        "Var",
        r"\b(?:And|Or|Not) \((?:Var|Or|And|Not) [\"(V]",  # Haskell: Not (Var "a")
        "Write these as calls with commas, as in Or(a, Not(b)).",
    ),
    (".big", r"\b(?:and|or)\.big", symbols.REFUSALS["∏"]),  # Typst
    ("□", r"□[(\w](?=.*[∧∨→])", symbols.REFUSALS["◇"]),  # □p → p
    (":", r"[!?] ?\[[A-Z][\w, :$]{0,80}\] *+:", symbols.REFUSALS["∀"]),  # TPTP: ![X]:
]


def refuse_other_formats(source: Source) -> None:
    for sign, pattern, message in REFUSED:
        if source.has(sign):
            source.refuse(pattern, message)
