"""A task to encode a problem. An answer is right if it has the lecturer's models over its variables."""

import contextlib
import itertools
import re

import msgspec
from msgspec import Struct

from ..basics.errors import InputError, TooLargeError, quote
from ..basics.limits import Clock
from ..basics.wording import listing
from ..logic.encoding import Family
from ..logic.problem import Problem
from ..logic.tseitin import helper_names
from ..reading.encodings.reader import read as read_as_an_encoding
from ..reading.encodings.variables import as_written
from ..reading.reader import read
from ..reading.source import Source
from .equivalence import Projection, UndecidedError, model_of_only
from .formats import SetTask

MOST_VARIABLES = 1000
MOST_LISTED = 40
MOST_CLAUSES_WITHOUT_HELPERS = 20_000
MESSAGES = {
    "right": "It has exactly the right models.",
    "allowed": "Your encoding wrongly allows this assignment, which is no solution",
    "forbidden": "Your encoding wrongly forbids this assignment, which is a solution",
    "undecided": "It has too many models, with helper variables, to be compared within the limits.",
}


class Judgement(Struct):
    verdict: str  # a key of MESSAGES
    message: str
    true: list[int] | None  # in a counter-example, the task's variables that are true
    notes: list[str]


class EncodingTask:
    def __init__(self, set_task: SetTask, clock: Clock) -> None:
        self._set_task = set_task
        if not set_task.words.strip():
            raise InputError("Say in words what is to be encoded.")
        self._answer = _read(set_task.formula, clock) if set_task.formula.strip() else None
        named = read_as_an_encoding(Source(set_task.variables, [])) if set_task.variables.strip() else None
        if not (known := self._answer or named):
            raise InputError("Give your own encoding.")
        known = named if named and set_task.is_for_students else known
        self.variables = (
            _named_among(known.own_variables, named.own_variables) if named else known.own_variables
        )
        if not 0 < len(self.variables) <= MOST_VARIABLES:
            raise InputError(f"A task to encode has from 1 to {MOST_VARIABLES:,} variables.")
        numbers = {name: number for number, name in enumerate(self.variables, 1)}
        renumbered = [0, *(numbers.get(name, 0) for name in known.variables)]
        families = (
            msgspec.structs.replace(each, variables=[renumbered[v] for v in each.variables])
            for each in known.families
        )
        self.families = [family for family in families if any(family.variables)]
        if self._answer and known is not self._answer:  # only clauses tell the edges of a colouring
            edges = {
                each.stem: each.edges
                for each in self._answer.families
                if each.axes in [f.axes for f in self.families]
            }
            self.families = [
                msgspec.structs.replace(each, edges=edges.get(each.stem)) for each in self.families
            ]
        self._written = dict(enumerate(self.variables, 1)) | {
            variable: as_written(family.stem, indices)
            for family in self.families
            for variable, indices in zip(family.variables, itertools.product(*family.axes), strict=True)
            if variable
        }

    def description(self) -> str:
        """The variables, for the student: "c[i,j] for i in {WA, NT}, j in 1..3"."""
        whole = [family for family in self.families if all(family.variables)]
        described = {variable for family in whole for variable in family.variables}
        others = [name for variable, name in self._written.items() if variable not in described]
        return "; ".join(filter(None, [*map(_in_ranges, whole), ", ".join(others)]))

    def for_students(self, *, with_feedback: bool) -> SetTask:
        """Feedback needs the lecturer's clauses. They go sorted, with no line, label or range of the text."""
        lines = []
        if with_feedback and self._answer:
            answer = Projection(self._answer, self.variables, Clock())
            helpers = helper_names(self.variables, answer.variable_count - answer.shared_count)
            names = self._written | dict(enumerate(helpers, len(self.variables) + 1))
            clauses = sorted({tuple(sorted(clause, key=abs)) for clause in answer.clauses})
            lines = [
                " | ".join("~" * (each < 0) + names[abs(each)] for each in clause) or "false"
                for clause in clauses
            ] or ["true"]
        variables = ", ".join(self._written.values())
        return msgspec.structs.replace(
            self._set_task, formula="\n".join(lines), variables=variables, is_for_students=True
        )

    def judge(self, work: str, clock: Clock, *, only_reads: bool = False) -> Judgement:
        """Raises InputError for a text that cannot be read."""
        student = _read(work, clock)
        notes = list(student.notes)
        if helpers := [name for name in student.own_variables if name not in set(self.variables)]:
            notes.append(
                f"Taken as your own helpers, since the task does not have them: {listing(helpers, 8)}."
            )
            if len(helpers) == len(student.own_variables):
                notes.append(f"You use none of the task's variables. Spell them so: {self.description()}.")
        if only_reads or not self._answer:
            return Judgement("read", "", None, notes)
        theirs, ours = (Projection(each, self.variables, clock) for each in (student, self._answer))
        verdict = "right"
        for fault, pair in (("allowed", (theirs, ours)), ("forbidden", (ours, theirs))):
            try:
                if (true := model_of_only(*pair)) is not None:
                    return Judgement(
                        fault, f"{MESSAGES[fault]}: {self._in_words(true)}.", sorted(true), notes
                    )
            except UndecidedError:
                verdict = "undecided"
        return Judgement(verdict, MESSAGES[verdict], None, notes)

    def _in_words(self, true: frozenset[int]) -> str:
        names = [self._written[variable] for variable in sorted(true)]
        if len(names) in (0, len(self.variables)):
            return f"every variable is {'true' if names else 'false'}"
        return f"only {listing(names, MOST_LISTED)} {'is' if len(names) == 1 else 'are'} true"


def _read(text: str, clock: Clock) -> Problem:
    """With no helpers of ours if that stays small, since it is then quick to compare."""
    problem = read(text, clock=clock)
    if problem.conclusion:
        raise InputError("An encoding has no conclusion. Leave out the ⊨.")
    with contextlib.suppress(TooLargeError):
        plain = (
            read(text, cardinality="pairwise", cnf="distribute", clock=clock)
            if problem.helper_count
            else problem
        )
        return plain if len(plain.clauses) <= MOST_CLAUSES_WITHOUT_HELPERS else problem
    return problem


def _named_among(variables: list[str], names: list[str]) -> list[str]:
    """A name stands for that variable, and for the family with that stem."""
    found: set[str] = set()
    for name in names:
        stem = re.compile(re.escape(name) + r"(?:[\d_].*)?")
        if not (members := [name] if name in variables else list(filter(stem.fullmatch, variables))):
            raise InputError(f"Your encoding has no variable or family {quote(name)}.")
        found.update(members)
    return [name for name in variables if name in found]


def _in_ranges(family: Family) -> str:
    def span(values: list[int | str]) -> str:
        numbers = [each for each in values if isinstance(each, int)]
        is_a_range = len(values) > 2 and numbers == values and numbers[-1] - numbers[0] == len(values) - 1
        return f"{values[0]}..{values[-1]}" if is_a_range else "{" + ", ".join(map(str, values)) + "}"

    indices = "ijk"[: len(family.axes)]
    ranges = ", ".join(f"{index} in {span(axis)}" for index, axis in zip(indices, family.axes, strict=True))
    return f"{as_written(family.stem, tuple(indices))} for {ranges}"
