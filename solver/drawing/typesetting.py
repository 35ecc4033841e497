"""Printed formulas as HTML and as LaTeX. Variable names are escaped, so none can become markup."""

import html
import re
import unicodedata
from collections.abc import Callable

from ..reading.grammar.symbols import LATEX_LETTERS

NAME = re.compile(r"([^\W\d_][\w\u0300-\u036f]*)")  # a letter, then letters, digits, _ and accents
# A stem and its subscript: groups 1 and 2 for x_max or c_WA1, and groups 3 and 4 for x12 or p2_1.
INDEXED = re.compile(r"([^\W\d_])_(.+)|(\D*[^\d_])(\d+(?:_\d+)*)")
LATEX_SYMBOLS = {
    "¬": r"\lnot ",
    "∨": r"\lor ",
    "∧": r"\land ",
    "⊥": r"\bot ",
    "×": r"\times ",
    "✓": r"\checkmark ",
    "…": r"\dots ",
    "⊤": r"\top ",
    "→": r"\to ",
    "↔": r"\leftrightarrow ",
    "⊕": r"\oplus ",
    "⊨": r"\vDash ",
    "⊭": r"\nvDash ",
    "✗": r"\times ",
    "−": "-",
    "·": r"\cdot ",
    "≠": r"\neq ",
    "≤": r"\leq ",
    "≥": r"\geq ",
    "∈": r"\in ",
    "∉": r"\notin ",
    **{sign: sign for sign in "<>|"},
}
LATEX_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
        "`'^~=u.\"rHvdc",
        strict=True,
    )
)
LATEX_TEXT_LETTERS = {
    "ß": r"\ss{}",
    "æ": r"\ae{}",
    "Æ": r"\AE{}",
    "ø": r"\o{}",
    "Ø": r"\O{}",
    "ł": r"\l{}",
    "Ł": r"\L{}",
    "œ": r"\oe{}",
    "Œ": r"\OE{}",
    "ı": r"\i{}",
    "_": r"\_",
    "\u00a0": "~",
    "“": "``",
    "”": "''",
    "’": "'",
    "–": "--",
    "—": "---",
    "‘": "`",
    '"': "''",
    "*": r"\ensuremath{*}",
    "~": r"\ensuremath{\sim}",
    "^": r"\text{\^{}}",
    "\\": r"\ensuremath{\backslash}",
    "[": "{[}",
    "]": "{]}",
    **{sign: rf"\{sign}" for sign in "#$%&{}"},
}
# TeX has no commands for the Greek letters that look like Latin ones.
GREEK = {
    letter: rf"\ensuremath{{{command}}}"
    for command, letter in LATEX_LETTERS.items()
    if letter in "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ" and not command.startswith(r"\var")
} | {
    # TeX's \phi and \epsilon are the other forms of these letters.
    letter: rf"\ensuremath{{\{name}}}"
    for letter, name in zip(
        "φϕεϵϑς", ("varphi", "phi", "varepsilon", "epsilon", "vartheta", "varsigma"), strict=True
    )
}
CODE_POINT = r"{\scriptsize[U+%04X]}"


def _typeset(text: str, name: Callable[[str, str], str], other: Callable[[str], str]) -> str:
    """Write each variable by `name(stem, subscript)`, and the text between variables by `other`."""

    def split(whole: str) -> tuple[str, str]:
        match = INDEXED.fullmatch(whole)
        return (match[1] or match[3], (match[2] or match[4]).replace("_", ",")) if match else (whole, "")

    return "".join(name(*split(part)) if i % 2 else other(part) for i, part in enumerate(NAME.split(text)))


def as_html(text: str) -> str:
    """x12 gives <i>x</i><sub>12</sub>. Uses only tags that Graphviz also accepts in labels."""

    def name(stem: str, index: str) -> str:
        return f"<i>{html.escape(stem)}</i>" + (f"<sub>{html.escape(index)}</sub>" if index else "")

    return _typeset(text, name, html.escape)


def as_latex(text: str) -> str:
    """For math mode, in plain ASCII, so that pdflatex needs no font beyond its own."""

    def name(stem: str, index: str) -> str:
        return latex_name(stem) + (rf"_{{\text{{{latex_text(index)}}}}}" if index else "")

    return _typeset(text, name, latex_maths)


def latex_name(stem: str) -> str:
    return stem if len(stem) == 1 and stem.isascii() and stem.isalpha() else rf"\textit{{{latex_text(stem)}}}"


def latex_maths(signs: str) -> str:
    """The connectives and brackets between a formula's variables, for math mode."""
    plain = (LATEX_SYMBOLS.get(char) or _latex_letter(char) for char in signs.replace("\u00a0", " "))
    return "".join(
        each or rf"\text{{{CODE_POINT % ord(char)}}}" for each, char in zip(plain, signs, strict=True)
    )


def latex_text(text: str) -> str:
    """A letter that pdflatex cannot set is written as its code point."""
    return "".join(_latex_letter(char) or CODE_POINT % ord(char) for char in text)


def can_set_in_latex(character: str) -> bool:
    return _latex_letter(character) is not None


def _latex_letter(char: str) -> str | None:
    base, *marks = list(unicodedata.normalize("NFD", char))
    if char.isascii() and (char.isalnum() or char in " ,;:.()@+-=!?'/"):
        return char
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in LATEX_ACCENTS:
        return f"\\{LATEX_ACCENTS[marks[0]]}{{{base}}}"
    if char in LATEX_SYMBOLS:
        return rf"\ensuremath{{{LATEX_SYMBOLS[char].strip()}}}"
    return LATEX_TEXT_LETTERS.get(char) or GREEK.get(char)
