"""The page as a user meets it: by roles and names."""

import base64
import contextlib
import json
import re
import zlib
from urllib.parse import urlsplit

from playwright.sync_api import expect

expect.set_options(timeout=20_000)
PANELS = ("Search tree", "Implication graph", "Clauses", "Trail")
OVERLAPS = """svg => {
  const boxes = [...svg.querySelectorAll("text")]
    .map((text) => [text.textContent, text.getBoundingClientRect()]);
  const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
    && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.3 * Math.min(a.height, b.height);
  return boxes.flatMap(([name, a], i) =>
    boxes.slice(0, i).filter(([, b]) => meet(a, b)).map(([other]) => [name, other]));
}"""
WATCH_FOR_WORK = """() => {
  window.hasWorked = false;
  new MutationObserver((_, observer) => {
    window.hasWorked = true;
    observer.disconnect();
  }).observe(document.body, { attributeFilter: ["data-busy"] });
}"""


class Satstep:
    def __init__(self, page, url, watches_the_example=True):
        self.page, self.problems = page, []
        origin = urlsplit(url)[:2]
        page.on("pageerror", lambda error: self.problems.append(error.stack))
        page.on("console", self._log)
        page.on("request", lambda request: self._check_origin(request.url, origin))
        page.goto(url)
        self.slider = page.get_by_role("slider", name="Step", exact=True)
        self.formula = page.get_by_role("textbox", name="Formula")
        self.narration = page.get_by_role("status")
        expect(page.locator("body")).not_to_have_class(re.compile("loading"), timeout=120_000)
        if (
            watches_the_example
            and not urlsplit(url).fragment
            and "arriving" in page.locator("body").get_attribute("class")
        ):
            self.button("Watch a short example", exact=False).click()
            expect(page.locator("#narration")).not_to_be_empty()

    def _log(self, message):
        # The browser itself logs each refusal that a test asks for.
        if message.type == "error" and not re.search(r"status of (400|413|503)|ERR_CONNECTION", message.text):
            self.problems.append(message.text)

    def _check_origin(self, url, origin):
        if urlsplit(url)[:2] != origin and not url.startswith(("blob:", "data:")):
            self.problems.append(f"request to {url}")

    def region(self, name):
        return self.page.get_by_role("region", name=name, exact=True)

    def button(self, name, exact=True):
        return self.page.get_by_role("button", name=name, exact=exact)

    @contextlib.contextmanager
    def new_run(self):
        """Waits for what the block asks of the solver, whether that is on a server or in the page."""
        self.page.evaluate(WATCH_FOR_WORK)
        yield
        self.page.wait_for_function(
            "() => window.hasWorked && !('busy' in document.body.dataset)", timeout=120_000
        )

    def run(self, text, algorithm=None):
        self.formula.fill(text)
        with self.new_run():
            self.button(algorithm or "Run").click()

    def example(self, name):
        self.button("Examples").click()
        with self.new_run():
            self.button(name, exact=False).first.click()

    def generate(self, name, **parameters):
        self.button("Examples").click()
        form = self.page.get_by_role("form", name=name)
        for label, value in parameters.items():
            form.get_by_label(label).fill(str(value))
        with self.new_run():
            form.get_by_role("button").click()

    def start_as(self, student):
        self.page.get_by_label("Your student id").fill(student)
        self.button("Start").click()
        expect(self.button("Make the move")).to_be_visible(timeout=120_000)

    def type_move(self, text):
        self.page.get_by_role("textbox", name="Move", exact=True).fill(text)
        with self.new_run():
            self.button("Make the move").click()

    def saved(self, label):
        with self.page.expect_download() as download:
            self.button(label).click()
        return download.value.path().read_bytes()

    def tab(self, name):
        self.page.get_by_role("tab", name=name).click()
        return self.page.get_by_role("tabpanel")

    def show(self, panel):
        """A phone has one panel in view at a time."""
        if (switch := self.page.get_by_role("group", name="Panel")).is_visible():
            switch.get_by_role("button", name=panel).click()
            self.next_frames()

    def open_menu(self):
        if self.button("Menu").is_visible():
            self.button("Menu").click()

    def next_frames(self):
        self.page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def go(self, step):
        self.slider.fill(str(step))

    @property
    def step(self):
        return int(self.slider.input_value())

    @property
    def length(self):
        return int(self.slider.get_attribute("max"))

    def address(self, holds):
        """The address, once its snapshot passes the test. It follows the page after a pause."""
        for _ in range(400):
            address = self.page.evaluate("history.state ? `#${history.state}` : location.href")
            if (snapshot := snapshot_in(address)) and holds(snapshot):
                return self.page.evaluate("location.href")
            self.page.wait_for_timeout(50)
        raise AssertionError(f"The address stays at {snapshot}")

    def values(self, region, selector, attribute):
        script = "(elements, name) => elements.map((element) => element.getAttribute(name))"
        return self.region(region).locator(selector).evaluate_all(script, attribute)

    def literals(self, region, selector="[data-literal]"):
        return [int(value) for value in self.values(region, selector, "data-literal")]

    def snapshot(self):
        """Everything on show, once the open tab has what it fetches, with attributes in a fixed order."""
        expect(self.page.locator("#tab-panel")).not_to_contain_text("Working…")
        return self.page.evaluate("""() => {
          const describe = (node) => node.data ?? (node.checkVisibility() ? [node.tagName,
            [...node.attributes].map((a) => `${a.name}=${a.value}`)
              .filter((a) => !/^(style|class|data-lit)=$/.test(a)).sort(),
            [...node.childNodes].map(describe)] : null);
          return JSON.stringify([...document.querySelectorAll("main, #trail, #narration")].map(describe));
        }""")

    def overlaps(self):
        drawings = self.page.locator("svg.drawing:visible").all()
        return [pair for drawing in drawings for pair in drawing.evaluate(OVERLAPS)]

    def assert_steps_both_ways(self):
        self.slider.focus()
        self.page.mouse.move(0, 0)
        self.press("Home")
        forward = [self.snapshot()]
        for _ in range(self.length):
            self.press("ArrowRight")
            forward.append(self.snapshot())
        assert len(set(forward)) == self.length + 1
        for shown in reversed(forward):
            assert self.snapshot() == shown
            self.press("ArrowLeft")


def as_file(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def snapshot_in(address):
    if link := re.search(r"#1\.([\w-]+)\.(\d+)$", address):
        return json.loads(zlib.decompress(base64.urlsafe_b64decode(link[1] + "=="))) | {"step": int(link[2])}
    return None


def packed(content):
    return base64.urlsafe_b64encode(zlib.compress(json.dumps(content).encode())).decode().rstrip("=")


def link_to(server, formula, options=None, step=0, **view):
    """Written from the documented format, and not by the page."""
    snapshot = {"formula": formula, "options": options or {}, "view": view}
    return f"{server}#1.{packed(snapshot)}.{step}"
