"""Sentences as data: a key into a table of templates, and the facts that fill its gaps.

The page fills the same tables, with static/js/run/sentences.js. In a template:

    {level}              the fact as it is: a number, a text, or another sentence
    {unit:literal}       the fact in one of the forms in `Phrasing._in_form`
    {size:#clause}       a count: "1 clause", "2 clauses"
    {causes:value*4}     a list of at most 4, "a, b and 3 more", in a form or by the template `value`
    {model:equals,}      a list with commas alone. With no number, the page sets the length
    [unit|Unit clause]   a word, and its entry in the glossary
"""

import functools
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib import resources
from typing import Any, NamedTuple

from ..basics.wording import plural
from ..logic.clauses import Names

Table = Mapping[str, str]
GAP = re.compile(r"\{(\w+)(?::(#?[\w .-]+)(?:([*,])(\d*))?)?\}")  # {causes:value*4}: name, form, joint, most
TERM = re.compile(r"\[([^|\]]+)\|[^\]]+\]")  # [unit|Unit clause]


class Sentence(NamedTuple):
    key: str
    facts: dict[str, Any]


class Maths(str):
    """A part of a sentence that is set as mathematics."""


def sentence(key: str, /, **facts: Any) -> Sentence:
    return Sentence(key, facts)


def plain(parts: Iterable[str]) -> str:
    return "".join(parts).replace("\xa0", " ")


def table_in(package: str) -> Table:
    """The sentences.json of a package."""
    table: Table = json.loads((resources.files(package) / "sentences.json").read_text(encoding="utf-8"))
    return table


COMMON = table_in(__package__)


@functools.cache
def _gaps(template: str) -> tuple[list[list[str]], str]:
    """For each gap, [the text before it, name, form, joint, most]; and the text after the last gap."""
    *pieces, end = GAP.split(TERM.sub(r"\1", template))
    return [pieces[start : start + 5] for start in range(0, len(pieces), 5)], end


class Phrasing:
    """Writes sentences with the names of one run."""

    def __init__(self, table: Table, variables: Sequence[str] = ()) -> None:
        self._table = {**COMMON, **table}
        self._names = Names(variables)

    def text(self, told: Sentence) -> str:
        return plain(self.parts(told))

    def parts(self, told: Sentence) -> Iterator[str]:
        gaps, end = _gaps(self._table[told.key])
        for before, name, form, joint, most in gaps:
            yield before
            if joint:
                yield from self._listed(told.facts[name], form, joint, int(most or 0))
            else:
                yield from self._in_form(told.facts[name], form)
        yield end

    def _in_form(self, fact: Any, form: str | None) -> Iterator[str]:
        match form:
            case None:
                yield from self.parts(fact) if isinstance(fact, Sentence) else [str(fact)]
            case "literal":
                yield Maths(self._names.literal(fact))
            case "negation":
                yield Maths(self._names.literal(-fact))
            case "variable":
                yield Maths(self._names.variable(fact))
            case "truth":
                yield self._table["true" if fact > 0 else "false"]
            case "clause":
                yield Maths(self._names.clause(fact))
            case "formula":
                yield Maths(fact)
            case "name":
                yield f"c{fact}"
            case "number":
                yield f"{fact:,}"
            case _ if form.startswith("#"):
                yield plural(fact, form[1:])
            case _:
                yield from self.parts(sentence(form, it=fact))

    def _listed(self, facts: Sequence[Any], form: str, joint: str, most: int) -> Iterator[str]:
        shown = facts[: most - 1] if 0 < most < len(facts) else facts
        ends_in_and = joint == "*" and len(shown) == len(facts)
        for index, fact in enumerate(shown):
            if index:
                yield " and " if ends_in_and and index == len(shown) - 1 else ", "
            yield from self._in_form(fact, form)
        if len(shown) < len(facts):
            yield f" and {len(facts) - len(shown):,} more"
