/**
 * The tabs under the graph. Only the open one is drawn.
 *
 * @typedef {object} Tab
 * @property {string} name
 * @property {(replay: Replay, state: State) => boolean} applies
 * @property {(state: State, store: Store) => Child} draw
 * @property {(state: State, store: Store) => Picture | null} [picture] For the `.picture` element, if `draw` made one.
 * @property {boolean} [isTall] Whether it wants the larger share of the column.
 */

/** @import { Child } from "../lib/dom.js" */
/** @import { Replay } from "../run/replay.js" */
/** @import { State, Store } from "../store.js" */

import { afterDrawing, byId, h, patch, reveal, setIfChanged } from "../lib/dom.js";
import { rememberLast } from "../lib/numbers.js";
/** @import { Picture } from "../lib/viewport.js" */
import { Viewport } from "../lib/viewport.js";
import { button } from "../lib/widgets.js";
import { analysisTab } from "../tabs/analysis.js";
import { boardTab } from "../tabs/board.js";
import { conversionTab } from "../tabs/conversion.js";
import { growthTab } from "../tabs/growth.js";
import { proofTab } from "../tabs/proof.js";
import { pseudocodeTab } from "../tabs/pseudocode.js";
import { rulesTab } from "../tabs/rules.js";
import { solverTab } from "../tabs/solver.js";
import { structureTab } from "../tabs/structure.js";

/** @type {Record<string, Tab>} */
const TABS = {
  analysis: analysisTab,
  rules: rulesTab,
  pseudocode: pseudocodeTab,
  solver: solverTab,
  proof: proofTab,
  conversion: conversionTab,
  board: boardTab,
  growth: growthTab,
  structure: structureTab,
};

/** @param {Store} store */
export function mountTabs(store) {
  const [panel, column] = [byId("tab-panel"), byId("detail-column")];
  const viewportIn = rememberLast(
    (/** @type {HTMLElement} */ host, /** @type {string} */ name) => new Viewport(host, name),
  );
  store.watch(["replay", "step", "view", "arrivals", "probe"], (state) => {
    const { replay, view } = state;
    if (!replay) return;
    const ids = Object.keys(TABS).filter((id) => TABS[id].applies(replay, state));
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
    column.classList.toggle("no-tabs", !open);
    if (!open) return;
    setIfChanged(panel, "aria-labelledby", `tab-${open}`);
    column.classList.toggle("tall", Boolean(TABS[open].isTall));
    patch(panel, h("div", { key: open, class: `tab ${open}` }, TABS[open].draw(state, store)));
    const host = panel.querySelector(".picture");
    const picture = host instanceof HTMLElement && TABS[open].picture?.(state, store);
    if (picture) viewportIn(host, open).show(picture, replay);
    afterDrawing(panel, () => reveal(panel, [...panel.querySelectorAll(".follow")].at(-1) ?? null));
  });
}
