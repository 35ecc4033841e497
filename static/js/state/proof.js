/** The resolution proof of an unsatisfiable run. The Proof tab draws it, and the clause list marks its core. */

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

/** By proof, the folded nodes that the user has opened, from ⊥ upwards. @type {WeakMap<ProofNode[], number[]>} */
export const climbs = new WeakMap();

/** The index of the node whose subproof is on show, if the user has opened one. @param {Store} store */
export function shownRoot(store) {
  return shownCore(store) ? climbs.get(extra(store, "proof").data)?.at(-1) : undefined;
}
