"""A written run to its moves. A line that cannot be read is a move too, so that faults are met in order."""

import itertools
import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ...basics.errors import quote
from ...basics.limits import MAX_MOVES, MAX_VARIABLES, too_many_moves
from ...basics.wording import listing
from ...logic.clauses import Names
from ...logic.problem import Problem
from ..names import canonical, natural_order, numbered
from .by_the_clauses import assignment_in, is_a_resolvent
from .labels import Labels, with_resolvents_numbered
from .lines import Statement, statements
from .move import Move, Reference, UnreadableError
from .pieces import MARKS
from .repeats import UNDOING, StatedTrail
from .resolvents import resolution_move
from .statement import StatementReader
from .theory_moves import TheoryMoves, with_lemmas_learned
from .vocabulary import Vocabulary

PLAIN_LINE = re.compile(r"[^{}#%/;]*(?: \{[^{}]*\}(?: *@\d+)? *)?")
# It starts with a disjunction, or ends in two parents such as [7, 5].
LINE_OF_A_PROOF = re.compile(
    r"^\(?\s*+\S++\s*+(?:∨|\\lor)|^[^\s∨]++∨|⊗|[(\[]\s*+(?i:c_?)?\d++\s*+,\s*+(?i:c_?)?\d++\s*+[)\]]\s*+$"
)
# "c4 + c1: ¬b d", "c4, c1 => ¬b d", or "with c1: ¬b d" for the next step
SUM_OF_CLAUSES = re.compile(r"(?i)(?:c\d++\s*+)?(?:[+,]|with)\s*+c\d++\s*+(?:[:=→]|->)")
INDEXED = re.compile(r"\b(\w++)\[([\w, ]{1,80})\]")
V_FOR_OR = re.compile(r"(?<=[\w'])\s++v\s++(?=[-¬~!]?\w)")  # "¬b v d"
TO_A_LEVEL = re.compile(r"(?i)(?:to\s+)?(?:decision\s+)?(?:(?:level|lvl|dl)(?:\s*[=:])?|@)?\s*\d+\.?")


class Written(NamedTuple):
    moves: list[Move]
    problem: Problem  # with the variables that are decided and occur in no clause
    notes: list[str]


def read_moves(
    text: str, problem: Problem, *, algorithm: str, tick: Callable[[], None], may_add_variables: bool = True
) -> Written:
    """`tick` is called now and then, and may raise if the time is up."""
    if max(text.count("\n"), text.count(";")) > MAX_MOVES:
        raise too_many_moves()
    if problem.encoding:
        text = INDEXED.sub(lambda name: _variable_for(name, problem), text)
    vocabulary = Vocabulary(problem, may_grow=may_add_variables and not problem.abstraction)
    moves = (reading := Reading(problem, vocabulary, algorithm, tick)).all_of(text)
    if vocabulary.new_variables:  # which renumber the others, so the text is read again
        own = _with(problem.own_variables, vocabulary.new_variables)
        if len(own) + len(problem.definitions) <= MAX_VARIABLES:
            problem = problem.over(own)
        vocabulary = Vocabulary(problem, admitted=vocabulary.new_variables)
        moves = Reading(problem, vocabulary, algorithm, tick).all_of(text)
    if algorithm == "cdcl":
        moves = with_resolvents_numbered(moves, len(problem.clauses))
    if problem.abstraction and algorithm == "cdcl":
        moves = with_lemmas_learned(moves, len(problem.clauses), is_marked=not may_add_variables)
    notes = [f"{quote(word)} was read as {verb}." for word, verb in list(reading.misspelt.items())[:5]]
    if remarks := [quote(remark) for remark in reading.remarks[:4]]:
        notes.append(f"Remarks make no move: {listing(remarks, 3)}.")
    return Written(_givens_by_level(moves), problem, notes)


def _variable_for(name: re.Match[str], problem: Problem) -> str:
    """q[1,2] is q1_2. Brackets after any other word stay, since they may hold a reason."""
    variable = canonical(f"{name[1]}_{name[2]}")
    return variable if variable in problem.numbers else name[0]


class Reading:
    def __init__(
        self, problem: Problem, vocabulary: Vocabulary, algorithm: str, tick: Callable[[], None]
    ) -> None:
        self.misspelt: dict[str, str] = {}
        self._problem, self._vocabulary, self._algorithm, self._tick = problem, vocabulary, algorithm, tick
        self.remarks: list[str] = []
        self._moves: list[Move] = []
        self._trail = StatedTrail(self._moves)
        self._marks_decisions = False
        self._false_clause: tuple[Reference, ...] = ()  # for the conflict that the next statement names
        self._variables = frozenset(vocabulary.variables)
        self._known: dict[tuple[str, str, str], Move] = {}  # lines read before, around their clause
        self._labels = Labels(Names(problem.variables), self._variables, len(problem.clauses))
        self._clause_count = len(problem.clauses)  # in a resolution proof, so far
        self._numbers_clauses: bool | None = None  # whether a line's number is its clause's, or only counts

    def all_of(self, text: str) -> list[Move]:
        moves = self._moves
        theory_moves = TheoryMoves(self._problem) if self._problem.abstraction else None
        for number, line in enumerate(text.split("\n"), 1):
            if theory_moves:
                self._read_with_atoms(number, line, theory_moves)
            elif move := self._as_before(number, line):
                moves.append(move)
            else:
                self._read_line(number, line)
            if len(moves) > MAX_MOVES:
                raise too_many_moves()
        return moves

    def _read_with_atoms(self, number: int, line: str, theory_moves: TheoryMoves) -> None:
        for statement in line.partition("#")[0].split(";"):
            self._tick()
            try:
                named, is_a_lemma = theory_moves.in_boolean_names(statement)
            except UnreadableError as error:
                self._moves.append(Move("unreadable", number, fault=str(error)))
                continue
            self._read_line(number, named)
            if is_a_lemma and self._moves and self._moves[-1].kind == "learn":
                self._moves[-1].kind = "lemma"

    def _as_before(self, number: int, line: str) -> Move | None:
        """A log repeats its lines, apart from their clauses. Reading each just once keeps a long one fast."""
        head, brace, rest = line.partition(" {")
        inner, _, tail = rest.partition("}")
        if self._labels or not (known := self._known.get((head, brace, tail))):
            return None
        clauses = known.clauses
        if brace:
            if "}" not in rest or (clause := self._vocabulary.familiar_clause(inner)) is None:
                return None
            clauses = (*clauses[:-1], clause)
        return Move(known.kind, number, known.column, known.literal, clauses, known.level)

    def _read_line(self, number: int, line: str) -> None:
        moves: list[Move] = []  # as they are written, with those that only repeat
        every = statements(number, line, self._variables, is_a_proof=self._algorithm == "resolution")
        for statement, following in itertools.pairwise(itertools.chain(every, [None])):
            assert statement
            self._tick()
            self.misspelt.update(filter(None, [statement.misspelt]))
            if statement.kind == "remark":
                self.remarks.append(statement.rest)
                continue
            statement = self._in_this_method(statement)
            moves += (own := self._moves_of(statement))
            self._moves += own if self._algorithm == "resolution" else self._new(own, statement, following)
            if len(self._moves) > MAX_MOVES:
                raise too_many_moves()
        if (
            len(moves) == 1
            and self._algorithm != "resolution"
            and statement
            and moves[0].kind == statement.kind
            and statement.starts_with_its_verb
            and not statement.is_a_state
            and PLAIN_LINE.fullmatch(line)
        ):
            head, brace, rest = line.partition(" {")
            if not brace or (moves[0].clauses and isinstance(moves[0].clauses[-1], tuple)):
                self._known[head, brace, rest.partition("}")[2]] = moves[0]

    def _in_this_method(self, statement: Statement) -> Statement:
        kind, rest, learns = statement.kind, statement.rest, self._algorithm == "cdcl"
        if kind == "back" or (kind == "backtrack" and learns and TO_A_LEVEL.fullmatch(rest)):
            return statement._replace(kind="backjump" if learns else "backtrack")
        if " v " in rest and kind in ("", "resolve", "conflict") and "v" not in self._variables:
            return statement._replace(rest=V_FOR_OR.sub(" ∨ ", rest))
        return statement

    def _moves_of(self, statement: Statement) -> list[Move]:
        try:
            if (
                self._algorithm == "resolution" and statement.kind == "conflict"
            ):  # a name for the empty clause
                statement = statement._replace(
                    kind="", rest=re.sub("[⊥□]", "", statement.rest.rstrip("!")) + " ⊥"
                )
            if self._algorithm == "resolution" and statement.kind in ("", "resolve", "given"):
                return self._line_of_a_proof(statement)
            if self._algorithm == "cdcl" and not statement.is_a_state:
                return self._with_labels(statement)
            trail = statement._replace(kind="") if statement.is_a_state else statement
            return StatementReader(trail, self._vocabulary).moves()
        except UnreadableError as error:
            return [Move("unreadable", statement.line, statement.column, fault=str(error))]

    def _with_labels(self, statement: Statement) -> list[Move]:
        """In CDCL, resolvents and learned clauses may have labels. A clause on its own is a resolvent."""
        labels, kind, label = self._labels, statement.kind, ""
        rest = statement.rest
        if kind in ("", "resolve", "learn"):
            label, rest = labels.defined_in(rest)
            if kind == "learn" and labels.number_in(label) and not labels:
                label, rest = "", statement.rest  # "learn c9 = …" has the solver's own number, to be checked
        statement = statement._replace(rest=labels.replaced_in(rest))
        is_working = not kind and (
            (SUM_OF_CLAUSES.match(rest) and rest.split()[0].rstrip(",") not in self._variables)
            or is_a_resolvent(rest, self._moves, self._problem.clauses, self._vocabulary)
        )
        is_a_proof_line = kind in ("", "resolve") and (label or is_working or LINE_OF_A_PROOF.search(rest))
        if is_a_proof_line and not MARKS.search(rest) and not (statement.starts_with_its_verb and not label):
            moves = [resolution_move(statement, self._vocabulary)]
        else:
            moves = StatementReader(statement, self._vocabulary).moves()
        for move in moves:
            move.clauses = tuple(map(labels.meant_by, move.clauses))
        if moves and moves[0].clauses and isinstance(clause := moves[0].clauses[-1], tuple):
            if label:
                labels.bind(label, clause)
            elif kind != "learn" and (statement.number or 0) > len(self._problem.clauses) and is_a_proof_line:
                labels.bind(f"c{statement.number}", clause)
        return moves

    def _line_of_a_proof(self, statement: Statement) -> list[Move]:
        """A line that only repeats a premise is no move, but its number stands for that clause."""
        labels = self._labels
        label, rest = labels.defined_in(statement.rest)
        move = resolution_move(statement._replace(rest=labels.replaced_in(rest)), self._vocabulary)
        move.clauses = tuple(map(labels.meant_by, move.clauses))
        last = move.clauses[-1] if move.clauses else None
        premises = self._problem.clauses if len(move.clauses) == 1 and isinstance(last, tuple) else []
        if not (move.clauses or statement.kind):
            return []  # a heading
        is_a_premise = isinstance(last, tuple) and set(last) in map(set, premises)
        self._clause_count += not is_a_premise
        if self._numbers_clauses is None and statement.number:
            self._numbers_clauses = is_a_premise or statement.number > len(self._problem.clauses)
        label = label or (f"c{statement.number}" if self._numbers_clauses and statement.number else "")
        if label and (is_a_premise or labels.number_in(label) != self._clause_count):
            is_written = isinstance(last, tuple) and len(move.clauses) != 2
            labels.bind(label, last if is_written and last is not None else self._clause_count)
        return [] if is_a_premise else [move]

    def _new(self, moves: list[Move], statement: Statement, following: Statement | None) -> list[Move]:
        """The moves of a statement that say something new."""
        if len(moves) > 1 and statement.kind == "propagate":  # "unit d => d=1"
            moves = [a for a, b in itertools.pairwise(moves) if a.literal != b.literal or a.clauses] + moves[
                -1:
            ]
        if (
            moves
            and not statement.starts_with_its_verb
            and (row := assignment_in(moves[0], self._problem.clauses))
        ):
            return self._trail.new_in(row, is_a_state=False) + moves
        if statement.kind == "learn" and not statement.starts_with_its_verb and moves:
            return [self._trail.asserted_by(moves[0]) or moves[0]]
        is_a_trail = statement.is_a_state or not statement.kind
        if is_a_trail:
            self._read_as_a_trail(moves, statement)
        may_repeat = is_a_trail or not statement.starts_with_its_verb or statement.kind in UNDOING
        leads_on = following and not statement.kind and moves and self._trail.stands(moves[0].literal or 0)
        if statement.is_a_state or leads_on or (len(moves) > 1 and may_repeat):
            moves = self._trail.new_in(moves, is_a_state=statement.is_a_state)
        clashes = (
            following and following.kind == "conflict" and not following.rest.strip("!") and len(moves) == 1
        )
        if clashes and moves[0].clauses and self._trail.stands(-(moves[0].literal or 0)):
            self._false_clause = moves.pop().clauses  # "e=1 from c6, conflict", where e is false
        elif self._false_clause and moves:
            moves[0].clauses, self._false_clause = self._false_clause, ()
        return moves

    def _read_as_a_trail(self, moves: list[Move], statement: Statement) -> None:
        if moves and statement.kind and moves[-1].literal:
            moves[-1].kind = statement.kind
        self._marks_decisions |= statement.is_a_state or any(move.kind == "decide" for move in moves)
        for move in moves:
            if move.kind == "assign" and (self._marks_decisions or move.clauses):
                move.kind = "imply"
        if all(move.level is not None for move in moves):
            moves.sort(key=lambda move: move.level or 0)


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
