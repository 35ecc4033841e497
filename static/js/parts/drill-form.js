/** Where tasks to do by hand come from: the generator, or the run on show. */

/** @import { Lesson } from "../run/types.js" */
/** @import { State } from "../state/store.js" */
import { button, select } from "../dom/widgets.js";
import { h } from "../lib/vnode.js";
import { boot, declarationOf } from "../state/boot.js";
import { request } from "../state/session.js";

export const FIRST_DRILL = { kind: "dpll", difficulty: boot.difficulties[0] };
/** These are no matter for work on paper. */
const OF_THE_MACHINE = [
  "choices",
  "seed",
  "restarts",
  "restart_interval",
  "forget",
  "forget_interval",
  "max_steps",
  "all_models",
];

/**
 * @typedef {typeof FIRST_DRILL} Drill
 * @param {Drill} picked The form keeps its choice here.
 * @param {...{label: string, submit: (drill: Drill) => void, kinds?: string[]}} uses `kinds`, if not for all of them.
 */
export function drillForm(picked, ...uses) {
  const isOff = (/** @type {number} */ index) => uses[index].kinds?.includes(picked.kind) === false;
  const onchange = (/** @type {Event} */ event) => {
    const buttons = /** @type {Element} */ (event.currentTarget).querySelectorAll("button");
    for (const [index, each] of buttons.entries()) each.disabled = isOff(index);
  };
  const levels = boot.difficulties.map((each) => /** @type {[string, string]} */ ([each, each]));
  return h(
    "div",
    { class: "row", onchange },
    select(Object.entries(boot.drills), picked.kind, (kind) => Object.assign(picked, { kind }), {
      "aria-label": "Kind of exercise",
    }),
    select(levels, picked.difficulty, (difficulty) => Object.assign(picked, { difficulty }), {
      "aria-label": "Difficulty",
    }),
    h(
      "div",
      { class: "row" },
      uses.map(({ label, submit }, index) => button(label, () => submit({ ...picked }), { disabled: isOff(index) })),
    ),
  );
}

/** Its conventions are the options that are not at their defaults. Null if it cannot be done by hand.
 * @param {State} state @returns {Lesson | null} */
export function taskOnShow({ replay, lesson, hand, welcome }) {
  if (hand) return hand.task;
  if (!replay || welcome || !declarationOf(replay).isByHand) return null;
  const { defaults } = declarationOf(replay);
  // A script that runs to the verdict would leave nothing to do, so then only a start in the middle is kept.
  const lines = replay.stepsOf("given").length ? replay.writtenOut(1, (replay.stepsOf("given").at(-1) ?? 0) + 1) : "";
  const script =
    replay.scriptLines.length < replay.length && replay.run.result !== "unknown" ? lesson.options.script : lines;
  const options = Object.entries({ ...request(lesson).options, script }).filter(
    ([name, value]) => !OF_THE_MACHINE.includes(name) && String(value ?? "") !== String(defaults[name]),
  );
  return {
    formula: lesson.formula,
    options: { algorithm: replay.run.options.algorithm, ...Object.fromEntries(options) },
  };
}
