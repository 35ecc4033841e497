"""The writer's own names for clauses, as in "R1 = Res(c7, c5) = {…}", and their own numbering."""

import re
from collections.abc import Collection

from ...logic.clauses import Clause, Names
from ..names import canonical
from .move import Move, Reference, with_whether_learned

LABEL = r"[^\W\d_]{1,2}(?:_?\{\d++\}|_?[\d₀-₉]++)?'*+"
DEFINITION = re.compile(rf"(?<![\w¬~!-])({LABEL})\s*+:?[=:]\s*+|\s(?:as|=)\s++({LABEL})\s*+$")
USE = re.compile(rf"(?<![\w¬~!-]){LABEL}(?![\w'])")
NUMBERED = re.compile(r"(?:c|cl|k|w|ω)([0-9]{1,9})", re.I)
# In "c6 + c10 = {}", the name before the = is a parent's.
BEFORE_A_PARENT = re.compile(r"(?:[+,⊗]|\b(?:and|with))\s*+$")
A_CLAUSE = re.compile(r"\{[^{}]*+\}|\([^()]*+\)")
LONGEST_LEAD = 200
NO_LABELS = ("dl", "on", "to", "is", "at", "by", "in", "up", "so")


class Labels:
    def __init__(self, names: Names, variables: Collection[str], given_count: int) -> None:
        self._names, self._variables, self._given_count = names, variables, given_count
        self._by_name: dict[str, str] = {}  # each as it is to be written in its place
        self._by_number: dict[int, Reference] = {}

    def __bool__(self) -> bool:
        return bool(self._by_name or self._by_number)

    def defined_in(self, text: str) -> tuple[str, str]:
        """The label that a text defines, if any, and the text without it. c3 is no label: it has a clause."""
        for found in DEFINITION.finditer(text) if "=" in text or ":" in text or " as " in text else ():
            label = canonical(found[1] or found[2])
            number = self.number_in(label)
            is_taken = label.rstrip("'") in self._variables or (number and number <= self._given_count)
            is_a_parent = found[1] and self._is_a_parent(label, text[: found.start()][-LONGEST_LEAD:])
            if not is_taken and not is_a_parent and label.lower() not in NO_LABELS:
                return label, f"{text[: found.start()]} {text[found.end() :]}".strip()
        return "", text

    def _is_a_parent(self, name: str, before: str) -> bool:
        """True of c6 in "c4 c6: □" and in "¬x c6: {…}", and not in "c4 c5 c6: □" or "we get c6: □"."""
        words = [
            canonical(word.lstrip("¬~!-")) for word in A_CLAUSE.sub(" c1 ", before).split() if word != "on"
        ]
        clauses = list(filter(self._names_a_clause, words))
        are_operands = bool(words) and all(word in clauses or word in self._variables for word in words)
        lacks_one = are_operands and len(clauses) < 2 and self._names_a_clause(name)
        return lacks_one or bool(BEFORE_A_PARENT.search(before[-9:]))

    def _names_a_clause(self, name: str) -> bool:
        return name in self._by_name or (name not in self._variables and self.number_in(name) is not None)

    @staticmethod
    def number_in(label: str) -> int | None:
        return int(found[1]) if (found := NUMBERED.fullmatch(label)) else None

    def bind(self, label: str, clause: Reference) -> None:
        if number := self.number_in(label):
            self._by_number[number] = clause
        else:
            self._by_name[label] = f"c{clause}" if isinstance(clause, int) else self._written(clause)

    def replaced_in(self, text: str) -> str:
        return (
            USE.sub(lambda use: self._by_name.get(canonical(use[0]), use[0]), text) if self._by_name else text
        )

    def meant_by(self, reference: Reference) -> Reference:
        return self._by_number.get(reference, reference) if isinstance(reference, int) else reference

    def _written(self, clause: Clause) -> str:
        return f"{{{' '.join(map(self._names.literal, clause))}}}"


def with_resolvents_numbered(moves: list[Move], given_count: int) -> list[Move]:
    """An analysis may give each resolvent the next number, as a resolution proof does. This writes them out.

    After four clauses: "resolve c3 c2 {u r}", "resolve c5 c4 {r}", "learn c6".
    """
    count = highest = given_count  # the clauses so far, as the run numbers them and as the writer does
    learned: dict[Reference, Reference] = {}  # by the writer's number
    analysis: list[Move] = []
    is_numbered = False
    for move, has_its_clause in with_whether_learned(moves):
        move.clauses = tuple(learned.get(each, each) for each in move.clauses) if learned else move.clauses
        numbers = [each for each in move.clauses if isinstance(each, int)]
        latest = next((each for each in numbers if each - len(analysis) in (count, highest)), 0)
        may_name_it = len(numbers) == 2 if move.kind == "resolve" else move.kind == "learn" and is_numbered
        if analysis and latest and may_name_it:
            resolvent = [each for each in analysis[-1].clauses[-1:] if isinstance(each, tuple)]
            move.clauses = (*resolvent, *(each for each in move.clauses if each != latest))
            is_numbered = True
            if move.kind == "learn":
                move.clauses, highest = move.clauses[-1:], latest
                learned.update((latest, each) for each in move.clauses)
        count += move.kind in ("learn", "lemma") or (move.kind == "backjump" and not has_its_clause)
        if move.kind == "resolve":
            analysis.append(move)
        elif "uip" not in move.kind:
            analysis, is_numbered = [], False
    return moves
