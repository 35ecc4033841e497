"""Resolution as a method."""

from collections.abc import Iterator

from ...logic.proof import Proof, ProofBuilder
from ...runs.answer import answer, refuted
from ...runs.run import Run
from ...runs.sentences import Sentence, sentence, table_in
from ...runs.steps import Sat, Unsat
from ...runs.task import NoVerdictError, Task
from ..interface import Document, Figure, Method, Picture
from ..scripts import moves_in
from .procedure import ClauseSet, ResolutionOptions
from .referee import ResolutionReferee
from .steps import Resolve
from .written import follow, written_out


def _solve(task: Task[ResolutionOptions]) -> list[int] | None:
    moves = moves_in(task.options.script, task)
    clause_set = ClauseSet(task)
    if task.options.script and not follow(clause_set, moves):
        raise NoVerdictError
    clause_set.finish()
    return clause_set.conclude()


def _narrate(run: Run) -> Iterator[Sentence]:
    clauses = [(), *run.clauses]
    for step in run.steps:
        if isinstance(step, Resolve):
            clauses.append(step.literals)
            first, second = (sentence("parent", clause=each, literals=clauses[each]) for each in step.parents)
            is_tautology = any(-literal in step.literals for literal in step.literals)
            kind = "tautology" if is_tautology else "plain" if step.literals else "empty"
            result = sentence(f"result.{kind}", clause=step.clause, literals=step.literals)
            yield sentence("resolve", first=first, second=second, variable=step.variable, result=result)
        elif isinstance(step, Sat):
            yield sentence("sat", answer=answer(run))
        else:
            assert isinstance(step, Unsat)
            yield sentence("unsat", answer=refuted(run))


def _refute(run: Run) -> Proof:
    proof = ProofBuilder(run.clauses)
    for number, step in enumerate(run.steps, 1):
        if isinstance(step, Resolve):
            first, second = (proof.index_of[parent] for parent in step.parents)
            proof.name(proof.resolve(first, second, step.variable, number), step.clause)
            proof.nodes[-1].literals = step.literals  # a tautology as a parent can keep its pivot
    return proof.trimmed(next(index for index, node in enumerate(proof.nodes) if not node.literals))


METHODS = [
    Method(
        name="resolution",
        title="Resolution",
        named_by="r[eé]soluti[oó]n|resoluci",
        options=ResolutionOptions,
        solve=_solve,
        steps=(Resolve,),
        counts={Resolve: "resolutions"},
        sentences=table_in(__package__),
        narrate=_narrate,
        advice="Resolution alone suits small formulas. CDCL finds resolution proofs of large ones: try it.",
        refute=_refute,
        referee=lambda task, _terms, script: ResolutionReferee(task, script),
        exports={
            "resolvents": Picture("Resolvents", ("resolvents",)),
            "moves": Document("Moves as text", lambda order: written_out(order.run, order.at), ("txt",)),
        },
        in_a_sentence="resolution",
        tasks=(
            "Derive the empty clause, or show that no resolvent is new.",
            "Name the parents of each resolvent.",
        ),
        figures=lambda run, _last: iter(
            [Figure(None, "The resolvents", "resolvents")] * (len(run.steps) > 1)
        ),
    )
]
