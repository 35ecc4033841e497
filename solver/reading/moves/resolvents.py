"""A line of a resolution proof: two clauses and their resolvent, in any order that shows which is which.

resolve c5 c6 {a ¬b}        9. a ∨ ¬b [5, 6]        Res(C5, C6) = {a, ¬b}        {a b}, {a ¬b} ⊢ {a}
"""

import re
from collections.abc import Iterator

from .lines import Statement
from .move import Move, Reference
from .pieces import Piece, pieces, plainly, with_clauses_in_braces
from .remarks import FILLER
from .statement import CLAUSE_NAME
from .vocabulary import Vocabulary, is_number, not_a_clause

OWN_NAME = re.compile(r"(?i)\s*c_?\{?[0-9]+\}?\s*(?::?=|:)")
# Two numbers in brackets name the parents, unless they could be a clause beside another such as (-1, 2).
PARENTS = re.compile(r"[(\[]\s*+([0-9]++)\s*+[,;+&/]?\s*+(?<![0-9])([0-9]++)\s*+[)\]]")
# "(3) and (5)": as unit clauses, these two would have no resolvent.
PARENTS_APART = re.compile(r"\(([0-9]++)\)\s*+(?:and|with|[,+&])\s*+\(([0-9]++)\)")
CLAUSE_OF_NUMBERS = re.compile(r"[(\[][-\d\s,]++[)\]]")
# The a of "a, (¬a ∨ b) ⊢ b": a unit clause without brackets, as one of two parents.
UNIT_PARENT = re.compile(r"(^|,|\band\b)\s*+([-¬~!]?[^\W\d]\w*+)\s*+(?=(?:(?:,|and\b)[^,⊢]*+)?⊢)")
SEPARATORS = "⊢⊨+/&∧⊗"
WORDS = re.compile("(?i)r|res|resolution|pivot|premise|axiom|hypothesis|input|assumption|lines?|clauses|give")


def resolution_move(statement: Statement, vocabulary: Vocabulary) -> Move:
    move = Move("resolve", statement.line, statement.column)
    text = plainly(statement.rest).replace("□", " ⊥ ")  # which in a trail would mark a decision
    text = re.sub(r"(?<=\d)\s*+=\s*+⊥", " ⊥", text)  # in "c7 + c8 = ⊥", c8 gets no value
    text = re.sub(r"(?<=\d)\s*+\+(?=\s*+c?\d)", ",", text)
    text = text[label.end() :] if (label := OWN_NAME.match(text)) else text
    text = PARENTS_APART.sub(r" c\1 c\2 ", text)
    if "⊢" in text and "{" not in text and len(text) < 1000:
        text = UNIT_PARENT.sub(lambda unit: _in_brackets(unit, vocabulary), text)
    if "{" in text or len(CLAUSE_OF_NUMBERS.findall(text)) == 1:
        text = PARENTS.sub(r" from c\1 c\2 ", text, count=1)
    references: list[Reference] = []
    loose: list[int] = []  # the literals of a resolvent that has no brackets
    word, first_parent = "", 0
    for piece in _pieces(with_clauses_in_braces(text), vocabulary):
        named = piece.is_bare and CLAUSE_NAME.fullmatch(piece.text)
        literal = vocabulary.literal(piece) if piece.kind == "name" else None
        wants_parent = sum(isinstance(each, int) for each in references) < 2 and len(references) < 3
        is_a_count = piece.is_bare and is_number(piece.text)
        if piece.kind in ("group", "empty"):
            references.append(vocabulary.clause(piece.text))
        elif literal and word in ("on", "pivot"):
            move.literal, word = literal, ""
        elif piece.is_bare and not literal and piece.text.casefold() == "empty":
            references.append(())
        elif piece.kind == "clause" or (is_a_count and (wants_parent or not (literal or piece.text == "0"))):
            references.append(int(piece.text))
        elif named and (wants_parent or not literal):
            references.append(int(named[2]))
        elif literal:
            loose.append(literal)
        elif _is_a_word(piece) or piece.text == "0":
            word = piece.text.casefold()
            first_parent = len(references) if word == "from" else first_parent
        elif piece.kind == "level":
            move.level = int(piece.text)
        elif piece.kind == "name":
            raise vocabulary.unknown(piece.text)
        elif piece.text not in SEPARATORS:
            raise not_a_clause(text)
    references = references[first_parent:] + references[:first_parent]
    if len(loose) == 1 and _is_the_pivot(text, references, statement):
        move.literal = loose.pop()
    references += [tuple(sorted(set(loose), key=abs))] if loose else []
    if sum(isinstance(each, int) for each in references) >= 2:
        references.sort(key=lambda each: isinstance(each, tuple))
    move.clauses = tuple(references)
    return move


def _in_brackets(unit: re.Match[str], vocabulary: Vocabulary) -> str:
    return f"{unit[1]} ({unit[2]}) " if vocabulary.literal(next(pieces(unit[2]))) else unit[0]


def _is_the_pivot(text: str, references: list[Reference], statement: Statement) -> bool:
    """A lone literal is the pivot in "resolve b c5 c6" and "{a ¬b} (5, 6, c)", and else a unit resolvent."""
    follows_the_verb = statement.starts_with_its_verb and next(pieces(text)).kind == "name"
    is_first = follows_the_verb and not re.match(r"(?i)\s*(?:c_?\{?)?\d|\s*from\b", text)
    return is_first or (len(references) > 2 and any(isinstance(each, tuple) for each in references))


def _pieces(text: str, vocabulary: Vocabulary) -> Iterator[Piece]:
    """Brackets that name clauses, as in Res(C5, C6) or (5, 6 on c), are opened. Others hold a clause."""
    for piece in pieces(text):
        inside = list(pieces(piece.text[1:-1])) if piece.kind == "group" and piece.text[0] != "{" else []
        names = [each for each in inside if each.kind == "name" and not vocabulary.literal(each)]
        has_references = any(_is_a_word(each) or CLAUSE_NAME.fullmatch(each.text) for each in names) or (
            any(each.text != "0" for each in names)
            and all(each.is_bare and is_number(each.text) for each in inside)
        )
        has_numbers = any(is_number(each.text) for each in inside[:1]) and not all(
            is_number(each.text) for each in inside
        )
        if has_references or has_numbers or sum(each.kind == "group" for each in inside) == 2:
            yield from _pieces(piece.text[1:-1], vocabulary)
        else:
            yield piece


def _is_a_word(piece: Piece) -> bool:
    return (
        piece.is_bare
        and piece.text != "0"
        and bool(FILLER.fullmatch(piece.text) or WORDS.fullmatch(piece.text))
    )
