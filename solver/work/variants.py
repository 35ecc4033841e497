"""A student's own variant of a task: the same clauses under other names, signs and order.

Only what no convention of the task looks at is changed, so every variant has the same runs, move for move.
Hand-ins are marked against variants that are made again, so what this file gives must never change.
"""

import contextlib
import hashlib
import json
from collections.abc import Iterator
from typing import Any

import msgspec

from ..basics.errors import InputError
from ..basics.limits import Clock
from ..basics.randomness import SeededRandom
from ..logic.atoms import Abstraction
from ..logic.clauses import Clause, Names
from ..logic.problem import atom_lines
from ..methods.interface import Document, ExportRequest
from ..methods.registry import METHODS
from ..methods.scripts import moves_in
from ..reading.moves.move import Move
from ..reading.reader import read
from .checking import progress_on, task_and_terms
from .formats import Assignment, SetTask, student_id

LETTERS = "abdeghkmnpqrsuwxyz"  # without those that are hard to read, or look like a clause or a sign
MOST_LETTERS = 14
MOST_CLAUSES = 200


def _version(task: SetTask, content: object) -> str:
    """Such as "4-9f2c07aa": the task's key, and a digest of all that a student sees of it."""
    return f"{task.key}-{hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:8]}"


class OriginalToEncode:
    """It has no variants."""

    understood = ""

    def __init__(self, set_task: SetTask, clock: Clock) -> None:
        from .encoding_tasks import EncodingTask  # imported late: it loads the grammar of encodings

        self.set_task, self.task = set_task, EncodingTask(set_task, clock)
        self.version = _version(set_task, [set_task.words.split(), self.task.variables])

    def variant(self, _seed: str) -> SetTask:
        return self.set_task


class Original:
    """A task to do by hand, as the lecturer set it. Making it checks that work on it could be marked."""

    def __init__(self, set_task: SetTask, clock: Clock, *, is_varied: bool) -> None:
        self.set_task, self._is_varied = set_task, is_varied
        self._task, terms = task_and_terms(set_task.formula, set_task.options, clock, set_task.understood)
        if len(self._task.problem.clauses) > MOST_CLAUSES:
            raise InputError(f"A task to do by hand has up to {MOST_CLAUSES} clauses.")
        self._script = self._script_in_full(clock)
        progress_on(*task_and_terms(set_task.formula, set_task.options, clock, set_task.understood), "")
        problem = self._task.problem
        self.understood = problem.understood
        content = [problem.variables, problem.clauses, set_task.options, is_varied]
        self.version = _version(set_task, content + atom_lines(problem))
        named = terms.named
        looks_at_signs = named.get("heuristic", "ordered") != "ordered" or "polarity" in named
        self._keeps_signs = looks_at_signs or named.get("propagation") == "by-variable"
        self._keeps_order = (
            bool(named.keys() & {"heuristic", "order"}) or named.get("propagation") == "by-variable"
        )
        self._keeps_clauses = named.get("propagation") in ("textbook", "fifo", "by-variable")

    def _script_in_full(self, clock: Clock) -> list[Move]:
        """With nothing left to fill in, since that goes by the order of the clauses."""
        if not getattr(self._task.options, "script", ""):
            return []
        run = progress_on(
            *task_and_terms(self.set_task.formula, self.set_task.options, clock, self.set_task.understood), ""
        )["run"]
        writer = METHODS[run.options.algorithm].exports["moves"]
        assert isinstance(writer, Document)
        return moves_in(writer.write(ExportRequest("", self._task.problem, run, "txt")), self._task)

    def variant(self, seed: str) -> SetTask:
        if not self._is_varied:
            return self.set_task
        rng = SeededRandom(int.from_bytes(hashlib.sha256(seed.encode()).digest()[:8]))
        problem = self._task.problem
        if problem.abstraction:
            return self._shuffled_with_its_atoms(rng)
        count = len(problem.variables)
        pool = (
            list(LETTERS) if count <= MOST_LETTERS else [f"x{number}" for number in range(1, 2 * count + 1)]
        )
        names = Names([pool[index] for index in sorted(rng.sample(range(len(pool)), count))])
        places = list(range(1, count + 1)) if self._keeps_order else rng.sample(range(1, count + 1), count)
        new = [0, *(place * (1 if self._keeps_signs else rng.sign()) for place in places)]
        new += [-literal for literal in reversed(new[1:])]
        numbers = range(1, len(problem.clauses) + 1)
        order = list(numbers) if self._keeps_clauses else rng.sample(numbers, len(numbers))

        def literals(clause: Clause) -> list[str]:
            return [names.literal(literal) for literal in sorted((new[each] for each in clause), key=abs)]

        def reference(clause: int | Clause) -> str:
            if isinstance(clause, tuple):
                return f"{{{' '.join(literals(clause))}}}"
            return f"c{order.index(clause) + 1 if clause in numbers else clause}"

        def line(move: Move) -> str:
            level = [] if move.level is None else [f"@{move.level}"]
            return " ".join(
                [
                    move.kind,
                    *literals((move.literal,) if move.literal else ()),
                    *map(reference, move.clauses),
                    *level,
                ]
            )

        options: dict[str, Any] = {
            k: v for k, v in self.set_task.options.items() if k not in ("question", "cnf")
        }
        for name in options.keys() & {"order", "decisions"} & set(self._task.options.__struct_fields__):
            listed = [new[self._task.literal(name, each)] for each in getattr(self._task.options, name)]
            options[name] = [
                names.literal(each) if name == "decisions" else names.variable(each) for each in listed
            ]
        if self._script:
            options["script"] = "\n".join(map(line, self._script))
        clauses = [" ∨ ".join(literals(problem.clauses[number - 1])) or "⊥" for number in order]
        formula = " ∧ ".join(f"({clause})" for clause in clauses) or "⊤"
        return SetTask(formula, options, self.set_task.points, key=self.set_task.key)

    def _shuffled_with_its_atoms(self, rng: SeededRandom) -> SetTask:
        """An atom's sign has a meaning, so only the order changes, and with it the Boolean names."""
        problem, options = self._task.problem, self.set_task.options
        assert problem.abstraction
        atoms, names = problem.abstraction, Names(problem.variables)
        fixes_first_moves = self._script or "decisions" in options
        if (
            fixes_first_moves
            or self._keeps_order
            or self._keeps_clauses
            or problem.definitions
            or atoms.fresh
        ):
            return self.set_task

        def text(clause: Clause) -> str:
            literals = rng.sample(clause, len(clause))
            return " ∨ ".join(
                atoms.text(each) if abs(each) in atoms.atoms else names.literal(each) for each in literals
            )

        formula = " ∧ ".join(
            f"({text(each) or '⊥'})" for each in rng.sample(problem.clauses, len(problem.clauses))
        )
        options = {k: v for k, v in options.items() if k not in ("question", "cnf")} | {
            "theory": atoms.theory
        }
        with contextlib.suppress(InputError):  # SMT-LIB has names and sorts that cannot be typed
            again = read(formula, theory=atoms.theory).abstraction
            if again and _meanings(again) == _meanings(atoms):
                return SetTask(formula, options, self.set_task.points, key=self.set_task.key)
        return self.set_task


def _meanings(abstraction: Abstraction) -> set[object]:
    return {atom.meaning.key for atom in abstraction.atoms.values()}


class Variants:
    def __init__(self, assignment: Assignment, clock: Clock) -> None:
        self.assignment = assignment
        self.originals = []
        for number, set_task in enumerate(assignment.tasks, 1):
            with _naming_the_task(number):
                self.originals.append(_original(set_task, clock, assignment.variants))
        self._earlier = []
        for task in assignment.earlier:
            with contextlib.suppress(InputError):  # then no student could open it either
                self._earlier.append(_original(task, clock, task.variants))
        oldest_first = [*self._earlier, *self.originals]
        self.by_version: dict[str, Original | OriginalToEncode] = {}
        for original in oldest_first:
            while isinstance(original, OriginalToEncode) and original.version in self.by_version:
                # Only the lecturer's encoding differs. No digest holds that, since students may not have it.
                original.version = _version(original.set_task, original.version)
            self.by_version[original.version] = original
        # By key. Work that names no version was saved before any task could be corrected.
        self.first_versions = {each.set_task.key: each.version for each in reversed(oldest_first)}

    def of(self, student: str) -> list[SetTask]:
        return [self.task(original, student) for original in self.originals]

    def task(self, original: Original | OriginalToEncode, student: str) -> SetTask:
        seed = f"{self.assignment.id}\n{original.set_task.key}\n{student_id(student)}"
        return original.variant(seed)

    def for_students(self) -> Assignment:
        """Without the text of any encoding of the lecturer's."""
        assignment = self.assignment

        def hidden(original: Original | OriginalToEncode, *, with_feedback: bool) -> Any:
            return (
                original.task.for_students(with_feedback=with_feedback)
                if isinstance(original, OriginalToEncode)
                else original.set_task
            )

        tasks = [hidden(each, with_feedback=assignment.feedback) for each in self.originals]
        earlier = [hidden(each, with_feedback=False) for each in self._earlier]
        return msgspec.structs.replace(assignment, tasks=tasks, earlier=earlier)


def _original(task: SetTask, clock: Clock, is_varied: bool) -> Original | OriginalToEncode:
    return (
        OriginalToEncode(task, clock)
        if task.kind == "encoding"
        else Original(task, clock, is_varied=is_varied)
    )


@contextlib.contextmanager
def _naming_the_task(number: int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"Task {number}: {error}") from None
