"""Recursive clause minimisation.

A literal is redundant when every path back from it through the implication graph ends at another
literal of the clause, or at level 0. Resolving those paths away leaves a subset of the clause.
"""

from operator import neg

from .database import Database
from .trail import Trail


def redundant_literals(clause: set[int], level: int, trail: Trail, database: Database) -> list[int]:
    """The trail literals to resolve on, latest first, so that none comes back once it is gone."""
    clauses, level_of, reason_of = database.clauses, trail.level_of, trail.reason_of
    covered = {-literal for literal in clause}  # trail literals that are in the clause or follow from it
    # A path into a level that the clause does not touch can only end at that level's decision.
    levels = {0, *map(level_of.__getitem__, covered)}
    hopeless: set[int] = set()  # trail literals known not to follow from the clause
    implied: list[int] = []

    def follows_from_clause(start: int) -> bool:
        path = [(start, iter(clauses[reason_of[start]]))]
        while path:
            literal, rest = path[-1]
            for other in rest:
                cause = -other
                if cause in covered or other == literal:
                    continue
                if cause in hopeless or cause not in reason_of or level_of[cause] not in levels:
                    hopeless.update(literal for literal, _ in path)
                    return False
                path.append((cause, iter(clauses[reason_of[cause]])))
                break
            else:
                path.pop()
                covered.add(literal)
                implied.append(literal)
        return True

    needed = {
        -literal
        for literal in clause
        if level_of[-literal] < level and -literal in reason_of and follows_from_clause(-literal)
    }
    # `implied` also has literals from searches that failed later. Keep those that a redundant literal needs.
    pivots = []
    for literal in sorted(implied, key=trail.position_of.__getitem__, reverse=True):
        if literal in needed:
            pivots.append(literal)
            needed.update(map(neg, clauses[reason_of[literal]]))
    return pivots
