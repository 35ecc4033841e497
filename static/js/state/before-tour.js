/** The user's own options, set aside while the tour uses its own. They survive a reload, which ends the tour. */

/** @import { Options } from "../run/types.js" */
import { keep, recall } from "../dom/storage.js";

const KEY = "satstep.before-tour";

export class BeforeTour {
  /** @type {Options | null} */ #options = null;

  constructor() {
    try {
      this.#options = JSON.parse(recall("sessionStorage", KEY));
    } catch {
      // No tour has been taken in this tab.
    }
  }

  /** Null unless the options in use are the tour's. */
  get options() {
    return this.#options;
  }

  set options(options) {
    if (options !== this.#options) keep("sessionStorage", KEY, JSON.stringify(options));
    this.#options = options;
  }
}
