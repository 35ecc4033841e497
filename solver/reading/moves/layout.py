"""Takes away what only arranges a line: the branches of a tree, a table's rules, the letter of a part."""

import re

from .verbs import WORD, verb_in

BRANCHES = re.compile(
    r"[─-╿✓✔]|^[\s|]*+(?:[|+`\\]|(?<=\|))-{2,}+>?(?=\s)|^[\s|:-]++$"
)  # "├─", "|--", "|---|"
# The "(b)" of "(b) learn {d ¬e}". In "(b) learned" it is a clause.
PART = re.compile(
    rf"(?i)^\s*+(?:[a-h]\)|\([a-h]\)(?=\s++(?>(?:(?:the|we|first)\s++)*)(?:{WORD})\W++(?!with|on|by)\w))"
)
CLAUSE_CELL = re.compile(r"(?i)c_?\d++|\d++\s*+,\s*+\d++")  # "c2", or the parents "1, 2"
MAY_HAVE_LAYOUT = re.compile(r"[─-╿✓✔|)]|--")


def without_layout(line: str, variables: frozenset[str]) -> str:
    if len(line) > 1000 or not MAY_HAVE_LAYOUT.search(line):
        return line
    for pattern in (BRANCHES, PART):
        line = pattern.sub(lambda found: " " * len(found[0]), line)  # so that columns stay right
    cells = [cell.strip() for cell in line.strip().strip("|").split("|")]
    if len(cells) < 3 or any(cell.count("(") != cell.count(")") for cell in cells):
        return line
    if all(
        re.fullmatch(r"[^\W\d_][^\W\d_ ]{2,}( \w{3,})*", cell) and cell not in variables for cell in cells
    ):
        return ""  # the head of a table
    # Otherwise the bars mean "or", or part the levels of a trail.
    is_a_row = cells[0].isdigit() and any(
        verb_in(cell, variables) or (CLAUSE_CELL.fullmatch(cell) and cell not in variables) for cell in cells
    )
    filled = [cell for cell in cells[1:] if cell.strip("-–—")]
    return f"{cells[0]}. {' '.join(filled)}" if is_a_row and "||" not in line else line
