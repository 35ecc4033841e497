"""DIMACS as it is found in the wild: with or without header, zeros, comments, words around it and SATLIB's
closing %."""

import itertools
import re

from ..basics.errors import InputError, quote
from ..basics.limits import MAX_CLAUSES, MAX_VARIABLES, too_many_clauses, too_many_variables
from ..basics.wording import plural
from ..logic.clauses import Clause
from ..logic.problem import Problem
from .code import Code
from .names import numbered
from .source import BLANK, INVISIBLE, Source

# A quick test, which every DIMACS text passes: some line starts as a clause or a header does.
FIRST_ON_A_LINE = re.compile(
    rf'\n(?:<\w++>)*[ \t"+{INVISIBLE}-]*+(?:\d++(?![^\s{INVISIBLE}<#/%])|[pP]\s|[xh][-\d \t]++(?!.))'
)
HEADER = re.compile(  # p cnf 3 2
    r'(?im)^[ "]*+p ++(?P<format>[a-z]?cnf\+?|sat[ex]*|edge|col|dnf|knf)\b(?! *[∨∧|&+])'
    r'(?: ++(?P<variables>\d{1,18}) ++(?P<clauses>\d{1,18})\b"?)?'
)
COMMENT = (  # comments, and the fences of Markdown, LaTeX and HTML
    r"(?m)^ *+[cC].*|(?:#|//| c ).*|%(?= *+[^\s\d]).*|^ *+```.*|^\\(?:begin|end)\{\w++\}|</?(?:pre|code|br)>"
)
QUOTES = "[\"']{1,3}"
END = re.compile(r'\n *+(?:%|""")')  # SATLIB's %, or the end of a Python string
# Headerless, a line that starts with c is a comment only if it cannot be a clause over a variable c.
LOOKS_LIKE_A_CLAUSE = re.compile(r"(?m)^ *+[cC]\w*+ *+(?:[∨∧|&→↔+=]|->)")
# A line with a word and no connective, unless it begins as a clause or a header does.
PROSE = r"(?![ +-]*+\d++ |p )(?!.*\d (?i:or) )(?=.*(?!(?i:not|and))[^\W\d_]{3})[^\n∨∧|&¬~→↔{}\[\]]*+$"
PROSE_ABOVE = re.compile(rf"(?m)(?>\s*+{PROSE})*\s*+")
PROSE_BELOW = re.compile(rf"(?m)^{PROSE}")
NOT_A_NUMBER = re.compile(r"[^-+0-9 \n]")
TRIMMED_LINE = re.compile(r"\S(?:.*\S)?")
CLAUSE_LINE = re.compile(r"(?m)^ *+[-+]?\d[-+\d ]*+$")
XOR_LINE = (
    "This is an XOR line, an extension of DIMACS that is not read. "
    "Write the constraint with ⊕ and named variables, as in “x1 ⊕ x2 ⊕ x3”, or as plain clauses."
)
HARD_CLAUSE = "This is weighted DIMACS (MaxSAT). Remove the h marks and the weights."
# Lines of extensions, "x 1 2 0" and "h 1 2 0": the letter to look for first, the pattern, and the refusal.
EXTENSIONS = (
    ("x", r"(?m)^ *+x *+-?\d++ [-\d ]+ 0 *+$", XOR_LINE),
    ("h", r"(?m)^ *+h [-\d ]+ 0 *+$", HARD_CLAUSE),
)
# A word that is no literal, such as 1.5, x or -0.
FAULT = re.compile(r"(?<!\S)(?!(?!-0++(?!\S))[-+]?[0-9]{1,18}(?!\S))\S+")
OTHER_FORMATS = {
    "wcnf": "weighted DIMACS (MaxSAT). Remove the weights and change the header to “p cnf”",
    "qcnf": "quantified DIMACS (QBF). Remove the quantifier lines and change the header to “p cnf”",
}


def read_dimacs(source: Source) -> Problem | None:
    """None if the text is in some other notation."""
    work = Code(source)
    if work.shows("\"p 'p", rf"{QUOTES}p cnf \d") and not HEADER.search(work.clean):  # "p cnf 1 1\n1 0"
        work.respell(rf"\\n|{QUOTES}\)*+", "\n")
    work.clean = work.clean.replace(BLANK, " ")
    if not FIRST_ON_A_LINE.search(f"\n{work.clean}"):
        return None
    work.clean = _without_invisibles(work.clean.replace("\t", " "))
    for sign, pattern, message in EXTENSIONS:
        if line := sign in work.clean and re.search(pattern, work.clean):
            raise source.error(line.end() - len(line[0].lstrip()), message)
    header = HEADER.search(work.clean) if work.has("p", "P") else None
    if header:
        _check_header(work, header)
    elif work.has("c", "C") and LOOKS_LIKE_A_CLAUSE.search(work.clean):
        return None
    if work.has(*"cC#/%`\\<"):
        work.respell(COMMENT)
    work.clean = work.clean.replace(BLANK, " ")
    end = END.search(work.clean, header.end() if header else 0)
    stop = end.start() if end else len(work.clean)
    start = header.end() if header else next(PROSE_ABOVE.finditer(work.clean)).end()
    has_more_than_numbers = NOT_A_NUMBER.search(work.clean, start, stop)
    below = has_more_than_numbers and PROSE_BELOW.search(work.clean, start, stop)
    if below and not CLAUSE_LINE.search(work.clean, below.start(), stop):
        stop = below.start()
    if not header and (re.search(r"[^-+0-9\s]|[-+](?!\d)|\S[-+]", work.clean[start:stop]) or start >= stop):
        return None
    first = header.start() if header else start
    _check_margins(work, first, stop)
    source.formula = lambda: [line.span() for line in TRIMMED_LINE.finditer(work.clean, first, stop)]
    clauses = _clauses(work, start, stop, int(header["clauses"]) if header else None)
    highest = max(map(abs, itertools.chain.from_iterable(clauses)), default=0)
    declared = int(header["variables"]) if header else highest
    if max(highest, declared) > MAX_VARIABLES:
        raise too_many_variables()
    if highest > declared:
        work.note(f"The header says {plural(declared, 'variable')}, but the clauses use variable {highest}.")
    if header and len(clauses) != int(header["clauses"]):
        said = plural(int(header["clauses"]), "clause")
        work.note(f"The header says {said}, but the text has {len(clauses):,}. All of them were read.")
    return Problem(numbered(max(highest, declared)), clauses, notes=source.notes)


def _without_invisibles(text: str) -> str:
    """An invisible character between two digits stays, to be refused: is the text 12, or 1 2?"""
    if INVISIBLE not in text:
        return text
    text = re.sub(f"-({INVISIBLE}++)", r"\1-", text)
    return re.sub(f"(\\d{INVISIBLE}++(?=\\d))|{INVISIBLE}", lambda match: match[1] or " ", text)


def _check_header(source: Source, header: re.Match[str]) -> None:
    name = header["format"].lower()
    if name != "cnf":
        what = OTHER_FORMATS.get(name, f"the DIMACS format “{name}”. Only clauses, under “p cnf”, are read")
        raise source.error(header.start("format"), f"This is {what}.")
    if header["variables"] is None:
        message = "The header needs two numbers, the variables and the clauses, as in “p cnf 3 2”."
        raise source.error(header.end(), message)


def _check_margins(source: Source, start: int, stop: int) -> None:
    """Words may stand above and below, but a clause there would be lost."""
    if stray := re.search(r"(?m)^ *+-?\d[-\d ]* 0 *+$", source.clean[:start]):
        raise source.error(stray.start(), "This clause comes before the header. Move the “p cnf” line up.")
    if title := source.clean[:start].strip():
        source.note(f"{quote(title.splitlines()[0].strip())} was taken for a title and skipped.")
    if after := source.clean[stop:].strip("%0 \n"):
        source.note(f"{quote(after.splitlines()[0])} comes after the end of the clauses, and was skipped.")


def _clauses(source: Source, start: int, stop: int, declared: int | None) -> list[Clause]:
    body = source.clean[start:stop]
    is_a_clause_a_line = declared != 1 and not re.search(r"0(?<!\d0)", body)
    if is_a_clause_a_line and len(re.findall(r"\d *+\n", body)) > MAX_CLAUSES:
        raise too_many_clauses()
    if fault := FAULT.search(body):
        raise _explain(source, start + fault.start(), fault[0])
    numbers = list(map(int, body.split()))
    zeros = numbers.count(0)
    if zeros > MAX_CLAUSES:
        raise too_many_clauses()
    by_zeros = zeros + 1 if numbers and numbers[-1] != 0 else zeros  # the clauses, if only a 0 ends one
    is_as_declared = zeros == by_zeros == declared
    lines = [] if is_as_declared else [words for words in map(str.split, body.split("\n")) if words]
    unended = sum(1 for words in lines if int(words[-1]) != 0)
    # A line without its 0 continues on the next, unless no line has a 0 or the header counts it as a clause.
    header_counts_lines = zeros + unended == declared and by_zeros != declared
    if unended and (header_counts_lines or (not zeros and declared != 1)):
        if zeros + unended > MAX_CLAUSES:
            raise too_many_clauses()
        source.note("DIMACS ends each clause with 0. Zeros are missing, so each line was read as a clause.")
        numbers = [n for words in lines for n in map(int, [*words, "0"] if int(words[-1]) else words)]
    elif by_zeros > zeros:
        source.note("The last clause has no closing 0. It was read as if it had.")
        numbers.append(0)
    elif unended and declared is None:
        source.note("Some lines have no closing 0, so their clause was read on into the next line.")
    clauses, first = [], 0
    while first < len(numbers):
        zero = numbers.index(0, first)
        clauses.append(tuple(dict.fromkeys(numbers[first:zero])))
        first = zero + 1
    if clauses and not clauses[-1] and len(clauses) - 1 == declared:
        source.note("The 0 on its own at the end was read as an empty clause. Remove it if it is not one.")
    return clauses


def _explain(source: Source, offset: int, word: str) -> InputError:
    if word in ("a", "e"):
        message = "This is quantified DIMACS (QBF). Only plain clauses are read: remove the a and e lines."
    elif INVISIBLE in word:
        message = "This number has an invisible character inside it. Type it again."
    elif re.fullmatch("-0+", word):
        message = "“-0” negates a variable 0, but in DIMACS 0 ends a clause. Number the variables from 1."
    elif word.lower() == "p":
        message = "This is a second header. Give one formula at a time."
    elif re.fullmatch(r"[-+]?[0-9]+", word):
        return too_many_variables().at(source.text, offset)
    elif re.fullmatch(r"…|\.\.\.", word):
        message = "The dots stand for clauses that are left out. Write out every clause."
    else:
        message = (
            f"{quote(word)} is not a whole number. A DIMACS clause is numbers with spaces between them "
            "and a closing 0, as in “1 -2 0”; a comment line starts with c."
        )
    return source.error(offset, message)
