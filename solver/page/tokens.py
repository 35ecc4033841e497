"""Just enough of JavaScript's lexical grammar to tell code from comments, strings and regular expressions."""

import re
from collections.abc import Iterator
from typing import NamedTuple

LEXEME = re.compile(
    r"""(?P<blank>\s+|//.*|/\*[\s\S]*?\*/)
      | (?P<string>"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*')
      | (?P<word>\#?[\w$]+)
      | (?P<sign>\.\.\.|=>|[=!]==?|\+\+|--|(?:&&|\|\||\?\?)=|/(?!\*)|[^"'/\\])""",
    re.VERBOSE,
)
REGEX = re.compile(r"/(?:[^\\/\[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+/\w*")  # a literal such as /a[/]b/g
TEMPLATE_TEXT = re.compile(r"(?:[^`\\$]|\\[\s\S]|\$(?!\{))*(`|\$\{)")  # a template's text, up to its ` or ${
BEFORE_AN_OPERAND = {
    *("await", "case", "delete", "do", "else", "in", "instanceof", "new", "return", "throw", "typeof"),
    *("void", "yield"),
}
CONDITIONS = {"if", "while", "for"}
CLOSERS = {"(": ")", "[": "]", "{": "}", "${": "}"}


class JoinError(Exception):
    """A source that cannot be joined with certainty."""

    def __init__(self, path: str, source: str, offset: int, reason: str) -> None:
        line = source.count("\n", 0, offset) + 1
        super().__init__(f"static/{path}, line {line}: {reason}")


class Token(NamedTuple):
    kind: str  # "word", "property" (a word after a dot), "sign", "string" or "literal"
    text: str
    start: int
    depth: int  # how many brackets are open around the token


def tokens_of(path: str, source: str) -> Iterator[Token]:
    brackets: list[tuple[str, Token]] = []  # each open bracket, with the token before it
    last, at = Token("sign", ";", 0, 0), 0
    slash = "regex"  # what a slash would be here: "regex", "division" or "unclear"
    while at < len(source):
        if not (match := LEXEME.match(source, at)):
            raise JoinError(path, source, at, "this string, comment or escape cannot be read.")
        kind, text, start, at = str(match.lastgroup), match[0], at, match.end()
        if kind == "blank":
            continue
        opener, before = "", last
        if text in (")", "]", "}"):
            if not brackets or CLOSERS[brackets[-1][0]] != text:
                raise JoinError(path, source, start, f"this {text} closes nothing.")
            opener, before = brackets.pop()
        depth = len(brackets)
        if text == "`" or opener == "${":
            if not (rest := TEMPLATE_TEXT.match(source, at)):
                raise JoinError(path, source, start, "this template is not closed.")
            kind, text, at = "literal" if rest[1] == "`" else "sign", rest[1], rest.end()
        elif text == "/" and slash != "division":
            if slash == "unclear" or not (rest := REGEX.match(source, start)):
                raise JoinError(path, source, start, "this / may divide or start a pattern. Add brackets.")
            kind, text, at = "literal", rest[0], rest.end()
        elif kind == "word" and last.text == ".":
            kind = "property"
        if text in CLOSERS:
            brackets.append((text, last))
        last = Token(kind, text, start, depth)
        if text not in ("++", "--"):  # these leave the meaning of a following slash as it was
            slash = _slash_after(last, before)
        yield last
    if brackets:
        raise JoinError(path, source, brackets[-1][1].start, f"the {brackets[-1][0]} here is not closed.")


def _slash_after(token: Token, before_opener: Token) -> str:
    """What a / after the token means. After ), the word before ( tells `f(x) / 2` from `if (x) /a/`."""
    if token.text in ("}", "of"):
        return "unclear"
    if token.text == ")" and before_opener.kind == "word":
        return "unclear" if before_opener.text in {*CONDITIONS, "await"} else "division"
    if token.kind == "sign":
        return "division" if token.text in (")", "]") else "regex"
    return "regex" if token.kind == "word" and token.text in BEFORE_AN_OPERAND else "division"
