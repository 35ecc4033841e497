"""SymPy, Z3 and PySAT's formulas: what a Python program gives to a solver, with its names put in."""

import re

from ...basics.errors import InputError
from ..source import INVISIBLE
from .excerpt import Question
from .program import COMPUTED, Program
from .python_run import CONNECTIVES, DECLARES, Run

SURELY_PYTHON = rf"(?:from|import) (?:sympy|z3|pysat)|\.add ?\(|\b(?:{DECLARES})\(['\"]"
PERHAPS_PYTHON = r"(?:\b(?:solve|prove|valid|entails|Atom|to_cnf|simplify\w*+|sympify)|satisfiable)\("
STRING = r"""(?s:(\"\"\"|''').*?\1)|(?<!\w)[fr]?(?:"[^"\n]*+"|'[^'\n]*+')"""
REWRITES = r"\b(?:to_[cdn]nf|simplify(?:_logic)?|sympify|parse_expr)\("  # keep a formula's meaning
CHANGES = rf"\w++ *+(?:[&|]=|= *+(?:~|(?:{CONNECTIVES})\())"  # "f &= …"; "f = Not(…)"
REFUSED = {
    r"\b(?:Ints?|Reals?|BitVecs?|IntVector|Function|Consts?)\(": "This declaration needs an SMT theory, "
    "such as arithmetic or functions. Paste what print(solver.to_smt2()) gives.",
    r"\badd_soft\(": "This is a weighted constraint (MaxSAT). Use add, with no weight.",
    rf"\b(?:(?:el)?if (?!__name__|.{{0,80}}check\().{{0,80}}|else):\s*+(?:\w++\.add\(|{CHANGES})": COMPUTED,
}


def read(program: Program) -> list[Question]:
    program.is_sure = program.shows("import .add (' (\"", SURELY_PYTHON)
    if not (
        program.is_sure or program.shows("solve( able( prove( valid( entails( Atom( cnf( ify", PERHAPS_PYTHON)
    ):
        return []
    if not (program.is_sure or re.search(PERHAPS_PYTHON, re.sub("#.*", "", program.clean))):
        return []
    try:
        _respell(program)
        run = Run(program)
        for statement in program.split(r"[\n;]", 0, len(program.clean)):
            run.execute(statement)
    except InputError:
        if program.is_sure:
            raise
        return []
    program.respell(r"[\[\]]")  # a list is only its items
    if not (questions := run.questions()) and program.is_sure:
        program.refuse(rf"\b(?:{CONNECTIVES})\(", COMPUTED)
    return questions


def _respell(program: Program) -> None:
    """Leaves no string, comment, module or declaration inside a formula, and only the grammar's signs."""
    program.respell(r'(?s)""".*?"""')
    program.skip_answers()
    # The module is dropped: z3.Or becomes Or.
    program.respell(rf"\b\w++\.(?=(?:{CONNECTIVES}|{DECLARES}|Ints?|Reals?|to_[cdn]nf|true|false)\b)")
    program.respell(rf"""\b(?:BoolVal|{DECLARES})\(['"]?(\w++)['"]?\)""", lambda named: named[1])  # Bool("p")
    program.respell(
        r"""\b((?:sympify|parse_expr)\()['"]([^'"\n]*+)['"]""", lambda text: f"{text[1]} {text[2]} "
    )
    program.respell(f"{STRING}|#.*", lambda text: "" if text[0][0] == "#" else '"')
    for pattern, message in REFUSED.items():
        program.refuse(pattern, message)
    program.respell(r"(\.\w++) \(", lambda call: f"{call[1]}( ")  # s.add (
    # "for c in cs: s.add(c)" becomes s.add(cs).
    program.respell(r"\bfor (\w++) in (\w++):\s++(\w++\.add\()\1\)", lambda loop: f"{loop[3]}{loop[2]})")
    program.respell(r"(?<=[\w\]])\[(\d++)\]", lambda index: f"{INVISIBLE}_{index[1]}")  # x[0] becomes x_0
    program.respell(
        # A continued line, the star of *args, and a keyword such as expr= all become a space.
        r"\\\n|\n(?= *+[&|])|(?<=[&|]) *+\n|(?<=[(,]) ?\*(?=[\w\[])|(?<=\()expr=|\bformula_set=",
        " ",
    )
    program.respell(r"\bNeg(?=\()", "¬")
    around_the_formula = []
    for call in re.finditer(REWRITES, program.clean):
        closer = program.closer(call.end() - 1)
        options = next(program.outermost(",", call.end(), closer), None)
        around_the_formula += [
            (call.start(), call.end() - 1),
            (options.start() if options else closer, closer),
        ]
    program.blank(around_the_formula)
    program.symbol = rf"[\w{INVISIBLE}]++"
    program.bind_tightly(r"(?<=[\w) ])@", ">>(?![>=])")
    program.bind_loosely("!=")
    program.respell(r"[\^@]", lambda sign: "⊕" if sign[0] == "^" else "↔")
