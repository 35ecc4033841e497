"""Which sentence tells each step of a search, and with which facts. The words are in sentences.json."""

from collections.abc import Iterator
from typing import assert_never

from ....runs.answer import answer, refuted
from ....runs.run import Run
from ....runs.sentences import Sentence, sentence
from ....runs.steps import Sat, Unsat
from .. import steps
from ..cuts import uip_cuts
from .state import Replay
from .theory_narration import tell_lemma, with_its_atom

MOST_CAUSES = 4
MOST_FREE_MULTIPLIED = 50


def narrate(run: Run) -> Iterator[Sentence]:
    state = Replay(run)
    written = len(run.legend.get("script", {}).get("lines", ()))
    for index, step in enumerate(steps.steps_in(run)):
        follows_a_model = isinstance(run.steps[index - 1], steps.Model)
        told = _tell(step, state, is_written=index < written, follows_a_model=follows_a_model)
        if isinstance(step, steps.Restart) and isinstance(run.steps[index - 1], steps.Lemma):
            told = sentence("restart.lemma")
        yield with_its_atom(told, step.literal, run) if isinstance(step, steps.Assignment) else told
        state.apply(step)


def _tell(step: steps.SearchStep, before: Replay, *, is_written: bool, follows_a_model: bool) -> Sentence:
    options = before.run.options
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
            told = sentence(
                "propagate",
                clause=step.clause,
                literals=literals,
                why=why,
                literal=step.literal,
                origin=_origin(before, step.clause),
            )
            return sentence("propagate.chosen", propagation=told) if step.chosen else told
        case steps.Pure():
            return sentence("pure", literal=step.literal)
        case steps.Conflict():
            why = _causes(before, step.clause) or sentence("conflict.empty")
            return sentence(
                "conflict",
                clause=step.clause,
                literals=before.clauses[step.clause],
                why=why,
                origin=_origin(before, step.clause),
            )
        case steps.Backtrack():
            return sentence(
                "backtrack.model" if follows_a_model else "backtrack",
                literal=step.literal,
                undone=step.level + 1,
            )
        case steps.Model():
            models = f"{2**step.free:,}" if step.free <= MOST_FREE_MULTIPLIED else f"2^{step.free}"
            return sentence("leaf.free" if step.free else "leaf", free=step.free, models=models)
        case steps.Block():
            return sentence("block", clause=step.clause, literals=step.literals)
        case steps.Count():
            return sentence("count", answer=answer(before.run))
        case steps.Theory():
            return sentence(f"theory.{step.key}", **step.facts)
        case steps.Lemma():
            return tell_lemma(step, before)
        case steps.Resolve():
            return _resolve(step, before)
        case steps.Learn():
            uip = max((-literal for literal in step.literals), key=before.trail.level_of.__getitem__)
            why = sentence(f"learn.{_scheme(step, uip, before)}", level=before.trail.level_of[uip], uip=uip)
            return sentence("learn", clause=step.clause, literals=step.literals, why=why)
        case steps.Backjump():
            return _backjump(step, before)
        case steps.Restart():
            if before.trail.level:
                return sentence("restart")
            return sentence("restart.written" if is_written else "restart.idle")
        case steps.Forget():
            return sentence("forget.written" if is_written else "forget", clauses=step.clauses)
        case Sat():
            return sentence("sat", answer=answer(before.run))
        case Unsat():
            key = "unsat.derived" if options.algorithm == "cdcl" else "unsat"
            if key == "unsat.derived" and "theory" in before.run.legend and before.database.kept:
                key = "unsat.lemmas"
            return sentence(key, answer=refuted(before.run))
        case _:
            assert_never(step)


def _origin(before: Replay, clause: int) -> Sentence | str:
    run = before.run
    if "theory" in run.legend and clause in before.database.kept:
        return sentence("origin.lemma")
    if not (encoding := run.legend.get("encoding")) or clause > len(run.clauses):
        return ""
    origin = encoding.origin_of(clause)
    key = "origin.indices" if origin.indices else "origin"
    return sentence(key, line=encoding.lines[origin.line].name, indices=origin.indices)


def _causes(before: Replay, clause: int) -> Sentence | None:
    causes = before.causes(clause)
    if len(causes) > MOST_CAUSES:
        return sentence("causes.many", count=len(causes))
    return sentence("causes", literals=causes) if causes else None


def _scheme(step: steps.Learn, uip: int, before: Replay) -> str:
    """The scheme that gives the clause. A script may learn any asserting clause, whatever the options."""
    usual: str = before.run.options.learning
    if not before.run.options.script and "theory" not in before.run.legend:
        return usual
    holds = {
        "first-uip": next(iter(uip_cuts(before)), None) == uip,
        "decisions": all(before.trail.is_decision(-literal) for literal in step.literals),
        "last-uip": before.trail.is_decision(uip),
    }
    return next((scheme for scheme in (usual, *holds) if holds[scheme]), "asserting")


def _resolve(step: steps.Resolve, before: Replay) -> Sentence:
    options = before.run.options
    is_minimising = (
        options.minimize
        and options.learning != "decisions"
        and before.trail.level_of[step.literal] < before.conflict_level
        and len(before.at_this_level(step.literals)) == 1
    )
    usual = "resolve" if step.literals else "resolve.empty"
    reason = before.clauses[step.clause]
    facts = sentence(
        "resolution", clause=step.clause, reason=reason, literal=step.literal, resolvent=step.literals
    )
    return sentence("resolve.minimising" if is_minimising else usual, resolution=facts)


def _backjump(step: steps.Backjump, before: Replay) -> Sentence:
    trail, clause = before.trail, before.learned
    assert clause is not None
    first, last = step.level + 1, before.conflict_level - 1  # the levels that are jumped over
    undone = [
        each for each in trail.literals if trail.is_decision(each) and first <= trail.level_of[each] <= last
    ]
    skipped = sentence("skipped.bare", clause=clause)
    if undone and len(undone) == last - first + 1:
        facts = {"clause": clause, "first": first, "last": last, "decision": undone[0]}
        skipped = sentence("skipped.several" if first < last else "skipped.one", **facts)
    return sentence(
        "backjump" if len(before.clauses[clause]) > 1 else "backjump.alone",
        origin=trail.level,
        level=step.level,
        clause=clause,
        literals=before.clauses[clause],
        forced=before.at_this_level(before.clauses[clause])[0],
        skipped=skipped if first <= last else "",
    )
