/** The trail, level by level. A long one shows its end. */

/** @import { Moment } from "../run/search.js" */
/** @import { Store } from "../store.js" */
import { byId, classes, find, h, patch } from "../lib/dom.js";
import { clauseName } from "../lib/math.js";
import { number } from "../lib/words.js";
import { SearchReplay } from "../run/search.js";

const MOST_SHOWN = 50;
/** @type {Record<string, string>} */
const ORIGINS = { backtrack: "flipped", pure: "pure" };

/** @param {Store} store */
export function mountTrail(store) {
  const body = find(byId("trail"), ".body");
  store.watch(["replay", "step"], ({ replay, step }) => {
    if (!(replay instanceof SearchReplay)) return;
    const moment = replay.at(step);
    const shown = moment.trail.slice(-MOST_SHOWN);
    const hidden = moment.trail.length - shown.length;
    const levelAt = (/** @type {number} */ index) => replay.step(shown[index])?.level;
    patch(
      body,
      h(
        "div",
        { class: "entries" },
        !shown.length && h("span", { class: "more" }, "empty"),
        hidden > 0 && h("span", { class: "more" }, `${number(hidden)} earlier …`),
        shown.map((entry, index) => [
          levelAt(index) !== levelAt(index - 1) && h("span", { class: "level" }, `@${levelAt(index)}`),
          chip(moment, entry),
        ]),
      ),
    );
  });
}

/** @param {Moment} moment @param {number} step */
function chip({ replay, number }, step) {
  const { kind, literal, clause } = replay.step(step);
  return h(
    "span",
    { class: classes("entry", kind, step === number && "current") },
    replay.notation.literal(literal),
    clause ? clauseName(clause) : ORIGINS[kind] && h("small", null, ORIGINS[kind]),
  );
}
