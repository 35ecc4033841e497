/** Above the clauses: what each Boolean name stands for. */

/** @import { Mount } from "../../../parts/app.js" */
import { byId, patch } from "../../../dom/dom.js";
import { reveal } from "../../../dom/fitting.js";
import { afterDrawing } from "../../../dom/frames.js";
import { typeset } from "../../../lib/math.js";
import { rememberLast } from "../../../lib/numbers.js";
import { classes, h } from "../../../lib/vnode.js";
import { plural } from "../../../lib/words.js";
import { watchInView } from "../../../parts/drawing.js";
import { SearchReplay } from "../../../run/search/replay.js";
import { atomText } from "../../../run/search/theory.js";

const MOST_LISTED = 300;

/** Each atom with the step from which a clause has it. A lemma can bring one in. */
const atomsOf = rememberLast((/** @type {SearchReplay} */ replay) => {
  const since = new Map(replay.run.clauses.flat().map((literal) => [Math.abs(literal), 0]));
  for (const step of replay.stepsOf("lemma"))
    for (const atom of replay.stepAs(step, "lemma").literals.map(Math.abs)) if (!since.has(atom)) since.set(atom, step);
  return [...since].filter(([atom]) => atomText(replay.run, atom)).sort(([a], [b]) => a - b);
});

/** @type {Mount} */
export function mountAtoms({ store }) {
  const list = byId("atoms");
  store.watch(["replay"], ({ replay }) => list.toggleAttribute("hidden", !replay?.run.legend.theory));
  watchInView(store, byId("clauses"), ["replay", "step"], ({ replay, step }) => {
    if (!(replay instanceof SearchReplay) || !replay.run.legend.theory) return;
    const moment = replay.at(step);
    const atoms = atomsOf(replay).filter(([, since]) => since <= step);
    const current = Math.abs(replay.literalAt(step) || (moment.step?.kind === "theory" && moment.step.facts.literal));
    const rows = atoms.slice(0, MOST_LISTED).map(([atom]) => {
      const value = moment.value(atom);
      return h(
        "li",
        { class: classes(atom === current && "current") },
        h("span", { class: "math" }, replay.notation.literal(atom, value !== undefined && `is-${value}`)),
        typeset(atomText(replay.run, atom), { class: "math atom" }),
      );
    });
    patch(list, [rows, atoms.length > rows.length && h("li", null, plural(atoms.length - rows.length, "more atom"))]);
    if (atoms.some(([atom], at) => atom === current && at < MOST_LISTED))
      afterDrawing(list, () => reveal(list, list.querySelector(".current")));
  });
}
