"""Congruence closure. Each merge is an edge, so a class is a tree whose paths explain its equalities."""

from typing import NamedTuple

from ...basics.limits import Clock
from ...logic.atoms import FALSE_TERM, TRUE_TERM, Abstraction, Equation, Term
from ..interface import Event, Theory, View

MOST_TERMS_DRAWN = 30
LONGEST_TERM_DRAWN = 40
Signature = tuple[str, tuple[int, ...]]  # a function, and the class of each argument


class Pair(NamedTuple):
    """Two terms that are merged, or must differ. Without a literal, it is by congruence, or true ≠ false."""

    left: int
    right: int
    literal: int | None = None


class Merge(NamedTuple):
    pair: Pair
    absorbed: int  # the class that went into the other
    signatures: list[Signature]  # those that the merge entered


class Solver(Theory):
    def __init__(self, abstraction: Abstraction, clock: Clock) -> None:
        super().__init__(abstraction, clock)
        self._terms = terms = abstraction.terms
        self._class_of = list(range(len(terms)))  # a class goes by the number of one of its terms
        self._members = [[term.number] for term in terms]
        self._parents: list[list[Term]] = [[] for _ in terms]
        for term in terms:
            for argument in set(term.arguments):
                self._parents[argument].append(term)
        self._by_signature = {self._signature(term): term.number for term in terms if term.arguments}
        self._merges: list[Merge] = []
        self._edges: list[list[int]] = [[] for _ in terms]  # by term, its places in `_merges`
        self._apart = [Pair(TRUE_TERM.number, FALSE_TERM.number)]
        self._marks: list[tuple[int, int]] = []  # before each literal, the lengths of `_merges` and `_apart`

    def _signature(self, term: Term) -> Signature:
        return term.name, tuple(self._class_of[argument] for argument in term.arguments)

    def _equation(self, literal: int) -> Equation:
        meaning = self.abstraction.atoms[abs(literal)].meaning
        assert isinstance(meaning, Equation)
        return meaning

    def _are_equal(self, pair: Pair) -> bool:
        return self._class_of[pair.left] == self._class_of[pair.right]

    def assert_literal(self, literal: int) -> None:
        self._marks.append((len(self._merges), len(self._apart)))
        left, right = self._equation(literal)
        is_a_predicate, atom = right is TRUE_TERM, self.abstraction.text(literal)
        pair = Pair(left.number, (FALSE_TERM if is_a_predicate and literal < 0 else right).number, literal)
        if literal < 0 and not is_a_predicate:
            self._apart.append(pair)
            self.tell("apart", {"stressed": pair[:2]}, literal=literal, atom=atom)
        elif self._are_equal(pair):
            self.tell("merged", {"stressed": pair[:2]}, literal=literal, atom=atom)
        else:
            self._close(pair, atom)

    def _close(self, first: Pair, atom: str) -> None:
        waiting = [first]
        for pair in waiting:  # the list grows as it is read
            if not self._are_equal(pair):
                waiting += self._merge(pair)
                if not self.listener:
                    continue
                marks = {"stressed": pair[:2], "path": [len(self._merges) - 1]}
                facts = {"left": self._terms[pair.left].text, "right": self._terms[pair.right].text}
                if pair.literal:
                    self.tell("merge", marks, literal=pair.literal, atom=atom, **facts)
                else:
                    self.tell("congruence", marks, arguments=self._equal_arguments(pair), **facts)

    def _equal_arguments(self, pair: Pair) -> list[str]:
        arguments = zip(self._terms[pair.left].arguments, self._terms[pair.right].arguments, strict=True)
        return [
            f"{self._terms[a].text} = {self._terms[b].text}" for a, b in dict.fromkeys(arguments) if a != b
        ]

    def _merge(self, pair: Pair) -> list[Pair]:
        """Returns the pairs that this makes congruent."""
        classes = (self._class_of[term] for term in pair[:2])
        absorbed, kept = sorted(classes, key=lambda each: len(self._members[each]))
        for term in self._members[absorbed]:
            self._class_of[term] = kept
        self._members[kept] += self._members[absorbed]
        congruent, entered = [], []
        for parent in (parent for term in self._members[absorbed] for parent in self._parents[term]):
            if (signature := self._signature(parent)) in self._by_signature:
                congruent.append(Pair(self._by_signature[signature], parent.number))
            else:
                self._by_signature[signature] = parent.number
                entered.append(signature)
        for term in pair[:2]:
            self._edges[term].append(len(self._merges))
        self._merges.append(Merge(pair, absorbed, entered))
        return congruent

    def undo(self, kept: int) -> None:
        merge_count, apart_count = self._marks[kept]
        del self._marks[kept:], self._apart[apart_count:]
        while len(self._merges) > merge_count:
            pair, absorbed, signatures = self._merges.pop()
            for signature in signatures:
                del self._by_signature[signature]
            for term in pair[:2]:
                self._edges[term].pop()
            del self._members[self._class_of[absorbed]][-len(self._members[absorbed]) :]
            for term in self._members[absorbed]:
                self._class_of[term] = absorbed

    def check(self) -> bool:
        if any(map(self._are_equal, self._apart)):
            return False
        self.tell("classes", {})
        return True

    def _clash(self) -> Pair:
        return next(filter(self._are_equal, self._apart))

    def _path(self, start: int, end: int) -> list[tuple[int, int]]:
        """The merges from one term to another, each by its place, with the term that it leads to."""
        towards_end, reached = {end: (-1, end)}, [end]
        for term in reached:
            for place in self._edges[term]:
                left, right, _ = self._merges[place].pair
                if (other := left + right - term) not in towards_end:
                    towards_end[other] = (place, term)
                    reached.append(other)
        path = []
        while start != end:
            path.append(towards_end[start])
            start = path[-1][1]
        return path

    def _merges_behind(self, pair: Pair) -> list[int]:
        """Those on its path, and for each congruence among them, those that make the arguments equal."""
        found, waiting = dict[int, None](), [(pair.left, pair.right)]
        for start, end in waiting:
            self.clock.check()
            for place, _ in self._path(start, end):
                left, right, literal = self._merges[place].pair
                if place not in found and not literal:
                    waiting += zip(self._terms[left].arguments, self._terms[right].arguments, strict=True)
                found[place] = None
        return list(found)

    def explain(self) -> list[int]:
        pairs = [clash := self._clash(), *(self._merges[place].pair for place in self._merges_behind(clash))]
        return [pair.literal for pair in pairs if pair.literal]

    def values(self) -> list[tuple[str, str]]:
        """The elements are numbered from 0, one for each class."""
        elements: dict[int, str] = {}
        table: dict[str, str] = {}
        value = ["true", "false"]  # by term, as the tables alone give it
        for term in self._terms[len(value) :]:
            own = self._class_of[term.number]
            if term.sort == "Bool":
                element = "true" if own == self._class_of[TRUE_TERM.number] else "false"
            else:
                element = elements.setdefault(own, str(len(elements)))
            arguments = f"({', '.join(value[each] for each in term.arguments)})" if term.arguments else ""
            value.append(table.setdefault(term.name + arguments, element))
        for literal in self.asserted:
            left, right = self._equation(literal)
            if (value[left.number] == value[right.number]) != (literal > 0):
                raise AssertionError("The theory produced values that do not satisfy the atoms.")
        own_entries = (entry for entry in table.items() if entry[0] not in self.abstraction.fresh)
        return sorted(own_entries, key=lambda entry: ("(" in entry[0], entry[0]))

    def scene(self) -> View | None:
        texts = [term.text for term in self._terms]
        if len(texts) > MOST_TERMS_DRAWN + 2 or max(map(len, texts)) > LONGEST_TERM_DRAWN:
            return None
        return {"terms": texts, "has_predicates": any(term.sort == "Bool" for term in self._terms[2:])}

    def view(self) -> View:
        return {"merges": [merge.pair for merge in self._merges], "apart": self._apart[1:]}

    def contradiction(self) -> Event:
        clash = self._clash()
        chain = [clash.left, *(term for _, term in self._path(clash.left, clash.right))]
        facts = {"chain": " = ".join(self._terms[term].text for term in chain)}
        view = self.view() | {"clash": clash, "path": self._merges_behind(clash)}
        if not clash.literal:
            return Event("both-values", facts, view)
        return Event(
            "clash", facts | {"literal": clash.literal, "atom": self.abstraction.text(clash.literal)}, view
        )
