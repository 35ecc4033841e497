"""What other formats put around a formula. To read a further format, add its rules here."""

import html
import html.entities
import re
from collections.abc import Callable

from ..grammar import symbols
from ..source import BLANK, INVISIBLE, Source

# A rule has quick signs, separated by spaces, of which every match has one; a pattern; and a replacement that
# is no longer than the match. Most comments beside the rules show a match.
Rule = tuple[str, str, str | Callable[[re.Match[str]], str]]

GAP = rf"[ \t{BLANK}]"
LOGIC = re.compile(r"[∧∨¬→↔⊕⊨&|~]|[-=]>|\\(?:l?or|l?and|vee|wedge|neg|lnot)\b")
KEYWORD = r"(?i:not|and|or|xor|iff|implies|v)\b"
A_WORD = rf"(?!{KEYWORD})[^\W\d_]{{2,}}+"
TWO_WORDS = rf"\b{A_WORD}{GAP}++{A_WORD}"
NESTED = r"(?:[^{}]|\{[^{}]{0,80}\}){0,400}"  # what braces hold, with one more level of braces
NO_FORMULA = rf"\{{(?![^\n]{{0,80}}?(?:{LOGIC.pattern}|\\\{{)){NESTED}\}}"  # {A title}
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

RULE_OF_PROOF = r"(?<=\S)(?: {2,}+|\t)[∧∨→↔¬⊥&] ?(?:[EIei]\d?|elim|intro),? ++\d[\d,; -]*+$"  # →E 1, 2
ITEM_WITH_A_LABEL = (  # \item[(a)]
    r"\\(?:item|part|question)(?! \[\w++\] *+\n) ?\[(?!not |\w++ or )[\w(). :$]{0,20}\]"
    r"(?! *+(?:[∧∨→↔⊕⇒⇔]|\\(?:land|lor|wedge|vee|to)\b|$))"
)
MARKS = r"\d++(?: ?\+ ?\d++)+"  # 2 + 3


def _entities(match: re.Match[str]) -> str:
    def known(entity: re.Match[str]) -> str:
        is_known = entity[1].startswith("#") or entity[1] in html.entities.html5
        return html.unescape(entity[0]) if is_known else entity[0]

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
    """A table's only horizontal line, above its last row, is the bar between premises and conclusion."""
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
    """Keeps only the match's last group. Before an index, as in \\mathit{x}_1, no padding follows it."""
    inner, has_index = match.lastindex or 0, match.string.startswith("_", match.end())
    return match[inner] if has_index else match[inner] + BLANK * (match.end() - match.end(inner))


HTML: list[Rule] = [
    (
        "overline",
        r"<span[^<>]{0,80}overline[^<>]{0,80}>((?:[^<]|</?(?:i|sub)>){0,200})</span>",
        lambda m: f"¬({m[1]})",
    ),
    ("<sub> <msub>", SUBSCRIPT, lambda m: f"_{{{m[1] or m[2]}}}".ljust(len(m[0]), INVISIBLE)),  # <sub>1</sub>
    ("<sup>", r"(?<=[.,;:])<sup>\[?\d++\]?</sup>|<sup><a .{0,200}?</sup>", ""),  # a footnote
    ("<", rf"(?i)</?(?:{LINE_TAGS})(?: [^<>\n]{{0,200}})?/?>", "\n"),
    ("</ <i <em> <var> <mi>", rf"(?im)(?:^:)?</?(?:{TAGS})(?:\s++[\w-]++=[^<>]{{0,200}})?/?>", _tag),
    (";", r"[-=]{0,2}(?:&#?\w{1,20};[-=]{0,2})+", _entities),  # &not; and -&gt;
]
# These come before comments, which start with the same signs.
TABLES: list[Rule] = [
    # HW3 #2:
    ("#", rf"(?m)^([A-Z]\w[\w ]{{0,30}})#(?=\d++[:.)] .*?(?:{LOGIC.pattern}))", lambda m: f"{m[1]} "),
    ("---", rf"(?m)^{GAP}*+\|(?! *+:?--)[^|\n]++\|{GAP}*+$", _row),  # one column
    # The ## of a heading that holds the only formula, between dollars. It must not start a comment.
    ("## ", rf"\A\s*+##++(?= [^$\n]*+\$[^$\n]*+\$.*+(?!(?s:.*?)(?:{LOGIC.pattern}))(?s:.*?){A_WORD})", ""),
    # A table with no | at its edges.
    ("--- :-", r"(?m)^[^|\n]++\|.*\n *+:?-[-: ]*+\|[-:| ]*+(?:\n[^|\n]++\|.*)+", _table_without_edges),
    ("|", rf"(?m)^{GAP}*+\|[-:| ]++$", ""),  # |---|---|
    ("|", rf"(?m)^{GAP}*+\|(?![-=|])[^|\n]*+\|.*\|{GAP}*+$", _row),  # | C1 | a ∨ b |
]
# What a tool puts before a bare formula.
TOOLS: list[Rule] = [
    ("import", rf"(?m)^(?:from [\w.]++ import |import (?!{KEYWORD})\w).*", ""),
    ("$", r"(?m)^\$ [a-z\d]++ [\w-]*+[./][\w./-]++$", ""),  # $ cat clauses.txt
    ("# ?- >>>", r"(?m)^ *+(?:#(?:check|eval|reduce)\b|\?-|>>> |\.\.\. (?=\S))", ""),
    ("Prop", r"(?m)^[\w ({]{1,80}: Prop[)},]?$|(?:forall|∀) [\w ]{1,80}: Prop,", ""),  # p q : Prop
]
MARKDOWN: list[Rule] = [
    ("::", r"(?m)^ *+\.\. [\w-]++::", ""),  # reStructuredText's .. math::
    ("==", r"(?m)^==++( [^=\n]++)==++ *+$", lambda m: f"{m[1].rstrip()}:"),  # a wiki's == Title ==
    # A link: [text](address).
    ("](", r"!?\[([^\[\]\n+]{0,200})\]\((?=[^()\s]*(?:[\w.:]/[\w/]|\.[a-z]{2,4}\)|#))[^()\s]++\)", _inner),
    ("[^ [!", r"\[\^\w++\]:?|(?<=> )\[!(?:[A-Z]++|[A-Za-z]{3,}+)\]", ""),  # [^1] and [!TIP]
    (">", r"\A\s*+(?:>.*+\s*+)+\Z", lambda m: re.sub("(?m)^>(?=[^> ])", " ", m[0])),  # every line is quoted
    ("```", r"```(?=[^`\n]*+```)([^`\n]++)```", _inner),
    (
        "``` ~~~ ::: >",  # code fences, and the > of a quotation
        rf"(?m)^{GAP}*+(?:```.*|~~~(?:[a-z]{{3,}}+$)(?=(?s:.{{0,4000}}?)\n~~~)|:::.*|(?:> ?)+(?= |$))",
        "",
    ),
    ("- * +", rf"(?m)^{GAP}*+[-*+] (?={GAP}*+(?:[$`]|\*\*|\[[ x]\] |{TWO_WORDS}))", "•"),  # - Two words
    ("o", r"(?m)^[ \t]*+o\t(?=[\w(\[{¬~!-])", "•"),  # Word's second-level bullet
    ("* __", r"(?<![\w)'*])(\*{1,3}|__)(?=[^\s*_])([^*\n]{0,300}[^\s*])\1(?![\w(*])", _inner),  # **a ∨ b**
    ("**", r"(?<![A-Za-z\d)'*])\*\*(?=[^\s*])([^*\n]{0,300}[^\s*])\*\*", _inner),
    ("*", r"(?m)^\*(?=\w)(.{1,300}\S)\*$", _inner),
    ("' `", r"(?<![\w)\]}'`])(['`])(?!(?<=') )([^'`\n]{1,300})\1(?!\w)", _inner),  # `a ∨ b`
    (
        "- _ = ~ * ¯ ─ ━ ═",  # a line of dashes
        rf"(?m)^{GAP}*+(?:(?:[-_=~*¯─━═] ?){{3}}[-_=~*¯─━═ ]*+|[-─━═]++ *+)$",
        lambda m: "―".ljust(len(m[0])),
    ),
    ("--- ___ ─ ━ ═", r"(?<!\S)[-_─━═]{3,}+(?= |$)", lambda m: "―".ljust(len(m[0]))),
]
# What an exercise sheet puts beside a formula, in signs that formulas use too.
SHEETS: list[Rule] = [
    ("+", rf"[(\[]{MARKS} ?[^\W\d]++\.?[)\]]|(?<=[a-z] \d )\({MARKS}\)", ""),  # [2+3 marks]
    ("... … ― (*)", r"(?m)(?<=[\w)'] )(?: *+(?:\.{3,}+|…|―) *+\(\w{1,3}\)| *+\(\*\)) *+$", ""),  # ... (i)
    ("/ .) .]", r"(?m)^ *+\d++ ?/ ?\d++ *+$|[(\[]\d++ ?[^\W\d]\.[)\]]", ""),  # a page number; (3 P.)
    (
        "(a) (b) (c) (d) (e) (f)",  # Q4(b)
        rf"(?m)^{GAP}*+[A-Z]?\d++(?:\([a-z]{{1,3}}\)){{1,2}}(?: *+:)?(?={GAP}++[\w(¬~])",
        "•",
    ),
    (". .", r"(?<!\S)\. \. \.", "…"),
    ("° *", r"(?m)(?<=^\d)°|(?<=^\d\.\d)\*(?= )", "."),  # 1° and 5.1*
    ("....", r"(?<=[\w)'] )\.{4,}+(?= +[^\W\d]{3})", "\t"),  # a ∨ b ...... given
    ("? № ∴ tex]", r"= *+\?|№|/ *+(?=∴)|\[/?tex\]", ""),
    ("∧ ∨ → ¬ &", rf"(?m){RULE_OF_PROOF}", ""),
    (":-", r"(?<=\w{3}:)-(?=\s)", ""),  # Question:-
    ("alse: alse?", r"(?i)\btrue or false[:?](?=\s++\S)", ""),
    ("only", r"\bif and only if\b", "iff"),
]
FONT: Rule = ("\\", rf"\\(?:{FONTS}) ?\{{((?:[^{{}}\n]|{ARGUMENT}){{0,200}})\}}", _inner)  # \textbf{a}
BRACED_SYMBOL: Rule = (  # {\sim}
    "\\",
    r"\{(?<![\\^_].)\s*+(\\(?!top|bot|Box|square|emptyset|varnothing)[a-zA-Z]++|[∧∨→↔¬])\s*+\}",
    _inner,
)
LATEX: list[Rule] = [
    (
        "\\",
        rf"\\(?:(?:re)?newcommand|DeclareMathOperator)\*?(?:{ARGUMENT}|\\\w++)(?:{OPTION})?\{{{NESTED}\}}",
        "",
    ),
    ("\\", r"(?<=[a-z}])<[\d+][-+\d,]*+>", ""),  # Beamer's \item<2->
    ("\\", rf"\\begin\{{(?:array|tabular|longtable)\}}(?:{OPTION})?\{{{NESTED}\}}", ""),
    (
        "\\",
        # \begin{frame}[t]{A title}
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
    ("frac", rf"\\d?frac\{{({NESTED})\}}\s*+\{{({NESTED})\}}", _inference),  # \frac{premises}{conclusion}
    (" _{", r" (?<=\w )(?=_\{)", INVISIBLE),  # x _{1}
    ("\\big", r"\\big(?:wedge|vee)(?:\\limits)?(?=_)", "∏"),
    ("quad", r"\\q?quad", "\t"),
    ("\\", rf"\\(?:{STRUCTURE})\*?(?:{OPTION})?{ARGUMENT}", ""),
    ("\\", r"(?<=\\\\)\[[\d.]{1,6}[a-z]{2}\]", ""),  # \\[2pt]
    ("\\", ITEM_WITH_A_LABEL, "\n"),
    # A Greek letter such as \phi, unless it is in an index.
    ("\\", r"_\{[^{}\n]{0,40}\}|\\(?<!\\\\)[a-zA-Z]++", lambda m: symbols.LATEX_LETTERS.get(m[0], m[0])),
    FONT,
    FONT,  # twice, for \textbf{\emph{a}}
    ("$", r"\$\$\s*+\$\$", "\n"),
    (
        r"\lor \vee \land \wedge \to arrow \iff \implies \oplus \equiv \{ ∨ ∧ → +",
        r"\$(?<=[\w)}]\$) ++\$(?=[\w({]|\\(?:neg|lnot|\{))",
        _between_maths,
    ),
    ("$", r"\$ *+,? *+and *+\$", ","),
    ("\\", rf"\\(?:left|right)\.|\\(?:{LAYOUT}|{FONTS})(?![a-zA-Z])|\\(?<![\\/].)[,;:!()\[\]]", ""),
    ('$ "', r'\$(?!true\b|false\b)|"', ""),
    ("{}", r"(\\[a-zA-Z]++)(?:\{\}| ++\{\}(?= *+(?:\\\\|\t)))", _inner),  # \neg{}
    # The {} that starts an aligned row, as in "{} \land b".
    ("{}", rf"(?m)(?:^|(?<=\t))[ {BLANK}]*+\{{\}}(?= *+\\(?:l?and|l?or|wedge|vee|to|\w*arrow)\b)", ""),
    BRACED_SYMBOL,
    BRACED_SYMBOL,  # twice, for {{\sim}}
    (
        "}_ )_",  # \bar{x}_1 becomes \bar{x_1}
        r"((?:\\(?:bar|overline|widebar) ?\{|(?:overline|macron)\()\s*+\w++)"
        rf"(\s*+[}})]\}}?)(_(?:{ARGUMENT}|\w++))",
        lambda m: m[1] + m[3] + m[2],
    ),
]
