"""After this pass, every connective and separator is written out: no line end, product or space stands for
one, and the tokens are those of the grammar, or faults. Each guess leaves a note."""

import re
import unicodedata
from collections.abc import Iterator

from ...basics.errors import quote
from ..grammar.kinds import CLOSER, Kind
from ..grammar.shapes import Shapes
from ..grammar.tokens import Token, Tokens
from ..names import LETTER, OVERBARS, is_in_alphabetical_order, products_among
from ..source import LOOSE

AND, OR, COMMA = Token(Kind.AND), Token(Kind.OR), Token(Kind.COMMA)
AS_CONNECTIVES: dict[str, str] = {Kind.BULLET: Kind.AND, Kind.EQUALS: Kind.IFF, Kind.STOP: Kind.AND}
BAR_TOUCHES_A_LETTER = (  # p̄q, pq̄, \bar{p}q
    rf"[{OVERBARS}][^\W\d_]|[^\W\d_]{{2}}[{OVERBARS}]|\\(?:bar|overline)\{{\w\}}[^\W_]|\w\\(?:bar|overline)"
)
# Line ends that do not stand between two operands, such as the one after "a ∨".
NO_SEPARATOR = """newline (?: (?<![operand_end stop newline] newline) newline*+
    | (?<!newline newline) newline*+ (?!operand_start) )"""
# The gaps in "a b'(c + d)" and in "a ¬b". Not those in "x 1" and "P(x)", which the grammar should refuse.
BETWEEN_FACTORS = """(?<=operand_end) (?=operand_start)
    (?!(?<=name) (?: number | round name (?: comma name )* close ))"""
BETWEEN_LITERALS = "(?<=[atom prime close]) (?=[atom not]) (?!(?<=name) number)"
AND_AT_A_LINE_END = (  # "a ∨ b ∧" above "c", which is a ∨ (b ∧ c)
    "[or implies iff xor] not*+ atom prime*+ (?: and newline | newline and )"
    "| (?: and newline | newline and ) not*+ atom prime*+ [or implies iff xor]"
)


def spell_out(tokens: Tokens) -> None:
    _caret(tokens)
    _note_dashes(tokens)
    _commas_in_clauses(tokens)
    _line_ends(tokens)
    _and_between_formulas(tokens)
    signs = tokens.spellings(Kind.AND + Kind.OR)
    has_only_products = tokens.has(Kind.PRIME) and bool(signs) and signs <= set("·⋅∙*.")
    is_algebra = tokens.spellings(Kind.OR) == {"+"} or has_only_products
    _punctuation(tokens, is_algebra)
    _products(tokens, is_algebra)
    _side_by_side(tokens, is_algebra)
    _numbers(tokens)


def _caret(tokens: Tokens) -> None:
    if "^" not in (spellings := tokens.spellings(Kind.AND)):
        return
    for match in tokens.kinds.each("(?<=[name close]) (?<!round_close) and (?: number | curly atom close )"):
        if tokens[match.start()].text == "^" and tokens[match.start()].touches:
            raise tokens.error(
                match.start(), "This is a superscript. Put the index below the line, as in x_1."
            )
    if spellings == {"^"}:
        is_xor = not tokens.source.guess("“^” was read as ∧ (and). For exclusive or, write ⊕ or xor.")
    else:
        is_xor = tokens.source.guess(
            "“^” was read as ⊕ (exclusive or), since “and” is written another way here."
        )
    tokens.replace(lambda token: [token._replace(kind=Kind.XOR)] if token.text == "^" and is_xor else None)


def _note_dashes(tokens: Tokens) -> None:
    """A dash that is doubled, or stands apart at the start or end of a line, may be meant as layout."""
    if tokens.source.has(LOOSE["-"], "--"):
        letters = {"-": Kind.NOT, LOOSE["-"]: Kind.DASH, "\n": Kind.NEWLINE}
        view = tokens.view(
            lambda token: letters.get(token.text, Kind.NEWLINE if token.kind == Kind.NEWLINE else Kind.NAME)
        )
        if dash := view.first("^dash | not [not dash] | dash$"):
            line = tokens.error(dash.start(), "").line
            tokens.source.note(f"The dash on line {line} was read as a negation. If it is none, remove it.")


def _commas_in_clauses(tokens: Tokens) -> None:
    kinds = tokens.kinds
    is_a_table = kinds.first("operand_end newline+ operand_start") and kinds.is_all(
        "[atom not prime comma newline]*+"
    )
    is_a_table = is_a_table and tokens.spellings(Kind.COMMA) == {","} and not kinds.first("comma newline")
    if is_a_table and tokens.source.guess("Each line was read as a clause, with ∨ for its commas."):
        tokens.rewrite("comma number $", lambda at: [] if tokens[at + 1].value == "0" else None)
        tokens.replace(lambda token: [OR] if token.kind == Kind.COMMA else None)


def _with_open_brackets(tokens: Tokens, shape: str) -> Iterator[tuple[int, list[str]]]:
    """Each match, with the brackets that are open there."""
    waiting: list[str] = []
    for match in tokens.kinds.each(f"[open close] | {shape}"):
        if match[0] in CLOSER:
            waiting.append(match[0])
        elif match[0] in CLOSER.values():
            del waiting[-1:]
        else:
            yield match.start(), waiting


def _line_ends(tokens: Tokens) -> None:
    """A line end becomes a comma, unless a connective or an open round bracket continues the formula."""
    kinds = tokens.kinds
    if Kind.NEWLINE in kinds.strip() and any(
        line.count("(") != line.count(")") for line in set(kinds.split("\n"))
    ):
        carried = {at for at, waiting in _with_open_brackets(tokens, "newline++") if waiting[-1:] == ["("]}
        tokens.rewrite("newline++", lambda at: [] if at in carried else None)
    elif kinds.first("and newline | newline and") and kinds.first(AND_AT_A_LINE_END):
        advice = "If each line is meant as a whole, put it in brackets or remove the ∧."
        tokens.source.note(f"∧ binds tighter than ∨ and →, even across a line end. {advice}")
    tokens.put(NO_SEPARATOR)
    tokens.replace(lambda token: [COMMA] if token.kind == Kind.NEWLINE else None)


def _and_between_formulas(tokens: Tokens) -> None:
    """In "p ∨ q and ¬p", where the other connectives are symbols, "and" separates two formulas."""
    spellings = tokens.spellings(Kind.AND)
    looser = tokens.spellings(Kind.OR + Kind.XOR + Kind.IMPLIES + Kind.IFF)
    if not any(map(str.isalpha, spellings)):
        return
    in_a_list = "(?<=comma) and | (?<=close) (?<!round_close) and (?=curly)"  # "a, and b"; "{a} and {b}"
    tokens.rewrite(in_a_list, lambda at: [COMMA] if tokens[at].text.isalpha() else None)
    if not looser or any(sign[0].isalpha() for sign in looser):
        return
    outermost = [at for at, waiting in _with_open_brackets(tokens, "[binary comma]") if not waiting]
    words = {at for at in outermost if tokens[at].kind == Kind.AND and tokens[at].text.isalpha()}
    signs = Shapes("".join(tokens.kinds[at] for at in outermost))
    if not words or signs.is_all("[and comma]*"):
        return
    if (
        tokens.has(Kind.OR)
        or tokens.source.is_in_a_sentence
        or any(spelling.lower() != "and" for spelling in spellings)
        or signs.first("[implies iff] and+ [implies iff]")
    ):
        note = "Among symbols, the word “and” was read as a comma between formulas. Inside one, write ∧."
        separates = tokens.source.guess(note)
    else:
        note = "“and” was read as ∧, which binds tighter than →. Between formulas, write a comma."
        separates = not tokens.source.guess(note)
    tokens.rewrite("and", lambda at: [COMMA] if separates and at in words else None)


def _punctuation(tokens: Tokens, is_algebra: bool) -> None:
    has_no_other_and = tokens.spellings(Kind.AND) <= {"."}

    def plain(token: Token) -> list[Token] | None:
        if token.kind == Kind.NAME and "." in token.value:
            parts = token.value.split(".")
            if is_algebra or (has_no_other_and and all(re.fullmatch(LETTER, part) for part in parts)):
                factors = [Token(Kind.NUMBER if part.isdigit() else Kind.NAME, part, part) for part in parts]
                return [each for factor in factors for each in (AND, factor)][1:]
            message = f"A name has no full stop in it. Write {quote('_'.join(parts))}, or use ∧ for “and”."
            return [token._replace(kind=Kind.BAD_NAME, value=message)]
        return [token._replace(kind=AS_CONNECTIVES[token.kind])] if token.kind in AS_CONNECTIVES else None

    if tokens.has(Kind.EQUALS):
        tokens.source.note("“=” inside a formula was read as ↔.")
    tokens.rewrite("stop (?=.)", lambda at: None if is_algebra or tokens[at + 1].touches else [COMMA])
    tokens.replace(plain)


def _products(tokens: Tokens, is_algebra: bool) -> None:
    """In Boolean algebra, ab'c is a product of three variables; but rain + snow has two."""
    source, names = tokens.source, {token.value for token in tokens.of_kind(Kind.NAME)}
    if (tokens.has(Kind.BINARY) and not is_algebra) or not (products := products_among(names)):
        return
    example = min(products)
    touches = any(  # a'b or a¬b
        tokens[m.end()].touches for m in tokens.kinds.each("name (?: prime (?=name) | (?=not name) )")
    )
    if not is_algebra:  # where a barred letter touches another, as in {pq, p̄q}, every letter is a literal
        splits = bool(re.search(BAR_TOUCHES_A_LETTER, unicodedata.normalize("NFD", source.clean)))
    elif touches or all(
        is_in_alphabetical_order(name) or names >= set(parts) for name, parts in products.items()
    ):
        splits = source.guess(
            f"{quote(example)} was read as the product {quote('·'.join(products[example]))}."
        )
    else:
        splits = not source.guess(f"{quote(example)} was read as one variable. For a product, put · between.")
    factors = {name: [Token(Kind.NAME, part, part, "") for part in parts] for name, parts in products.items()}
    tokens.replace(lambda token: factors.get(token.value) if splits else None)


def _side_by_side(tokens: Tokens, is_algebra: bool) -> None:
    """Factors multiply; sets and the operands of (and …) are listed; bare literals make a clause."""
    is_bare = not tokens.has(Kind.BINARY + Kind.CALL + Kind.TURNSTILE)
    if is_bare and tokens.has(Kind.NAME):  # clauses with names may still end as DIMACS does
        tokens.rewrite("number (?<=name .) (?=comma|$)", lambda at: [] if tokens[at].value == "0" else None)
    kinds = tokens.kinds
    is_prefix_form = Kind.CALL in kinds and not kinds.first("(?<!round) call")
    is_prefix_form &= any(
        kinds[m.end()] != "(" or not tokens[m.end()].touches for m in kinds.each("call (?=.)")
    )

    if is_prefix_form:
        tokens.put("(?<=operand_end) (?<!round name) (?=operand_start)", COMMA)
        tokens.swap("round call")
    elif is_algebra:
        tokens.put(BETWEEN_FACTORS, AND)
    elif kinds.first("operand_end operand_start"):
        tokens.put("(?<=round_close) (?=operand_start)" if is_bare else "(?<=round_close) (?=round)", AND)
        tokens.put("(?<=curly_close) (?=curly) | (?<=square_close) (?=square)", COMMA)
        if not is_bare:
            tokens.rewrite("(?<=operand_end) (?=operand_start)", lambda at: _comma_in_a_wide_gap(tokens, at))
        elif tokens.kinds.first(BETWEEN_LITERALS):
            tokens.source.note("Literals side by side were read as a clause, with ∨ between them.")
            tokens.put(BETWEEN_LITERALS, OR)


def _comma_in_a_wide_gap(tokens: Tokens, at: int) -> list[Token] | None:
    if "\t" not in tokens[at].space and "   " not in tokens[at].space:
        return None
    tokens.source.note("A wide gap between two formulas was read as a comma.")
    return [COMMA]


def _numbers(tokens: Tokens) -> None:
    """Numbers are variables; but among names, 0 and 1 are the constants."""

    def constant(at: int) -> list[Token]:
        number = tokens[at].value
        if number in ("0", "1") and not tokens.kinds.at("name", at - 1):
            tokens.source.note("Among named variables, 1 was read as ⊤ (true) and 0 as ⊥ (false).")
            return [tokens[at]._replace(kind=Kind.TRUE if number == "1" else Kind.FALSE)]
        advice = f"Join it to a letter, as in {quote('x' + number)}. Arithmetic and weights are not read."
        return [
            Token(Kind.BAD_NAME, number, f"The number {quote(number)} stands among named variables. {advice}")
        ]

    if tokens.has(Kind.NAME):
        tokens.rewrite("number", constant)
