"""What other formats put around a formula. To read a further format, add its rules here."""

import html
import html.entities
import re
from collections.abc import Callable

from ..grammar import symbols
from ..source import BLANK, INVISIBLE, Source

# Signs of which every match has one; the pattern; and what to put in its place, which must be no longer.
Rule = tuple[str, str, str | Callable[[re.Match[str]], str]]

GAP = rf"[ \t{BLANK}]"
LOGIC = re.compile(r"[∧∨¬→↔⊕⊨&|~]|[-=]>|\\(?:l?or|l?and|vee|wedge|neg|lnot)\b")
KEYWORD = r"(?i:not|and|or|xor|iff|implies|v)\b"
A_WORD = rf"(?!{KEYWORD})[^\W\d_]{{2,}}+"
TWO_WORDS = rf"\b{A_WORD}{GAP}++{A_WORD}"
NESTED = r"(?:[^{}]|\{[^{}]{0,80}\}){0,400}"
NO_FORMULA = rf"\{{(?![^\n]{{0,80}}?(?:{LOGIC.pattern}|\\\{{)){NESTED}\}}"
ARGUMENT, OPTION = r"\{[^{}\n]{0,80}\}", r"\[[^]\n]{0,80}\]"
# Not every tag, since one that is not known may be a connective.
TAGS = (
    "[abisuq]|em|strong|span|code|tt|kbd|samp|var|font|center|small|big|sub|mark|abbr|cite|img|input|button"
    "|t[dh]|t(?:body|head|foot)|html|head|title|body|main|section|article|header|footer|aside|nav|details"
    "|form|fieldset|figure|figcaption|select|option|script|o:p|math|m(?:[ion]|row|sub|style|text)"
)
SUBSCRIPT = r"(?:</(?:i|em|var)>)?<sub>(?:<i>)?([\w,]{1,20})(?:</i>)?</sub>|</mi><m[ni]>(\w++)</m[ni]></msub>"
LINE_TAGS = "br|p|div|li|[ou]l|pre|h[1-6r]|tr|table|d[dlt]|blockquote|label|legend|caption|summary"
FONTS = r"text(?:it|rm|bf|sf|tt|sc)?|math(?:it|rm|bf|sf|tt|cal|bb|bin|rel)"
FONTS += "|mbox|operatorname|emph|alert|only|onslide"
LAYOUT = (
    r"left|right|[bB]igg?[lr]?|enspace|(?:display|text)style|nonumber|notag|noindent|set|underbrace|hline"
    r"|ensuremath|mathord|rm|it|bf|centering|(?:small|med|big)skip|hfill|(?:top|mid|bottom)rule|qed|pause"
)
STRUCTURE = "begin|end|label|tag|(?:sub)*section|paragraph|(?:frame)?title|cline|caption|[hv]space"
STRUCTURE += "|usepackage|documentclass"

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

    plain = Source(re.sub(r"&(#\d{1,6};|#x\w{1,5};|\w++;)", known, match[0]), []).clean
    return plain.rjust(len(match[0]), INVISIBLE) if plain.isalpha() else plain  # a letter stays in its word


def _tag(match: re.Match[str]) -> str:
    return "\t" if match[0].lower() in ("</td>", "</th>") else ""


def _row(match: re.Match[str]) -> str:
    return _cells(match[0].partition("|")[2].rpartition("|")[0])


def _cells(row: str) -> str:
    """A table's first cell names the row; its other cells stand as columns do."""
    first, *rest = row.replace("\\|", "∨ ").split("|")
    is_named = rest and first.strip() and not LOGIC.search(first)
    return first + (":" if is_named else "\t") + "\t".join(rest)


def _table_without_edges(match: re.Match[str]) -> str:
    head, rule, *rows = match[0].split("\n")
    lines = [
        head.replace("|", " "),
        " " * len(rule),
        *(_cells(row).rstrip("\t").ljust(len(row)) for row in rows),
    ]
    return "\n".join(lines)


def _last_rule(match: re.Match[str]) -> str:
    """The only rule of a table, above its last row, is the bar of an argument."""
    above = match.string[max(0, match.start() - 2000) : match.start()].rpartition("\\begin")[2]
    is_the_only_one = not re.search(r"\\(?:[hc]line|\w*rule)", above)
    return "\n―\n" if is_the_only_one and LOGIC.search(above) and above.count("\\\\") > 1 else ""


def _inference(match: re.Match[str]) -> str:
    return f"{match[1]} ⊨{match[2]} " if LOGIC.search(match[1]) else match[0]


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
    ("<sub> <msub>", SUBSCRIPT, lambda m: f"_{{{m[1] or m[2]}}}".ljust(len(m[0]), INVISIBLE)),
    ("<sup>", r"(?<=[.,;:])<sup>\[?\d++\]?</sup>|<sup><a .{0,200}?</sup>", ""),  # a footnote
    ("<", rf"(?i)</?(?:{LINE_TAGS})(?: [^<>\n]{{0,200}})?/?>", "\n"),
    ("</ <i <em> <var> <mi>", rf"(?im)(?:^:)?</?(?:{TAGS})(?:\s++[\w-]++=[^<>]{{0,200}})?/?>", _tag),
    (";", r"[-=]{0,2}(?:&#?\w{1,20};[-=]{0,2})+", _entities),
]
# These come before comments, which start with the same signs.
TABLES: list[Rule] = [
    # HW3 #2:
    ("#", rf"(?m)^([A-Z]\w[\w ]{{0,30}})#(?=\d++[:.)] .*?(?:{LOGIC.pattern}))", lambda m: f"{m[1]} "),
    ("---", rf"(?m)^{GAP}*+\|(?! *+:?--)[^|\n]++\|{GAP}*+$", _row),  # one column
    ("## ", rf"\A\s*+##++(?= [^$\n]*+\$[^$\n]*+\$.*+(?!(?s:.*?)(?:{LOGIC.pattern}))(?s:.*?){A_WORD})", ""),
    ("--- :-", r"(?m)^[^|\n]++\|.*\n *+:?-[-: ]*+\|[-:| ]*+(?:\n[^|\n]++\|.*)+", _table_without_edges),
    ("|", rf"(?m)^{GAP}*+\|[-:| ]++$", ""),
    ("|", rf"(?m)^{GAP}*+\|(?![-=|])[^|\n]*+\|.*\|{GAP}*+$", _row),
]
# What a tool puts before a bare formula.
TOOLS: list[Rule] = [
    ("import", rf"(?m)^(?:from [\w.]++ import |import (?!{KEYWORD})\w).*", ""),
    ("$", r"(?m)^\$ [a-z\d]++ [\w-]*+[./][\w./-]++$", ""),
    ("# ?- >>>", r"(?m)^ *+(?:#(?:check|eval|reduce)\b|\?-|>>> |\.\.\. (?=\S))", ""),
    ("Prop", r"(?m)^[\w ({]{1,80}: Prop[)},]?$|(?:forall|∀) [\w ]{1,80}: Prop,", ""),
]
MARKDOWN: list[Rule] = [
    ("::", r"(?m)^ *+\.\. [\w-]++::", ""),  # and reStructuredText
    ("==", r"(?m)^==++( [^=\n]++)==++ *+$", lambda m: f"{m[1].rstrip()}:"),  # and wikis
    ("](", r"!?\[([^\[\]\n+]{0,200})\]\((?=[^()\s]*(?:[\w.:]/[\w/]|\.[a-z]{2,4}\)|#))[^()\s]++\)", _inner),
    ("[^ [!", r"\[\^\w++\]:?|(?<=> )\[!(?:[A-Z]++|[A-Za-z]{3,}+)\]", ""),
    (">", r"\A\s*+(?:>.*+\s*+)+\Z", lambda m: re.sub("(?m)^>(?=[^> ])", " ", m[0])),  # every line is quoted
    ("```", r"```(?=[^`\n]*+```)([^`\n]++)```", _inner),
    (
        "``` ~~~ ::: >",
        rf"(?m)^{GAP}*+(?:```.*|~~~(?:[a-z]{{3,}}+$)(?=(?s:.{{0,4000}}?)\n~~~)|:::.*|(?:> ?)+(?= |$))",
        "",
    ),
    ("- * +", rf"(?m)^{GAP}*+[-*+] (?={GAP}*+(?:[$`]|\*\*|\[[ x]\] |{TWO_WORDS}))", "•"),
    ("o", r"(?m)^[ \t]*+o\t(?=[\w(\[{¬~!-])", "•"),  # as Word copies its second level
    ("* __", r"(?<![\w)'*])(\*{1,3}|__)(?=[^\s*_])([^*\n]{0,300}[^\s*])\1(?![\w(*])", _inner),
    ("**", r"(?<![A-Za-z\d)'*])\*\*(?=[^\s*])([^*\n]{0,300}[^\s*])\*\*", _inner),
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
    ("/ .) .]", r"(?m)^ *+\d++ ?/ ?\d++ *+$|[(\[]\d++ ?[^\W\d]\.[)\]]", ""),  # a page number; (3 P.)
    (
        "(a) (b) (c) (d) (e) (f)",
        rf"(?m)^{GAP}*+[A-Z]?\d++(?:\([a-z]{{1,3}}\)){{1,2}}(?: *+:)?(?={GAP}++[\w(¬~])",
        "•",
    ),
    (". .", r"(?<!\S)\. \. \.", "…"),
    ("° *", r"(?m)(?<=^\d)°|(?<=^\d\.\d)\*(?= )", "."),
    ("....", r"(?<=[\w)'] )\.{4,}+(?= +[^\W\d]{3})", "\t"),
    ("? № ∴ tex]", r"= *+\?|№|/ *+(?=∴)|\[/?tex\]", ""),
    ("∧ ∨ → ¬ &", rf"(?m){RULE_OF_PROOF}", ""),
    (":-", r"(?<=\w{3}:)-(?=\s)", ""),
    ("alse: alse?", r"(?i)\btrue or false[:?](?=\s++\S)", ""),
    ("only", r"\bif and only if\b", "iff"),
]
LATEX: list[Rule] = [
    (
        "\\",
        rf"\\(?:(?:re)?newcommand|DeclareMathOperator)\*?(?:{ARGUMENT}|\\\w++)(?:{OPTION})?\{{{NESTED}\}}",
        "",
    ),
    ("\\", r"(?<=[a-z}])<[\d+][-+\d,]*+>", ""),  # the slides on which it shows
    ("\\", rf"\\begin\{{(?:array|tabular|longtable)\}}(?:{OPTION})?\{{{NESTED}\}}", ""),
    (
        "\\",
        rf"\\begin(?!\{{(?:eq|align[*e}}]|gather|\w*math|verb|center|split|multl|cases)){ARGUMENT}(?:{OPTION}|{NO_FORMULA})+",
        "\n",
    ),
    ("\\", rf"(?<=\\tabularnewline){OPTION}|\\(?:text)?color(?:box)?{ARGUMENT}(?!\{{)", ""),
    ("color", rf"\\(?:text)?color(?:box)?{ARGUMENT}", r"\emph"),
    (
        "line",
        r"\\(?:hline|midrule|cline\{[-\d]++\})(?=(?:(?!\\\\|\\hline)[^\0]){1,200}(?:\\\\\s*+)?\\end\b)",
        _last_rule,
    ),
    ("boxed", rf"\\boxed\{{(?![^{{}}]{{0,400}},)({NESTED})\}}", lambda m: f"({m[1]})"),
    ("frac", rf"\\d?frac\{{({NESTED})\}}\s*+\{{({NESTED})\}}", _inference),
    (" _{", r" (?<=\w )(?=_\{)", INVISIBLE),
    ("\\big", r"\\big(?:wedge|vee)(?:\\limits)?(?=_)", "∏"),
    ("quad", r"\\q?quad", "\t"),
    ("\\", rf"\\(?:{STRUCTURE})\*?(?:{OPTION})?{ARGUMENT}", ""),
    ("\\", r"(?<=\\\\)\[[\d.]{1,6}[a-z]{2}\]", ""),
    ("\\", ITEM_WITH_A_LABEL, "\n"),
    ("\\", r"_\{[^{}\n]{0,40}\}|\\(?<!\\\\)[a-zA-Z]++", lambda m: symbols.LATEX_LETTERS.get(m[0], m[0])),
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
    ("{}", r"(\\[a-zA-Z]++)(?:\{\}| ++\{\}(?= *+(?:\\\\|\t)))", _inner),
    ("{}", rf"(?m)(?:^|(?<=\t))[ {BLANK}]*+\{{\}}(?= *+\\(?:l?and|l?or|wedge|vee|to|\w*arrow)\b)", ""),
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
