"""Random formulas in every notation, inside random exercises. No code is shared with the reader."""

from tests.support import formulas

NAMES = [
    ["a", "b", "c", "d"],
    ["p", "q", "r", "s"],
    ["A", "B", "C", "D"],
    ["x1", "x2", "x3", "x4"],
    ["K", "L", "M", "N"],
    ["rain", "wet", "cold", "snow"],
    ["x", "y", "z", "w"],
    ["Rain", "Wet", "Cold", "Snow"],
    ["hasCar", "isRich", "isOld", "canGo"],
]
HEADINGS = [
    "Exercise 3 (10 points)",
    "Problem 2.1: Davis & Putnam",
    "## Homework 4",
    "Aufgabe 2 (4 Punkte)",
    "Übungsblatt 7 \u2013 Aussagenlogik",
    "Exercice 1 : DPLL",
    "Ejercicio 5. [2 puntos]",
    "Задача 3.",
    "第三题（10分）",
    "\\section*{Question 1}",
    "<h2>Week 3</h2>",
]
BEFORE = [
    "Consider the following formula:",
    "Decide whether or not the formula below is satisfiable, and give a model if so.",
    "Run DPLL on F. Always try false first, and don't use the pure-literal rule.",
    "Gegeben sei die folgende Formel in KNF:",
    "Wenden Sie den DPLL-Algorithmus an, z.B. mit Unit-Propagation.",
    "On considère l'ensemble de clauses suivant :",
    "Determina si la fórmula es satisfacible o no, y da un modelo.",
    "¿Es satisfacible la siguiente fórmula?",
    "Проверьте выполнимость формулы с помощью алгоритма DPLL:",
    "用DPLL算法判断下列公式是否可满足：",
]
AFTER = [
    "Is it satisfiable?",
    "Hint: use unit propagation (see slide 12).",
    "Show all steps. [5 marks]",
    "(Hint: start with a variable that occurs twice.)",
    "Hinweis: Es gibt höchstens 2 Entscheidungen.",
    "Justifiez votre réponse.",
    "Razona la respuesta.",
    "Ответ обоснуйте.",
    "请写出每一步。",
]
AROUND = [
    "Show that {} is unsatisfiable.",
    "Is {} satisfiable?",
    "Let F = {} be a formula.",
    "Use DPLL to find a model of {}.",
    "{} has a model.",
    "Zeigen Sie, dass {} unerfüllbar ist.",
    "Sei ψ := {}",
    "La formule {} est-elle satisfiable ?",
    "Montrer que {} n'a pas de modèle.",
    "Demuestra que {} es insatisfacible.",
    "Докажите, что формула {} невыполнима.",
    "判断公式{}是否可满足。",
    "a) φ = {}",
    "1. R1: {}.",
    "(3) {}    (2 points)",
    "> {}",
    "```\n{}\n```",
    "**{}**",
    "- `{}`",
    "<p>Solve <b>{}</b> by hand.</p>",
    "\\item {}",
    *["{}"] * 6,
]
ROWS = [
    "{1}",
    "{0}. {1}",
    "({0}) {1}",
    "C{0} = {1}",
    "{0}. R{0}: {1}",
    "* {1}",
    "{0}. {1}    Premise",
    "({0}) {1}\t[Annahme]",
    "<li>{1}</li>",
    "\\item {1}",
]


def _tree(rng, names, leaves):
    if leaves == 1:
        tree = rng.choice(names)
    else:
        left = rng.randint(1, leaves - 1)
        op = rng.choice(["and", "or", "and", "or", "implies", "iff", "xor"])
        tree = (op, _tree(rng, names, left), _tree(rng, names, leaves - left))
    return ("not", tree) if rng.random() < 0.3 else tree


def _joined(op, trees):
    return trees[0] if len(trees) == 1 else (op, trees[0], _joined(op, trees[1:]))


def _formula(rng, names):
    tree = _tree(rng, names, rng.randint(2, 7))
    style = rng.choice([*formulas.STYLES, "prefix", "calls"])
    if style in ("prefix", "calls"):
        return tree, getattr(formulas, style)(tree)
    text = formulas.infix(tree, style, around=False)
    return tree, f"${text}$" if style in ("latex", "typst") else text


def _clauses(rng, names):
    """The tree, and the clauses as lists of literals in one notation."""
    clauses = [
        [(name, rng.random() < 0.5) for name in rng.sample(names, size)]
        for size in (2, *rng.choices([1, 2, 3], k=rng.randint(1, 3)))
    ]
    literals = [[("not", name) if is_negative else name for name, is_negative in each] for each in clauses]
    minus = rng.choice(["¬", "~"])
    spelt = [[minus * is_negative + name for name, is_negative in each] for each in clauses]
    return _joined("and", [_joined("or", each) for each in literals]), spelt


def _clause_set(rng, names):
    tree, clauses = _clauses(rng, names)
    left, right = rng.choice(["{}", "[]", ("\\{", "\\}")])
    return tree, left + ", ".join(left + ", ".join(clause) + right for clause in clauses) + right


def _clause_rows(rng, names):
    tree, clauses = _clauses(rng, names)
    row, write = rng.choice(ROWS), rng.choice([" ∨ ".join, lambda clause: f"{{{', '.join(clause)}}}"])
    text = "\n".join(row.format(number, write(clause)) for number, clause in enumerate(clauses, 1))
    if row.startswith("C") and rng.random() < 0.5:
        text += "\nF = " + " ∧ ".join(f"C{number + 1}" for number in range(len(clauses)))
    return tree, text


def exercise(rng):
    """A formula as a tree, and a text that holds it."""
    names = rng.choice(NAMES)
    make = rng.choice([_formula, _formula, _formula, _clause_set, _clause_rows])
    tree, text = make(rng, names)
    if make is not _clause_rows:
        text = rng.choice(AROUND).format(text)
    lines = [rng.choice(HEADINGS), rng.choice(BEFORE), text, rng.choice(AFTER)]
    kept = [line for line in lines if line is text or rng.random() < 0.5]
    return tree, rng.choice(["\n", "\n\n", "\r\n"]).join(kept)
