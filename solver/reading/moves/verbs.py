"""The words that name the moves. To add a synonym, add it here."""

import re
from collections.abc import Collection

# A space stands for any spacing, a hyphen, an underscore or nothing.
WORDS = {
    "decide": "decide[ds]?|deciding|decision|guess(?:e[ds])?|choose|chose|choice|pick|branch(?:ing)?"
    "|split(?:ting)?|assume|try(?:ing)?|dec",
    "given": "given",
    "propagate": "(?:unit )?prop(?:agat(?:e[ds]?|ion|ing))?|unit(?: (?:clause|rule|literal))?|up|bcp"
    "|impl(?:y|ie[ds]|ication)|force[ds]?|deduced?|assert(?:ed)?|infer(?:red)?",
    "pure": "pure(?: lit(?:eral)?)?(?: (?:rule|elimination))?|ple?",
    "conflict": "conflict(?:ing)?|contradiction|clash|falsifie[ds]|violat(?:es|ed|ion)|κ",
    "backtrack": "back track(?:ing|ed)?|flip(?:ped)?|undo",
    "resolve": "resolv(?:e[ds]?|ing)|resolution|resolvent|explain|res",
    "learn": "learn(?:ed|t|s|ing)?|lemma|add(?: the)? clause",
    "backjump": "back jump(?:ing|ed)?|jump(?: back)?",
    "back": "(?:go )?back",  # a backtrack or a backjump, whichever the method has
    "restart": "restart",
    "forget": "forget|delete|drop",
    "uip": "uip",
    "first_uip": "firstuip",
    "sat": "(?:s )?sat(?:isfiable)?|success|model",
    "unsat": "(?:s )?(?:un|not )sat(?:isfiable)?|fail(?:ed|ure| state)?",
    "assign": "assign|set",
}
WORD = "|".join(f"(?P<{kind}>{words})".replace(" ", r"[\s_-]*") for kind, words in WORDS.items())
ARROW = r"[⟹⇒→]|=+>|->|\\(?:Long)?[Rr]ightarrow"
TRAILING = re.compile(rf"(?<![\w¬~!-])(?:{WORD})(?![\w^'])(?!\s*:?=)", re.I)


def verb_in(text: str, variables: Collection[str]) -> re.Match[str] | None:
    """The first word that names a move. Its `lastgroup` is the kind of that move."""
    return next((word for word in TRAILING.finditer(text) if word[0] not in variables), None)
