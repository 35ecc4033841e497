/** @import { Child } from "../lib/vnode.js" */
/** @import { Extra } from "../state/extras.js" */
/** @import { Store } from "../state/store.js" */
import { button, hint } from "../dom/widgets.js";
import { retryExtras } from "../state/extras.js";

/** What a tab shows while its extra is loading, or has failed.
 * @param {Store} store @param {Extra} missing @returns {Child} */
export function placeholder(store, { error }) {
  if (!error) return hint("Working…");
  const retry = button("Try again", () => retryExtras(store));
  return hint(error, " ", retry);
}
