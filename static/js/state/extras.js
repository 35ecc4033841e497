/**
 * Extras are data beyond the run, such as the proof. Each is fetched when a tab first needs it, and then cached.
 *
 * @typedef {{data?: any, error?: string}} Extra Empty while the request is under way.
 */

/** @import { Replay } from "../run/replay.js" */
/** @import { Store } from "./store.js" */
import { ask } from "./api.js";
import { request } from "./session.js";

const MOST_KEPT = 24;
/** @type {WeakMap<Replay, Map<string, Extra>>} */
const cache = new WeakMap();
/** @type {WeakMap<Replay, Set<string>>} */
const underWay = new WeakMap();

/** @param {Store} store @param {string} job @param {object} [parameters] @returns {Extra} */
export function extra(store, job, parameters = {}) {
  const { replay, lesson } = store.state;
  if (!replay) return {};
  const known = cache.get(replay) ?? new Map();
  const waiting = underWay.get(replay) ?? new Set();
  cache.set(replay, known);
  underWay.set(replay, waiting);
  const key = [job, ...Object.values(parameters)].join(" ");
  // Only one request per job at a time, or dragging the slider would send one for every step that it passes.
  if (!known.has(key) && !waiting.has(job)) {
    waiting.add(job);
    ask(job, { ...request(lesson), ...parameters })
      .then(
        (data) => ({ data }),
        (error) => ({ error: error.message }),
      )
      .then((result) => {
        waiting.delete(job);
        if (known.size >= MOST_KEPT) known.delete(known.keys().next().value);
        known.set(key, result);
        store.update({ arrivals: store.state.arrivals + 1 });
      });
  }
  return known.get(key) ?? {};
}

/** Empties the run's cache, errors included, so that its extras are fetched again. @param {Store} store */
export function retryExtras(store) {
  if (store.state.replay) cache.get(store.state.replay)?.clear();
  store.update({ arrivals: store.state.arrivals + 1 });
}
