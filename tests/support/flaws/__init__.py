"""Runs the scripts of this folder in a page. They know nothing of how it was laid out."""

import re
from pathlib import Path
from typing import NamedTuple

# The page's policy lets it import nothing, so the modules go in as one function, the shared ones first.
FILES = sorted(Path(__file__).parent.glob("*.js"), key=lambda path: (path.stem != "boxes", path.stem))
SOURCE = "\n".join(
    re.sub(r"^import [^;]+;|^export ", "", path.read_text(encoding="utf-8"), flags=re.MULTILINE)
    for path in FILES
)
EXAMPLES_SHOWN = 3


class Flaw(NamedTuple):
    kind: str  # clipped, overlapping, covered, small, broken or unseen
    element: str
    text: str
    detail: str


def all_flaws(page):
    return _found(page, "allFlaws")


def flaws_of_colour(page):
    """All that another theme can change."""
    return _found(page, "flawsOfColour")


def _found(page, function):
    return [Flaw(**each) for each in page.evaluate(f"() => {{ {SOURCE}\nreturn {function}(); }}")]


def described(flaws):
    """A line for each fault, since one rule often spoils hundreds of texts in the same way."""
    texts = {}
    for kind, element, text, detail in dict.fromkeys(flaws):
        texts.setdefault((kind, element, detail), []).append(f"“{text}”")
    for (kind, element, detail), same in texts.items():
        more = f" and {len(same) - EXAMPLES_SHOWN} more" * (len(same) > EXAMPLES_SHOWN)
        yield f"{kind}: {', '.join(same[:EXAMPLES_SHOWN])}{more} in {element}, {detail}"
