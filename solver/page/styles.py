"""Joins the style sheets into one, with its fonts inside, and keeps each view's rules within that view.

A view's sheet holds only `@scope (root) { … }` blocks. Older browsers lack `@scope`, so it is written out
here: each selector gets the root in front, or in place of its `:scope`.
"""

import base64
import re
from collections.abc import Iterator
from pathlib import Path

from .tokens import JoinError

COMMENT_OR_STRING = r"""/\*[\s\S]*?\*/ | "(?:[^"\\\n]|\\.)*" | '(?:[^'\\\n]|\\.)*'"""
# An @import or a font's url(). Comments and strings are matched too, so that nothing inside them is replaced.
REFERENCE = re.compile(
    rf"""{COMMENT_OR_STRING} | @import\ "(?P<pattern>[^"]+)"; | (?P<other>(?i:@import))
      | url\("(?P<font>[^":]+\.woff2)"\)""",
    re.VERBOSE,
)
VIEWS = "js/"  # a view's sheet lies beside its code
SCOPE = re.compile(r"@scope \((?P<root>.*)\)", re.DOTALL)
CONDITIONS = ("@media", "@container", "@supports")
SIBLING_OF_ROOT = re.compile(r":scope[^\s>+~]*\s*[+~]")  # :scope + p, or :scope.open ~ p


def join_sheets(root: Path, entry: str, importers: tuple[str, ...] = ()) -> str:
    """An `@import "path";` is replaced by its file. A * in the path takes every match, alphabetically."""
    source = (root / entry).read_text(encoding="utf-8")
    if found := re.search("(?i)</style", source):
        raise JoinError(entry, source, found.start(), f"{found[0]} cannot stand in the joined sheet.")
    if entry.startswith(VIEWS):
        return _confined(entry, source)

    def replace(match: re.Match[str]) -> str:
        if match["other"]:
            raise JoinError(entry, source, match.start(), 'only @import "path"; can be joined.')
        if match["font"]:
            font = ((root / entry).parent / match["font"]).read_bytes()
            return f'url("data:font/woff2;base64,{base64.b64encode(font).decode()}")'
        if not match["pattern"]:
            return match[0]
        files = sorted((root / entry).parent.glob(match["pattern"]))
        paths = [file.resolve().relative_to(root.resolve()).as_posix() for file in files]
        if not paths or not {*importers, entry}.isdisjoint(paths):
            reason = "closes a cycle" if paths else "names no file"
            raise JoinError(entry, source, match.start(), f"this import {reason}.")
        return "".join(join_sheets(root, path, (*importers, entry)) for path in paths)

    return REFERENCE.sub(replace, source)


def _confined(path: str, source: str) -> str:
    """A view's sheet without `@scope`, and with no selector that could match outside the view."""
    # Comments are blanked and strings masked in place, so that offsets hold and no brace in them counts.
    code = re.sub(COMMENT_OR_STRING, _masked, source, flags=re.VERBOSE)

    def rules(start: int, end: int, view: str | None) -> Iterator[str]:
        for first, brace, last in _blocks(code, start, end):
            head = source[first:brace].strip()
            if (scope := SCOPE.fullmatch(head)) and not view:
                yield from rules(
                    brace + 1, last, f":is({scope['root']})" if "," in scope["root"] else scope["root"]
                )
            elif head.startswith(CONDITIONS):
                yield f"{head} {{\n{''.join(rules(brace + 1, last, view))}}}\n"
            elif not view or head.startswith("@") or "{" in code[brace + 1 : last]:
                raise JoinError(path, source, first, "a view's rules stand, unnested, in one @scope (…).")
            else:
                selectors = [source[left:right].strip() for left, right in _listed(code, first, brace)]
                if any(map(_leaves_its_scope, selectors)):
                    raise JoinError(path, source, first, "this selector could reach outside its view.")
                rooted = (each if ":scope" in each else f":scope {each}" for each in selectors)
                yield f"{', '.join(rooted).replace(':scope', view)} {source[brace : last + 1]}\n"

    return "".join(rules(0, len(code), None))


def _masked(found: re.Match[str]) -> str:
    return (" " if found[0].startswith("/*") else "_") * len(found[0])


def _leaves_its_scope(selector: str) -> bool:
    """Whether a selector could match outside its root, as `:scope + p`, `+ p` and `:not(:scope) p` can."""
    outside_brackets, count = selector, 1
    while count:
        outside_brackets, count = re.subn(r"\([^()]*\)", "", outside_brackets)
    is_hidden = outside_brackets.count(":scope") != selector.count(":scope")
    return is_hidden or selector[0] in "+~" or bool(SIBLING_OF_ROOT.search(outside_brackets))


def _blocks(code: str, start: int, end: int) -> Iterator[tuple[int, int, int]]:
    """For each outermost block: where its head starts, and its two braces."""
    depth, brace = 0, 0
    for found in re.compile("[{}]").finditer(code, start, end):
        if not depth:
            brace = found.start()
        depth += 1 if found[0] == "{" else -1
        if not depth:
            yield brace - len(code[start:brace].lstrip()), brace, found.start()
            start = found.end()


def _listed(code: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """Where each selector of a list starts and ends. Commas in brackets, as in :is(a, b), are skipped."""
    depth = 0
    for found in re.compile("[(),]").finditer(code, start, end):
        depth += {"(": 1, ")": -1, ",": 0}[found[0]]
        if found[0] == "," and not depth:
            yield start, found.start()
            start = found.end()
    yield start, end
