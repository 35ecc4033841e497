"""From text to tokens, each with one kind for all its spellings in Unicode, ASCII and LaTeX."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...basics.errors import TooLargeError, quote
from ...basics.limits import MAX_NAME_LENGTH
from ..grammar.symbols import LATEX_LETTERS, REFUSALS
from ..source import INVISIBLE, Source

MOST_TOKENS = 100_000
LONGEST_NUMBER = 60  # characters
_SPELLINGS = {
    "¬": r"¬ ~ ! not \neg \lnot \sim",
    "∧": r"∧ & && /\ and \land \wedge \& \bigwedge and.big",
    "∨": r"∨ | || \/ or \lor \vee \bigvee or.big",
    "⊕": r"⊕ ⊻ xor \oplus",
    "→": r"→ ⇒ ⟶ ⟹ -> --> => ==> implies \to \rightarrow \Rightarrow \longrightarrow \implies",
    "↔": r"↔ ⇔ ⟷ ⟺ <-> <=> iff \leftrightarrow \Leftrightarrow \iff",
    "⊤": r"⊤ true \top",
    "⊥": r"⊥ false \bot",
    "⊨": r"⊨ |= \models \vDash",
    "=": r"= == ≈ := \approx \doteq",
    "≠": r"≠ != /= <> ≉ \neq \ne \not=",
    "<": r"< \lt",
    "≤": r"≤ <= ⩽ ≦ \le \leq \leqslant",
    ">": r"> \gt",
    "≥": r"≥ >= ⩾ ≧ \ge \geq \geqslant",
    "∈": r"∈ ∊ in \in",
    "∉": r"∉ \notin",
    "*": r"* · ⋅ × \cdot \times",
    "/": r"/ ÷",
    "mod": r"% mod \bmod \mod",
    "..": r".. ... … \dots \ldots \cdots",
    ",": ", ;",
    "{": r"{ \{ \lbrace",
    "}": r"} \} \rbrace",
    "frac": r"\frac \dfrac \tfrac",
    "\n": r"\\",
    **{sign: sign for sign in "+-()[]:_^"},
}
KINDS = {spelling: kind for kind, spellings in _SPELLINGS.items() for spelling in spellings.split()}
KINDS["\n"] = "\n"
_SIGNS = sorted((each for each in KINDS if not re.fullmatch(r"\\?[a-zA-Z]+", each)), key=len, reverse=True)
TOKEN = re.compile(
    rf"""(?P<skipped> ^[ \t]*+%.* | (?:\#|//).* | [^\S\n]++ | [${INVISIBLE}] | \\[\[\](),;:!\ ]
        | \\(?:begin|end)\{{[\w*]++\}}
        | \\(?:left|right|[bB]igg?[lr]?|q?quad|limits|displaystyle|substack)(?![a-zA-Z]) )
    | \\(?:text|math|operatorname)[a-z]*+\{{\ *+(?P<wrapped>[^\W\d_]\w*+)\ *+\}}
    | (?P<not_in> not\ ++in\b )
    | (?P<number> [0-9]++ (?:\.[0-9]++)? )
    | (?P<sign> {"|".join(map(re.escape, _SIGNS))} | \\[a-zA-Z]++ )
    | (?P<word> [^\W\d_] (?: [^\W_] | _(?=[^\W_]) | ,(?=[₀-₉ₐ-ₜᵢ-ᵪⱼ]) )* '*+ )
    | (?P<other> . )""",
    re.VERBOSE | re.MULTILINE,
)


class Token(NamedTuple):
    kind: str  # a key of _SPELLINGS, or "name", "number" or "end"
    text: str
    at: int
    end: int


def tokens_of(source: Source, noun: str) -> Iterator[Token]:
    """`noun` is what the text is, for messages: "an encoding"."""
    count = 0
    for match in TOKEN.finditer(source.clean):
        if (group := match.lastgroup) == "skipped":
            continue
        text, at = match[group or 0], match.start()
        if (count := count + 1) > MOST_TOKENS:
            limit = f"{noun.capitalize()} may have up to {MOST_TOKENS:,} names and signs. Try a smaller one."
            raise source.locate(TooLargeError(limit), at)
        if len(text) > (most := LONGEST_NUMBER if group == "number" else MAX_NAME_LENGTH):
            raise source.locate(
                TooLargeError(f"This is over the limit of {most} characters. Shorten it."), at
            )
        if kind := KINDS.get(text) or KINDS.get(text.lower() if text.upper() in ("AND", "OR", "NOT") else ""):
            yield Token(kind, text, at, match.end())
        elif group in ("number", "not_in"):
            yield Token("number" if group == "number" else "∉", text, at, match.end())
        elif text in ("∀", "∃", "\\forall", "\\exists", "forall", "exists"):
            raise source.error(at, f"Quantifiers such as {quote(text)} are not read in {noun}.")
        elif group in ("word", "wrapped") or text in LATEX_LETTERS:
            yield Token("name", LATEX_LETTERS.get(text, text), at, match.end())
        else:
            is_an_arrow = text in ("←", "⇐", "\\leftarrow")
            raise source.error(
                at, REFUSALS["←"] if is_an_arrow else f"{quote(text)} has no meaning in {noun}."
            )
    yield Token("end", "", len(source.clean), len(source.clean))
