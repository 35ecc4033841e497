"""The page in Chromium at 1366×768, with the default views. A step's time includes style and layout."""

from typing import Any

from playwright.sync_api import Page, sync_playwright

from benchmarks.common import given_files, long_run, percentile, random_3sat
from solver.page.boot import boot_data
from solver.teaching.generators import generate
from tests.support.chromium import launch
from tests.support.commands import serving
from tests.support.page import link_to

OPEN = """async (text) => {
  const drawn = async (target, what) => {
    await new Promise((resolve) => new MutationObserver(resolve).observe(target, what));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
  };
  document.getElementById("formula").value = text;
  const start = performance.now();
  document.getElementById("editor").requestSubmit();
  const first = drawn(document.getElementById("step-count"), { childList: true });
  const whole = drawn(document.body, { attributeFilter: ["data-busy"] });
  return [await first, await whole, Number(document.getElementById("slider").max)];
}"""
HOLD_A_KEY = """async () => {
  const slider = document.getElementById("slider");
  slider.value = Math.floor(slider.max / 3);
  slider.dispatchEvent(new Event("input"));
  const key = { key: "ArrowRight", bubbles: true, repeat: true };
  const press = () => slider.dispatchEvent(new KeyboardEvent("keydown", key));
  const frame = () => new Promise(requestAnimationFrame);
  await frame();
  const [start, repeating] = [await frame(), setInterval(press, 33)];
  let [now, frames] = [start, 0];
  for (; now < start + 2000; frames++) now = await frame();
  clearInterval(repeating);
  return Math.max(0, 1 - frames / ((now - start) * 0.06));
}"""
MOVE = """async () => {
  const slider = document.getElementById("slider");
  const timed = async (action) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    action();
    await null; // the work that views put off until all have drawn
    document.body.getBoundingClientRect();
    return performance.now() - start;
  };
  const times = { steps: [], jumps: [] };
  for (let place = 0; place < 15; place++) {
    times.jumps.push(await timed(() => {
      slider.value = Math.floor(((place * 7) % 15) / 15 * slider.max);
      slider.dispatchEvent(new Event("input"));
    }));
    for (let count = 0; count < 30; count++) {
      const key = count < 20 ? "ArrowRight" : "ArrowLeft";
      const press = new KeyboardEvent("keydown", { key, bubbles: true });
      const [from, time] = [slider.value, await timed(() => slider.dispatchEvent(press))];
      if (slider.value !== from) times.steps.push(time);
    }
  }
  return times;
}"""


def measure(page: Page, name: str, text: str, slowed: int) -> None:
    devtools = page.context.new_cdp_session(page)
    devtools.send("Emulation.setCPUThrottlingRate", {"rate": slowed})
    first, whole, steps = page.evaluate(OPEN, text)
    times: dict[str, Any] = page.evaluate(MOVE)
    dropped = page.evaluate(HOLD_A_KEY)
    devtools.send("HeapProfiler.collectGarbage")
    heap = devtools.send("Runtime.getHeapUsage")["usedSize"] / 1e6
    print(
        f"{name + ', 4× slower' * (slowed > 1):28}{steps:10,}{first:8.0f}{whole:8.0f}"
        f"{percentile(times['steps'], 0.5):8.1f}{percentile(times['steps']):7.1f}"
        f"{max(times['jumps']):7.0f}{dropped:9.0%}{heap:6.0f}"
    )


def main() -> None:
    lecture = next(each["formula"] for each in boot_data()["examples"] if "not the decision" in each["name"])
    homework = given_files("uuf50-01.cnf") or {"50 variables": random_3sat(50, 3)}
    small = {"lecture example": lecture, **homework}
    cases = [
        *((name, text, 200_000, 1) for name, text in small.items()),
        ("pigeonhole 9", generate("pigeonhole", size=9), 200_000, 1),
        ("250 variables", long_run(), 1_000_000, 1),
        *((name, text, 200_000, 4) for name, text in small.items()),
    ]
    print(f"{'':38}{'ms to picture':>16}{'ms a step':>15}{'jump':>7}{'frames':>9}{'heap':>6}")
    print(
        f"{'':28}{'steps':>10}{'first':>8}{'whole':>8}{'median':>8}{'95th':>7}{'worst':>7}{'dropped':>9}{'MB':>6}"
    )
    with serving(SATSTEP_SECONDS="100") as (url, _), sync_playwright() as playwright:
        browser = launch(playwright)
        for name, text, most, slowed in cases:
            page = browser.new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
            options = {"max_steps": most} | ({"preset": "modern"} if most > 200_000 else {})
            page.goto(link_to(url, "#" * 9000 + f"\n{name[0]}", options))  # long enough to start a worker
            page.get_by_text("The solver looks for values").wait_for()
            measure(page, name, text, slowed)
            page.close()


if __name__ == "__main__":
    main()
