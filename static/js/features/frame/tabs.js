/** The tabs under the graph. Only the open one is drawn. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Mount } from "../../parts/app.js" */
import { byId, patch, setIfChanged } from "../../dom/dom.js";
import { reveal } from "../../dom/fitting.js";
import { afterDrawing } from "../../dom/frames.js";
import { Viewport } from "../../dom/viewport.js";
import { button } from "../../dom/widgets.js";
import { rememberLast } from "../../lib/numbers.js";
import { h } from "../../lib/vnode.js";
import { watchInView } from "../../parts/drawing.js";

/** @type {Mount} */
export function mountTabs(app) {
  const { store } = app;
  const panel = byId("tab-panel");
  const stage = byId("stage");
  const viewportIn = rememberLast(
    (/** @type {HTMLElement} */ host, /** @type {string} */ name) =>
      new Viewport(host, name, { open: (fold) => app.tabs().get(name)?.open?.(fold, store) }),
  );
  let isPicked = false;
  const pick = (/** @type {string} */ tab) => {
    isPicked = true;
    store.setView({ tab });
  };
  const drawList = rememberLast((/** @type {string} */ _names, /** @type {string} */ open) =>
    patch(
      byId("tabs"),
      [...app.tabs()].map(([tab, { name }]) =>
        button(name, () => pick(tab), {
          role: "tab",
          id: `tab-${tab}`,
          "aria-selected": tab === open,
          "aria-controls": panel.id,
        }),
      ),
    ),
  );
  const drawContent = rememberLast((/** @type {string} */ open, /** @type {Child} */ content) => {
    patch(panel, h("div", { key: open, class: `tab ${open}` }, content));
    afterDrawing(panel, follow);
  });
  const follow = () => reveal(panel, [...panel.querySelectorAll(".follow")].at(-1) ?? null);
  new ResizeObserver(follow).observe(panel);
  store.watch(["replay", "step"], () => {
    isPicked = false;
  });
  watchInView(
    store,
    byId("details"),
    ["replay", "step", "view", "arrivals", "probe", "movesDraft", "isCompact"],
    (state) => {
      const { replay, view } = state;
      if (!replay) return;
      const tabs = app.tabs();
      const endingTab = !isPicked && app.ending()?.id;
      const [firstTab] = tabs.keys();
      const open = endingTab || (tabs.has(view.tab) ? view.tab : firstTab);
      const shown = tabs.get(open);
      drawList([...tabs.keys()].join(), open);
      if (!shown) return;
      setIfChanged(panel, "aria-labelledby", `tab-${open}`);
      stage.classList.toggle("tall-tab", Boolean(shown.isTall?.(state)));
      setIfChanged(stage, "data-tab", open);
      drawContent(open, shown.draw(state, store, app.session));
      const host = shown.picture && panel.querySelector(".picture");
      const picture = host instanceof HTMLElement && shown.picture?.(state, store);
      setIfChanged(stage, "data-has-picture", String(Boolean(picture)));
      if (picture) viewportIn(host, open).show(() => picture, replay);
    },
  );
}
