"""After this pass, `source.clean` has no comments and nothing of Markdown, HTML, LaTeX's layout or a tool's
prompt: only words, labels and formulas, each character still at its own offset."""

import re

from ...basics.errors import quote
from ..grammar import symbols
from ..names import IDEOGRAPHS, is_wordlike
from ..source import ANSWERS_SKIPPED, BLANK, BLOCK_COMMENT, LOOSE, Source
from . import markup_rules as markup
from . import vocabulary as words
from .markup_rules import A_WORD, GAP, KEYWORD, LOGIC, TWO_WORDS

LATEX_CONNECTIVE = r"\\(?:lor|land|vee|wedge|neg|lnot|overline|bar|to|[rR]ightarrow|\{)"
TYPST_WORD = re.compile(rf"\b(?:{'|'.join(symbols.TYPST_WORDS)})\b")
# A line with a prompt, such as ">>> f", and the output below it.
ANSWER_TO_A_PROMPT = r"(?m)^(>>> .*|\.\.\. .*|\?- .*\.)((?:\n(?!>>> |\.\.\. |\?- |```).*)+)"
OPERAND_FOLLOWS = r"(?=\s*+(?!(?:and|or|xor|implies|iff|v)\b)[\w(\[{¬~!\\-])"
TITLE = re.compile(  # "Solve this: " or "Exercise 2: ", with no sentence after it
    rf"(?:[\w .,:]*+\n)*?(?:[\w .,]*?{TWO_WORDS}[\w .,]*+|({A_WORD}) \d++(?!(?s:.*)\b\1\b))"
    rf": (?!.*{TWO_WORDS})"
)
# One word as a heading: **Weather**, \textbf{Weather} or <h2>Weather</h2>.
HEADING = rf"(?m)(?:^{GAP}*+(?:\*\*|\\textbf\{{)|<h[1-6][^<>]*+>)({A_WORD})(?:(?:\*\*|\}}){GAP}*+$|</h\d>)"
# Two or more rows such as "T F T".
TRUTH_TABLE = rf"(?m)(?:^{GAP}*+[TFWV01]:?(?:{GAP}++[TFWV01?])+[ \t{BLANK}\\]*+(?:\n|\Z)){{2,}}"
VERDICT = re.compile(r"(?i)(?:=>|->|[→⇒]) *+((?:un)?satisfiable|unsat)\W*+\Z")  # => UNSAT
AFTER_PUNCTUATION = rf"(?:(?<=[,.;)] )|(?<=,))(?=[a-zа-я所因])(?!.{{0,200}}{TWO_WORDS})"
GERMAN_ALSO = rf"(?<![,.;)] )also(?= [^\s\\])(?! {A_WORD}[\s:,]++[\w(¬~])"  # also q
CONCLUDING_WORDS = f"so,|also|{words.CONCLUDING}|{words.CONCLUDING_LABELS}".split("|")
CONCLUDING = (  # "Therefore q", "…, hence q" or "Goal:"
    rf"(?im)(?:^{GAP}*+|{AFTER_PUNCTUATION})"
    rf"(?:(?:{words.CONCLUDING})(?:\b|(?<=[以此])(?![{IDEOGRAPHS}]))(?!{GAP}*+:),?|so,|{GERMAN_ALSO}){OPERAND_FOLLOWS}"
    rf"|(?:^|(?<=[.;] )){GAP}*+(?:{words.CONCLUDING_LABELS}|{words.CONCLUDING}){GAP}*+:"
)


def undo_copying(source: Source) -> bool:
    """Undoes HTML and the Symbol font, which DIMACS and programs may have too. True if the text changed."""
    before = source.clean
    if source.has("Ù", "Ú") and re.search(r"[ÙÚ](?<!\w.)(?!\w)", source.clean):
        source.clean = Source(source.text.translate(str.maketrans("ØÙÚ®«ÞÛÅ", "¬∧∨→↔→↔⊕")), []).clean
        source.note("Ø, Ù and Ú were read as ¬, ∧ and ∨, which is how the Symbol font copies them.")
    _headings(source)
    _apply(source, markup.HTML)
    return source.clean != before


def remove_markup(source: Source) -> None:
    _repair_fonts(source)
    _apply(source, markup.TABLES)
    if source.has(">>> ", "?- ") and source.respell(ANSWER_TO_A_PROMPT, _without_the_answer):
        source.note(ANSWERS_SKIPPED)
    _comments(source)
    if source.has("`"):  # code in a sentence shows that its "and" is a connective
        source.respell(r"(?<=\w )`(?=[^`\n]* (?:and|or) )[^`\n]++`", _in_symbols)
    _apply(source, markup.TOOLS + markup.MARKDOWN + markup.SHEETS)
    _alignment(source)
    _apply(source, markup.LATEX)
    _truth_table(source)
    _break_after_the_title(source)
    _bullets(source)
    _indices(source)
    _number_and_verdict(source)
    _signs(source)


def _without_the_answer(exchange: re.Match[str]) -> str:
    prompt, answer = exchange.groups()
    return prompt + re.sub(".", BLANK, answer)


def _apply(source: Source, rules: list[markup.Rule]) -> None:
    for signs, pattern, spelling in rules:
        if source.has(*signs.split()):
            if not spelling:
                source.left_out += (
                    each[0] for each in re.finditer(pattern, source.clean) if _has_text(each[0])
                )
            source.respell(pattern, spelling)


def _has_text(markup: str) -> bool:
    """Whether removed markup could hold a formula. A sign or two cannot, nor \\begin{tabular}{c|c}."""
    return len(markup) > 4 and not markup.startswith("\\begin")


def _repair_fonts(source: Source) -> None:
    """Old PDFs copy their symbols as the letters that share their place in the font."""
    if re.search(r" _ (?<=[\w)] _ )[\w(:]", source.clean) and not source.has(*"∨∧¬|\\"):
        source.clean = source.clean.replace(" _ ", " ∨ ").replace(" ! ", " → ").replace(" $ ", " ↔ ")
        source.respell(r"(?<![\w)]):(?=[\w(:])", "¬")
        source.note("“_” was read as ∨, “:” as ¬ and “!” as →, which is how older PDFs copy them.")


def _headings(source: Source) -> None:
    """A lone name is a clause, unless markup makes it a heading and it does not come again."""
    if not source.has("**", "<h", "\\text"):
        return
    for heading in list(re.finditer(HEADING, source.clean))[:20]:
        is_unique = len(re.findall(rf"\b{heading[1]}\b", source.clean)) == 1
        if is_unique and source.guess(f"{quote(heading[1])} was taken for a title and skipped."):
            source.respell(re.escape(heading[0]))


def _comments(source: Source) -> None:
    def blank(comment: re.Match[str]) -> str:
        if len(source.notes) < 5 and (LOGIC.search(comment[0]) or re.fullmatch(r"% *[^\W\d] *", comment[0])):
            source.note(f"{quote(comment[0].strip())} was taken for a comment and skipped.")
        return ""

    if not source.has(*"#%;", "//", "/*", "-- ", "(*", "<!--"):
        return
    # In Lisp a ; starts a comment anywhere. In other texts it does so only at the start of a line.
    semicolon = ";" if re.search(r"\((?:and|or) ", source.clean) else "^ *+;"
    # After a lone letter and before an operand, % is more likely meant as a connective.
    percent = r"(?<!^\w )(?<!^\w)(?<!\(\w )%|%(?! *+(?:\([^()\n]{0,80}[∧∨&|]|[¬~!]?[^\W\d_] *+(?:$|[∧∨&|)])))"
    percent = r"(?<!\\)%" if source.has("\\") else rf"(?!(?<=\d)%[,)])(?:{percent})"
    # A comment runs from #, //, %, ; or -- to the line's end, or is /* … */, (* … *) or <!-- … -->.
    starts = rf"(?<=\S )#|#(?!check|eval|reduce)|(?<!:)//|{percent}|{semicolon}|(?<!\S)--(?= +\w+ +[\w(])"
    blocks = BLOCK_COMMENT + r"|\(\*[ <>].{0,200}?\*\)|<!--(?s:[^<]*?)-->"
    whole, notes = source.clean, list(source.notes)
    source.respell(rf"(?m)(?:{starts}).*|{blocks}", blank)
    if source.clean.strip(f"{BLANK} \t\n"):
        return
    source.clean, source.notes[:] = whole, notes
    if not (re.search(rf"{LOGIC.pattern}| (?:AND|OR) ", whole) and source.respell(r"(?m)^ *+(?:#|//|%)+")):
        raise source.error(0, "All of this text is a comment. Remove the comment sign before the formula.")
    source.note("All of this text is a comment or a heading, so the formula was looked for inside it.")


def _in_symbols(maths: re.Match[str]) -> str:
    return TYPST_WORD.sub(lambda word: symbols.TYPST_WORDS[word[0]].rjust(len(word[0])), maths[0])


def _alignment(source: Source) -> None:
    """In LaTeX and Typst, & aligns columns, and \\ and ~ are about space."""
    is_latex = re.search(LATEX_CONNECTIVE, source.clean)
    is_typst = not is_latex and source.respell(r"\$(?!true|false)[^$]*+\$", _in_symbols)
    if is_typst or (is_latex and source.has("\\\\", "\\begin")):
        source.respell(r"\{\}(?<![\\a-zA-Z]..) *+&|&(?<!\\&)(?: *+\{\})?", "\t")
    has_ties = (
        is_latex
        and source.shows("~", r"(?m)^(?=.*~).*\\")
        and re.search(r"\\(?:neg|lnot)|~\\(?:lor|land|vee|wedge)", source.clean)
    )
    if has_ties and source.guess("“~” was read as a space, as in LaTeX. Write \\neg for negation."):
        source.respell(r"(?m)^.*\\.*", lambda line: line[0].replace("~", BLANK))
    source.respell(r"\\(?<![\\/].)(?=\s)", "" if is_latex else "\n")


def _truth_table(source: Source) -> None:
    """Blanks a truth table with its heading, which repeats parts of a formula that stands elsewhere."""
    text = source.clean
    if rows := source.has("\t") and re.search(TRUTH_TABLE, text):
        heading = text.rfind("\n", 0, len(text[: rows.start()].rstrip(f" \t\n\\―{BLANK}"))) + 1
        if "\t" in text[heading : rows.start()] and LOGIC.search(text[:heading] + text[rows.end() :]):
            source.clean = (
                text[:heading] + re.sub(".", BLANK, text[heading : rows.end()]) + text[rows.end() :]
            )
            source.note("The truth table was set aside.")


def _break_after_the_title(source: Source) -> None:
    """In "Solve this: 1. a ∨ b", what follows the colon starts a line, unless it only names variables."""
    text = source.clean
    if not (title := source.has(": ") and TITLE.match(text, 0, 1000)):
        return
    label, rest = title[0].rstrip(": ").split()[-1], text[title.end() :].partition("\n")[0]
    has_signs = LOGIC.search(rest) or re.search(r"[-+{\[(\\]", rest)
    is_a_row = not (re.search(A_WORD, rest) or LOGIC.search(text))
    is_beside = any(each.search(label) for each in words.BESIDE_A_FORMULA)
    if (has_signs or is_a_row) and not is_beside:
        source.clean = f"{title[0][:-1]}\n{text[title.end() :]}"


def _bullets(source: Source) -> None:
    """-, * and + are bullets if every formula starts with one, or the text has other signs for their job."""
    marked = rf"(?m)^{GAP}*+[-*+·∙](?={GAP})"
    if not (marks := source.has(*"-*+·∙") and re.findall(marked, source.clean)):
        return
    # A title line, such as "Homework", "Week 3" or "Some clauses".
    title = rf"{words.USUAL_TITLES.pattern}$|(?![a-z]|[A-Z]++$){A_WORD}(?:[\d .]*+$| (?!{KEYWORD})\w)"
    concluding = rf"∴|(?i:{words.CONCLUDING}|{words.CONCLUDING_LABELS})\b"
    heading = rf".*:{GAP}*+$|.{{0,80}}{TWO_WORDS}|―|\w++\?|{title}|{concluding}"
    is_list = not re.search(rf"(?m)^{GAP}*+(?![-*+·∙•]{GAP}|{heading})\S", source.clean)
    if any("+" in mark for mark in marks):
        are_bullets = is_list or source.has(*"∨|{", "\\lor", "\\vee")
    elif any("-" not in mark for mark in marks):
        are_bullets = is_list or source.has(*"∧&{", "\\land") or (len(marks) > 1 and source.has(*"∨|\\"))
    else:
        negates = re.search(rf"{marked}.*(?:[¬~]|\\neg|\\lnot)", source.clean)
        evidence = [is_list, len(marks) > 1, bool(negates)]
        note = "The dash that starts a line was read as a bullet, not as ¬."
        are_bullets = evidence.count(True) >= 2 and source.guess(note)
    if are_bullets:
        source.respell(marked, "•")


def _number_and_verdict(source: Source) -> None:
    """Blanks a "Q1" on the first line and a "=> UNSAT" at the end, which would read as formula."""
    text = source.clean
    number = re.match(r"\s*+((Q|HW|Ex)\d++\.?) *+\n(?!(?s:.*)\b\2_?\d)", text)
    if number and _sets_aside(source, number[1]):
        source.respell(rf"\A{re.escape(number[0])}")
    verdict = VERDICT.search(text, max(0, len(text) - 60))
    if verdict and LOGIC.search(text, 0, verdict.start()) and _sets_aside(source, verdict[1]):
        source.respell(rf"{re.escape(verdict[0])}\Z")


def _sets_aside(source: Source, part: str) -> bool:
    return source.guess(f"{quote(part)} was set aside as not part of the formula.")


def _indices(source: Source) -> None:
    if source.has("\\") and "\\underbrace" not in source.text:
        source.respell(r"(?<![\w\\])\{\s*+(\w++)\}(?=_)", lambda name: name[1])  # {x}_2
    if source.has(*"_₀₁₂₃₄₅₆₇₈₉") and source.respell(
        r"[_₀-₉](?<=[)\]}].)(?:(?<=_)(?:\{(?:[^{}\n]|\{\w*+\}){0,40}\}|\w++)|(?<!_)[₀-₉]*+)"  # (a ∨ b)₁
    ):
        source.note("An index after a closing bracket was read as a label, and skipped.")
    bare = r"(?<![\w\\])\w*[^\W\d_]\d++,\d[\d,]*(?<!,)"  # B1,2 but not \neg1,2
    name = re.search(r",(?<=\d,)\d", source.clean) and re.search(bare, source.clean)
    if name and source.guess(f"The comma in {quote(name[0])} was read as part of the name."):
        source.respell(bare, lambda indices: indices[0].replace(",", "_"))


def _is_a_verdict(text: str, start: int) -> bool:
    """Whether only a word such as "unsatisfiable" follows, so that "Claim:" introduces no conclusion."""
    word = re.compile(r"\s*+([^\W\d]{9,}+|(?i:unsat))\W*+\Z").match(text, start)
    return bool(word and is_wordlike(word[1]) and text.count(word[1]) == 1)


def _signs(source: Source) -> None:
    """Signs and words whose meaning shows in the space around them."""
    if re.search(r"\|-\s", source.clean):
        if source.guess("“|-” was read as ⊨. For “or not”, write ∨ ¬."):
            source.respell(r"(?<!\|)\|-(?=\s)", "|=")
    elif source.has("|-") and source.clean.count("|") == 1:
        is_or_not = source.guess("“|-” was read as “or not”. For “entails”, write ⊨ or |=.")
        source.respell(r"\|-", "|-" if is_or_not else "|=")
    for sign, stand_in in LOOSE.items():
        source.respell(rf"{sign}(?!\S)(?<! :-)", stand_in)
    lowered = source.clean.lower()
    may_conclude = any(word in lowered for word in CONCLUDING_WORDS)
    word = re.search(CONCLUDING, source.clean) if may_conclude else None
    if word and not _is_a_verdict(source.clean, word.end()):
        source.concluding_word = word[0].strip()
        source.respell(CONCLUDING, "∴")
    if source.has("¯"):
        source.respell(r"¯(?![\w(])", "'")
        source.note("A loose “¯” was read as an overbar on the letter beside it.")
