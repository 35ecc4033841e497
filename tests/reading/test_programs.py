import ast
import itertools
import random

import pytest

import solver
from solver.reading.summary import account_of
from tests.support import formulas
from tests.support.meaning import means

OF_PYTHON = {ast.BitAnd: "and", ast.BitOr: "or", ast.BitXor: "xor", ast.RShift: "implies", ast.MatMult: "iff"}


def random_tree(rng, depth=3):
    if depth == 0 or rng.random() < 0.15:
        return rng.choice(["p", "q", "rain", "x1"])
    op = rng.choice(["not", "and", "or", "implies", "iff"])
    return (op, *(random_tree(rng, depth - 1) for _ in range(1 if op == "not" else 2)))


def meaning_of(tree, question="satisfiable"):
    """For a question of validity, the clauses are those of the negation."""
    names = sorted(formulas.names_in(tree))
    rows = itertools.product([False, True], repeat=len(names))
    holds = {row: formulas.holds(tree, set(itertools.compress(names, row))) for row in rows}
    return question, names, [list(row) for row in holds if holds[row] == (question == "satisfiable")]


def bracketed(tree, signs):
    if isinstance(tree, str):
        return tree
    sign = dict(zip(["not", "and", "or", "implies", "iff"], signs.split(), strict=True))[tree[0]]
    operands = [bracketed(operand, signs) for operand in tree[1:]]
    return f"{sign} {operands[0]}" if tree[0] == "not" else f"({f' {sign} '.join(operands)})"


def test_operators_bind_as_pythons_own_parser_says():
    def expression(depth):
        operands = [
            "~" * rng.randint(0, 1) + (f"({expression(depth - 1)})" if depth and rng.random() < 0.3 else name)
            for name in rng.choices("pqrs", k=rng.randint(2, 3))
        ]
        return "".join(
            rng.choice([" & ", "|", " ^ ", " >> ", ">>", " @ "]) * bool(at) + each
            for at, each in enumerate(operands)
        )

    def tree(node):
        if isinstance(node, ast.BinOp):
            return OF_PYTHON[type(node.op)], tree(node.left), tree(node.right)
        return ("not", tree(node.operand)) if isinstance(node, ast.UnaryOp) else node.id

    rng = random.Random(1)
    for _ in range(300):
        text = expression(1)
        program = f"from pysat.formula import *\nf = {text}\nprint(satisfiable(f))"
        assert means(program) == meaning_of(tree(ast.parse(text, mode="eval").body)), text


def test_let_binds_its_names_inside_it_alone():
    def term(node):
        if isinstance(node, str):
            return node
        op, names = {"implies": "=>", "iff": "="}.get(node[0], node[0]), rng.sample(["?a", "$x9", "t!1"], 2)
        if rng.random() < 0.5:
            return f"({op} {' '.join(map(term, node[1:]))})"
        bound = dict(zip(names, map(term, node[1:]), strict=False))
        return f"(let ({' '.join(f'({name} {bound[name]})' for name in bound)})\n  ({op} {' '.join(bound)}))"

    rng = random.Random(2)
    for _ in range(200):
        tree = random_tree(rng)
        assert means(f"(assert {term(tree)})\n(check-sat)") == meaning_of(tree), tree
    assert means("(assert (and (let ((p q) (q p)) (=> p q)) p))") == means("(q -> p) & p")


@pytest.mark.parametrize(
    ("program", "signs", "question"),
    [
        ("% a => b\nfof(one, axiom, {}, file('a.p', one)).", "~ & | => <=>", "satisfiable"),
        ("tff(t, type, p: $o).\ntff(goal, conjecture,\n  {}).", "~ & | => <=>", "valid"),
        ("theorem t (p q rain x1 : Prop) :\n    {} := by\n  intro h\n  tauto", "¬ ∧ ∨ → ↔", "valid"),
        ("def f (p q : Prop) : Prop := {}", "¬ ∧ ∨ → ↔", "satisfiable"),
        ("theory T imports Main\nbegin\nlemma t [simp]: ‹{}›\n  nitpick\n  oops\nend", "¬ ∧ ∨ ⟶ =", "valid"),
        (":- use_module(library(clpb)).\n?- sat({}), labeling([X]).", "~ * + =< =:=", "satisfiable"),
        ("import sympy as sp\nf = {}\nprint(sp.satisfiable(f))  # or prove(f)", "~ & | >> ==", "satisfiable"),
        ("from z3 import *\nprove({})", "~ & | >> ==", "valid"),
    ],
    ids=ascii,
)
def test_random_formulas_in_each_language(program, signs, question):
    rng = random.Random(3)
    for _ in range(60):
        tree = ("or", random_tree(rng, 2), random_tree(rng, 2))
        text = program.replace("{}", bracketed(tree, signs))
        assert means(text) == meaning_of(tree, question), text


@pytest.mark.parametrize(
    ("program", "clause", "between"),
    [
        ("cnf: list[list[int]] = [{}]\nprint(dpll(cnf, {{}}))", "[{}]", ",  # and\n"),
        ("f := [][]int{{{}}}", "{{{}}}", ", "),
        ("let f: Vec<Vec<i32>> = vec![{}];\nassert!(dpll(&f, 3));", "vec![{}]", ", "),
        ("List<List<Integer>> f = List.of({});", "List.of({})", ",\n  "),
        ("val f = Set({})", "Set({})", ", "),
        ("int f[9][3] = {{{}}};", "{{{}}}", ", "),
        ("static int lits[] = {{ {} }};", "{}, 0", ", "),
        ("f :: [[Int]]\nf = [ {}\n    ]", "[{}]", "\n    , "),
        ('{{"name": "one", "vars": 9, "clauses": [{}]}}', "[{}]", ", "),
        ("s.newVar(9);\n{}", "s.addClause(new VecInt(new int[] {{{}}}));", "\n"),
        ("s = Solver(name='m22'); {}; s.solve()", "s.add_clause(({},))", "; "),
        ("main :-\n  dpll([{}], Model),\n  print(Model).", "[{}]", ", "),
    ],
    ids=ascii,
)
def test_random_clauses_in_source_code(program, clause, between):
    rng = random.Random(4)
    for _ in range(30):
        variables = (rng.sample(range(1, 10), rng.randint(1, 3)) for _ in range(rng.randint(2, 5)))
        clauses = [tuple(rng.choice([-each, each]) for each in some) for some in variables]
        text = program.format(between.join(clause.format(", ".join(map(str, each))) for each in clauses))
        assert list(map(tuple, solver.solve(text, max_steps=1).clauses)) == clauses, text


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("s.add_clause([1, 2])\ns.solve(assumptions=[-1, 3])", "(x1 | x2) & ~x1 & x3"),
        ("import z3\nf = a | b\nf = f & ~a\nf |= c\nsolve(f)", "(a | b) & ~a | c"),
        ("cs = []\ncs.append(Or(a, b))\ncs += [Not(a), c]\nfor k in cs:\n  s.add(k)", "(a | b) & ~a & c"),
        ('lemma "A ⟷ B ⟹ A"', "|= (A <-> B) -> A"),
        ('lemma "A ∧ B = C"', "|= A & (B <-> C)"),
        ("fof(a, axiom, p <= q). fof(b, axiom, p ~& r).", "(q -> p) & ~(p & r)"),
        ("(assert a) (push) (assert b) (pop) (assert c) (check-sat)", "a & c"),
        ("s.add(a)\ns.push()\ns.add(Not(a))\ns.pop()\ns.check(b)", "a & b"),
        ("(assert (distinct a b c))", "(a xor b) & (b xor c) & (a xor c)"),
        ("s.add(Or(a, b))\nf =", "a | b"),
        ("(assert is-wet) (assert (not |dry|))", "is_wet & ~dry"),
    ],
    ids=ascii,
)
def test_what_each_language_means(text, meaning):
    assert means(text) == means(meaning)


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("(assert p)\n(assert (or p q)\n(check-sat)", (2, 1), "never closed"),
        ("(assert (or p q)) r))", (1, 20), "closes nothing"),
        ("(define-fun f () Bool\n  (or p 2q))\n(assert (not f))", (2, 9), "starts with a digit"),
        ("(assert p)\n(assert-soft q :weight 2)", (2, 1), "MaxSAT"),
        ("fof(a, axiom, p).\nfof(b, axiom, p & & q).", (2, 19), "variable is missing"),
        ("fof(a, axiom, p, q).", (1, 16), "comma ends a formula"),
        ("fof(a, axiom, a = b).", (1, 17), "first-order"),
        ("theorem t (n : Nat) : p → p := id", (1, 16), "first-order"),
        ("s.add(Or(a, b))\nfor i in range(3):\n  s.add(Not(x[i]))", (3, 15), "computes"),
        ("s.add(Or(a, b))\ns.add(AtMost(a, b, 1))", (2, 7), "computes"),
        ("s.add_clause([1, 2])\ns.add_clause([-v(1, 2), 3 * n])", (2, 14), "computes"),
        ("s.add_clause([1, 2])\nc = [-1]\ns.add_clause(c)", (3, 14), "computes"),
        ("x = BoolVector('x', 3)\ns.add(Or(x))", (2, 10), "computes"),
        ("def check(f):\n  s.add(Not(f))", (2, 13), "computes"),
        ("(assert p)\n(asert (not p))", (2, 2), "no command"),
        ("cnf(a, axiom, p).\ncnf(~p).", (2, 1), "a name and a role"),
        ("?- sat(A + B), A = 0.", (1, 16), "not read"),
        ("e = [(1, 2), (2, 3)]\nf = [[-u, -v] for u, v in e]\ndpll(f)", (2, 14), "computes"),
        ("s.add(a)\nif flag:\n  s.add(Not(a))", (2, 1), "computes"),
        ("let f = [[1, 2], [3], oops]", (1, 23), "among the clauses"),
        ("x = Int('x')\ns.add(x == 1)", (1, 5), "theory"),
    ],
    ids=ascii,
)
def test_a_refusal_points_into_the_program(text, place, words):
    with pytest.raises(solver.InputError, match=words) as refusal:
        solver.solve(text)
    assert (refusal.value.line, refusal.value.column) == place


def test_the_editor_is_told_what_was_read_and_the_note_quotes_the_rest():
    text = "from z3 import *\nf = Or(a, b)\ng = Not(b)\ns.add(f, c)"
    account = account_of(text)
    assert [text[start:end] for start, end in account["parts"]] == ["Or(a, b)", "f", "c"]
    assert account["notes"] == [
        "Set aside as not part of the formula: “g = Not(b)”, “from z3 import *”, “f =” and “s.add(…)”."
    ]


def test_of_two_theorems_the_last_is_read_and_the_first_offered():
    account = account_of("example : p → p := id\nexample (h : q) : q ∨ p := by simp")
    assert (account["text"], account["others"]) == ("q ⊨ q ∨ p", ["⊨ p → p"])
    assert account["notes"][0] == "The text asks several questions. The last was read."


def test_a_closing_zero_is_dropped_only_if_every_clause_has_one():
    rows = "{1, -2, 0}, " * 300
    assert set(map(tuple, solver.solve(f"int f[][3] = {{{rows}{{10, 0}}}};").clauses)) == {(1, -2), (10,)}
    with pytest.raises(solver.InputError, match="Remove this 0"):
        solver.solve(f"int f[][3] = {{{rows}{{3, 10}}}};")


def test_each_check_is_a_question_of_its_own():
    text = "(assert (or a b))\n(check-sat-assuming ((not a)))\n(check-sat-assuming ((not b)))"
    account = account_of(text)
    assert (account["text"], account["others"]) == ("(a ∨ b) ∧ ¬b", ["(a ∨ b) ∧ ¬a"])


def test_names_that_double_the_formula_are_refused():
    with pytest.raises(solver.InputError, match="over the limit"):
        solver.solve("import sympy\nf = a | b\n" + "f = f & f\n" * 40 + "satisfiable(f)")
