"""Refuses a long text that is plainly over a limit, by counting characters instead of parsing it.

Each count errs on the low side. What it lets through is still checked exactly, only later.
"""

import itertools
import re

from solver.formula.source import Source
from solver.limits import MAX_CLAUSES, MAX_DEPTH, too_deep, too_many_clauses

LONG = 100_000
WORDS = "(?:and|or|not|xor|implies|iff|v)"
# Under these a conjunction may turn into a single clause.
NEGATES_A_PART = re.compile(r"(?i)[→⇒⊃>⊨]|\|=|\\(?:to|right|models|impl)|implies|(?:[¬~!-]|not|neg) *+\(|\)'")
SEPARATORS = (
    re.compile(
        rf"(?i)\n(?<=[\w)\]}}'.;,$]\n)(?<![ (]or\n)(?<! and\n)\s*+(?!{WORDS}\b(?<!not))[\w(\[{{¬~!•$-]"
    ),
    re.compile(r"[)\]}], *+\\?[(\[{]|\)\("),
)
CONJUNCTIONS = ("∧", "/\\", "\\land", "\\wedge", " and ", " AND ", " ^ ")
EQUIVALENCES = ("↔", "⇔", "⊕", "<->", "<=>", " iff ", " xor ")


def refuse_early(source: Source) -> None:
    text = source.clean
    if len(text) < LONG:
        return
    if _fewest_clauses(text) > MAX_CLAUSES:
        raise too_many_clauses()
    depths = itertools.accumulate(1 if bracket == "(" else -1 for bracket in re.sub(r"[^()]++", "", text))
    index = next((index for index, depth in enumerate(depths) if depth > MAX_DEPTH), None)
    if index is not None:
        raise too_deep().at(
            source.text, next(itertools.islice(re.finditer("[()]", text), index, None)).start()
        )


def _fewest_clauses(text: str) -> int:
    if re.search(r"\((?:and|or)\b", text):  # in an S-expression, neighbours are not conjuncts
        return 0 if re.search(r"\((?:=|xor|not *+\()", text) else text.count("(or ")
    counts = [
        sum(1 for _ in itertools.islice(pattern.finditer(text), MAX_CLAUSES)) + 1 for pattern in SEPARATORS
    ]
    if not re.search(r"[(\[{]", text):
        counts.append(len(re.findall(r",(?<=\w,) *+[a-zA-Z¬~]", text)))
    conjuncts = sum(map(text.count, CONJUNCTIONS)) + text.count("&") - text.count("&&") + 1
    if conjuncts > MAX_CLAUSES and not NEGATES_A_PART.search(text):
        counts.append(conjuncts)
    # Each link of a chain of ↔ or ⊕ needs four clauses of Tseitin's.
    for sign in EQUIVALENCES:
        if 4 * text.count(sign) > MAX_CLAUSES:
            counts.append(4 * max(chain.count(sign) for chain in re.findall(r"[^()\n,]++", text)))
    return max(counts)
