/** Which panels show: those of the method, less any that presenting leaves out, or else the one that is maximised. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Store } from "../../state/store.js" */
import { byId, find, patch } from "../../dom/dom.js";
import { button } from "../../dom/widgets.js";
import { declarationOf } from "../../state/boot.js";

/** @type {Mount} */
export function mountPanels(app) {
  const { store } = app;
  const panels = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[data-panel]")]);
  const corners = new Map(
    panels
      .filter((panel) => panel.dataset.panel)
      .map((panel) => [panel, find(panel, "header").appendChild(document.createElement("div"))]),
  );

  store.watch(["replay", "view", "practice"], ({ replay, view, practice, hand }) => {
    if (!replay) return;
    const method = app.methodOf(replay.run);
    const leftOut = [...(view.presenting ? view.leftOut.split(" ") : []), ...(method.idlePanels?.(replay.run) ?? [])];
    // With no feedback nothing is drawn from the moves, so only a task's own start has a picture.
    if (hand && !hand.hasFeedback && !replay.length) leftOut.push("tree", "graph", "trail", "method");
    const lower = hand ? ["work"] : practice ? ["practice"] : app.tabs().size ? ["details"] : [];
    const present = [...method.panels, ...lower].filter((id) => !leftOut.includes(id));
    const large = [...corners.keys()].find(({ id }) => id === view.maximised && present.includes(id));
    for (const panel of panels) {
      const isCovered = large !== undefined && panel !== large && corners.has(panel);
      panel.hidden = isCovered || !present.includes(panel.id);
      panel.classList.toggle("maximised", panel === large);
    }
    for (const [panel, corner] of corners) patch(corner, maximiser(store, panel, panel === large));
    for (const column of document.querySelectorAll("#stage > .column"))
      column.classList.toggle("no-panels", !column.querySelector("[data-panel]:not([hidden])"));
    byId("stage").classList.toggle("has-maximised", Boolean(large));
    document.body.classList.toggle("as-typed", !declarationOf(replay).usesClauses);
    document.body.dataset.algorithm = replay.run.options.algorithm;
  });
}

/** A panel's `data-panel` is what its corner button calls it. @param {Store} store @param {HTMLElement} panel @param {boolean} isLarge */
function maximiser(store, panel, isLarge) {
  const label = `${isLarge ? "Restore" : "Maximise"} ${panel.dataset.panel}`;
  const action = () => store.setView({ maximised: isLarge ? "" : panel.id });
  return button(null, action, { class: "maximise", "aria-label": label, title: label });
}
