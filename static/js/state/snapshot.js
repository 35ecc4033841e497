/**
 * What a link or a saved file holds. Version 1 must stay readable for good: add fields, never change one.
 *
 * @typedef {object} Snapshot
 * @property {string} formula
 * @property {string} [understood] The formula in the strict notation. If present, it is read in place of `formula`.
 * @property {Options} options
 * @property {Partial<View>} [view] Only what differs from the default.
 * @property {Comparison} [comparison]
 * @property {boolean} [practice]
 * @property {boolean} [hand] Whether this is a task to do by hand. `options` are then those for checking the work.
 * @property {number} [step]
 * @property {string} [note] Shown beside the run, such as whose work it is and what its first fault was.
 */

/** @import { Options } from "../run/types.js" */
/** @import { Comparison, State } from "./store.js" */
/** @import { View } from "./view.js" */
import { withReading } from "./understood.js";
import { DEFAULT_VIEW } from "./view.js";

export const VERSION = 1;

/** A link or a file that cannot be opened. The message is for the user. */
export class UnreadableError extends Error {}

/** Leaves out the step, which changes too often to compress the link anew each time.
 * @param {State} state @returns {Snapshot} */
export function snapshotOf({ lesson, view, comparison, practice, hand }) {
  const changed = Object.entries(view).filter(([key, value]) => value !== Reflect.get(DEFAULT_VIEW, key));
  return {
    ...withReading(hand?.task ?? lesson),
    hand: hand ? true : undefined,
    view: Object.fromEntries(changed),
    comparison: comparison ?? undefined,
    practice: practice ? true : undefined,
  };
}

/** @param {unknown} value @returns {value is Record<string, any>} */
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** @param {unknown} value */
function isStep(value) {
  return Number.isInteger(value) && Number(value) >= 0;
}

/** Whether parsed JSON has the shape of a snapshot. The options are the server's to check.
 * @param {unknown} data @returns {data is Snapshot} */
export function isSnapshot(data) {
  if (!isObject(data) || typeof data.formula !== "string" || !isObject(data.options)) return false;
  const { view = {}, step = 0, comparison, understood = "", note = "" } = data;
  const isPair = (/** @type {unknown} */ list, /** @type {(item: unknown) => boolean} */ test) =>
    Array.isArray(list) && list.length === 2 && list.every(test);
  const isViewEntry = (/** @type {[string, unknown]} */ [key, value]) =>
    !Object.hasOwn(DEFAULT_VIEW, key) ||
    typeof value === typeof (Reflect.get(DEFAULT_VIEW, key) ?? true) ||
    (key === "folded" && value === null);
  return (
    typeof understood === "string" &&
    typeof note === "string" &&
    isObject(view) &&
    Object.entries(view).every(isViewEntry) &&
    isStep(step) &&
    (!comparison || (isPair(comparison.options, isObject) && isPair(comparison.steps, isStep)))
  );
}
