/** The refutation, which both its tab and the clauses show. */

/** @import { ProofNode } from "../run/types.js" */
/** @import { State, Store } from "./store.js" */
import { rememberLast } from "../lib/numbers.js";
import { extra } from "./extras.js";

const coreOf = rememberLast(
  (/** @type {ProofNode[]} */ proof) => new Set(proof.filter((node) => !node.parents).map((node) => node.clause)),
);

/** @param {State} state */
export function isRefuted({ replay, step }) {
  return replay?.run.result === "unsat" && step === replay.length;
}

/** The unsatisfiable core, while the proof is on show. @param {Store} store */
export function shownCore(store) {
  const proof = store.state.view.tab === "proof" && isRefuted(store.state) && extra(store, "proof").data;
  return proof ? coreOf(proof) : null;
}

/** The clauses that the user has climbed to, from ⊥ up. @type {WeakMap<ProofNode[], number[]>} */
export const climbs = new WeakMap();

/** The clause whose proof is on show, if the user has climbed to one. @param {Store} store */
export function shownRoot(store) {
  return shownCore(store) ? climbs.get(extra(store, "proof").data)?.at(-1) : undefined;
}
