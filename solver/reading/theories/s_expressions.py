"""The text of an SMT-LIB script, as lists and words."""

import re

from ...basics.errors import TooLargeError, quote
from ...basics.limits import MAX_NAME_LENGTH
from ..expressions.parser import Node
from ..source import INVISIBLE, Source

MOST_TOKENS = 300_000
TOKEN = re.compile(
    rf"""(?P<skipped> [\s{INVISIBLE}]++ | ;.* | ^```.* ) | (?P<open>\() | (?P<close>\))
    | \|(?P<quoted>[^|]*+)\| | (?P<string> "[^"]*+" ) | (?P<number> -?[0-9]++(?:\.[0-9]++)?(?![^\s();]) )
    | (?P<name> [^\s()|";]++ ) | (?P<unclosed> . )""",
    re.VERBOSE | re.MULTILINE,
)


def commands_in(source: Source) -> tuple[Node, ...]:
    """A node's kind is "list", "name", "number" or "string"."""
    open_lists: list[tuple[int, list[Node]]] = [(0, [])]
    tokens = (token for token in TOKEN.finditer(source.clean) if token.lastgroup != "skipped")
    for count, token in enumerate(tokens, 1):
        kind, at = token.lastgroup or "", token.start()
        if count > MOST_TOKENS:
            limit = f"A script may have up to {MOST_TOKENS:,} names and brackets. Try a smaller one."
            raise source.locate(TooLargeError(limit), at)
        if kind == "open":
            open_lists.append((at, []))
        elif len(open_lists) == 1:
            raise source.error(at, f"{quote(token[0])} stands outside any command. A comment starts with ;.")
        elif kind == "close":
            start, parts = open_lists.pop()
            open_lists[-1][1].append(Node("list", start, tuple(parts)))
        elif kind == "unclosed":
            raise source.error(at, f"This {token[0]} is not closed. Add another.")
        elif kind in ("name", "number") and len(token[0]) > MAX_NAME_LENGTH:
            limit = f"This is over the limit of {MAX_NAME_LENGTH} characters. Shorten it."
            raise source.locate(TooLargeError(limit), at)
        else:
            open_lists[-1][1].append(Node("name" if kind == "quoted" else kind, at, text=token[kind]))
    if len(open_lists) > 1:
        raise source.error(open_lists[1][0], "This bracket is not closed. Add ).")
    return tuple(open_lists[0][1])


def head_of(node: Node) -> str:
    """The name that a list starts with, if any."""
    return node.parts[0].text if node.parts and node.parts[0].kind == "name" else ""
