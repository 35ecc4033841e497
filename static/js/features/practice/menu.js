/** The ways into practice. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Store } from "../../state/store.js" */
import { byId, patch } from "../../dom/dom.js";
import { closeMenus, focusTimeline } from "../../dom/menus.js";
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { copyable, pageAddress } from "../../parts/copyable.js";
import { parameterForm } from "../../parts/parameter-form.js";
import { boot } from "../../state/boot.js";
import { downloadExport } from "../../state/exports.js";
import { linkTo } from "../../state/link.js";
import { Coach } from "./coach.js";

/** So that each press of Start gives another exercise. */
const seed = { next: boot.exercise.seed.default };

/** @type {Mount} */
export function mountPracticeMenu({ store, session }) {
  const coach = new Coach(store, session);
  byId("practice-sheet").addEventListener("open", async () =>
    patch(byId("practice-sheet"), await entries(store, session, coach)),
  );
}

/** @param {Store} store @param {Session} session @param {Coach} coach */
async function entries(store, session, coach) {
  const { lesson, practice } = store.state;
  const { choices, propagation, ...options } = lesson.options;
  const link = practice && (await linkTo(pageAddress(), { formula: lesson.formula, options, practice: true }, 0));
  const item = (/** @type {string} */ label, /** @type {() => void} */ action, attributes = {}) =>
    button(
      label,
      () => {
        closeMenus();
        focusTimeline();
        action();
      },
      attributes,
    );
  const exercise = {
    name: "New exercise",
    watch: "A small formula that is worth doing by hand with CDCL.",
    parameters: { ...boot.exercise, seed: { ...boot.exercise.seed, default: seed.next } },
  };
  return [
    h(
      "div",
      { class: "row" },
      item("Practise this one", () => coach.start(lesson), { class: "primary" }),
      item("Sheet", () => downloadExport(store, "exercise", "html", { options, step: 0 })),
      item("Sheet with solution", () => downloadExport(store, "sheet", "html", { options, step: 0 })),
    ),
    h("div", null, link && copyable("Link to hand out", link)),
    parameterForm(exercise, "Start", async (parameters) => {
      seed.next = parameters.seed + 1;
      const made = await session.fetch("exercise", { parameters });
      if (made) coach.start({ formula: made.formula, options: {} });
    }),
  ];
}
