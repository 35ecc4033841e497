"""The refutation in an unsatisfiable search."""

from collections.abc import Sequence

from ....logic.clauses import Clause
from ....logic.proof import Node, Proof, ProofBuilder
from ....runs.run import Run
from ....runs.steps import Sat, Unsat
from .. import steps


def refute(run: Run) -> Proof:
    if run.options.algorithm == "cdcl":
        return _from_learning(run)
    return _from_tree(run.clauses, steps.steps_in(run), len(run.variables))


def givens_used(clauses: list[Clause], made: Sequence[steps.SearchStep], variable_count: int) -> list[int]:
    """The given literals on which the refutation of a DPLL or backtracking search depends."""
    givens = [step.literal for step in made if isinstance(step, steps.Given)]
    left = _from_tree(clauses, made, variable_count)[-1].literals
    return [literal for literal in givens if variable_count + abs(literal) in left]


def _from_learning(run: Run) -> Proof:
    """A CDCL run records its resolutions, so the proof only has to collect them."""
    proof, current = ProofBuilder(run.clauses), 0
    for number, step in enumerate(steps.steps_in(run), 1):
        match step:
            case steps.Conflict():
                current = proof.index_of[step.clause]
            case steps.Resolve():
                current = proof.resolve(current, proof.index_of[step.clause], step.literal, number)
            case steps.Learn():
                proof.name(current, step.clause)
            case steps.Lemma():
                proof.add_lemma(step.clause, step.literals, number)
            case _:  # these steps derive no clause. The annotation makes mypy report any new kind of step
                _: (
                    steps.Assignment
                    | steps.Backjump
                    | steps.Restart
                    | steps.Forget
                    | steps.Counting
                    | steps.Theory
                    | Sat
                    | Unsat
                ) = step
    return proof.trimmed(current)


def _from_tree(clauses: list[Clause], made: Sequence[steps.SearchStep], variable_count: int) -> Proof:
    """Climbs from each conflict to its fork, keeping a clause that is false at that point of the tree.

    The clause that refutes a decision serves as the reason of the flipped literal. If it does not mention
    the decision, it refutes the other branch too, and replaces whatever that branch derives.
    A pure literal needs no reason: no clause that holds its negation can become unit or false.
    A given literal x gets the reason (x ∨ m). The fresh variable m then marks each clause that depends on x.
    """
    proof, current = ProofBuilder(clauses), 0
    known: dict[Clause, int] = {}
    trail: list[tuple[int, int | None]] = []  # each literal with its reason; a decision has none
    for number, step in enumerate(made, 1):
        match step:
            case steps.Decide():
                trail.append((step.literal, None))
            case steps.Given():
                proof.nodes.append(Node((step.literal, variable_count + abs(step.literal))))
                trail.append((step.literal, len(proof.nodes) - 1))
            case steps.Propagate():
                trail.append((step.literal, proof.index_of[step.clause]))
            case steps.Conflict():
                current = proof.index_of[step.clause]
            case steps.Lemma():
                proof.add_lemma(step.clause, step.literals, number)
            case steps.Backtrack() | Unsat():
                while trail:
                    literal, reason = trail.pop()
                    if reason is None:
                        trail.append((-literal, current))
                        break
                    if literal not in proof.nodes[reason].literals:
                        current = reason
                    elif -literal in proof.nodes[current].literals:
                        current = proof.resolve(current, reason, literal, number)
                        current = known.setdefault(proof.nodes[current].literals, current)
    return proof.trimmed(current)
