/**
 * The tabs under the graph. Only the open one is drawn.
 *
 * @typedef {object} Tab
 * @property {string} name
 * @property {(replay: Replay, view: State["view"]) => boolean} applies
 * @property {(state: State, store: Store) => Child} draw
 * @property {boolean} [isTall] Whether it wants the larger share of the column.
 */

/** @import { Child } from "../lib/dom.js" */
/** @import { Replay } from "../run/replay.js" */
/** @import { State, Store } from "../store.js" */

import { byId, h, patch, reveal } from "../lib/dom.js";
import { button } from "../lib/widgets.js";
import { analysisTab } from "../tabs/analysis.js";
import { conversionTab } from "../tabs/conversion.js";

/** @type {Record<string, Tab>} */
const TABS = {
  analysis: analysisTab,
  conversion: conversionTab,
};

/** @param {Store} store */
export function mountTabs(store) {
  const panel = byId("tab-panel");
  store.watch(["replay", "step", "view", "arrivals"], (state) => {
    const { replay, view } = state;
    if (!replay) return;
    const ids = Object.keys(TABS).filter((id) => TABS[id].applies(replay, view));
    const open = ids.includes(view.tab) ? view.tab : ids[0];
    patch(
      byId("tabs"),
      ids.map((tab) =>
        button(TABS[tab].name, () => store.setView({ tab }), {
          role: "tab",
          id: `tab-${tab}`,
          "aria-selected": tab === open,
          "aria-controls": panel.id,
        }),
      ),
    );
    panel.setAttribute("aria-labelledby", `tab-${open}`);
    byId("details").classList.toggle("tall", Boolean(TABS[open].isTall));
    patch(panel, h("div", { key: open, class: `tab ${open}` }, TABS[open].draw(state, store)));
    reveal(panel, [...panel.querySelectorAll(".follow")].at(-1) ?? null);
  });
}
