"""The verdict in the user's terms: their question, their variables."""

from .run import Run
from .sentences import Sentence, sentence


def answer(run: Run) -> Sentence:
    asks_validity = run.options.question == "valid"
    if run.result == "unknown":
        script = run.legend.get("script", {})
        if "rests_on" in script:
            return sentence("answer.given", literals=script["rests_on"])
        if fault := script.get("fault"):
            return sentence("answer.fault", line=fault["line"], reason=fault["message"])
        return sentence("answer.unknown")
    if run.model is None:
        verdict = "follows" if run.entailment else "valid" if asks_validity else "unsatisfiable"
        return sentence(f"answer.{verdict}")
    own = len(run.variables) - run.helpers
    literals = sorted((literal for literal in run.model if abs(literal) <= own), key=abs)
    free = sorted(set(range(1, own + 1)).difference(map(abs, literals)))
    verdict = "does-not-follow" if run.entailment else "not-valid" if asks_validity else "satisfiable"
    return sentence(
        f"answer.{verdict}",
        model=sentence("model", literals=literals) if literals else sentence("model.any"),
        free=sentence("free.several" if free[1:] else "free.one", variables=free) if free else "",
    )


def refuted(run: Run) -> Sentence:
    """The answer once the clauses are refuted. "Valid" would come as a surprise straight after a conflict."""
    is_negation = run.options.question == "valid"
    return sentence("negation.refuted", answer=answer(run)) if is_negation else answer(run)
