"""Atoms in a written run. Each is replaced by its Boolean name before the moves are read."""

import re
from collections.abc import Iterator

from ...basics.errors import InputError, quote
from ...logic.atoms import OPPOSITE, Constraint, Equation
from ...logic.clauses import Names
from ...logic.problem import Problem
from ...logic.syntax import Formula, Op
from ..source import ReadingOptions, Source
from .recognising import SHOWS_A_CALL, SHOWS_AN_ATOM
from .typed import Meaning, TheoryParser

# What follows the literal of a propagation or a decision: "by c3 @2".
REASON_AND_LEVEL = re.compile(r"(?:[ ,]++(?:(?:by|from|with) )?c\d++| *+@ ?\d++){1,2} *+$")
LONGEST_READ = 5_000


class AtomNames:
    def __init__(self, problem: Problem) -> None:
        assert problem.abstraction
        self._names, self._numbers = Names(problem.variables), problem.numbers
        self._options = ReadingOptions(theory=problem.abstraction.theory)
        meanings = {number: atom.meaning for number, atom in problem.abstraction.atoms.items()}
        opposites = {
            each._replace(relation=OPPOSITE[each.relation]): -number
            for number, each in meanings.items()
            if isinstance(each, Constraint) and each.relation != "="
        }
        own = {each: number for number, each in meanings.items()}
        self._as_written = dict([*opposites.items(), *own.items()])
        self._by_key = {each.key: literal for each, literal in (*opposites.items(), *own.items())}

    def _literal_for(self, meaning: Equation | Constraint) -> int | None:
        """x − y > 2 can be one atom turned round and another negated. The one with these sides is meant."""
        exact = self._as_written.get(meaning) if isinstance(meaning, Constraint) else None
        return exact or self._by_key.get(meaning.key)

    def in_place_of_atoms(self, text: str, *, is_a_clause: bool) -> str:
        """`text` is what follows a verb. Raises InputError for an atom that the formula does not have."""
        head = text[: tail.start()] if (tail := REASON_AND_LEVEL.search(text)) else text
        if len(text) > LONGEST_READ or not (SHOWS_AN_ATOM.search(head) or SHOWS_A_CALL.search(head)):
            return text
        source = Source(re.sub(r"^ *c\d+ *(?::?=|:)(?= *[({])", "", head), [], options=self._options)
        meaning = Meaning(source)
        try:
            nodes, _ = TheoryParser(source).statements()
            parts = nodes[0].parts if len(nodes) == 1 and nodes[0].kind == "braces" else nodes
            formulas = [each for part in parts for each in _disjuncts(meaning.formula(part), 1)]
        except InputError:
            return text  # it may be in Boolean names, as in "p1 = true"
        literals = []
        for node, sign in formulas:
            if node.op is not Op.VARIABLE:
                raise InputError(
                    "Write a clause here: atoms or their negations, with ∨ or commas between them."
                )
            atom = meaning.builder.atoms.get(node)
            if not (literal := self._literal_for(atom.meaning) if atom else self._numbers.get(node.name)):
                if atom and any(name in self._numbers for name in meaning.builder.symbols):
                    return text  # as in "p1 = 0"
                raise InputError(
                    f"{quote(atom.text if atom else node.name)} is no atom of the formula. Use only those."
                )
            literals.append(self._names.literal(sign * literal))
        named = " ".join(literals)
        return (f"{{{named}}}" if is_a_clause else named) + text[len(head) :]


def _disjuncts(formula: Formula, sign: int) -> Iterator[tuple[Formula, int]]:
    """With their signs. So a ∧ b → c and ¬(a ∧ b ∧ ¬c) are clauses too."""
    waiting = [(formula, sign)]
    while waiting:
        node, sign = waiting.pop()
        if node.op is Op.NOT:
            waiting.append((node.args[0], -sign))
        elif node.op is (Op.OR if sign > 0 else Op.AND):
            waiting += [(each, sign) for each in reversed(node.args)]
        elif node.op is Op.IMPLIES and sign > 0:
            waiting += [(node.args[1], 1), (node.args[0], -1)]
        else:
            yield node, sign
