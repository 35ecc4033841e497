"""Random legal runs, as a person might make and write them. Shares no code with the solver."""

from tests.support.check_run import Replay


class Person:
    """Makes every free choice at random. A lecturer also takes the liberties that only scripts allow."""

    def __init__(
        self, rng, clauses, algorithm, *, is_lecturer=False, learning="first-uip", puts_off_assertions=False
    ):
        self.puts_off_assertions = puts_off_assertions
        self.rng, self.is_lecturer, self.steps = rng, is_lecturer, []
        options = {"algorithm": algorithm, "learning": learning}
        self.state = Replay(
            {"options": options, "clauses": clauses, "legend": {"script": {"lines": range(10**6)}}}
        )
        self.variables = sorted({abs(literal) for clause in clauses for literal in clause})
        self.before = []  # for each step, the trail and the open clauses

    def run(self, givens=0):
        for literal in self.rng.sample(self.variables, min(givens, len(self.variables))):
            level = self.state.level + self.rng.choice([0, 1, 2])
            self._take("given", literal=literal * self.rng.choice([1, -1]), level=level)
        while not self.state.verdict and self._move():
            pass
        return self.steps

    def _take(self, kind, **fields):
        self.before.append((dict(self.state.trail), self.state.open_clauses(), self.state.conflict))
        step = {"kind": kind, "level": self.state.level, **fields}
        self.state.take(step)
        self.steps.append(step | {"level": self.state.level})
        return True

    def _move(self):
        state, rng, left = self.state, self.rng, self.state.open_clauses()
        propagates = state.algorithm != "backtracking"
        false = [number for number, rest in left.items() if not rest]
        units = [number for number, rest in left.items() if len(rest) == 1 and propagates]
        if false and not (units and rng.random() < 0.2):
            self._take("conflict", clause=rng.choice(false))
            return self._analyse() if state.algorithm == "cdcl" else self._backtrack()
        if propagates and rng.random() < 0.15 and state.pure_literals():
            return self._take("pure", literal=rng.choice(sorted(state.pure_literals())))
        if units:
            number = rng.choice(units)
            return self._take("propagate", literal=left[number][0], clause=number)
        free = [v for v in self.variables if v not in state.trail and -v not in state.trail]
        if not left and (not free or rng.random() < 0.6):
            return self._take("sat")
        if state.algorithm == "cdcl" and rng.random() < 0.1:
            idle = (
                state.clauses.keys()
                - {e.reason for e in state.trail.values()}
                - set(range(len(state.given) + 1))
            )
            if idle and rng.random() < 0.5:
                return self._take("forget", clauses=[rng.choice(sorted(idle))])
            if self.is_lecturer or idle:
                return self._take("restart")
        skipped = rng.choice([0] * 5 + [2]) if self.is_lecturer else 0
        return self._take(
            "decide", literal=rng.choice(free) * rng.choice([1, -1]), level=state.level + 1 + skipped
        )

    def _backtrack(self):
        if decisions := self.state.decisions():
            return self._take("backtrack", literal=-decisions[-1])
        return not self.state.has_givens and self._take("unsat")

    def _analyse(self):
        """False if it meets a given literal, which it leaves to the solver."""
        state, rng = self.state, self.rng
        while state.conflict:
            here = [literal for literal in state.conflict if state.trail[-literal].level == state.level]
            pivots = [lit for lit, entry in state.trail.items() if -lit in state.conflict and entry.reason]
            is_asserting = state.level > 0 and len(here) == 1
            is_done = (
                rng.random() < 0.6 or not pivots
                if self.is_lecturer
                else state.conflict == state.expected_clause
            )
            if is_asserting and is_done:
                self._take("learn", clause=state.last_id + 1, literals=sorted(state.conflict, key=abs))
                self._take("backjump")
                if self.puts_off_assertions:
                    return True
                return self._take("propagate", literal=here[0], clause=state.last_id)
            if not pivots:
                return False
            pivot = rng.choice(pivots) if self.is_lecturer else pivots[-1]
            reason = state.trail[pivot].reason
            resolvent = (state.conflict | state.clauses[reason]) - {pivot, -pivot}
            self._take("resolve", literal=pivot, clause=reason, literals=sorted(resolvent, key=abs))
        return not state.decisions() and self._take("unsat")


WORDS = {
    "decide": ["decide", "Guess", "DECISION:"],
    "propagate": ["propagate", "UP", "unit", "BCP", "UnitPropagate"],
    "resolve": ["resolve", "Explain"],
    "unsat": ["unsat", "Fail", "UNSATISFIABLE"],
    "backtrack": ["backtrack", "Flip"],
}
NOTATIONS = [
    ("x{}", "-x{}", "{{{}}}", " "),
    ("x_{}", "¬x_{}", "({})", " ∨ "),
    ("{}", "-{}", "{{{}}}", ", "),
    ("x_{{{}}}", "\\neg x_{{{}}}", "\\{{{}\\}}", ", "),
    ("X{}", "~X{}", "({})", " | "),
]


def written(step, rng=None):
    """In full and plainly; or with rng, in any notation and without some of what is optional."""
    positive, negative, brackets, joint = rng.choice(NOTATIONS) if rng else NOTATIONS[0]

    def literal(number):
        return (positive if number > 0 else negative).format(abs(number))

    kind = step["kind"]
    parts = [rng.choice(WORDS.get(kind, [kind, kind.title()])) if rng else kind]
    if "literal" in step:
        as_value = rng and rng.random() < 0.15
        parts.append(
            f"x{abs(step['literal'])} = {int(step['literal'] > 0)}" if as_value else literal(step["literal"])
        )
    if "clause" in step and not (rng and kind in ("resolve", "learn") and rng.random() < 0.5):
        parts.append(f"c{step['clause']}")
    parts += [f"c{number}" for number in step.get("clauses", ())]
    if "literals" in step and not (rng and kind == "resolve" and rng.random() < 0.5):
        parts.append(brackets.format(joint.join(map(literal, step["literals"]))))
    if not rng or kind in ("decide", "given") or rng.random() < 0.5:
        parts.append(f"@{step['level']}")
    return " ".join(parts)


def spoilt(person, index, rng):
    """That step, changed so that no filling in can make it legal; None if it cannot be."""
    step = person.steps[index]
    trail, left, conflict = person.before[index]
    true = [number for number in range(1, len(person.state.given) + 1) if number not in left]
    ways = []
    if step["kind"] in ("decide", "propagate", "pure") and trail:
        ways.append(step | {"literal": rng.choice(list(trail))})
    if step["kind"] == "backtrack" and len(trail) > 1:
        ways.append(step | {"literal": -rng.choice([each for each in trail if each != -step["literal"]])})
    if step["kind"] == "propagate":
        ways.append(step | {"literal": -step["literal"]})
    if step["kind"] in ("propagate", "conflict") and true:
        ways.append(step | {"clause": rng.choice(true)})
    if step["kind"] in ("resolve", "learn") and trail:
        ways.append(step | {"literals": [*step["literals"], next(iter(trail))]})
    if step["kind"] == "learn":
        ways.append(step | {"clause": step["clause"] + 1})
    if step["kind"] in ("propagate", "conflict", "backtrack", "backjump", "pure", "restart"):
        ways.append(step | {"level": step["level"] + 1})
    if step["kind"] == "forget":
        ways.append(step | {"clauses": [1]})
    if step["kind"] == "sat" or (step["kind"] == "unsat" and conflict is not None):
        ways.append(step | {"kind": "unsat" if step["kind"] == "sat" else "sat"})
    return rng.choice(ways) if ways else None


def resolution_proof(rng, clauses):
    """Of unsatisfiable clauses, by splitting on variables in a random order."""
    held, lines = [frozenset(clause) for clause in clauses], []
    variables = sorted({abs(literal) for clause in clauses for literal in clause})

    def false_under(trail):
        if false := [
            number for number, clause in enumerate(held, 1) if all(-each in trail for each in clause)
        ]:
            return rng.choice(false)
        variable = rng.choice([v for v in variables if v not in trail and -v not in trail])
        parents = []
        for literal in (variable, -variable):
            parents.append(false_under(trail | {literal}))
            if -literal not in held[parents[-1] - 1]:
                return parents[-1]
        held.append((held[parents[0] - 1] | held[parents[1] - 1]) - {variable, -variable})
        resolvent = " {" + " ".join(map(str, sorted(held[-1]))) + "}"
        lines.append(f"resolve c{parents[0]} c{parents[1]}{resolvent * rng.choice([0, 1, 1])}")
        return len(held)

    false_under(frozenset())
    return lines
