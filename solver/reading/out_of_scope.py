"""What other tools write and this reader refuses by name, before its markup is taken for words."""

import re

from . import symbols as s
from .source import Source

# A sign that every match has; the pattern; and what to say.
REFUSED = [
    ('"', r'"satstep" *+:', "This is a saved run. Drop the file on the page to open it."),
    (
        '"',
        r'"(?!clauses"|[^\W\d]*+\d++")\w++" *+: *+[\d"]',
        "This field is not a clause. Keep only the clauses.",
    ),
    (
        "(de",
        r"\((?:declare|define)-(?:const|fun) ++\S++ ++(?!(?:\( *+\) *+)?Bool\b)|\(declare-(?:sort|datatype)",
        "This declaration needs an SMT theory, such as arithmetic or functions. Only Bool constants are "
        "read: give each atom of the theory a variable of its own.",
    ),
    (
        "(pop",
        r"\(pop\b(?=[^(]*+(?:\((?!assert\b|pop\b)[^(]*+)*\(assert\b)",
        "“pop” takes assertions back, so this script asks several questions. Keep those of one.",
    ),
    (
        "(let",
        r"\(let *+\(\(",
        "“let” is not read. Write each name's formula in its place, or use define-fun.",
    ),
    (
        "Var",
        r"\b(?:And|Or) \((?:Var|Or|And|Not) [\"(V]",
        "Write these as calls with commas, as in Or(a, Not(b)).",
    ),
    ("weight", r"\], *+weight *+=", "This is a weighted clause (MaxSAT). Remove the weights."),
    ("□", r"□[(\w](?=.*[∧∨→])", s.REFUSALS["◇"]),
    (":", r"[!?] ?\[[A-Z][\w, :$]{0,80}\] *+:", s.REFUSALS["∀"]),
]


def refuse_other_formats(source: Source) -> None:
    for sign, pattern, message in REFUSED:
        if found := source.has(sign) and re.search(pattern, source.clean):
            raise source.error(found.start(), message)
