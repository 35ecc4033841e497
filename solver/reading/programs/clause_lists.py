"""Clauses as lists in source code, in any language: a list of lists, or one list in each call of a solver."""

import re

from ..code import Place
from .excerpt import Question, Quote, listed
from .program import COMPUTED, PROMPT, Program

MOST_COMPARED = 50
SHOWS_CODE = r"""(?mx) \w\w(?<!\bnot)\( | \w[!\]]?\[ | \]\w*+\{ | :[-:] | \?- | \w<\w | \w>\ \w | "\w++"\ *+:
    | \(def | ;; | \b(?:let|val|var|const|int|Pos|Neg|Lit|Var)\ [\w"']
    | ['"],\ *+(?i:True|False|0|1)\) | \d,\ *+(?:True|False)\)"""  # add(, x[, ::, "key":, let x, ("a", True)
AT_EACH_END = 30_000  # characters of a long text in which to look for a program
COMMENT = r'''(?mx) (?: \#(?!\{|.*;;$) | // | % | (?<!\S)--\s | ^\ *+; | ^:-\ op\( ).* | /\*(?s:.*?)(?:\*/|\Z)
    | \(\*[ <>](?s:.{0,400}?)\*\) | (?P<quotes>"""|\'\'\')(?s:.*?)(?:(?P=quotes)|\Z)'''
TYPE = r" :: [^=\n]*+|(?<=\w):[ \w&]*+\[[\w&\[\], ]*+(?==)"  # "f :: CNF"; "f: number[][] ="
# pos(a), (not a), false-a, Neg "a", (1, False), ("a", 0). Each has a group for "negated", then the name.
SIGNED = r"""(?x) \b(?:pos|(neg|not))\((\w++)\) | \((not)\ (\w++)\) | \b(?:true|(false))-(\w++)
    | \b(?:Pos|Var|Lit|(Neg))\ (?=["'\d])["']?(\w++)["']?
    | \((?=\d++,\ *+(?:True|(False))\))(\d++)[^)]*+\)
    | \(["'](?=\w++["'],\ *+(?i:True|1|(False|0))\))(\w++)[^)]*+\)"""

# What may stand before the bracket of a clause: vec!, List.of, new int[], frozenset.
CONSTRUCTOR = r"""(?: (?:new\ )? (?: (?:\w++[.:]++)?
    (?i:\w{0,12}(?:list|set|seq|vec|array|tuple)|clause)\w*+ (?:\.of|!)?
    | \[\]int | (?:int|new)\[\]\ ? | [&'\#c] ) )?"""
LITERAL = r"""["']?[-+~!¬]?\s*+\w++(?:\(\w++\))?["']?"""
NUMBERS = r"[(\[{] \s*+ [-+]?\d [-+\d\s,;]*+ [)\]}]"  # [1, -2]
# A clause of names, such as ["a", "-b"] or [a, not(b)].
NAMES = rf"""(?: \[ | [({{](?=\s*+["']) ) \s*+ {LITERAL} (?:\s*+[,;]\s*+{LITERAL}){{0,50}} [\s,]*+ [)\]}}]"""
ITEMS = f"(?:{NUMBERS}|{NAMES})"
ROW = rf"\s*+ (?: {CONSTRUCTOR} {ITEMS} | (?:(?=\w){CONSTRUCTOR}\(){{1,3}} {CONSTRUCTOR} {ITEMS} [\s)]*+ )"
NEXT_ROW = rf"[\s,;]*+ {CONSTRUCTOR} [(\[{{]"
# The opening bracket of a list of clauses, such as [[1, -2], [2]]; and of a call such as add_clause(.
TABLE = rf"(?: [\[{{] (?= {ROW} (?: {NEXT_ROW} | [\s,]*+[\]}}] )) | \( (?= {ROW} {NEXT_ROW} ) )"
ADDS = r"(?<![a-z]) (?:add|append|push|emplace|insert|extend)(?:_?[cC]lauses?|_back|_formula)? \ ? \("
ENDED_BY_ZEROS = r"=\ *+[\[{] (?= (?: (?:\s*+-?[1-9]\d*+,)+ \s*+0,? ){2,} \s*+[\]}] )"  # = {1, -2, 0, 2, 0}
CLAUSES = rf"(?x) {TABLE} | (?P<adds>{ADDS}) | (?P<flat>{ENDED_BY_ZEROS})"
ASSUMED = r'(?:assumptions"? *+[=:] *+|\.solve\((?=[\[)]))(?!\[\s*+\[)([\[)])?'  # assumptions=[1]
SURELY_CODE = r"(?m);$|\w\.\w++\(|\w :-$|\(def"  # a final ";", a.b(, "f :-", (def
WEIGHTS = "This is a weighted clause (MaxSAT), or counts literals. Only plain clauses are read: remove it."


def read(program: Program) -> list[Question]:
    if not _shows_clauses(program):
        return []
    program.respell(COMMENT)
    program.respell(TYPE)
    if re.search(rf"(?m)^(?:{PROMPT}).*[\[{{]", program.clean):
        program.skip_answers()  # unless only an answer can hold the clauses
    program.respell(SIGNED, _as_a_string)
    program.refuse(r"\], *+(?:weight|is_atmost) *+=|\badd_(?:atmost|xor\w*+)\(", WEIGHTS)
    program.is_sure = not program.has(*"∧∨→⊨⊢∴∪", "|=", "\\") and bool(re.search(SURELY_CODE, program.clean))
    if not (clauses := _clauses(program)):
        return []
    program.refuse(r"(?<=\])\s++for \w|(?<=\]\]) *+\+", COMPUTED)
    checks = [_assumed(program, check) for check in list(re.finditer(ASSUMED, program.clean))[-2:]]
    program.respell(r"""(["'])((?:[-~!¬]|not )? ?\w++'?)\1""", lambda string: f"{string[2]} ")
    return [
        Question([["{", listed(["{", clause, "}"] for clause in clauses + assumed), "}"]])
        for assumed in checks or [[]]
    ]


def _shows_clauses(program: Program) -> bool:
    ends = re.sub(COMMENT, "", program.clean[:AT_EACH_END] + program.clean[AT_EACH_END:][-AT_EACH_END:])
    if not re.search(SHOWS_CODE, ends) or program.has("Or(", "And(", "Not(", "Implies(", "Bool(", "Bools("):
        return False
    return bool(re.search(CLAUSES, re.sub(SIGNED, _as_a_string, ends)))


def _assumed(program: Program, check: re.Match[str]) -> list[Quote]:
    if check[1] is None:
        raise program.error(check.end(), COMPUTED)
    return [[literal] for literal in program.arguments(check.start(1))] if check[1] == "[" else []


def _as_a_string(signed: re.Match[str]) -> str:
    negation = "¬" if any(signed.groups()[::2]) else ""
    return f"'{negation}{signed[signed.lastindex or 0]}'"


def _clauses(program: Program) -> list[Quote]:
    rows: list[Place] = []
    literals: list[Place] = []  # given one at a time, with 0 after each clause
    unread: list[Place] = []  # what is added, and is no list of literals
    tables: set[str] = set()  # the names of the lists, and of the solvers
    done = 0
    for found in re.finditer(CLAUSES, program.clean):
        if (opener := found.end() - 1) < done:
            continue
        inside, before = (opener + 1, program.closer(opener)), (max(0, found.start() - 40), found.start())
        if found["flat"]:
            literals += program.arguments(opener)
        elif not found["adds"]:
            if not program.within(r"==\s*+$", before):  # an expected result is no formula
                rows += _rows(program, inside)
            if name := program.within(r"(\w++)[^\w=\n]*+=[^=\n]*+$", before):  # cnf = …
                tables.add(name[1])
        elif program.at(rf"(?x) (?: {ROW} | \[\] ) \s*+$", inside):
            if owner := program.within(r"(\w++)\.$", before):  # solver.add_clause(…)
                tables.add(f"{owner[1]}.")
            rows += _rows(program, inside)
        elif program.at(r"[-\d\s,]++$", inside) and (found[0] == "add(" or "lause" in found[0]):
            (literals if found[0] == "add(" else rows).append(inside)
        else:
            is_defined = program.within(r"\b(?:def|fn|void|func) $", before)
            if not (is_defined or program.at(rf"(?x)\s*+{TABLE}", inside)):
                unread.append(inside)
            continue
        done = inside[1]
    if rows:
        _refuse_what_is_computed(program, rows, unread, tables)
    if len(tables) > 1:
        program.note(f"The {len(tables)} lists were read as one formula.")
    if all(program.within(r"[\s,]0[\s,]*+$", row) for row in rows):
        rows = [(start, program.clean.rindex("0", start, end)) for start, end in rows]
    clauses: list[Quote] = [[row] for row in rows]
    return clauses + _ended_by_zeros(program, literals)


def _refuse_what_is_computed(
    program: Program, rows: list[Place], unread: list[Place], tables: set[str]
) -> None:
    """Refuses add_clause(c), unless c comes from a loop over a list of clauses that is read anyway."""
    loops = [set(re.findall(r"\w++", loop)) for loop in re.findall(r"\bfor\b[^\n]{1,80}", program.clean)]
    taken = tables.union(*(loop for loop in loops if "clauses" in loop or loop & tables))
    for start, end in unread:
        name = program.at(r"&?(\w++)(\.clauses)?$", (start, end))
        if not (name and (name[2] or name[1] in taken)):
            raise program.error(start, COMPUTED)
    named = [row for row in rows[:MOST_COMPARED] if program.within(r"[^\W\d]", row)]
    counters = set(re.findall(r"\bfor \(?(?:int )?(\w++)", program.clean))
    are_counted = any(counters.intersection(re.findall(r"\w++", program.clean[slice(*row)])) for row in named)
    if named and (are_counted or any(program.within(r"\b\d", row) for row in rows[:MOST_COMPARED])):
        raise program.error(named[0][0], COMPUTED)  # the names stand for numbers


def _rows(program: Program, table: Place) -> list[Place]:
    """The place inside the brackets of each clause of the table."""
    rows, done = [], table[0]
    next_row = re.compile(rf"(?x){NEXT_ROW}").match
    while row := next_row(program.clean, done, table[1]):
        done = program.closer(row.end() - 1) + 1
        start, end = row.end(), done - 1
        while (inner := next_row(program.clean, start, end)) and program.closer(inner.end() - 1) == end - 1:
            start, end = inner.end(), end - 1  # as in frozenset({1, -2})
        rows.append((start, end))
    if rest := program.within(r"[^\s,;]", (done, table[1])):
        raise program.error(rest.start(), "This stands among the clauses, but is none. Put it in brackets.")
    return rows


def _ended_by_zeros(program: Program, literals: list[Place]) -> list[Quote]:
    clauses: list[list[Quote]] = [[]]
    for literal in literals:
        if program.at(r"\s*+0\s*+$", literal):
            clauses.append([])
        else:
            clauses[-1].append([literal])
    if clauses[-1] and clauses[1:]:
        raise program.error(literals[-1][1], "This clause has no closing 0. Add it.")
    return list(map(listed, clauses[:-1]))
