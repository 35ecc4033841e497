"""How each kind of node and edge looks in DOT. Kinds differ in outline too, for black and white."""

from typing import NamedTuple

from .colours import COLOURS, WHITE

INK, GREY = COLOURS["ink"], COLOURS["false"]
LEARNED = COLOURS["learned"]


class Look(NamedTuple):
    stroke: str
    fill: str = WHITE
    width: float = 1
    line: str = "solid"  # "solid", "dashed", "dotted" or "none"
    is_round: bool = True

    def printed(self, in_colour: bool) -> "Look":
        return self if in_colour else self._replace(stroke="#000000", fill=WHITE)


NODES = {
    "decide": Look(COLOURS["decision"], COLOURS["decision-fill"], 2, is_round=False),
    "backtrack": Look(COLOURS["decision"], WHITE, 1.5, "dashed", is_round=False),
    "propagate": Look(COLOURS["propagation"], COLOURS["propagation-fill"]),
    "pure": Look(COLOURS["true"], WHITE, 1.5, "dotted"),
    "learned": Look(LEARNED, COLOURS["learned-fill"], 2),
    "conflict": Look(COLOURS["conflict"], COLOURS["conflict-fill"], 2),
    "model": Look(COLOURS["true"], COLOURS["true-fill"], 2),
    "given": Look(GREY, COLOURS["hover"], is_round=False),
    "plain": Look(GREY),
    "folded": Look(GREY, COLOURS["hover"], 1, "dashed"),
    "untried": Look(GREY, line="none"),
}
EDGES = {
    "plain": Look(GREY),
    "path": Look(INK, width=2.5),
    "untried": Look(GREY, line="dotted"),
    "backjump": Look(LEARNED, width=1.4, line="dashed"),
    "cut": Look(LEARNED, width=2.2),
}
CUT = Look(LEARNED, COLOURS["conflict-side"], 1.8, "dashed")
