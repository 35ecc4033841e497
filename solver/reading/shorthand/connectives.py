"""Connectives that only their place shows to be such: "v", a dot, And(…), "oder", "if … then"."""

import functools
import re

from ...basics.errors import quote
from ..grammar import symbols
from ..grammar.kinds import Kind
from ..grammar.lexer import tokenize
from ..grammar.tokens import Part, Token, Tokens
from ..names import LETTER, SHORT, is_a_long_word
from ..source import BLANK, INVISIBLE, Source

# In these shapes, `word` is the name that may be a connective: the v of "a v b".
BETWEEN_OPERANDS = """(?: (?! (?<=^ round number) close ) [operand_end word]
    | round_close newline (?=word round) ) (word) (?=newline*+ [operand_start word])
    (?!round number close $)"""
AFTER_A_LABEL = "^ .{1,3} word $"  # (b) y
PREFIX_FORM = """(?: ^ (?: atom close? )? | [round colon equals spelt call not comma] )
    round [spelt call] [operand_start newline close]"""  # the start of (and a b)
SURELY_PREFIX_FORM = "round [spelt call] (?: name* round+ [spelt call not] | name name close )"  # (or a b)
# In IF_THEN, `word` is "if" and `label` is "then". The three groups are those two and the consequent's end.
# Both parts must be formulas, so that a sentence such as "If it rains then …" stays prose.
A_FORMULA = "(?: [not round]*+ name close*+ binary )* [not round]*+ name close*+"
IF_THEN = (
    f"(?: ^ | (?<=[bullet stop colon round_close]) ) (word) {A_FORMULA} (comma? label) {A_FORMULA} (stop?) $"
)


def tokenize_with_guesses(source: Source) -> Tokens:
    _split_at_v(source)
    tokens = tokenize(source)
    _dots(tokens)
    _calls(tokens)
    _words_as_connectives(tokens)
    _if_then(tokens)
    return tokens


def _if_then(tokens: Tokens) -> None:
    """Rewrites a line "if A then B" as "(A) → (B)"."""
    if "then" not in map(str.lower, tokens.spellings(Kind.FOREIGN)):
        return
    view = tokens.view(
        lambda token: {"if": Kind.WORD, "then": Kind.LABEL}.get(token.text.lower(), token.kind)
    )
    opener, arrow, closer = Token("(", "("), Token(Kind.IMPLIES, "→"), Token(")", ")")
    parts: list[Part] = []
    done = 0
    for line in view.each(IF_THEN):
        for group, signs in enumerate(([opener], [closer, arrow, opener], [closer]), 1):
            parts += range(done, line.start(group)), (line.start(group), signs)
            done = line.end(group)
    tokens.rearrange([*parts, range(done, len(view))])


def _split_at_v(source: Source) -> None:
    """Reads the v in Av~B and pvq as ∨, provided that all other names beside a connective are one letter."""
    letter, text = r"[^\W\d_v](?:_?\d++|_\{\d++\}|[₀-₉]++)?", source.clean  # p, p1, p_{1} or p₁, but not v
    if (
        source.has("∨", "\\/", "\\lor", "\\vee", "+")
        or text.count("|") > text.count("|=")
        or not re.search(r"v(?<=[\w)\]}']v)", text)
    ):
        return
    # `glued` matches AvB, and the v of )v(. `names` are the longer names beside a connective, such as rain.
    glued = rf"(?<![\w\\])(?:(?:{letter}|(?<=[)\]']))v(?=[~¬!(\[-]|{letter}(?:v|(?!\w))))+(?:{letter}(?!\w))?"
    if not (first := re.search(glued, text)):
        return
    text = re.sub(r"_\{(\d++)\}", r"\1", text)
    names = set(map("".join, re.findall(r"[~¬&∧^>(] *+(\w\w++)|\b(\w\w++)[ )]*+(?:[&∧^→↔]|[-=]>)", text)))
    has_words = re.search(r"\b(?!\wv\w)[^\W\d]{3}", text)
    are_letters = all(re.fullmatch(rf"v?{letter}(?:v{letter})*v?", name) for name in names)
    if (
        are_letters
        and (names or not re.fullmatch("[A-Z]?[a-z]+", first[0]) or not has_words)
        and source.guess("“v” between two letters was read as ∨.")
    ):
        source.respell(glued, lambda word: word[0].replace("v", "∨"))


def _dots(tokens: Tokens) -> None:
    """The dot of "a.b" is ∧. That of "a . b" is ∧ in Boolean algebra and else a comma. "a. b" is left."""

    def product(at: int) -> list[Token] | None:
        dot, after = tokens[at], tokens[at + 1]
        is_a_word = (after.text[1:].isalpha() and after.text.istitle()) or is_a_long_word(tokens[at - 1].text)
        ends_a_sentence = not is_algebra and (is_a_word or has_another_and)
        is_tight = not after.space.strip(BLANK + INVISIBLE)
        is_a_full_stop = ends_a_sentence if is_tight else " " not in dot.space
        if dot.text != "." or is_a_full_stop:
            return None
        return [dot._replace(kind=Kind.AND if is_tight or is_algebra else Kind.COMMA)]

    if tokens.has(Kind.STOP):
        is_algebra, has_another_and = tokens.spellings(Kind.OR) == {"+"}, tokens.has(Kind.AND)
        tokens.rewrite(
            "(?<=operand_end) (?<!^number) stop (?=operand_start) (?!round number name | name{3})", product
        )


def _calls(tokens: Tokens) -> None:
    """Marks the calls in And(a, b) and (and a b). A text that has one of these forms has it throughout."""

    def meaning(token: Token) -> str:
        if token.kind == Kind.EQUALS:
            return Kind.IFF
        return token.kind if token.kind in Kind.BINARY else symbols.CALLS.get(token.text.lower(), "")

    @functools.cache
    def call(token: Token) -> list[Token]:
        return [token._replace(kind=Kind.CALL, value=meaning(token))]

    def role(token: Token) -> str:
        if not meaning(token):
            return token.kind
        return Kind.SPELT if token.text.isalpha() else Kind.CALL

    def is_a_call(at: int) -> bool:
        """True of the "or" in "or(a, b)", and not of the one in "a or(b)"."""
        if not tokens[at + 1].touches:
            return not view.at("[^equals colon]", at - 1)
        is_first = view.is_all("newline*+", 0, at)
        return (is_first or has_commas) and (not view.at("operand_end", at - 1) or tokens[at].text.istitle())

    may_be_prefix = any(f"({kind}" in tokens.kinds for kind in Kind.BINARY + Kind.EQUALS)
    is_spelt = any(
        token.text.isalpha() and meaning(token)
        for token in tokens.of_kind(Kind.BINARY + Kind.NAME + Kind.FOREIGN)
    )
    if not (tokens.has("(") and (may_be_prefix or is_spelt)):
        return
    has_commas, view = tokens.has(Kind.COMMA), tokens.view(role)
    is_prefix_form = view.first(PREFIX_FORM) and not view.first("name [spelt call] name")
    is_prefix_form = is_prefix_form or (view.first(SURELY_PREFIX_FORM) and not tokens.source.has(*"∧∨¬"))
    if any(is_a_call(match.start()) for match in view.each("spelt round")):
        tokens.rewrite("spelt (?=round)", lambda at: call(tokens[at]), view)
    elif is_prefix_form and not view.first("[spelt call] (?<!round .)"):
        tokens.replace(lambda token: call(token) if meaning(token) else None)
    elif is_prefix_form:
        tokens.rewrite("(?<=round) [spelt call]", lambda at: call(tokens[at]), view)


def _words_as_connectives(tokens: Tokens) -> None:
    """Words such as "v", "oder" and "non" are valid names, so are connectives only where no name fits."""
    names = {token.value for token in tokens.of_kind(Kind.NAME)}
    # In Boolean algebra and in prefix form, as in (or u v w), a name can stand between two operands.
    if "+" not in tokens.spellings(Kind.OR) and f"({Kind.CALL}" not in tokens.kinds:
        for word, kind in symbols.BETWEEN_OPERANDS.items():
            if word in names:
                _word_as_connective(tokens, word, kind)
    if names & symbols.BEFORE_AN_OPERAND and tokens.has(Kind.BINARY + Kind.CALL):
        view = tokens.view(
            lambda token: Kind.WORD if token.value in symbols.BEFORE_AN_OPERAND else token.kind
        )
        tokens.rewrite(
            "word (?=[name not round]) (?!round number close $)",
            lambda at: [tokens[at]._replace(kind=Kind.NOT)],
            view,
        )


def _word_as_connective(tokens: Tokens, word: str, kind: str) -> None:
    signs = {token.kind for token in tokens.of_kind(Kind.BINARY) if not token.text.isalpha()}
    is_a_sign = word in "vVνΛᴧ"
    view = tokens.view(lambda token: Kind.WORD if token.value == word else token.kind)
    units = set() if is_a_sign else {match.end() for match in view.each(AFTER_A_LABEL)}
    places = [match.span(1) for match in view.each(BETWEEN_OPERANDS) if match.end() not in units]
    if not places or (is_a_sign and kind in signs):
        return
    rest = view.marked((*place, Kind.SPELT) for place in places)
    pairs = rest.each("[name word] not*+ (?=[name word])") if not tokens.has(Kind.BINARY) else []
    if any(
        SHORT.fullmatch(tokens[pair.start()].value) and SHORT.fullmatch(tokens[pair.end()].value)
        for pair in pairs
    ):
        return  # in "u v w" beside "x y", names simply stand side by side, and v is one of them
    other_connectives = signs if word.isascii() else tokens.has(Kind.BINARY)
    has_others = other_connectives or view.first("curly_close word")
    is_a_letter = not is_a_sign and re.fullmatch(LETTER, word)
    if is_a_letter and (
        not has_others or rest.first("[binary spelt not round] word | word [binary spelt close]")
    ):
        return  # Spanish "y" is a variable here
    sign = "∨" if kind == Kind.OR else "∧"
    if not is_a_sign or tokens.source.guess(f"{quote(word)} between two formulas was read as {sign}."):
        tokens.put("spelt", Token(kind, sign if is_a_sign else word), view=rest)
