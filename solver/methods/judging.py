"""How a method objects to a written move."""

from typing import Any

# By key, what a lecturer would call each kind of mistake.
MISTAKES = {
    "unreadable": "A line that cannot be read",
    "method": "A move of another method",
    "order": "A move out of turn",
    "assigned": "Assigning a variable twice",
    "no-such-clause": "Naming a clause that is not there",
    "not-unit": "Propagating from a clause that is not unit",
    "sign": "Propagating the wrong sign",
    "not-pure": "Taking a literal for pure",
    "not-false": "A conflict in a clause that is not false",
    "missed-unit": "Deciding while a clause is unit",
    "missed-conflict": "Overlooking a false clause",
    "backtrack": "Flipping the wrong decision",
    "pivot": "Resolving on the wrong literal or reason",
    "two-pivots": "Resolving on two variables at once",
    "resolvent": "A wrong resolvent",
    "not-derived": "Learning a clause that resolution does not give",
    "not-asserting": "Stopping before a UIP",
    "scheme": "Learning the clause of another cut",
    "level": "A wrong level",
    "backjump": "Backjumping to the wrong level",
    "forget": "Forgetting a clause that is needed",
    "given": "A literal with no reason",
    "convention": "Not following the conventions",
    "verdict": "A verdict that has not been shown",
    "unfinished": "Unfinished work",
}


class IllegalMoveError(Exception):
    def __init__(self, mistake: str, reason: str, suggestion: dict[str, Any] | None = None) -> None:
        super().__init__(reason)
        self.mistake = mistake  # a key of MISTAKES
        self.reason = reason
        self.suggestion = suggestion  # options under which the move would exist
