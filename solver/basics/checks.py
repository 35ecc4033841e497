"""Checks of a single input value. Each returns it, or raises an InputError that says what is allowed."""

import re
from collections.abc import Collection

from .errors import InputError, quote


def one_of(name: str, value: object, allowed: Collection[str]) -> str:
    if isinstance(value, str) and value in allowed:
        return value
    raise InputError(f"{quote(value)} is not a value of {name}. Use one of: {', '.join(allowed)}.")


def whole_number(name: str, value: object, low: int, high: int) -> int:
    if type(value) is int and low <= value <= high:
        return value
    raise InputError(f"{name} must be a whole number from {low:,} to {high:,}, not {quote(value)}.")


def public_address(address: str) -> str:
    """The URL at which students reach the page, ending in / or .html. An empty address stays empty."""
    if address and not re.fullmatch(r"https?://[^\s/?#\"'<>]+(?:/[^\s?#\"'<>]*)?", address):
        raise InputError(
            f"The public address must be like https://example.org/satstep/, not {quote(address)}."
        )
    return address if not address or address.endswith(("/", ".html")) else f"{address}/"
