"""Which sentence tells each step of a search, and with which facts. The words are in sentences.json."""

from collections.abc import Iterator

from ....runs.answer import answer, refuted
from ....runs.run import Run
from ....runs.sentences import Sentence, sentence
from ....runs.steps import Sat, Step
from .. import steps
from .cuts import uip_cuts
from .state import Replay

MOST_CAUSES = 4


def narrate(run: Run) -> Iterator[Sentence]:
    state = Replay(run)
    for step in run.steps:
        yield _tell(step, state)
        state.apply(step)


def _tell(step: Step, before: Replay) -> Sentence:
    options, is_written = before.run.options, before.steps_left_to_script > 0
    match step:
        case steps.Decide():
            usual = "decide.backtracking" if options.algorithm == "backtracking" else "decide"
            usual = usual if options.prune else "decide.blind"
            decision = sentence("decision", literal=step.literal, level=step.level)
            return sentence("decide.chosen" if step.chosen else usual, decision=decision)
        case steps.Given():
            return sentence("given", literal=step.literal, level=step.level)
        case steps.Propagate():
            why = _causes(before, step.clause) or sentence("propagate.alone")
            literals = before.clauses[step.clause]
            told = sentence("propagate", clause=step.clause, literals=literals, why=why, literal=step.literal)
            return sentence("propagate.chosen", propagation=told) if step.chosen else told
        case steps.Pure():
            return sentence("pure", literal=step.literal)
        case steps.Conflict():
            why = _causes(before, step.clause) or sentence("conflict.empty")
            return sentence("conflict", clause=step.clause, literals=before.clauses[step.clause], why=why)
        case steps.Backtrack():
            return sentence("backtrack", literal=step.literal, undone=step.level + 1)
        case steps.Resolve():
            return _resolve(step, before)
        case steps.Learn():
            uip = next(-literal for literal in step.literals if before.trail[-literal].level == step.level)
            why = sentence(f"learn.{_scheme(step, uip, before)}", level=step.level, uip=uip)
            return sentence("learn", clause=step.clause, literals=step.literals, why=why)
        case steps.Backjump():
            return _backjump(step, before)
        case steps.Restart():
            return sentence(
                "restart" if before.level else "restart.written" if is_written else "restart.idle"
            )
        case steps.Forget():
            return sentence("forget.written" if is_written else "forget", clauses=step.clauses)
        case Sat():
            return sentence("sat", answer=answer(before.run))
    return sentence("unsat.derived" if options.algorithm == "cdcl" else "unsat", answer=refuted(before.run))


def _causes(before: Replay, clause: int) -> Sentence | None:
    causes = before.causes(clause)
    if len(causes) > MOST_CAUSES:
        return sentence("causes.many", count=len(causes))
    return sentence("causes", literals=causes) if causes else None


def _scheme(step: steps.Learn, uip: int, before: Replay) -> str:
    """A written run can learn any asserting clause, whatever the options say."""
    usual: str = before.run.options.learning
    if not before.run.options.script:
        return usual
    holds = {
        "first-uip": next(iter(uip_cuts(before)), 0) == uip,
        "decisions": all(before.trail[-literal].kind == "decide" for literal in step.literals),
        "last-uip": before.trail[uip].kind == "decide",
    }
    return next((scheme for scheme in (usual, *holds) if holds[scheme]), "asserting")


def _resolve(step: steps.Resolve, before: Replay) -> Sentence:
    options = before.run.options
    is_minimising = (
        options.minimize
        and options.learning != "decisions"
        and before.trail[step.literal].level < step.level
        and sum(before.trail[-literal].level == step.level for literal in step.literals) == 1
    )
    key = "resolve.minimising" if is_minimising else "resolve" if step.literals else "resolve.empty"
    reason = before.clauses[step.clause]
    facts = sentence(
        "resolution", clause=step.clause, reason=reason, literal=step.literal, resolvent=step.literals
    )
    return sentence(key, resolution=facts)


def _backjump(step: steps.Backjump, before: Replay) -> Sentence:
    first, last = step.level + 1, before.level - 1
    clause = len(before.clauses) - 1
    undone = [
        lit for lit, entry in before.trail.items() if entry.kind == "decide" and first <= entry.level <= last
    ]
    skipped = sentence("skipped.bare", clause=clause)
    if undone and len(undone) == last - first + 1:
        facts = {"clause": clause, "first": first, "last": last, "decision": undone[0]}
        skipped = sentence("skipped.several" if first < last else "skipped.one", **facts)
    return sentence(
        "backjump" if len(before.clauses[-1]) > 1 else "backjump.alone",
        origin=before.level,
        level=step.level,
        clause=clause,
        literals=before.clauses[-1],
        forced=next(each for each in before.clauses[-1] if before.trail[-each].level == before.level),
        skipped=skipped if first <= last else "",
    )
