"""What gets copied along with a formula: comments, titles, markup, and the damage that PDF fonts do."""

import re

from solver.errors import quote
from solver.formula.bars import settle_bars, skip_leading_bars, skip_underlined_title
from solver.formula.source import Source

COMMENT = re.compile(r"(?m)(?:#|//|(?<!\\)%).*|/\*(?s:.*?)(?:\*/|\Z)|^ *+(?:;|--(?= +\w+ +\w)|```).*")
MARKUP = re.compile(
    r"\\begin\{(?:array|tabular|alignat\*?)\}\{[^{}\n]{0,40}\}|\\(?:begin|end|label|tag|hspace\*?)\{[^{}\n]{0,80}\}"
    r"|\\(?:left|right)\.|(?<=\\\\)\[[\d.]{1,6}[a-z]{2}\]"
    r"|\((?:set-logic|set-info|set-option|declare-const|declare-fun|check-sat|get-model|exit)\b"
    r"(?:[^()\n]|\(\)){0,200}\)|(?<=\()assert\b"
)
QUOTED_NAME = re.compile(r"(?<=[\[{(,])( *+)'([-~!¬]?\w++)'")
CODE_SPAN = re.compile(r"(?m)^( *+)`([^`\n]++)`(?= *+$)")
CLOSING_QUESTION_MARK = re.compile(r"\?(?=\s*+\Z)")
ASKS_VALIDITY = re.compile(r"(?im)^ *+question *+: *+valid *+$")
LOGIC = re.compile(r"(?i)[∧∨¬→↔⊕⊨&|~+{\[\\]|[-=]>|\w +(?:and|or|xor|implies|iff|v) +[-!(\w]")
KEYWORD = r"(?:and|or|not|xor|implies|iff|v|entails|equiv)\b"
# Two words side by side that are not connectives; or one and a number; or a closing colon.
PROSE = re.compile(rf"(?i)\b(?!{KEYWORD})[^\W\d_]{{3,}}+ ++(?!{KEYWORD})\w|: *+$")
SYMBOLS = re.compile(r"[∧∨¬→↔⊕⊨&|~+{\[\\$∀∃]|[-=]>")
MOST_TITLE_LINES = 5


def remove_clutter(source: Source) -> bool:
    """Blank all but the formula. Returns whether the text has the line `question: valid`."""
    _repair_fonts(source)
    source.blank(COMMENT, *"#%;`", "//", "/*", "--")
    source.blank(MARKUP, "\\", "(set-", "(declare-", "(check-", "(get-", "(exit", "(assert")
    if source.has("'", "`"):
        source.clean = CODE_SPAN.sub(r"\1 \2 ", QUOTED_NAME.sub(r"\1 \2 ", source.clean))
    asks_validity = bool(ASKS_VALIDITY.search(source.clean))
    source.blank(ASKS_VALIDITY)
    skip_underlined_title(source)
    _skip_titles(source)
    settle_bars(source)
    source.blank(CLOSING_QUESTION_MARK)
    _settle_latex(source)
    return asks_validity


def _repair_fonts(source: Source) -> None:
    """Old PDFs and slides copy their symbols as the letters that share their place in the font."""
    if re.search(r"[ÙÚ](?<!\w.)(?!\w)", source.clean):
        source.clean = source.clean.translate(str.maketrans("ØÙÚ®«ÞÛÅ", "¬∧∨→↔→↔⊕"))
        source.note("Ø, Ù and Ú were read as ¬, ∧ and ∨, which is how the Symbol font copies them.")
    elif re.search(r" _ (?<=[\w)] _ )[\w(:]", source.clean) and not re.search(r"[∨∧¬|\\]", source.clean):
        for damaged, symbol in ((" _ ", " ∨ "), (" ! ", " → "), (" $ ", " ↔ ")):
            source.clean = source.clean.replace(damaged, symbol)
        source.clean = re.sub(r"(?<![\w)]):(?=[\w(:])", "¬", source.clean)
        source.note("“_” was read as ∨, “:” as ¬ and “!” as →, which is how older PDFs copy them.")


def _skip_titles(source: Source) -> None:
    for _ in range(MOST_TITLE_LINES):
        skip_leading_bars(source)
        line = re.match(r"\s*+(.*)", source.clean)
        assert line is not None
        title, end = line[1], line.end()
        if SYMBOLS.search(title) or not LOGIC.search(source.clean, end):
            # "Show that this is valid: p ∨ ¬p" has its title on the formula's own line.
            title, colon, _ = title.partition(": ")
            end = line.start(1) + len(title) + 1
            if not colon or SYMBOLS.search(title):
                return
        could_be_formula = re.search(rf"(?i)\b{KEYWORD}", title) and not title.rstrip().endswith(tuple(".:?"))
        if could_be_formula or not PROSE.search(title) or title.startswith("("):
            return
        source.blank_span(0, end)
        if " " in title.strip():
            source.note(f"{quote(title.strip())} was taken for a title and skipped.")


def _settle_latex(source: Source) -> None:
    """In LaTeX and Typst, & aligns columns, and \\ and ~ are about space."""
    text = source.clean
    is_latex = bool(re.search(r"\\(?:lor|land|vee|wedge|neg|lnot|overline|bar|to|rightarrow|\{)", text))
    is_typst = not is_latex and "$" in text and bool(re.search(r"\b(?:and|or)\b", text))
    if is_typst or (is_latex and ("\\\\" in text or "\\begin" in source.text)):
        text = re.sub(r"(?<!\\)&", " ", text)
    if is_latex and "~" in text and re.search(r"\\(?:neg|lnot)|~\\(?:lor|land|vee|wedge)", text):
        text = text.replace("~", " ")
        source.note("“~” was read as a space, as in LaTeX. Write \\neg for negation.")
    text = re.sub(r"\$ *+,? *+and *+\$", lambda match: ",".ljust(len(match[0])), text)
    source.clean = re.sub(r"\\(?<![\\/].)(?=\s)", " " if is_latex else "\n", text)
