/** Beside the narration: what its new terms mean, and at the end the model, to copy. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Run } from "../../run/types.js" */
/** @import { Store } from "../../state/store.js" */
import { byId, patch } from "../../dom/dom.js";
import { growToFit, shrinkToFit } from "../../dom/fitting.js";
import { button } from "../../dom/widgets.js";
import { rememberLast } from "../../lib/numbers.js";
import { h } from "../../lib/vnode.js";
import { copyable } from "../../parts/copyable.js";
import { watchInView } from "../../parts/drawing.js";
import { ownModel, valuesInTheTheory } from "../../run/answer.js";
import { SearchReplay } from "../../run/search/replay.js";
import { firstUses } from "../../run/terms.js";
import { boot } from "../../state/boot.js";

// A longer model scrolls.
const MOST_LINES = 9;
const MOST_FALSE = 8;

/** In a large encoding, the few true variables are the answer. @param {Run} run @param {number[]} literals */
function booleanValues({ variables, helpers, legend }, literals) {
  const value = (/** @type {number} */ literal) => `${variables[Math.abs(literal) - 1]} = ${literal > 0}`;
  const positive = literals.filter((literal) => literal > 0);
  const isTotal = literals.length === variables.length - helpers;
  const isSparse = legend.encoding && isTotal && positive.length > 0 && literals.length - positive.length > MOST_FALSE;
  return isSparse ? [...positive.map(value), "all others false"] : literals.map(value);
}

/** @param {Run} run @param {number[]} [model] */
function modelBox(run, model) {
  const values = run.legend.theory?.values ? valuesInTheTheory(run) : booleanValues(run, ownModel(run, model));
  const label = run.options.question === "valid" ? "Counterexample" : "Model";
  return values.length > 0 && copyable(label, values.join(", "), true);
}

/** At a model or at the end of a search for all models: the way to the others. @param {Store} store @param {SearchReplay} replay */
function modelPager(store, replay) {
  const { step } = store.state;
  const [leaves, at] = [replay.stepsOf("model"), replay.count("model", step)];
  if (!leaves.length) return null;
  if (replay.step(step)?.kind !== "model")
    return (
      step === replay.length &&
      h(
        "p",
        null,
        button("Leaf through the models", () => store.goTo(leaves[0])),
      )
    );
  const turn = (/** @type {string} */ sign, /** @type {string} */ label, /** @type {number} */ to) =>
    button(sign, () => store.goTo(to), { "aria-label": label });
  return [
    h(
      "div",
      { class: "row keeps-focus" },
      turn("‹", "Previous model", leaves[at - 2] ?? step),
      `leaf ${at}`,
      turn("›", "Next model", leaves[at] ?? replay.length),
    ),
    modelBox(
      replay.run,
      replay.at(step).trail.map((each) => replay.literalAt(each)),
    ),
  ];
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
    const isCounting = replay instanceof SearchReplay && replay.run.options.all_models;
    const model = isCounting ? modelPager(store, replay) : step === replay.length && modelBox(replay.run);
    byId("aside").classList.toggle("has-model", Boolean(model));
    patch(
      byId("aside"),
      model || terms.map((term) => h("p", null, h("b", null, `${term}:\u00a0`), meanings.get(term), " ")),
    );
    fit();
  });
  addEventListener("resize", fit);
}
