"""Drops the literals that only repeat the trail, as the first two do in "a=1, b=1, c=0" or "a, b -> c"."""

import itertools

from .move import Move

ASSIGNING = ("assign", "imply", "decide", "given", "propagate", "pure")
UNDOING = ("backtrack", "backjump")


class StatedTrail:
    """The trail as far as the text shows it."""

    def __init__(self, moves: list[Move]) -> None:
        """`moves` is the reader's growing list. We catch up with it only when asked, so logs cost nothing."""
        self._moves, self._seen = moves, 0
        self._stated: dict[int, Move] = {}  # by variable, in the trail's order; its end may have been undone
        self._standing: set[int] = set()  # the literals stated since anything was last undone

    def stands(self, literal: int) -> bool:
        self._catch_up()
        return literal in self._standing

    def asserted_by(self, move: Move) -> Move | None:
        """Right after a backjump, "¬b (learned)" is the literal that the learned clause forces."""
        match (
            [each.kind for each in self._moves[-1:]],
            [each.clauses[-1:] for each in self._moves[-2:-1]],
            move.clauses,
        ):
            case ["backjump"], [(tuple(learned),)], ((literal,),) if literal in learned:
                return Move("imply", move.line, move.column, literal)
        return None

    def new_in(self, row: list[Move], *, is_a_state: bool) -> list[Move]:
        self._catch_up()
        if row and row[0].kind in UNDOING:  # "backjump a b ¬c", "undo b and a"
            return [move for move in row[:-1] if abs(move.literal or 0) not in self._stated] + row[-1:]
        same = len(list(itertools.takewhile(bool, map(_is_the_same, self._stated.values(), row))))
        if is_a_state:
            self._standing.clear()
        rest = list(
            itertools.dropwhile(lambda move: move.literal in self._standing and not move.clauses, row[same:])
        )
        if is_a_state or (same and rest and len(rest) == len(row) - same):  # it is the whole trail
            self._stated = dict(itertools.islice(self._stated.items(), same))
        return rest

    def _catch_up(self) -> None:
        for move in self._moves[self._seen :]:
            variable = abs(move.literal or 0)
            if move.kind not in ASSIGNING or -(move.literal or 0) in self._standing:
                self._standing.clear()
            if move.kind == "restart":
                forced = itertools.takewhile(
                    lambda each: each[1].kind in ("imply", "propagate"), self._stated.items()
                )
                self._stated = dict(forced)
            if move.literal and move.kind in (*ASSIGNING, *UNDOING):
                while variable in self._stated:
                    self._stated.popitem()
                    self._standing.clear()
                self._stated[variable] = move
                self._standing |= {move.literal} if move.kind in ASSIGNING else set()
        self._seen = len(self._moves)


def _is_the_same(old: Move, new: Move) -> bool:
    return old.literal == new.literal and {old.kind, new.kind} != {"decide", "imply"}
