"""The kinds of token. Each is one character, so that the kinds of a text's tokens make a string."""

from enum import StrEnum


class Kind(StrEnum):
    """A bracket has no member here: its kind is the bracket itself, such as "("."""

    NAME, NUMBER, TRUE, FALSE, EMPTY_SET = "n", "d", "T", "F", "0"
    NOT, PRIME, AND, OR, XOR, IMPLIES, IFF = "~", "'", "&", "|", "x", ">", "e"
    CALL = "f"  # a connective before its operands, as in And(a, b)
    TURNSTILE, COMMA, NEWLINE = "t", ",", "\n"
    BINARY, CONSTANT = AND + OR + XOR + IMPLIES + IFF, TRUE + FALSE + EMPTY_SET  # sets, to test with `in`

    # The grammar refuses these. FOREIGN is a connective of another logic, such as ∀.
    BAD_NAME, FOREIGN, JUNK = "m", "?", "!"
    COLON, EQUALS, STOP, BULLET, BAR, THEREFORE = ":", "=", ".", "b", "_", "h"

    # The roles that the search in prose gives to tokens. The grammar never meets them.
    WORD, LABEL = "W", "L"
    WRAPPER = "o"  # a call round the whole formula, as in dpll(…)
    DOUBTFUL, DOUBTFUL_GROUP = "u", "U"  # a long name that may be a word; brackets that hold one
    SPELT, SPELT_NOT, SPELT_CONSTANT, DASH = "a", "N", "K", "-"  # may be prose: "and", "not", "true", a dash
    GROUP, INSIDE = "<", "g"  # the opening bracket of a part that is surely formula; what brackets hold
    CARRIED = ";"  # a line end in the middle of a formula


CLOSER = {"(": ")", "[": "]", "{": "}"}
