"""A written run to its moves. A line that cannot be read is a move too, so that faults are met in order."""

import itertools
import operator
import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ...basics.limits import MAX_MOVES, MAX_VARIABLES, too_many_moves
from ...logic.problem import Problem
from ..names import natural_order, numbered
from .lines import Statement, statements
from .move import Move, UnreadableError
from .resolvents import resolution_move
from .statement import StatementReader
from .vocabulary import Vocabulary

PLAIN_LINE = re.compile(r"[^{}#%/;]*(?: \{[^{}]*\}(?: *@\d+)? *)?")
TO_A_LEVEL = re.compile(r"(?i)(?:to\s+)?(?:decision\s+)?(?:level|lvl|dl|@)?\s*\d+\.?")


class Written(NamedTuple):
    moves: list[Move]
    problem: Problem  # with the variables that are decided and occur in no clause


def read_moves(text: str, problem: Problem, *, algorithm: str, tick: Callable[[], None]) -> Written:
    """`tick` is called now and then, and may raise if the time is up."""
    if max(text.count("\n"), text.count(";")) > MAX_MOVES:
        raise too_many_moves()
    vocabulary = Vocabulary(problem)
    moves = Reading(vocabulary, algorithm, tick).all_of(text)
    if vocabulary.new_variables:
        own = _with(problem.own_variables, vocabulary.new_variables)
        if len(own) + len(problem.definitions) <= MAX_VARIABLES:
            problem = problem.over(own)
        moves = Reading(Vocabulary(problem, admitted=vocabulary.new_variables), algorithm, tick).all_of(text)
    return Written(_givens_by_level(moves), problem)


class Reading:
    def __init__(self, vocabulary: Vocabulary, algorithm: str, tick: Callable[[], None]) -> None:
        self._vocabulary, self._algorithm, self._tick = vocabulary, algorithm, tick
        self._trail: list[tuple[int | None, bool]] = []  # the latest one written: literal, is a decision
        self._marks_decisions = False
        self._variables = frozenset(vocabulary.variables)
        self._known: dict[tuple[str, str, str], Move] = {}

    def all_of(self, text: str) -> list[Move]:
        moves: list[Move] = []
        for number, line in enumerate(text.split("\n"), 1):
            if move := self._as_before(number, line):
                moves.append(move)
            else:
                moves += self._line(number, line)
            if len(moves) > MAX_MOVES:
                raise too_many_moves()
        return moves

    def _as_before(self, number: int, line: str) -> Move | None:
        """A log repeats its lines, apart from their clauses. Reading each just once keeps a long one fast."""
        head, brace, rest = line.partition(" {")
        inner, _, tail = rest.partition("}")
        if not (known := self._known.get((head, brace, tail))):
            return None
        clauses = known.clauses
        if brace:
            if "}" not in rest or (clause := self._vocabulary.familiar_clause(inner)) is None:
                return None
            clauses = (*clauses[:-1], clause)
        return Move(
            known.kind, number, known.column, known.literal, clauses, known.level, known.has_either_sign
        )

    def _line(self, number: int, line: str) -> list[Move]:
        moves: list[Move] = []
        for statement in statements(number, line, self._variables):
            self._tick()
            if (
                statement.kind == "backtrack"
                and self._algorithm == "cdcl"
                and TO_A_LEVEL.fullmatch(statement.rest)
            ):
                statement = statement._replace(kind="backjump")
            own = self._moves_of(statement)
            is_a_trail = statement.is_a_state or not statement.kind
            moves += (
                self._new_in_trail(own, statement) if is_a_trail and self._algorithm != "resolution" else own
            )
            if len(moves) > MAX_MOVES:
                raise too_many_moves()
        if (
            len(moves) == 1
            and moves[0].kind == statement.kind
            and not statement.is_a_state
            and PLAIN_LINE.fullmatch(line)
        ):
            head, brace, rest = line.partition(" {")
            if not brace or (
                self._algorithm != "resolution"
                and moves[0].clauses
                and isinstance(moves[0].clauses[-1], tuple)
            ):
                self._known[head, brace, rest.partition("}")[2]] = moves[0]
        return moves

    def _moves_of(self, statement: Statement) -> list[Move]:
        try:
            if self._algorithm == "resolution" and statement.kind in ("", "resolve"):
                return [resolution_move(statement, self._vocabulary)]
            trail = statement._replace(kind="") if statement.is_a_state else statement
            return StatementReader(trail, self._vocabulary).moves()
        except UnreadableError as error:
            return [Move("unreadable", statement.line, statement.column, fault=str(error))]

    def _new_in_trail(self, moves: list[Move], statement: Statement) -> list[Move]:
        """A derivation writes the whole trail again at each step."""
        if moves and statement.kind and moves[-1].literal:
            moves[-1].kind = statement.kind
        self._marks_decisions |= statement.is_a_state or any(move.kind == "decide" for move in moves)
        for move in moves:
            if move.kind == "assign" and (self._marks_decisions or move.clauses):
                move.kind = "imply"
        if all(move.level is not None for move in moves):
            moves.sort(key=lambda move: move.level or 0)
        before, self._trail = self._trail, [(move.literal, move.kind == "decide") for move in moves]
        same = itertools.takewhile(bool, map(operator.eq, before, self._trail))
        return moves[len(list(same)) :] if len(moves) > 1 else moves


def _with(variables: list[str], new: Iterable[str]) -> list[str]:
    """DIMACS variables keep their numbers, so there the gaps are filled."""
    names = sorted({*variables, *new}, key=natural_order)
    is_numbered = variables == numbered(len(variables)) and all(
        re.fullmatch(r"x[1-9]\d{0,4}", n) for n in names
    )
    return numbered(int(names[-1][1:])) if names and is_numbered else names


def _givens_by_level(moves: list[Move]) -> list[Move]:
    """Slides list the assignment so far by variable."""
    start = list(itertools.takewhile(lambda move: move.kind == "assign" and move.level is not None, moves))
    if len({abs(move.literal or 0) for move in start}) == len(start):
        moves[: len(start)] = sorted(start, key=lambda move: move.level or 0)
    rows = itertools.groupby(moves, key=lambda move: move.kind == "given" and move.level is not None)
    return [
        move
        for is_given, row in rows
        for move in (sorted(row, key=lambda m: m.level or 0) if is_given else row)
    ]
