/** The panel that a method with a `View` draws in. */

/** @import { Method, MethodView, Mount } from "../../parts/app.js" */
import { byId, find } from "../../dom/dom.js";
import { watchInView } from "../../parts/drawing.js";
import { declarationOf } from "../../state/boot.js";

/** @type {Mount} */
export function mountMethodPanel(app) {
  /** @type {Map<Method, {host: HTMLElement, drawing: MethodView}>} */
  const made = new Map();
  watchInView(app.store, byId("method"), ["replay", "step"], ({ replay, step, view }) => {
    const method = replay && app.methodOf(replay.run);
    if (!replay || !method?.View) return;
    const host = made.get(method)?.host ?? document.createElement("div");
    const drawing = made.get(method)?.drawing ?? new method.View(host);
    made.set(method, { host, drawing });
    byId("method-title").textContent = declarationOf(replay).title;
    if (!host.isConnected) find(byId("method"), ".body").replaceChildren(host);
    drawing.show(replay, step, view);
  });
}
