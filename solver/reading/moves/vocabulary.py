"""The literals and clauses of one formula, from the ways in which they are written."""

import re
from collections import Counter
from collections.abc import Collection

from ...basics.errors import InputError, quote
from ...basics.wording import listing
from ...logic.clauses import Clause, Names
from ...logic.problem import Problem
from ..names import numbered
from ..reader import read
from .move import UnreadableError
from .pieces import Piece, pieces

NEEDS_THE_GRAMMAR = re.compile(
    r"[→⇒⊃>∧&]|\\(?:to|[Rr]ightarrow|implies|land|wedge)\b|(?i:\b(?:and|implies)\b)"
)
LONGEST_FOR_THE_GRAMMAR = 1000


class Vocabulary:
    def __init__(self, problem: Problem, *, admitted: Collection[str] = (), may_grow: bool = False) -> None:
        """`may_grow` lets a decision bring a new variable. A second reading gets those as `admitted`."""
        self.new_variables: set[str] = set()
        self._admitted, self._may_grow = admitted, may_grow
        self.variables, self._numbers = problem.variables, problem.numbers
        folded = Counter(name.casefold() for name in problem.variables)
        self._in_any_case = {
            name.casefold(): number for name, number in self._numbers.items() if folded[name.casefold()] == 1
        }
        # Over p1, p4 and p5, the number 4 is p4. Otherwise a number is a variable's place, as in DIMACS.
        own = problem.own_variables
        stems = {name.rstrip("0123456789") if name[-1].isdigit() else "" for name in own}
        self._stem = stems.pop() if len(stems) == 1 else ""
        self._counts_places = not self._stem or own == [self._stem + name[1:] for name in numbered(len(own))]
        self._words: dict[str, int] = {}  # those met in clauses so far

    def literal(self, piece: Piece) -> int:
        """0 if the formula has no such variable."""
        name = piece.text
        if is_number(name):
            place = int(name) if self._counts_places and int(name) <= len(self.variables) else 0
            return piece.sign * self._numbers.get(self._name_for(piece), place)
        return piece.sign * (self._numbers.get(name) or self._in_any_case.get(name.casefold(), 0))

    def admit(self, piece: Piece) -> int:
        """A decided variable need occur in no clause. It gets its number in a second reading."""
        if not (name := self._name_for(piece)) or not self._may_grow:
            raise self.unknown(piece.text)
        self.new_variables.add(name)
        return len(self.variables) + 1

    def _name_for(self, piece: Piece) -> str:
        """What the variable would be called; empty if it cannot be one."""
        if is_number(piece.text):
            return f"{self._stem}{int(piece.text)}" if self._stem and int(piece.text) else ""
        return piece.text if re.fullmatch(r"[^\W\d_][\w.]{0,99}", piece.text) else ""

    def unknown(self, name: str) -> UnreadableError:
        names = [each for each in self.variables if each not in self._admitted]
        known = f"Its variables are {listing(names, 8)}." if names else "It has none."
        return UnreadableError(f"The formula has no variable {quote(name)}. {known}")

    def clause(self, text: str) -> Clause:
        inner = text[1:-1] if text[:1] + text[-1:] in ("{}", "()", "[]") else text
        if (familiar := self.familiar_clause(inner)) is not None:
            return familiar
        found = self._by_the_grammar(text) if NEEDS_THE_GRAMMAR.search(text) else self._listed(text)
        self._remember(_words_in(inner), found)
        return tuple(sorted(set(found), key=abs))

    def familiar_clause(self, inner: str) -> Clause | None:
        """From what stands between its brackets, if each word of that has been read before."""
        try:
            return tuple(sorted(set(map(self._words.__getitem__, _words_in(inner))), key=abs))
        except KeyError:
            return None

    def _remember(self, words: list[str], literals: list[int]) -> None:
        if len(words) == len(literals):
            plain = (
                each for each in zip(words, literals, strict=True) if re.fullmatch(r"[-¬~!]?\w+", each[0])
            )
            self._words.update(
                (word, literal) for word, literal in plain if self.literal(next(pieces(word))) == literal
            )

    def _listed(self, text: str) -> list[int]:
        literals = []
        for piece in pieces(text):
            if piece.kind == "group":
                literals += self._listed(piece.text[1:-1])
            elif piece.kind == "name" and (literal := self.literal(piece)):
                literals.append(literal)
            elif piece.kind == "name" and not (piece.is_bare and piece.text.casefold() in ("0", "or", "v")):
                raise self.unknown(piece.text)
            elif piece.kind not in ("name", "empty", "level"):
                raise not_a_clause(text)
        return literals

    def _by_the_grammar(self, text: str) -> list[int]:
        try:
            problem = read(text, cnf="distribute") if len(text) <= LONGEST_FOR_THE_GRAMMAR else None
        except InputError:
            problem = None
        if not problem or len(problem.clauses) != 1 or problem.notes:
            raise not_a_clause(text)
        return self._listed(Names(problem.variables).disjunction(problem.clauses[0]))


def _words_in(clause: str) -> list[str]:
    return clause.replace(",", " ").replace("∨", " ").replace("|", " ").removesuffix(" 0").split()


def is_number(name: str) -> bool:
    return name.isascii() and name.isdigit() and len(name) <= 9


def not_a_clause(text: str) -> UnreadableError:
    return UnreadableError(f"{quote(text)} is not one clause. Write its literals, as in {{a ¬b}}.")
