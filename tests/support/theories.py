"""Seeded formulas in each theory, written twice, and Z3's judgement of a run."""

import json
import random
import re
from fractions import Fraction

import z3

from tests.support.check_run import check_run
from tests.support.runs import DATA

EXERCISES = json.loads((DATA / "theories.json").read_text(encoding="utf-8"))
THEORIES = ("euf", "idl", "rdl", "lra")
OPTIONS = {
    "algorithm": ["cdcl"] * 4 + ["dpll", "dpll", "backtracking"],
    "theory_check": ["eager", "full"],
    "lemma": ["explanation", "assignment", "core"],
    "theory_propagation": [False, True],
    "after_lemma": ["backjump", "backjump", "restart"],
    "learning": ["first-uip", "last-uip", "decisions"],
    "heuristic": [
        "ordered",
        "vsids",
        "dlis",
        "moms",
        "random",
        "vsids-literals",
        "jeroslow-wang",
        "most-frequent",
    ],
    "polarity": ["auto", "true", "false", "saved"],
    "propagation": ["textbook", "fifo", "by-variable", "watched"],
    "stop": ["assigned", "satisfied"],
    "restarts": ["none", "luby"],
    "restart_interval": [1],
    "forget_interval": [2],
    "cnf": ["auto", "tseitin"],
    "prune": [True, True, False],
    **dict.fromkeys(["minimize", "forget", "pure_literals", "pure_in_cdcl", "pure_first"], (False, True)),
}
RELATIONS = {"=": "=", "≠": "distinct", "≤": "<=", "<": "<", "≥": ">=", ">": ">"}


def _term(rng, depth=2):
    if not depth or rng.random() < 0.55:
        return (rng.choice("abcd"),) * 2
    name = rng.choice("ffg")
    typed, smtlib = zip(*(_term(rng, depth - 1) for _ in range(1 + (name == "g"))), strict=True)
    return f"{name}({', '.join(typed)})", f"({name} {' '.join(smtlib)})"


def _number(number):
    return str(number) if number >= 0 else f"(- {-number})"


def _atom(rng, theory):
    if rng.random() < 0.08:
        return "r", "r"
    if theory == "euf":
        (left, left_smt), (right, right_smt), relation = _term(rng), _term(rng), rng.choice("==≠")
        if rng.random() < 0.15:
            return f"P({left})", f"(P {left_smt})"
        return f"{left} {relation} {right}", f"({RELATIONS[relation]} {left_smt} {right_smt})"
    relation, bound, (x, y) = (
        rng.choice(list(RELATIONS)),
        rng.randint(-2, 2),
        rng.sample("xyz"[: rng.choice([2, 3])], 2),
    )
    if rng.random() < 0.25:
        return f"{bound} {relation} {x}", f"({RELATIONS[relation]} {_number(bound)} {x})"
    a, b = (rng.randint(1, 3), rng.randint(-2, 2)) if theory == "lra" else (1, 1)
    smtlib = f"({RELATIONS[relation]} (* {a} {x}) (+ (* {_number(b)} {y}) {_number(bound)}))"
    return (
        f"{a}{x} {relation} {b}*{y} + {bound}" if theory == "lra" else f"{x} {relation} {y} + {bound}",
        smtlib,
    )


def random_formula(rng, theory, most_atoms=9):
    """As it is typed, and as an SMT-LIB script."""
    atoms = [_atom(rng, theory) for _ in range(rng.randint(3, most_atoms))]

    def part(depth):
        if not depth:
            typed, smtlib = rng.choice(atoms)
            return (typed, smtlib) if rng.random() < 0.6 else (f"¬({typed})", f"(not {smtlib})")
        sign, name = rng.choice([("∨", "or")] * 5 + [("∧", "and"), ("→", "=>"), ("⊕", "xor"), ("↔", "=")])
        (a, a_smt), (b, b_smt) = part(depth - 1), part(rng.randrange(depth))
        return f"({a} {sign} {b})", f"({name} {a_smt} {b_smt})"

    parts = [part(rng.choice([0, 1, 1, 1, 2])) for _ in range(rng.randint(3, most_atoms))]
    if theory == "euf":
        head = "(declare-sort U 0)(declare-fun f (U) U)(declare-fun g (U U) U)(declare-fun P (U) Bool)"
        head += "".join(f"(declare-const {name} U)" for name in "abcd")
    else:
        head = "".join(f"(declare-const {name} {'Int' if theory == 'idl' else 'Real'})" for name in "xyz")
    script = f"{head}(declare-const r Bool)" + "".join(f"\n(assert {smtlib})" for _, smtlib in parts)
    return " ∧ ".join(typed for typed, _ in parts), script


def seeded_cases(theory, count):
    """Each a typed formula, its script, and options."""
    rng = random.Random(theory)
    for _ in range(count):
        options = {name: rng.choice(values) for name, values in OPTIONS.items()} | {"theory": theory}
        yield *random_formula(rng, theory, 6 if options["algorithm"] == "backtracking" else 9), options


def verdict_of(script):
    oracle = z3.Solver()
    oracle.from_string(script)
    return str(oracle.check())


class Oracle:
    """Knows a run's atoms from its legend alone."""

    def __init__(self, run):
        theory = run["legend"]["theory"]
        asserted = "".join(f"(assert {term})" for term in theory["atoms"].values())
        terms = z3.parse_smt2_string(theory["declarations"] + asserted)
        self.atoms, self._solver = dict(zip(map(int, theory["atoms"]), terms, strict=True)), z3.Solver()

    def can_hold(self, literals):
        atoms = [
            self.atoms[each] if each > 0 else z3.Not(self.atoms[-each])
            for each in literals
            if abs(each) in self.atoms
        ]
        return self._solver.check(*atoms) == z3.sat


def check_with_z3(run, script, *, with_values=True):
    """The verdict, each step, each lemma and the model."""
    assert run["result"] == verdict_of(script)
    check_run(run)
    if "theory" not in run["legend"]:
        return
    oracle = Oracle(run)
    for step in (step for step in run["steps"] if step["kind"] == "lemma"):
        against = [-literal for literal in step["literals"]]
        assert not oracle.can_hold(against), step
        if run["options"]["lemma"] == "core" and step["role"] in ("core", "conflict"):
            assert all(oracle.can_hold(set(against) - {each}) for each in against), step
    if run["model"] is not None:
        assert oracle.can_hold(run["model"])
    if run["model"] is not None and with_values:
        assert (
            verdict_of(re.sub(r"\((check-sat|set-logic \w+)\)", "", script) + _values_as_assertions(run))
            == "sat"
        )


def _values_as_assertions(run):
    """The elements 0, 1, … of equality become constants that differ."""
    theory = run["legend"]["theory"]
    if theory["name"] != "euf":
        numbers = [(name, Fraction(value.replace("−", "-"))) for name, value in theory["values"]]
        return "".join(
            f"(assert (= (* {n.denominator} |{name}|) {_number(n.numerator)}))" for name, n in numbers
        )
    if "(declare-sort U 0)" not in theory["declarations"]:
        return ""
    entries = [
        re.sub(r"\b(\d+)\b", r"element\1", f"(= {_applied(left)} {right})")
        for left, right in theory["values"]
    ]
    elements = [f"element{number}" for number in range(40)]
    declared = "".join(f"(declare-const {each} U)" for each in elements)
    return f"{declared}(assert (distinct {' '.join(elements)}))" + "".join(
        f"(assert {each})" for each in entries
    )


def _applied(entry):
    name, bracket, arguments = entry.partition("(")
    return f"({name} {arguments.replace(',', '')}" if bracket else name
