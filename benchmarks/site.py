"""The static site on loopback: its bytes, and the time to the first picture and the first new run."""

import gzip
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from solver.basics.folders import fill
from solver.site.build import Site
from tests.support.chromium import launch
from tests.support.commands import files_of_commit, plain_web_space

RELEASE, ROUNDS = "562edd3", 9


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


def visits(browser: Browser, url: str) -> list[float]:
    """The first picture and the first new run of a cold visit, and then those of a warm one."""
    times, context = [], browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(120_000)
    for _ in ("cold", "warm"):
        page, start = context.new_page(), time.perf_counter()
        page.goto(url)
        page.get_by_text("Watch a short example").click()
        page.get_by_text("The solver looks for values").wait_for()
        times.append(time.perf_counter() - start)
        page.get_by_role("textbox", name="Formula").fill("a | b | c")
        page.keyboard.press("Control+Enter")
        while not page.get_by_text("1 clause over 3 variables").count():  # `wait_for` looks too seldom
            page.wait_for_timeout(25)
        times.append(time.perf_counter() - start)
        while not page.evaluate("Boolean(navigator.serviceWorker.controller)"):
            page.wait_for_timeout(200)
        page.close()
    context.close()
    return times


def main() -> None:
    files = Site("", print).files
    sizes(files)
    with (
        tempfile.TemporaryDirectory() as folder,
        files_of_commit(RELEASE) as old,
        sync_playwright() as playwright,
    ):
        fill(Path(folder, "new"), files)
        subprocess.run([sys.executable, "app.py", "site", Path(folder, "old")], cwd=old, check=True)
        browser = launch(playwright)
        with plain_web_space(folder) as url:
            rounds = [[visits(browser, f"{url}{site}/") for site in ("new", "old")] for _ in range(ROUNDS)]
    now, then = ([median(each) for each in zip(*site, strict=True)] for site in zip(*rounds, strict=True))
    names = (f"{visit}, {what}" for visit in ("cold", "warm") for what in ("first picture", "first new run"))
    for name, ours, theirs in zip(names, now, then, strict=True):
        print(f"{name:22}{ours:5.2f} s, and {theirs:.2f} s at {RELEASE}: {ours / theirs:.2f}")


if __name__ == "__main__":
    main()
