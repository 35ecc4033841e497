/** The note above the clauses that says when they come from negating or converting the typed formula. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, patch } from "../../dom/dom.js";
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { declarationOf } from "../../state/boot.js";

/** @type {Mount} */
export function mountAsked({ store }) {
  store.watch(["replay"], ({ replay }) => {
    if (!replay) return;
    const { options, entailment, conversion, helpers, variables } = replay.run;
    const negated = entailment ? "the premises and the negated conclusion" : "the negation";
    const helper = helpers > 0 &&
      !replay.run.legend.theory && [
        ", with helper variables from ",
        replay.notation.variable(variables.length - helpers + 1),
      ];
    const how = button("Show how", () => store.setView({ tab: "conversion" }), { class: "link" });
    patch(
      byId("asked"),
      declarationOf(replay).usesClauses && [
        options.question === "valid" && [
          h("b", null, `Solving ${negated}. `),
          `If that has no model, ${entailment ? "the conclusion follows" : "the formula is valid"}. `,
        ],
        conversion !== "none" && h("span", { class: "converted" }, "Converted to clauses", helper, ". ", how),
      ],
    );
  });
}
