/** The encoding, typeset. Pointing at a line marks its clauses, and the line of the step's clause is lit. */

/** @import { Tab } from "../../parts/app.js" */
/** @import { Encoding } from "../../run/encoding.js" */
/** @import { Store } from "../../state/store.js" */
import { button, hint } from "../../dom/widgets.js";
import { rememberLast } from "../../lib/numbers.js";
import { classes, h } from "../../lib/vnode.js";
import { sizesTable, typesetLines } from "../../parts/typeset-lines.js";
import { originOf } from "../../run/encoding.js";
import { boot, declarationOf } from "../../state/boot.js";
import { isRefuted } from "../../state/proof.js";

/** @type {Tab} */
export const encodingTab = {
  name: "Encoding",
  isTall: () => true,
  applies: (replay) => Boolean(replay.run.legend.encoding) && declarationOf(replay).usesClauses,
  draw(state, store, session) {
    const { replay, step } = state;
    const encoding = replay?.run.legend.encoding;
    if (!replay || !encoding) return null;
    const core = isRefuted(state) ? encoding.core : null;
    const { cardinality } = replay.run.options;
    const choice = (/** @type {string} */ scheme) =>
      button(
        boot.specs.cardinality.names[scheme] ?? scheme,
        () => session.run({ cardinality: scheme === cardinality ? "auto" : scheme }),
        {
          "aria-pressed": scheme === cardinality,
          class: "online",
        },
      );
    const sizes = sizesTable(encoding, boot.offline ? String : choice);
    return [
      core && h("p", null, "The lines that the proof needs, its unsatisfiable core, are marked."),
      lines(encoding, originOf(replay.run, replay.clauseAt(step))?.place, core, store),
      sizes,
      sizes &&
        cardinality === "auto" &&
        hint("Small counts are pairwise, and others take the smallest. Press one to use it for all."),
    ];
  },
};

const lines = rememberLast(
  /** @param {Encoding} encoding @param {number | undefined} current @param {number[] | null} core @param {Store} store */
  (encoding, current, core, store) =>
    typesetLines(encoding, (_, place) => ({
      class: classes(place === current && "current follow", core?.includes(place) && "core"),
      "data-line": place,
      title: "Click to see its clauses",
      onclick: () =>
        store.update({ soughtClause: { clause: encoding.origins.find(([, line]) => line === place)?.[0] ?? 1 } }),
    })),
);
