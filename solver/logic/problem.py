"""A formula as read: the user's question, and the clauses that answer it."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from .atoms import Abstraction
from .clauses import Clause
from .cnf import to_cnf
from .encoding import Encoding, Family
from .syntax import Formula, Op, bottom_up, join, negation, opposite, variable
from .tseitin import Definition, helper_names


@dataclass
class Problem:
    variables: list[str]  # the user's own, then any auxiliaries, then Tseitin's helpers
    clauses: list[Clause] = field(default_factory=list)
    question: str = "satisfiable"
    notes: list[str] = field(default_factory=list)
    definitions: list[Definition] = field(default_factory=list)
    conversion: str = "none"  # or "distribute" or "tseitin"
    premises: list[Formula] | None = None  # None for DIMACS that is solved as it stands
    conclusion: Formula | None = None
    warning: str = ""  # added to the verdict if the reader may have misread the text
    understood: str = ""  # the text in the strict notation, if that was asked for
    is_strict: bool = False  # a strict grammar of its own has read and converted it, with no guess
    auxiliaries: int = 0  # helper variables that the formula itself has, such as those of a counter
    encoding: Encoding | None = None
    families: list[Family] = field(default_factory=list)
    abstraction: Abstraction | None = None  # under a theory, what the variables stand for
    theories: list[str] = field(default_factory=list)  # those to offer in place of this reading

    @property
    def helper_count(self) -> int:
        return self.auxiliaries + len(self.definitions)

    @property
    def own_variables(self) -> list[str]:
        return self.variables[: len(self.variables) - self.helper_count]

    @property
    def variables_before_conversion(self) -> list[str]:
        return self.variables[: len(self.variables) - len(self.definitions)]

    def add_auxiliaries(self, auxiliaries: list[Formula]) -> None:
        """Gives these variables their names."""
        names = helper_names(self.variables, len(auxiliaries), letters="shug")
        for auxiliary, name in zip(auxiliaries, names, strict=True):
            auxiliary.name = name
        self.variables, self.auxiliaries = self.variables + names, len(names)

    def convert(self, question: str, cnf: str) -> list[int]:
        """Sets the question and the clauses. Returns how many clauses each conjunct of the target gives."""
        self.question = "valid" if self.conclusion else question
        if self.premises is None:
            if question == "satisfiable":  # the clauses stay as they are
                return [1] * len(self.clauses)
            self.premises = as_formulas(self.clauses, self.variables)
        converted = to_cnf(self.target, self.variables, cnf)
        self.clauses, self.conversion = converted.clauses, converted.conversion
        self.definitions = converted.definitions
        self.variables = self.variables + helper_names(self.variables, len(converted.definitions))
        return converted.counts

    @property
    def is_entailment(self) -> bool:
        return self.conclusion is not None and bool(self.premises)

    @cached_property
    def formula(self) -> Formula:
        """The formula as typed. Premises and a conclusion make an implication."""
        if self.premises is None:
            return join(Op.AND, as_formulas(self.clauses, self.variables))
        typed = join(Op.AND, self.premises)
        if self.conclusion is None:
            return typed
        return join(Op.IMPLIES, [typed, self.conclusion]) if self.premises else self.conclusion

    @property
    def target(self) -> Formula:
        """The formula whose satisfiability answers the question."""
        negated = opposite if self.is_strict else negation
        if self.premises and self.conclusion:
            return join(Op.AND, [*self.premises, negated(self.conclusion)])
        return negated(self.formula) if self.question == "valid" else self.formula

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {name: number for number, name in enumerate(self.variables, 1)}

    def over(self, own_variables: list[str]) -> "Problem":
        """The same problem with more variables, which no clause mentions."""
        variables = own_variables + helper_names(own_variables, self.helper_count)
        numbers = {name: number for number, name in enumerate(own_variables, 1)}
        # new[literal] is the renumbered literal. Negative literals index the list from its end.
        new = [0, *map(numbers.__getitem__, self.own_variables), *range(len(numbers) + 1, len(variables) + 1)]
        new += [-number for number in reversed(new[1:])]
        clauses = [tuple(new[literal] for literal in clause) for clause in self.clauses]
        definitions = [
            Definition(new[each.helper], each.subformula, tuple(new[operand] for operand in each.operands))
            for each in self.definitions
        ]
        return replace(self, variables=variables, clauses=clauses, definitions=definitions)

    def written_variables(self) -> list[int]:
        """The variables that occur in the text. DIMACS can declare x2 and use only x1 and x3."""
        if self.premises is None:
            return sorted({abs(literal) for clause in self.clauses for literal in clause})
        return sorted({self.numbers[node.name] for node in bottom_up(self.formula) if node.name})


def as_formulas(clauses: Iterable[Clause], variables: list[str]) -> list[Formula]:
    nodes = {number: variable(name) for number, name in enumerate(variables, 1)}
    nodes |= {-number: negation(node) for number, node in nodes.items()}
    return [join(Op.OR, map(nodes.__getitem__, clause)) for clause in clauses]


def atom_lines(problem: Problem) -> list[str]:
    """What each Boolean name stands for, as in "p1 : f(a) = b"."""
    atoms = problem.abstraction.atoms if problem.abstraction else {}
    return [f"{problem.variables[number - 1]} : {atom.text}" for number, atom in atoms.items()]
