"""The errors for input that cannot be used. Their messages are shown to the user."""

import reprlib
from typing import Any, Self

from .wording import printable

EXCERPT_RADIUS = 36


class InputError(ValueError):
    """Input that cannot be used. `line` and `column`, counted from 1, locate the fault in the text."""

    def __init__(self, message: str, *, suggestion: dict[str, Any] | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.suggestion = suggestion  # options under which the same text would run
        self.line: int | None = None
        self.column: int | None = None
        self.excerpt: str | None = None

    def at(self, text: str, offset: int) -> Self:
        """Locate the error at `offset`. `excerpt` becomes that part of the line, with a caret below it."""
        start = text.rfind("\n", 0, offset) + 1
        self.line, self.column = text.count("\n", 0, offset) + 1, offset - start + 1
        before = text[max(start, offset - EXCERPT_RADIUS) : offset]
        after = text[offset : offset + EXCERPT_RADIUS].partition("\n")[0]
        shown = "".join(char if char.isprintable() else " " for char in before + after)
        self.excerpt = f"{shown}\n{' ' * len(before)}^" if shown.strip() else None
        return self

    def as_json(self) -> dict[str, Any]:
        names = ("message", "line", "column", "excerpt", "suggestion")
        return {name: getattr(self, name) for name in names if getattr(self, name) is not None}

    def __str__(self) -> str:
        return f"line {self.line}, column {self.column}: {self.message}" if self.line else self.message


class TooLargeError(InputError):
    """Input beyond one of the limits."""


class ScriptError(InputError):
    """A move of a written run that cannot be made. `line` and `column` are in the script."""

    def __init__(self, reason: str, line: int, column: int, suggestion: dict[str, Any] | None = None) -> None:
        super().__init__(f"Line {line} of the script: {reason}", suggestion=suggestion)
        self.line, self.column = line, column

    def as_json(self) -> dict[str, Any]:
        return super().as_json() | {"option": "script"}

    def __str__(self) -> str:
        return self.message


def quote(value: object) -> str:
    """The user's own text, short and printable enough to stand in a message."""
    # reprlib shortens a deeply nested container, on which str() would overflow the stack.
    whole = reprlib.repr(value) if isinstance(value, list | tuple | dict) else str(value)
    text = printable(whole[:41])
    return f"“{text[:40]}…”" if len(text) > 40 else f"“{text}”"
