"""The sentences about lemmas and atoms. static/js/run/search/theory.js gives the same."""

from ....runs.run import Run
from ....runs.sentences import Sentence, sentence
from .. import steps
from .state import Replay

MOST_ATOMS = 6


def atom_text(run: Run, literal: int) -> str:
    """As it was written. "" for a variable that is no atom."""
    theory = run.legend.get("theory")
    return theory["written"].get(abs(literal), ("", ""))[literal < 0] if theory else ""


def with_its_atom(told: Sentence, literal: int, run: Run) -> Sentence:
    atom = atom_text(run, literal)
    return sentence("atom", told=told, atom=atom) if atom else told


def tell_lemma(step: steps.Lemma, before: Replay) -> Sentence:
    lemma = sentence("lemma.clause", clause=step.clause, literals=step.literals)
    if step.role in ("split", "written"):
        atoms = [atom_text(before.run, literal) for literal in step.literals[:MOST_ATOMS]]
        cut = [*atoms, "…"] if len(step.literals) > MOST_ATOMS else atoms
        return sentence(f"lemma.{step.role}", lemma=lemma, atoms=" ∨ ".join(cut))
    why = sentence(f"theory.{step.key}", **(step.facts or {})) if step.key else sentence("lemma.unexplained")
    if step.role == "propagation":
        [forced] = (literal for literal in step.literals if before.trail.value[literal] is None)
        return sentence("lemma.propagation", lemma=lemma, why=why, supposed=-forced)
    return sentence(f"lemma.{step.role}", lemma=lemma, why=why)
