"""One browser tab that shows scene after scene, and is resized where a reload would be slower."""

SIZES = {"laptop": (1366, 768), "projector": (1920, 1080), "phone": (390, 844)}
THEMES = ("light", "dark")
BUTTON_OF_PANEL = {
    "Theory": "Theory",
    "Search tree": "Tree",
    "Implication graph": "Graph",
    "Clauses": "Clauses",
}

BEFORE_EACH_LOAD = """
  localStorage.clear();
  sessionStorage.clear();
  window.openRequests = 0;
  const plainFetch = window.fetch;
  window.fetch = (...request) => {
    const reply = plainFetch(...request);
    window.openRequests++;
    reply.then((response) => response.clone().blob()).catch(() => {}).then(() => window.openRequests--);
    return reply;
  };
"""
# A resize takes one frame to be observed, and a view may draw in the frame after that.
SETTLE = """async () => {
  const isWaiting = () => window.openRequests || document.fonts.status === "loading"
    || document.body.matches(".loading, [data-busy]");
  let calmFrames = 0;
  const observer = new MutationObserver(() => { calmFrames = 0; });
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  for (const end = performance.now() + 60000; calmFrames < 3 && performance.now() < end; ) {
    await new Promise(requestAnimationFrame);
    calmFrames = isWaiting() ? 0 : calmFrames + 1;
  }
  observer.disconnect();
  if (calmFrames < 3) throw new Error("The page never comes to rest.");
}"""


class Stage:
    def __init__(self, browser, server):
        self.server, self.errors = server, []
        self.page = browser.new_page(reduced_motion="reduce")
        self.page.set_default_timeout(15_000)
        self.page.add_init_script(BEFORE_EACH_LOAD)
        self.page.on("pageerror", lambda error: self.errors.append(error.stack))
        self._loads = 0

    def play(self, scene, sizes=tuple(SIZES)):
        """Reaches the scene on a laptop, then yields each size while the page shows it at that size."""
        self.errors.clear()
        self._resize("laptop")
        self.set_theme("light")
        scene.reach(self)
        for size in sizes:
            self._resize(size)
            self.settle()
            if scene.panel:
                self._bring_forward(scene.panel)
            if scene.unfold:
                scene.unfold(self)
                self.settle()
            yield size
            if scene.unfold:
                self.page.keyboard.press("Escape")

    def open(self, fragment="", query=""):
        # Another query makes it a new page, where another fragment alone would keep the last scene's state.
        self._loads += 1
        self.page.goto(f"{self.server}?load={self._loads}&{query}{fragment}")
        self.settle()

    def settle(self):
        self.page.evaluate(SETTLE)

    def set_theme(self, theme):
        self.page.emulate_media(color_scheme=theme)

    def button(self, name, exact=True):
        return self.page.get_by_role("button", name=name, exact=exact)

    def click(self, target):
        """Presses a button by its name, or any locator, and takes the pointer away so that nothing is lit."""
        (self.button(target) if isinstance(target, str) else target).first.click()
        self.page.mouse.move(0, 0)
        self.settle()

    def open_menu(self):
        """A narrow header keeps its controls behind one button."""
        menu = self.button("Menu")
        if menu.is_visible() and menu.get_attribute("aria-expanded") != "true":
            self.click(menu)

    def click_in_header(self, target):
        self.open_menu()
        self.click(target)

    def _resize(self, size):
        width, height = SIZES[size]
        if self.page.viewport_size != {"width": width, "height": height}:
            self.page.set_viewport_size({"width": width, "height": height})

    def _bring_forward(self, name):
        """A small window shows one panel at a time."""
        switch = self.page.get_by_role("group", name="Panel")
        if switch.is_visible():
            self.click(switch.get_by_role("button", name=BUTTON_OF_PANEL.get(name, "Details")))
