"""The rules for written runs that only a theory has."""

from ....basics.wording import listing
from ....reading.moves.move import Move
from ...judging import IllegalMoveError
from ..steps import SearchStep
from .position import Position

MOST_VALUES_NAMED = 12


def lemma(position: Position, move: Move) -> list[SearchStep]:
    """Any clause that is valid in the theory will do. Its Boolean variables make no difference to that."""
    lemmas, abstraction = position.search.lemmas, position.state.task.problem.abstraction
    assert abstraction
    assert lemmas, "Without a theory, the word lemma is read as learn."
    clause = next((each for each in move.clauses if isinstance(each, tuple)), None)
    if clause is None:
        raise IllegalMoveError("unstated", "Write the lemma, as in “lemma {¬p1 p2}”.")
    if others := [literal for literal in clause if abs(literal) not in abstraction.atoms]:
        name = position.names.variable(others[0])
        raise IllegalMoveError("lemma", f"A lemma has only atoms, and the theory knows nothing of {name}.")
    if (values := lemmas.counterexample([-literal for literal in clause])) is not None:
        atoms = " ∨ ".join(map(abstraction.text, clause[:MOST_VALUES_NAMED])) or "⊥"
        under = listing([f"{name} = {value}" for name, value in values], MOST_VALUES_NAMED)
        raise IllegalMoveError("lemma", f"This is no lemma: {atoms} is false for {under}.")
    return [lemmas.written(clause)]


def require_consistency(position: Position) -> None:
    lemmas = position.search.lemmas
    if lemmas and lemmas.counterexample(lemmas.on_the_trail()) is None:
        reason = "Every clause is true, but the atoms on the trail cannot hold together. A lemma must say so."
        raise IllegalMoveError("verdict", reason)
