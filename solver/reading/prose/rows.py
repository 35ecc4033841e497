"""After this pass, a gloss beside a formula is words; and in a text with no connective, the names in rows
of literals are variables.

A row such as "rain ¬snow" is a clause. One that reads as a sentence is a clause only if its words are spelt
as the names of the other rows are.
"""

import itertools
import re

from ..grammar.kinds import Kind
from ..names import NamingStyle, is_a_long_word, is_wordlike
from .roles import FEW, Roles

NOT_BARE = "[connective turnstile call] | atom spelt [atom spelt_not] | open [atom not]*+ comma"
ROW = """^(?=.* doubtful) (?!.* doubtful number (?!$))
    (?: doubtful label{2} | atom round_close | label*+ ) open?
    ( not*+ atom (?: prime*+ comma? not*+ atom )+ ) prime*+ close? [stop comma]*+ $"""
GLOSSED = "^([^doubtful newline]{1,100}+) (?=.{0,20} doubtful [name doubtful]) .*"
MOST_WORDS = 3


def mark_rows(roles: Roles) -> None:
    if Kind.DOUBTFUL in roles.marks:
        (_mark_glosses if roles.marks.first(NOT_BARE) else _mark_literals)(roles)


def _mark_glosses(roles: Roles) -> None:
    """After a gap or a dash, a sentence with no symbol in it."""
    marks, glosses = roles.marks, []
    for line in itertools.islice(marks.each(GLOSSED), FEW):
        for edge in marks.each("(?<=operand_end) [^close]", line.start(), line.end(1) + 1):
            is_apart = edge[0] == Kind.DASH or roles.tokens[edge.start()].starts_a_column
            if is_apart and not marks.first("[connective not turnstile curly]", edge.start(), line.end()):
                glosses.append((edge.start(), line.end(), Kind.WORD))
                break
    roles.marks = marks.marked(glosses)


def _mark_literals(roles: Roles) -> None:
    sentences, doubtful = [], []
    for row in roles.marks.each(ROW):
        if row[1] == Kind.DOUBTFUL + Kind.NUMBER and roles.tokens[row.end(1) - 1].value != "0":
            continue  # Exercise 3
        column = _before_a_justification(roles, row)
        names = roles.doubtful_names(row.start(1), column)
        if any(name[0].isdigit() for name in names):
            continue  # Problem 3.1
        sentences.append(roles.doubtful_names(column, row.end(1)))
        if _is_worded(row, names):
            sentences.append(names)
        elif Kind.NOT not in row[1] and _stands_apart(roles, row, names):
            doubtful.append(names)
        else:
            roles.known.update(names)
    style_of_names, known = NamingStyle(roles.known), set(roles.known)
    for names in sentences + doubtful:
        if style_of_names.fits(names) and (len(names) <= MOST_WORDS or not known.isdisjoint(names)):
            roles.known.update(names)
    if not known and Kind.NAME not in roles.marks and not any(sentences):
        roles.known.update(*doubtful)
    places = roles.marks.each("doubtful")
    roles.marks = roles.marks.with_role(
        (at for at in places if roles.tokens[at.start()].value in roles.known), Kind.NAME
    )


def _before_a_justification(roles: Roles, row: re.Match[str]) -> int:
    """Where its literals end, or after a label, where a word starts a column."""
    words = roles.marks.each("(?<=[operand_end doubtful]) doubtful", row.start(), row.end(1))
    columns = (word.start() for word in words if roles.tokens[word.start()].starts_a_column)
    return next(columns, row.end(1)) if row[0][0] == Kind.LABEL else row.end(1)


def _is_worded(row: re.Match[str], names: list[str]) -> bool:
    """It has many words, or a capital on the first alone."""
    words, is_negated = list(filter(is_wordlike, names)), Kind.NOT in row[1]
    if len(words) <= 1 + is_negated:
        return False
    starts_a_sentence = row[1][0] == Kind.DOUBTFUL and names[0].istitle() and not all(map(str.istitle, words))
    return starts_a_sentence or (len(words) > MOST_WORDS and not is_negated)


def _stands_apart(roles: Roles, row: re.Match[str], names: list[str]) -> bool:
    """As a title does above negations, or the one line with a full stop."""
    marks = roles.marks
    is_a_title = (
        row.start(1) == roles.first
        and (Kind.NOT in marks or bool(marks.first("comma spelt_not")))
        and (
            sum(map(is_wordlike, names)) > 1
            or (row[1][0] == Kind.DOUBTFUL and names[0].istitle() and roles.source.has("¬", "~"))
        )
    )
    return is_a_title or (row[0][-1] == Kind.STOP and not roles.has_stops) or any(map(is_a_long_word, names))
