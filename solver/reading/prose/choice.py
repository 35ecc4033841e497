"""After this pass, the spans that make up the formula are chosen, and a note quotes what is set aside.

The displayed spans are the formula. If there are none, it is the one formula inside the sentences; and
if there are several of those, the text is refused, since the words between them are not understood.
"""

import itertools
import re

from ...basics.errors import quote
from ...basics.wording import listing
from ..grammar.kinds import CLOSER, Kind
from .asides import drop_the_name_of_the_premises, is_a_remark, lists_the_variables, with_any_goal
from .marked_text import FEW, MarkedText
from .spans import Span
from .vocabulary import BESIDE_A_FORMULA, ONE_BY_ONE

WORDS_OF_A_LINE = "[^newline label stop comma therefore bar] (?: .* [^newline stop] )?"
MOST_QUOTED = 6  # the most pieces that a note quotes
NO_CLAUSE = "[and implies iff] | open open"  # what a single clause cannot have
NO_FORMULA = "No formula was found among these words. Write one with connectives, such as (a ∨ ¬b) ∧ (b ∨ c)."
TWO_FORMULAS = (
    "There are two formulas, {} and {}, with words between. If both are to hold, put each on a line of its "
    "own. If one should follow from the other, write the premises, then ⊨, then the conclusion."
)
NO_CONNECTIVE = "{} stands between two formulas, but is no connective. Put ∧, ∨, → or ⊨ there."
NO_CLEAR_EDGE = "{} could be a part of the formula or of the sentence. Put the formula on a line of its own."
LAST_FORM = "Of the forms that “=” joins, the last was read. For “iff”, write ↔."
BAR = "The bar was read as ⊨, with the premises above it and the conclusion below."
BESIDE_THE_BAR = "This bar has text beside it. Leave the bar alone on its line, or write ¬ for negation."
UNDER_THE_BAR = (
    "A bar stands for ⊨, with the premises above it and one conclusion below. "
    "Put the conclusion on one line, or remove the bar if it only separates formulas."
)


def choose(text: MarkedText, spans: list[Span]) -> list[Span]:
    if len(spans) <= FEW:
        spans = [span for span in spans if not is_a_remark(text, span, spans)]
    _display_what_stands_out(text, spans)
    _display_a_column(text, spans[:FEW])
    for left, right in itertools.pairwise(spans[:FEW]):
        _check_the_words_between(text, left, right)
    inside = [span for span in spans if span.is_strong and not span.is_displayed]
    if any(span.is_strong and span.is_displayed for span in spans):
        added = [span for span in inside[:3] if text.source.is_overruled(f"with {span.start}")]
    else:
        added = _among_sentences(text, inside)
    for span in added:
        span.is_displayed = text.source.is_in_a_sentence = True
    literals = [
        span for span in spans[:FEW] if text.marks.first("[not spelt_not open]", span.start, span.end)
    ]
    chosen = [span for span in spans if span.is_displayed]
    if literals and not chosen:
        chosen = literals[:1]
        text.source.doubt(f"{text.tokens.quoted(chosen[0].start, chosen[0].end)} was taken for the formula.")
    if not chosen and (word := text.outline.first(".")):
        raise text.tokens.error(word.start(), NO_FORMULA)
    if len(chosen) <= FEW:
        chosen = [span for span in chosen if not lists_the_variables(text, span, chosen)]
        for span in chosen:
            _check_the_edges(text, span)
            _take_the_last_form(text, span)
        drop_the_name_of_the_premises(text, chosen)
        chosen = with_any_goal(text, chosen, [span for span in spans[-FEW:] if not span.is_displayed])
    _read_bars(text, chosen)
    return _one_part_or_all(text, chosen) if len(chosen) <= FEW else chosen


def _display_what_stands_out(text: MarkedText, spans: list[Span]) -> None:
    """Displays a span in a sentence if it has ⊨, leads into a displayed one, or uses only defined names."""
    defined = {span.name(text.tokens) for span in spans if span.is_displayed} - {""}
    for span, following in itertools.zip_longest(spans, spans[1:]):
        if span.is_strong and not span.is_displayed:
            asks = Kind.TURNSTILE in text.outline[span.start : span.end]
            asks = asks or bool(text.outline.at("[comma stop]* therefore", span.end))
            is_followed = following and following.is_strong and following.is_displayed
            leads = is_followed and text.outline.is_all("comma* newline label*", span.end, following.start)
            names = span.names(text.tokens)
            span.is_displayed = asks or bool(leads) or (bool(names) and names <= defined)


def _display_a_column(text: MarkedText, spans: list[Span]) -> None:
    """Displays formulas that end consecutive lines, each after some words and a colon or a wide gap."""
    column = [span for span in spans if _ends_a_row(text, span)]
    for above, below in itertools.pairwise(column):
        has_and = text.marks.first("and", above.start, above.end)
        is_a_part = (above.is_strong or above.is_displayed) and not has_and
        if below.line == above.line + 1 and (is_a_part or below.is_strong):
            for span in (above, below):
                note = f"{text.tokens.quoted(span.start, span.end)} was read as a part of the formula."
                span.is_displayed = span.is_displayed or span.is_strong or text.source.guess(note)


def _ends_a_row(text: MarkedText, span: Span) -> bool:
    tokens = text.tokens
    colon = tokens.kinds.first(r"colon newline? \Z", max(0, span.start - 2), span.start)
    if not (text.outline.at("[stop comma]? $", span.end) and (colon or tokens[span.start].starts_a_column)):
        return False
    end = colon.start() if colon else span.start
    words = [tokens[at].text for at in range(tokens.kinds.rfind(Kind.NEWLINE, 0, end) + 1, end)[:20]]
    return not any(label.search(word) for word in words if len(word) > 2 for label in BESIDE_A_FORMULA)


def _check_the_words_between(text: MarkedText, left: Span, right: Span) -> None:
    """Words between two spans may be an unknown connective ("a ∨ b whence c"), so neither stands alone."""
    outline, tokens, word = text.outline, text.tokens, text.tokens[left.end]
    if left.line != right.line or word.starts_a_column or not outline.first("word", left.end, right.start):
        return
    if left.is_strong and right.is_strong:
        if word.text not in CLOSER and not outline.first("[stop label therefore]", left.end, right.start):
            left.is_displayed = right.is_displayed = Kind.TURNSTILE in outline[left.start : right.end]
    elif right.start == left.end + 1 and word.text.islower() and outline.at("stop | $", right.end):
        literal = right if left.is_strong else left
        is_a_reference = re.fullmatch(r"[A-Z]\d+", tokens[literal.end - 1].value)  # a ∨ b from C1
        is_an_operand = outline.is_all("not? name", literal.start, literal.end) and not is_a_reference
        starts_a_formula = right.is_strong and left.opens_line and left.names(tokens) <= text.variables
        if is_an_operand and (left.is_strong or starts_a_formula):
            raise tokens.error(left.end, NO_CONNECTIVE.format(quote(word.text)))


def _check_the_edges(text: MarkedText, span: Span) -> None:
    """Refuses a span whose neighbours may belong to it: "∀x." before it, or "rain and" before "not a"."""
    marks, tokens = text.marks, text.tokens
    quantifier = tokens.kinds.first(
        r"foreign (?: comma? name )+ [stop colon] \Z", max(0, span.start - 12), span.start
    )
    if quantifier and not tokens[quantifier.start()].text.isalpha():
        raise tokens.error(quantifier.start(), tokens[quantifier.start()].value)
    before = marks.first(r"[doubtful close] spelt spelt_not*+ \Z", max(0, span.start - 5), span.start)
    if edge := before or marks.at("spelt spelt_not*+ [doubtful round]", span.end):
        inside = tokens.distinct(tokens.codes[span.start : span.end])
        is_spelt_out = any(token.text.isalpha() for token in inside if token.kind in Kind.BINARY + Kind.NOT)
        if is_spelt_out or (span.label is not None and span.end - span.start == 1 and not before):
            raise tokens.error(edge.start(), NO_CLEAR_EDGE.format(tokens.quoted(*edge.span())))


def _take_the_last_form(text: MarkedText, span: Span) -> None:
    """In "F = C1 ∧ C2 = (a ∨ b) ∧ ¬c", each side is the same formula."""
    sides = text.outline.at(
        "(?=[^equals]* connective) [^carried comma]* equals (?=.* connective)", span.start, span.end
    )
    is_named = span.label is not None and text.tokens[span.start - 1].kind == Kind.EQUALS
    if sides and is_named and text.source.guess(LAST_FORM):
        span.start = sides.end()


def _among_sentences(text: MarkedText, spans: list[Span]) -> list[Span]:
    """Picks among formulas that all stand inside sentences, or refuses them."""
    is_a_list = all(span.opens_line for span in spans) and len({span.line for span in spans}) == len(spans)
    if len(spans) < 2 or is_a_list or text.source.is_overruled("all"):
        return spans
    if text.source.is_overruled("the last follows"):
        spans[-1].concludes = True
        return spans
    if only := [span for span in spans[:3] if text.source.is_overruled(f"only {span.start}")]:
        return only
    largest, second = sorted(spans, key=lambda span: span.end - span.start, reverse=True)[:2]
    first, last = sorted((largest, second), key=lambda span: span.start)
    is_far_larger = largest.end - largest.start >= 2 * (second.end - second.start)
    if is_far_larger and text.outline.first("[stop newline]", first.end, last.start):
        return [largest]
    quoted = (text.tokens.quoted(span.start, span.end) for span in (first, last))
    raise text.tokens.error(last.start, TWO_FORMULAS.format(*quoted))


def _read_bars(text: MarkedText, spans: list[Span]) -> None:
    """A bar between premises and one last line stands for ⊨, unless it underlines a heading."""
    outline = text.outline
    for above, below in itertools.pairwise(spans) if Kind.BAR in outline else []:
        bar = outline.first("bar", above.end, below.start)
        is_said_already = below.concludes or outline[below.start] == Kind.TURNSTILE
        if not bar or is_said_already or outline.first("^word", above.end, below.start):
            continue
        if not outline.at("newline", bar.end()):
            raise text.tokens.error(bar.start(), BESIDE_THE_BAR)
        if text.source.guess(BAR):
            has_two_lines = outline.first("operand_end carried+ operand_start", below.start, below.end)
            if below is not spans[-1] or has_two_lines:
                raise text.tokens.error(bar.start(), UNDER_THE_BAR)
            below.concludes = True


def _one_part_or_all(text: MarkedText, spans: list[Span]) -> list[Span]:
    """Several formulas are joined with ∧, but they may be separate exercises."""
    tokens = text.tokens
    if not spans or tokens.has(Kind.TURNSTILE + Kind.THEREFORE) or spans[-1].concludes:
        return spans
    if len(spans) == 1:
        if text.outline.first("comma", spans[0].start, spans[0].end) and ONE_BY_ONE.search(text.source.clean):
            text.source.doubt("The formulas between the commas were read as one, with ∧ between them.")
        return spans
    names = {name for span in spans for name in span.names(tokens)}
    if any(span.name(tokens) in names for span in spans if span.is_defined):
        return spans  # they are parts of each other
    exercises = _under_headings(text, spans)
    if len(exercises) == 1 and _are_separate(text, spans):
        exercises = [[span] for span in spans]
    if len(exercises) == 1:
        return spans
    if only := [part for part in exercises[:4] if text.source.is_overruled(f"part {part[0].start}")]:
        return only[0]
    text.source.doubt(f"The {len(exercises)} formulas were read as one, with ∧ between them.")
    return spans


def _under_headings(text: MarkedText, spans: list[Span]) -> list[list[Span]]:
    """Splits the spans wherever a heading such as "Exercise 2" stands between two of them."""
    parts = [spans[:1]]
    for above, below in itertools.pairwise(spans):
        heading = text.marks.first("^doubtful number", above.end, below.start)
        if heading and text.outline[heading.start()] == Kind.WORD:
            parts.append([])
        parts[-1].append(below)
    return parts


def _are_separate(text: MarkedText, spans: list[Span]) -> bool:
    """Whether the spans are separate exercises: the words say so, or they are more than clauses and are
    labelled 1. and 2., a) and b), or F = and G =."""
    tokens = text.tokens
    lettered = [
        span
        for span in spans
        if tokens.kinds.at("name [round_close stop equals]", span.start - 2)
        and tokens[span.start - 2].value.isalpha()
    ]
    return bool(
        ONE_BY_ONE.search(text.source.clean)
        or sum(_is_a_numbered_conjunction(text, span) for span in spans) > 1
        or (len(lettered) > 1 and any(tokens.kinds.first(NO_CLAUSE, s.start, s.end) for s in lettered))
    )


def _is_a_numbered_conjunction(text: MarkedText, span: Span) -> bool:
    """True of "2. (a ∨ b) ∧ ¬a" and "2. {{a, b}, {¬a}}"."""
    is_conjunction = text.outline.is_all("(?!.* [or implies iff]) .* and .*", span.start, span.end)
    is_clause_set = text.tokens.kinds.at("curly curly", span.start)
    return bool(text.outline.at("label", span.start - 1) and (is_conjunction or is_clause_set))


def note_the_rest(text: MarkedText, spans: list[Span]) -> None:
    """Notes the words outside the spans. Labels and full stops get no note, but the guard sees them."""
    tokens = text.tokens
    edges = [0, *(edge for span in spans for edge in (span.start, span.end)), len(text.outline)]
    gaps = list(zip(edges[::2], edges[1::2], strict=True))
    text.source.left_out += (tokens.text(start, min(end, start + 2000)) for start, end in gaps[:1000])
    rest = [piece.span() for gap in gaps for piece in text.outline.each(WORDS_OF_A_LINE, *gap)]
    # What has a symbol in it is quoted first, since it could be part of the formula.
    likely = sorted(rest, key=lambda piece: not text.marks.first("[connective not turnstile]", *piece))
    shown = list(dict.fromkeys(tokens.quoted(*piece) for piece in sorted(likely[:MOST_QUOTED])))
    if len(rest) == 1 and spans and rest[0][1] < spans[0].start:  # one piece, which ends above the formula
        text.source.note(f"{shown[0]} was taken for a title and skipped.")
    elif rest:
        more = [f"{len(rest) - MOST_QUOTED:,} more"] if len(rest) > MOST_QUOTED else []
        text.source.note(f"Set aside as not part of the formula: {listing(shown + more)}.")
