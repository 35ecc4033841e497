"""What other formats put around a formula. To read a further format, add its rules here."""

import html
import html.entities
import re
from collections.abc import Callable

from . import symbols as s
from .source import BLANK, INVISIBLE, Source

# Signs of which every match has one; the pattern; and what to put in its place, which must be no longer.
Rule = tuple[str, str, str | Callable[[re.Match[str]], str]]

GAP = rf"[ \t{BLANK}]"
LOGIC = re.compile(r"[∧∨¬→↔⊕⊨&|~]|[-=]>|\\(?:l?or|l?and|vee|wedge|neg|lnot)\b")
KEYWORD = r"(?i:not|and|or|xor|iff|implies|v)\b"
A_WORD = rf"(?!{KEYWORD})[^\W\d_]{{2,}}+"
TWO_WORDS = rf"\b{A_WORD}{GAP}++{A_WORD}"
NESTED = r"(?:[^()]|\((?:[^()]|\([^()]{0,200}\)){0,200}\)){0,2000}"
ARGUMENT, OPTION = r"\{[^{}\n]{0,80}\}", r"\[[^]\n]{0,80}\]"
TAGS = "b|i|u|a|em|strong|span|code|tt|var|font|math|center|small|sub|mi|mo|mn|mrow|t[dh]"
LINE_TAGS = "br|p|div|li|[ou]l|pre|h[1-6r]|tr|table|tbody|thead|d[dlt]|blockquote|html|body"
FONTS = r"text(?:it|rm|bf|sf|tt|sc)?|math(?:it|rm|bf|sf|tt|cal|bb|bin|rel)|mbox|operatorname|emph"
LAYOUT = (
    r"left|right|[bB]igg?[lr]?|enspace|(?:display|text)style|nonumber|notag|noindent|set|underbrace|hline"
    r"|ensuremath|mathord|rm|it|bf|centering|(?:small|med|big)skip|hfill|(?:top|mid|bottom)rule|qed"
)
STRUCTURE = "begin|end|label|tag|(?:sub)*section|paragraph|title|caption|[hv]space|usepackage|documentclass"

Z3_CALL = r"(?:print\()?\b\w++\.(?:add|check)\((?![-)\d])|(?<![.\w])solve\((?=[A-Z]\w++\()"
RULE_OF_PROOF = r"(?<=\S)(?: {2,}+|\t)[∧∨→↔¬⊥&] ?(?:[EIei]\d?|elim|intro),? ++\d[\d,; -]*+$"
ITEM_WITH_A_LABEL = (
    r"\\(?:item|part|question)(?! \[\w++\] *+\n) ?\[(?!not |\w++ or )[\w(). :$]{0,20}\]"
    r"(?! *+(?:[∧∨→↔⊕⇒⇔]|\\(?:land|lor|wedge|vee|to)\b|$))"
)
MARKS = r"\d++(?: ?\+ ?\d++)+"


def _entities(match: re.Match[str]) -> str:
    def known(entity: re.Match[str]) -> str:
        return (
            html.unescape(entity[0]) if entity[1][0] == "#" or entity[1] in html.entities.html5 else entity[0]
        )

    return Source(re.sub(r"&(#\d{1,6};|#x\w{1,5};|\w++;)", known, match[0]), []).clean


def _row(match: re.Match[str]) -> str:
    """A table's first cell names the row; its other cells stand as columns do."""
    first, *rest = match[0].replace("\\|", "∨").split("|")[1:-1] or [""]
    is_named = rest and first.strip() and not LOGIC.search(first)
    return first + (":" if is_named else "\t") + "\t".join(rest)


def _lean(match: re.Match[str]) -> str:
    """Hypotheses lose their names, and the goal follows from them."""
    line = re.sub(r"[({][\w ]++: *+(?:Prop|Bool)[)}]|:=.*", "", match[0])
    line, count = re.subn(r"\(\w++ *+:", ",(", line)
    if count:
        return re.sub(r"\) *+:", ")∴", line.replace(",(", ":(", 1))
    return re.sub(r'\A[^:"]*+:?', "∴", line) if ":=" in match[0] or '"' in line else line


def _between_maths(match: re.Match[str]) -> str:
    """$…$ $…$ are two formulas, unless the first is a label or ends in a connective."""
    before = match.string[max(0, match.start() - 30) : match.start()]
    return "" if re.search(r"(?m)(?:\\[a-zA-Z]+|\b(?:and|or|not)|^\$[A-Z]_?\{?\d+\}?)\Z", before) else ","


def _inner(match: re.Match[str]) -> str:
    """The last group alone, kept apart from what follows, unless that is its index."""
    inner, has_index = match.lastindex or 0, match.string.startswith("_", match.end())
    return match[inner] + BLANK * (0 if has_index else match.end() - match.end(inner))


HTML: list[Rule] = [
    (
        "overline",
        r"<span[^<>]{0,80}overline[^<>]{0,80}>((?:[^<]|</?(?:i|sub)>){0,200})</span>",
        lambda m: f"¬({m[1]})",
    ),
    ("<sub>", r"(?:</i>)?<sub>([\w,]{1,20})</sub>", lambda m: f"_{{{m[1]}}}".ljust(len(m[0]), INVISIBLE)),
    ("<", rf"(?i)</?(?:{LINE_TAGS})(?: [^<>\n]{{0,200}})?/?>", "\n"),
    ("</", rf"(?i)</?(?:{TAGS})(?: [\w-]++=[^<>\n]{{0,200}})?>", ""),
    (";", r"[-=]{0,2}(?:&#?\w{1,20};[-=]{0,2})+", _entities),
]
# These come before comments, which start with the same signs.
TABLES: list[Rule] = [
    ("---", rf"(?m)^{GAP}*+\|(?! *+:?--)[^|\n]++\|{GAP}*+$", _row),  # one column
    ("## ", rf"\A\s*+##++(?= [^$\n]*+\$[^$\n]*+\$.*+(?!(?s:.*?)(?:{LOGIC.pattern}))(?s:.*?){A_WORD})", ""),
    ("|", rf"(?m)^{GAP}*+\|[-:| ]++$", ""),
    ("|", rf"(?m)^{GAP}*+\|(?![-=|])[^|\n]*+\|.*\|{GAP}*+$", _row),
]
TOOLS: list[Rule] = [
    # Z3
    ("Bool( Bools( Implies( Or( Not(", Z3_CALL, lambda m: "(And(" if m[0].startswith("print(") else "And("),
    (
        "Bool( Bools( .check()",
        r'(?m)^[\w, ]++= *+Bools?\([^;\n]*+$|^ *+(?:print\(f?"|if \w++\.check\(\)).*',
        "",
    ),
    # Lists in Java, Scala, C++, Rust and Python
    ("List Seq( frozenset vec!", r"\b(?:(?:Arrays\.as)?List(?:\.of)?|Seq|frozenset|vec!)(?=[(\[])", ""),
    ("vector< int", r"(?:std::)?vector<[\w:<> ]{1,60}>|\bint( \w++)?(?:\[\d*+\])+", lambda m: m[1] or ""),
    ("True) False)", r"\(['\"](\w++)['\"], *+(True|False)\)", lambda m: "¬" * (m[2] == "False") + m[1]),
    # Python, and the prompts of Python, Lean and Prolog
    ("import", rf"(?m)^(?:from [\w.]++ import |import (?!{KEYWORD})\w).*", ""),
    ("# ?- >>>", r"(?m)^ *+(?:#(?:check|eval|reduce)\b|\?-|>>> |\.\.\. (?=\S))", ""),
    ("Atom( Bool( Symbol(", r"\b(?:Atom|Bool|Symbol)\( *+['\"]?(\w++)['\"]? *+\)", _inner),
    (":-", r"(?m)^\w++ *+:-(?=\s*+\w++\(\s*+\[)", ""),
    (
        "theorem lemma example Prop",
        r"(?m)^(?:theorem|lemma|example|def(?=.{0,200}: Prop\))(?!.{0,400}: Prop :=))\b(?! *+:=).{0,400}",
        _lean,
    ),
    ("Prop", r"(?m)^[\w ]{1,80}: Prop$|(?:forall|∀) [\w ]{1,80}: Prop,", ""),
    # Haskell, OCaml and the like
    ("Pos Var Lit Neg", r"\b(?:Pos|Var|Lit|(Neg)) (?=[\"'\d])", lambda m: "¬" if m[1] else ""),
    # TPTP
    (
        "cnf fof tff thf",
        r"\b(?:cnf|fof|tff|thf) *+\( *+(?:\w++|'[^'\n]*+') *+,\s*+(\w++) *+,",
        lambda m: "∴(" if m[1] == "conjecture" else "(",
    ),
    # SMT-LIB
    ("(define-", r"\(define-fun ++([\w-]++) *+\( *+\) *+Bool\b", lambda m: f"{m[1]}:=("),
    ("-assuming", r"\(check-sat-assuming *+\((?!\))", "((and "),
    ("(set- (get- (declare- (check-", rf"\((?:set|get|declare|check)-[\w-]++{NESTED}\)", ""),
    ("(assert", r'\((?:(?:push|pop|exit|reset)(?: \d++)?|echo "[^"]*+")\)', ""),
    ("(exit)", r"(?m)^\(exit\)\s*+\Z", ""),
    ("(assert", r"(?<=\()(?:assert\b|!(?= .{0,2000}:named))|:named ++\w++", ""),
]
MARKDOWN: list[Rule] = [
    ("::", r"(?m)^ *+\.\. [\w-]++::", ""),  # and reStructuredText
    ("``` >", rf"(?m)^{GAP}*+(?:```.*|(?:> ?)+(?= |$))", ""),
    ("- * +", rf"(?m)^{GAP}*+[-*+] (?={GAP}*+(?:[$`]|\*\*|\[[ x]\] |{TWO_WORDS}))", "•"),
    ("o", r"(?m)^[ \t]*+o\t(?=[\w(\[{¬~!-])", "•"),  # as Word copies its second level
    ("* __", r"(?<![\w)'*])(\*{1,3}|__)(?=[^\s*_])([^*\n]{0,300}[^\s*])\1(?![\w(*])", _inner),
    ("*", r"(?m)^\*(?=\w)(.{1,300}\S)\*$", _inner),
    ("' `", r"(?<![\w)\]}'`])(['`])(?!(?<=') )([^'`\n]{1,300})\1(?!\w)", _inner),
    (
        "- _ = ~ * ¯ ─ ━ ═",
        rf"(?m)^{GAP}*+(?:(?:[-_=~*¯─━═] ?){{3}}[-_=~*¯─━═ ]*+|[-─━═]++ *+)$",
        lambda m: "―".ljust(len(m[0])),
    ),
    ("--- ___ ─ ━ ═", r"(?<!\S)[-_─━═]{3,}+(?= |$)", lambda m: "―".ljust(len(m[0]))),
]
# What a sheet puts beside a formula, and spells with its signs.
SHEETS: list[Rule] = [
    ("+", rf"[(\[]{MARKS} ?[^\W\d]++\.?[)\]]|(?<=[a-z] \d )\({MARKS}\)", ""),
    ("... … ― (*)", r"(?m)(?<=[\w)'] )(?: *+(?:\.{3,}+|…|―) *+\(\w{1,3}\)| *+\(\*\)) *+$", ""),
    ("? № ∴ tex]", r"= *+\?|№|/ *+(?=∴)|\[/?tex\]", ""),
    ("∧ ∨ → ¬ &", rf"(?m){RULE_OF_PROOF}", ""),
    (":-", r"(?<=\w{3}:)-(?=\s)", ""),
    ("alse: alse?", r"(?i)\btrue or false[:?](?=\s++\S)", ""),
    ("only", r"\bif and only if\b", "iff"),
]
LATEX: list[Rule] = [
    ("\\", rf"\\begin\{{(?:array|tabular|alignat\*?)\}}{ARGUMENT}", ""),
    ("\\", rf"\\begin(?!\{{(?:eq|align|gather|\w*math|verb)){ARGUMENT}{OPTION}", ""),
    ("\\", rf"\\begin{ARGUMENT}(?:\{{[\d.]*+\}})+|(?<=\\tabularnewline){OPTION}", ""),
    (" _{", r" (?<=\w )(?=_\{)", INVISIBLE),
    ("\\big", r"\\big(?:wedge|vee)(?:\\limits)?(?=_)", "∏"),
    ("quad", r"\\q?quad", "\t"),
    ("\\", rf"\\(?:{STRUCTURE})\*?(?:{OPTION})?{ARGUMENT}", ""),
    ("\\", r"(?<=\\\\)\[[\d.]{1,6}[a-z]{2}\]", ""),
    ("\\", ITEM_WITH_A_LABEL, "\n"),
    ("\\", r"_\{[^{}\n]{0,40}\}|\\(?<!\\\\)[a-zA-Z]++", lambda m: s.LATEX_LETTERS.get(m[0], m[0])),
    *[("\\", rf"\\(?:{FONTS}) ?\{{((?:[^{{}}\n]|{ARGUMENT}){{0,200}})\}}", _inner)] * 2,  # they nest
    ("$", r"\$\$\s*+\$\$", "\n"),
    (
        r"\lor \vee \land \wedge \to arrow \iff \implies \oplus \equiv \{ ∨ ∧ → +",
        r"\$(?<=[\w)}]\$) ++\$(?=[\w({]|\\(?:neg|lnot|\{))",
        _between_maths,
    ),
    ("$", r"\$ *+,? *+and *+\$", ","),
    ("\\", rf"\\(?:left|right)\.|\\(?:{LAYOUT}|{FONTS})(?![a-zA-Z])|\\(?<![\\/].)[,;:!()\[\]]", ""),
    ('$ "', r'\$(?!true\b|false\b)|"', ""),
    ("{}", r"(\\[a-zA-Z]++)\{\}", _inner),
    *[
        (
            "\\",
            r"\{(?<![\\^_].)\s*+(\\(?!top|bot|Box|square|emptyset|varnothing)[a-zA-Z]++|[∧∨→↔¬])\s*+\}",
            _inner,
        )
    ]
    * 2,
    (
        "}_ )_",
        r"((?:\\(?:bar|overline|widebar) ?\{|(?:overline|macron)\()\s*+\w++)"
        rf"(\s*+[}})]\}}?)(_(?:{ARGUMENT}|\w++))",
        lambda m: m[1] + m[3] + m[2],
    ),
]
