/** Beside the narration: what its new terms mean, and at the end the model, to copy. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Run } from "../../run/types.js" */
import { byId, patch } from "../../dom/dom.js";
import { growToFit, shrinkToFit } from "../../dom/fitting.js";
import { rememberLast } from "../../lib/numbers.js";
import { h } from "../../lib/vnode.js";
import { copyable } from "../../parts/copyable.js";
import { watchInView } from "../../parts/drawing.js";
import { ownModel } from "../../run/answer.js";
import { firstUses } from "../../run/terms.js";
import { boot } from "../../state/boot.js";

// A longer model scrolls.
const MOST_LINES = 9;

/** @param {Run} run */
function modelBox(run) {
  const values = ownModel(run).map((literal) => `${run.variables[Math.abs(literal) - 1]} = ${literal > 0}`);
  const label = run.options.question === "valid" ? "Counterexample" : "Model";
  return values.length > 0 && copyable(label, values.join(", "), true);
}

function fit() {
  const model = byId("aside").querySelector("textarea");
  if (model) growToFit(model, MOST_LINES);
  else if (byId("aside").firstChild) shrinkToFit(byId("aside"));
}

/** @type {Mount} */
export function mountAside({ store }) {
  const termsOf = rememberLast(firstUses);
  const meanings = new Map(boot.glossary.map(({ term, text }) => [term, text]));
  watchInView(store, byId("aside"), ["replay", "step", "practice"], ({ replay, step, practice }) => {
    if (!replay) return;
    const terms = practice ? [] : (termsOf(replay).get(step) ?? []);
    const model = step === replay.length && modelBox(replay.run);
    byId("aside").classList.toggle("has-model", Boolean(model));
    patch(
      byId("aside"),
      model || terms.map((term) => h("p", null, h("b", null, `${term}:\u00a0`), meanings.get(term), " ")),
    );
    fit();
  });
  addEventListener("resize", fit);
}
