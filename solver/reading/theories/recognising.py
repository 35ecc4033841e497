"""Whether a text is a formula in a theory. The rest of this folder is loaded only for one that may be."""

import contextlib
import re

from ...basics.errors import InputError
from ...logic.problem import Problem
from ..source import Source

LONGEST_OFFERED = 20_000  # characters
# A declaration of anything but a Boolean constant, outside a comment.
DECLARES_A_THEORY = re.compile(
    r"""(?mx) ^[^;#%/\n]*? \(\s*+ (?: (?:declare|define)-(?:sort|datatypes?)\s
        | (?:declare|define)-(?:fun|const) \s++ (?: \|[^|]{0,200}\| | [^\s()|]++ ) \s*+
          (?! (?:\(\s*+\)\s*+)? Bool\b ) [(\w] )"""
)
# A comparison that is no part of an arrow or a turnstile, or a function with its arguments.
SHOWS_AN_ATOM = re.compile(
    r"[≠≤≥⩽⩾≦≧≈≉]|(?<![<|=:])==?(?![=>])|<(?!-+>|=>)|(?<![-=])>|\\(?:[lg]eq?|[lg]t|neq?|approx|[lg]eqslant)\b"
)
SHOWS_A_CALL = re.compile(r"(?<![\w\\])(?!(?i:not|and|or|xor|implies|iff)\()[^\W\d]\w*+\(")


def read_theory(source: Source) -> Problem | None:
    """An SMT-LIB script declares its theory. For a typed formula, the option names it."""
    text = source.clean
    if source.has("declare-", "define-") and DECLARES_A_THEORY.search(text):
        from .smtlib import read_script

        return read_script(source)
    if source.options.theory == "none" or source.has("(assert", "(check-sat"):
        return None
    return _read_typed(source) if SHOWS_AN_ATOM.search(text) or SHOWS_A_CALL.search(text) else None


def theories_for(source: Source) -> list[str]:
    """The theories to offer for a text that was refused, or read as Boolean. Differences have two."""
    if len(source.text) > LONGEST_OFFERED:
        return []
    for theories in (["euf"], ["idl", "rdl"], ["lra"]) if SHOWS_AN_ATOM.search(source.text) else ():
        with contextlib.suppress(InputError):
            options = source.options._replace(theory=theories[0], cnf="tseitin")
            return theories if _read_typed(Source(source.text, [], options=options)).abstraction else []
    return []


def _read_typed(source: Source) -> Problem:
    from .typed import read_typed

    return read_typed(source)
