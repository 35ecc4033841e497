"""Spans that look like formula, but whose label or place shows that they are a hint, a goal or a list."""

from ...basics.errors import quote
from ..grammar.kinds import Kind
from ..names import NamingStyle, is_wordlike
from .marked_text import MarkedText
from .spans import Span
from .vocabulary import OF_A_REMARK, OF_FACTS, OF_VALUES, OF_VARIABLES


def is_a_remark(text: MarkedText, span: Span, spans: list[Span]) -> bool:
    """Whether the span only accompanies a formula: a hint, an assignment, "n = 3", or a sentence's end."""
    outline, name = text.outline, span.name(text.tokens)
    others = [other for other in spans if other is not span and other.is_strong]
    is_a_size = span.is_defined and outline.is_all("number", span.start, span.end) and not name[-1].isdigit()
    is_a_size = is_a_size and not text.marks.first("connective")  # with connectives, "x = 1" is formula
    is_carried_on = (  # "… using the order" above "p, q, r."
        (any(other.start < span.start for other in others) or outline.at("stop", span.end))
        and outline.at("word{2} newline name (?: comma name )+ stop? $", span.start - 3)
        and text.tokens[span.start - 2].text.islower()
    )
    is_a_list = text.marks.is_all("open? [atom not comma]*+ close?", span.start, span.end)
    is_beside = (
        (OF_A_REMARK.fullmatch(name) and not span.is_defined)
        or is_a_size
        or is_carried_on
        or (is_a_list and OF_VALUES.fullmatch(name))
    )
    return bool(others and is_beside) and not text.source.is_overruled(f"with {span.start}")


def with_any_goal(text: MarkedText, chosen: list[Span], others: list[Span]) -> list[Span]:
    """The last formula may be a conclusion: it ends in "?", has a label of its own, or is in a sentence."""
    tokens, source = text.tokens, text.source
    if not chosen or tokens.has(Kind.TURNSTILE + Kind.THEREFORE):
        return chosen
    variables = {name for span in chosen for name in span.names(tokens)}
    for mention in [span for span in others if span not in chosen and span.names(tokens) & variables][-2:]:
        if source.is_overruled(f"goal {mention.start}"):
            mention.concludes = True
            return sorted([*chosen, mention], key=lambda span: span.start)
    *premises, last = chosen
    if not premises or last.is_defined:
        return chosen
    is_asked = [tokens[span.end].text == "?" for span in chosen]
    if last.opens_line and is_asked[-1] and not any(is_asked[:-1]):
        question = tokens.quoted(last.start, last.end + 1)
        last.concludes = source.guess(f"{question} was read as the conclusion.")
        return chosen
    label = last.name(tokens)
    if last.label is not None and label.isalpha() and all(span.name(tokens) != label for span in premises):
        is_unlike = not last.is_strong or any(span.name(tokens)[-1:].isdigit() for span in premises)
        if is_unlike and not (len(label) > 1 and OF_FACTS.search(label)):
            source.doubt(f"{tokens.quoted(last.label, last.end)} was read as a part of the formula.")
            last.concludes = source.is_overruled("the last follows")
            return premises if source.is_overruled("without the last") else chosen
    return chosen


def lists_the_variables(text: MarkedText, span: Span, spans: list[Span]) -> bool:
    """True of V = {a, b, c}, if no other formula has a further variable and no clause is named like it."""
    tokens, name = text.tokens, span.name(text.tokens)
    is_a_list = tokens.kinds.is_all("open? name (?: comma? name )+ close?", span.start, span.end)
    others = [
        other
        for other in spans
        if other is not span and not other.concludes and tokens.kinds[other.start] != Kind.TURNSTILE
    ]
    if span.label is None or name[-1].isdigit() or not (is_a_list and any(o.is_strong for o in others)):
        return False
    if tokens.kinds.first("newline open", span.label, span.start + 1):
        return False  # the first clause under a heading
    is_said = len(name.encode()) > 2 and OF_VARIABLES.search(name)  # "Variables" or 变量, and not just V
    if not is_said and (OF_FACTS.search(name) or not is_wordlike(name)):
        return False
    listed, labels = span.names(tokens), {each.name(tokens) for each in spans}
    clauses = [
        c for c in others if tokens.kinds.is_all("open [not name comma]*+ close comma?", c.start, c.end)
    ]
    return (
        listed.isdisjoint(labels)
        and (bool(is_said) or all(other.names(tokens) - labels <= listed for other in others))
        and all(clause.label is None or OF_VARIABLES.search(name) for clause in clauses)
        and all(len(clause.name(tokens)) != len(name) for clause in clauses)
        and text.source.guess(f"{tokens.quoted(span.label, span.end)} was taken for a list of variables.")
    )


def drop_the_name_of_the_premises(text: MarkedText, spans: list[Span]) -> None:
    """In "KB ⊨ a" below some formulas, KB names those formulas, and is no variable."""
    if len(spans) < 2 or not text.tokens.kinds.at("name turnstile", (last := spans[-1]).start):
        return
    name = text.tokens[last.start].value
    others = {each for span in spans[:-1] for each in (*span.names(text.tokens), span.name(text.tokens))}
    is_unlike = (
        not last.opens_line
        or name in ("Γ", "Δ", "Σ", "Φ")
        or (name.isalpha() and len(name) == 2 and not NamingStyle(others).fits([name]))
    )
    if name.isupper() and is_unlike and name not in others:
        note = f"{quote(name)} was taken for a name of the formulas before it."
        last.start += 1 if text.source.guess(note) else 0
