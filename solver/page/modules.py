"""Reads one ES module: what it imports, what it exports, and its body without those statements.

A form whose meaning joining would change is refused, with its line.
"""

import posixpath
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from .tokens import JoinError, Token, tokens_of

RESERVED = "$joined"
# Matched against a statement's tokens with one space between them, so comments and line ends do not count.
NAME = r"[\w$]+"
LIST = rf"\{{ (?P<list>(?:{NAME} (?:as {NAME} )?(?:, |(?=\}})))*)\}}"  # { a , b as c }
SOURCE = r"""["'](?P<source>[^"'\\]*)["'] ;"""  # "./x.js" ;
# import or export, then `{ a } from` or `* as x from`, then the source. A bare `import "./x.js" ;` fits too.
LINK = re.compile(rf"(?:import|export) (?:(?:{LIST}|\* as (?P<whole>{NAME})) from |(?<=import )){SOURCE}")
DECLARATION = re.compile(rf"export (?P<keyword>const|class|(?:async )?function(?: \*)?) (?P<name>{NAME}) ")
STATEMENTS = {"export", "import", "const", "let", "for", "while", "if", "do", "switch", "try", "throw"}
FORMS = (
    'Write import {a, b as c} from "./x.js"; import * as x from "./x.js"; export {a} from "./x.js"; '
    "or export before one const, function or class. End each with a semicolon."
)


class Link(NamedTuple):
    """An import, or an export from another module."""

    path: str
    offset: int
    names: list[tuple[str, str]]  # `a as b` is ("a", "b"); "*" is the whole module
    is_reexport: bool


@dataclass
class Module:
    path: str
    source: str
    links: list[Link] = field(default_factory=list)
    declared: list[str] = field(default_factory=list)  # the names that the module declares and exports
    body: str = ""

    @property
    def exports(self) -> list[str]:
        return self.declared + [name for link in self.links if link.is_reexport for _, name in link.names]

    def error(self, offset: int, reason: str) -> JoinError:
        return JoinError(self.path, self.source, offset, reason)


def read_module(path: str, source: str) -> Module:
    module, tokens, done = Module(path, source), list(tokens_of(path, source)), 0
    for index, token in enumerate(tokens):
        following = tokens[index + 1].text if index + 1 < len(tokens) else ""
        if token.kind != "word" or token.text not in ("import", "export") or following == ":":
            continue
        statement = _statement(tokens, index)
        text = " ".join(each.text for each in statement)
        module.body += source[done : token.start]
        if declaration := DECLARATION.match(text):
            if declaration["keyword"] == "const":
                _require_one_name(module, statement)
            module.declared.append(declaration["name"])
            done = token.start + len("export")
        elif link := LINK.fullmatch(text):
            module.links.append(_link(module, link, token))
            done = statement[-1].start  # the semicolon stays, to end whatever came before
        elif text == "export { } ;":
            done = statement[-1].start
        else:
            raise module.error(token.start, f"this form of {token.text} cannot be joined. {FORMS}")
    module.body += source[done:]
    _require_safe_in_a_block(module, tokens)
    return module


def _statement(tokens: list[Token], first: int) -> list[Token]:
    """The tokens from `first` to the next semicolon outside brackets."""
    ends = (i for i in range(first, len(tokens)) if tokens[i].text == ";" and not tokens[i].depth)
    return tokens[first : next(ends, len(tokens)) + 1]


def _require_one_name(module: Module, statement: list[Token]) -> None:
    for token in statement[2:]:
        if token.depth or token.kind == "property":
            continue
        if token.text in STATEMENTS:
            raise module.error(statement[0].start, "end this export with a semicolon.")
        if token.text == ",":
            raise module.error(token.start, "give each exported const a statement of its own.")


def _link(module: Module, match: re.Match[str], first: Token) -> Link:
    if not match["source"].startswith(("./", "../")):
        raise module.error(first.start, "only a relative path can be joined.")
    items = [item.split() for item in (match["list"] or "").split(",") if item.strip()]
    names = [("*", match["whole"])] if match["whole"] else [(item[0], item[-1]) for item in items]
    path = posixpath.normpath(posixpath.join(posixpath.dirname(module.path), match["source"]))
    return Link(path, first.start, names, first.text == "export")


def _require_safe_in_a_block(module: Module, tokens: list[Token]) -> None:
    """Refuse code that would break as a block of one long script, with its exports copied at the end."""
    if found := re.search(rf"(?i)</script|<!--|{re.escape(RESERVED)}|\A#!", module.source):
        raise module.error(
            found.start(), f"{found[0]} cannot stand in the joined script. Spell it otherwise."
        )
    is_async = False
    for before, token, after in zip([None, *tokens], tokens, [*tokens[1:], None], strict=False):
        if token.text in (";", "}") and not token.depth:
            is_async = False
        if token.kind != "word" or (after and after.text == ":"):
            continue
        is_async |= token.text == "async"
        if token.text == "var":
            raise module.error(token.start, "a var would be shared with other modules. Use let or const.")
        if token.text == "await" and not is_async:
            raise module.error(token.start, "an await outside a function would hold up other modules.")
        is_assigned = after is not None and after.text in ("=", "&&=", "||=", "??=")
        if is_assigned and token.text in module.declared and not (before and before.text in ("const", "let")):
            raise module.error(token.start, f"importers would not see a new value of {token.text}.")
