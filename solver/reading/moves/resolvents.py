"""A line of a resolution proof: two clauses and their resolvent, in any order that shows which is which."""

import re

from .lines import Statement
from .move import Move, Reference
from .pieces import pieces, plainly, with_clauses_in_braces
from .statement import CLAUSE_NAME, FILLER
from .vocabulary import Vocabulary, is_number, not_a_clause

OWN_NAME = re.compile(r"(?i)\s*c_?\{?[0-9]+\}?\s*(?::?=|:)")
PARENTS = re.compile(r"(?i)[(\[]\s*(c?[0-9]+)\s*,\s*(c?[0-9]+)\s*[)\]]\s*$")


def resolution_move(statement: Statement, vocabulary: Vocabulary) -> Move:
    move = Move("resolve", statement.line, statement.column)
    text = plainly(statement.rest)
    text = text[label.end() :] if (label := OWN_NAME.match(text)) else text
    if (parents := PARENTS.search(text)) and (parents[1][0] in "cC" or "{" in text or not parents.start()):
        text = f"{text[: parents.start()]} from {parents[1]} {parents[2]}"
    references: list[Reference] = []
    loose: list[int] = []
    word = ""
    for piece in pieces(with_clauses_in_braces(text)):
        named = piece.is_bare and CLAUSE_NAME.fullmatch(piece.text)
        literal = vocabulary.literal(piece) if piece.kind == "name" else 0
        wants_parent = sum(isinstance(each, int) for each in references) < 2 and len(references) < 3
        if piece.kind in ("group", "empty"):
            references.append(vocabulary.clause(piece.text))
        elif literal and word == "on":
            move.literal, word = literal, ""
        elif piece.kind == "clause" or (wants_parent and piece.is_bare and is_number(piece.text)):
            references.append(int(piece.text))
        elif named and (wants_parent or not literal):
            references.append(int(named[2]))
        elif literal and not references and statement.kind:
            move.literal = literal
        elif literal:
            loose.append(literal)
        elif piece.is_bare and FILLER.fullmatch(piece.text):
            word = piece.text.casefold()
        elif piece.kind == "level":
            move.level = int(piece.text)
        else:
            raise vocabulary.unknown(piece.text) if piece.kind == "name" else not_a_clause(text)
    references += [tuple(loose)] if loose else []
    if sum(isinstance(each, int) for each in references) >= 2:
        references.sort(key=lambda each: isinstance(each, tuple))
    move.clauses = tuple(references)
    return move
