"""The main thread's time for a step, paint included: the working tree beside a commit, and on a huge tree."""

import argparse
import json
from collections import defaultdict
from statistics import fmean
from typing import Any

import psutil
from playwright.sync_api import Browser, Page, sync_playwright

import solver
from benchmarks.common import given_files, random_3sat
from solver.teaching.generators import generate
from tests.support.chromium import launch
from tests.support.commands import serving, serving_commit
from tests.support.page import link_to

ROUNDS, STEPS, WARM_UP = 5, 80, 40
PARTS = {
    "script": ["EventDispatch", "FunctionCall", "RunMicrotasks", "FireAnimationFrame", "TimerFire"],
    "style": ["UpdateLayoutTree"],
    "layout": ["Layout"],
    "paint": ["PrePaint", "Paint", "Layerize", "Commit"],
    "other": ["RunTask"],
}
PART_OF = {event: part for part, events in PARTS.items() for event in events}
CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"]
# The timeout after a frame's callback runs once that frame is painted.
PRESS = """async (slider, count) => {
  console.timeStamp("stepping");
  for (let done = 0; done < count; done++) {
    slider.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
  return slider.valueAsNumber;
}"""
Times = dict[str, float]


def open_run(browser: Browser, server: str, formula: str, options: dict[str, Any]) -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
    page.goto(link_to(server, formula, options))
    page.wait_for_selector("body:not(.loading, [data-busy]) [role=status]:not(:empty)", timeout=120_000)
    page.get_by_role("slider", name="Step", exact=True).evaluate(PRESS, WARM_UP)
    return page


def own_times(events: list[dict[str, Any]]) -> Times:
    """Processor time in ms, which other programs do not add to. A layout inside a script counts as layout."""
    stamp = next(event for event in events if event["name"] == "TimeStamp")
    own = [e for e in events if e["name"] in PART_OF and (e["pid"], e["tid"]) == (stamp["pid"], stamp["tid"])]
    times: Times = defaultdict(float)
    around: list[dict[str, Any]] = []
    for event in sorted((e for e in own if "tdur" in e), key=lambda e: (e["ts"], -e["dur"])):
        around = [outer for outer in around if outer["ts"] + outer["dur"] > event["ts"]]
        times[PART_OF[event["name"]]] += event["tdur"] / 1000
        if around:
            times[PART_OF[around[-1]["name"]]] -= event["tdur"] / 1000
        around.append(event)
    return times


def time_steps(browser: Browser, page: Page, start: int) -> Times:
    slider = page.get_by_role("slider", name="Step", exact=True)
    slider.fill(str(start - 2))
    slider.evaluate(PRESS, 2)  # so that the jump is drawn before the trace starts
    browser.start_tracing(page=page, categories=CATEGORIES)
    reached = slider.evaluate(PRESS, STEPS)
    times = own_times(json.loads(browser.stop_tracing())["traceEvents"])
    if reached != start + STEPS:
        raise RuntimeError(f"{STEPS} keys led from step {start} to step {reached}.")
    return {part: times[part] / STEPS for part in PARTS}


def side_by_side(browser: Browser, pages: dict[str, Page]) -> None:
    """Rounds start at the same places of each run, and take turns to go first. Ratios are to the first."""
    rounds: dict[str, list[Times]] = {name: [] for name in pages}
    for index in range(ROUNDS):
        for name in reversed(pages) if index % 2 else pages:
            length = int(pages[name].get_by_role("slider", name="Step", exact=True).get_attribute("max") or 0)
            start = (length - STEPS) * (index + 1) // ROUNDS
            rounds[name].append(time_steps(browser, pages[name], start))
    totals = {name: [sum(times.values()) for times in rounds[name]] for name in pages}
    for name, total in totals.items():
        parts = "".join(f"{fmean(times[part] for times in rounds[name]):8.2f}" for part in PARTS)
        ratio = fmean(total) / fmean(next(iter(totals.values())))
        print(f"{name:34}{parts}{fmean(total):8.2f}{ratio:8.2f}   {min(total):.1f} to {max(total):.1f}")
    print()


def print_memory(browser: Browser, page: Page, name: str) -> None:
    devtools = page.context.new_cdp_session(page)
    devtools.send("HeapProfiler.collectGarbage")
    heap = devtools.send("Runtime.getHeapUsage")["usedSize"]
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    renderers = [psutil.Process(each["id"]) for each in processes if each["type"] == "renderer"]
    memory = max((renderer.memory_full_info() for renderer in renderers), key=lambda each: each.uss)
    print(
        f"{name}: JS heap {heap / 1e6:.0f} MB; renderer {memory.uss / 1e6:.0f} MB of its own, "
        f"{memory.rss / 1e6:.0f} MB with what it shares"
    )


def measure_huge_tree(browser: Browser, server: str, homework: str) -> None:
    formula, options = generate("chain", size=16), {"algorithm": "dpll", "max_steps": 160_000}
    name = f"DPLL, {solver.solve(formula, **options).stats['conflicts']:,} leaves"
    huge = open_run(browser, server, formula, options)
    huge.keyboard.press("End")
    huge.get_by_role("slider", name="Step", exact=True).evaluate(PRESS, 2)
    print_memory(browser, huge, name)  # before any trace, whose buffers would count
    usual = open_run(browser, server, homework, {"algorithm": "dpll"})
    side_by_side(browser, {"DPLL, working tree": usual, name: huge})


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark stepping", description=__doc__)
    parser.add_argument("folder", nargs="?", help="one that holds uuf50-01.cnf; it comes first")
    parser.add_argument("--against", default="562edd3", metavar="COMMIT")
    parser.add_argument("--only", choices=["cdcl", "dpll", "huge"])
    given = parser.parse_args()
    [(title, homework)] = (given_files("uuf50-01.cnf") or {"50 variables": random_3sat(50, 3)}).items()
    print(f"{title + ', ms a step':34}{''.join(f'{each:>8}' for each in [*PARTS, 'all', 'ratio'])}   rounds")
    with (
        serving(SATSTEP_SECONDS="100") as (new, _),
        serving_commit(given.against) as (old, _),
        sync_playwright() as playwright,
    ):
        for case in [given.only] if given.only else ["cdcl", "dpll", "huge"]:
            with launch(playwright) as browser:
                if case == "huge":
                    measure_huge_tree(browser, new, homework)
                    continue
                servers = {f"{case.upper()}, {given.against}": old, f"{case.upper()}, working tree": new}
                pages = {
                    name: open_run(browser, url, homework, {"algorithm": case})
                    for name, url in servers.items()
                }
                side_by_side(browser, pages)


if __name__ == "__main__":
    main()
