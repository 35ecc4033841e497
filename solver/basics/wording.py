"""Lists and counts in words, for messages."""

from collections.abc import Sequence


def listing(items: Sequence[str], most: int | None = None) -> str:
    """`a, b and c`; past `most` items, `a, b and 7 more`."""
    if most is not None and len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1:,} more"]
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def printable(text: str) -> str:
    """So that a user's text cannot steer a terminal."""
    return "".join(char if char.isprintable() else "\ufffd" for char in text)
