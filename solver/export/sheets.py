"""Lays pictures out with the page's own JavaScript, so that an export looks like the screen."""

import re
from collections.abc import Callable, Sequence
from typing import Any

import msgspec

from ..drawing.sheet import Sheet
from ..drawing.typesetting import NAME
from ..methods.interface import ExportRequest
from ..methods.refutation import refutation
from ..methods.registry import METHODS
from ..runs.run import Run
from ..runs.sentences import COMMON
from .engine import draw_sheets

# The width and height of each panel, in drawing units, unless the request gives them. Each suits a slide.
FRAMES = {"graph": (950, 420), "tree": (950, 560), "theory": (950, 420)}
TREE_BESIDE_THE_GRAPH = (420, 460)
# On a Beamer slide, this much is set in type of 9 points. A tree needs the most room, so it gets all that
# there is; other pictures get less, and larger mathematics.
ON_A_BEAMER_SLIDE = (620, 270)
WITH_A_TREE = {1: [(775, 343)], 2: [(285, 343), (460, 343)]}  # by the number of panels
PDF_SLIDES_HOLD = 1.2  # times as much, each way
FRAME = re.compile(r"([1-9]\d{1,3})x([1-9]\d{1,3})")  # 950x420
SWITCHES = ("folded", "forks", "wholeGraph", "wholeConflict", "conflictAsPair", "edgesReversed")
MOST_STAND_INS_TOLD = 8


def lay_out(
    request: ExportRequest,
    panels: Sequence[str],
    steps: Sequence[int],
    can_set: Callable[[str], bool] | None = None,
) -> list[Sheet]:
    """A sheet for each step. Variables that the format cannot set become v1, v2, …, as a footnote says."""
    stand_ins = _stand_ins(request.run.variables, can_set) if can_set else {}
    view = {name: value for name in SWITCHES if isinstance(value := request.view.get(name), bool)}
    numbers = {name: value for name in ("cut", "proofRoot") if type(value := request.view.get(name)) is int}
    is_a_deck = request.first is not None
    is_beamer = is_a_deck and request.format == "tex"
    frames = [_frame(request, panel, is_alone=len(panels) == 1) for panel in panels]
    if is_a_deck:  # the panels of a screen would make its type too small for a hall
        sizes = WITH_A_TREE[len(panels)] if "tree" in panels else [ON_A_BEAMER_SLIDE]
        scale = 1 if is_beamer else PDF_SLIDES_HOLD
        frames = [{"width": round(scale * width), "height": round(scale * height)} for width, height in sizes]
    fields = {
        "run": _renamed(request.run, stand_ins),
        "sentences": {**COMMON, **METHODS[request.run.options.algorithm].sentences},
        "pictures": panels,
        "frames": frames,
        "steps": list(steps),
        "view": view | numbers,
        "slides": {"title": "" if is_beamer else title_of(request), "isTight": is_beamer}
        if is_a_deck
        else None,
        "footnote": _footnote(stand_ins),
        "proof": refutation(request.run) if "proof" in panels else [],
    }
    return msgspec.json.decode(draw_sheets(msgspec.json.encode(fields).decode()), type=list[Sheet])


def title_of(request: ExportRequest) -> str:
    return request.title or METHODS[request.run.options.algorithm].title


def _frame(request: ExportRequest, panel: str, *, is_alone: bool) -> dict[str, int]:
    usual = TREE_BESIDE_THE_GRAPH if panel == "tree" and not is_alone else FRAMES.get(panel, (0, 0))
    given = FRAME.fullmatch(str(request.view.get(f"{panel}Frame")))
    return dict(zip(("width", "height"), map(int, given.groups()) if given else usual, strict=True))


def _stand_ins(names: list[str], can_set: Callable[[str], bool]) -> dict[str, str]:
    stem = "v"
    while any(re.fullmatch(rf"{stem}\d+", name) for name in names):
        stem += "v"
    awkward = [name for name in names if not name.isascii() and not all(map(can_set, name))]
    return {name: f"{stem}{number}" for number, name in enumerate(awkward, 1)}


def _renamed(run: Run, stand_ins: dict[str, str]) -> Run:
    def renamed(value: Any) -> Any:
        if isinstance(value, list):
            return list(map(renamed, value))
        if isinstance(value, dict):
            return {key: renamed(each) for key, each in value.items()}
        return (
            NAME.sub(lambda name: stand_ins.get(name[0], name[0]), value) if isinstance(value, str) else value
        )

    legend = renamed(run.legend)
    return msgspec.structs.replace(run, variables=renamed(run.variables), legend=legend) if stand_ins else run


def _footnote(stand_ins: dict[str, str]) -> str:
    told = [
        f"{stand_in} is {' '.join(each if each.isascii() else f'U+{ord(each):04X}' for each in name)}"
        for name, stand_in in list(stand_ins.items())[:MOST_STAND_INS_TOLD]
    ]
    rest = ", and so on in alphabetical order" if len(stand_ins) > len(told) else ""
    return f"For names that this format cannot set: {'; '.join(told)}{rest}." if told else ""
