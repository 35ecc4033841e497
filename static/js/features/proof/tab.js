/** The refutation of an unsatisfiable run. It waits for the last step, so as not to give the verdict away. */

/** @import { Tab } from "../../parts/app.js" */
/** @import { ProofNode } from "../../run/types.js" */
/** @import { Store } from "../../state/store.js" */
import { button, hint } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { placeholder } from "../../parts/placeholder.js";
import { proofPicture } from "../../parts/proof-picture.js";
import { declarationOf } from "../../state/boot.js";
import { extra } from "../../state/extras.js";
import { climbs, isRefuted } from "../../state/proof.js";

const MOST_ON_A_PHONE = 7;

/** @type {Tab} */
export const proofTab = {
  name: "Proof",
  isTall: isRefuted,
  applies: (replay) => declarationOf(replay).refutes,
  draw(state, store) {
    const { replay, step } = state;
    if (!replay) return null;
    if (step < replay.length)
      return hint(
        "If the run ends unsatisfiable, its resolution proof appears here. ",
        button("Go to the end", () => store.goTo(replay.length)),
      );
    if (!isRefuted(state))
      return hint(
        replay.run.result === "sat"
          ? "The clauses have a model, so there is nothing to refute."
          : "The run was cut short, so there is no proof.",
      );
    const loaded = extra(store, "proof");
    if (!loaded.data) return placeholder(store, loaded);
    const climb = climbs.get(loaded.data) ?? [];
    return [
      h("div", { key: "picture", class: "picture", unmanaged: true }),
      climb.length > 0 && button("↓ Back", () => climbTo(store, loaded.data, climb.slice(0, -1)), { class: "corner" }),
    ];
  },
  picture({ replay, isCompact }, store) {
    /** @type {ProofNode[]} */
    const proof = extra(store, "proof").data;
    const climb = climbs.get(proof) ?? [];
    const roots = [climb.at(-1) ?? proof.length - 1];
    return replay && proofPicture(proof, roots, replay.notation, isCompact ? { most: MOST_ON_A_PHONE } : {});
  },
  open(fold, store) {
    const proof = extra(store, "proof").data;
    climbTo(store, proof, [...(climbs.get(proof) ?? []), Number(fold)]);
  },
};

/** @param {Store} store @param {ProofNode[]} proof @param {number[]} climb */
function climbTo(store, proof, climb) {
  climbs.set(proof, climb);
  store.setView({}); // changes nothing, but makes the views redraw
}
