"""From what a Builder has made to the problem: atoms get Boolean names, and the formula its clauses."""

import re

from ...logic.atoms import Abstraction, Constraint, number_text, sum_text
from ...logic.problem import Problem
from ...logic.syntax import Formula, Op, bottom_up, join
from ...logic.tseitin import helper_names
from ..names import canonical, natural_order
from ..source import Source
from .builder import Builder
from .symbols import NUMBERS, quoted


def problem_of(
    source: Source, builder: Builder, premises: list[Formula], conclusion: Formula | None
) -> Problem:
    if builder.definitions and not conclusion and source.options.question == "valid":
        premises, conclusion = [], join(Op.AND, premises)  # the definitions must not be negated with the rest
    premises = [*premises, *builder.definitions]
    nodes = bottom_up(*premises, *filter(None, [conclusion]))
    own = [node for node in nodes if node.op is Op.VARIABLE]
    splits = {node: sides for node in own if (sides := _sides_of(builder, node))}
    occurring = set(own)
    added = list(dict.fromkeys(side for sides in splits.values() for side in sides if side not in occurring))
    _name(own + added)
    own.sort(key=lambda node: natural_order(node.name))
    number = {node: place for place, node in enumerate(own + added, 1)}
    problem = Problem(
        [node.name for node in number],
        notes=source.notes,
        premises=premises,
        conclusion=conclusion,
        is_strict=True,
        auxiliaries=len(added),
    )
    if builder.theory and (
        atoms := {number[node]: builder.atoms[node] for node in number if node in builder.atoms}
    ):
        symbols = builder.symbols.values()
        problem.abstraction = Abstraction(
            builder.theory,
            atoms,
            _declarations(builder),
            list(builder.terms.values()),
            sorted((symbol.name for symbol in symbols if symbol.sort in NUMBERS), key=natural_order),
            builder.fresh,
            {number[node]: (number[below], number[above]) for node, (below, above) in splits.items()},
        )
    problem.convert(source.options.question, source.options.cnf)
    return problem


def _sides_of(builder: Builder, node: Formula) -> list[Formula]:
    """If t = c is false, the search may have to choose between t < c and t > c."""
    atom = builder.atoms.get(node)
    if not atom or not isinstance(meaning := atom.meaning, Constraint) or meaning.relation != "=":
        return []
    sides = []
    for relation in "<>":
        text = f"{sum_text(meaning.coefficients)} {relation} {number_text(meaning.constant)}"
        sides.append(builder.atom(meaning._replace(relation=relation), text, f"¬({text})"))
    return sides


def _name(nodes: list[Formula]) -> None:
    """Boolean constants keep their names as far as a written run could spell them. Atoms become p1, p2, …"""
    taken: set[str] = set()
    for node in filter(lambda node: node.name, nodes):
        node.name = canonical(re.sub(r"^(?![^\W\d_])", "b", re.sub(r"[^\w']+", "_", node.name).strip("_")))
        while node.name in taken:
            node.name += "'"
        taken.add(node.name)
    atoms = [node for node in nodes if not node.name]
    for node, name in zip(atoms, helper_names(list(taken), len(atoms), letters="pqeb"), strict=True):
        node.name = name


def _declarations(builder: Builder) -> str:
    symbols = builder.symbols.values()
    sorts = dict.fromkeys(sort for symbol in symbols for sort in (*symbol.arguments, symbol.sort))
    lines = [f"(declare-sort {quoted(sort)} 0)" for sort in sorts if sort not in ("Bool", *NUMBERS)]
    return "\n".join([*lines, *(symbol.declaration for symbol in symbols)])
