"""From a formula to clauses. Each conjunct that is a clause already stays exactly as written."""

from dataclasses import dataclass, field

from ..basics.errors import TooLargeError
from ..basics.limits import (
    MAX_CLAUSES,
    MAX_DISTRIBUTED_LITERALS,
    MAX_VARIABLES,
    too_many_clauses,
)
from .clauses import Clause
from .distribution import Distribution, blow_up
from .syntax import Formula, Op, operands
from .tseitin import Definition, Tseitin


@dataclass
class Cnf:
    clauses: list[Clause]
    counts: list[int]  # of the clauses of each conjunct
    conversion: str = "none"  # or "distribute" or "tseitin"
    definitions: list[Definition] = field(default_factory=list)


def to_cnf(formula: Formula, variables: list[str], method: str) -> Cnf:
    numbers = {name: number for number, name in enumerate(variables, 1)}
    conjuncts = operands(Op.AND, formula)
    if len(conjuncts) > MAX_CLAUSES:
        raise too_many_clauses()
    written = [as_clause(conjunct, numbers) for conjunct in conjuncts]
    rest = [conjunct for conjunct, clause in zip(conjuncts, written, strict=True) if clause is None]
    if not rest:
        return Cnf([clause for clause in written if clause is not None], [1] * len(written))
    encoder = _pick_encoder(rest, numbers, method, MAX_CLAUSES - (len(written) - len(rest)))
    pairs = zip(conjuncts, written, strict=True)
    groups = [encoder.clauses(conjunct) if clause is None else [clause] for conjunct, clause in pairs]
    clauses, counts = [clause for group in groups for clause in group], list(map(len, groups))
    if isinstance(encoder, Tseitin):
        return Cnf(clauses, counts, "tseitin", encoder.definitions)
    return Cnf(clauses, counts, "distribute")


def as_clause(formula: Formula, numbers: dict[str, int]) -> Clause | None:
    literals, waiting = [], [formula]
    while waiting:
        node = waiting.pop()
        if node.name:
            literals.append(numbers[node.name])
        elif len(node.args) == 1 and node.args[0].name:  # only ¬ has a single operand
            literals.append(-numbers[node.args[0].name])
        elif node.op is Op.OR:
            waiting += reversed(node.args)
        else:
            return None
    return tuple(dict.fromkeys(literals))


def _pick_encoder(
    roots: list[Formula], numbers: dict[str, int], method: str, room: int
) -> Distribution | Tseitin:
    """The encoder that `method` names; for "auto", the one with fewer clauses. `room` clauses may be made."""
    distribution = None if method == "tseitin" else Distribution(roots, numbers, most=room)
    if distribution:
        count, literals = distribution.size
        if count > room or literals > MAX_DISTRIBUTED_LITERALS:
            if method == "distribute":
                raise blow_up(count, literals, is_exact=distribution.is_exact, room=room)
            distribution = None
        elif method == "distribute" or count <= len(roots):  # Tseitin has a clause for each root, and more
            return distribution
    tseitin = Tseitin(roots, numbers)
    if distribution and (distribution.size.clauses <= tseitin.clause_count or not tseitin.fits):
        return distribution
    if tseitin.clause_count > room or not tseitin.fits:
        raise too_large_as_cnf(has_too_many_clauses=tseitin.clause_count > room)
    return tseitin


def too_large_as_cnf(*, has_too_many_clauses: bool) -> TooLargeError:
    if has_too_many_clauses:
        return TooLargeError(
            f"As CNF, the formula is over the limit of {MAX_CLAUSES:,} clauses. Try a smaller one."
        )
    return TooLargeError(
        f"With Tseitin's helper variables, the formula is over the limit of {MAX_VARIABLES:,} variables. "
        "Try a smaller one."
    )
