"""The theory's part in DPLL(T): it looks at the atoms on the trail, and answers with lemmas."""

from collections.abc import Callable, Iterable
from operator import neg

from ...logic.atoms import Abstraction
from ...logic.clauses import Clause
from ...runs.legend import theory_legend
from ...theories.interface import Event, solver_for
from . import steps
from .state import State

MOST_TOLD = 5_000  # steps of the theory's own. Each has a picture's worth of data


class Lemmas:
    def __init__(self, state: State, abstraction: Abstraction) -> None:
        self._state, self._abstraction, self._options = state, abstraction, state.options
        self._solver = solver_for(abstraction, state.task.budget.clock)
        # Tries things out, so that the first solver's state changes only in steps that are shown.
        self._scratch = solver_for(abstraction, state.task.budget.clock)
        self._checked: list[int] | None = []  # the literals that the latest check passed
        self._told = 0
        self._legend = state.task.legend.setdefault("theory", theory_legend(abstraction))
        if scene := self._solver.scene():
            self._legend["scene"] = scene | {"start": self._solver.view()}
            self._solver.listener = self._record

    def keep_quiet(self) -> None:
        """From now on, record only the lemmas."""
        self._solver.listener = None

    def _record(self, event: Event) -> None:
        self._state.task.record(steps.Theory(self._state.trail.level, *event))
        self._told += 1
        if self._told == MOST_TOLD:
            self.keep_quiet()
            self._legend["told_until"] = len(self._state.steps)

    def on_the_trail(self) -> list[int]:
        return [literal for literal in self._state.trail.literals if abs(literal) in self._abstraction.atoms]

    def add_one(self, *, is_finished: bool) -> steps.Lemma | None:
        """Called when no clause is unit or false. If `is_finished`, only the theory can still object."""
        if (self._options.theory_check == "full" or not self._options.prunes) and not is_finished:
            return None
        literals, lemma = self.on_the_trail(), None
        if literals != self._checked and not self._solver.is_consistent(literals):
            self._checked, lemma = None, self._conflict(literals)
        else:
            self._checked = literals
            if is_finished:
                lemma = self._split()
            elif self._options.theory_propagation:
                lemma = self._propagation(literals)
        if lemma:
            self._state.task.budget.literals_left -= len(lemma.literals)
            self._state.steps.append(lemma)
            self._state.database.add(lemma.clause, lemma.literals)
            self.wake(lemma.literals)
        return lemma

    def wake(self, clause: Clause) -> None:
        """The atoms that a split brings in can be decided from now on."""
        self._state.dormant.difference_update(map(abs, clause))

    def _conflict(self, literals: list[int]) -> steps.Lemma:
        explanation = self._solver.explain()
        if self._options.lemma == "assignment":
            return self._lemma("assignment", map(neg, literals), self._drawn(self._solver.contradiction))
        if self._options.lemma == "core" and len(core := self._core_of(explanation)) < len(set(explanation)):
            self._scratch.is_consistent(core)
            return self._lemma("core", map(neg, core), self._drawn(self._scratch.contradiction))
        return self._lemma("conflict", map(neg, explanation), self._drawn(self._solver.contradiction))

    def _core_of(self, explanation: list[int]) -> list[int]:
        """Drops each literal that the contradiction does not need, the latest first."""
        core = sorted(set(explanation), key=self._state.trail.position_of.__getitem__)
        for literal in core[::-1]:
            if not self._scratch.is_consistent(rest := [each for each in core if each != literal]):
                core = rest
        return core

    def _propagation(self, literals: list[int]) -> steps.Lemma | None:
        """For the first open atom that the trail settles: its other value would be a contradiction."""
        for atom in filter(self._state.is_candidate, self._abstraction.atoms):
            for supposed in (-atom, atom):
                if not self._scratch.is_consistent([*literals, supposed]):
                    clause = map(neg, self._scratch.explain())
                    return self._lemma("propagation", clause, self._drawn(self._scratch.contradiction))
        return None

    def _split(self) -> steps.Lemma | None:
        if not (equality := self._solver.disequality_to_split()):
            return None
        return self._lemma("split", (equality, *self._abstraction.splits[equality]), None)

    def _drawn(self, contradiction: Callable[[], Event]) -> Event | None:
        return contradiction() if self._solver.listener else None

    def _lemma(self, role: str, literals: Iterable[int], why: Event | None) -> steps.Lemma:
        number, clause = len(self._state.database.clauses), tuple(sorted(set(literals), key=abs))
        return steps.Lemma(self._state.trail.level, number, clause, role, *(why or ()))

    def counterexample(self, literals: list[int]) -> list[tuple[str, str]] | None:
        """Values that make all of these literals true, if there are any."""
        return self._scratch.values() if self._scratch.can_hold(literals) else None

    def written(self, clause: Clause) -> steps.Lemma:
        """The step for a valid lemma of a written run."""
        needs_a_split = self._scratch.is_consistent(list(map(neg, clause)))
        return self._lemma(
            "written", clause, None if needs_a_split else self._drawn(self._scratch.contradiction)
        )

    def report_values(self) -> None:
        """For a trail that is a model."""
        is_checked = self._checked == self.on_the_trail() and not self._solver.disequality_to_split()
        values = self._solver.values() if is_checked else self.counterexample(self.on_the_trail())
        assert values is not None, "The solver ended on atoms that cannot hold together."
        self._legend["values"] = values
