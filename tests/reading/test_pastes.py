import json

import pytest

import solver
from solver.reading.summary import account_of
from tests.support.meaning import means
from tests.support.runs import DATA

PASTES = json.loads((DATA / "pastes.json").read_text(encoding="utf-8"))
# Model-written and model-labelled.
PASTES += json.loads((DATA / "more-pastes.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", PASTES, ids=lambda case: ascii(case["text"][:40]))
def test_collected_pastes(case):
    """Those that may be refused are read too."""
    if "means" in case:
        assert means(case["text"]) == means(case["means"])
    else:
        with pytest.raises(solver.InputError, match=case["refusal_names"]):
            solver.solve(case["text"])


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("Let φ1 = (a ∨ b) and φ2 = (¬a ∨ c). Is φ1 ∧ φ2 satisfiable?", "(a | b) & (~a | c)"),
        ("Premises: p → q, q → r. Conclusion: p → r", "p -> q, q -> r |= p -> r"),
        ("p: it rains\nq: the street is wet\np → q\n¬q", "(p -> q) & ~q"),
        ("Given the clauses {a, b}, {¬a, c} and {¬c}, use resolution.", "(a | b) & (~a | c) & ~c"),
        ("Wet, Cold, NOT (NOT Cold implies Wet)\n∴ NOT Cold", "Wet, Cold, ~(~Cold -> Wet) |= ~Cold"),
        ("rain\n⊨ a", "rain |= a"),
        ("The formula:\n{snow, rain}\n{snow}", "(snow | rain) & snow"),
        ("Clauses:\n{a, b}\n{¬a, ¬b}", "(a | b) & (~a | ~b)"),
        ("A oder B, nicht A", "(A | B) & ~A"),
        ("| # | Clause | Why |\n|---|---|---|\n| 1 | p ∨ q | given |\n| 2 | ¬p | given |", "(p | q) & ~p"),
        ("*Example: (a + b') * (a + c)*", "(a | ~b) & (a | c)"),
        ("$$a \\lor b \\qquad \\lnot a \\lor c \\quad \\lnot c$$", "(a | b) & (~a | c) & ~c"),
        ("\\begin{task}{\\link{t:one}{3}}\nDraw \\(\\enot P \\eand (Q \\eif P)\\).", "~P & (Q -> P)"),
        ("fof(one, axiom, p => q).\nfof(two, axiom, p).\nfof(goal, conjecture, q).", "p -> q, p |= q"),
        ("(define-fun f () Bool (=> (and p q) r))\n(assert (not f))\n(check-sat)", "~(p & q -> r)"),
        ("(assert (distinct a b))", "a xor b"),
        ("x, y = symbols('x y')\nprint(satisfiable((x | y) & (x >> ~y)))", "(x | y) & (x -> ~y)"),
        ("s = Solver()\ns.add_clause([1, 2])\ns.add_clause([-1])\nprint(s.solve())", "(x1 | x2) & ~x1"),
        ("example (p q : Prop) (hp : p) (h : p → q) : q := by\n  exact h hp", "p, p -> q |= q"),
        ("example : p ∧ q → q := sorry", "|= p & q -> q"),
        ('lemma "A \\<longrightarrow> A \\<or> B"\n  by auto', "|= A -> A | B"),
        ("-- Modus (ponens) again\ndef mp (p q : Prop) (h : p → q) (hp : p) : q := h hp", "p -> q, p |= q"),
        ("## Aufgabe 4: Vereinfache ¬(K ∧ L) ∨ M.", "~(K & L) | M"),
        ("### Table of $Z = K \\cdot L + M'$\nWith 3 inputs: $2^3=8$ rows.", "K & L | ~M"),
        ("F = D1 ∧ D2 = (k ∨ m) ∧ ¬k\nDraw the graph H = (N, R) for it.", "(k | m) & ~k"),
        (".. math::\n\n   \\neg K \\vee L", "~K | L"),
        ("k, m = Bools('k m')\ns = Solver()\ns.add(Implies(k, m))\nprint(s.check(k))", "(k -> m) & k"),
        ("Take x, y and z.\n-x\nx y z", "~x & (x | y | z)"),
        ("F = 1 ∨ 2\nG = 3", "(x1 | x2) & x3"),
        ("p ∨ q, p = 0", "(p | q) & ~p"),
        ("Difficulty: easy\nFormula: k ∨ m", "k | m"),
        ("example: p ∧ q → q", "p & q -> q"),
        ("Let F = ~Rain Snow\nCold ~Rain Snow", "(~Rain | Snow) & (Cold | ~Rain | Snow)"),
        ("Let F = WET RAIN\nRAIN ~B11 ~WET", "(WET | RAIN) & (RAIN | ~B11 | ~WET)"),
        ("cd ef ~a\nab", "(cd | ef | ~a) & ab"),
        ("Snow\n¬x3 ∨ ¬x1\nSnow", "Snow & (~x3 | ~x1)"),
        ("WET\n\nNOT (P12 OR NOT RAIN)", "WET & ~P12 & RAIN"),
        ("a ∨ ¬b\n<!-- b ∧ c -->\nDone.", "a | ~b"),
        ("(a + b')(a + c)\n-A Boolean formula has clauses.", "(a | ~b) & (a | c)"),
        ("?- sat(A =:= ~A + B).\nA = B, B = 1.", "A <-> ~A | B"),
        ('main = do\n  let f = [[Pos "a", Neg "b"], [Pos "b"]]\n  print (solve f)', "(a | ~b) & b"),
    ],
    ids=ascii,
)
def test_more_pastes(text, meaning):
    assert means(text) == means(meaning)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Show that ¬(p ∧ q) is equivalent to ¬p ∨ ¬q.", "two formulas, “¬\\(p ∧ q\\)” and “¬p ∨ ¬q”"),
        ("Show that rain and (not a or b) has a model.", "“rain and” could be a part of the formula"),
        ("p ∨ q whence r", "“whence” stands between two formulas"),
        ("Solve the next exercise by hand.", "No formula was found"),
        ("% sat([[1, 2]]).", "All of this text is a comment"),
        ("fof(one, axiom, ![X]: p(X)).", "first-order logic"),
        ("(declare-const x (_ BitVec 4))\n(assert (= x x))", "Bit vectors"),
        ("p :- q.\nq.", "left to right"),
        ("□(p → q)", "modal"),
        ("Decide whether ∀x ∃y. (x ∨ y) ∧ (¬x ∨ ¬y) is true.", "QBF"),
        ("Δ = {K1, . . . , K3}\nK1: A ∨ B\nK3: ¬B", "dots stand for"),
        ("\\bigwedge_{i=1}^{n} (x_i \\lor y_i)", "“n” is not defined"),
        ("w.append([1, 2], weight=3)", "weighted"),
        ('Or (Var "a") (Var "b")', "calls with commas"),
        ("(and a) wrap(or (not a) b)", "needs brackets"),
        ("x + y <= 3 ∧ y > 1", "set the option theory to lra"),
    ],
    ids=ascii,
)
def test_what_is_not_read_is_refused_by_its_name(text, words):
    with pytest.raises(solver.InputError, match=words):
        solver.solve(text)


def test_a_table_row_with_one_cell_does_not_shift_the_place_of_an_error():
    with pytest.raises(solver.InputError) as refusal:
        solver.solve("Name | Clause\n--- | ---\np \\| q\n\np ∨ 2q")
    assert (refusal.value.line, refusal.value.column) == (5, 5)


def test_what_is_set_aside_is_quoted_and_a_formula_in_it_comes_first():
    text = (
        "".join(f"Some words on line {n}.\n" for n in range(9)) + "a ∨ ¬b\nYou may assume that a → c holds."
    )
    [note] = solver.solve(text).notes
    assert "“You may assume that a → c holds”" in note
    assert note.endswith("and 4 more.")


def test_a_last_line_under_a_label_of_its_own_is_noted_and_may_be_the_conclusion():
    account = account_of("P1: p → q\nP2: ¬q\nC: ¬p")
    assert account["notes"] == ["“C: ¬p” was read as a part of the formula."]
    assert account["others"] == ["p → q, ¬q ⊨ ¬p", "(p → q) ∧ ¬q"]


@pytest.mark.parametrize("last", ["", "F = C1 ∧ C2"])
def test_a_long_labelled_list_reads_as_a_short_one_does(last):
    rows = [f"C{n}: x{n} ∨ ¬x{n + 1}" for n in range(1, 601)]
    run = solver.solve("\n".join([*rows, last]), max_steps=1)
    assert list(map(tuple, run.clauses)) == [(n, -n - 1) for n in range(1, 3 if last else 601)]
