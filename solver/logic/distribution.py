"""CNF by distribution. Its size is counted first, so that a blow-up is never built.

Negations are pushed inward on the fly: the unit of work is a formula together with the value it must have.
"""

import functools
import itertools
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..basics.errors import TooLargeError
from ..basics.limits import MAX_CLAUSES, MAX_DISTRIBUTED_LITERALS
from .clauses import Clause
from .syntax import Formula, Op, join, negation

Signed = tuple[Formula, bool]
# The size of the CNF of a formula's negation, then of the formula: (clauses, literals, clauses, literals).
Sizes = tuple[int, int, int, int]
TOO_MANY = 10**12  # counts stop here, or a chain of ↔ would make them astronomical


class Size(NamedTuple):
    clauses: int
    literals: int


class Distribution:
    def __init__(self, roots: Sequence[Formula], numbers: Mapping[str, int], most: int = TOO_MANY) -> None:
        """Counting stops after the root that takes it past `most` clauses; `is_exact` then says so."""
        self._numbers = numbers
        self._expansions: dict[Signed, list[Signed]] = {}
        self._sizes: dict[Formula, Sizes] = {}
        clauses = literals = counted = 0
        while counted < len(roots) and clauses <= most:
            _, _, more_clauses, more_literals = self._measure(roots[counted])
            clauses, literals, counted = clauses + more_clauses, literals + more_literals, counted + 1
        self.size = Size(min(clauses, TOO_MANY), min(literals, TOO_MANY))
        self.is_exact = counted == len(roots) and TOO_MANY not in self.size

    def _measure(self, root: Formula) -> Sizes:
        sizes, waiting = self._sizes, [(root, _chained(root))]
        while waiting:
            node, operands = waiting[-1]
            if unknown := [(each, _chained(each)) for each in set(operands) if each not in sizes]:
                waiting += unknown
            else:
                count = _count_cached if len(operands) <= 8 else _count
                sizes[waiting.pop()[0]] = count(node.op, tuple(map(sizes.__getitem__, operands)))
        return sizes[root]

    def _split(self, node: Formula, value: bool) -> tuple[bool, list[Signed]]:
        """(True, parts) if the node has this value when all the parts hold; (False, parts) if any will do."""
        match node.op:
            case Op.NOT:
                return True, [(node.args[0], not value)]
            case Op.AND | Op.OR:
                return (node.op is Op.AND) == value, [(operand, value) for operand in node.args]
            case Op.IMPLIES:
                *premises, last = _chained(node)
                if value and all(premise.name for premise in set(premises)):
                    premises = list(dict.fromkeys(premises))  # they go into one clause
                return not value, [*((premise, not value) for premise in premises), (last, value)]
        if (node, value) not in self._expansions:
            halves = equivalence_clauses(*node.args, agree=(node.op is Op.IFF) == value)
            for half in halves:
                self._measure(half)
            self._expansions[node, value] = [(half, True) for half in halves]
        return True, self._expansions[node, value]

    def clauses(self, root: Formula) -> list[Clause]:
        """The root's clauses, without recursion. `done` holds the clauses of finished parts.

        A task in `waiting` is (formula, value), or (n, is_conjunction) to combine the last n of `done`.
        """
        waiting: list[Signed | tuple[int, bool]] = [(root, True)]
        done: list[list[Clause]] = []
        while waiting:
            item, flag = waiting.pop()
            if isinstance(item, int):
                parts = done[len(done) - item :]
                del done[len(done) - item :]
                done.append(_all_of(parts) if flag else _any_of(parts))
            elif item.op is Op.VARIABLE:
                done.append([(self._numbers[item.name] * (1 if flag else -1),)])
            elif not self._sizes[item][2 if flag else 0]:  # the part's CNF has no clauses
                done.append([])
            else:
                is_conjunction, signed = self._chain(item, flag)
                waiting += [(len(signed), is_conjunction), *reversed(signed)]
        return done[0]

    def _chain(self, node: Formula, value: bool) -> tuple[bool, list[Signed]]:
        """Like `_split`, but flattens nested parts of one kind: a ∧ (b ∧ c) has the three parts a, b, c."""
        is_conjunction, first = self._split(node, value)
        found, waiting = [], first[::-1]
        while waiting:
            node, value = waiting.pop()
            if node.op is not Op.VARIABLE:
                needs_all, parts = self._split(node, value)
                if needs_all == is_conjunction or node.op is Op.NOT:
                    waiting.extend(reversed(parts))
                    continue
            found.append((node, value))
        # A literal that comes again in one clause adds nothing to it.
        is_clause = not is_conjunction and all(node.name for node, _ in found)
        return is_conjunction, list(dict.fromkeys(found)) if is_clause else found


def equivalence_clauses(left: Formula, right: Formula, *, agree: bool) -> list[Formula]:
    """The two disjunctions that say that two formulas agree, or that they differ."""
    if agree:
        return [join(Op.OR, [negation(left), right]), join(Op.OR, [negation(right), left])]
    return [join(Op.OR, [left, right]), join(Op.OR, [negation(left), negation(right)])]


def _all_of(parts: list[list[Clause]]) -> list[Clause]:
    return list(itertools.chain.from_iterable(parts))


def _any_of(parts: list[list[Clause]]) -> list[Clause]:
    return [tuple(dict.fromkeys(itertools.chain.from_iterable(pick))) for pick in itertools.product(*parts)]


def _chained(node: Formula) -> Sequence[Formula]:
    """The node's operands. A chain of implications counts as one node: a → b → c gives a, b and c."""
    if node.op is not Op.IMPLIES:
        return node.args
    operands, implies = [], Op.IMPLIES  # a local name, since the enum lookup would dominate the loop
    while node.op is implies:
        premise, node = node.args
        operands.append(premise)
    return [*operands, node]


def _count(op: Op, operands: Sequence[Sizes]) -> Sizes:
    """A node's Sizes from those of its operands. A slice [:2] is the half for false, and [2:] for true."""
    if op is Op.VARIABLE:
        return 1, 1, 1, 1
    if op is Op.NOT:
        return _negated(operands[0])
    if op is Op.IFF or op is Op.XOR:
        false, true = [sizes[:2] for sizes in operands], [sizes[2:] for sizes in operands]
        agree = _size_of_all([_size_of_any([false[0], true[1]]), _size_of_any([true[0], false[1]])])
        differ = _size_of_all([_size_of_any(true), _size_of_any(false)])
        return (*differ, *agree) if op is Op.IFF else (*agree, *differ)
    if op is Op.IMPLIES:  # a → b → c is ¬a ∨ ¬b ∨ c
        repeated = [_repeated(op, _negated(sizes), times) for sizes, times in Counter(operands[:-1]).items()]
        repeated.append(operands[-1])
    else:
        repeated = [_repeated(op, sizes, times) for sizes, times in Counter(operands).items()]
    false, true = [sizes[:2] for sizes in repeated], [sizes[2:] for sizes in repeated]
    if op is Op.AND:
        return *_size_of_any(false), *_size_of_all(true)
    return *_size_of_all(false), *_size_of_any(true)


def _negated(sizes: Sizes) -> Sizes:
    return sizes[2:] + sizes[:2]


def _repeated(op: Op, sizes: Sizes, times: int) -> Sizes:
    """The Sizes of a chain of `times` operands that all have `sizes`. This makes long chains cheap."""
    summed, (clauses, literals) = (sizes[2:], sizes[:2]) if op is Op.AND else (sizes[:2], sizes[2:])
    others = clauses ** min(times - 1, 64)  # 2⁶⁴ is past TOO_MANY already
    all_, any_ = (summed[0] * times, summed[1] * times), (clauses * others, literals * others * times)
    return any_ + all_ if op is Op.AND else all_ + any_


# For nodes with few operands, whose sizes recur in a long formula. Wide nodes would only fill the cache.
_count_cached = functools.lru_cache(maxsize=256)(_count)


def blow_up(clauses: int, literals: int, *, is_exact: bool, room: int = MAX_CLAUSES) -> TooLargeError:
    if clauses > room:
        amount, limit, unit = clauses, MAX_CLAUSES, "clauses"
    else:
        amount, limit, unit = literals, MAX_DISTRIBUTED_LITERALS, "literals"
    return TooLargeError(
        f"Distribution would give {'' if is_exact else 'at least '}{amount:,} {unit}, and the "
        f"limit is {limit:,} {unit} in all. Use Tseitin's encoding (cnf: tseitin), which grows linearly.",
        suggestion={"cnf": "tseitin"},
    )


def _size_of_all(sizes: list[tuple[int, int]]) -> tuple[int, int]:
    clauses = literals = 0
    for more_clauses, more_literals in sizes:
        clauses += more_clauses
        literals += more_literals
    return min(clauses, TOO_MANY), min(literals, TOO_MANY)


def _size_of_any(sizes: list[tuple[int, int]]) -> tuple[int, int]:
    clauses, literals = 1, 0
    for more_clauses, more_literals in sizes:
        literals = literals * more_clauses + more_literals * clauses
        clauses *= more_clauses
        if literals > TOO_MANY or clauses > TOO_MANY:
            clauses, literals = min(clauses, TOO_MANY), min(literals, TOO_MANY)
    return clauses, literals
