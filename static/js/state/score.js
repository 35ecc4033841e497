/** Keeps the score of a practice session through a reload. A link carries only the place. */

/** @import { Lesson } from "../run/types.js" */
/** @import { Practice } from "./practice.js" */
import { keep, recall } from "../dom/storage.js";

const KEY = "satstep.score";

/** @param {Lesson} lesson @param {number} step The step on show. @param {Practice} practice */
export function keepScore({ formula, options }, step, { reached, record }) {
  keep("sessionStorage", KEY, JSON.stringify({ formula, options, step, reached, record }));
}

/** @param {Lesson} lesson @param {number} step @returns {Partial<Practice>} */
export function keptScore({ formula, options }, step) {
  try {
    const { reached, record, ...kept } = JSON.parse(recall("sessionStorage", KEY));
    const wasLookingBack = kept.step === step && JSON.stringify(kept.options) === JSON.stringify(options);
    const isSamePlace = kept.formula === formula && (reached === step || wasLookingBack);
    return isSamePlace && Array.isArray(record) ? { reached, record } : {};
  } catch {
    return {};
  }
}
