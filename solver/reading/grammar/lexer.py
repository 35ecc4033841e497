"""From text to tokens, words included.

Nothing is refused yet: a token that cannot be in a formula carries its reason, in case it is in one.
"""

import re
import unicodedata

from ...basics.errors import quote
from ...basics.limits import MAX_CLAUSES, MAX_NAME_LENGTH, MAX_VARIABLES, too_many_variables
from ..names import IDEOGRAPHS, OVERBARS, SUBSCRIPTS, canonical
from ..source import INVISIBLE, Source
from . import symbols
from .kinds import Kind
from .tokens import SPACE, Token, Tokens

MOST_LEXEMES = MAX_CLAUSES + 3 * MAX_VARIABLES  # a label for each clause, and each name spaced three ways
LONG_SYMBOLS = sorted(
    (each for each in (*symbols.KINDS, *symbols.REFUSALS) if not re.fullmatch(r"\\?\w+|.", each)),
    key=len,
    reverse=True,
)
INDEX = r"_\{[^{}\n]{0,40}\}|_\([\w, ]{1,40}\)"  # _{1,2} or _(1,2)
IDEOGRAPH_AS_A_NAME = rf"[-∧∨→↔⊕¬&|~>][ (]*+[{IDEOGRAPHS}]|[{IDEOGRAPHS}] *+[∧∨→↔⊕&|]"  # ¬雨, 雨 ∨


def _lexeme(apart: str) -> re.Pattern[str]:
    """Matches a token with the space before it. Letters in `apart` never join a name: 公式F is two tokens.

    The alternatives, in order: the commonest tokens, for speed; "z.B." and URLs; hyphenated words such as
    3-SAT; names and numbers; LaTeX commands; long symbols such as <->; any other character.
    """
    letter = rf"[^\W{apart}]"
    name = rf"(?:{INDEX}|{letter})(?:{INDEX}|{letter}|[\u0300-\u036f{INVISIBLE}]|\\_|,(?=[{SUBSCRIPTS}]))*"
    return re.compile(
        rf"""[{SPACE}]*+(?: {f"[{apart}]++ |" if apart else ""}
          [(){{}}\[\]∧∨¬→↔,~\n] | (?:[A-Za-z][0-9]*+|[0-9]++)(?=[ ,()\]\n∧∨→↔&|+}}']|->) | ->
        | -(?=\w) | (?:or|not|and)(?=[ ]) | &(?!&) | \|(?![|=])
        | (?:[^\W\d_]\.){{2,4}}(?=,?[{SPACE}]++\S) | https?://\S++
        | (?!(?i:or|and|not|v)-)
          (?:{letter}{{1,30}}-(?=(?:\w-)?[^\W\d_]{{2}})|[^\W\d_]{{2,30}}-(?=\w)) {letter}[\w-]*+
        | (?=[^\W\d]){name}(?:\.(?=[^\W_]){name})* | \d++(?:\.\d++)+ | {name} | \w++
        | \\[a-zA-Z]++ | {"|".join(map(re.escape, LONG_SYMBOLS))} | . | \Z)""",
        re.VERBOSE,
    )


LEXEME = _lexeme("")


class _Codes(dict[str, str]):
    """Each distinct lexeme is classified once, which keeps long texts fast."""

    def __init__(self) -> None:
        self.table: list[Token] = []

    def __missing__(self, lexeme: str) -> str:
        if len(self) > MOST_LEXEMES:
            raise too_many_variables()
        text = lexeme.lstrip(SPACE)
        kind, value = _meaning(text.replace(INVISIBLE, ""))
        self[lexeme] = chr(len(self.table))
        self.table.append(Token(kind, text, value, lexeme[: len(lexeme) - len(text)]))
        return self[lexeme]


def tokenize(source: Source) -> Tokens:
    text, codes, lexeme = source.clean, _Codes(), LEXEME
    if not text.isascii() and re.search(f"[{IDEOGRAPHS}]", text):
        lexeme = LEXEME if re.search(IDEOGRAPH_AS_A_NAME, text) else _lexeme(IDEOGRAPHS)
    tokens = Tokens(source, "".join(map(codes.__getitem__, lexeme.findall(text))), codes.table)
    tokens.replace(_without_bars)
    return tokens


def _meaning(text: str) -> tuple[str, str]:
    """The token's kind and value. The first test is a fast path for names such as x12."""
    if text[1:].isdigit() and text.isascii() and text[0].isalpha() and len(text) <= MAX_NAME_LENGTH:
        return Kind.NAME, text
    key = unicodedata.normalize("NFKC", text).lower() if text[1:] and text[0].isalpha() else text
    if kind := symbols.KINDS.get(key or "\n"):
        return kind, ""
    if key in symbols.REFUSALS:
        kind = Kind.JUNK if symbols.ALSO_IN_PROSE.fullmatch(key) else Kind.FOREIGN
        return kind, symbols.REFUSALS[key]
    if text[0] == "\\":
        advice = "Use \\neg, \\land, \\lor, \\to and \\leftrightarrow, and write macros out."
        return Kind.JUNK, f"{quote(text)} is not a LaTeX command that is known here. {advice}"
    if not re.match(r"\w", text):
        name = unicodedata.name(text[0], f"U+{ord(text[0]):04X}").lower()
        advice = "The connectives are ¬ ∧ ∨ → ↔ ⊕."
        return Kind.JUNK, f"{quote(text)} ({name}) has no meaning in a formula. {advice}"
    return _word(text)


def _word(text: str) -> tuple[str, str]:
    if len(text) > MAX_NAME_LENGTH:
        return Kind.BAD_NAME, f"This name is over the limit of {MAX_NAME_LENGTH} characters. Shorten it."
    if text.isascii() and text.isalnum() and text[0].isalpha():
        return Kind.NAME, text
    if re.search("[²³¹⁰-ⁿ]", text):
        return Kind.BAD_NAME, f"{quote(text)} has a superscript. Put the index below the line, as in x_1."
    name = canonical(re.sub(f"[{OVERBARS}]", "", unicodedata.normalize("NFD", text)))
    if not re.fullmatch(r"[^\W_][\w\u0300-\u036f.]*(?<![_.])", name):
        return Kind.BAD_NAME, f"{quote(text)} is not a name. Use letters and digits, as in rain or x_{{1,2}}."
    if name[0].isdigit() and not (name.isascii() and name.isdigit()):
        return Kind.BAD_NAME, f"{quote(text)} starts with a digit. A name starts with a letter, as in x1."
    return Kind.NUMBER if name[0].isdigit() else Kind.NAME, name


def _without_bars(token: Token) -> list[Token] | None:
    """Turns p̄₂ into ¬p2. The bar must cover the stem: the letters before an index, or a whole number."""
    if token.kind not in (Kind.NAME, Kind.NUMBER) or token.text.isascii():
        return None
    text = unicodedata.normalize("NFD", token.text)
    if not (bars := len(re.findall(f"[{OVERBARS}]+", text))):
        return None
    stem = re.split(r"\D" if token.kind == Kind.NUMBER else r"[\d_]", token.value)[0]
    if bars >= len(stem):
        return [Token(Kind.NOT, "¬", space=token.space), token._replace(text=token.value, space="")]
    factors = re.findall(rf"[^\W\d_][{OVERBARS}]*[\d{SUBSCRIPTS}]*", text)
    if "".join(factors) != text:
        message = f"The bar covers only a part of {quote(text)}. Write ¬ before it."
        return [token._replace(kind=Kind.BAD_NAME, value=message)]
    # A bar on only some of the letters shows that they are separate variables: ab̄c.
    letters = [
        Token(Kind.NAME, each, _word(each)[1], "" if index else token.space)
        for index, each in enumerate(factors)
    ]
    return [part for letter in letters for part in _without_bars(letter) or [letter]]
