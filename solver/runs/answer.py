"""The verdict in the user's terms: their question, their variables."""

from ..logic.atoms import NUMBERS
from .legend import TheoryLegend
from .run import Run
from .sentences import Sentence, sentence


def answer(run: Run) -> Sentence:
    count, encoding = run.legend.get("count"), run.legend.get("encoding")
    if count and run.result == "unknown":
        return sentence("answer.count-so-far", count=count["in_words"])
    if count and run.result == "sat":
        key = "answer.counterexamples" if run.options.question == "valid" else "answer.count"
        return sentence(key, count=count["in_words"])
    if encoding and encoding.core:
        names = dict.fromkeys(encoding.lines[place].name for place in encoding.core)
        return sentence("answer.core", answer=_verdict(run), lines=list(names))
    if run.options.theory in NUMBERS and "theory" in run.legend and run.result != "unknown":
        return sentence("answer.over", answer=_verdict(run), numbers=NUMBERS[run.options.theory])
    return _verdict(run)


def _verdict(run: Run) -> Sentence:
    if run.result == "unknown":
        script = run.legend.get("script", {})
        if "rests_on" in script:
            return sentence("answer.given", literals=script["rests_on"])
        if fault := script.get("fault"):
            return sentence("answer.fault", line=fault["line"], reason=fault["message"])
        return sentence("answer.unknown")
    if run.entailment:
        without_model, with_model = "follows", "does-not-follow"
    elif run.options.question == "valid":
        without_model, with_model = "valid", "not-valid"
    else:
        without_model, with_model = "unsatisfiable", "satisfiable"
    if run.model is None:
        return sentence(f"answer.{without_model}")
    if theory := run.legend.get("theory"):
        return sentence(f"answer.{with_model}", model=_values(run, theory), free="")
    own_count = len(run.variables) - run.helpers
    literals = sorted((literal for literal in run.model if abs(literal) <= own_count), key=abs)
    free = sorted(set(range(1, own_count + 1)).difference(map(abs, literals)))
    return sentence(
        f"answer.{with_model}",
        model=sentence("model", literals=literals) if literals else sentence("model.any"),
        free=sentence("free.several" if len(free) > 1 else "free.one", variables=free) if free else "",
    )


def _values(run: Run, theory: TheoryLegend) -> Sentence:
    """Those of the theory's symbols, and then those of the Boolean variables."""
    true, own_count = set(run.model or ()), len(run.variables) - run.helpers
    booleans = [
        (name, "true" if number in true else "false")
        for number, name in enumerate(run.variables[:own_count], 1)
        if number not in theory["atoms"]
    ]
    values = [f"{name} = {value}" for name, value in (*theory["values"], *booleans)]
    return sentence("model.values", values=values) if values else sentence("model.any")


def refuted(run: Run) -> Sentence:
    """The answer once the clauses are refuted. For validity, it first says that the negation was refuted."""
    is_negation = run.options.question == "valid"
    return sentence("negation.refuted", answer=answer(run)) if is_negation else answer(run)
