"""The colours of exported pictures, under the names that the page's style sheets use."""

WHITE = "#ffffff"

# The light colours of static/css/theme.css.
COLOURS = {
    "panel": "#ffffff",
    "ink": "#18202b",
    "muted": "#535e6d",
    "rule": "#d5dae1",
    "line": "#7b8695",
    "shade": "#b0b9c6",
    "other-shade": "#8590a0",
    "hover": "#e9edf2",
    "decision": "#005a9e",
    "decision-fill": "#deedfb",
    "propagation": "#795600",
    "propagation-fill": "#fff4cc",
    "conflict": "#b53000",
    "conflict-fill": "#ffe6dc",
    "learned": "#8e2a82",
    "learned-fill": "#f9ebf7",
    "conflict-side": "#fcf5fb",
    "true": "#006a53",
    "true-fill": "#dcf4ec",
    "false": "#606875",
}
BACKGROUNDS = {name for name in COLOURS if name.endswith(("fill", "side", "panel", "hover"))}


def palette(in_colour: bool) -> dict[str, str]:
    """The colour for each name. In black and white, backgrounds become white and pale lines grey."""
    plain = {name: WHITE if name in BACKGROUNDS else "#000000" for name in COLOURS}
    greys = {"rule": "#cccccc", "shade": "#cccccc", "other-shade": "#aaaaaa", "line": "#777777"}
    return COLOURS if in_colour else plain | greys | {"muted": "#555555"}
