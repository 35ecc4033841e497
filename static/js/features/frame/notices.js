/** Notes on the run, and failures that are not about a place in the formula. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { State } from "../../state/store.js" */
import { byId, patch } from "../../dom/dom.js";
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { theoryOffer } from "../../parts/theory-offer.js";
import { boot } from "../../state/boot.js";
import { offerOfNamedMethods } from "./named-methods.js";

const MOST_NOTES = 20;
const LONGEST_EMBEDDED = 2000;

/** @type {Mount} */
export function mountNotices({ store, session }) {
  store.watch(["busy"], ({ busy }) => document.body.toggleAttribute("data-busy", busy));
  store.watch(["notes"], ({ notes }) => {
    const { replay, hand } = store.state;
    const theories = !hand && theoryOffer(replay?.run.legend.theories, session, "link");
    const offer = theories
      ? h("li", null, !replay?.run.legend.theory && "This was read as Boolean. ", theories)
      : offerOfNamedMethods({ store, session });
    const shown = notes.length > MOST_NOTES ? [...notes.slice(0, MOST_NOTES), notes[notes.length - 1]] : notes;
    patch(
      byId("notes"),
      (notes.length > 0 || offer) &&
        h(
          "ul",
          { class: "notes", tabindex: 0, "aria-label": "Notes" },
          offer,
          shown.map((note) => h("li", null, note)),
        ),
    );
  });
  // An embedded page has no formula box, and converted clauses alone do not say what was asked.
  store.watch(["replay"], ({ replay, lesson }) => {
    const isConverted =
      replay &&
      (replay.run.conversion !== "none" || replay.run.legend.theory || replay.run.options.question === "valid");
    patch(byId("embedded-formula"), isConverted && lesson.formula.length <= LONGEST_EMBEDDED && lesson.formula.trim());
  });
  store.watch(["refusal"], ({ refusal }) => {
    patch(
      byId("failure"),
      refusal &&
        !refusal.line &&
        !refusal.isCancelled &&
        h(
          "div",
          { class: "banner", role: "alert" },
          h("p", null, refusal.message),
          remedy(refusal, session),
          button("Close", () => store.update({ refusal: null })),
        ),
    );
  });
}

/** @param {NonNullable<State["refusal"]>} refusal @param {Session} session */
function remedy({ suggestion, lesson }, session) {
  if (!suggestion || !lesson) return null;
  const [name] = Object.keys(suggestion);
  const title = boot.methods[suggestion.algorithm]?.title;
  const optionLabel = name === "cnf" ? "Use Tseitin" : `Clear the ${name}`;
  const label = name === "algorithm" ? `Use ${title}` : optionLabel;
  return button(label, () => session.open({ ...lesson, options: { ...lesson.options, ...suggestion } }), {
    class: "primary",
  });
}
