"""Step 4. After it, the whole text is tokens, words included, and every connective is known as one.

Nothing is refused yet: a token that cannot be in a formula carries its reason, in case it is in one.
"""

import functools
import re
import unicodedata

from ..basics.errors import quote
from ..basics.limits import MAX_CLAUSES, MAX_NAME_LENGTH, MAX_VARIABLES, too_many_variables
from . import shapes as k
from . import symbols as s
from .names import IDEOGRAPHS, LETTER, OVERBARS, SHORT, SUBSCRIPTS, canonical, is_a_long_word
from .source import BLANK, INVISIBLE, Source
from .tokens import SPACE, Token, Tokens

LONG_SYMBOLS = sorted(
    (each for each in (*s.KINDS, *s.REFUSALS) if not re.fullmatch(r"\\?\w+|.", each)), key=len, reverse=True
)
INDEX = r"_\{[^{}\n]{0,40}\}|_\([\w, ]{1,40}\)"
IDEOGRAPH_AS_A_NAME = rf"[-∧∨→↔⊕¬&|~>][ (]*+[{IDEOGRAPHS}]|[{IDEOGRAPHS}] *+[∧∨→↔⊕&|]"
BETWEEN_OPERANDS = """(?: (?! (?<=^ round number) close ) [operand_end word]
    | round_close newline (?=word round) ) (word) (?=newline*+ [operand_start word])
    (?!round number close $)"""
AFTER_A_LABEL = "^ .{1,3} word $"  # (b) y
PREFIX_FORM = """(?: ^ (?: atom close? )? | [round colon equals spelt call not] )
    round [spelt call] [operand_start newline close]"""
SURELY_PREFIX_FORM = "round [spelt call] (?: name* round+ [spelt call not] | name name close )"


def _lexeme(apart: str) -> re.Pattern[str]:
    """Letters in `apart` make words of their own, even with no space between them and a name."""
    letter = rf"[^\W{apart}]"
    name = rf"(?:{INDEX}|{letter})(?:{INDEX}|{letter}|[\u0300-\u036f{INVISIBLE}]|\\_|,(?=[{SUBSCRIPTS}]))*"
    return re.compile(
        rf"""[{SPACE}]*+(?: {f"[{apart}]++ |" if apart else ""}
          [(){{}}\[\]∧∨¬→↔,~\n] | [A-Za-z][0-9]*+(?=[ ,()\n∧∨→↔&|+}}]|->) | -> | &(?!&) | \|(?![|=])
        | (?:[^\W\d_]\.){{2,4}}(?=,?[{SPACE}]++\S) | https?://\S++  # z.B.
        | (?!(?i:or|and|not|v)-)  # 3-SAT
          (?:{letter}{{1,30}}-(?=[^\W\d_]{{2}})|[^\W\d_]{{2,30}}-(?=\w)) {letter}[\w-]*+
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
        if (
            len(self) > MAX_CLAUSES + 3 * MAX_VARIABLES
        ):  # a label for each clause, and each name spaced three ways
            raise too_many_variables()
        text = lexeme.lstrip(SPACE)
        kind, value = _meaning(text.replace(INVISIBLE, ""))
        self[lexeme] = chr(len(self.table))
        self.table.append(Token(kind, text, value, lexeme[: len(lexeme) - len(text)]))
        return self[lexeme]


def tokenize(source: Source) -> Tokens:
    _split_at_v(source)
    text, codes, lexeme = source.clean, _Codes(), LEXEME
    if not text.isascii() and re.search(f"[{IDEOGRAPHS}]", text):
        lexeme = LEXEME if re.search(IDEOGRAPH_AS_A_NAME, text) else _lexeme(IDEOGRAPHS)
    tokens = Tokens(source, "".join(map(codes.__getitem__, lexeme.findall(text))), codes.table)
    tokens.replace(_without_bars)
    _dots(tokens)
    _calls(tokens)
    _words_as_connectives(tokens)
    return tokens


def _meaning(text: str) -> tuple[str, str]:
    if text[1:].isdigit() and text.isascii() and text[0].isalpha() and len(text) <= MAX_NAME_LENGTH:
        return k.NAME, text
    key = unicodedata.normalize("NFKC", text).lower() if text[1:] and text[0].isalpha() else text
    if kind := s.KINDS.get(key or "\n"):
        return kind, ""
    if key in s.REFUSALS:
        return k.JUNK if s.ALSO_IN_PROSE.fullmatch(key) else k.FOREIGN, s.REFUSALS[key]
    if text[0] == "\\":
        advice = "Use \\neg, \\land, \\lor, \\to and \\leftrightarrow, and write macros out."
        return k.JUNK, f"{quote(text)} is not a LaTeX command that is known here. {advice}"
    if not re.match(r"\w", text):
        name = unicodedata.name(text[0], f"U+{ord(text[0]):04X}").lower()
        return k.JUNK, f"{quote(text)} ({name}) has no meaning in a formula. The connectives are ¬ ∧ ∨ → ↔ ⊕."
    return _word(text)


def _word(text: str) -> tuple[str, str]:
    if len(text) > MAX_NAME_LENGTH:
        return k.BAD_NAME, f"This name is over the limit of {MAX_NAME_LENGTH} characters. Shorten it."
    if text.isascii() and text.isalnum() and text[0].isalpha():
        return k.NAME, text
    if re.search("[²³¹⁰-ⁿ]", text):
        return k.BAD_NAME, f"{quote(text)} has a superscript. Put the index below the line, as in x_1."
    name = canonical(re.sub(f"[{OVERBARS}]", "", unicodedata.normalize("NFD", text)))
    if not re.fullmatch(r"[^\W_][\w\u0300-\u036f.]*(?<![_.])", name):
        return k.BAD_NAME, f"{quote(text)} is not a name. Use letters and digits, as in rain or x_{{1,2}}."
    if name[0].isdigit() and not (name.isascii() and name.isdigit()):
        return k.BAD_NAME, f"{quote(text)} starts with a digit. A name starts with a letter, as in x1."
    return k.NUMBER if name[0].isdigit() else k.NAME, name


def _without_bars(token: Token) -> list[Token] | None:
    """The bars that count are those on the stem: on p in p̄₂, and on both digits of a barred 12."""
    if token.kind not in (k.NAME, k.NUMBER) or token.text.isascii():
        return None
    text = unicodedata.normalize("NFD", token.text)
    if not (bars := len(re.findall(f"[{OVERBARS}]+", text))):
        return None
    if bars >= len(re.split(r"\D" if token.kind == k.NUMBER else r"[\d_]", token.value)[0]):
        return [Token(k.NOT, "¬", space=token.space), token._replace(text=token.value, space="")]
    factors = re.findall(rf"[^\W\d_][{OVERBARS}]*[\d{SUBSCRIPTS}]*", text)
    if "".join(factors) != text:
        return [
            token._replace(
                kind=k.BAD_NAME, value=f"The bar covers only a part of {quote(text)}. Write ¬ before it."
            )
        ]
    # A bar on only some of the letters shows that they are separate variables: ab̄c.
    letters = [
        Token(k.NAME, each, _word(each)[1], "" if index else token.space)
        for index, each in enumerate(factors)
    ]
    return [part for letter in letters for part in _without_bars(letter) or [letter]]


def _split_at_v(source: Source) -> None:
    """Av~B and pvq, but only where no name beside a connective is longer than a letter."""
    one, text = r"[^\W\d_v](?:_?\d++|_\{\d++\}|[₀-₉]++)?", source.clean
    if (
        source.has("∨", "\\/", "\\lor", "\\vee", "+")
        or text.count("|") > text.count("|=")
        or not re.search(r"v(?<=[\w)\]}']v)", text)
    ):
        return
    glued = rf"(?<![\w\\])(?:(?:{one}|(?<=[)\]']))v(?=[~¬!(\[-]|{one}(?:v|(?!\w))))+(?:{one}(?!\w))?"
    if not (first := re.search(glued, text)):
        return
    text = re.sub(r"_\{(\d++)\}", r"\1", text)
    names = set(map("".join, re.findall(r"[~¬&∧^>(] *+(\w\w++)|\b(\w\w++)[ )]*+(?:[&∧^→↔]|[-=]>)", text)))
    has_words = re.search(r"\b(?!\wv\w)[^\W\d]{3}", text)
    are_letters = all(re.fullmatch(rf"v?{one}(?:v{one})*v?", name) for name in names)
    if (
        are_letters
        and (names or not re.fullmatch("[A-Z]?[a-z]+", first[0]) or not has_words)
        and source.guess("“v” between two letters was read as ∨.")
    ):
        source.respell(glued, lambda word: word[0].replace("v", "∨"))


def _dots(tokens: Tokens) -> None:
    """A full stop touches what is before it alone. Any other dot between operands joins them."""

    def product(at: int) -> list[Token] | None:
        dot, after = tokens[at], tokens[at + 1]
        is_a_word = (after.text[1:].isalpha() and after.text.istitle()) or is_a_long_word(tokens[at - 1].text)
        ends_a_sentence = not is_algebra and (is_a_word or has_another_and)
        is_tight = not after.space.strip(BLANK + INVISIBLE)
        if dot.text != "." or (ends_a_sentence if is_tight else " " not in dot.space):
            return None
        return [dot._replace(kind=k.AND if is_tight or is_algebra else k.COMMA)]

    if tokens.has(k.STOP):
        is_algebra, has_another_and = tokens.spellings(k.OR) == {"+"}, tokens.has(k.AND)
        tokens.rewrite(
            "(?<=operand_end) (?<!^number) stop (?=operand_start) (?!round number name | name{3})", product
        )


def _calls(tokens: Tokens) -> None:
    """And(a, b) and (and a b). A text that has one of these forms has it throughout."""

    def meaning(token: Token) -> str:
        plain = k.IFF if token.kind == k.EQUALS else token.kind if token.kind in k.BINARY else ""
        return plain or s.CALLS.get(token.text.lower(), "")

    @functools.cache
    def call(token: Token) -> list[Token]:
        return [token._replace(kind=k.CALL, value=meaning(token))]

    def is_a_call(at: int) -> bool:
        """Not like the connective in "a or(b)"."""
        if not tokens[at + 1].touches:
            return not view.at("[^equals colon]", at - 1)
        is_first = view.is_all("newline*+", 0, at)
        return (is_first or has_commas) and (not view.at("operand_end", at - 1) or tokens[at].text.istitle())

    may_be_prefix = any(f"({kind}" in tokens.kinds for kind in k.BINARY + k.EQUALS)
    is_spelt = any(
        token.text.isalpha() and meaning(token) for token in tokens.of_kind(k.BINARY + k.NAME + k.FOREIGN)
    )
    if not (tokens.has("(") and (may_be_prefix or is_spelt)):
        return
    has_commas = tokens.has(k.COMMA)
    view = tokens.view(
        lambda token: (k.SPELT if token.text.isalpha() else k.CALL) if meaning(token) else token.kind
    )
    is_prefix_form = view.first(PREFIX_FORM) and not view.first("name [spelt call] name")
    is_prefix_form = is_prefix_form or (view.first(SURELY_PREFIX_FORM) and not tokens.source.has(*"∧∨¬"))
    if any(is_a_call(match.start()) for match in view.each("spelt round")):
        tokens.rewrite("spelt (?=round)", lambda at: call(tokens[at]), view)
    elif is_prefix_form:
        tokens.rewrite("(?<=round) [spelt call]", lambda at: call(tokens[at]), view)


def _words_as_connectives(tokens: Tokens) -> None:
    """Words such as "v", "oder" and "non" are good names, and so connectives only where no name can stand."""
    names = {token.value for token in tokens.of_kind(k.NAME)}
    if (
        "+" not in tokens.spellings(k.OR) and f"({k.CALL}" not in tokens.kinds
    ):  # there, names stand side by side
        for word, kind in s.BETWEEN_OPERANDS.items():
            if word in names:
                _word_as_connective(tokens, word, kind)
    if names & s.BEFORE_AN_OPERAND and tokens.has(k.BINARY + k.CALL):
        view = tokens.view(lambda token: k.WORD if token.value in s.BEFORE_AN_OPERAND else token.kind)
        tokens.rewrite(
            "word (?=[name not round]) (?!round number close $)",
            lambda at: [tokens[at]._replace(kind=k.NOT)],
            view,
        )


def _word_as_connective(tokens: Tokens, word: str, kind: str) -> None:
    signs = {token.kind for token in tokens.of_kind(k.BINARY) if not token.text.isalpha()}
    is_a_sign = word in "vVνΛᴧ"
    view = tokens.view(lambda token: k.WORD if token.value == word else token.kind)
    units = set() if is_a_sign else {match.end() for match in view.each(AFTER_A_LABEL)}
    places = [match.span(1) for match in view.each(BETWEEN_OPERANDS) if match.end() not in units]
    if not places or (is_a_sign and kind in signs):
        return
    rest = view.marked((*place, k.SPELT) for place in places)
    pairs = rest.each("[name word] not*+ (?=[name word])") if not tokens.has(k.BINARY) else []
    if any(
        SHORT.fullmatch(tokens[pair.start()].value) and SHORT.fullmatch(tokens[pair.end()].value)
        for pair in pairs
    ):
        return  # in "u v w" beside "x y", names simply stand side by side, and v is one of them
    has_others = signs if word.isascii() else tokens.has(k.BINARY)
    is_a_letter = not is_a_sign and re.fullmatch(LETTER, word)
    if is_a_letter and (
        not has_others or rest.first("[binary spelt not round] word | word [binary spelt close]")
    ):
        return  # Spanish "y" is a variable here
    sign = "∨" if kind == k.OR else "∧"
    if not is_a_sign or tokens.source.guess(f"{quote(word)} between two formulas was read as {sign}."):
        tokens.put("spelt", Token(kind, sign if is_a_sign else word), view=rest)
