"""Both grammars: what they mean, what they refuse, and that nothing else comes of any text."""

import random
import re

import pytest

import solver
from solver.reading.summary import account_of
from tests.support.runs import run_json
from tests.support.theories import EXERCISES, THEORIES, check_with_z3, random_formula

U = "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-const c U)(declare-fun f (U) U)"
REALS = "(declare-const x Real)(declare-const y Real)(declare-const p Bool)"
INTS = REALS.replace("Real", "Int")


@pytest.mark.parametrize(
    ("theory", "text", "atoms"),
    [
        ("euf", "g(a) == c && !(f(a, c) != a)", ["(= (g a) c)", "(= (f a c) a)"]),
        ("euf", r"$f(x_1) \neq x_{2} \land \lnot P(x_1)$.", ["(= (f x1) x2)", "(P x1)"]),
        ("euf", "f³(a) = a, f^{2}(a) ≈ a", ["(= (f (f (f a))) a)", "(= (f (f a)) a)"]),
        ("euf", "φ := {a = b, b = a, b ≠ a}", ["(= a b)"]),
        ("euf", "distinct(a, b, x')", ["(= a b)", "(= a |x'|)", "(= b |x'|)"]),
        ("idl", "x < y + 3 | y + 3 > x | 2x - 2y < 6", ["(< (- x y) 3)"]),
        ("rdl", "0 < x <= 2.5", ["(> x 0)", "(<= (* 2 x) 5)"]),
        ("lra", r"\frac{1}{2}x - 3\,y \geq -(z - 1)", ["(>= (+ x (* (- 6) y) (* 2 z)) 2)"]),
        ("lra", "2(x + y/4) = 3·z\n1 < 2 → x ≠ 0", ["(= (+ (* 4 x) y (* (- 6) z)) 0)", "(= x 0)"]),
    ],
)
def test_a_typed_formula_has_these_atoms(theory, text, atoms):
    run = solver.solve(text, theory=theory)
    assert list(run.legend["theory"]["atoms"].values())[: len(run.variables) - run.helpers] == atoms


def test_atoms_are_shown_as_they_are_written():
    written = solver.solve("t12 + 1 <= 8 & -x + 2y != 5/2", theory="lra").legend["theory"]["written"]
    assert [written[1], written[2]] == [("t12 + 1 ≤ 8", "¬(t12 + 1 ≤ 8)"), ("−x + 2y = 5/2", "−x + 2y ≠ 5/2")]


@pytest.mark.parametrize(
    "script",
    [
        f"{U}(assert (let ((a b) (b a)) (and (= a b) (distinct (f a) (f b)))))",
        f"{U}(define-fun ff ((t U)) U (f (f t)))(assert (= (f a) a))(assert (not (= (ff (ff a)) a)))",
        f"{U}(declare-const p Bool)(assert (distinct (ite p a b) a b))",
        f"{U}(declare-const p Bool)(assert (distinct (f (ite p a b)) (f a) c))",
        f"{U}(declare-fun h (Bool) U)(assert (distinct (h (= a b)) (h (= b c)) (h (= a c))))",
        f"{U}(declare-fun h (Bool) U)(declare-const p Bool)(assert (distinct (h p) (h (and p (= a b)))))",
        f"{U}(declare-sort V 0)(declare-fun k (U) V)(assert (= a b c))(assert (distinct (k a) (k c)))",
        f"{REALS}(assert (< 0 x y 1))(assert (= (* 3 x) (/ (+ y 1) 2)))",
        f"{REALS}(assert (! (> (ite p x (- x)) 1) :named big))(assert (=> big (< (- 1) x 1)))",
        f"{REALS}(assert (distinct x y 0))(assert (<= 0 x 0.0))",
        f"{INTS}(assert (< 0 x y 2))",
        f"{INTS}(assert (distinct x y 0))(assert (<= 0 x 2))(assert (<= 0 y 2))",
        f"{INTS}(assert (= (ite p 1 3) x))(assert (> x 1))",
        f"{REALS}(assert (> x 0))(push 1)(assert (< x 0))(pop 1)(push 2)(assert (< x 1))(pop 1)",
        "(declare-const |a b| Real)(declare-const |i-s| Bool)(assert (xor |i-s| (> |a b| 1) (> |a b| 0)))",
    ],
)
def test_a_script_means_what_it_means_to_z3(script):
    for options in ({}, {"algorithm": "dpll", "pure_literals": True}):
        run = run_json(script, **options)
        check_with_z3(run, script, with_values="declare-fun h" not in script and "sort V" not in script)


def test_the_last_check_sat_is_read_and_the_rest_is_noted():
    run = solver.solve(
        f"{REALS}(push)(assert (< x x))(check-sat)(pop)(assert (> x 0))(check-sat)(assert false)"
    )
    assert (run.result, len(run.notes)) == ("sat", 2)
    assert solver.solve(f"{REALS}(assert (=> p (< x x)))(check-sat-assuming (p))").result == "unsat"


def test_a_script_names_its_own_theory():
    run = solver.solve(f"{INTS}(assert (< 0 x 1))", theory="lra")
    assert (run.options.theory, run.result) == ("idl", "unsat")
    assert run.notes == ["The script's sorts need the theory idl, so that is used, and not lra."]


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("a = b ⊨ f(a) = f(b)", "Valid: the conclusion follows from the premises."),
        ("f(a) = f(b) ⊨ a = b", "Not valid: the premises are true and the conclusion is false under "
         "a = 0, b = 2, f(0) = 1, f(2) = 1."),
        ("⊨ ite(p, a, b) = a ∨ ite(p, a, b) = b", "Valid: the conclusion follows from the premises."),
        ("q ∧ ¬P(a)", "Satisfiable: the formula is true under a = 0, P(0) = false, q = true."),
    ],
)  # fmt: skip
def test_the_answer_is_in_the_users_terms(text, answer):
    assert solver.solve(text, theory="euf").answer == answer


@pytest.mark.parametrize(
    ("theory", "text", "column", "words"),
    [
        ("euf", "∀x. f(x) = x", 1, "Quantifiers"),
        ("euf", "a = b ∧ m[i] = b", 9, "Arrays"),
        ("euf", "select(store(m, i, v), i) ≠ v", 1, "Arrays"),
        ("euf", "a = b ∧ f(a) < b", 9, "Mixed theories"),
        ("euf", "p = q ∧ p", 9, "is a formula here, and was a term before"),
        ("euf", "f(a) = f(a, b)", 8, "takes 1 argument"),
        ("lra", "z > 0 ∧ x * y = 1", 9, "Products"),
        ("lra", "x > 0 ∧ y > 0 ∧ xy = 1", 17, "looks like a product"),
        ("lra", "x² = 2", 1, "powers"),
        ("lra", "x^2 = 2", 1, "powers"),
        ("lra", "f(x) ≤ 2", 1, "Mixed theories"),
        ("lra", "x/0 = 2", 1, "divides by 0"),
        ("lra", "x + 1 ∧ y > 0", 1, "is a term, and a formula must stand here"),
        ("idl", "x + y ≤ 2", 1, "General integer arithmetic"),
        ("idl", "x/2 ≤ y/2", 1, "General integer arithmetic"),
        ("rdl", "x ≤ 2y", 1, "not a difference"),
        ("lra", f"x = {'9' * 61}", 5, "limit of 60 characters"),
        ("none", "(declare-const m (Array Int Int))", 18, "Arrays"),
        ("none", "(declare-const v (_ BitVec 8))", 18, "Bit vectors"),
        ("none", "(declare-fun f (Int) Int)(assert (= (f 1) 1))", 37, "Mixed theories"),
        ("none", "(declare-const x Int)(declare-const y Real)(assert (< x y))", 57, "Mixed theories"),
        ("none", "(declare-const x Int)(assert (forall ((y Int)) (< x y)))", 30, "Quantifiers"),
        ("none", "(declare-const x Int)(assert (= (mod x 2) 1))", 33, "General integer arithmetic"),
        ("none", "(declare-const x Real)(assert (= (* x x) 2))", 34, "Products"),
        ("none", "(declare-const x Real)(assert (< x z))", 36, "“z” is no symbol that is declared"),
        ("none", "(declare-const x Real)(assert (< x 1)", 23, "not closed"),
        ("none", "(declare-const x Real)(pop 1)", 23, "from 0 to 0"),
    ],
)
def test_what_is_not_read_is_refused_by_name_and_place(theory, text, column, words):
    with pytest.raises(solver.InputError, match=words) as refusal:
        solver.solve(text, theory=theory)
    assert (refusal.value.line, refusal.value.column) == (1, column)


def doubling(head, first, step):
    lets = "".join(f"(let ((t {step}))" for _ in range(70))
    return f"{head}(assert (let ((t {first})) {lets} (= t t){')' * 72}"


@pytest.mark.parametrize(
    "script",
    [
        doubling(f"{U}(declare-fun g (U U) U)", "a", "(g t t)"),
        doubling(REALS, "2", "(* t t)"),
        f"{REALS}(assert {'(not ' * 300}p{')' * 301}",
        f"{REALS}(define-fun g0 ((t Real)) Real t)"
        + "".join(f"(define-fun g{n + 1} ((t Real)) Real (g{n} (g{n} t)))" for n in range(40))
        + "(assert (> (g40 x) 0))",
    ],
    ids=["terms", "numbers", "depth", "definitions"],
)
def test_what_would_grow_without_bound_is_refused(script):
    with pytest.raises(solver.InputError, match=r"limit|may have up to"):
        solver.solve(script)


@pytest.mark.parametrize("step", ["(and t t)", "(or t (not t))", "(xor t (and t p))", "(ite t (not t) p)"])
def test_a_formula_that_let_shares_is_not_written_out(step):
    assert len(solver.solve(doubling(REALS, "(> x 0)", step)).clauses) < 5000


@pytest.mark.parametrize(
    ("text", "theories"),
    [
        ("a ≠ b, b ≠ c, a ≠ c", ["euf"]),
        ("f(a) = b ∧ f(b) ≠ b", ["euf"]),
        ("x - y <= 2 & y < x", ["idl", "rdl"]),
        ("x + y ≥ 2", ["lra"]),
        ("a <-> b => c", None),
        ("x * y ≥ 2", None),
    ],
)
def test_a_text_that_looks_like_a_theory_gets_the_offer(text, theories):
    assert account_of(text).get("theories") == theories


def test_without_the_option_a_text_keeps_its_boolean_reading():
    text = "a ≠ b, b ≠ c, a ≠ c"
    assert [solver.solve(text, theory=theory).result for theory in ("none", "euf")] == ["unsat", "sat"]
    assert solver.solve("a ∨ ¬b, b", theory="lra").clauses == solver.solve("a ∨ ¬b, b").clauses
    with pytest.raises(solver.InputError, match="set the option theory to idl or rdl"):
        solver.solve("x < y")


def test_other_methods_and_counting_refuse_a_theory():
    with pytest.raises(solver.InputError, match="knows no theory"):
        solver.solve("a = b", theory="euf", algorithm="resolution")
    with pytest.raises(solver.InputError, match="not counted under a theory"):
        solver.count("a = b", theory="euf")


PIECES = [
    *'()()=≠<∧∨¬,+-*/^_{}|;"\n 0²',
    "ite",
    "let",
    "distinct",
    "⊨",
    "Bool",
    "U",
    "1.5",
    "(pop 1)",
    "()",
    "!",
    "P",
]


@pytest.mark.parametrize("grammar", ["typed", "smtlib"])
def test_a_damaged_text_gives_a_run_or_a_clear_refusal(grammar):
    rng, refused = random.Random(grammar), 0
    for _ in range(1500):
        theory, exercise = rng.choice(THEORIES), rng.choice(EXERCISES)
        texts = (
            random_formula(rng, theory, 4) if rng.random() < 0.7 else (exercise["text"], exercise["smtlib"])
        )
        words = re.findall(r"[\w-]+|\s+|.", texts[grammar == "smtlib"])
        for _ in range(rng.randint(1, 2)):
            at = rng.randrange(len(words))
            words[at : at + rng.randint(0, 2)] = rng.choice([[], [rng.choice(PIECES)], [rng.choice(words)]])
        try:
            outcome = solver.solve("".join(words), theory=theory).result
        except solver.InputError as error:
            outcome, refused = error.line and error.message[-1], refused + 1
        assert outcome in ("sat", "unsat", ".", "”"), "".join(words)
    assert 500 < refused < 1400


@pytest.mark.parametrize(
    ("text", "left_out"),
    [
        (
            "Exercise 2. Decide whether this is satisfiable in T_EUF:\nf(a) = a ∧ f(f(a)) ≠ a",
            "“Exercise 2. Decide",
        ),
        ("Is f(a) = a ∧ f(f(a)) ≠ a satisfiable?", "“Is” and “satisfiable?”"),
        (r"$\varphi = (f(a) = a) \land (f(f(a)) \neq a)$", "varphi ="),
    ],
)
def test_the_words_around_a_formula_are_set_aside_with_a_note(text, left_out):
    run = solver.solve(text, theory="euf")
    assert (run.result, account_of(text)["theories"]) == ("unsat", ["euf"])
    assert left_out in run.notes[0]


def test_a_line_of_boolean_names_stays_and_a_goal_in_words_is_a_warning():
    assert solver.solve("a = b\nrain and not rain", theory="euf").result == "unsat"
    assert (
        "Check the reading" in solver.solve("Prove the following: a = b → f(a) = f(b)", theory="euf").answer
    )


@pytest.mark.parametrize(
    "text",
    [
        "Exercise 6. Use DPLL(T) to decide whether the following is satisfiable:\nx - y ≤ 2 ∧ y - x ≤ -3",
        "Is the following satisfiable? x - y ≤ 2 ∧ y - x ≤ -3",
        "Is x - y ≤ 2 ∧ y - x ≤ -3 satisfiable over the integers?",
        "Over the integers, is x - y ≤ 2 ∧ y - x ≤ -3 satisfiable?",
        "Decide whether x - y ≤ 2 ∧ y - x ≤ -3 is satisfiable over the integers.",
        "Show that x - y ≤ 2 ∧ y - x ≤ -3 is unsatisfiable.",
    ],
)
def test_the_words_of_an_exercise_are_set_aside(text):
    run = solver.solve(text, theory="idl")
    assert (run.result, run.clauses, run.notes[0][:9]) == ("unsat", [(1,), (2,)], "Set aside")


@pytest.mark.parametrize(
    ("words", "theory", "ending", "offered"),
    [
        ("integers", "idl", "true. The variables range over the integers.", None),
        ("reals", "idl", "speak of the reals, but this is solved over the integers.", ["rdl"]),
        ("integers", "lra", "speak of the integers, but this is solved over the reals.", ["idl"]),
    ],
)
def test_the_verdict_says_which_numbers_it_is_about(words, theory, ending, offered):
    run = solver.solve(
        f"Is the following satisfiable over the {words}?\nx - y < 1 ∧ y - x < 0", theory=theory
    )
    assert (run.answer.endswith(ending), run.legend.get("theories")) == (True, offered)
