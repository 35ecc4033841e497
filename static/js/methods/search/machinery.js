/**
 * The solver's scores, watches and countdowns at a step. They are fetched on request, a window of steps at a time.
 *
 * @typedef {{source: string, scores: [number, number][], is_phase_saved: boolean}} Decision
 * @typedef {{watches?: Record<number, number[]>, restart_in?: number, forget_in?: number, decision?: Decision}} Detail
 */

/** @import { Store } from "../../state/store.js" */
import { boot } from "../../state/boot.js";
import { extra } from "../../state/extras.js";

/** Windows overlap by one step, so that each step has the one before it to compare with.
 * @param {Store} store @param {number} step */
export function machineryAt(store, step) {
  const stride = boot.detailWindow - 1;
  const first = Math.max(0, Math.floor((step - 1) / stride)) * stride;
  const loaded = extra(store, "detail", { first });
  /** @type {Detail[]} */
  const details = loaded.data ?? [];
  /** @param {number} clause @param {number} [at] */
  const watchesOf = (clause, at = step) =>
    details.findLast(({ watches }, index) => first + index <= at && watches?.[clause])?.watches?.[clause] ?? [];
  return { loaded, detail: /** @type {Detail | undefined} */ (details[step - first]), watchesOf };
}
