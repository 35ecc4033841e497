"""After this pass, a gloss beside a formula is words; and in a text with no connective, the names in rows
of literals are variables.

A row such as "rain ¬snow" is a clause. One that reads as a sentence is a clause only if its words are spelt
as the names of the other rows are.
"""

import itertools
import re

from ..grammar.kinds import Kind
from ..names import NamingStyle, is_a_long_word, is_wordlike
from .marked_text import FEW, MarkedText

# Signs that a text is more than rows of literals: ∨, "a or b", "{a,".
NOT_BARE = "[connective turnstile call] | atom spelt [atom spelt_not] | open [atom not]*+ comma"
ROW = """^(?=.* doubtful) (?!.* doubtful number (?!$))
    (?: doubtful label{2} | atom round_close | label*+ ) open?
    ( not*+ atom (?: prime*+ comma? not*+ atom )+ ) prime*+ close? [stop comma]*+ $"""  # C1: rain ¬snow
GLOSSED = "^([^doubtful newline]{1,100}+) (?=.{0,20} doubtful [name doubtful]) .*"  # a ∨ b   it rains
MOST_WORDS = 3  # a row with more words reads as a sentence


def mark_rows(text: MarkedText) -> None:
    if Kind.DOUBTFUL not in text.marks:
        return
    mark = _mark_glosses if text.marks.first(NOT_BARE) else _mark_literals
    mark(text)


def _mark_glosses(text: MarkedText) -> None:
    """A gloss is a sentence with no symbol in it that follows a formula, after a wide gap or a dash."""
    marks, glosses = text.marks, []
    for line in itertools.islice(marks.each(GLOSSED), FEW):
        for edge in marks.each("(?<=operand_end) [^close]", line.start(), line.end(1) + 1):
            is_apart = edge[0] == Kind.DASH or text.tokens[edge.start()].starts_a_column
            if is_apart and not marks.first("[connective not turnstile curly]", edge.start(), line.end()):
                glosses.append((edge.start(), line.end(), Kind.WORD))
                break
    text.marks = marks.marked(glosses)


def _mark_literals(text: MarkedText) -> None:
    sentences, doubtful = [], []
    for row in text.marks.each(ROW):
        if row[1] == Kind.DOUBTFUL + Kind.NUMBER and text.tokens[row.end(1) - 1].value != "0":
            continue  # Exercise 3
        column = _before_a_justification(text, row)
        names = text.doubtful_names(row.start(1), column)
        if any(name[0].isdigit() for name in names):
            continue  # Problem 3.1
        sentences.append(text.doubtful_names(column, row.end(1)))
        if _reads_as_a_sentence(row, names):
            sentences.append(names)
        elif Kind.NOT not in row[1] and _stands_apart(text, row, names):
            doubtful.append(names)
        else:
            text.variables.update(names)
    style_of_names, known = NamingStyle(text.variables), set(text.variables)
    for names in sentences + doubtful:
        if style_of_names.fits(names) and (len(names) <= MOST_WORDS or not known.isdisjoint(names)):
            text.variables.update(names)
    if not known and Kind.NAME not in text.marks and not any(sentences):
        text.variables.update(*doubtful)
    places = text.marks.each("doubtful")
    text.marks = text.marks.with_role(
        (at for at in places if text.tokens[at.start()].value in text.variables), Kind.NAME
    )


def _before_a_justification(text: MarkedText, row: re.Match[str]) -> int:
    """Where the row's literals end. In a labelled row, a word after a gap ends them: "1. a b   given"."""
    words = text.marks.each("(?<=[operand_end doubtful]) doubtful", row.start(), row.end(1))
    columns = (word.start() for word in words if text.tokens[word.start()].starts_a_column)
    return next(columns, row.end(1)) if row[0][0] == Kind.LABEL else row.end(1)


def _reads_as_a_sentence(row: re.Match[str], names: list[str]) -> bool:
    """Whether the row has many words, or a capital on its first word alone."""
    words, is_negated = list(filter(is_wordlike, names)), Kind.NOT in row[1]
    if len(words) <= (2 if is_negated else 1):
        return False
    starts_a_sentence = row[1][0] == Kind.DOUBTFUL and names[0].istitle() and not all(map(str.istitle, words))
    return starts_a_sentence or (len(words) > MOST_WORDS and not is_negated)


def _stands_apart(text: MarkedText, row: re.Match[str], names: list[str]) -> bool:
    """Whether the row is unlike the rest: a title above rows with ¬, the only full stop, or a long word."""
    marks = text.marks
    is_a_title = (
        row.start(1) == text.first_token
        and (Kind.NOT in marks or bool(marks.first("comma spelt_not")))
        and (
            sum(map(is_wordlike, names)) > 1
            or (row[1][0] == Kind.DOUBTFUL and names[0].istitle() and text.source.has("¬", "~"))
        )
    )
    return (
        is_a_title
        or (row[0][-1] == Kind.STOP and not text.formulas_have_stops)
        or any(map(is_a_long_word, names))
    )
