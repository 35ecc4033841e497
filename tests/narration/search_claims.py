"""The claims made about a search, held against the replay checker's state before the step."""

import copy
import re

from tests.narration.claims import AnswerClaims, claim, names_are
from tests.support.check_run import Replay
from tests.support.runs import oracle, replays


class SearchClaims(AnswerClaims):
    def check_all(self, sentences):
        self.lbd = {}
        for (step, before), sentence in zip(replays(self.run), sentences, strict=True):
            self.step, self.before, self.left = step, before, before.open_clauses()
            self.after = copy.copy(before)
            self.after.trail, self.after.clauses = dict(before.trail), dict(before.clauses)
            self.after.models = before.models.copy()
            self.after.take(step)
            if step["kind"] == "conflict":
                self.false_clause = step["clause"]
            sentence, *origin = re.split(r" \(from “([^,]+)”(?:, for (.+))?\)(?=\.$)", sentence)
            assert bool(origin) == self._has_an_origin()
            assert not origin or self._comes_from(*origin[:2])
            self.check(sentence + "." * bool(origin))

    def _has_an_origin(self):
        is_given = self.step["kind"] in ("propagate", "conflict") and self.step["clause"] <= len(
            self.run["clauses"]
        )
        return is_given and "encoding" in self.run["legend"]

    def _comes_from(self, line, indices):
        """For the texts of tests/support/seeded_runs.py."""
        names = {self.run["variables"][abs(each) - 1] for each in self.before.clauses[self.step["clause"]]}
        if indices:
            at = int(indices.removeprefix("i = "))
            return line == "line 2" and names == {f"x{at}", f"x{at + 1}", "y"}
        return line == "line 3" or (line == "count" and "y" not in names)

    def _is(self, kind, **fields):
        return self.step["kind"] == kind and all(self.step[name] == value for name, value in fields.items())

    def _level(self, false_literal):
        return self.before.trail[-false_literal].level

    def _learned(self):
        return self.after.clauses[self.after.last_id]

    def _makes_false(self, why, literals):
        if not literals:
            return why == ("it has no literals" if self._is("conflict") else "it has no other literal")
        said = why == f"{len(literals)} literals are false" or sorted(self.values(why)) == sorted(
            -x for x in literals
        )
        return said and all(-literal in self.before.trail for literal in literals)

    def _is_decision(self, literal):
        return self.before.trail[literal].is_decision

    @claim("NAME = CLAUSE")
    def is_that_clause(self, number, literals):
        is_the_steps = number == self.step.get("clause", self.after.last_id)
        return sorted(literals) == sorted(self.after.clauses[number]) and is_the_steps

    @claim("Trace the conflict back to its causes:")
    def traces(self):
        return self._is("resolve") and self.before.conflict

    @claim("Your choice:")
    def is_chosen(self):
        return self.step.get("chosen")

    @claim("No clause forced a value, so guess:")
    def none_is_unit(self):
        return all(len(rest) > 1 for rest in self.left.values()) and not self.step.get("chosen")

    @claim("No clause was false, so guess:")
    def none_is_false(self):
        return all(self.left.values()) and not self.step.get("chosen")

    @claim("Clauses are tested only once every variable has a value, so guess:")
    def tests_late(self):
        return self.run["options"]["prune"] is False

    @claim("Given: VARIABLE is TRUTH, at level NUMBER. The written run does not say why")
    def is_given(self, variable, sign, level):
        return self._is("given", literal=variable * sign, level=level)

    @claim("decide that VARIABLE is TRUTH. This opens level NUMBER")
    def decides(self, variable, sign, level):
        return self._is("decide", literal=variable * sign) and level == self.after.level > self.before.level

    @claim("had only LITERAL left, as TEXT. It was a unit clause, so VARIABLE must be TRUTH")
    def propagates(self, left, why, variable, sign):
        clause = self.step["clause"]
        others = self.before.clauses[clause] - {variable * sign}
        return (
            self._is("propagate")
            and self.left[clause] == [variable * sign] == [left]
            and self._makes_false(why, others)
        )

    @claim("LITERAL is pure: LITERAL occurs in no clause that is not yet true. So make VARIABLE TRUTH")
    def is_pure(self, literal, absent, variable, sign):
        is_absent = all(absent not in rest for rest in self.left.values())
        return self._is("pure", literal=literal) and is_absent and literal == -absent == variable * sign

    @claim("Conflict: TEXT is false, because TEXT.")
    def is_false(self, _, why):
        return self._is("conflict") and self._makes_false(why, self.before.clauses[self.step["clause"]])

    @claim("Backtrack: the decision LITERAL failed. Undo level NUMBER and try LITERAL instead")
    def backtracks(self, decision, level, tried):
        is_last = decision == self.before.decisions()[-1] and self.before.trail[decision].level == level
        return self._is("backtrack", literal=tried) and is_last and tried == -decision

    @claim("[Rr]esolve with TEXT, the reason for LITERAL. This gives CLAUSE")
    def resolves(self, _, literal, resolvent):
        is_reason = self.before.trail[literal].reason == self.step["clause"]
        return self._is("resolve", literal=literal) and is_reason and set(resolvent) == self.after.conflict

    @claim(", the empty clause")
    def is_empty(self):
        return not self.after.conflict

    @claim("To minimise the clause,")
    def minimises(self):
        is_asserting = sum(self._level(x) == self.before.level for x in self.before.conflict) == 1
        return self.run["options"]["minimize"] and is_asserting

    @claim("^Learn ")
    def learns(self):
        self.lbd[self.step["clause"]] = len(set(map(self._level, self._learned())))
        return self._is("learn")

    def _is_only_one_of(self, level, uip):
        return level == self.before.level and [x for x in self._learned() if self._level(x) == level] == [
            -uip
        ]

    @claim("Only one of its literals is from level NUMBER: LITERAL is the first UIP")
    def is_first_uip(self, level, uip):
        false = self.before.clauses[self.false_clause]
        at_first_uip = Replay.scheme_clause(self._under("first-uip"), false)
        return self._is_only_one_of(level, uip) and -uip in at_first_uip

    def _under(self, scheme):
        state = copy.copy(self.before)
        state.options = state.options | {"learning": scheme}
        return state

    @claim("Only one of its literals, LITERAL, is from level NUMBER")
    def is_asserting(self, literal, level):
        return self._is_only_one_of(level, -literal)

    @claim("Of level NUMBER, only the decision LITERAL, the last UIP, is left in it")
    def is_last_uip(self, level, uip):
        return self._is_only_one_of(level, uip) and self._is_decision(uip)

    @claim("Only decisions are left in it: together they cause the conflict")
    def has_only_decisions(self):
        return all(self._is_decision(-literal) for literal in self._learned())

    @claim("Backjump from level NUMBER to level NUMBER")
    def backjumps(self, origin, target):
        return self._is("backjump") and (origin, target) == (self.before.level, self.after.level)

    @claim("the second-highest level in NAME")
    def is_second_highest(self, clause):
        return sorted(set(map(self._level, self.before.clauses[clause])))[-2] == self.after.level

    @claim("since NAME has only one literal")
    def has_one_literal(self, clause):
        return len(self.before.clauses[clause]) == 1 and self.after.level == 0

    @claim("That is the earliest level at which it forces LITERAL")
    def is_then_unit(self, literal):
        others = self._learned() - {literal}
        is_earliest = max(map(self._level, others)) == self.after.level
        return self.after.open_clauses()[self.after.last_id] == [literal] and is_earliest

    @claim("It forces LITERAL with no decision at all")
    def forces_at_level_0(self, literal):
        return self._learned() == {literal} and self.after.level == 0

    @claim("NAME needs nothing from level NUMBER, so the decision LITERAL is undone too")
    def skips_one(self, clause, level, decision):
        is_its_decision = self._is_decision(decision) and self.before.trail[decision].level == level
        return self.skips(clause, level, level) and is_its_decision

    @claim("NAME needs nothing from levels NUMBER to NUMBER, so their decisions are undone too")
    def skips(self, clause, first, last):
        highest = max(map(self._level, self.after.clauses[clause]))
        is_between = clause == self.after.last_id and self.after.level + 1 == first <= last == highest - 1
        decided = {self.before.trail[literal].level for literal in self.before.decisions()}
        return is_between and decided >= set(range(first, last + 1)) and self.skips_between(clause)

    @claim("NAME needs nothing from the levels between")
    def skips_between(self, clause):
        between = range(self.after.level + 1, max(map(self._level, self.after.clauses[clause])))
        return between and not any(self._level(literal) in between for literal in self.after.clauses[clause])

    @claim(
        "Restart: undo every decision. The restart itself drops no learned clause, "
        "so the search does not begin from nothing"
    )
    def restarts(self):
        return self._is("restart") and self.before.level > 0 and self.after.clauses == self.before.clauses

    @claim("A restart is due, but the search is at level 0 already. Only the countdown starts again")
    def restarts_in_place(self):
        return self._is("restart") and self.before.level == 0 and not self.before.is_written

    @claim("Restart: the search is at level 0 already, so nothing is undone")
    def restarts_as_written(self):
        return self._is("restart") and self.before.level == 0

    @claim("^Forget NAMES. A learned clause that is no literal's reason can be dropped")
    def forgets_as_written(self, names):
        return self.forgets(names)

    @claim("Forgetting is due: forget NAMES.")
    def forgets(self, names):
        return names_are(names, sorted(self.before.clauses.keys() - self.after.clauses.keys()))

    @claim(
        "Of the learned clauses that are no literal's reason, half go, rounded up: "
        "the highest LBD first, and then the oldest"
    )
    def forgets_the_worse_half(self):
        idle = (self.lbd.keys() & self.before.clauses.keys()) - {
            entry.reason for entry in self.before.trail.values()
        }
        gone, kept = self.step["clauses"], idle - set(self.step["clauses"])
        return len(kept) == len(idle) // 2 and all(
            (self.lbd[a], b) > (self.lbd[b], a) for a in gone for b in kept
        )

    @claim("Every clause is true")
    def all_are_true(self):
        return self.step["kind"] in ("sat", "model") and not self.left

    @claim("No decision is left to undo")
    def has_no_decision(self):
        return self._is("unsat") and not self.before.decisions()

    @claim("The empty clause follows from the clauses")
    def has_derived_the_empty_clause(self):
        return self._is("unsat") and self.before.conflict == frozenset()

    @claim(", so this leaf is a model. Count it, and go on")
    def is_one_model(self):
        return self._is("model", free=0)

    @claim(", with NUMBER variables? free. So this leaf counts for NUMBER models")
    def is_several_models(self, free, count):
        return self._is("model", free=free) and count == 2**free

    @claim(
        "Backtrack to look for more: every model under the decision LITERAL is counted. Try LITERAL instead"
    )
    def looks_for_more(self, decision, tried):
        return self._is("backtrack", literal=tried) and self.before.is_at_a_model and decision == -tried

    @claim("Add the blocking clause TEXT. One of the decisions must change, so this model cannot come again")
    def blocks(self, _):
        return self._is("block") and all(-each in self.before.decisions() for each in self.step["literals"])

    @claim("No decision is left to change")
    def has_found_all(self):
        return self._is("count")

    @claim("(?:Satisfiable|Not valid): the formula has NUMBER (?:model|counterexample)s?")
    def counts(self, count):
        return count == sum(2 ** step["free"] for step in self.run["steps"] if step["kind"] == "model")

    @claim("The proof needs TEXT.")
    def names_a_core(self, names):
        encoding = self.run["legend"]["encoding"]
        lines = [line["label"] or f"line {line['number']}" for line in encoding["lines"]]
        named = [lines.index(name) for name in re.findall("“(.*?)”", names)]
        line_of = {number: line for first, line, _ in encoding["origins"] for number in range(first, 999)}
        return (
            oracle([each for number, each in enumerate(self.run["clauses"], 1) if line_of[number] in named])
            == "unsat"
        )
