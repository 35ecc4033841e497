/** @import { State, Store } from "../state/store.js" */
import { drawSoon } from "../dom/frames.js";

/**
 * Like `store.watch`, for a view that changes at each step: it draws with the others, and not while it is hidden.
 * @param {Store} store @param {HTMLElement} panel @param {(keyof State)[]} keys @param {(state: State) => void} draw
 */
export function watchInView(store, panel, keys, draw) {
  let isStale = false;
  const catchUp = () => {
    if (panel.hidden || !isStale) return;
    isStale = false;
    draw(store.state);
  };
  store.watch(keys, () => {
    isStale = true;
    drawSoon(catchUp);
  });
  new MutationObserver(() => drawSoon(catchUp)).observe(panel, { attributeFilter: ["hidden"] });
}
