/** The Practice menu. */

/** @import { Mount } from "../../parts/app.js" */
/** @import { Drill } from "../../parts/drill-form.js" */
/** @import { HandWork } from "../../state/hand-work.js" */
/** @import { Session } from "../../state/session.js" */
/** @import { Store } from "../../state/store.js" */
import { byId, patch } from "../../dom/dom.js";
import { leaveMenus } from "../../dom/menus.js";
import { button, hint } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { addressWarning, copyable, pageAddress } from "../../parts/copyable.js";
import { drillForm, FIRST_DRILL, taskOnShow } from "../../parts/drill-form.js";
import { generated } from "../../state/hand-work.js";
import { linkTo } from "../../state/link.js";
import { Coach } from "./coach.js";

/** The kinds of exercise that are a whole search, which is what the questions are about. */
const WITH_QUESTIONS = ["backtracking", "dpll", "cdcl"];
const picked = { ...FIRST_DRILL };

/** @type {Mount} */
export function mountPracticeMenu({ store, session, handWork }) {
  const coach = new Coach(store, session);
  byId("practice-sheet").addEventListener("open", async () =>
    patch(byId("practice-sheet"), await entries(store, session, coach, handWork)),
  );
}

/** @param {Store} store @param {Session} session @param {Coach} coach @param {HandWork} handWork */
async function entries(store, session, coach, handWork) {
  const { lesson, practice } = store.state;
  const { choices, propagation, script, ...options } = lesson.options;
  const link = practice && (await linkTo(pageAddress(), { formula: lesson.formula, options, practice: true }, 0));
  const item = (/** @type {string} */ label, /** @type {() => void} */ action, attributes = {}) =>
    button(label, leaving(action), attributes);
  const task = !store.state.hand && taskOnShow(store.state);
  const askQuestions = async (/** @type {Drill} */ drill) => {
    const made = await session.attempt((signal) => generated(drill, signal));
    if (made) coach.start(made);
  };
  return [
    h("h2", null, "This formula"),
    h(
      "div",
      { class: "row" },
      task && item("Do this one by hand", () => handWork.start(task), { class: "primary" }),
      item("Answer questions on it", () => coach.start(lesson)),
    ),
    task && hint("By hand you make every move. Questions are easier: the solver decides, and asks you what follows."),
    h("div", null, link && [copyable("Link to hand out", link), addressWarning()]),
    h("h2", null, "A new exercise"),
    drillForm(
      picked,
      { label: "By hand", submit: leaving((drill) => handWork.startDrill(drill)) },
      { label: "With questions", submit: leaving(askQuestions), kinds: WITH_QUESTIONS },
    ),
    h("h2", null, "For lecturers"),
    h(
      "div",
      { class: "row" },
      item("Set an assignment…", () => store.update({ setting: "tasks" })),
      item("Mark hand-ins…", () => store.update({ setting: "mark" })),
    ),
  ];
}

/** Wraps an action so that it first closes the menu. @template {unknown[]} T @param {(...given: T) => void} action */
function leaving(action) {
  return (/** @type {T} */ ...given) => {
    leaveMenus();
    action(...given);
  };
}
