"""The claims made about the three methods that are no search."""

import re

from tests.narration.claims import AnswerClaims, claim, names_are


class EliminationClaims(AnswerClaims):
    def check_all(self, sentences):
        self.active = {number: set(clause) for number, clause in enumerate(self.run["clauses"], 1)}
        self.ever, self.rules, self.model = dict(self.active), {}, set()
        for step, sentence in zip(self.run["steps"], sentences, strict=True):
            self.step = step
            self.check(sentence)
            for made in [step] if step["kind"] == "resolvent" else step.get("shortened", []):
                if made["clause"]:
                    self.active[made["clause"]] = self.ever[made["clause"]] = set(made["literals"])
            self.active = {n: clause for n, clause in self.active.items() if n not in step.get("removed", ())}

    def _holding(self, literal):
        return [number for number, clause in self.active.items() if literal in clause]

    def _is_tautology(self, literals):
        return any(-literal in literals for literal in literals)

    @claim("First drop the tautologies and the repeats: NAMES")
    def tidies(self, names):
        clauses = list(self.active.values())
        return names_are(
            names, [n for n, c in self.active.items() if self._is_tautology(c) or c in clauses[: n - 1]]
        )

    @claim(
        "Unit rule: NAME is just LITERAL. Drop every clause with LITERAL, and take LITERAL out of the others"
    )
    def applies_the_unit_rule(self, clause, literal, again, negation):
        self.rules[literal] = "unit"
        return self.active[clause] == {literal} and literal == again == -negation == self.step["literal"]

    @claim(
        "Pure literal rule: VARIABLE occurs with one sign only, so LITERAL may as well be true. Drop NAMES"
    )
    def applies_the_pure_rule(self, variable, literal, names):
        self.rules[literal] = "pure"
        return (
            variable == abs(literal)
            and not self._holding(-literal)
            and names_are(names, self._holding(literal))
        )

    @claim(
        "Eliminate VARIABLE by resolution. It is positive in NAMES and negative in NAMES, "
        "which makes NUMBER pairs?"
    )
    def eliminates(self, variable, positive, negative, pairs):
        sides = self._holding(variable), self._holding(-variable)
        return (
            names_are(positive, sides[0])
            and names_are(negative, sides[1])
            and pairs == len(sides[0]) * len(sides[1])
        )

    @claim("On VARIABLE, CLAUSE and CLAUSE give CLAUSE")
    def resolves(self, variable, first, second, resolvent):
        are_there = [set(first), set(second)] == [self.active[number] for number in self.step["parents"]]
        return (
            are_there
            and variable in first
            and -variable in second
            and set(resolvent) == {*first, *second} - {variable, -variable}
        )

    @claim("which becomes NAME")
    def is_kept(self, clause):
        return clause == max(self.ever) + 1 and set(self.step["literals"]) not in self.active.values()

    @claim("a tautology, which is dropped")
    def is_a_tautology(self):
        return self._is_tautology(self.step["literals"])

    @claim("which is there already")
    def is_a_repeat(self):
        return set(self.step["literals"]) in self.active.values()

    @claim(
        "Drop the clauses with VARIABLE. The new set, of NUMBER clauses?, "
        "is satisfiable exactly if the old one was"
    )
    def replaces(self, variable, size):
        return (
            size
            == len(self.active) - len(self._holding(variable) + self._holding(-variable))
            < len(self.active)
        )

    @claim("No clause is left, so go back through the rules for a model")
    def starts_rebuilding(self):
        return not self.active and not self.model - {self.step["literal"]}

    @claim("Make VARIABLE TRUTH:")
    def assigns(self, variable, sign):
        self.model.add(variable * sign)
        is_cut_short = self.run["result"] == "unknown"
        return variable * sign == self.step["literal"] and (
            is_cut_short or variable * sign in self.run["model"]
        )

    @claim("the unit rule set it so")
    def was_unit(self):
        return self.rules[self.step["literal"]] == "unit"

    @claim("LITERAL was pure")
    def was_pure(self, literal):
        return literal == self.step["literal"] and self.rules[literal] == "pure"

    @claim("NAME has no other true literal")
    def is_needed(self, clause):
        return self.ever[clause] & self.model == {self.step["literal"]}

    def _eliminations(self):
        return [
            step
            for step in self.run["steps"]
            if step["kind"] == "eliminate" and step["variable"] == abs(self.step["literal"])
        ]

    @claim("no clause needs it to be true")
    def is_not_needed(self):
        [elimination] = self._eliminations()
        return all(self.ever[clause] & self.model for clause in elimination["positive"])

    @claim("it dropped out of the clauses, so either value does")
    def is_free(self):
        return (
            not self._eliminations() and not {self.step["literal"], -self.step["literal"]} & self.rules.keys()
        )

    @claim("The set holds the empty clause")
    def holds_the_empty_clause(self):
        return set() in self.active.values()


class TableClaims(AnswerClaims):
    def check_all(self, sentences):
        self.rows = [step["values"] for step in self.run["steps"] if step["kind"] == "row"]
        self.true_rows = [row for row in self.rows if row[-1] == "1"]
        for sentence in sentences:
            self.check(sentence)

    def _assignment(self, row):
        return [v if bit == "1" else -v for v, bit in zip(self.run["legend"]["variables"], row, strict=False)]

    @claim("Row NUMBER: under TEXT, the formula is TRUTH")
    def has_that_row(self, number, values, sign):
        return self.values(values) == self._assignment(self.rows[number - 1]) and self.has_that_value(
            number, sign
        )

    @claim("Row NUMBER: the formula is TRUTH")
    def has_that_value(self, number, sign):
        return (self.rows[number - 1][-1] == "1") == (sign > 0)

    @claim("The formula is TRUTH in every row")
    def is_constant(self, sign):
        return len(self.true_rows) == (len(self.rows) if sign > 0 else 0)

    @claim("The formula is true in NUMBER of NUMBER rows")
    def counts(self, true_rows, rows):
        return (true_rows, rows) == (len(self.true_rows), len(self.rows))

    @claim(": it is TEXT.")
    def has_that_class(self, verdict):
        names = {0: "unsatisfiable", len(self.rows): "valid"}
        return verdict == names.get(len(self.true_rows), "satisfiable, but not valid")

    @claim("The first model is TEXT.")
    def has_that_model(self, values):
        return self.values(values) == self._assignment(self.true_rows[0])


CONNECTIVES = {
    "negation": "¬",
    "conjunction": "∧",
    "disjunction": "∨",
    "implication": "→",
    "equivalence": "↔",
    "exclusive or": "⊕",
}
# What the truth tables say of the operands, by connective and by its value.
CONSEQUENCES = {
    "¬": ("has a true operand", "has a false operand"),
    "∧": ("has some false part", "has all its parts true"),
    "∨": ("has all its parts false", "has some true part"),
    "→": ("has a true premise and a false conclusion", "has a false premise or a true conclusion"),
    "↔": ("differ", "agree"),
    "⊕": ("agree", "differ"),
}


class TableauClaims(AnswerClaims):
    def check_all(self, sentences):
        self.lines = {step["line"]: step for step in self.run["steps"] if step["kind"] == "line"}
        for step, sentence in zip(self.run["steps"], sentences, strict=True):
            self.step = step
            self.check(sentence)

    def _says(self, line):
        return f"I {'⊨' if line['holds'] else '⊭'} {self.run['legend']['formulas'][str(line['formula'])]}"

    def _follows(self, source, why):
        value, name, consequence = re.search(f"a (true|false) ({'|'.join(CONNECTIVES)}) (.*)", why).groups()
        holds, rule = self.lines[source]["holds"], self.step["rule"]
        return (source, value == "true", CONNECTIVES[name], consequence) == (
            self.step["source"],
            holds,
            rule,
            CONSEQUENCES[rule][holds],
        )

    @claim("Assume TEXT.")
    def assumes(self, line):
        return line == self._says(self.step) and not self.step["source"]

    @claim("From line NUMBER: TEXT, since TEXT.")
    def extends(self, source, line, why):
        return line == self._says(self.step) and self._follows(source, why) and "case" not in self.step

    @claim("Line NUMBER branches, since TEXT. Case NUMBER of NUMBER: TEXT.")
    def branches(self, source, why, case, cases, line):
        return (
            line == self._says(self.step)
            and self._follows(source, why)
            and (case, cases) == (self.step["case"], self.step["cases"])
        )

    @claim("No interpretation agrees with TEXT, so this branch closes")
    def closes(self, lines):
        cited = [self.lines[number] for number in self.step["lines"]]
        said = " and ".join(f"line {line['line']} ({self._says(line)})" for line in cited)
        if len(cited) == 1:
            return lines == said and self._says(cited[0]) in ("I ⊨ ⊥", "I ⊭ ⊤")
        return lines == f"both {said}" and self._says(cited[0]) == self._says(
            cited[1] | {"holds": not cited[1]["holds"]}
        )

    @claim("No rule adds anything and nothing contradicts, so this branch stays open. It gives a TEXT.")
    def stays_open(self, what):
        goal = "model" if self.run["options"]["question"] == "satisfiable" else "counterexample"
        return what.split(":")[0] == goal and self.values(what) == self.step["literals"]

    @claim("Every branch is closed")
    def all_are_closed(self):
        return all(step["kind"] != "open" for step in self.run["steps"])


class ResolutionClaims(AnswerClaims):
    def check_all(self, sentences):
        self.clauses = [None, *map(set, self.run["clauses"])]
        for step, sentence in zip(self.run["steps"], sentences, strict=True):
            if "literals" in step:
                self.clauses.append(set(step["literals"]))
            self.check(sentence)

    @claim("Resolve NAME = CLAUSE and NAME = CLAUSE on VARIABLE.")
    def resolves(self, first, one, second, other, variable):
        pivot = variable if variable in one and -variable in other else -variable
        are_those = (set(one), set(other)) == (self.clauses[first], self.clauses[second])
        return (
            are_those
            and -pivot in other
            and self.clauses[-1] == (set(one) - {pivot}) | (set(other) - {-pivot})
        )

    @claim("This gives NAME = CLAUSE")
    def gives(self, number, literals):
        return number == len(self.clauses) - 1 and set(literals) == self.clauses[-1]

    @claim(", a tautology")
    def is_a_tautology(self):
        return any(-literal in self.clauses[-1] for literal in self.clauses[-1])

    @claim("This gives NAME, the empty clause")
    def gives_the_empty_clause(self, number):
        return self.gives(number, [])

    @claim("The empty clause follows from the clauses")
    def is_refuted(self):
        return set() in self.clauses

    @claim(
        "Any further resolvent is a tautology or contains a clause that is there, "
        "so the empty clause cannot follow"
    )
    def is_saturated(self):
        held = self.clauses[1:]
        resolvents = [(a - {x}) | (b - {-x}) for a in held for b in held for x in a if -x in b]
        return all(any(-x in each for x in each) or any(old <= each for old in held) for each in resolvents)
