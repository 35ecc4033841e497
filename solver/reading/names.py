"""Variable names: one spelling for each, and their natural order."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable

from .source import INVISIBLE

SUBSCRIPTS = "₀-₉ₐ-ₜᵢ-ᵪⱼ"
IDEOGRAPHS = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"  # scripts that put no space beside a formula
SHORT = re.compile(rf"[^\W\d_{IDEOGRAPHS}]\d*(?:_\w+)?")  # p, x12, x_max: names that cannot be words
LETTER = r"[^\W\d_]\d*"  # p, x12
OVERBARS = "\u0304\u0305"
# Greek and Cyrillic letters that are drawn like Latin ones.
TWINS = str.maketrans("аеорсхуіАВЕКМНОРСТХΑΒΕΖΗΙΚΜΝΟΡΤΧο", "aeopcxyiABEKMHOPCTXABEZHIKMNOPTXo")


def canonical(spelling: str) -> str:
    """`x_1`, `x_{1}`, `x₁` and `𝑥1` are all `x1`; `x_{1,2}` is `x1_2`."""
    if spelling.isascii() and spelling.isalnum():
        return spelling
    # In turn: x₁ becomes x_₁; then x_1, in plain characters and without brackets; then x1.
    name = re.sub(f"(?<![_{SUBSCRIPTS}])(?=[{SUBSCRIPTS}])", "_", spelling.replace(INVISIBLE, ""))
    name = re.sub(r"[{}()\\\s]", "", unicodedata.normalize("NFKC", name))
    return re.sub(r"(?<=[^\W\d_])_(?=\d)", "", re.sub("[_,]+", "_", name))


def products_among(names: Iterable[str]) -> dict[str, list[str]]:
    """The names that could be products, each with its factors: {"ab2": ["a", "b2"]}."""
    factors = {name: re.findall(LETTER, name) for name in names}
    return {name: parts for name, parts in factors.items() if len(parts) > 1 and "".join(parts) == name}


def natural_order(name: str) -> tuple[list[str | int], str]:
    """A sort key that puts x2 before x10."""
    parts = re.split(r"(\d+)", name.casefold())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)], name


def confusable(names: Iterable[str]) -> list[str]:
    """The first group of names that differ only in case or alphabet; empty if there is none."""
    groups = defaultdict(list)
    for name in names:
        groups[name.translate(TWINS).casefold()].append(name)
    return next((group for group in groups.values() if len(group) > 1), [])


def numbered(count: int) -> list[str]:
    return [f"x{number}" for number in range(1, count + 1)]


def is_in_alphabetical_order(name: str) -> bool:
    """True of abd and not of bad. The factors of a product are usually written in order."""
    letters = re.findall(LETTER, name)
    return letters == sorted(set(letters))


def is_wordlike(name: str) -> bool:
    """True of rain, Rain and RAIN, and not of is_wet, p12 or hasCar."""
    return name.isalpha() and name in (name.lower(), name.upper(), name.title())


def is_a_long_word(name: str) -> bool:
    """Whether the name is too long for a variable, like "satisfiable", or is in a script without case."""
    return is_wordlike(name) and (len(name) > 8 or name.lower() == name.upper())


class NamingStyle:
    """How the long names of a formula are spelt."""

    def __init__(self, names: Iterable[str]) -> None:
        long = [name for name in names if not SHORT.fullmatch(name)]
        self.styles, self.longest = set(map(style, long)), max(map(len, long), default=0)

    def fits(self, names: Iterable[str]) -> bool:
        """Whether each wordlike name has the case of one of the formula's names, and is not far longer."""
        words = filter(is_wordlike, names)
        return all(style(word) in self.styles and len(word) <= max(8, 2 * self.longest) for word in words)


def style(name: str) -> tuple[bool, ...]:
    """The same for rain and wet, for Rain and Wet, for RAIN and WET, and in a script without case."""
    return name.islower(), name.isupper(), name[:1].isupper(), name.lower() == name.upper()
