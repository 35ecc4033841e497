/** Without feedback, the clauses that the student has derived: as they wrote them, under the given ones. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Replay } from "../../run/replay.js" */
import { patch } from "../../dom/dom.js";
import { afterDrawing } from "../../dom/frames.js";
import { h } from "../../lib/vnode.js";
import { clauseName } from "../../run/notation.js";

/** How many clauses there are at the end of a run. @param {Replay} replay */
export function clauseCount(replay) {
  const adding = replay.run.options.algorithm === "resolution" ? ["resolve"] : ["learn", "lemma"];
  return adding.reduce((count, kind) => count + replay.stepsOf(kind).length, replay.run.clauses.length);
}

/** @type {Mount} */
export function mountOwnClauses({ store }) {
  store.watch(["hand"], ({ hand, replay }, before) => {
    const own = hand?.ownClauses ?? [];
    const rows =
      replay &&
      own.map(({ literals, parents }, index) => {
        const clause = clauseCount(replay) + index + 1;
        return h(
          "li",
          { class: "clause learned", "data-clause": clause, "data-picked": hand?.picked.includes(clause) },
          clauseName(clause),
          literals ? replay.notation.disjunction(literals) : h("span", { class: "hint" }, "not written out"),
          h("span", { class: "badge" }, parents.map((parent) => `c${parent}`).join(", ")),
        );
      });
    for (const list of document.querySelectorAll(".own-clauses")) {
      patch(list, rows);
      list.toggleAttribute("hidden", !own.length);
      if (own.length !== before.hand?.ownClauses.length)
        afterDrawing(list, () => list.lastElementChild?.scrollIntoView({ block: "nearest" }));
    }
  });
}
