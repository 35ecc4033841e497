/** Presenting: full screen and large type, the choice of panels, and the theme. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, patch } from "../../dom/dom.js";
import { closeMenus, focusTimeline } from "../../dom/menus.js";
import { keep, recall } from "../../dom/storage.js";
import { button, oneOf, toggle } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";

const PANELS = { clauses: "Clauses", tree: "Search tree", graph: "Implication graph", details: "Tabs", trail: "Trail" };
const THEMES = { auto: "System", light: "Light", dark: "Dark" };
const CONTROLS_LINGER = 2000;
const THEME_KEY = "satstep.theme";

/** @type {Mount} */
export function mountPresent({ store }) {
  const root = document.documentElement;
  const present = (/** @type {boolean} */ presenting) => {
    closeMenus();
    store.setView({ presenting });
    focusTimeline();
    // Where full screen is refused, as in some frames, the large type alone is still of use.
    if (presenting) root.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  };
  const setTheme = (/** @type {string} */ theme) => {
    root.dataset.theme = theme;
    keep("localStorage", THEME_KEY, theme);
    drawSheet();
  };

  function drawSheet() {
    const { presenting, leftOut } = store.state.view;
    const others = (/** @type {string} */ id) => leftOut.split(" ").filter((each) => each && each !== id);
    patch(byId("present"), [
      button(presenting ? "Stop presenting" : "Start presenting", () => present(!presenting), { class: "primary" }),
      h("h2", null, "Panels when presenting"),
      Object.entries(PANELS).map(([id, name]) =>
        toggle(name, !leftOut.split(" ").includes(id), (isShown) =>
          store.setView({ leftOut: [...others(id), ...(isShown ? [] : [id])].join(" ") }),
        ),
      ),
      h("h2", null, "Theme"),
      oneOf("Theme", THEMES, root.dataset.theme ?? "auto", setTheme),
    ]);
  }

  store.watch(["view", "replay"], ({ view }) => {
    root.classList.toggle("presenting", view.presenting);
    drawSheet();
  });
  document.addEventListener(
    "fullscreenchange",
    () => document.fullscreenElement || store.setView({ presenting: false }),
  );
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || event.defaultPrevented || document.querySelector("dialog[open]")) return;
    if (store.state.view.maximised) store.setView({ maximised: "" });
    else if (store.state.view.presenting) present(false);
  });
  // While presenting, the controls show only for a moment after the pointer or the Tab key has been used.
  let timer = 0;
  for (const type of ["pointermove", "pointerdown", "keyup"]) {
    document.addEventListener(type, (event) => {
      if (!store.state.view.presenting || (event instanceof KeyboardEvent && event.key !== "Tab")) return;
      root.classList.add("pointing");
      clearTimeout(timer);
      timer = setTimeout(() => root.classList.remove("pointing"), CONTROLS_LINGER);
    });
  }
  const stored = recall("localStorage", THEME_KEY);
  root.dataset.theme = stored in THEMES ? stored : "auto";
}
