"""The static site on loopback: its bytes, and the time to the first picture and the first new run."""

import gzip
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from solver.basics.folders import fill
from solver.site.build import Site
from tests.support.chromium import launch
from tests.support.commands import plain_web_space


def sizes(files: dict[str, bytes]) -> None:
    groups = {
        "the page": ("index.html", "assets/satstep"),
        "Python and the solver": ("assets/py", "assets/solver", "assets/worker"),
        "on first use, or for offline": ("assets/exports", "assets/png", "assets/graphs", "assets/example"),
    }
    for name, starts in groups.items():
        contents = [content for path, content in files.items() if path.startswith(starts)]
        plain, packed = sum(map(len, contents)), sum(len(gzip.compress(each, 6)) for each in contents)
        print(f"{name:30}{plain / 1e6:6.2f} MB, or {packed / 1e6:.2f} MB from a host that compresses")


def main() -> None:
    files = Site("", print).files
    sizes(files)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        fill(Path(folder), files)
        context = launch(playwright).new_context(viewport={"width": 1366, "height": 768})
        context.set_default_timeout(120_000)
        with plain_web_space(folder) as url:
            for visit in ("cold", "warm"):
                page, start = context.new_page(), time.perf_counter()
                page.goto(url)
                page.get_by_text("Watch a short example").click()
                page.get_by_text("The solver looks for values").wait_for()
                picture = time.perf_counter() - start
                page.get_by_role("textbox", name="Formula").fill("a | b | c")
                page.keyboard.press("Control+Enter")
                page.get_by_text("1 clause over 3 variables").wait_for()
                solved = time.perf_counter() - start
                print(f"{visit}: first picture {picture:.2f} s, first new run {solved:.2f} s")
                while not page.evaluate("Boolean(navigator.serviceWorker.controller)"):
                    page.wait_for_timeout(200)
                page.close()


if __name__ == "__main__":
    main()
