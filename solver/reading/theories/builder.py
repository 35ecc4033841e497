"""Builds terms, sums and formulas for both grammars. Each atom becomes a Boolean variable.

Its errors have no place in the text: the grammar that called it adds that.
"""

import itertools
from collections.abc import Sequence

from ...basics.errors import InputError, TooLargeError, quote
from ...basics.wording import plural
from ...logic.atoms import FALSE_TERM, TRUE_TERM, Atom, Constraint, Equation, Term
from ...logic.syntax import FALSE, TRUE, Formula, Op, join, opposite, variable
from . import sums
from .sums import Sum
from .symbols import INTEGERS, MIXED, NUMBERS, Symbol, quoted

MOST_ATOMS = 5_000
MOST_TERMS = 5_000
LONGEST_TERM = 2_000  # characters, with every `let` written out
MOST_WORK = 400_000  # operands
NO_DIFFERENCE = "This is not a difference, such as x − y ≤ 3. It needs the theory of linear real arithmetic."
Value = Formula | Term | Sum


class Builder:
    def __init__(self, theory: str | None, of_reals: str, number_sort: str = "Real") -> None:
        """Without a theory, the first symbol that needs one settles it. For reals that is `of_reals`."""
        self.theory, self._of_reals, self._number_sort = theory, of_reals, number_sort
        self.symbols: dict[str, Symbol] = {}  # those in use
        self.terms = {(term.name, term.arguments): term for term in (TRUE_TERM, FALSE_TERM)}
        self.atoms: dict[Formula, Atom] = {}
        self.booleans: dict[str, Formula] = {}
        self.definitions: list[Formula] = []  # of the fresh constants
        self.fresh: set[str] = set()
        self.taken: set[str] = set()  # names that a fresh constant must not have
        self._by_key: dict[object, Formula] = {}
        self._as_terms: dict[Formula, Term] = {TRUE: TRUE_TERM, FALSE: FALSE_TERM}
        self._work_left = MOST_WORK

    def spend(self, work: int) -> None:
        self._work_left -= work
        if self._work_left < 0:
            raise TooLargeError(
                f"Written out, this is over the limit of {MOST_WORK:,} symbols. Try a smaller one."
            )

    def sort_of(self, value: Value) -> str:
        if isinstance(value, Sum):
            return self._number_sort if not self.theory else "Int" if self.theory == "idl" else "Real"
        return value.sort if isinstance(value, Term) else "Bool"

    def formula(self, value: Value) -> Formula:
        if not isinstance(value, Formula):
            raise InputError(
                f"{quote(value.text)} is a term, and a formula must stand here. Compare it with another."
            )
        return value

    def sum(self, value: Value) -> Sum:
        if not isinstance(value, Sum):
            raise InputError(
                MIXED if isinstance(value, Term) else "This is a formula, and a number must stand here."
            )
        self.spend(1 + len(value.coefficients))
        return value

    def apply(self, symbol: Symbol, arguments: Sequence[Value] = ()) -> Value:
        if len(arguments) != len(symbol.arguments):
            raise InputError(f"{quote(symbol.name)} takes {plural(len(symbol.arguments), 'argument')}.")
        self._use(symbol)
        if symbol.sort in NUMBERS:
            return sums.unknown(symbol.name)
        if symbol.sort == "Bool" and not arguments:
            return self.booleans.setdefault(symbol.name, variable(symbol.name))
        for sort, argument in zip(symbol.arguments, arguments, strict=True):
            if self.sort_of(argument) != sort:
                raise InputError(f"{quote(symbol.name)} takes a {sort} here, not a {self.sort_of(argument)}.")
        term = self._term(symbol, list(map(self._as_argument, arguments)))
        if symbol.sort != "Bool":
            return term
        return self.atom(Equation(term, TRUE_TERM), term.text, f"¬{term.text}")

    def _use(self, symbol: Symbol) -> None:
        if symbol.name in self.symbols:
            return
        self.symbols[symbol.name] = symbol
        if symbol.arguments and {symbol.sort, *symbol.arguments} & {*NUMBERS}:
            raise InputError(MIXED)
        if symbol.arguments or symbol.sort != "Bool":
            needed = {"Int": "idl", "Real": self._of_reals}.get(symbol.sort, "euf")
            if self.theory not in (None, needed):
                raise InputError(MIXED)
            self.theory = needed
        if len(self.symbols) > MOST_TERMS:
            raise TooLargeError(
                f"The formula is over the limit of {MOST_TERMS:,} symbols. Try a smaller one."
            )

    def _term(self, symbol: Symbol, arguments: list[Term]) -> Term:
        key = symbol.name, tuple(each.number for each in arguments)
        if key not in self.terms:
            text, smtlib = symbol.name, quoted(symbol.name)
            if arguments:
                text += f"({', '.join(each.text for each in arguments)})"
                smtlib = f"({smtlib} {' '.join(each.smtlib for each in arguments)})"
            if len(text) > LONGEST_TERM or len(self.terms) > MOST_TERMS:
                limits = f"{MOST_TERMS:,} terms, each of up to {LONGEST_TERM:,} characters"
                raise TooLargeError(f"A formula may have up to {limits}. Try a smaller one.")
            self.terms[key] = Term(len(self.terms), *key, symbol.sort, text, smtlib)
        return self.terms[key]

    def _as_argument(self, value: Value) -> Term:
        """A formula becomes a Boolean term. The search must give it a value, so a clause asks for one."""
        if not isinstance(value, Formula):
            assert isinstance(value, Term)
            return value
        if value not in self._as_terms:
            meaning = self.atoms[value].meaning if value in self.atoms else None
            if isinstance(meaning, Equation) and meaning.right is TRUE_TERM:
                self._as_terms[value] = meaning.left
            elif value.name in self.booleans:
                self._as_terms[value] = term = self._term(self.symbols[value.name], [])
                self.atoms[value] = Atom(Equation(term, TRUE_TERM), term.text, f"¬{term.text}", term.smtlib)
            else:
                constant = self.formula(self._fresh("arg", "Bool"))
                self.definitions.append(join(Op.IFF, [constant, value]))
                self._as_terms[value] = self._as_argument(constant)
                return self._as_terms[value]
            self.definitions.append(join(Op.OR, [value, opposite(value)]))
        return self._as_terms[value]

    def _fresh(self, stem: str, sort: str) -> Value:
        names = (f"{stem}{number}" for number in itertools.count(len(self.fresh) + 1))
        self.fresh.add(
            name := next(each for each in names if each not in self.taken and each not in self.fresh)
        )
        return self.apply(Symbol(name, (), sort))

    def connect(self, op: Op, values: Sequence[Value]) -> Formula:
        """Chains of ∧ and of ∨ are made flat, so that what `let` shares is written out only once."""
        operands = list(map(self.formula, values))
        if op in (Op.AND, Op.OR):
            flat = [
                each for operand in operands for each in (operand.args if operand.op is op else [operand])
            ]
            self.spend(len(flat))
            operands = list(dict.fromkeys(flat))
        return join(op, operands) if operands else TRUE if op is Op.AND else FALSE

    def ite(self, condition: Value, then: Value, otherwise: Value) -> Value:
        """On terms it is a fresh constant, which equals one of the two."""
        test = self.formula(condition)
        self._require_one_sort(then, otherwise)
        if isinstance(then, Formula):
            return self._cases(test, then, otherwise)
        constant = self._fresh("ite", self.sort_of(then))
        self.definitions.append(
            self._cases(test, *(self.compare(constant, "=", each) for each in (then, otherwise)))
        )
        return constant

    def _cases(self, test: Formula, then: Value, otherwise: Value) -> Formula:
        clauses = [self.connect(Op.OR, [opposite(test), then]), self.connect(Op.OR, [test, otherwise])]
        return self.connect(Op.AND, clauses)

    def distinct(self, values: Sequence[Value]) -> Formula:
        self.spend(len(values) ** 2)
        return self.connect(Op.AND, [self.compare(a, "≠", b) for a, b in itertools.combinations(values, 2)])

    def _require_one_sort(self, left: Value, right: Value) -> None:
        if isinstance(left, Sum) != isinstance(right, Sum) and Term in (type(left), type(right)):
            raise InputError(MIXED)
        if self.sort_of(left) != self.sort_of(right):
            raise InputError(
                f"A {self.sort_of(left)} and a {self.sort_of(right)} stand where one sort is needed."
            )

    def compare(self, left: Value, relation: str, right: Value) -> Formula:
        if relation == "≠":
            return opposite(self.compare(left, "=", right))
        self._require_one_sort(left, right)
        if relation == "=" and isinstance(left, Formula):
            return self.connect(Op.IFF, [left, right])
        if relation == "=" and isinstance(left, Term) and isinstance(right, Term):
            return self.atom(
                Equation(left, right), f"{left.text} = {right.text}", f"{left.text} ≠ {right.text}"
            )
        left, right = self.sum(left), self.sum(right)
        constraint, text = sums.compared(left, relation, right), f"{left.text} {relation} {right.text}"
        if not constraint.coefficients:
            return TRUE if constraint.is_true_under({}) else FALSE
        if self.theory == "idl" and not sums.is_a_difference(constraint):
            raise InputError(INTEGERS)
        if self.theory == "rdl" and not sums.is_a_difference(constraint):
            raise InputError(NO_DIFFERENCE, suggestion={"theory": "lra"})
        return self.atom(constraint, text, f"{left.text} ≠ {right.text}" if relation == "=" else f"¬({text})")

    def atom(self, meaning: Equation | Constraint, text: str, negated: str) -> Formula:
        """Its variable, which gets a name once all atoms are known."""
        if (key := meaning.key) not in self._by_key:
            if len(self.atoms) >= MOST_ATOMS:
                raise TooLargeError(
                    f"The formula is over the limit of {MOST_ATOMS:,} atoms. Try a smaller one."
                )
            if isinstance(meaning, Constraint):
                smtlib = sums.in_smtlib(meaning)
            else:
                left, right = meaning
                smtlib = left.smtlib if right is TRUE_TERM else f"(= {left.smtlib} {right.smtlib})"
            self.spend(len(smtlib) // 10)
            self._by_key[key] = formula = variable("")
            self.atoms[formula] = Atom(meaning, text, negated, smtlib)
        return self._by_key[key]
