/** The ways into practice. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Desk } from "../../state/desk.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Store } from "../../state/store.js" */
import { byId, patch } from "../../dom/dom.js";
import { closeMenus, focusTimeline } from "../../dom/menus.js";
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { addressWarning, copyable, pageAddress } from "../../parts/copyable.js";
import { drillForm, taskOnShow } from "../../parts/drill-form.js";
import { parameterForm } from "../../parts/parameter-form.js";
import { boot } from "../../state/boot.js";
import { downloadExport } from "../../state/exports.js";
import { linkTo } from "../../state/link.js";
import { Coach } from "./coach.js";

/** So that each press of Start gives another exercise. */
const seed = { next: boot.exercise.seed.default };

/** @type {Mount} */
export function mountPracticeMenu({ store, session, desk }) {
  const coach = new Coach(store, session);
  byId("practice-sheet").addEventListener("open", async () =>
    patch(byId("practice-sheet"), await entries(store, session, coach, desk)),
  );
}

/** @param {Store} store @param {Session} session @param {Coach} coach @param {Desk} desk */
async function entries(store, session, coach, desk) {
  const { lesson, practice } = store.state;
  const { choices, propagation, script, ...options } = lesson.options;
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
    name: "New exercise with questions",
    watch: "A small formula that is worth doing by hand with CDCL.",
    parameters: { ...boot.exercise, seed: { ...boot.exercise.seed, default: seed.next } },
  };
  const task = !store.state.hand && taskOnShow(store.state);
  return [
    h("h2", null, "Make every move yourself"),
    task &&
      h(
        "div",
        { class: "row" },
        item("Do this one by hand", () => desk.start(task), { class: "primary" }),
      ),
    drillForm("New exercise", (drill) => {
      closeMenus();
      desk.startDrill(drill);
    }),
    h("h2", null, "Easier: answer questions"),
    h(
      "div",
      { class: "row" },
      item("Practise this one", () => coach.start(lesson)),
      item("Sheet", () => downloadExport(store, "exercise", "html", { options, step: 0 })),
      item("Sheet with solution", () => downloadExport(store, "sheet", "html", { options, step: 0 })),
    ),
    h("div", null, link && [copyable("Link to hand out", link), addressWarning()]),
    parameterForm(exercise, "Start", async (parameters) => {
      seed.next = parameters.seed + 1;
      const made = await session.fetch("exercise", { parameters });
      if (made) coach.start({ formula: made.formula, options: {} });
    }),
    h("h2", null, "For lecturers"),
    h(
      "div",
      { class: "row" },
      item("Set an assignment…", () => store.update({ setting: "tasks" })),
      item("Mark hand-ins…", () => store.update({ setting: "mark" })),
    ),
  ];
}
