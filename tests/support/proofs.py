"""Checks of a refutation that share no code with the solver."""

import dratify

from tests.support.runs import dimacs, oracle


def drup_is_accepted(clauses, proof_text):
    return dratify.check_proof(dratify.parse_dimacs(dimacs(clauses)), proof_text, check_rat=False).ok


def check_resolutions(clauses, proof):
    used = {len(proof) - 1}
    for index, node in enumerate(proof):
        if node.parents:
            first, second = (set(proof[parent].literals) for parent in node.parents)
            assert max(node.parents) < index
            assert any(pivot in first and -pivot in second for pivot in (node.pivot, -node.pivot))
            assert set(node.literals) == (first | second) - {node.pivot, -node.pivot}
            used.update(node.parents)
        else:
            assert set(node.literals) == set(clauses[node.clause - 1])
    assert proof[-1].literals == ()
    assert len(used) == len(proof)
    assert oracle([node.literals for node in proof if not node.parents]) == "unsat"
