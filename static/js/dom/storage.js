/** A browser may refuse storage, as in a sandboxed frame, or be full. The page then works without it. */

/** @typedef {"localStorage" | "sessionStorage"} Area */

/** @param {Area} area @param {string} key */
export function recall(area, key) {
  try {
    return window[area].getItem(key) ?? "";
  } catch {
    return "";
  }
}

/** Calls the listener when another tab may have changed what is kept. A tab that was asleep gets no event for that.
 * @param {() => void} listener */
export function watchOtherTabs(listener) {
  for (const event of ["storage", "focus", "pageshow"]) addEventListener(event, listener);
}

/** @param {Area} area @param {string} key @param {string} value */
export function keep(area, key, value) {
  try {
    window[area].setItem(key, value);
  } catch {
    // Nothing is kept.
  }
}
