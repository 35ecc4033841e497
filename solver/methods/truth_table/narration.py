"""Which sentence tells each step of a truth table, and with which facts. The words are in sentences.json."""

from collections.abc import Iterator

from ...runs.answer import answer
from ...runs.run import Run
from ...runs.sentences import Sentence, sentence, table_in
from ...runs.steps import Sat, Unsat
from .steps import Row

SENTENCES = table_in(__package__)


def verdict(true_rows: int, rows: int) -> Sentence:
    share = {0: "none", rows: "all"}.get(true_rows, "some")
    return sentence(f"verdict.{share}", tally=sentence(f"tally.{share}", count=true_rows, rows=rows))


def narrate(run: Run) -> Iterator[Sentence]:
    models = []
    for number, step in enumerate(run.steps, 1):
        if isinstance(step, Row):
            bits = zip(run.legend["variables"], step.values, strict=False)
            literals, value = [v if bit == "1" else -v for v, bit in bits], int(step.values[-1])
            if value:
                models.append(literals)
            yield sentence("row" if literals else "row.constant", row=number, literals=literals, value=value)
            continue
        assert isinstance(step, Sat | Unsat)
        told = verdict(len(models), number - 1)
        if not run.model or not run.legend["variables"]:
            yield told
        elif run.options.question == "valid":
            yield sentence("counterexample", tally=told.facts["tally"], answer=answer(run))
        else:
            yield sentence("model.first", verdict=told, literals=models[0])
