"""The passes that find the formula, in order. Each file says what holds after its pass."""

from ..grammar.tokens import Tokens
from .brackets import mark_brackets
from .choice import choose, note_the_rest
from .definitions import Assembler
from .labels import is_all_formula, mark_labels
from .rows import mark_rows
from .spans import cut_into_spans
from .words import mark_words


def keep_the_formula(tokens: Tokens) -> None:
    """Removes every token that is no part of the formula."""
    if is_all_formula(tokens):
        return
    text = mark_labels(tokens)
    mark_rows(text)
    closing_brackets = mark_brackets(text)
    mark_words(text, closing_brackets)
    spans = choose(text, cut_into_spans(text))
    note_the_rest(text, spans)
    tokens.rearrange(Assembler(text, spans).parts())
