/** Asks the server for runs and puts them in the store. */

/** @import { State, Store } from "./store.js" */
/** @import { Example, Lesson, Options } from "./types.js" */
import { ApiError, ask } from "./api.js";
import { boot } from "./boot.js";
import { replayOf } from "./run/methods.js";

export class Session {
  #store;
  /** @type {AbortController | undefined} */ #pending;
  /** Options that came with an example. They are about its formula, so another formula drops them. @type {string[]} */
  #borrowed = [];
  /** The options of the latest request, which may not have been answered yet. @type {Options} */
  #options = {};
  /** The text in the formula box. */
  draft = () => this.#store.state.lesson.formula;
  /** Called as each request leaves. */
  onAsk = () => {};

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
  }

  /** Runs a lesson. Of several under way, only the latest counts. @param {Lesson} lesson @param {Partial<State>} [also] */
  async open(lesson, also = {}) {
    this.#pending?.abort();
    const pending = new AbortController();
    this.#pending = pending;
    this.#options = lesson.options;
    this.onAsk();
    this.#store.update({ busy: true });
    try {
      const replay = replayOf(await ask("run", request(lesson), pending.signal));
      if (pending.signal.aborted) return false;
      const step = Math.min(also.step ?? 0, replay.length);
      const notes = [...(also.notes ?? []), ...replay.run.notes];
      const example = lesson.formula === this.#store.state.lesson.formula ? this.#store.state.example : null;
      this.#store.update({ lesson, replay, example, busy: false, playing: false, refusal: null, ...also, step, notes });
      return true;
    } catch (error) {
      if (pending.signal.aborted) return false;
      if (!(error instanceof ApiError)) throw error;
      this.#options = this.#store.state.lesson.options;
      this.#store.update({ refusal: { ...error.refusal, lesson }, busy: false, playing: false });
      return false;
    }
  }

  /** @param {Example} example */
  openExample(example) {
    this.#borrowed = Object.keys(example.options).filter((name) => name !== "algorithm");
    return this.open({ formula: example.formula, options: example.options }, { example });
  }

  /** Runs the text in the formula box. @param {Options} [changes] @param {Partial<State>} [also] */
  run(changes = {}, also = {}) {
    const formula = this.draft();
    const options = { ...this.#options };
    this.#borrowed = this.#borrowed.filter((name) => !(name in changes));
    if (formula !== this.#store.state.lesson.formula) for (const name of this.#borrowed) delete options[name];
    // The sentence on what to watch for is about the example's own options.
    const example = Object.keys(changes).length ? { example: null } : {};
    return this.open({ formula, options: { ...options, ...changes } }, { ...example, ...also });
  }
}

/** Options set for another algorithm are kept for a switch back, but not sent. @param {Lesson} lesson @returns {Lesson} */
export function request({ formula, options }) {
  const algorithm = options.algorithm ?? "cdcl";
  const applies = (/** @type {string} */ name) =>
    name === "algorithm" || (boot.specs[name]?.algorithms.includes(algorithm) ?? true);
  return { formula, options: Object.fromEntries(Object.entries(options).filter(([name]) => applies(name))) };
}
