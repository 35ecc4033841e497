"""Lists and counts in words, for messages."""

from collections.abc import Sequence
from decimal import Decimal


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


def digits_of(number: int) -> str:
    """`str` refuses over 4,300 digits, and a count of models can have 6,000."""
    return f"{Decimal(number):f}"


def in_words(count: int, noun: str) -> str:
    """As `plural`, but a huge count is rounded: "about 1.27 × 10^30 models"."""
    if count < 10**21:
        return plural(count, noun)
    return f"about {f'{Decimal(count):.2e}'.replace('e+', ' × 10^')} {noun}s"
