"""Whether the words around a formula ask another question than the one that the run answers."""

import re

from ..logic.problem import Problem
from ..logic.syntax import Op
from .source import Source

VALIDITY = "v[aá]lid|tautolog|gültig|тавтолог|общезначим|永真|重言"
A_GOAL = re.compile(
    rf"(?i){VALIDITY}|entail|consequence|conclu|counter-?(?:model|example)|falsif|gegenbeispiel"
    r"|\b(?:prove|theorem|lemma|(?<!as )follows?|folgt|deduce|infer|show that|implies|imply)\b"
)
ASKED_ABOUT = re.compile(r"(?i)\b(?:show|derive|get) (\w++)|\b(?:is|does) (\w++)[\w ]{0,20}\?")
# These ask about validity even beside the words of NO_GOAL, as in "a tautology or a contradiction?".
A_SURE_GOAL = re.compile(r"(?i)tautolog|contingent|always true|\bbe false\b|\bvalid(?=[,.?]| or\b)")
A_CLAIM = re.compile(r"(?i)\?|\b(?:whether|true|holds?|check|verify|show)\b")
HAS_PREMISES = re.compile(r"(?i)\bfollows? from|consequence of|entailed by|folgt aus")
A_NEGATION = re.compile(r"(?i)\bnegat(?:ion of|e)\b|\bnegation (?:von|der)\b")
ALL_MODELS = re.compile(r"(?i)\b(?:how many|number of|all|every) (?:the |its )?(?:model|satisfying|solution)")
AN_EQUIVALENCE = re.compile("(?i)[eéä]quivalen|эквивалент|равносильн|等价")
A_CONVERSION = re.compile("(?i)[ckd]nf|normal|convert|transform|claus|klausel|an equivalent")
NO_GOAL = re.compile(
    r"(?i)satisf|\bsat\b|unsat|erfüllbar|выполним|满足|consisten|contradict|refut|empty clause"
)
NOT_VALIDITY = "This run seeks a model. For “F is valid” write ⊨ F, and for “C follows from P” write P ⊨ C."
NO_PREMISES = (
    "The words speak of premises, but none stands before ⊨. To ask whether C follows from P, write P ⊨ C."
)
NOT_EQUIVALENCE = "To ask whether two formulas are equivalent, write ⊨ (one) ↔ (other)."
EQUIVALENCE_LEFT_OUT = "The words seem to ask whether formulas are equivalent, which this does not answer."
NOT_NEGATED = "The words speak of a negation, but the formula is read as it stands. To negate it, write ¬(…)."
TO_FIND_ALL = "The option “Find all models” goes on past the first model, and counts them."
GOAL_LEFT_OUT = "The words seem to ask whether something follows or is valid, which this does not answer."


def doubt_on_the_question(source: Source, problem: Problem, words: str, asks_validity: bool) -> str:
    """Empty if there is none. Advice goes to the front of the notes, since a phone shows only the first."""
    if ALL_MODELS.search(words):
        source.notes.insert(0, TO_FIND_ALL)
    if problem.conclusion:
        return NO_PREMISES if not problem.premises and HAS_PREMISES.search(words) else ""
    if _asks_for_equivalence(words) and not _is_one_iff(problem):
        source.notes.insert(0, NOT_EQUIVALENCE)
        return EQUIVALENCE_LEFT_OUT
    if asks_validity:
        return ""
    is_answered = source.options.tells_validity and re.search(VALIDITY, words, re.IGNORECASE)
    if not is_answered and (
        _has_a_goal(words, set(problem.variables)) or _claims_an_iff(source, problem, words)
    ):
        source.notes.insert(0, NOT_VALIDITY)
        return GOAL_LEFT_OUT
    return NOT_NEGATED if A_NEGATION.search(words) else ""


def _has_a_goal(words: str, variables: set[str]) -> bool:
    # as in "Is a …?"
    asked_about = {name for names in ASKED_ABOUT.findall(words) for name in names} - {"a"}
    has_a_goal = A_GOAL.search(words) or asked_about & variables or _asks_for_equivalence(words)
    return bool(A_SURE_GOAL.search(words) or (has_a_goal and not NO_GOAL.search(words)))


def _asks_for_equivalence(words: str) -> bool:
    return bool(AN_EQUIVALENCE.search(words)) and not (A_CONVERSION.search(words) or NO_GOAL.search(words))


def _claims_an_iff(source: Source, problem: Problem, words: str) -> bool:
    """As in "Is F ≡ G?", where the sign speaks of two formulas, and does not only join them."""
    is_claimed = A_CLAIM.search(words) and not NO_GOAL.search(words)
    return bool(is_claimed) and _is_one_iff(problem) and source.has("≡", "\\equiv", "⇔", "⟺")


def _is_one_iff(problem: Problem) -> bool:
    return [premise.op for premise in problem.premises or []] == [Op.IFF]
