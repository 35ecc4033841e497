/** The trail, level by level. A long one shows its end. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Moment } from "../../run/search/replay.js" */
import { byId, find, patch } from "../../dom/dom.js";
import { classes, h, Memo } from "../../lib/vnode.js";
import { number } from "../../lib/words.js";
import { watchInView } from "../../parts/drawing.js";
import { clauseName } from "../../run/notation.js";
import { SearchReplay } from "../../run/search/replay.js";

const MOST_SHOWN = 30;

/** @type {Mount} */
export function mountTrail({ store }) {
  const body = find(byId("trail"), ".body");
  const memo = new Memo();
  watchInView(store, byId("trail"), ["replay", "step"], ({ replay, step }) => {
    if (!(replay instanceof SearchReplay)) return;
    const moment = replay.at(step);
    memo.begin(replay);
    const shown = moment.trail.slice(-MOST_SHOWN);
    const hidden = moment.trail.length - shown.length;
    const levelAt = (/** @type {number} */ index) => replay.step(shown[index])?.level;
    patch(
      body,
      h(
        "div",
        { class: "entries", keyed: true },
        !shown.length && h("span", { key: "empty", class: "more" }, "The literals that are true, in order. None yet."),
        hidden > 0 && h("span", { key: "earlier", class: "more" }, `${number(hidden)} earlier …`),
        shown.map((entry, index) => [
          levelAt(index) !== levelAt(index - 1) &&
            h("span", { key: `level ${levelAt(index)}`, class: "level" }, `level ${levelAt(index)}`),
          memo.get(`${entry} ${entry === step}`, () => chip(moment, entry)),
        ]),
      ),
    );
  });
}

/** @param {Moment} moment @param {number} step */
function chip({ replay, number }, step) {
  const { kind, literal } = replay.assignment(step);
  const [clause, origin] = [replay.clauseAt(step), replay.phrasing.label(`mark.${kind}`)];
  return h(
    "span",
    { key: step, class: classes("entry", kind, step === number && "current") },
    replay.notation.literal(literal),
    clause ? clauseName(clause) : origin && h("small", null, origin),
  );
}
