"""The marking scheme for a search: what each step is worth, and whether the student earned that.

docs/assignments.md has it in words.
"""

from collections.abc import Sequence
from typing import assert_never

from ....logic.clauses import Clause, Names
from ....runs.steps import Sat, Unsat
from ...judging import Point
from .. import steps
from ..replay.writing import in_brief
from .log import Entry, Standing, written_clause

CLAUSE_POINTS = 2  # one for deriving it, and one for the clause itself
NAME_THE_CLAUSE = "Name the false clause, as in “conflict c3”."
NAME_THE_FLIP = "Say which literal is tried next, as in “backtrack ¬p”."
WRITE_THE_CLAUSE = "Write the clause that is learned, as in “learn {¬p r}”."
GIVE_THE_LEVEL = "Give the level of the backjump, as in “backjump @1”."
AMONG_GUESSES = "So many lines are wrong that, from here on, only those that name their clause earn."
SHOW_THE_WORK = "This earns its point only with the work that leads to it."


def is_guesswork(log: list[Entry]) -> bool:
    """Whether there are three wrong lines more than right ones that cannot be had without the clauses."""
    moves = [(entry.standing, entry.move) for entry in log if entry.move]
    wrong = sum(standing is Standing.WRONG for standing, _ in moves)
    informed = sum(
        standing is Standing.RIGHT and bool(move.clauses or move.kind == "propagate")
        for standing, move in moves
    )
    return wrong >= informed + 3


class Scheme:
    def __init__(
        self,
        run: Sequence[steps.SearchStep],
        log: list[Entry],
        names: Names,
        *,
        asks_for_the_level: bool,
        is_guesswork: bool,
    ) -> None:
        """`run` goes on to the end of the task, and `log` has an entry for each step after the task's own."""
        self._run, self._log, self._names, self._asks_for_the_level = run, log, names, asks_for_the_level
        faults = (at for at, entry in enumerate(log) if entry.standing in (Standing.WRONG, Standing.LEFT_OUT))
        self._first_guess = next(faults, len(log)) if is_guesswork else len(log)
        stated = [entry.move for entry in log if entry.standing is Standing.RIGHT and entry.move]
        propagations = [entry.standing for entry in log if isinstance(self._step(entry), steps.Propagate)]
        missed = propagations.count(Standing.LEFT_OUT) + propagations.count(Standing.WRONG)
        # A bare word such as "conflict" could be a guess. It counts where the student has done the work.
        self._does_the_work = (
            missed <= propagations.count(Standing.RIGHT)
            and any(move.literal or move.clauses for move in stated)
            and not is_guesswork
        )
        self._analysis: list[Entry] = []  # of the latest conflict: its resolutions, and any UIP
        self._shows_the_conflict = self._shows_the_clause = False

    def point(self, index: int) -> Point:
        """For an entry of the log. Ask for each in turn."""
        point, entry = self._point(index), self._log[index]
        # The step may be a repair, which the student would not recognise as their move. A flip is the
        # exception: it may be written with either sign.
        is_a_flip = entry.standing is Standing.RIGHT and isinstance(self._step(entry), steps.Backtrack)
        return (
            point._replace(what=entry.move.in_words(self._names)) if entry.move and not is_a_flip else point
        )

    def _point(self, index: int) -> Point:
        entry, step = self._log[index], self._step(self._log[index])
        line = entry.move.line if entry.move else None
        is_right = entry.standing is Standing.RIGHT
        if step is None:
            self._analysis += [entry] if entry.move and "uip" in entry.move.kind else []
            return Point("a wrong line", entry.standing is Standing.WRONG, 0, line)
        what, unstated = in_brief(step, self._names), ""
        worth = int(entry.standing is not Standing.WAIVED or not self._does_the_work)
        match step:
            case steps.Decide() | steps.Given() | steps.Propagate() | steps.Pure():
                is_a_guess = index > self._first_guess and not (entry.move and entry.move.clauses)
                unstated = AMONG_GUESSES if is_a_guess else ""
            case steps.Conflict():
                self._analysis = []
                self._shows_the_conflict = self._does_the_work or bool(
                    is_right and entry.move and entry.move.clauses
                )
                unstated = "" if self._shows_the_conflict else NAME_THE_CLAUSE
            case steps.Backtrack():
                unstated = "" if self._is_borne_out(index) else NAME_THE_FLIP
                unstated = unstated if self._shows_the_conflict or self._does_the_work else SHOW_THE_WORK
            case steps.Resolve():
                self._analysis.append(entry)
                worth = entry.standing is Standing.WRONG and not step.level  # otherwise the clause has it
            case steps.Learn():
                return self._learned_clause(entry, step)
            case steps.Backjump():
                what = f"backjump to level {step.level}"
                unstated = "" if self._gives_the_level(index) else GIVE_THE_LEVEL
                is_right = is_right and self._shows_the_clause
            case steps.Lemma():
                what = f"lemma {self._names.clause(step.literals)}"
            case steps.Restart() | steps.Forget() | steps.Theory():
                worth = entry.standing is Standing.WRONG
            case Sat() | Unsat() | steps.Model() | steps.Block() | steps.Count():
                is_shown = self._does_the_work or (isinstance(step, Unsat) and self._shows_the_conflict)
                unstated = "" if is_shown or len(self._run) == 1 else SHOW_THE_WORK
            case _:
                assert_never(step)
        return Point(
            what, worth, worth if is_right and not unstated else 0, line, unstated if is_right else ""
        )

    def _learned_clause(self, entry: Entry, step: steps.Learn) -> Point:
        resolutions = [each for each in self._analysis if each.step is not None]
        right = [
            each for each in resolutions if each.standing is Standing.RIGHT and written_clause(each.move)
        ]
        has_a_slip = any(each.standing is Standing.WRONG for each in self._analysis)
        names_the_uip = any(each.step is None and each.standing is Standing.RIGHT for each in self._analysis)
        written = written_clause(entry.move)
        if written is None and resolutions and resolutions[-1] in right:  # the last resolvent is the clause
            written = written_clause(resolutions[-1].move)
            is_right = entry.standing is not Standing.WRONG and set(written or ()) == set(step.literals)
        else:
            is_right = entry.standing is Standing.RIGHT and written is not None
        derived = max(len(right) / max(1, len(resolutions)), names_the_uip / 2)
        # A level earns nothing beside a clause that is a wild guess. In a whole run, a clause that can be
        # built on is none: the student has found the conflict that it comes from.
        is_built_on = self._does_the_work and not self._asks_for_the_level
        likely = [entry.asked or step.literals, *[step.literals] * is_built_on]
        self._shows_the_clause = is_right or (
            written is not None and (derived > 0 or any(_is_near(written, each) for each in likely))
        )
        is_bare = entry.standing is Standing.RIGHT and written is None
        last = entry.move or (right[-1].move if right else None)
        return Point(
            f"learn {self._names.clause(step.literals)}" if is_right or not right else "right resolvents",
            CLAUSE_POINTS,
            CLAUSE_POINTS - has_a_slip if is_right else derived,
            last.line if last else None,
            WRITE_THE_CLAUSE if is_bare else "",
        )

    def _gives_the_level(self, index: int) -> bool:
        """In a whole run, the moves after a backjump show its level too."""
        stated = [entry.move for entry in self._log[index : index + 2] if entry.standing is Standing.RIGHT]
        has_a_level = any(move and move.level is not None for move in stated)
        return has_a_level or (not self._asks_for_the_level and self._is_borne_out(index))

    def _is_borne_out(self, index: int) -> bool:
        """Whether a move names a literal, or the student goes on rightly from it."""
        own = self._log[index].move
        later = [entry.standing for entry in self._log[index + 1 : index + 4] if entry.move]
        return bool(own and own.literal) or (later[:1] == [Standing.RIGHT] and self._does_the_work)

    def _step(self, entry: Entry) -> steps.SearchStep | None:
        return None if entry.step is None else self._run[entry.step]


def _is_near(own: Clause, asked: Clause) -> bool:
    """Whether each has at least half of the other's variables."""
    theirs, ours = ({abs(literal) for literal in clause} for clause in (own, asked))
    return 2 * len(theirs & ours) >= max(len(theirs), len(ours))
