"""From one statement to its moves."""

import contextlib
import re

from ...basics.errors import quote
from ...basics.limits import MAX_MOVES, too_many_moves
from .lines import Statement
from .move import Move, UnreadableError
from .pieces import Piece, pieces, plainly, with_clauses_in_braces
from .remarks import FILLER
from .vocabulary import Vocabulary, is_number

CLAUSE_NAME = re.compile(r"(c|cl|clause|k|w|ω)([0-9]{1,9})", re.I)
LEARNED_NAME = re.compile(
    r"(?i)(?>(?:\s*+(?:(?:the|this|we|new|conflict|clause|is)(?![\w'])(?!\s*+[∨|])|[:=]))*)\s*+"
    r"(?:(?P<name>(?:c|cl|k|w|ω)_?(?:\{\d+\}|[\d₀-₉]+))\s*(?P<sign>:?=|:|(?=[({\[])|))?"
)
# What comes before the last form in "¬(b ∧ ¬d) = ¬b ∨ d". The = of "b = 0" gives a value.
EARLIER_FORMS = re.compile(r"(?i).*[)}]\s*+[=≡](?![>=])\s*+(?!(?:[01tf]|true|false)\s*+$)(?=\S)")
TRAILING_LEVEL = re.compile(r"(?i)(?:@|\bat\s+level|\blevel)\s*([0-9]{1,9})\s*$")
VALUES = {"0": -1, "f": -1, "false": -1, "1": 1, "t": 1, "true": 1}
DIMACS_CLAUSE = re.compile(r"(?:-?[0-9]+\s+){2,}0\s*")
REASON_BY_NUMBER = re.compile(r"(?i)\b(?:reason|antecedent|clause)\s*[=:]\s*(?=[0-9])")
UIPS = ("uip", "first-uip")
WITH_A_LITERAL = ("", "decide", "given", "propagate", "pure", "backtrack", "backjump", "resolve", *UIPS)
WITH_CLAUSES = ("", "propagate", "conflict", "resolve", "forget")
IN_A_ROW = ("", "decide", "given", "propagate", "pure", "backtrack", "backjump")
EXAMPLES = (
    "decide p, propagate ¬q c3, conflict c4, backtrack, resolve q, learn {¬p r}, backjump, sat or unsat"
)


class StatementReader:
    def __init__(self, statement: Statement, vocabulary: Vocabulary) -> None:
        self._statement, self._vocabulary, self._kind = statement, vocabulary, statement.kind
        self._moves: list[Move] = []
        self._in_a_reason = False  # where further literals are those of a clause
        self._may_get_a_value = False
        self._begin()

    def moves(self) -> list[Move]:
        text = plainly(self._statement.rest.rstrip("!"))
        if self._kind == "learn":
            self._learned_clause(text)
        elif self._kind == "conflict" and DIMACS_CLAUSE.fullmatch(text):
            self._moves[0].clauses = (self._vocabulary.clause(text),)
        else:
            self._read(REASON_BY_NUMBER.sub("clause ", with_clauses_in_braces(text)))
        moves = self._moves
        if not self._kind:
            return [move for move in moves if move.literal or move.kind == "conflict"] or self._nothing()
        if self._kind in ("decide", "given", "pure", *UIPS) and not moves[0].literal:
            raise UnreadableError(f"Say which literal, as in “{self._kind} ¬p”.")
        if self._kind == "given":  # one level at the end is that of the whole row
            for move in moves:
                move.level = moves[-1].level if move.level is None else move.level
        return moves

    def _nothing(self) -> list[Move]:
        if self._moves[0].clauses:
            raise UnreadableError(f"Say what is done with this clause. A move looks like {EXAMPLES}.")
        return []  # an empty trail, or a heading such as "Level 2:"

    def _begin(self) -> Move:
        if len(self._moves) > MAX_MOVES:
            raise too_many_moves()
        self._moves.append(Move(self._kind or "assign", self._statement.line, self._statement.column))
        return self._moves[-1]

    def _read(self, text: str) -> None:
        for piece in pieces(text):
            move = self._moves[-1]
            if self._is_a_value(piece) and move.literal:
                move.literal *= VALUES[piece.text.casefold()]
            elif piece.kind == "name":
                self._name(piece, move)
            elif piece.kind == "level":
                move.level = int(piece.text)
                move.kind = "decide" if piece.is_marked and not self._kind else move.kind
            elif piece.kind == "clause":
                self._refer(move, int(piece.text))
            elif piece.kind == "group":
                self._group(piece.text, move)
            elif piece.kind == "other":
                raise UnreadableError(f"{quote(piece.text)} has no meaning in a move. # starts a comment.")
            elif self._kind == "resolve":  # here and below, the piece is ⊥ or the like
                move.clauses += ((),)
            elif move.literal and piece.text == "⊥" and not self._kind:
                self._begin().kind = "conflict"
            elif move.literal:
                raise UnreadableError(
                    f"{quote(piece.text)} has no place here. Write a false literal as ¬p or p = 0."
                )

    def _is_a_value(self, piece: Piece) -> bool:
        """As in "decide p false". After a number, though, 0 ends a line of DIMACS."""
        may, self._may_get_a_value = self._may_get_a_value, self._may_get_a_value and piece.kind == "group"
        word = piece.text.casefold()
        if not may or word not in VALUES or not (piece.is_bare or piece.kind == "empty"):
            return False
        return not (word == "1" and self._kind in ("propagate", "resolve")) and (
            word.isdigit() or not self._vocabulary.literal(piece)
        )

    def _name(self, piece: Piece, move: Move) -> None:
        kind, literal = self._kind, self._vocabulary.literal(piece)
        wants_literal = kind in WITH_A_LITERAL and not move.literal
        named = piece.is_bare and CLAUSE_NAME.fullmatch(piece.text)
        is_a_count = piece.is_bare and is_number(piece.text)
        if kind == "backjump" and is_a_count:
            move.level = int(piece.text)
        elif kind in ("sat", "unsat") and (literal or piece.text == "0"):
            move.clauses += ((literal,),) if literal else ()  # a model, to be checked
        elif kind and kind in WITH_CLAUSES and is_a_count and not wants_literal:
            move.clauses += (int(piece.text),) if piece.text != "0" else ()
        elif (
            named
            and kind in (*WITH_CLAUSES, "backtrack")
            and (not literal or (kind and named[1] == "c" and not wants_literal))
        ):
            self._refer(move, int(named[2]))
        elif (
            literal
            and not wants_literal
            and (self._in_a_reason or kind == "conflict")
            and kind in WITH_CLAUSES
        ):
            *others, last = (
                move.clauses if move.clauses and isinstance(move.clauses[-1], tuple) else (*move.clauses, ())
            )
            move.clauses = (*others, (*last, literal) if isinstance(last, tuple) else last)
        elif literal and (wants_literal or kind in IN_A_ROW):
            self._literal(literal, piece, move if wants_literal else self._begin())
        elif piece.is_bare and (filler := FILLER.fullmatch(piece.text)):
            self._in_a_reason |= bool(filler["reason"]) and not wants_literal
        elif not literal and (piece.is_marked or (kind in ("decide", "given") and wants_literal)):
            self._literal(self._vocabulary.admit(piece), piece, move if wants_literal else self._begin())
        else:
            raise self._stray(piece, literal)

    def _literal(self, literal: int, piece: Piece, move: Move) -> None:
        move.literal = literal
        self._may_get_a_value = piece.is_bare and not is_number(piece.text)
        if piece.is_marked and not self._kind:
            move.kind = "decide"

    def _refer(self, move: Move, number: int) -> None:
        if self._kind == "backtrack":  # "backtrack, c3" names the conflict that causes it
            self._moves.insert(-1, Move("conflict", move.line, move.column, clauses=(number,)))
            return
        if self._kind not in WITH_CLAUSES:
            raise UnreadableError(f"The move {self._kind} takes no clause. Leave out c{number}.")
        move.clauses += (number,)
        self._in_a_reason = False

    def _group(self, text: str, move: Move) -> None:
        """Brackets hold a clause, or else more of the move, as in propagate(p, c3)."""
        if self._may_get_a_value and text[1:-1].strip().casefold() in ("true", "false"):
            self._read(text[1:-1])
            return
        self._may_get_a_value = False
        if self._kind == "resolve" and text[0] == "(" and "{" in text.replace("_{", ""):  # Res({a b}, c3)
            self._read(text[1:-1])
            return
        if self._kind in ("propagate", "conflict", "resolve", "forget") or (move.literal and text[0] == "{"):
            self._in_a_reason = False
            if text[0] == "{" and not CLAUSE_NAME.fullmatch(text[1:-1]):
                move.clauses += (self._vocabulary.clause(text),)
                return
            with contextlib.suppress(UnreadableError):
                clause = self._vocabulary.clause(text)
                is_one_part = len(clause) < 2 and (
                    self._kind == "propagate" or not (move.literal or move.clauses)
                )
                if not is_one_part or (self._kind in ("conflict", "forget") and not is_number(text[1:-1])):
                    move.clauses += (clause,) if clause or self._kind == "resolve" else ()
                    return
        self._read(text[1:-1])

    def _learned_clause(self, text: str) -> None:
        move = self._moves[0]
        if text.count("@") < 2 and (level := TRAILING_LEVEL.search(text)):
            move.level, text = int(level[1]), text[: level.start()]
        head = LEARNED_NAME.match(text)
        name = next(pieces(head["name"])) if head and head["name"] else None
        rest = text[head.end() :].strip() if head else text
        if (
            head
            and name
            and (head["sign"] or rest[:1] in ("(", "{", "[") or not self._vocabulary.literal(name))
        ):
            move.clauses = (int(re.sub(r"\D", "", name.text)[:9]),)
        elif head and name:
            rest = text[head.start("name") :].strip()
        rest = rest[earlier.end() :] if (earlier := EARLIER_FORMS.match(rest)) else rest
        if rest := rest.rstrip("."):
            move.clauses += (self._vocabulary.clause(rest),)

    def _stray(self, piece: Piece, literal: int) -> UnreadableError:
        word = quote(piece.text)
        if literal:
            advice = (
                "Put a clause in braces, as in {a ¬b}." if self._kind in WITH_CLAUSES else "Leave it out."
            )
            return UnreadableError(f"The move {self._kind} has no place for the literal {word}. {advice}")
        if not self._kind and not self._moves[0].literal and piece.is_bare:
            return UnreadableError(f"{word} is no move and no variable. A move looks like {EXAMPLES}.")
        return self._vocabulary.unknown(piece.text)
