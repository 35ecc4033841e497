"""Makes the manual's pictures from the product. Run it as `.venv/bin/python -m scripts.pictures`."""

import io

from PIL import Image
from playwright.sync_api import sync_playwright

from tests.gallery.paper import slide
from tests.support.chromium import launch
from tests.support.commands import ROOT, serving
from tests.support.scenes import LECTURE, SCENES, link
from tests.support.stage import Stage

STILLS = {
    "page": "cdcl-learn",
    "tableau": "method-tableau",
    "board": "board-map",
    "theory": "theory-row",
    "by-hand": "hand-cdcl",
}
STEPS = 17
MILLISECONDS = {"usual": 900, "last": 3000}


def photograph(stage: Stage) -> Image.Image:
    stage.settle()
    return (
        Image.open(io.BytesIO(stage.page.screenshot())).convert("RGB").quantize(128, dither=Image.Dither.NONE)
    )


def main() -> None:
    with serving() as (server, _), sync_playwright() as playwright:
        stage, frames = Stage(launch(playwright), server), []
        link(LECTURE)(stage)
        for _ in range(STEPS):
            stage.page.keyboard.press("ArrowRight")
            frames.append(photograph(stage))
        durations = [MILLISECONDS["usual"]] * (STEPS - 1) + [MILLISECONDS["last"]]
        frames[0].save(
            ROOT / "docs/run.gif", save_all=True, append_images=frames[1:], duration=durations, loop=0
        )
        for name, scene in STILLS.items():
            for _ in stage.play(SCENES[scene], ["laptop"]):
                photograph(stage).save(ROOT / f"docs/{name}.png", optimize=True)
    slide(LECTURE, "both", 12, "tex", width=1000).quantize(64).save(ROOT / "docs/slide.png", optimize=True)


if __name__ == "__main__":
    main()
