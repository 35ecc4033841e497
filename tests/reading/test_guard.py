"""When something that looks like formula is left out or joined, the verdict says so."""

import json

import pytest

import solver
from solver.reading.summary import account_of
from tests.support.commands import solve_command
from tests.support.meaning import means
from tests.support.runs import DATA, LECTURES

CORRECTED = json.loads((DATA / "pastes-2.json").read_text(encoding="utf-8"))
GOAL = "The words seem to ask whether something follows"


@pytest.mark.parametrize("case", CORRECTED, ids=lambda case: case["kind"])
def test_a_paste_gives_the_clauses_that_it_means(case):
    assert means(case["text"])[1:] == means(case["means"])[1:]


@pytest.mark.parametrize(
    ("text", "warning", "other"),
    [
        ("f(a) = b", "“f(a) =” was left out", None),
        ("Use AtMost(a, b, 1) here too\na ∧ b", "“AtMost(a, b, 1) here too” was left out", None),
        ("\\section{$a \\to b$}\n$a \\lor b$", "was left out", None),
        ("Colour the graph with edges 1-2, 1-3, 2-3", "“1-2, 1-3, 2-3” was taken for the formula", None),
        ("p → q\nq → r\nDoes p → r follow?", "“p → r follow?” was left out", "p → q, q → r ⊨ p → r"),
        ("p → q\np\nDoes q follow?", GOAL, "p → q, p ⊨ q"),
        ("A → B\nA\nShow B.", GOAL, "A → B, A ⊨ B"),
        ("Show that p ∨ ¬p is a tautology.", GOAL, "⊨ p ∨ ¬p"),
        ("Find a countermodel for (p → q) → p.", GOAL, "⊨ (p → q) → p"),
        ("Find an assignment that falsifies p ∨ q.", GOAL, "⊨ p ∨ q"),
        ("Which of these is a contradiction? p ∧ ¬q, q → p, ¬p", "commas were read as one", None),
        ("Show by refutation that p → p is a tautology.", GOAL, "⊨ p → p"),
        ("Is p → q valid, satisfiable or unsatisfiable?", GOAL, "⊨ p → q"),
        ("Can p ∨ q be false?", GOAL, "⊨ p ∨ q"),
        ("Is the negation of p ∨ ¬p satisfiable?", "The words speak of a negation", None),
        ("Does q follow from ⊨ p ∧ (p → q)?", "none stands before ⊨", None),
        ("Is the claim ⊨ p ∨ ¬p right?", "“claim” before ⊨ was read as a premise", None),
        ("Is p → q ≡ q → p?", GOAL, "⊨ (p → q) ↔ (q → p)"),
        ("True or false: ¬(p ∧ q) ≡ ¬p ∧ ¬q", GOAL, "⊨ ¬(p ∧ q) ↔ ¬p ∧ ¬q"),
        ("P1: p → q\nP2: p\nGesucht: q ∨ r", "“Gesucht: q ∨ r” was read as a part", "p → q, p ⊨ q ∨ r"),
        ("Which of these are satisfiable?\n1. p ∨ q\n2. ¬p\n3. ¬q", "The 3 formulas were read as one", "¬q"),
        ("1. (a ∨ b) ∧ ¬a\n2. (a ∨ b) ∧ ¬b", "The 2 formulas were read as one", "(a ∨ b) ∧ ¬b"),
        ("Exercise 1\na ∨ b\n¬a\nExercise 2\nc\n¬c", "The 2 formulas were read as one", "c ∧ ¬c"),
        ("s = Solver()\ns.add(Or(a, b))\ng = And(a, b)\ns.check()", "“And(a, b)” was left out", None),
    ],
    ids=ascii,
)
def test_the_verdict_carries_the_warning(text, warning, other):
    run = solver.solve(text)
    assert warning in run.answer.partition(" Check the reading. ")[2]
    assert run.notes
    assert other is None or other in account_of(text)["others"]


@pytest.mark.parametrize(
    "text",
    [
        "Prove that p ∧ ¬p is unsatisfiable.",
        "Run DPLL on the following, as follows. Decide a, b and c in this order.\n(a ∨ b) ∧ c",
        "F(A, B, C) = AB + C",
        "Is p ≡ q satisfiable?",
        "Bring ¬(p ∨ q) into negation normal form.",
        "Is there a valid assignment that satisfies p ∨ q?",
        "Convert p ↔ q to an equivalent formula in CNF.",
        "1. p → q\n2. p ∧ r\n3. ¬q",
        "a ∨ b  # that is, ¬a → b",
        "Is p ∨ q, ¬p ⊨ q valid?",
        *(case["formula"] for case in LECTURES),
    ],
    ids=lambda text: ascii(text[:40]),
)
def test_a_plain_reading_has_no_warning(text):
    assert "Check the reading" not in solver.solve(text).answer


@pytest.mark.parametrize("flags", [[], ["--steps"], ["--steps", "--algorithm", "truth-table"]], ids=str)
def test_the_command_line_prints_it_with_the_verdict(flags):
    lines = solve_command(*flags, stdin="f(a) = b").stdout.splitlines()
    assert "Check the reading. “f(a) =” was left out." in lines[lines.index("s SATISFIABLE") - 2]


@pytest.mark.parametrize(
    ("text", "meaning", "note"),
    [
        ("(c) $(a \\lor \\neg b)$", "a ∨ ¬b", "“(c)” and the like were read as labels of their lines."),
        ("(c) (a ∨ ¬b)", "c ∧ (a ∨ ¬b)", "“(c)” was read as a clause, and not as a label."),
        ("1. If a and b, then c or d.\n2. a", "a ∧ b → c ∨ d, a", None),
    ],
)
def test_labels_and_conditionals(text, meaning, note):
    assert (means(text), solver.solve(text).notes) == (means(meaning), [note] if note else [])


def test_a_big_conjunction_in_typst_is_not_dropped():
    with pytest.raises(solver.InputError, match="Give each index its range"):
        solver.solve("$and.big_(i < j) (not x_i or not x_j)$")


def test_a_truth_table_answers_a_question_of_validity_and_needs_no_warning():
    text = "Decide whether (p → q) ∨ (q → p) is a tautology."
    warned = ["warning" in solver.solve(text, algorithm=each).legend for each in ("truth-table", "tableau")]
    assert warned == [False, True]


@pytest.mark.parametrize(
    "words",
    [
        "Prove or disprove: {} and {} are logically equivalent.",
        "Are {} and {} equivalent?",
        "Show that {} is equivalent to {}.",
        "Are these equivalent?\n(a) {}\n(b) {}",
        "Sind {} und {} äquivalent?",
    ],
    ids=ascii,
)
def test_a_question_of_equivalence_is_offered_as_that_and_not_one_way(words):
    account = account_of(text := words.format("p ↔ q", "p → q"))
    assert account["others"] == ["⊨ (p ↔ q) ↔ (p → q)"]
    assert "error" in account or "Check the reading" in solver.solve(text).answer


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        ("Decide whether ⊨ p → q.", "⊨ p → q"),
        ("2. Show that $\\models p \\lor q$.", "⊨ p ∨ q"),
        ("Prove ⊢ p → q.", "⊨ p → q"),
        ("Is ⊨ p → q a tautology?", "⊨ p → q"),
        ("Zeigen Sie, dass ⊨ rain ∨ snow.", "⊨ rain ∨ snow"),
        ("Is the formula ⊨ p ∨ ¬p valid?", "⊨ p ∨ ¬p"),
        ("Show that KB ⊨ p ∨ q.\nKB = p ∧ q", "p ∧ q ⊨ p ∨ q"),
        ("formula = p ∧ q\nformula ⊨ p", "p ∧ q ⊨ p"),
        ("Show that Rain ⊨ Wet.", "Rain ⊨ Wet"),
        ("Show that rain ⊨ snow ∨ wet.", "rain ⊨ snow ∨ wet"),
        ("check ⊨ check ∨ mate", "check ⊨ check ∨ mate"),
    ],
    ids=ascii,
)
def test_the_word_before_a_turnstile_is_no_premise(text, reading):
    assert account_of(text)["text"] == reading


def test_a_question_for_all_models_points_to_the_option():
    assert "“Find all models”" in solver.solve("How many models does p ∨ q have?").notes[0]
