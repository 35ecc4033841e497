"""How a text was understood, for the editor to show: which parts were read, as what, and what else they
could mean."""

import contextlib
import itertools
from dataclasses import dataclass, replace
from typing import Any

import msgspec

from ..basics.errors import InputError
from ..logic.encoding import Encoding
from ..logic.printing import show
from ..logic.problem import Problem, as_formulas
from ..logic.syntax import Op, join
from .decoding import decode
from .grammar.tokens import SPACE
from .questions import NOT_EQUIVALENCE, NOT_VALIDITY
from .reader import read_source
from .source import NOT_BLANK, USUAL, ReadingOptions, Source
from .theories.recognising import theories_for

MOST_CLAUSES_SHOWN = 100
MOST_ATOMS_SHOWN = 24
LONGEST_MARKED = 20_000  # characters
LONGEST_READ_AGAIN = 3_000
MOST_OTHER_READINGS = 6


@dataclass
class Reading:
    text: str
    variables: int
    helpers: int
    clauses: int
    conversion: str
    question: str
    notes: list[str]


def reading(problem: Problem) -> Reading:
    premises = problem.premises
    if premises is None:
        premises = as_formulas(problem.clauses[:MOST_CLAUSES_SHOWN], problem.variables)
    if problem.conclusion is None:
        text = show(join(Op.AND, premises))
    else:
        listed = [show(premise) for premise in premises[:10]] + (["…"] if len(premises) > 10 else [])
        text = f"{', '.join(listed)} ⊨ {show(problem.conclusion)}".strip()
    counts = len(problem.own_variables), problem.helper_count, len(problem.clauses)
    return Reading(text, *counts, problem.conversion, problem.question, problem.notes)


def account_of(text: str, options: ReadingOptions = USUAL) -> dict[str, Any]:
    """The reading or the error, with the parts that are read and the other readings."""
    source, problem = Source(*decode(text), options=options), None
    try:
        problem = read_source(source)
        account = vars(reading(problem))
    except InputError as error:
        account = {"error": error.as_json()}
    if problem and problem.abstraction:
        atoms = itertools.islice(problem.abstraction.atoms.items(), MOST_ATOMS_SHOWN)
        own = len(problem.own_variables)
        account["atoms"] = [
            (problem.variables[number - 1], atom.text) for number, atom in atoms if number <= own
        ]
    elif theories := theories_for(source):
        account["theories"] = theories
    if problem and problem.is_strict:
        return account | {"parts": [], "others": [], "encoding": _without_origins(problem.encoding)}
    others = _other_readings(source, problem) if len(text) <= LONGEST_READ_AGAIN else []
    shift = 1 if text.startswith("\ufeff") else 0  # decoding drops a byte order mark, and the editor does not
    parts = _parts_read(source, shift) if len(text) <= LONGEST_MARKED else []
    return account | {"parts": parts, "others": others}


def _without_origins(encoding: Encoding | None) -> Encoding | None:
    return encoding and msgspec.structs.replace(encoding, origins=[])


def _parts_read(source: Source, shift: int) -> list[list[int]]:
    """The [start, end] of each part that is read. Parts with only spaces between them are merged."""
    parts: list[list[int]] = []
    for start, end in sorted(source.formula()):
        if not (part := NOT_BLANK.search(source.clean, start, end)):
            continue
        start, end = part.span()
        if parts and not source.clean[parts[-1][1] - shift : start].strip(SPACE):
            parts[-1][1] = max(parts[-1][1], end + shift)
        else:
            parts.append([start + shift, end + shift])
    return parts


def _other_readings(source: Source, problem: Problem | None) -> list[str]:
    """The other readings, in the strict notation: the text is read again with each guess overruled."""
    readings, options = [], source.options._replace(cnf="tseitin")
    for guess in list(dict.fromkeys(source.guesses))[:MOST_OTHER_READINGS]:
        with contextlib.suppress(InputError):
            readings.append(read_source(Source(source.text, [], guess, options)))
    others = list(
        map(_written_out, _as_equivalence([problem, *readings] if problem else readings) or readings)
    )
    if problem and NOT_VALIDITY in problem.notes and not any("⊨" in other for other in others):
        *premises, last = problem.premises or [join(Op.AND, [])]
        others.append(_written_out(replace(problem, premises=premises, conclusion=last)))
    taken = _written_out(problem) if problem else ""
    return [other for other in dict.fromkeys(others) if other != taken and _reads_as_itself(other, options)]


def _as_equivalence(readings: list[Problem]) -> list[Problem]:
    """The first reading with two formulas, as ⊨ F ↔ G, if the words ask whether they are equivalent."""
    if any(NOT_EQUIVALENCE in each.notes for each in readings):
        for each in readings:
            if len(sides := [*(each.premises or []), *filter(None, [each.conclusion])]) == 2:
                return [replace(each, premises=[], conclusion=join(Op.IFF, sides))]
    return []


def _reads_as_itself(text: str, options: ReadingOptions) -> bool:
    """Another reading is offered as a replacement for the user's text, so it must read back unchanged."""
    try:
        return text == _written_out(read_source(Source(text, [], options=options)))
    except InputError:
        return False


def _written_out(problem: Problem) -> str:
    premises, most = problem.premises or [], LONGEST_READ_AGAIN
    if problem.conclusion is None:
        return ("⊨ " if problem.question == "valid" else "") + show(join(Op.AND, premises), most)
    return f"{', '.join(show(each, most) for each in premises)} ⊨ {show(problem.conclusion, most)}".strip()
