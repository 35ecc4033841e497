"""Reads a text that is in no notation of its own: finds the formula in it, spells that out, and parses it."""

from ..logic.problem import Problem
from ..logic.syntax import Op, join
from .grammar.parser import parse
from .grammar.tokens import Tokens
from .guard import warning
from .programs import quote_from_a_program
from .prose.markup import remove_markup
from .prose.out_of_scope import refuse_other_formats
from .prose.search import keep_the_formula
from .shorthand.connectives import tokenize_with_guesses
from .shorthand.notes import note_doubts
from .shorthand.spelling_out import spell_out
from .source import Source

ONE_CLAUSE = "The set of literals was read as one clause, with ∨ between them."


def read_pasted(source: Source, asks_validity: bool) -> Problem:
    says_valid = source.has(":") and source.respell(r"(?im)^ *+question *+: *+valid *+$")
    tokens = _tokens_of_the_formula(source)
    spell_out(tokens)
    parsed = parse(tokens)
    premises, conclusion = parsed.premises, parsed.conclusion
    if parsed.is_lone_set and premises and not tokens.source.guess(ONE_CLAUSE):
        premises = list(premises[0].args)
    if says_valid and not conclusion:
        premises, conclusion = [], join(Op.AND, premises)
    note_doubts(tokens, parsed)
    problem = Problem(parsed.variables, notes=source.notes, premises=premises, conclusion=conclusion)
    problem.warning = warning(source, problem, asks_validity)
    return problem


def _tokens_of_the_formula(source: Source) -> Tokens:
    if excerpt := quote_from_a_program(source):
        return tokenize_with_guesses(excerpt)
    refuse_other_formats(source)
    remove_markup(source)
    tokens = tokenize_with_guesses(source)
    keep_the_formula(tokens)
    source.formula = lambda: tokens.places(range(len(tokens.codes)))
    return tokens
