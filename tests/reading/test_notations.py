import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pysat.solvers import Minisat22

import solver
from tests.support import formulas
from tests.support.runs import NOTATIONS, named_clauses, run_json


@pytest.mark.parametrize("case", NOTATIONS, ids=lambda case: ascii(case["text"]))
def test_collected_notations(case):
    if "error_line" in case:
        with pytest.raises(solver.InputError) as refusal:
            solver.solve(case["text"])
        assert refusal.value.line == case["error_line"]
        return
    run = run_json(case["text"], **case.get("options", {}))
    if "clauses" in case:
        assert named_clauses(run) == case["clauses"]
    else:
        assert run["result"] == case["result"]
    assert run["notes"] or not case.get("note")


def clauses_of(text):
    return ", ".join(" ".join(clause) for clause in named_clauses(run_json(text)))


@pytest.mark.parametrize(
    "text",
    [
        "- a ∨ ¬b\n- b ∨ c",
        "* a | ~b\n* b | c",
        "• a ∨ ¬b\n• b ∨ c",
        "\uf0b7\ta ∨ ¬b\n\uf0b7\tb ∨ c",
        "(1) a ∨ ¬b\n(2) b ∨ c",
        "[1] a ∨ ¬b\n[2] b ∨ c",
        "(i) a ∨ ¬b\n(ii) b ∨ c",
        "1) a ∨ ¬b\n2) b ∨ c",
        "a) a ∨ ¬b\nb) b ∨ c",
        "a ∨ ¬b    (1)\nb ∨ c    (2)",
        "C₁ = {a, ¬b}, C₂ = {b, c}",
        "{C1: a ∨ ¬b, C2: b ∨ c}",
        "φ(a, b, c) := (a ∨ ¬b) ∧ (b ∨ c)",
        "φ ≡ (a ∨ ¬b) ∧ (b ∨ c)",
        "F =\n(a ∨ ¬b)\n∧ (b ∨ c)",
        "/\\ (a \\/ ~b)\n/\\ (b \\/ c)",
        "a ∨ ¬b;\nb ∨ c;",
        "a ∨ ¬b.\nb ∨ c.",
        "Exercise 3\n(a ∨ ¬b) ∧ (b ∨ c)",
        "Sheet 4, question 2.\nIs this formula satisfiable or not?\n\n(a ∨ ¬b) ∧ (b ∨ c)",
        "Decide the following: (a ∨ ¬b) ∧ (b ∨ c)",
        "Clauses:\n{a, ¬b}\n{b, c}",
        "Example\na ∨ ¬b\nb ∨ c",
        "Goal: find a model\na ∨ ¬b\nb ∨ c",
        "**Resolution**\na ∨ ¬b\nb ∨ c",
        "(a ∨ ¬b)₁ ∧ (b ∨ c)₂",
        "{a, ¬b}₁, {b, c}₂",
        "(a \\lor \\bar{b})_{C_1} \\land (b \\lor c)_{C_2}",
        "\\underbrace{(a \\lor \\neg b)}_{C_1} \\land \\underbrace{b \\lor c}_{C_2}",
        "a ∨ ¬b and b ∨ c",
        "a \\lor \\neg b \\quad\\text{and}\\quad b \\lor c",
        "(assert (or a (not b))) ; first\n(assert (or b c)) ; not c",
        "{a\\bar{b}, bc}",
        "{ab̄, bc}",
        "(a ∨ ¬b) (C1)\n(b ∨ c) (C2)",
        "Premise 1: a ∨ ¬b\nPremise 2: b ∨ c",
        "1\ta ∨ ¬b\n2\tb ∨ c",
        "C1 a ∨ ¬b\nC2 b ∨ c",
        "\\begin{tabular}{ll}\n$C_1$ & $a \\lor \\neg b$ \\\\\n$C_2$ & $b \\lor c$\n\\end{tabular}",
        "(1) a ∨ ¬b   (2) b ∨ c",
        "c1: a ∨ ¬b   c2: b ∨ c",
        "Let F = (a ∨ ¬b) ∧ (b ∨ c)",
        "o\ta ∨ ¬b\no\tb ∨ c",
        "> **(a | ~b)**\n> (b | c)",
        '{"clauses": [["a", "-b"], ["b", "c"]]}',
        "Week 3\n-------\n(a | ~b) & (b | c)",
        "Homework\n========\na ∨ ¬b\nb ∨ c",
        "— — — —\nSheet 4\n~~~~~~~\n\na ∨ ¬b\nb ∨ c\n***",
        "--- Week 3 ---\na ∨ ¬b\nb ∨ c\n---",
        "```\n(a | ~b) & (b | c)\n```",
        "`(a | ~b) & (b | c)`",
        "（ａ ∨ ￢ｂ）∧（ｂ ∨ ｃ）",
        "(a\u00a0∨\u200b –b)\u2060 ∧ (b\u00ad ∨ c)\u200e",
        "(𝐚 ∨ ¬𝒃) ∧ (𝑏 ∨ 𝑐)",
        "(a + b′)(b + c)",
        "(a + b’) * (b + c)",
        "f = (a+b').(b+c)",
        "(a ∨ ¯b) ∧ (b ∨ c)",
        "(a ∨ b¯) ∧ (b ∨ c)",
        "(a Ú Øb) Ù (b Ú c)",
        "(a \uf0da \uf0d8b) \uf0d9 (b \uf0da c)",
        "(a _ :b) ^ (b _ c)",
        "(a V ~b) Λ (b V c)",
        "(av~b)&(bvc)",
        "(a &or; &not;b) &and; (b &or; c)",
        "(a ∨ ¬b)(b ∨ c)",
        "{a ¬b} {b c}",
        "a -b 0\nb c 0",
        "[('a', '-b'), ('b', 'c')]",
        '[["a", "~b"], ["b", "c"]]',
        "And(Or(a, Not(b)), Or(b, c))",
        "Or(a, Not(b))\nOr(b, c)",
        "; SMT\n(declare-const a Bool)\n(declare-fun b () Bool)\n"
        "(assert (or a (not b)))\n(assert (or b c))\n(check-sat)",
        "\\begin{align*}\nC_1 &= a \\lor \\neg b \\\\[2pt]\nC_2 &= b \\lor c % last\n\\end{align*}",
        "\\begin{itemize}\\item $a \\lor \\neg{}b$ \\item $b \\lor c$\\end{itemize}",
        "$a \\lor \\neg b$ and $b \\lor c$",
        "\\big(\\mathit{a}~\\lor~\\lnot\\text{b}\\big)\\;\\text{ and }\\;(b \\vee c)",
        "(a + b^{\\prime}) \\cdot (b + c)",
        "$ & (a or not b) \\ & and (b or c) $",
    ],
    ids=ascii,
)
def test_more_ways_to_write_two_clauses(text):
    assert clauses_of(text) == "a -b, b c"


BARS = ["-", "--", "-----", "------", "———", "_____", "─────", "=====", "- - - -", "¯¯¯¯"]


@pytest.mark.parametrize(
    ("text", "clauses", "note"),
    [
        ("x_1 ∨ ¬x_{1} ∨ x₁ ∨ 𝑥1 ∨ \\mathit{x}_1", "x1 -x1", None),
        ("p_{1,2} ∨ ¬p₁,₂ ∨ p_(1,2) ∨ p_{12}", "p1_2 -p1_2 p12", None),
        ("\\alpha_1 \\lor \\neg α₁", "α1 -α1", None),
        ("AB' + C", "A C, -B C", "product"),
        ("ab̄ + c", "a c, -b c", None),
        ("rain + snow'", "rain -snow", "one variable"),
        ("(a + 0)(b' + 1)", "a", "1 was read as ⊤"),
        ("u v w\n~u x", "u v w, -u x", "side by side"),
        ("{a, ¬b}", "a -b", "one clause"),
        ("{}", "", "no clauses"),
        ("∅", "", "no clauses"),
        ("(x) (¬x ∨ y)\n(y) (z)", "-x y, z", "labels"),
        ("{{a, ¬b}}", "a -b", None),
        ("{{p, q}} ⊨ p", "p q, -p", None),
        ("(a, b) → c", "-a c, -b c", "listed in brackets"),
        ("{{a}, {¬b}, □}", "a, -b, ", None),
        ("{p, q} ⊨ p", "p, q, -p", None),
        ("c\n¬c", "c, -c", None),
        *[(f"p → q\np\n{bar}\nq", "-p q, p, -q", "bar was read as ⊨") for bar in BARS],
        ("p → q\np\n-----\n∴ q", "-p q, p, -q", None),
        ("rain\n----\nrain ∨ snow", "rain, -rain, -snow", "bar was read as ⊨"),
        ("- p\n- q\n⊨ p", "-p, -q, -p", "dash on line 1"),
        ("a ∧\n--b", "a, b", "dash on line 2"),
        ("a ∨ -\nb", "a -b", "dash on line 1"),
        ("a | b & c", "a b, a c", None),
        ("(a ∨ b) ∧ (a ∨ c)", "a b, a c", "drops overbars"),
        ("-a ∨ b\n-b", "-a b, -b", None),
        ("(a ∨ b)₁ ∧ (¬a)₂ ∧ (b)₃", "a b, -a, b", "read as a label"),
        ("\\overline{x}_1 \\lor {y}_2", "-x1 y2", None),
        ("p -> q, q |- p", "-p q, q, -p", "read as ⊨"),
        ("|- p -> p", "p, -p", "read as ⊨"),
        ("p|-q", "p -q", "or not"),
        ("p ∨ q and ¬p ⊨ q", "p q, -p, -q", "comma between formulas"),
        ("p and q -> r", "-p -q r", "binds tighter"),
        ("(p ∨ q) and ¬p", "p q, -p", None),
        ("Premises: p → q, q\nConclusion: p", "-p q, q, -p", "read as ⊨"),
        ("p → q\np\nTherefore, q", "-p q, p, -q", "read as ⊨"),
        ("Prove: p ∨ ¬p", "-p, p", "read as ⊨"),
        ("Prove: p ⊨ p", "p, -p", None),
        ("Is this a tautology?\np ∨ ¬p", "p -p", "write ⊨ F"),
        ("hence ∨ ¬goal", "hence -goal", None),
        ("Rain\nWet ∨ ¬Cold", "Rain, Wet -Cold", None),
        ("x1 ¬y\nx2 y", "x1 -y, x2 y", "side by side"),
        ("(AB)'·A·B", "-A -B, A, B", "product"),
        ("pq ∨ ¬p ∨ q", "pq -p q", "one variable"),
        ("¬B1,1 ∨ P1,2", "-B1_1 P1_2", "part of the name"),
        ("\\{\\{\\neg1,2\\},\\{1\\}\\}", "-x1 x2, x1", None),
        ("a == b && c", "-a b, -a c, -b -c a", "less tightly"),
        ("p → q ⟹ r", "-p -q r", "double arrows"),
        ("c1 ∨ ¬c2\n1", "c1 -c2", "1 was read as ⊤"),
        ("a & b ^ ~a", "a -a, b -a, -a -b a", "exclusive or"),
        ("a' ∨ ¬b", "-a -b", "prime"),
        ("a ∨ ¬а", "a -а", "look alike"),
        ("¬p ∨ T", "-p T", "constants"),
        ("a ∨ b ∧\n¬c ∨ d", "a b d, a -c d", "binds tighter"),
        ("a = ¬b", "-b", "name for the formula"),
        ("question: valid\na ∨ ¬a", "-a, a", None),
        ("Week 3\np cnf 2 1\n1 –2 0", "x1 -x2", "title"),
        ("c only a comment\n1 -2 0 c trailing\n2 0", "x1 -x2, x2", None),
        ("p cnf 3 3\n1 2 0\n-1 3\n-2 0", "x1 x2, -x1 x3, -x2", "Zeros are missing"),
        ("p cnf 2 1\n1 2 0\n0", "x1 x2, ", "empty clause"),
        ("p cnf 2 1\n+1 -02 0\n%\n1 0", "x1 -x2", "skipped"),
        ("p cnf 2 1\n1\u200b -\u20602 0", "x1 -x2", None),
    ],
    ids=ascii,
)
def test_a_guess_is_noted_and_a_plain_reading_is_not(text, clauses, note):
    assert clauses_of(text) == clauses
    notes = run_json(text)["notes"]
    assert any(note in each for each in notes) if note else notes == []


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("a ∨", (1, 3), "Nothing follows"),
        ("a ∧ b)", (1, 6), "closes nothing"),
        ("(a ∨ b]", (1, 7), "still open"),
        ("a ∨ b c", (1, 7), "connective is missing between “b” and “c”"),
        ("a ∨\n  ∃x b", (2, 3), "quantifier"),
        ("f(x) + g", (1, 1), "predicate"),
        ("a1 ∨ … ∨ a9", (1, 6), "dots"),
        ("p cnf 2 1\na 1 0\ne 2 0\n1 2 0", (2, 1), "quantified DIMACS"),
        ("h 1 2 0\n3 -1 0", (1, 1), "weighted DIMACS"),
        ("p cnf 2\n1 2 0", (1, 6), "two numbers"),
        ("1 0\np cnf 1 1\n-1 0", (1, 1), "before the header"),
        ("x 1 ∨ x 2", (1, 3), "among named variables"),
        ("x² ∨ y", (1, 1), "superscript"),
        ("a ∨ x_{i-1}", (1, 5), "not a name"),
        ("[[1, 0]]", (1, 6), "numbered from 1"),
        ("C = a ∨ C\nF = C ∧ d", (1, 1), "also used as a variable"),
        ("a ← b", (1, 3), "left to right"),
        ("a ∨ b\n---\nc\n¬d", (2, 1), "one conclusion below"),
        ("p → q\np\n----- MP\nq", (3, 1), "text beside it"),
        ("p if q", (1, 3), "“b if a”"),
        ('{"num_vars": 2, "clause": [1, -2]}', (1, 2), "not a clause"),
        ('{"satstep": 1, "formula": "a"}', (1, 2), "saved run"),
        ("p unless q", (1, 3), "¬b → a"),
        ("a ⊨ b, c", (1, 8), "one conclusion"),
        ("a \\foo b", (1, 3), "LaTeX command"),
        ("a ∨ ()", (1, 5), "empty"),
        ("a ? b", (1, 3), "no meaning"),
        ("p cnf 12 1\n1\u200b2 0", (2, 1), "invisible"),
        ("(a or b) and c d\nnot a", (1, 16), "connective is missing"),
        ("rain snow or hail\nnot rain or snow", (1, 6), "connective is missing"),
    ],
    ids=ascii,
)
def test_errors_say_where_and_what(text, place, words):
    with pytest.raises(solver.InputError, match=words) as refusal:
        solver.solve(text)
    assert (refusal.value.line, refusal.value.column) == place
    assert refusal.value.excerpt.endswith("\n" + " " * (place[1] - 1) + "^")


@pytest.mark.parametrize("text", ["{{}}", "[[]]", "{∅}", "{□}", "F = \\{\\{\\}\\}", "0"])
def test_a_set_with_the_empty_clause_is_not_the_empty_set(text):
    assert solver.solve(text).clauses == [()]


def test_variables_are_in_natural_order_and_keep_their_numbers():
    assert solver.solve("x10 ∨ ¬x2 ∨ b ∨ A").variables == ["A", "b", "x2", "x10"]
    assert solver.solve("7 -2 0").clauses == solver.solve("[[7, -2]]").clauses == [(7, -2)]


def models_of(run):
    """The assignments to the user's variables that extend to a model of the clauses."""
    own = run.variables[: len(run.variables) - run.helpers]
    with Minisat22() as minisat:
        for clause in run.clauses:
            minisat.add_clause(list(clause))
        return {
            true
            for true in formulas.assignments()
            if minisat.solve([v if name in true else -v for v, name in enumerate(own, 1)])
        }


@settings(max_examples=900)
@given(
    formulas.trees,
    st.sampled_from([*formulas.STYLES, "prefix"]),
    st.sampled_from(["auto", "distribute", "tseitin"]),
)
def test_a_printed_formula_reads_back_and_converts_to_the_same_models(tree, style, cnf):
    text = formulas.prefix(tree) if style == "prefix" else formulas.infix(tree, style)
    assert models_of(solver.solve(text, cnf=cnf)) == formulas.models(tree)


def _each(template, separator, negative, between, around="{}"):
    def write(clauses):
        texts = (between.join(f"x{lit}" if lit > 0 else negative.format(-lit) for lit in c) for c in clauses)
        return around.format(separator.join(template.format(text, n) for n, text in enumerate(texts, 1)))

    return write


CLAUSE_STYLES = [
    _each("{{{0}}}", ", ", "¬x{}", ", ", "{{{}}}"),
    _each("[{0}]", ",\n", "-x{}", ",", "[{}]"),
    _each("\\{{{0}\\}}", ", ", "\\overline{{x}}_{{{}}}", ", ", "$\\{{{}\\}}$"),
    _each("{0}", "\n", "x̄{}", " ∨ "),
    _each("{0}", "\r\n", "~x{}", " "),
    _each("({0})", "", "x{}'", " + "),
    _each("({0})", " ^ ", "~x{}", " v "),
    _each("{1}. {0}", "\n", "¬x{}", " ∨ "),
    _each("ω{1}: {0}", "\n\n", "not x{}", " or "),
    _each("• {0}", "\n", "¬𝑥{}", " ∨ "),
    _each("(or {0})", "\n  ", "(not x{})", " ", "(and {})"),
    lambda clauses: str(clauses),
    lambda clauses: "".join(" ".join(map(str, clause)) + " 0\n" for clause in clauses),
]


@settings(max_examples=600)
@given(
    st.lists(
        st.lists(st.integers(-12, 12).filter(bool), min_size=1, max_size=4, unique=True),
        min_size=1,
        max_size=5,
    ),
    st.sampled_from(CLAUSE_STYLES),
)
def test_printed_clauses_read_back_exactly(clauses, write):
    expected = [[f"x{lit}" if lit > 0 else f"-x{-lit}" for lit in clause] for clause in clauses]
    assert named_clauses(run_json(write(clauses))) == expected


@given(st.lists(st.lists(st.integers(-3, 3).filter(bool), max_size=2, unique=True), max_size=2))
def test_the_smallest_sets_read_back_exactly(clauses):
    for text in (str(clauses), str(clauses).replace("[", "{").replace("]", "}")):
        assert run_json(text)["clauses"] == clauses


def test_fuzzed_text_gives_a_run_or_a_clean_refusal():
    rng = random.Random(1)
    seeds = [case["text"] for case in NOTATIONS]
    pieces = [
        *"()[]{}¬∧∨→↔⊕⊨⊤⊥,;:.=_^'\\$%#*+-•¯\n\r\t\0 01vΛ\u0304\u200b\ud800₁²٣",
        "\\text{",
        "Or(",
        "p cnf ",
        "\\\\",
    ]
    outcomes = {"run": 0, "refusal": 0}
    for _ in range(12_000):
        text = rng.choice(seeds)
        for _ in range(rng.randint(1, 4)):
            at, other = rng.randint(0, len(text)), rng.choice(seeds)
            insert = rng.choice(
                [
                    rng.choice(pieces),
                    "",
                    other[rng.randint(0, len(other)) :][:6],
                    chr(rng.randrange(0x3000)),
                ]
            )
            text = text[:at] + insert + text[at + rng.choice([0, 0, 1, 3, 30]) :]
        source = (
            text
            if rng.random() < 0.8
            else text.encode(rng.choice(["utf-8", "utf-16-be", "cp1252"]), "ignore")
        )
        try:
            solver.solve(source, question=rng.choice(["satisfiable", "valid"]), max_steps=50).to_json()
            outcomes["run"] += 1
        except solver.InputError as refusal:
            assert refusal.message.encode().endswith((b".", "”".encode())), refusal.message  # noqa: PT017
            outcomes["refusal"] += 1
    assert min(outcomes.values()) > 1500
