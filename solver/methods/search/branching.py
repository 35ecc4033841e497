"""Decisions: the user's first, then the heuristic's variable with the configured polarity."""

from collections import deque

from ...basics.errors import InputError
from ...logic.clauses import Names
from .heuristics import HEURISTICS
from .state import State
from .steps import Decide

HELPER_TOO_EARLY = "To count models, helper variables are decided last. Decide one of your own variables."


class Brancher:
    def __init__(self, state: State) -> None:
        self._state = state
        self.heuristic = HEURISTICS[state.options.heuristic](state)
        self.source = "heuristic"  # where the latest decision came from
        self.saved_phase: dict[int, int] = {}  # for each variable, the literal that was last true
        self._listed = deque(state.task.literal("decisions", d) for d in state.options.decisions)
        if state.options.polarity == "saved":
            state.trail.undo_listeners.append(self._save_phases)

    def is_finished(self) -> bool:
        state = self._state
        return not state.open_clauses if state.options.stop == "satisfied" else state.is_complete()

    def decide(self) -> None:
        state = self._state
        if state.options.all_models:
            state.hold_helpers_back()
        if literal := state.choices.decision():
            self.source = "choice"
        elif literal := self._next_listed():
            self.source = "decisions"
        else:
            self.source = "heuristic"
            literal = self._with_polarity(self.heuristic.pick())
        if state.options.all_models and abs(literal) in state.held_back:
            raise InputError(HELPER_TOO_EARLY, suggestion={"choices": [], "decisions": []})
        state.steps.append(Decide(state.trail.level + 1, literal, self.source == "choice"))
        state.trail.decide(literal)

    def hear_of(self, literal: int) -> None:
        """A script has decided this literal. If it is next in the option `decisions`, drop it from there."""
        self.source = "script"
        if self.listed_next() in (literal, -literal):
            while abs(self._listed.popleft()) != abs(literal):
                pass

    def listed_next(self) -> int | None:
        """The first of the listed decisions that could be made now."""
        return next((literal for literal in self._listed if self._state.trail.value[literal] is None), None)

    def _next_listed(self) -> int | None:
        task = self._state.task
        while self._listed:
            literal = self._listed.popleft()
            if self._state.trail.value[literal] is None:
                return literal
            names = Names(task.problem.variables)
            task.notes.append(
                f"The decision {names.literal(literal)} was skipped: "
                f"{names.variable(literal)} already had a value at its turn."
            )
        return None

    def _with_polarity(self, literal: int) -> int:
        match self._state.options.polarity:
            case "true":
                return abs(literal)
            case "false":
                return -abs(literal)
            case "saved":
                return self.saved_phase.get(abs(literal), literal)
            case "random":
                return abs(literal) * self._state.rng.sign()
        return literal

    def _save_phases(self, kept: int) -> None:
        saved = self.saved_phase
        for literal in self._state.trail.literals[kept:]:
            saved[abs(literal)] = literal
